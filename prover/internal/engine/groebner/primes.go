package groebner

import (
	"errors"
	"slices"

	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file chooses the primes for a basis over Q.
//
// One prime guides the search, and the exact replay proves that what it found is
// in the ideal. But the guide may take a remainder for 0 that is only its multiple,
// and miss an element. So a second prime, drawn from the generators, must find the
// same leading monomials.

// Primes of this length make for the quickest arithmetic. A lottery has some 25 million to draw from.
const (
	primeBits  = 31
	firstGuide = 1<<primeBits - 1
)

var errUnlucky = errors.New("the prime divides a coefficient")

// unlucky stops a search, or its replay, whose prime has turned out not to mirror Q.
func unlucky() { fault.Raise(errUnlucky) }

// overQ tries primes until a pair is lucky.
func (q question) overQ() *Basis {
	lottery := q.lottery()
	for guide := algebra.Prime(firstGuide); ; guide = lottery.Draw(primeBits) {
		basis, err := q.guidedBy(guide, lottery)
		if !errors.Is(err, errUnlucky) {
			fault.Check(err)
			return basis
		}
	}
}

// lottery returns one that no choice of the generators can aim at.
func (q question) lottery() *algebra.Lottery {
	lottery := new(algebra.Lottery)
	for _, batch := range q.batches {
		for _, k := range batch {
			q.ring.Run.Poll()
			lottery.AddPoly(k.Poly)
		}
	}
	return lottery
}

// guidedBy is answer over Q, or returns errUnlucky.
func (q question) guidedBy(guide algebra.Prime, lottery *algebra.Lottery) (_ *Basis, err error) {
	defer fault.Catch(&err)
	guided := q.search(guide, lottery.Seed(), q.watch)
	if q.watch.isDone() {
		return nil, nil
	}
	if guided.isUnit() { // nothing can be missing beside 1
		return guided.result(), nil
	}
	if !guided.hasLeadsOf(q.search(lottery.Draw(primeBits), lottery.Seed(), nil)) {
		return nil, errUnlucky
	}
	return guided.result(), nil
}

// hasLeadsOf reports whether two finished searches in the same variables found the same leading monomials.
func (f *f4) hasLeadsOf(other *f4) bool {
	return slices.EqualFunc(f.ascending(), other.ascending(), func(g, h *element) bool {
		return slices.Equal(f.table.at(g.lead()), other.table.at(h.lead()))
	})
}
