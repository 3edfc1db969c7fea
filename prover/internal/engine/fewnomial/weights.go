package fewnomial

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/huge"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// weights are a combination of the rows of an echelon form: a multiplier for that of each
// monomial. The row of a free monomial is 0.
type weights map[algebra.Monomial]algebra.Poly

// inRows returns the fact of a combination, with a lemma for each row.
func (e *echelon) inRows(w weights) *proof.Fact {
	sum := new(proof.Sum)
	for _, m := range algebra.Sorted(w) {
		sum.Add(w[m], e.fact(m))
	}
	return sum.Fact()
}

// inAxioms returns the same fact with no lemma. It multiplies out over a common
// denominator, as over Q each sum of fractions would take a long common divisor.
func (e *echelon) inAxioms(w weights) *proof.Fact {
	ring := e.ring
	var multipliers []algebra.Poly
	var combinations [][]algebra.Number
	for _, m := range algebra.Sorted(w) {
		if row, ok := e.rowOf(m); ok {
			factors, multiple := e.matrix.combination(row)
			multipliers = append(multipliers, ring.Scale(ring.Reciprocal(multiple), w[m]))
			combinations = append(combinations, factors)
		}
	}
	denominator := commonDenominator(ring, multipliers)
	for k, multiplier := range multipliers {
		multipliers[k] = ring.Scale(denominator, multiplier)
	}
	scale := ring.Reciprocal(denominator)
	sum := new(proof.Sum)
	for i, axiom := range e.axioms {
		numerator := ring.NewSum()
		for k, factors := range combinations {
			numerator.AddProduct(algebra.Constant(factors[i]), multipliers[k])
		}
		sum.Add(ring.Scale(scale, numerator.Total()), axiom)
	}
	return sum.Fact()
}

// commonDenominator returns the least one of all coefficients, which over a prime is 1.
func commonDenominator(ring algebra.Ring, polys []algebra.Poly) algebra.Number {
	common := big.NewInt(1)
	for _, p := range polys {
		for _, t := range p {
			common = huge.LCM(ring.Run, common, t.Coefficient.Rat().Denom())
		}
	}
	return ring.FromInt(format.NewInt(common))
}
