package coloring

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A Quotient is that of t^k - 1 by (t - c_1)⋯(t - c_j), for some variables. If those are distinct colours, its
// roots are the colours left. Its coefficients are complete symmetric polynomials; those that grow long
// become defined variables, so proofs stay polynomial in k.
type Quotient struct {
	// Gaps[d] is the fact H'_d + c_j·H_(d-1) - H_d, where H' is of the quotient before the last division,
	// or nil if that is 0 outright.
	Gaps      []*proof.Fact
	Remainder algebra.Poly // of the last division

	instance     *Instance
	coefficients []algebra.Poly // H_0, …, H_(k-j), from the highest power down
}

// longCoefficient is the most terms that a coefficient of a quotient keeps. With
// few colours that needs no definitions at all.
const longCoefficient = 4

// AllColors returns the quotient t^k - 1.
func (c *Instance) AllColors() *Quotient {
	coefficients := make([]algebra.Poly, c.K+1)
	coefficients[0] = algebra.Unit
	coefficients[c.K] = c.Ring.Neg(algebra.Unit)
	return &Quotient{instance: c, coefficients: coefficients}
}

// Without divides by t - x_v, by Horner's rule.
func (q *Quotient) Without(v int) *Quotient {
	ring := q.instance.Ring
	degree := len(q.coefficients) - 1
	next := &Quotient{instance: q.instance, Gaps: make([]*proof.Fact, degree)}
	h := algebra.Unit
	for d := range degree {
		if len(h) > longCoefficient {
			name, gap := q.instance.Definitions.Define(h)
			h = algebra.Variable(name)
			next.Gaps[d] = gap
		}
		next.coefficients = append(next.coefficients, h)
		h = ring.Add(q.coefficients[d+1], ring.Mul(algebra.Variable(v), h))
	}
	next.Remainder = h
	return next
}

// At returns the quotient with x_v for t.
func (q *Quotient) At(v int) algebra.Poly {
	ring := q.instance.Ring
	parts := make([]algebra.Poly, len(q.coefficients))
	for d, h := range q.coefficients {
		parts[d] = ring.Mul(h, Power(v, len(parts)-1-d))
	}
	return ring.Sum(parts)
}

// Division returns the fact q'(x_v) - (x_v - c_j)·q(x_v) - Remainder, where q' is the quotient before the
// last division, or nil if that is 0 outright.
func (q *Quotient) Division(v int) *proof.Fact {
	if !slices.ContainsFunc(q.Gaps, func(gap *proof.Fact) bool { return gap != nil }) {
		return nil
	}
	sum := new(proof.Sum)
	for d, gap := range q.Gaps {
		sum.Add(Power(v, len(q.Gaps)-d), gap)
	}
	return sum.Fact()
}

// Power returns x_v^e.
func Power(v, e int) algebra.Poly { return algebra.Single(algebra.One, algebra.Power(v, e)) }
