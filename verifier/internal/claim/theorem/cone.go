package theorem

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/claim/squares"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// RequireCone checks the evidence that a sum is in the ideal, and yet positive at each real solution. So there is
// none. By Stengle's Positivstellensatz ("A Nullstellensatz and a Positivstellensatz in semialgebraic geometry",
// 1974) there is always such a sum.
func RequireCone(p *claim.Proof) {
	a := p.Algebra
	signed := Signed(p)
	if !signed.IsReal() {
		reject.Wrong("a sum of squares shows nothing unless the variables are real")
	}
	sum := a.NewSum()
	isPositive := false
	for _, part := range claim.Evidence[format.Cone](p.Records) {
		product, isStrict := factors(p, signed.Relations(), part.Factors)
		multiplier := squares.Sum(p, part.Squares)
		p.Figures.Product(a, multiplier, product)
		sum.Add(multiplier, product)
		isPositive = isPositive || isStrict && hasConstant(part.Squares)
	}
	if !isPositive {
		reject.Wrong("no part of the cone is sure to be positive")
	}
	p.Records.Advance()
	p.RequireDerived(sum.Total())
}

// factors returns the product of some relations, in which a disequation stands for its square. That is not negative
// at a real solution, and is positive if it is strict.
func factors(p *claim.Proof, relations []axioms.Relation, numbers []int) (product algebra.Poly, isStrict bool) {
	a := p.Algebra
	product = a.Integer(1)
	isStrict = true
	for _, i := range numbers {
		if i >= len(relations) || relations[i].Sign == format.Zero {
			reject.Wrong("relation %d is no inequality or disequation", i)
		}
		g := relations[i].Poly()
		if relations[i].Sign == format.Nonzero {
			g = a.Product(g, g)
		}
		product = a.Product(product, g)
		isStrict = isStrict && relations[i].Sign != format.Weak
	}
	return product, isStrict
}

// hasConstant reports whether some weighted square is a constant other than 0. There must be a weight for each.
func hasConstant(s format.Squares) bool {
	for j, root := range s.Roots {
		if len(root.Monomials) > 0 && IsConstant(root) && len(s.Weights[j].Monomials) > 0 {
			return true
		}
	}
	return false
}

// IsConstant reports whether p has no variable.
func IsConstant(p format.Poly) bool {
	return !slices.ContainsFunc(p.Monomials, func(m format.Monomial) bool { return len(m) > 0 })
}
