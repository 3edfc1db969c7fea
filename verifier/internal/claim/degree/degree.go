// Package degree checks the claim least-degree: that there is an identity Σ β_i·f_i = 1 of
// degree d, and none of a lower degree.
//
// To find one of a given degree is to solve a linear system for the coefficients of the β_i
// (De Loera, Lee, Malkin and Margulies, "Computing infeasibility certificates for combinatorial
// problems through Hilbert's Nullstellensatz", §2). If that has no solution, its dual has one: a
// linear functional L with L(1) = 1, and L(m·f) = 0 for each monomial m and axiom f whose product
// has a degree below d. Applied to an identity of such a degree, L would give 0 = 1.
package degree

import (
	"fmt"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/claim/monomial"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Check checks that the proof is such an identity, and that the evidence is such a functional.
func Check(p *claim.Proof) {
	d := int64(p.Statement.Claim.Degree)
	if !p.Flat || p.Figures.Degree != d {
		reject.Wrong("the proof is not flat and of degree %d", d)
	}
	p.RequireDerived(p.Algebra.Integer(1))
	Functional(p, d)
	p.Records.Advance()
}

// Words says what Check proves.
func Words(s *format.Statement, w axioms.Wording) string {
	return fmt.Sprintf("%s has no %s%s, and the least degree of a flat certificate over %v is %d",
		w.Subject, w.Solution, w.Where, s.Scalars(), s.Claim.Degree)
}

// Functional checks that the current record is such an L, and returns it. It does not advance.
func Functional(p *claim.Proof, d int64) algebra.Poly {
	a := p.Algebra
	functional := p.Own(claim.Evidence[format.Functional](p.Records).Values)
	one := a.Integer(1)
	if !a.Difference(Apply(a, functional, one, 0), one).IsZero() {
		reject.Wrong("the functional does not send 1 to 1")
	}
	for i := range p.Axioms.Len() {
		f := p.Axioms.Plain(i)
		values := Apply(a, functional, f, d-1-a.Degree(f))
		if !values.IsZero() {
			reject.Wrong("the functional does not vanish on axiom %d times the monomials of %s", i, a.Text(values))
		}
	}
	return functional
}

// Apply returns Σ L(m·f)·m, over the monomials m of at most a degree. L sends each monomial to
// its coefficient in the functional, so only an m that takes a term of f to one of those counts.
func Apply(a *algebra.Algebra, functional, f algebra.Poly, degree int64) algebra.Poly {
	sum := a.NewSum()
	for j := range f.Len() {
		divisor := a.Powers(f.Monomial(j))
		for i := range functional.Len() {
			multiple := a.Powers(functional.Monomial(i))
			if !monomial.Divides(a, divisor, multiple) {
				continue
			}
			m := monomial.Quotient(a, multiple, divisor)
			if m.Degree() <= degree {
				sum.Add(a.Term(f.Coefficient(j), m), functional.Coefficient(i))
			}
		}
	}
	return sum.Total()
}
