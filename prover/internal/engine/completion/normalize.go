package completion

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// This file has Noether's normalization: a change of variables that makes a polynomial monic.

// A shear adds a multiple of a power of one variable x to each of some others.
type shear map[int]algebra.Poly

// sheared returns p after the change of variables.
func (a *arithmetic) sheared(p algebra.Poly, s shear) algebra.Poly {
	for _, y := range algebra.Sorted(s) {
		p = a.substitute(p, y, a.ring.Add(algebra.Variable(y), s[y]))
	}
	return p
}

// unsheared undoes the change of variables in a matrix.
func (a *arithmetic) unsheared(m matrix, s shear) matrix {
	opposite := shear{}
	for y, shift := range s {
		opposite[y] = a.ring.Neg(shift)
	}
	undone := make(matrix, len(m))
	for i, row := range m {
		for _, entry := range row {
			undone[i] = append(undone[i], a.sheared(entry, opposite))
		}
	}
	return undone
}

// maxWeight is the highest power of x that a shear may add.
const maxWeight = 1 << 12

// shearFor returns a change of variables after which f, which must hold x, is monic in x.
//
// Adding c·x^w to each other variable makes the leading coefficient in x the value at the c's of the
// heaviest terms of f, where a variable weighs its w. With all w = 1 the change is linear, and some c's
// do unless the field is small. With the powers of a base over the degree, one term alone is heaviest.
func (a *arithmetic) shearFor(f algebra.Poly, x int) shear {
	for base := 1; ; base++ {
		weights := map[int]int{x: 1}
		weight := 1
		for _, y := range f.Variables() {
			if y != x {
				weight *= base
				weights[y] = weight
			}
			if weight > maxWeight {
				run.GiveUp("no change of variables of a degree up to %d makes an entry monic", maxWeight)
			}
		}
		if s, ok := a.shearBy(weights, f, x); ok {
			return s
		}
	}
}

// shearBy chooses each c in turn, as the least that keeps the heaviest terms from vanishing.
func (a *arithmetic) shearBy(weights map[int]int, f algebra.Poly, x int) (shear, bool) {
	s := shear{}
	top := a.substitute(heaviest(f, weights), x, algebra.Unit)
	for _, y := range top.Variables() {
		c, value := a.nonRoot(top, y)
		if len(value) == 0 {
			return nil, false
		}
		top = value
		s[y] = algebra.Single(c, algebra.Power(x, weights[y]))
	}
	return s, true
}

// nonRoot returns a value of y at which p is not 0, and what p is there. That is 0 if there is none.
func (a *arithmetic) nonRoot(p algebra.Poly, y int) (c algebra.Number, value algebra.Poly) {
	for k := 0; k <= p.DegreeIn(y) && len(value) == 0; k++ {
		c = a.ring.Int(int64(k))
		value = a.substitute(p, y, algebra.Constant(c))
	}
	return c, value
}

// heaviest returns the terms of the greatest weight.
func heaviest(p algebra.Poly, weights map[int]int) (top algebra.Poly) {
	greatest := 0
	for _, t := range p {
		weight := 0
		for v, e := range t.Monomial.All() {
			weight += weights[v] * e
		}
		if weight > greatest {
			greatest = weight
			top = nil
		}
		if weight == greatest {
			top = append(top, t)
		}
	}
	return top
}
