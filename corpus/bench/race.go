//go:build bench

package main

import (
	"cmp"
	"os"
	"slices"
	"strings"
)

// A bench works in a scratch folder, which is the current one.
type bench struct {
	runs     int
	data     string // the folder of outside data
	circuits string // the folder of compiled circuits, or ""
	own      *build
	other    *build // nil without -against

	compared  []comparison // one for each command that both builds have run
	lastProof string       // the last of those commands that was nullprove
}

// slowSeconds is the time from which a command runs only once. Noise matters less there.
const slowSeconds = 4

// A contender is a command with a build, and its runs so far.
type contender struct {
	invocation invocation
	build      *build
	results    []result
}

// race runs the commands in turn, several times over unless they are slow, and returns the median run of each.
// Those of the peers and of our own build must succeed, unless they may stop.
func (b *bench) race(invocations ...invocation) (timings []timing) {
	heats := make([][]*contender, len(invocations)) // the contenders for each command
	for i, in := range invocations {
		heats[i] = []*contender{{invocation: in, build: b.own}}
		if in.isOurs() && b.other != nil {
			heats[i] = append(heats[i], &contender{invocation: in, build: b.other})
		}
	}
	for round := range b.runs {
		for _, heat := range heats {
			// The builds take turns to go first, which is the one to find the caches cold.
			for i := range heat {
				b.runAgain(heat[(round+i)%len(heat)])
			}
		}
	}
	for _, heat := range heats {
		timings = append(timings, b.judge(heat))
	}
	return timings
}

// time is a race of one command.
func (b *bench) time(in invocation) timing { return b.race(in)[0] }

// runAgain runs a contender, unless its first run was slow.
func (b *bench) runAgain(c *contender) {
	if len(c.results) > 0 && c.results[0].Seconds >= slowSeconds {
		return
	}
	r := c.invocation.runWith(c.build)
	c.results = append(c.results, r)
	if c.build == b.own {
		requireResult(c.invocation, r)
	}
	if c.invocation.program == nullprove && c.invocation.ending(r) != succeeded {
		os.Remove(c.build.certificate) // It is an earlier row's.
	}
}

// requireResult ends the benchmark if a run has a time that means nothing.
func requireResult(in invocation, r result) {
	end := in.ending(r)
	stopped := end == timedOut || end == gaveUp
	if end == failed || stopped && !in.mayStop {
		fail("%v: %s, with exit code %d\n%s", in, end, r.Code, r.Messages)
	}
	if in.program == "Singular" && strings.Contains(r.Output, "? error") { // after which it exits with 0
		fail("%v printed\n%.500s", in, r.Output)
	}
}

// once runs a command of a peer or of our own build, for its output or for a time that need not be exact.
func (b *bench) once(in invocation) timing {
	r := in.runWith(b.own)
	requireResult(in, r)
	return timing{result: r, ending: in.ending(r)}
}

// judge returns the timing of a command, with that of the other build if it ran too.
func (b *bench) judge(heat []*contender) timing {
	own := heat[0].median()
	if len(heat) > 1 {
		other := heat[1].median()
		b.compare(heat[0].invocation, own, other)
		own.other = &other
	}
	return own
}

func (c *contender) median() timing {
	slices.SortFunc(c.results, func(a, b result) int { return cmp.Compare(a.Seconds, b.Seconds) })
	middle := c.results[len(c.results)/2]
	return timing{result: middle, ending: c.invocation.ending(middle)}
}
