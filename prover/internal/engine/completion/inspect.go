package completion

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file reads polynomials, and does no arithmetic.

// coefficientsIn returns the nonzero coefficients of p as a polynomial in x, by exponent.
func coefficientsIn(p algebra.Poly, x int) map[int]algebra.Poly {
	coefficients := map[int]algebra.Poly{}
	for _, t := range p {
		e := t.Monomial.Exponent(x)
		t.Monomial = t.Monomial.Over(algebra.Power(x, e))
		coefficients[e] = append(coefficients[e], t)
	}
	return coefficients
}

// leadingIn returns the leading coefficient of p as a polynomial in x.
func leadingIn(p algebra.Poly, x int) algebra.Poly { return coefficientsIn(p, x)[p.DegreeIn(x)] }

// variablesOf returns those that occur in some polynomial, in ascending order.
func variablesOf(polys []algebra.Poly) []int {
	return algebra.Poly(slices.Concat(polys...)).Variables()
}

// size says how far polynomials are from being simple. Each term counts for 1 more than its degree.
func size(polys ...algebra.Poly) (total int) {
	for _, p := range polys {
		for _, t := range p {
			total += 1 + t.Monomial.Degree()
		}
	}
	return total
}

func termsIn(polys []algebra.Poly) (terms int) {
	for _, p := range polys {
		terms += len(p)
	}
	return terms
}
