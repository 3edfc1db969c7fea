package points

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// This file solves the relations in floating point. It minimises the squares of how far each falls short, by the method
// of Marquardt, "An algorithm for least-squares estimation of nonlinear parameters" (1963).

// A condition is a relation in floating point, whose largest coefficient is 1.
type condition struct {
	sign         format.Sign
	monomials    []format.Monomial
	coefficients []float64
}

func newCondition(ring algebra.Ring, r ideal.Relation) condition {
	c := condition{sign: r.Sign, monomials: r.Poly.Export().Monomials}
	for _, t := range r.Poly {
		value, _ := ring.Over(t.Coefficient, r.Poly[0].Coefficient).Rat().Float64()
		c.coefficients = append(c.coefficients, value*float64(r.Poly[0].Coefficient.Rat().Sign()))
	}
	if len(r.Poly) > 0 {
		floats.Scale(1/floats.Norm(c.coefficients, math.Inf(1)), c.coefficients)
	}
	return c
}

// shortfall returns by how much the condition fails at a point, if an inequality is to hold by a margin. Where it
// fails, it adds its gradient to one that is 0.
func (c condition) shortfall(x []float64, margin float64, gradient []float64) (value float64) {
	for i, m := range c.monomials {
		value += c.coefficients[i] * product(m, x, -1)
	}
	switch c.sign {
	case format.Nonzero: // which nearly every point meets
		return 0
	case format.Weak, format.Strict:
		if value -= margin; value >= 0 {
			return 0
		}
	}
	for i := 0; i < len(c.monomials) && gradient != nil; i++ {
		for j, power := range c.monomials[i] {
			gradient[power.Variable] += c.coefficients[i] * float64(power.Exponent) * product(c.monomials[i], x, j)
		}
	}
	return value
}

// product returns the value of a monomial, with one factor less in the power at some position.
func product(m format.Monomial, x []float64, less int) float64 {
	value := 1.0
	for j, power := range m {
		exponent := power.Exponent
		if j == less {
			exponent--
		}
		for base := x[power.Variable]; exponent > 0; exponent /= 2 {
			if exponent%2 == 1 {
				value *= base
			}
			base *= base
		}
	}
	return value
}

// mostVariables is the most for which the dense steps are quick.
const mostVariables = 200

// descend returns a point that nearly is a solution, from a random start, or nil. It asks the inequalities
// for less and less of a margin.
func (s *Search) descend() []float64 {
	if s.variables == 0 || s.variables > mostVariables || len(s.relations) == 0 {
		return nil
	}
	var conditions []condition
	for _, r := range s.relations {
		conditions = append(conditions, newCondition(s.ring, r))
	}
	x := make([]float64, s.variables)
	scale := math.Exp(1.5 * s.random.NormFloat64())
	for v := range x {
		x[v] = scale * s.random.NormFloat64()
	}
	const leastMargin, nearly = 1e-14, 1e-4
	var shortfall float64
	for margin := 0.1; margin > leastMargin; margin /= 30 {
		if x, shortfall = s.minimize(conditions, x, margin); shortfall < margin/2 {
			return x
		}
	}
	if shortfall < nearly { // as on a boundary, which a simple fraction may hit
		return x
	}
	return nil
}

// minimize returns a better point, and the norm of its shortfalls.
func (s *Search) minimize(conditions []condition, x []float64, margin float64) (_ []float64, norm float64) {
	const steps = 40
	shortfalls := mat.NewVecDense(len(conditions), nil)
	gradients := mat.NewDense(len(conditions), len(x), nil)
	damping := 1e-2
	for range steps {
		s.ring.Run.Poll()
		gradients.Zero()
		for i, c := range conditions {
			shortfalls.SetVec(i, c.shortfall(x, margin, gradients.RawRowView(i)))
		}
		norm = shortfalls.Norm(2)
		next := dampedStep(x, gradients, shortfalls, damping)
		if norm < margin/100 || next == nil {
			break
		}
		var after float64
		for _, c := range conditions {
			after = math.Hypot(after, c.shortfall(next, margin, nil))
		}
		if after < norm {
			x, norm = next, after
			damping /= 8
		} else {
			damping *= 8
		}
	}
	return x, norm
}

// dampedStep returns x - (JᵀJ + damping·I)⁻¹·Jᵀ·r, or nil if that is not finite.
func dampedStep(x []float64, j *mat.Dense, r *mat.VecDense, damping float64) []float64 {
	var normal mat.SymDense
	normal.SymOuterK(1, j.T())
	damping = max(damping, 1e-14*normal.Trace())
	for v := range x {
		normal.SetSym(v, v, normal.At(v, v)+damping)
	}
	var slope, step mat.VecDense
	slope.MulVec(j.T(), r)
	var cholesky mat.Cholesky
	if !cholesky.Factorize(&normal) || cholesky.SolveVecTo(&step, &slope) != nil {
		return nil
	}
	next := slices.Clone(x)
	floats.Sub(next, step.RawVector().Data)
	if size := floats.Norm(next, 1); math.IsNaN(size) || math.IsInf(size, 0) {
		return nil
	}
	return next
}
