package field

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// rootsOf returns the distinct roots in the field of a polynomial in one variable.
func (s *solver) rootsOf(p algebra.Poly) []algebra.Number {
	if p.Degree() > univariate.MaxDegree {
		run.GiveUp("over the limit on the degree of an equation in one variable (%d)", univariate.MaxDegree)
	}
	dense := univariate.From(s.ring.Monic(p))
	key := dense.In(0).Key()
	roots, ok := s.roots[key]
	if !ok {
		s.spend(2 * len(dense) * len(dense) * s.ring.Scalars().Prime().BitLen())
		roots = s.field.Roots(dense)
		s.roots[key] = roots
	}
	return roots
}

// linearPart returns the product of the distinct linear factors of an equation in one variable, which is 1 if it has
// no root. That is its greatest common divisor with x^p - x, and each remainder of Euclid's algorithm is a fact.
func (s *solver) linearPart(k proof.Known, v int) proof.Known {
	k = s.monic(k)
	s.spend(k.Poly.Degree() * k.Poly.Degree() * s.ring.Scalars().Prime().BitLen())
	next := proof.Known{Poly: s.field.Fermat(univariate.From(k.Poly)).In(v), Fact: proof.Fermat(v, k.Fact)}
	for len(next.Poly) > 0 && !next.Poly.IsUnit() {
		quotient, rest := s.ring.Divide(k.Poly, next.Poly, v)
		fact := proof.Times(algebra.Unit, k.Fact).Add(s.ring.Neg(quotient), next.Fact).Fact()
		k, next = next, proof.Known{Poly: rest, Fact: fact}
	}
	if next.Poly.IsUnit() {
		return next
	}
	return k
}
