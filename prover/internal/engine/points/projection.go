package points

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
)

// A projection changes some coordinates of a point, so that it meets the equations exactly.
type projection struct {
	*Search
	point     []algebra.Number
	equations []algebra.Poly // those that are left, in the variables that are left
	solved    []substitution
	byChords  bool
}

// A substitution gives a variable as a polynomial in those that are solved after it.
type substitution struct {
	variable int
	value    algebra.Poly
}

// A projection gives up on equations that have grown past these.
const (
	highestDegree = 64
	mostTerms     = 1 << 12
)

// run keeps the coordinates in an order for as long as it can, and reports whether it meets all equations.
func (p *projection) run(order []int) bool {
	isHard := func(e algebra.Poly) bool { return e.IsUnit() || e.Degree() > highestDegree || len(e) > mostTerms }
	isLinear := func(e algebra.Poly) bool { return e.Degree() == 1 }
	isUnivariate := func(e algebra.Poly) bool { return len(e.Variables()) == 1 }
	for {
		p.equations = slices.DeleteFunc(p.equations, func(e algebra.Poly) bool { return len(e) == 0 })
		if len(p.equations) == 0 {
			break
		}
		if slices.ContainsFunc(p.equations, isHard) {
			return false
		}
		if i := slices.IndexFunc(p.equations, isLinear); i >= 0 {
			p.solveLinear(p.equations[i])
		} else if i := slices.IndexFunc(p.equations, isUnivariate); i >= 0 {
			if !p.solveUnivariate(p.equations[i]) {
				return false
			}
		} else if !p.drawChord() {
			order = slices.DeleteFunc(order, func(v int) bool { return p.occurrences(v) == 0 })
			p.keep(order[0])
		}
	}
	for _, s := range slices.Backward(p.solved) {
		p.point[s.variable] = p.ring.Evaluate(s.value, p.point)
	}
	return true
}

// occurrences returns how many of the equations have a variable.
func (p *projection) occurrences(v int) (count int) {
	for _, e := range p.equations {
		count += min(e.DegreeIn(v), 1)
	}
	return count
}

func (p *projection) substitute(v int, value algebra.Poly) {
	p.solved = append(p.solved, substitution{v, value})
	divisor := p.ring.Sub(algebra.Variable(v), value)
	for i, e := range p.equations {
		if e.DegreeIn(v) > 0 {
			_, p.equations[i] = p.ring.Divide(e, divisor, v)
		}
	}
}

// keep leaves a coordinate as it is.
func (p *projection) keep(v int) { p.substitute(v, algebra.Constant(p.point[v])) }

func (p *projection) solveLinear(e algebra.Poly) {
	v, _ := e[0].Monomial.At(0)
	p.substitute(v, p.ring.Neg(p.ring.Monic(e)[1:]))
}

// solveUnivariate takes the root in the field that is nearest to the coordinate, if there is one.
func (p *projection) solveUnivariate(e algebra.Poly) bool {
	v, _ := e.Univariate()
	roots := univariate.Field{Ring: p.ring}.Roots(univariate.From(e))
	if len(roots) == 0 {
		return false
	}
	distance := func(root algebra.Number) *big.Rat { return new(big.Rat).Abs(p.ring.Minus(root, p.point[v]).Rat()) }
	p.point[v] = slices.MinFunc(roots, func(a, b algebra.Number) int { return distance(a).Cmp(distance(b)) })
	p.keep(v)
	return true
}

// drawChord solves a quadric that shares no variable with other equations, and on which a rational point is known.
// The line from that to the point in hand meets it once more, at another rational one. It reports whether there was
// such a quadric.
func (p *projection) drawChord() bool {
	if !p.byChords || p.zero == nil {
		return false
	}
	ring := p.ring
	for _, e := range p.equations {
		variables := e.Variables()
		isShared := slices.ContainsFunc(variables, func(v int) bool { return p.occurrences(v) > 1 })
		if e.Degree() != 2 || isShared || !ring.Evaluate(e, p.zero).IsZero() {
			continue
		}
		along := func(s algebra.Number) []algebra.Number {
			point := slices.Clone(p.point)
			for _, v := range variables {
				point[v] = ring.Plus(p.zero[v], ring.Times(s, ring.Minus(p.point[v], p.zero[v])))
			}
			return point
		}
		// Along the line the quadric is a·s² + b·s, and these are a + b and a - b.
		ahead := ring.Evaluate(e, p.point)
		behind := ring.Evaluate(e, along(ring.Int(-1)))
		if twiceA := ring.Plus(ahead, behind); !twiceA.IsZero() {
			copy(p.point, along(ring.Over(ring.Minus(behind, ahead), twiceA)))
			for _, v := range variables {
				p.keep(v)
			}
			return true
		}
	}
	return false
}
