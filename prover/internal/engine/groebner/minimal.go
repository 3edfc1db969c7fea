package groebner

import (
	"math"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// ProveMinimal finds the monic P of least degree such that P(m) is in the ideal, and proves
// that it is in it. The quotient must have a finite dimension other than 0.
func (b *Basis) ProveMinimal(task *engine.Task, m algebra.Monomial) *proof.Proof {
	task.Run.Report("finding the polynomial of %s", task.Ideal.Text(algebra.Single(algebra.One, m)))
	minimal, member := b.minimal(m)
	task.Findings.Minimal = &engine.Minimal{Monomial: m, Polynomial: minimal.In(0)}
	return proof.Derivation(task.Member(member.Poly), "linear algebra and "+Method, member.Fact)
}

// minimal returns P and P(m).
func (b *Basis) minimal(m algebra.Monomial) (univariate.Dense, proof.Known) {
	if b.plain != nil {
		minimal := b.plain.Minimal(m, math.MaxInt)
		return minimal, b.plain.Member(compose(b.ring, minimal, m))
	}
	forms := b.newNormalForms()
	minimal := forms.minimalPolynomial(m)
	return minimal, forms.derive(compose(b.ring, minimal, m))
}

// minimalPolynomial goes up the powers of m until the normal form of one is a
// combination of those before it.
func (n *normalForms) minimalPolynomial(m algebra.Monomial) univariate.Dense {
	var lower []algebra.Poly
	occurring := map[algebra.Monomial]bool{}
	for power := algebra.Monomial(""); ; power = power.Times(m) {
		form := n.of(power).remainder
		for _, t := range form {
			occurring[t.Monomial] = true
		}
		solution := n.express(form, lower, algebra.Sorted(occurring))
		if solution != nil {
			return n.relation(len(lower), solution)
		}
		lower = append(lower, form)
	}
}

// express writes a form as a combination of others, or returns nil. The monomials of all must be listed.
func (n *normalForms) express(form algebra.Poly, others []algebra.Poly, ascending []algebra.Monomial) *linear.Solution {
	matrix := linear.Matrix{Ring: n.ring, Rows: len(ascending)}
	for _, other := range others {
		n.ring.Run.Poll()
		matrix.Columns = append(matrix.Columns, linear.Column(other, ascending))
	}
	return matrix.Solve(linear.Column(form, ascending))
}

// relation returns the power of a degree, minus the combination of lower powers that equals it.
func (n *normalForms) relation(degree int, lower *linear.Solution) univariate.Dense {
	coefficients := make(univariate.Dense, degree+1)
	coefficients[degree] = algebra.One
	for i, exponent := range lower.Columns {
		coefficients[exponent] = n.ring.Negative(lower.Factors[i])
	}
	return coefficients
}

// compose returns p(m).
func compose(ring algebra.Ring, p univariate.Dense, m algebra.Monomial) algebra.Poly {
	return ring.Map(p.In(0), func(power algebra.Monomial) algebra.Monomial {
		return m.Map(func(v, e int) (int, int) { return v, e * power.Degree() })
	})
}
