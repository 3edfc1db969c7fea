package sos

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// A Quotient has the remainders of polynomials by a Gröbner basis in a graded order.
type Quotient struct {
	ring      algebra.Ring
	variables int
	divisors  []algebra.Poly // monic
	leads     []algebra.Monomial
	known     map[algebra.Monomial]algebra.Poly

	// bound, unless it is unbounded, is the highest degree that a multiple of an equation may have. Then a further
	// variable makes all polynomials homogeneous, which keeps a division within that degree.
	bound int
}

const unbounded = -1

// NewQuotient takes a basis with its leading monomials. It need be complete only up to the degrees that will be used.
func NewQuotient(id *ideal.Ideal, basis []algebra.Poly, leads []algebra.Monomial) *Quotient {
	known := map[algebra.Monomial]algebra.Poly{}
	return &Quotient{ring: id.Ring, variables: id.Own, divisors: basis, leads: leads, known: known, bound: unbounded}
}

// boundedQuotient returns that by the multiples of a theorem's equations up to a degree.
func boundedQuotient(t *ideal.Theorem, degree int) *Quotient {
	q := NewQuotient(t.Ideal, nil, nil)
	q.bound = degree
	var equations []proof.Known
	for _, k := range t.Equations() {
		if d := k.Poly.Degree(); d <= degree {
			homogeneous := q.ring.Map(k.Poly, func(m algebra.Monomial) algebra.Monomial { return q.padded(m, d) })
			equations = append(equations, proof.Known{Poly: homogeneous, Fact: proof.Zero()})
		}
	}
	basis := groebner.UpTo(q.ring, degree, algebra.Range(q.variables+1), equations)
	q.divisors = proof.Polys(basis.Elements)
	q.leads = basis.Leads()
	return q
}

// padded makes a monomial up to a degree, if there is a bound.
func (q *Quotient) padded(m algebra.Monomial, degree int) algebra.Monomial {
	if q.bound == unbounded {
		return m
	}
	return m.Times(algebra.Power(q.variables, degree-m.Degree()))
}

// divisor returns the number of one whose lead divides m, or -1.
func (q *Quotient) divisor(m algebra.Monomial) int {
	q.ring.Run.Poll()
	return slices.IndexFunc(q.leads, func(lead algebra.Monomial) bool { return lead.Divides(m) })
}

// reduce returns the remainder of p, which must be within the bound.
func (q *Quotient) reduce(p algebra.Poly) algebra.Poly {
	if len(q.leads) == 0 && q.bound == unbounded {
		return p
	}
	sum := q.ring.NewSum()
	for _, t := range p {
		sum.Add(q.ring.Scale(t.Coefficient, q.remainder(q.padded(t.Monomial, q.bound)))...)
	}
	return sum.Total()
}

func (q *Quotient) remainder(m algebra.Monomial) algebra.Poly {
	if known, ok := q.known[m]; ok {
		return known
	}
	remainder := algebra.Single(algebra.One, m)
	if i := q.divisor(m); i >= 0 {
		rest := m.Over(q.leads[i])
		sum := q.ring.NewSum()
		for _, t := range q.divisors[i] {
			if t.Monomial != q.leads[i] {
				sum.Add(q.ring.Scale(q.ring.Negative(t.Coefficient), q.remainder(t.Monomial.Times(rest)))...)
			}
		}
		remainder = sum.Total()
	}
	q.known[m] = remainder
	return remainder
}

// monomials returns those up to a degree that are kept, as all divisors of each must be, in ascending order.
// It returns nil if they are over a limit.
func monomials(ring algebra.Ring, variables, degree, limit int, isKept func(algebra.Monomial) bool) []algebra.Monomial {
	var list []algebra.Monomial
	if degree >= 0 && isKept("") {
		list = append(list, "")
	}
	for v := range variables {
		for i := 0; i < len(list); i++ { // which goes on to those that it appends
			ring.Run.Poll()
			if list[i].Degree() == degree {
				continue
			}
			if m := list[i].Times(algebra.Power(v, 1)); isKept(m) {
				list = append(list, m)
			}
			if len(list) > limit {
				return nil
			}
		}
	}
	slices.Sort(list)
	return list
}
