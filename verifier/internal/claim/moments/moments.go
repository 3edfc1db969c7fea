// Package moments checks the claim least-sos-degree: that there is a sum-of-squares proof of degree d, and none lower.
//
// Such a proof is one identity c·h + σ_0 + Σ σ_i·g_i = Σ β_j·f_j. The f_j are the equations, the g_i the inequalities,
// h is the negated target, c is a number, each σ is a sum of squares, and the left side is positive at each solution.
//
// That there is none below d is shown by a pseudo-expectation, as in Grigoriev, "Complexity of Positivstellensatz
// proofs for the knapsack" (2001). It is a linear map L that is 0 on each β·f of a lower degree, and is not negative
// on such a σ·g. It is positive on 1 and on each strict inequality. So it would be positive on the left side, and 0
// on the right.
package moments

import (
	"fmt"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/claim/degree"
	"github.com/nullcert/nullcert/verifier/internal/claim/theorem"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Check checks that the proof is such an identity, and that the evidence is such a map.
func Check(p *claim.Proof) {
	d := int64(p.Statement.Claim.Degree)
	relations := theorem.Signed(p).Relations()
	hypotheses := len(relations) - len(p.Statement.Claim.Signs)
	requirePlain(p, relations, hypotheses)
	theorem.RequireCone(p)
	if !p.Flat || p.Figures.Degree > d {
		reject.Wrong("the proof is not flat and of degree at most %d", d)
	}

	functional := degree.Functional(p, d)
	requirePositive(p, functional, p.Algebra.Integer(1), (d-1)/2, true)
	for i, relation := range relations {
		g := relation.Poly()
		spare := d - 1 - p.Algebra.Degree(g)
		if i >= hypotheses {
			spare = min(spare, 0)
		}
		if relation.Sign.IsInequality() && spare >= 0 {
			requirePositive(p, functional, g, spare/2, relation.Sign == format.Strict)
		}
	}
	p.Records.Advance()
}

// requirePlain requires the relations and the cone to be as the identity has them.
func requirePlain(p *claim.Proof, relations []axioms.Relation, hypotheses int) {
	for i, relation := range relations {
		if !relation.Sign.IsInequality() && (i >= hypotheses || relation.Sign != format.Zero) {
			reject.Wrong("the claim takes no disequation, and no target but an inequality")
		}
	}
	varies := func(root format.Poly) bool { return !theorem.IsConstant(root) }
	for _, part := range claim.Evidence[format.Cone](p.Records) {
		isTarget := len(part.Factors) == 1 && part.Factors[0] >= hypotheses
		if len(part.Factors) > 1 || isTarget && slices.ContainsFunc(part.Squares.Roots, varies) {
			reject.Wrong("the proof has a product of relations, or a multiple of the target")
		}
	}
}

// Words says what Check proves.
func Words(s *format.Statement, w axioms.Wording) string {
	proved := fmt.Sprintf("%s has no %s%s", w.Subject, w.Solution, w.Where)
	if len(s.Claim.Signs) > 0 {
		proved = theorem.Words(s, w)
	}
	return fmt.Sprintf("%s, and the least degree of a sum-of-squares proof is %d", proved, s.Claim.Degree)
}

// requirePositive requires that L(g·q²) ≥ 0 for each q up to a degree, and if g is strict that L(g) > 0. That is,
// the matrix of the L(g·u·v), for monomials u and v, must be positive semidefinite. Its row u is held as Σ L(g·u·v)·v.
func requirePositive(p *claim.Proof, functional, g algebra.Poly, half int64, isStrict bool) {
	a := p.Algebra
	shifted := a.Hold(degree.Apply(a, functional, g, 2*half))
	basis := monomials(a, theorem.Signed(p).Named(), half)
	rows := make([]algebra.Poly, len(basis))
	for i, u := range basis {
		rows[i] = a.Hold(degree.Apply(a, shifted, a.Ones([]algebra.Monomial{u}), half))
	}
	if isStrict && theorem.SignOf(coefficient(a, rows[0], algebra.One)) <= 0 {
		reject.Wrong("the pseudo-expectation is not positive on %s", a.Text(g))
	}
	if !isSemidefinite(a, basis, rows) {
		reject.Wrong("the pseudo-expectation is negative on a square times %s", a.Text(g))
	}
}

// isSemidefinite eliminates a symmetric matrix. Each pivot must be positive, or else its whole row 0.
func isSemidefinite(a *algebra.Algebra, basis []algebra.Monomial, rows []algebra.Poly) bool {
	for i, u := range basis {
		if rows[i].IsZero() {
			continue
		}
		pivot := coefficient(a, rows[i], u)
		if theorem.SignOf(pivot) <= 0 {
			return false
		}
		inverse, _ := a.Inverse(pivot)
		monic := a.Product(inverse, rows[i])
		for j := i + 1; j < len(rows); j++ {
			if factor := coefficient(a, rows[j], u); !factor.IsZero() {
				rows[j] = a.HoldInstead(a.Difference(rows[j], a.Product(factor, monic)), rows[j])
			}
		}
	}
	return true
}

func coefficient(a *algebra.Algebra, p algebra.Poly, m algebra.Monomial) algebra.Poly {
	a.Spend(1 + p.Len()/4)
	for i := range p.Len() {
		if p.Monomial(i) == m {
			return p.Coefficient(i)
		}
	}
	return algebra.Poly{}
}

// monomials returns those up to a degree in so many variables, with 1 first.
func monomials(a *algebra.Algebra, variables int, degree int64) []algebra.Monomial {
	list := []algebra.Monomial{algebra.One}
	for v := 0; v < variables && degree > 0; v++ {
		x := a.Power(v, 1)
		for i := 0; i < len(list); i++ { // which goes on to those that it appends
			a.Spend(1)
			if a.Powers(list[i]).Degree() < degree {
				list = a.AppendProducts(list, list[i], x)
			}
		}
	}
	return list
}
