package rur

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
)

// An Element belongs to a reduced Gröbner basis over Q, in any order.
type Element struct {
	Poly algebra.Poly
	Lead algebra.Monomial // whose coefficient is 1
}

// A staircase lists the standard monomials of a basis, and works out the normal forms of their neighbours.
type staircase struct {
	meter     *meter.Meter
	basis     []Element
	variables []algebra.Monomial
	steps     []step                   // by position; the first is 1
	positions map[algebra.Monomial]int // of the standard monomials
	forms     map[algebra.Monomial]vector
}

// A step is a standard monomial: unless it is 1, an earlier one times a variable.
type step struct {
	monomial         algebra.Monomial
	parent, variable int // positions in their lists
}

// monomialCost is the work of comparing or multiplying two monomials.
const monomialCost = 30

// newStaircase lists the standard monomials, breadth first. It knows their forms, and those of the leads.
func newStaircase(m *meter.Meter, basis []Element, variables []int) *staircase {
	s := &staircase{
		meter:     m,
		basis:     basis,
		positions: map[algebra.Monomial]int{},
		forms:     map[algebra.Monomial]vector{},
	}
	for _, v := range variables {
		s.variables = append(s.variables, algebra.Power(v, 1))
	}
	s.include(step{})
	for i := 0; i < len(s.steps); i++ {
		for v, x := range s.variables {
			s.include(step{monomial: x.Times(s.steps[i].monomial), parent: i, variable: v})
		}
	}
	for _, g := range basis {
		s.forms[g.Lead] = s.negatedTail(g)
	}
	return s
}

// include lists a monomial, if it is standard and new.
func (s *staircase) include(next step) {
	s.meter.Charge(monomialCost * int64(len(s.basis)))
	divides := func(g Element) bool { return g.Lead.Divides(next.monomial) }
	if s.isStandard(next.monomial) || slices.ContainsFunc(s.basis, divides) {
		return
	}
	s.positions[next.monomial] = len(s.steps)
	s.forms[next.monomial] = unit(len(s.steps))
	s.steps = append(s.steps, next)
}

func (s *staircase) isStandard(m algebra.Monomial) bool {
	_, ok := s.positions[m]
	return ok
}

// negatedTail returns the normal form of an element's lead.
func (s *staircase) negatedTail(g Element) vector {
	var coefficients []algebra.Number
	for _, t := range g.Poly {
		coefficients = append(coefficients, t.Coefficient)
	}
	numerators, denominator := s.meter.Clear(coefficients)
	var entries []entry
	for i, t := range g.Poly {
		if t.Monomial != g.Lead {
			entries = append(entries, entry{position: s.positions[t.Monomial], value: new(big.Int).Neg(numerators[i])})
		}
	}
	slices.SortFunc(entries, byPosition)
	return vector{entries: entries, denominator: denominator}
}

// multiplication returns the matrix whose columns are the forms of x times each standard monomial.
func (s *staircase) multiplication(in space, x algebra.Monomial) matrix {
	var columns []vector
	for _, step := range s.steps {
		columns = append(columns, s.form(in, x.Times(step.monomial)))
	}
	return in.fromColumns(columns)
}

// form returns the normal form of a variable times a standard monomial. Unless that is standard or
// a lead, it is x·u for a u of the same kind that is not standard, and x times the form of u
// has only lesser monomials of that kind.
func (s *staircase) form(in space, m algebra.Monomial) vector {
	if form, ok := s.forms[m]; ok {
		return form
	}
	x := s.variables[slices.IndexFunc(s.variables, func(x algebra.Monomial) bool {
		return x.Divides(m) && !s.isStandard(m.Over(x))
	})]
	lower := s.form(in, m.Over(x))
	weights := vector{denominator: lower.denominator}
	var parts []vector
	for i, e := range lower.entries {
		s.meter.Charge(monomialCost * int64(len(s.variables)))
		weights.entries = append(weights.entries, entry{position: i, value: e.value})
		parts = append(parts, s.form(in, x.Times(s.steps[e.position].monomial)))
	}
	s.forms[m] = in.combine(weights, parts)
	return s.forms[m]
}
