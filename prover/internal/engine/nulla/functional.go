package nulla

import "github.com/nullcert/nullcert/prover/internal/algebra"

// functional returns Σ L(m)·m for a linear map L that is 1 on 1 and 0 on each
// product x^δ f_i up to the degree, or nil if the degree admits a certificate.
// The target must be 1, and there must be no symmetry and no fixed variable.
//
// The matrix gives L on the standard monomials. On any other it is L of the remainder.
func (m *matrix) functional() algebra.Poly {
	values := m.linear.Separate()
	if values == nil {
		return nil
	}
	s := m.system
	var terms, remainder []algebra.Term
	layer := []algebra.Monomial{""}
	for degree, isRelevant := range s.relevant(m.scope) {
		if !isRelevant {
			continue
		}
		for len(layer) > 0 && layer[0].Degree() < degree {
			layer = s.grown(layer, unbounded)
		}
		for _, monomial := range layer {
			remainder = s.quotient.appendTerm(remainder[:0], algebra.One, monomial)
			value := m.apply(values, remainder)
			if !value.IsZero() {
				terms = algebra.Append(s.ring.Run, terms, algebra.Term{Coefficient: value, Monomial: monomial})
			}
		}
	}
	return s.ring.Collect(terms)
}

// apply returns L of a sum of standard terms, given L of each row. It is 0 where there is no row.
func (m *matrix) apply(values []algebra.Number, terms []algebra.Term) (sum algebra.Number) {
	ring := m.system.ring
	for _, t := range terms {
		if row, ok := m.rows.of(t.Monomial); ok && !values[row].IsZero() {
			sum = ring.Plus(sum, ring.Times(t.Coefficient, values[row]))
		}
	}
	return sum
}
