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
// the greatest common divisor that each sum of two fractions would take. But each pivot may then
// scale all the factors before it, though the sum itself would be short without its content. So a
// record is cut where they swell, and each piece is a lemma.

// replay sets the numerators of elements, each of which comes after its sources, and gives their recipes.
//
// Workers take them in turn, and wait for a source only when they come to it. The elements of one
// matrix need each other only at the end of their records, so that is seldom.
func (f *f4) replay(elements []*element, recipes [][]recipe) {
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
func (s *sum) replay(h *element) (recipes []recipe) {
	record := &element{generator: h.generator, first: h.first, pivots: h.pivots}
	if h.generator != nil {
		s.load(h.generator.Poly)
	} else {
		s.start(h.first)
	}
	start := 0
	for i, multiple := range h.added {
		pivot := h.pivots[multiple.Position]
		next := s.cancelling(pivot)
		if s.isSwollenBy(next) {
			record.added = h.added[start:i]
			recipes = append(recipes, s.recipe(record, s.numeratorsSoFar()))
			record = &element{first: row{one, record}, pivots: h.pivots}
			start = i
			s.restart()
			next = s.cancelling(pivot)
		}
		s.take(next, pivot)
	}
	record.added = h.added[start:]
	numerators := s.numeratorsOf(h.monomials)
	recipes = append(recipes, s.recipe(record, numerators))
	s.clear()
	h.numerators = numerators
	return recipes
}

// recipe divides the numerators of the sum by their content, and makes the first positive.
// It returns how the steps so far give the result.
func (s *sum) recipe(record *element, numerators []*big.Int) recipe {
	sign := big.NewInt(int64(numerators[0].Sign()))
	content := s.divideByContent(numerators)
	for _, n := range numerators {
		n.Mul(n, sign)
	}
	factors := s.factors()
	if record.generator != nil { // which has been multiplied to clear its denominators
		sign.Mul(sign, factors[0])
	}
	ring := s.f4.ring
	factor := func(row int) algebra.Number { return ring.FromRat(new(big.Rat).SetInt(factors[row])) }
	return recipe{record, s.f4.fraction(sign, content), factor}
}

// numeratorsSoFar returns those that are not 0, in place.
func (s *sum) numeratorsSoFar() (numerators []*big.Int) {
	for i := range s.monomials {
		if s.numerators[i].Sign() != 0 {
			numerators = append(numerators, &s.numerators[i])
		}
	}
	return numerators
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
