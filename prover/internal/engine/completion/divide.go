package completion

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/container/queue"
)

// An order compares monomials, and is kept by products.
type order func(m, n algebra.Monomial) int

// grlex is the order of the terms of a Poly.
func grlex(m, n algebra.Monomial) int { return cmp.Compare(m, n) }

// ordersFor returns grlex, and three more orders for each variable: one in which it counts
// before the degree, and two in which it breaks ties of degree, for and against.
func ordersFor(variables []int) []order {
	orders := []order{grlex}
	for _, x := range variables {
		byExponent := func(m, n algebra.Monomial) int { return m.Exponent(x) - n.Exponent(x) }
		orders = append(orders,
			func(m, n algebra.Monomial) int { return cmp.Or(m.Degree()-n.Degree(), byExponent(m, n), grlex(m, n)) },
			func(m, n algebra.Monomial) int { return cmp.Or(m.Degree()-n.Degree(), byExponent(n, m), grlex(m, n)) },
			func(m, n algebra.Monomial) int { return cmp.Or(byExponent(m, n), grlex(m, n)) },
		)
	}
	return orders
}

// lead returns the greatest term of p, which must not be 0.
func (o order) lead(p algebra.Poly) algebra.Term {
	return slices.MaxFunc(p, func(s, t algebra.Term) int { return o(s.Monomial, t.Monomial) })
}

// divide returns q and r with p = q·g + r, where the lead of g divides no term of r.
// The divisor must not be 0.
func (a *arithmetic) divide(p, g algebra.Poly, o order) (quotient, remainder algebra.Poly) {
	ring := a.ring
	lead := o.lead(g)
	inverse := ring.Reciprocal(lead.Coefficient)
	bulk := a.bulk(g)

	rest := map[algebra.Monomial]algebra.Number{}
	divisible := queue.New(func(m, n algebra.Monomial) bool { return o(m, n) > 0 })
	add := func(c algebra.Number, m algebra.Monomial) {
		old, seen := rest[m]
		rest[m] = ring.Plus(old, c)
		if !seen && lead.Monomial.Divides(m) {
			divisible.Push(m)
		}
	}

	a.spend(len(p))
	for _, t := range p {
		add(t.Coefficient, t.Monomial)
	}
	for divisible.Len() > 0 {
		m := divisible.Pop()
		if rest[m].IsZero() {
			continue
		}
		q := algebra.Term{Coefficient: ring.Times(rest[m], inverse), Monomial: m.Over(lead.Monomial)}
		quotient = append(quotient, q)
		a.spend(a.bulk(algebra.Poly{q}) * bulk)
		factor := ring.Negative(q.Coefficient)
		for _, t := range g {
			add(ring.Times(factor, t.Coefficient), q.Monomial.Times(t.Monomial))
		}
	}
	for m, c := range rest {
		if !c.IsZero() {
			remainder = append(remainder, algebra.Term{Coefficient: c, Monomial: m})
		}
	}
	algebra.Sort(ring.Run, remainder, func(s, t algebra.Term) int { return grlex(t.Monomial, s.Monomial) })
	return ring.Collect(quotient), remainder
}

// over returns p/g, for a g that divides p.
func (a *arithmetic) over(p, g algebra.Poly) algebra.Poly {
	quotient, _ := a.divide(p, g, grlex)
	return quotient
}
