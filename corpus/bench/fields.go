//go:build bench

package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// A tally is what one program has made of a group of files.
type tally struct {
	decided int
	seconds []float64 // of those that both programs decide
}

// fieldSeconds is what a formula may take.
const fieldSeconds = 5

// versusYices groups the formulas by the start of their names.
func versusYices(b *bench) {
	if !b.hasData("fields") || !hasPrograms("yices_smt2") {
		return
	}
	heading("formulas", "files", "nullprove decides", "Yices decides", "median of both: nullprove", "Yices")
	groups := map[string][]listed{}
	var names []string
	for _, file := range b.listedFiles("fields") {
		name, _, _ := strings.Cut(strings.ReplaceAll(filepath.Base(file.path), "_", "-"), "-")
		if groups[name] == nil {
			names = append(names, name)
		}
		groups[name] = append(groups[name], file)
	}
	for _, name := range names {
		var own, yices tally
		for _, file := range groups[name] {
			b.raceYices(file, &own, &yices)
		}
		row(name, len(groups[name]), own.decided, yices.decided, own.median(), yices.median())
	}
}

func (b *bench) raceYices(file listed, own, yices *tally) {
	timings := b.race(
		prove("refute", file.path, "--timeout", fmt.Sprint(fieldSeconds)).orStop(),
		invoke("yices_smt2", fmt.Sprint("--timeout=", fieldSeconds), file.path).orStop())
	theirs := strings.TrimSpace(timings[1].result.Output)
	yicesDecides := theirs == "sat" || theirs == "unsat"
	if yicesDecides {
		yices.decided++
	}
	if timings[0].ending != succeeded {
		return
	}
	own.decided++
	b.time(verify("--problem", file.path))
	if !yicesDecides {
		return
	}
	if timings[0].field("answer") != theirs {
		fail("%s: Yices says %s", file.path, theirs)
	}
	own.seconds = append(own.seconds, timings[0].result.Seconds)
	yices.seconds = append(yices.seconds, timings[1].result.Seconds)
}

func (t tally) median() string {
	if t.seconds == nil {
		return ""
	}
	return fmt.Sprintf("%.0f ms", 1000*slices.Sorted(slices.Values(t.seconds))[len(t.seconds)/2])
}

// circuits groups them by what Picus finds.
func circuits(b *bench) {
	if b.circuits == "" {
		fmt.Print("Not measured: -circuits names no folder.\n\n")
		return
	}
	if !b.hasData("circuits") {
		return
	}
	heading("Picus finds", "circuits", "we find unique", "not unique", "the slowest of those", "nullprove", "nullcheck")
	for _, expected := range []string{"unique", "not-unique", "open"} {
		isOther := func(f listed) bool { return f.columns["claim"] != expected }
		files := slices.DeleteFunc(b.listedFiles("circuits"), isOther)
		b.circuitRow(expected, files)
	}
}

func (b *bench) circuitRow(expected string, files []listed) {
	claims := map[string]int{}
	var slowest string
	var proving, checking timing
	for _, file := range files {
		name := file.columns["circuit"]
		path := filepath.Join(b.circuits, name+".r1cs")
		t := b.time(prove("unique", path, "--timeout", "10").orStop())
		if t.ending != succeeded {
			continue
		}
		if expected != "open" && t.field("claim") != expected {
			fail("%s: the claim is not %s", name, expected)
		}
		claims[t.field("claim")]++
		checked := b.time(verify("--problem", path))
		if slowest == "" || t.over(proving) > 1 {
			slowest, proving, checking = name, t, checked
		}
	}
	row(expected, len(files), claims["unique"], claims["not-unique"], slowest, proving, checking)
}
