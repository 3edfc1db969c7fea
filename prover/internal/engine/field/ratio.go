package field

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file deals with an equation that is homogeneous in two monomials, as x² - 5y² is. It has a curve of solutions
// in the closure. But the ratio of the two is a root of a polynomial in one variable, and may be in the field or not.

// A form is the equation bottom^d·g(top/bottom), where g has the degree d.
type form struct {
	top, bottom algebra.Monomial
	g           univariate.Dense
}

// highestForm is the highest degree of an equation that is taken for one.
const highestForm = 1 << 6

// formOf returns the form that a polynomial is, with a d of 2 or more; or nil.
func formOf(p algebra.Poly) *form {
	if len(p) < 2 || p.Degree() > highestForm {
		return nil
	}
	first, last := p[0].Monomial, p[len(p)-1].Monomial
	d := first.Degree()
	for raised(rootOf(first, d), d) != first || raised(rootOf(last, d), d) != last {
		d--
	}
	f := &form{top: rootOf(first, d), bottom: rootOf(last, d), g: make(univariate.Dense, d+1)}
	for i := d; i >= 0 && len(p) > 0; i-- {
		if p[0].Monomial == raised(f.top, i).Times(raised(f.bottom, d-i)) {
			f.g[i] = p[0].Coefficient
			p = p[1:]
		}
	}
	if d < 2 || len(p) > 0 {
		return nil
	}
	return f
}

// rootOf divides each exponent by d, and rounds down.
func rootOf(m algebra.Monomial, d int) algebra.Monomial {
	return m.Map(func(v, e int) (int, int) { return v, e / d })
}

func raised(m algebra.Monomial, d int) algebra.Monomial {
	return m.Map(func(v, e int) (int, int) { return v, e * d })
}

// ratio names that of the first form that has none yet, and returns the equations about it; or nil.
func (s search) ratio(equations []*equation) []proof.Known {
	for _, e := range equations {
		f := formOf(e.Poly)
		if f == nil || len(e.variables) == 1 || s.hasRatio(e) {
			continue
		}
		change(s.system, &s.forms, append(s.forms, e.Poly))
		return s.nameRatio(e, f)
	}
	return nil
}

func (s *system) hasRatio(e *equation) bool { return slices.ContainsFunc(s.forms, e.Poly.Equal) }

// nameRatio returns b·(b·y - 1) and t·y - r, for the top t and the bottom b. Modulo those, the form gives b·g(r).
func (s search) nameRatio(e *equation, f *form) []proof.Known {
	ring := s.ring
	bottom := algebra.Single(algebra.One, f.bottom)
	y, product := s.definitions.Invert(bottom)
	isInverse := ring.Sub(ring.Mul(bottom, algebra.Variable(y)), algebra.Unit)
	value := algebra.Single(algebra.One, f.top.Times(algebra.Power(y, 1)))
	r, definition := s.definitions.Define(value)
	known := []proof.Known{
		{Poly: ring.Mul(bottom, isInverse), Fact: product},
		{Poly: ring.Sub(value, algebra.Variable(r)), Fact: definition},
	}

	equations := []*equation{e, newEquation(known[0]), newEquation(known[1])}
	basis, _ := s.basisOf(equations, variablesOf(equations), s.basisWork)
	s.spend(basis.Work)
	goal := ring.Mul(bottom, f.g.In(r))
	rest, fact := basis.Divide(goal)
	if len(rest) > 0 {
		return nil
	}
	return append(known, proof.Known{Poly: goal, Fact: fact})
}
