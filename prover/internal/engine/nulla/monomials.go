package nulla

import (
	"slices"
	"strings"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// compare orders monomials by grlex.
func compare(m, n algebra.Monomial) int { return strings.Compare(string(m), string(n)) }

// sort puts monomials in ascending order.
func (s *system) sort(monomials []algebra.Monomial) { algebra.Sort(s.ring.Run, monomials, compare) }

// grown returns the monomials of one degree more than those given that no zero
// divides and whose exponents stay below the bound. Both lists ascend.
func (s *system) grown(layer []algebra.Monomial, bound func(v int) int) (next []algebra.Monomial) {
	for _, m := range layer {
		for _, v := range s.upToFirst(m) {
			s.ring.Run.Poll()
			if m.Exponent(v)+1 >= bound(v) {
				continue
			}
			larger := m.Times(algebra.Power(v, 1))
			if _, isZero := s.quotient.zero(larger); !isZero {
				next = algebra.Append(s.ring.Run, next, larger)
			}
		}
	}
	s.sort(next)
	return next
}

// upToFirst returns the variables up to the first of m. Multiplying by just those makes
// each larger monomial once.
func (s *system) upToFirst(m algebra.Monomial) []int {
	if m == "" {
		return s.variables
	}
	first, _ := m.At(0)
	at, _ := slices.BinarySearch(s.variables, first)
	return s.variables[:at+1]
}

// layer returns the standard monomials of a degree that have no fixed variable, ascending.
func (s *system) layer(degree int) []algebra.Monomial {
	for len(s.layers) <= degree {
		s.layers = append(s.layers, s.grown(s.layers[len(s.layers)-1], s.bound))
	}
	return s.layers[degree]
}

// place returns that of a monomial in its layer.
func (s *system) place(m algebra.Monomial) int {
	place, _ := slices.BinarySearch(s.layer(m.Degree()), m)
	return place
}

// standard returns all the standard monomials of a weight, ascending.
func (s *system) standard(weight int) []algebra.Monomial {
	if len(s.options.fixed) == 0 {
		return s.layer(weight)
	}
	all := slices.Clone(s.layer(weight))
	for _, v := range s.options.fixed {
		without := all
		for _, m := range without {
			for e := 1; e < s.quotient.bound(v); e++ {
				s.ring.Run.Poll()
				all = algebra.Append(s.ring.Run, all, m.Times(algebra.Power(v, e)))
			}
		}
	}
	s.sort(all)
	return all
}
