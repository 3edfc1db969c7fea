package nulla

import (
	"math"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A quotient is the ring modulo some axioms that are a Gröbner basis as they stand.
// Division by them raises no degree, so the matrix can be built of remainders. A
// monomial that is its own remainder is standard.
type quotient struct {
	ring      algebra.Ring
	divisors  map[int]proof.Known // in one variable, by that variable
	zeros     []proof.Known       // products of Boolean variables
	zeroLeads leads
	powers    map[algebra.Monomial]algebra.Poly // the remainders that have been worked out
}

// newQuotient takes the axioms that the options let it, and returns the other nonzero ones.
func newQuotient(ring algebra.Ring, axioms []proof.Known, o options) (q *quotient, others []proof.Known) {
	q = &quotient{ring: ring, divisors: map[int]proof.Known{}, powers: map[algebra.Monomial]algebra.Poly{}}
	if !o.literal {
		q.chooseDivisors(axioms, o.symmetry != nil)
	}
	for _, a := range axioms {
		ring.Run.Poll()
		switch {
		case len(a.Poly) == 0 || q.isDivisor(a):
		case o.isPlain() && q.isBooleanProduct(a.Poly):
			q.zeros = append(q.zeros, a)
		default:
			others = append(others, a)
		}
	}
	q.zeroLeads = newLeads(ring.Run, q.zeros)
	return q, others
}

// chooseDivisors takes for each variable the lowest axiom in it alone. An orbit step can
// divide only by way of a rewrite, which must be the same across an orbit.
func (q *quotient) chooseDivisors(axioms []proof.Known, forOrbits bool) {
	candidates := map[int][]proof.Known{}
	for _, a := range axioms {
		q.ring.Run.Poll()
		if v, ok := a.Poly.Univariate(); ok {
			candidates[v] = append(candidates[v], a)
		}
	}
	byDegree := func(a, b proof.Known) int { return a.Poly.Degree() - b.Poly.Degree() }
	for v, inV := range candidates {
		q.ring.Run.Poll()
		if !forOrbits || len(inV) == 1 && q.isRewrite(inV[0].Poly) {
			q.divisors[v] = slices.MinFunc(inV, byDegree)
		}
	}
}

func (q *quotient) isDivisor(a proof.Known) bool {
	v, ok := a.Poly.Univariate()
	return ok && q.divisors[v].Fact == a.Fact
}

// isRewrite reports whether a polynomial in one variable is x^a - x^b.
func (q *quotient) isRewrite(p algebra.Poly) bool {
	return len(p) == 2 && p[0].Coefficient == algebra.One && p[1].Coefficient == q.ring.Int(-1)
}

// isBoolean reports whether the divisor of a variable is x² - x.
func (q *quotient) isBoolean(v int) bool {
	p := q.divisor(v)
	return q.isRewrite(p) && p.Degree() == 2 && p[1].Monomial != ""
}

// isBooleanProduct reports whether p is a product of distinct Boolean variables, two or more.
func (q *quotient) isBooleanProduct(p algebra.Poly) bool {
	if len(p) != 1 || p[0].Monomial.Len() < 2 {
		return false
	}
	for v, e := range p[0].Monomial.All() {
		if e > 1 || !q.isBoolean(v) {
			return false
		}
	}
	return true
}

// divisor returns that of a variable, or nil.
func (q *quotient) divisor(v int) algebra.Poly { return q.divisors[v].Poly }

// unbounded is the bound that lets every exponent pass.
func unbounded(int) int { return math.MaxInt32 }

// bound returns the least exponent of a variable that is not standard.
func (q *quotient) bound(v int) int {
	if d, ok := q.divisors[v]; ok {
		return d.Poly.Degree()
	}
	return unbounded(v)
}

// zero returns the number of a zero that divides m.
func (q *quotient) zero(m algebra.Monomial) (int, bool) { return q.zeroLeads.divisor(m, len(q.zeros)) }

// rewrites returns the axioms that a proof from an orbit matrix must reduce by.
func (q *quotient) rewrites() (rewrites []proof.Known) {
	for _, v := range algebra.Sorted(q.divisors) {
		rewrites = append(rewrites, q.divisors[v])
	}
	return rewrites
}

// appendProduct appends the terms of the remainder of δ·f, which it does not collect.
func (q *quotient) appendProduct(terms []algebra.Term, δ algebra.Monomial, f algebra.Poly) []algebra.Term {
	for _, t := range f {
		terms = q.appendTerm(terms, t.Coefficient, δ.Times(t.Monomial))
	}
	return terms
}

// appendTerm appends those of the remainder of c·m.
func (q *quotient) appendTerm(terms []algebra.Term, c algebra.Number, m algebra.Monomial) []algebra.Term {
	q.ring.Run.Poll()
	for v, e := range m.All() {
		if e < q.bound(v) {
			continue
		}
		power := algebra.Power(v, e)
		rest := m.Over(power)
		for _, t := range q.remainderOfPower(power, v) {
			terms = q.appendTerm(terms, q.ring.Times(c, t.Coefficient), rest.Times(t.Monomial))
		}
		return terms
	}
	if _, isZero := q.zero(m); isZero {
		return terms
	}
	return append(terms, algebra.Term{Coefficient: c, Monomial: m})
}

func (q *quotient) remainderOfPower(power algebra.Monomial, v int) algebra.Poly {
	remainder, ok := q.powers[power]
	if !ok {
		_, remainder = q.ring.Divide(algebra.Single(algebra.One, power), q.divisor(v), v)
		q.powers[power] = remainder
	}
	return remainder
}

// remainder returns that of p.
func (q *quotient) remainder(p algebra.Poly) algebra.Poly {
	return q.ring.Collect(q.appendProduct(nil, "", p))
}

// complete returns a sum plus what it is missing, which must have no remainder. That is
// made up of multiples of the divisors and the zeros.
func (q *quotient) complete(sum *proof.Sum, missing algebra.Poly) *proof.Fact {
	variables, quotients, rest := q.ring.DivideAll(missing, q.divisor)
	for i, v := range variables {
		sum.Add(quotients[i], q.divisors[v].Fact)
	}
	multipliers := map[int]algebra.Poly{}
	for _, t := range rest {
		q.ring.Run.Poll()
		i, _ := q.zero(t.Monomial)
		zero := q.zeros[i].Poly[0]
		multipliers[i] = append(multipliers[i], algebra.Term{
			Coefficient: q.ring.Over(t.Coefficient, zero.Coefficient),
			Monomial:    t.Monomial.Over(zero.Monomial),
		})
	}
	for _, i := range algebra.Sorted(multipliers) {
		sum.Add(multipliers[i], q.zeros[i].Fact)
	}
	return sum.Fact()
}
