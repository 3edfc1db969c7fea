package sos

import (
	"math/rand/v2"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// If a polynomial is a sum of squares, then twice the exponents of each of their monomials lie in its Newton polytope,
// the convex hull of its own. This is from Reznick, "Extremal PSD forms with few terms" (1978). The tests here only
// keep a large basis from being built. The program then drops whatever they have missed.

// A polytope is that of some monomials, or if it is nil all of space.
type polytope struct {
	support   []algebra.Monomial
	variables int
	highest   map[int]int // by variable: its exponent
}

// newton returns the polytope of the target and of 1, where a proof is that their combination is a sum of squares.
func newton(t *ideal.Theorem, q *Quotient, s shape) *polytope {
	isPlain := len(t.Relations) == 1 && t.Hypotheses == 0 && t.Relations[0].Sign.IsInequality()
	if !isPlain || s.multiplied || len(q.leads) > 0 || q.bound != unbounded {
		return nil
	}
	p := &polytope{support: []algebra.Monomial{""}, variables: q.variables, highest: map[int]int{}}
	for _, term := range t.Relations[0].Poly {
		p.support = append(p.support, term.Monomial)
		for v, exponent := range term.Monomial.All() {
			p.highest[v] = max(p.highest[v], exponent)
		}
	}
	return p
}

// within reports whether the square of a monomial is in the least box about the polytope.
func (p *polytope) within(m algebra.Monomial) bool {
	for v, exponent := range m.All() {
		if p != nil && 2*exponent > p.highest[v] {
			return false
		}
	}
	return true
}

// filter drops the monomials whose squares lie beyond the polytope in one of many directions.
func (p *polytope) filter(basis []algebra.Monomial) []algebra.Monomial {
	const directions, longestStep = 256, 3
	if p == nil {
		return basis
	}
	random := rand.New(rand.NewPCG(0, 0))
	weights := make([]int, p.variables)
	height := func(m algebra.Monomial) (sum int) {
		for v, exponent := range m.All() {
			sum += weights[v] * exponent
		}
		return sum
	}
	for range directions {
		for v := range weights {
			weights[v] = random.IntN(2*longestStep+1) - longestStep
		}
		top := 0
		for _, m := range p.support {
			top = max(top, height(m))
		}
		basis = slices.DeleteFunc(basis, func(m algebra.Monomial) bool { return 2*height(m) > top })
	}
	return basis
}
