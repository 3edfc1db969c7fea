package groebner

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// This file does over Q what the search did modulo a prime. The record says which rows
// to add, and each factor is whatever cancels the row's lead. If the terms that are left
// are not those that the search saw, the prime was unlucky.
//
// Elements and factors are all integers. That spares the prover, and the verifier after it,
// the greatest common divisor that each sum of two fractions would take.

// replay sets the numerators of elements, each of which comes after its sources, and gives their recipes.
//
// Workers take them in turn, and wait for a source only when they come to it. The elements of one
// matrix need each other only at the end of their records, so that is seldom.
func (f *f4) replay(elements []*element, recipes []recipe) {
	const rowsPerWorker = 1 << 9
	rows := 0
	for _, h := range elements {
		h.replayed = make(chan struct{})
		h.numerators = nil
		rows += len(h.added)
	}
	sums := make([]*sum, min(f.ring.Run.Threads(), 1+rows/rowsPerWorker))
	run.Share(len(sums), len(elements), func(worker, i int) {
		h := elements[i]
		defer close(h.replayed)
		if sums[worker] == nil {
			sums[worker] = f.newSum()
		}
		recipes[i] = sums[worker].replay(h)
	})
}

// await returns once an element has its numerators. If its replay has failed, this one fails too.
func (f *f4) await(g *element) {
	<-g.replayed
	if g.numerators == nil {
		fault.Check(f.ring.Run.Err())
		unlucky()
	}
}

// replay sets the numerators of h, and leaves the sum 0.
func (s *sum) replay(h *element) recipe {
	if h.generator != nil {
		s.load(h.generator.Poly)
	} else {
		s.start(h.first)
	}
	for _, multiple := range h.added {
		s.cancel(h.pivots[multiple.Position])
	}
	numerators := s.numeratorsOf(h.monomials)
	content := s.content(numerators)
	factors := s.finish()
	sign := big.NewInt(int64(numerators[0].Sign()))
	for _, n := range numerators {
		n.Mul(s.quotient(n, content), sign)
	}
	h.numerators = numerators
	if h.generator != nil { // which has been multiplied to clear its denominators
		sign.Mul(sign, factors[0])
	}
	ring := s.f4.ring
	factor := func(row int) algebra.Number { return ring.FromRat(new(big.Rat).SetInt(factors[row])) }
	return recipe{s.f4.fraction(sign, content), factor}
}

// numeratorsOf copies those of the monomials, which must be just the ones that occur.
func (s *sum) numeratorsOf(monomials []monomial) []*big.Int {
	if s.terms() != len(monomials) || slices.ContainsFunc(monomials, s.lacks) {
		unlucky()
	}
	numerators := make([]*big.Int, len(monomials))
	for i, m := range monomials {
		numerators[i] = new(big.Int).Set(s.at(m))
	}
	return numerators
}
