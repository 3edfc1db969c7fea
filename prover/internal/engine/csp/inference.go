package csp

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file reasons under a guard: a polynomial G that multiplies each fact. So G·(y - b) says
// that y is b wherever G is not 0.

// An inference is what a fact L says if y = b. That is the monic g in
//
//	g = scale·L + cofactor·(y - b)
type inference struct {
	fact     *proof.Fact
	scale    algebra.Number
	cofactor algebra.Poly
}

// infer takes a polynomial that the choice does not make 0.
func (d *discriminator) infer(k proof.Known, c choice) inference {
	quotient, rest := d.ring.Divide(k.Poly, d.miss(c), c.variable)
	scale := d.ring.Reciprocal(rest[0].Coefficient)
	return inference{fact: k.Fact, scale: scale, cofactor: d.ring.Scale(d.ring.Negative(scale), quotient)}
}

// under returns the fact G·g, given the premise G·(y - b).
func (i inference) under(ring algebra.Ring, guard algebra.Poly, premise *proof.Fact) *proof.Fact {
	return proof.Times(ring.Scale(i.scale, guard), i.fact).Add(i.cofactor, premise).Fact()
}

// A trail derives G·(y - b) for the links to y = b of a search, each from the link before it.
type trail struct {
	ring   algebra.Ring
	guard  algebra.Poly
	given  func(*link) *proof.Fact // the fact of a link at which the trail begins, and else nil
	proved map[*link]*proof.Fact
}

func (d *discriminator) newTrail(guard algebra.Poly, given func(*link) *proof.Fact) *trail {
	return &trail{ring: d.ring, guard: guard, given: given, proved: map[*link]*proof.Fact{}}
}

// trailFromStart returns the trail that begins where its search does, with a given fact.
func (d *discriminator) trailFromStart(guard algebra.Poly, first *proof.Fact) *trail {
	return d.newTrail(guard, func(l *link) *proof.Fact {
		if l.previous != nil {
			return nil
		}
		return first
	})
}

// fact returns that of a link at or after a beginning.
func (t *trail) fact(l *link) *proof.Fact {
	var path []*link
	for ; t.proved[l] == nil; l = l.previous {
		t.ring.Run.Poll()
		t.proved[l] = t.given(l)
		if t.proved[l] != nil {
			break
		}
		path = append(path, l)
	}
	fact := t.proved[l]
	for _, next := range slices.Backward(path) {
		fact = next.force.inference().under(t.ring, t.guard, fact)
		t.proved[next] = fact
	}
	return fact
}
