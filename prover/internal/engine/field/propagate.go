package field

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// propagate looks at each equation that has changed, until none has or the system is refuted. It reports which.
func (s *system) propagate() (isRefuted bool) {
	for len(s.queue) > 0 && s.one == nil {
		i := s.queue[0]
		s.queue = s.queue[1:]
		delete(s.waiting, i)
		s.visit(i)
	}
	return s.one != nil
}

// visit brings an equation up to date, unless it has gone, and examines it.
func (s *system) visit(i int) {
	if s.equations[i] == nil {
		return
	}
	if e := s.reduced(s.equations[i]); e != s.equations[i] {
		s.replace(i, e)
	}
	s.examine(i)
}

// examine draws what follows from one equation. Only a constant or another variable ever replaces a variable, so
// that no equation grows, and two copies of one keep their likeness.
func (s *system) examine(i int) {
	e := s.equations[i]
	s.spend(4 + len(e.Poly))
	switch {
	case len(e.Poly) == 0:
		s.replace(i, nil)
	case e.Poly.IsUnit():
		change(s, &s.one, s.monic(e.Known).Fact)
	case s.isAssignment(e):
		s.replace(i, nil)
		v := e.variables[len(e.variables)-1]
		value, _ := s.solvedFor(e.Known, v)
		s.assign(v, value)
	case s.forceBit(e):
	case len(e.variables) == 1:
		s.examineUnivariate(i)
	case s.isOutOfReach(e):
		change(s, &s.one, s.refuteSum(e.Known))
	case s.observe != nil:
		s.observe(i)
	}
}

// isAssignment reports whether an equation says x = c or x = y.
func (s *solver) isAssignment(e *equation) bool {
	p := e.Poly
	isDifference := len(p) == 2 && s.ring.Plus(p[0].Coefficient, p[1].Coefficient).IsZero()
	return p.Degree() == 1 && (len(e.variables) == 1 || isDifference)
}

// examineUnivariate leaves an equation that is a product of distinct linear factors.
func (s *system) examineUnivariate(i int) {
	e := s.equations[i]
	v := e.variables[0]
	x := s.variable(v)
	if s.ring.Monic(e.Poly).Equal(s.square(v)) {
		s.stateBit(i, x)
		return
	}
	if len(s.rootsOf(e.Poly)) < e.Poly.Degree() {
		s.replace(i, newEquation(s.linearPart(e.Known, v)))
		s.enqueue(i)
	}
}

// stateBit notes that an equation is a multiple of x² - x.
func (s *system) stateBit(i int, x *variable) {
	e := s.equations[i]
	if x.square == nil {
		s.learnBit(e.variables[0], s.monic(e.Known).Fact)
	}
	if !x.isStated {
		change(s, &x.isStated, true)
		return
	}
	for _, j := range s.equationsOf(e.variables[0]) {
		if j != i && len(s.equations[j].Poly) == 2 && s.ring.Monic(s.equations[j].Poly).Equal(s.ring.Monic(e.Poly)) {
			s.replace(i, nil)
			return
		}
	}
}

// longestForcing is the most terms of an equation in which each bit is tried.
const longestForcing = 8

// forceBit looks for a bit with a value at which an equation is a constant c other than 0, and gives it the other.
// If f = (x - a)·g + c, and b is the other value, then c·(x - b) = (x - b)·f - g·(x² - x).
func (s *system) forceBit(e *equation) bool {
	if len(e.Poly) > longestForcing {
		return false
	}
	ring := s.ring
	for _, v := range e.variables {
		for a := int64(0); a <= 1 && s.isBit(v); a++ {
			c := s.at(e.Poly, v, ring.Int(a))
			if !c.IsUnit() {
				continue
			}
			g, _ := ring.Divide(e.Poly, s.minus(v, ring.Int(a)), v)
			other := s.minus(v, ring.Int(1-a))
			scale := ring.Reciprocal(c[0].Coefficient)
			fact := proof.Times(ring.Scale(scale, other), e.Fact).
				Add(ring.Scale(ring.Negative(scale), g), s.variable(v).square).Fact()
			s.assign(v, proof.Known{Poly: other, Fact: fact})
			return true
		}
	}
	return false
}

// square returns x² - x.
func (s *solver) square(v int) algebra.Poly {
	return algebra.Poly{
		{Coefficient: algebra.One, Monomial: algebra.Power(v, 2)},
		{Coefficient: s.ring.Int(-1), Monomial: algebra.Power(v, 1)},
	}
}
