// Package squares checks the claim nonnegative, by a sum of squares modulo the ideal.
//
// If f - Σ c_j·q_j² is in the ideal and no c_j is negative, then f is not negative at any real
// solution. These are the proofs whose size Raghavendra and Weitz study ("On the bit complexity
// of sum-of-squares proofs", 2017), so the figures of a proof count its squares too.
package squares

import (
	"fmt"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Check checks that the target is a sum of squares modulo the ideal.
func Check(p *claim.Proof) {
	squares := Sum(p, claim.Evidence[format.Squares](p.Records))
	rest := p.Algebra.Difference(p.Polys[0], squares)
	p.Records.Advance()
	p.RequireDerived(rest)
}

// Words says what Check proves.
func Words(s *format.Statement, w axioms.Wording) string {
	if isNegativeConstant(s.Claim.Polys[0]) {
		return fmt.Sprintf("%s has no real solution: at each, %s would be nonnegative", w.Subject, claim.Target(s))
	}
	return fmt.Sprintf("%s is nonnegative at each real zero of %s", claim.Target(s), w.Ideal)
}

// Sum returns Σ c_j·q_j², which is nowhere negative on real points.
func Sum(p *claim.Proof, squares format.Squares) algebra.Poly {
	a := p.Algebra
	if a.Ring() != format.Q || len(squares.Weights) != len(squares.Roots) {
		reject.Wrong("a sum of squares needs the ring Q, and one weight for each square")
	}
	sum := a.NewSum()
	for j := range squares.Roots {
		c := a.LoadOver(0, squares.Weights[j])
		p.Figures.Written(a, c)
		if isNegativeConstant(squares.Weights[j]) {
			reject.Wrong("weight %d is negative", j+1)
		}
		q := p.Own(squares.Roots[j])
		p.Figures.Written(a, q)
		weighted := a.Product(c, q)
		p.Figures.Product(a, weighted, q)
		sum.Add(weighted, q)
	}
	return sum.Total()
}

// isNegativeConstant looks only at the numerator: a denominator is positive.
func isNegativeConstant(p format.Poly) bool {
	isConstant := len(p.Monomials) == 1 && len(p.Monomials[0]) == 0
	return isConstant && p.Coefficients[0].BigInt().Sign() < 0
}
