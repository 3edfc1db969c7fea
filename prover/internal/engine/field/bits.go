package field

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file reasons about bits: the variables that are known to be 0 or 1.

func (s *system) learnBit(v int, square *proof.Fact) {
	change(s, &s.variable(v).square, square)
	s.wake(v)
}

func (s *system) squareOf(v int) proof.Known {
	return proof.Known{Poly: s.square(v), Fact: s.variable(v).square}
}

// others returns the variables of an equation that are no bits.
func (s *system) others(e *equation) []int {
	return slices.DeleteFunc(slices.Clone(e.variables), s.isBit)
}

func (s *system) areBits(e *equation) bool {
	return !slices.ContainsFunc(e.variables, func(v int) bool { return !s.isBit(v) })
}

// vanishing returns the fact that is a polynomial in bits, or nil unless that is 0 at all their values.
func (s *system) vanishing(p algebra.Poly) *proof.Fact {
	s.spend(16 * len(p))
	variables, quotients, rest := s.ring.DivideAll(p, s.square)
	if len(rest) > 0 {
		return nil
	}
	sum := new(proof.Sum)
	for i, v := range variables {
		sum.Add(quotients[i], s.variable(v).square)
	}
	return sum.Fact()
}

// widestGate is the most variables of an equation that is taken for one of Boolean logic.
const widestGate = 4

// inferBit finds out whether an equation makes a variable a Boolean function g of some bits. Then
// x² - x = (x + g - 1)·(x - g) + (g² - g).
func (s *system) inferBit(e *equation) {
	if len(e.variables) > widestGate || len(s.others(e)) != 1 {
		return
	}
	ring := s.ring
	v := s.others(e)[0]
	difference, ok := s.solvedFor(e.Known, v)
	if !ok {
		return
	}
	x := algebra.Variable(v)
	g := ring.Sub(x, difference.Poly)
	if square := s.vanishing(ring.Sub(ring.Mul(g, g), g)); square != nil {
		multiplier := ring.Add(x, g, ring.Neg(algebra.Unit))
		s.learnBit(v, proof.Times(multiplier, difference.Fact).Add(algebra.Unit, square).Fact())
	}
}

// isOutOfReach reports whether an equation is a sum of bits that cannot be a multiple of the prime.
func (s *system) isOutOfReach(e *equation) bool {
	if e.Poly.Degree() != 1 || !s.areBits(e) {
		return false
	}
	least, greatest := new(big.Int), new(big.Int)
	for _, t := range e.Poly {
		c := s.ring.Centered(t.Coefficient)
		if t.Monomial == "" || c.Sign() < 0 {
			least.Add(least, c)
		}
		if t.Monomial == "" || c.Sign() > 0 {
			greatest.Add(greatest, c)
		}
	}
	width := new(big.Int).Sub(greatest, least)
	return greatest.Mod(greatest, s.ring.Scalars().Prime()).Cmp(width) > 0
}

// refuteSum returns the fact 1, for a sum that is out of reach.
func (s *system) refuteSum(k proof.Known) *proof.Fact {
	var squares []*proof.Fact
	for _, v := range k.Poly.Variables() {
		squares = append(squares, s.variable(v).square)
	}
	return proof.Bits(k.Fact, squares)
}

// heaviest returns the terms of a linear polynomial whose variables have the coefficients of the greatest magnitude.
func (s *solver) heaviest(p algebra.Poly) (terms []algebra.Term) {
	greatest := new(big.Int)
	for _, t := range p {
		c := s.ring.Centered(t.Coefficient)
		switch order := c.CmpAbs(greatest); {
		case t.Monomial == "":
		case order > 0:
			greatest, terms = c, []algebra.Term{t}
		case order == 0:
			terms = append(terms, t)
		}
	}
	return terms
}
