package algebra

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// Expand multiplies out polynomials as someone wrote them.
func (r Ring) Expand(e *problem.Equations) (polys []Poly, err error) {
	err = problem.Expand(e, expander{r}, func(p Poly) { polys = append(polys, p) })
	return polys, err
}

// An expander is the problem.Algebra of a ring.
type expander struct{ ring Ring }

// Limits on one product in a problem file, where a few bytes can ask for any size.
const (
	maxProductTerms = 1 << 22
	maxProductBits  = 1 << 21
	bitsPerTerm     = 256 // so many bits of a coefficient count as one more term
)

// Term implements problem.Algebra.
func (e expander) Term(c format.Int, m format.Monomial) Poly {
	e.ring.Run.Poll()
	return Single(e.ring.FromInt(c), NewMonomial(m...))
}

// Sum implements problem.Algebra.
func (e expander) Sum(parts []Poly) Poly { return e.ring.Sum(parts) }

// Product implements problem.Algebra.
func (e expander) Product(p, q Poly) Poly {
	bits := p.costInBits() + q.costInBits()
	terms := len(p) * len(q) * (1 + bits/bitsPerTerm)
	if bits > maxProductBits || terms > maxProductTerms {
		run.GiveUp("over the limit on one product (%d terms, or %d bits)", maxProductTerms, maxProductBits)
	}
	return e.ring.Mul(p, q)
}

// Inverse implements problem.Algebra.
func (e expander) Inverse(p Poly) (Poly, bool) {
	if !p.IsUnit() {
		return nil, false
	}
	c := p[0].Coefficient
	if e.ring.Name == format.Z && c != One && c != e.ring.Int(-1) {
		return nil, false
	}
	return Constant(e.ring.Reciprocal(c)), true
}

// costInBits returns that of the costliest coefficient.
func (p Poly) costInBits() (bits int) {
	for _, t := range p {
		bits = max(bits, t.Coefficient.costInBits())
	}
	return bits
}

// fractionCost is how many times over the bits of a fraction count, as keeping it in
// lowest terms costs far more than multiplying it.
const fractionCost = 16

// costInBits returns the length of an integer that is as costly to multiply. A word is free.
func (a Number) costInBits() int {
	switch {
	case a.big == nil:
		return 0
	case a.big.IsInt():
		return a.big.Num().BitLen()
	}
	return fractionCost * max(a.big.Num().BitLen(), a.big.Denom().BitLen())
}

// ExpandRelations is Expand for a text that may have any relations.
func (r Ring) ExpandRelations(e *problem.Equations) (polys []Poly, signs []format.Sign, err error) {
	err = problem.ExpandRelations(e, expander{r}, func(p Poly, sign format.Sign) {
		polys = append(polys, p)
		signs = append(signs, sign)
	})
	return polys, signs, err
}
