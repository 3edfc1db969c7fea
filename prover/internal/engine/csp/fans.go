package csp

import (
	"slices"
	"sync"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file has the elements of the basis that join two chains.
//
// In the two-fan (x - a)(y - b) every choice of x but the exception, x = a, forces y = b. They
// all do so in the same way. So one path under the guard x - a proves it, whatever the domain's size.

// twoFans returns an element for each two variables of different chains of which one bears on the other.
func (d *discriminator) twoFans(variables []int, heads map[int]int) (fans []element) {
	for i, x := range variables {
		var searches []*search
		for _, c := range d.live(x) {
			searches = append(searches, d.from(c))
		}
		for _, y := range variables[:i] {
			d.ring.Run.Poll()
			forcing := slices.IndexFunc(searches, func(s *search) bool { return s.reaches(y) })
			if forcing < 0 || heads[x] == heads[y] {
				continue
			}
			exception := slices.IndexFunc(searches, func(s *search) bool { return !s.reaches(y) })
			fans = append(fans, d.twoFan(searches[exception].start, searches[forcing].reached[y]))
		}
	}
	return fans
}

// twoFan returns (x - a)(y - b), given the exception and a link to y = b from another choice of x.
func (d *discriminator) twoFan(exception choice, l *link) element {
	return element{
		poly: d.ring.Mul(d.miss(exception), d.miss(l.force.to)),
		lead: algebra.Product(exception.variable, l.force.to.variable),
		fact: sync.OnceValue(func() *proof.Fact { return d.unless(exception).fact(l) }),
	}
}

// unless returns the trail under the guard x - a. It begins where a path from another choice of x
// leaves the chain of x, by a law (z - c)(w - d) in which z = c goes with x = a. The way back
// from z to x, under the guard w - d, turns that into (x - a)(w - d).
func (d *discriminator) unless(exception choice) *trail {
	if t, ok := d.fans[exception]; ok {
		return t
	}
	d.fans[exception] = d.newTrail(d.miss(exception), func(l *link) *proof.Fact {
		exit, leavesChain := d.from(exception).reached[l.previous.force.to.variable]
		if !leavesChain {
			return nil
		}
		back := d.trailFromStart(d.miss(l.force.to), l.force.inference().fact)
		return back.fact(d.from(exit.force.to).reached[exception.variable])
	})
	return d.fans[exception]
}
