package buchberger

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/fglm"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file finds members of the ideal of a complete basis, by linear algebra on remainders.

// An echelon has polynomials whose remainders are monic, with distinct leading monomials.
type echelon struct {
	basis *Basis
	rows  map[algebra.Monomial]row
}

type row struct{ poly, remainder algebra.Poly }

// add returns a member of the ideal that is a monomial plus a combination of the earlier ones, or else nil.
func (e echelon) add(m algebra.Monomial) algebra.Poly {
	ring := e.basis.order.ring
	r := row{poly: algebra.Single(algebra.One, m)}
	r.remainder, _ = e.basis.Divide(r.poly)
	for len(r.remainder) > 0 {
		lead := r.remainder[0]
		pivot, ok := e.rows[lead.Monomial]
		if !ok {
			scale := ring.Reciprocal(lead.Coefficient)
			e.rows[lead.Monomial] = row{ring.Scale(scale, r.poly), ring.Scale(scale, r.remainder)}
			return nil
		}
		e.basis.Work += len(pivot.poly) + len(pivot.remainder)
		factor := ring.Negative(lead.Coefficient)
		r.poly = ring.Add(r.poly, ring.Scale(factor, pivot.poly))
		r.remainder = ring.Add(r.remainder, ring.Scale(factor, pivot.remainder))
	}
	return r.poly
}

// Member returns a member of the ideal with its fact.
func (b *Basis) Member(p algebra.Poly) proof.Known {
	_, fact := b.Divide(p)
	return proof.Known{Poly: p, Fact: fact}
}

// Minimal returns the monic P of least degree such that P(m) is in the ideal, or nil if that takes too much work.
func (b *Basis) Minimal(m algebra.Monomial, work int) univariate.Dense {
	e := echelon{b, map[algebra.Monomial]row{}}
	for power := algebra.Monomial(""); b.Work < work; power = power.Times(m) {
		if member := e.add(power); member != nil {
			inOne := func(n algebra.Monomial) algebra.Monomial { return algebra.Power(0, n.Degree()/m.Degree()) }
			return univariate.From(b.order.ring.Map(member, inOne))
		}
	}
	return nil
}

// Lex returns the reduced lex basis for some order of the variables, greatest first. The quotient must have a finite
// dimension.
func (b *Basis) Lex(variables []int) (elements []proof.Known) {
	e := echelon{b, map[algebra.Monomial]row{}}
	isIndependent := func(c fglm.Candidate) bool {
		member := e.add(c.Monomial.Renamed(variables))
		if member != nil {
			elements = append(elements, b.Member(member))
		}
		return member == nil
	}
	fglm.Walk(b.order.ring.Run, format.Lex, algebra.Range(len(variables)), isIndependent)
	return elements
}
