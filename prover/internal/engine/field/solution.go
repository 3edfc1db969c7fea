package field

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// A solution has a value for each variable. Those that it lacks are 0.
type solution map[int]algebra.Number

// A solved is an equation that gives a variable its value, once those of the later ones are known. Either it is
// linear in that, with a constant coefficient, or it holds at 0.
type solved struct {
	variable int
	equation algebra.Poly
}

// setAside takes out each equation that has a variable of its own by which it can always be met. No equation
// with such a variable may be added afterwards.
func (s *system) setAside() {
	for len(s.lonely) > 0 {
		v := s.lonely[len(s.lonely)-1]
		s.lonely = s.lonely[:len(s.lonely)-1]
		if s.variable(v).count != 1 {
			continue
		}
		i := s.equationsOf(v)[0]
		p := s.equations[i].Poly
		s.spend(len(p))
		_, isLinear := coefficientOf(p, v)
		divides := !slices.ContainsFunc(p, func(t algebra.Term) bool { return t.Monomial.Exponent(v) == 0 })
		if isLinear || divides {
			change(s, &s.solved, append(s.solved, solved{v, p}))
			s.replace(i, nil)
		}
	}
}

// extend adds the variables that have been solved for to a solution of the equations that are left.
func (s *system) extend(values solution) solution {
	ring := s.ring
	for _, x := range slices.Backward(s.solved) {
		delete(values, x.variable)
		if c, isLinear := coefficientOf(x.equation, x.variable); isLinear {
			values[x.variable] = ring.Negative(ring.Over(s.evaluate(x.equation, values), c))
		}
	}
	return values
}

func (s *solver) evaluate(p algebra.Poly, values solution) (sum algebra.Number) {
	s.spend(len(p))
	for _, t := range p {
		product := t.Coefficient
		for v, e := range t.Monomial.All() {
			product = s.ring.Times(product, s.ring.Raise(values[v], e))
		}
		sum = s.ring.Plus(sum, product)
	}
	return sum
}

// point returns the values of so many variables, each found under another number.
func (values solution) point(count int, number func(v int) int) []algebra.Number {
	point := make([]algebra.Number, count)
	for v := range point {
		point[v] = values[number(v)]
	}
	return point
}
