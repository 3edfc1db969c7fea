package nulla

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// solveAlternative returns the fact 1, and a monomial that stands for it, if the columns
// span any that is a unit of the quotient (De Loera et al., §3.4). The target must be 1.
func (m *matrix) solveAlternative() (*proof.Fact, algebra.Monomial) {
	q := m.system.quotient
	inverses := q.inverses()
	var units []algebra.Monomial
	var targets [][]linear.Entry
	for row, monomial := range m.rows.all() {
		q.ring.Run.Poll()
		if inverses.cover(monomial) {
			units = append(units, monomial)
			targets = append(targets, []linear.Entry{{Row: row, Value: algebra.One}})
		}
	}
	solution := m.linear.Solve(targets...)
	if solution == nil {
		return nil, ""
	}
	monomial := units[solution.Target]
	unit := algebra.Single(algebra.One, monomial)
	inverse := q.invert(monomial, inverses)
	missing := q.ring.Sub(algebra.Unit, q.ring.Mul(inverse, unit))
	return q.complete(proof.Times(inverse, m.fact(solution, unit)), missing), monomial
}

// inverses are those of the variables that are units of a quotient.
type inverses map[int]algebra.Poly

// inverses uses that if x·w(x) + c is a divisor and c is not 0, then -w/c is the inverse of x.
func (q *quotient) inverses() inverses {
	found := inverses{}
	for v, divisor := range q.divisors {
		w, c := q.ring.Divide(divisor.Poly, algebra.Variable(v), v)
		if c.IsUnit() {
			found[v] = q.ring.Scale(q.ring.Over(q.ring.Int(-1), c[0].Coefficient), w)
		}
	}
	return found
}

// cover reports whether each variable of m has an inverse.
func (known inverses) cover(m algebra.Monomial) bool {
	for v := range m.All() {
		if known[v] == nil {
			return false
		}
	}
	return true
}

func (q *quotient) invert(m algebra.Monomial, known inverses) algebra.Poly {
	inverse := algebra.Unit
	for v, e := range m.All() {
		for range e {
			inverse = q.remainder(q.ring.Mul(inverse, known[v]))
		}
	}
	return inverse
}
