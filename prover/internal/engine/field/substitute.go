package field

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// scaled returns c·k.
func (s *solver) scaled(c algebra.Number, k proof.Known) proof.Known {
	return proof.Known{Poly: s.ring.Scale(c, k.Poly), Fact: proof.Times(algebra.Constant(c), k.Fact).Fact()}
}

func (s *solver) monic(k proof.Known) proof.Known {
	return s.scaled(s.ring.Reciprocal(k.Poly[0].Coefficient), k)
}

// minus returns x - c.
func (s *solver) minus(v int, c algebra.Number) algebra.Poly {
	return s.ring.Sub(algebra.Variable(v), algebra.Constant(c))
}

// solvedFor returns x minus its value, if x has a term of its own in an equation, and is in no other.
func (s *solver) solvedFor(k proof.Known, v int) (_ proof.Known, ok bool) {
	c, ok := coefficientOf(k.Poly, v)
	if !ok {
		return proof.Known{}, false
	}
	return s.scaled(s.ring.Reciprocal(c), k), true
}

// coefficientOf returns that of a variable, if it is only in one term, and alone there.
func coefficientOf(p algebra.Poly, v int) (c algebra.Number, ok bool) {
	for _, t := range p {
		if t.Monomial.Exponent(v) > 0 {
			if t.Monomial.Degree() > 1 {
				return c, false
			}
			c = t.Coefficient
		}
	}
	return c, !c.IsZero()
}

// assign replaces a variable from now on, given x minus its value.
func (s *system) assign(v int, value proof.Known) {
	x := s.variable(v)
	change(s, &x.value, &value)
	change(s, &s.solved, append(s.solved, solved{v, value.Poly}))
	s.wake(v)
	if x.square != nil && !x.isStated && len(value.Poly.Variables()) > 1 { // what replaces a bit is one
		s.add(s.squareOf(v))
	}
}

// substituted returns p with a variable's value in its place, given x minus that.
func (s *solver) substituted(p algebra.Poly, v int, difference algebra.Poly) algebra.Poly {
	s.spend(4 + len(p)*len(difference)/2)
	if len(difference) > 2 {
		_, rest := s.ring.Divide(p, difference, v)
		return rest
	}
	var value algebra.Term
	for _, t := range difference {
		if t.Monomial.Exponent(v) == 0 {
			value = algebra.Term{Coefficient: s.ring.Negative(t.Coefficient), Monomial: t.Monomial}
		}
	}
	rest, _ := s.ring.Substitute(p, v, value)
	return rest
}

// at returns p with a number in the place of a variable.
func (s *solver) at(p algebra.Poly, v int, c algebra.Number) algebra.Poly {
	s.spend(2 + len(p))
	rest, _ := s.ring.Substitute(p, v, algebra.Term{Coefficient: c})
	return rest
}

// reduced returns an equation without the variables that have values. That is the very one, if it has none.
func (s *system) reduced(e *equation) *equation {
	p := e.Poly
	var replaced []int
	var values []proof.Known
	for waiting := e.variables; len(waiting) > 0; waiting = waiting[1:] {
		v := waiting[0]
		value := s.variable(v).value
		if value == nil || p.DegreeIn(v) == 0 {
			continue
		}
		p = s.substituted(p, v, value.Poly)
		replaced = append(replaced, v)
		values = append(values, *value)
		waiting = append(waiting[:len(waiting):len(waiting)], value.Poly.Variables()...)
	}
	if replaced == nil {
		return e
	}
	ring := s.ring
	rest := e.Poly
	fact := proof.Later(append([]*proof.Fact{e.Fact}, proof.Facts(values)...), func() []algebra.Poly {
		multipliers := []algebra.Poly{algebra.Unit}
		rest := rest
		for i, v := range replaced {
			var quotient algebra.Poly
			quotient, rest = ring.Divide(rest, values[i].Poly, v)
			multipliers = append(multipliers, ring.Neg(quotient))
		}
		return multipliers
	})
	return newEquation(proof.Known{Poly: p, Fact: fact})
}

// current returns a polynomial without the variables that have values.
func (s *system) current(p algebra.Poly) algebra.Poly {
	return s.reduced(newEquation(proof.Known{Poly: p, Fact: proof.Zero()})).Poly
}
