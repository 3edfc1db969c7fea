package field

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
)

// This file chooses the product whose factors are the next cases.

// factorsOf returns some x - r that divides an equation, and what is left; or nil.
func (s *solver) factorsOf(e *equation) []algebra.Poly {
	for i := 0; !e.isTried && e.factors == nil && i < len(e.variables) && e.Poly.Degree() > 1; i++ {
		v := e.variables[i]
		if content := s.content(e.Poly, v); content.Degree() > 0 && len(s.rootsOf(content)) > 0 {
			factor := s.minus(v, s.rootsOf(content)[0])
			rest, _ := s.ring.Divide(e.Poly, factor, v)
			e.factors = []algebra.Poly{factor, rest}
		}
	}
	e.isTried = true
	return e.factors
}

// content returns the greatest divisor of p that has only one variable.
func (s *solver) content(p algebra.Poly, v int) algebra.Poly {
	s.spend(2 * len(p))
	coefficients := map[algebra.Monomial][]algebra.Term{} // by the rest of the monomial
	for _, t := range p {
		power := algebra.Power(v, t.Monomial.Exponent(v))
		rest := t.Monomial.Over(power)
		coefficients[rest] = append(coefficients[rest], algebra.Term{Coefficient: t.Coefficient, Monomial: power})
	}
	var parts []algebra.Poly
	for _, rest := range algebra.Sorted(coefficients) {
		part := s.ring.Collect(coefficients[rest])
		if part.IsUnit() || part.Degree() > univariate.MaxDegree {
			return algebra.Unit
		}
		parts = append(parts, part)
	}
	var common univariate.Dense
	for _, part := range parts {
		s.spend(16)
		if common = s.field.GCD(common, univariate.From(part)); len(common) == 1 {
			break
		}
	}
	return common.In(v)
}

// choose returns the number of an equation with factors, or -1. Those in one variable come first, as each of their
// cases gives it a value.
func (s *system) choose() int {
	s.spend(len(s.equations))
	isChoice := map[int]int{} // by variable: its equation
	other := -1
	for i, e := range s.equations {
		switch {
		case e == nil:
		case len(e.variables) == 1:
			isChoice[e.variables[0]] = i
		case (other < 0 || len(e.Poly) < len(s.equations[other].Poly)) && s.factorsOf(e) != nil:
			other = i
		}
	}
	if len(isChoice) == 0 {
		return other
	}
	return isChoice[s.mostUrgent(isChoice)]
}

// mostUrgent returns one of some variables. It takes it from the equation that has the fewest of them. In a sum of
// bits it takes the heaviest, after which the others soon cannot reach 0; and elsewhere the one that occurs most.
func (s *system) mostUrgent(among map[int]int) int {
	isOther := func(v int) bool {
		_, ok := among[v]
		return !ok
	}
	var shortest *equation
	for _, e := range s.equations {
		if e == nil || len(e.variables) == 1 {
			continue
		}
		isCandidate := shortest == nil || len(e.variables) < len(shortest.variables)
		if isCandidate && slices.ContainsFunc(e.variables, func(v int) bool { return !isOther(v) }) {
			shortest = e
		}
	}
	if shortest == nil {
		return algebra.Sorted(among)[0]
	}
	variables := shortest.variables
	if shortest.Poly.Degree() == 1 {
		terms := slices.DeleteFunc(slices.Clone(shortest.Poly), func(t algebra.Term) bool {
			return t.Monomial == "" || isOther(variableOf(t))
		})
		variables = algebra.Poly(s.heaviest(terms)).Variables()
	}
	variables = slices.DeleteFunc(slices.Clone(variables), isOther)
	return s.commonest(variables)
}

// commonest returns the one of some variables that is in the most equations.
func (s *system) commonest(variables []int) int {
	return slices.MaxFunc(variables, func(u, v int) int { return s.variable(u).count - s.variable(v).count })
}

// variableOf returns that of a linear term.
func variableOf(t algebra.Term) int {
	v, _ := t.Monomial.At(0)
	return v
}
