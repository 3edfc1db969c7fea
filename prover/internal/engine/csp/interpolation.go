package csp

import (
	"sync"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// An interpolation gives a monomial m in the variables of a chain by its values. The chain has a
// solution for each live choice x = a of one variable, at which m is m(a).
type interpolation struct {
	monomial algebra.Monomial
	values   []linear.Entry     // with a row for each solution
	fact     func() *proof.Fact // m - Σ m(a)·δ(x,a), or nil if that is 0; derived only if it is used
}

// interpolateOne returns the interpolation of 1.
func (d *discriminator) interpolateOne(solutions []choice) interpolation {
	one := interpolation{fact: sync.OnceValue(func() *proof.Fact { return d.allExcluded(solutions[0].variable) })}
	for row := range solutions {
		one.values = append(one.values, linear.Entry{Row: int32(row), Value: algebra.One})
	}
	return one
}

// interpolateProduct returns that of y·m. Its fact is y times that of m, plus Σ m(a)·δ(x,a)·(y - y(a)).
func (d *discriminator) interpolateProduct(solutions []choice, y int, m interpolation) interpolation {
	product := interpolation{monomial: m.monomial.Times(algebra.Power(y, 1))}
	for _, e := range m.values {
		d.ring.Run.Poll()
		forced := d.from(solutions[e.Row]).reached[y].force.to
		value := d.ring.Times(e.Value, d.problem.values[forced.value])
		if !value.IsZero() {
			product.values = append(product.values, linear.Entry{Row: e.Row, Value: value})
		}
	}
	product.fact = sync.OnceValue(func() *proof.Fact {
		sum := proof.Times(algebra.Variable(y), m.fact())
		for _, e := range m.values {
			s := d.from(solutions[e.Row])
			sum.Add(algebra.Constant(e.Value), s.fact(s.reached[y]))
		}
		return sum.Fact()
	})
	return product
}
