package csp

import (
	"slices"
	"sync"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file derives the few short polynomials that say all that a relation says, its laws:
//
//	Π (x - a)         x has one of some values
//	y - P(x)          a permutation, which P interpolates
//	(x - a)(y - b)    a two-fan
//
// The axiom of a table has a term for each tuple that it could have. So it is cited once for
// each law, and all further steps use the laws.

// A law is derived only if it is used.
type law func() proof.Known

// newLaw takes a way to make a polynomial that is 0 at the tuples of a relation.
func (d *discriminator) newLaw(r relation, poly func() algebra.Poly) law {
	return sync.OnceValue(func() proof.Known {
		g := poly()
		key := g.Key()
		if d.laws[key] == nil {
			d.laws[key] = d.implied(r, g)
		}
		return proof.Known{Poly: g, Fact: d.laws[key]}
	})
}

// oneOf returns the polynomial whose roots are some values of x.
func (d *discriminator) oneOf(x int, values []int) algebra.Poly {
	product := algebra.Unit
	for _, a := range values {
		product = d.ring.Mul(product, d.miss(choice{x, a}))
	}
	return product
}

// tie returns the law by which one place of a relation bears on another.
func (d *discriminator) tie(r relation, j *projections, place, other int) algebra.Poly {
	x, y := r.scope[place], r.scope[other]
	exception := none
	var images []forcing
	for _, a := range j.domains[place] {
		c := cause{place, a, other}
		if b, ok := j.forced[c]; ok {
			images = append(images, forcing{c, b})
		} else {
			exception = a
		}
	}
	if exception != none {
		return d.ring.Mul(d.miss(choice{x, exception}), d.miss(choice{y, images[0].value}))
	}
	interpolant := d.ring.NewSum()
	for _, f := range images {
		interpolant.AddProduct(algebra.Constant(d.problem.values[f.value]), d.delta(choice{x, f.cause.value}))
	}
	return d.ring.Sub(algebra.Variable(y), interpolant.Total())
}

// implied is problem.implied. Beyond {0, 1} it leaves a table's long products to the verifier. If
// δ(t) is the product of the δ of a tuple's choices, the axiom is T = 1 - Σ δ(t), so
//
//	g = g·T + Σ g·δ(t)
func (d *discriminator) implied(r relation, g algebra.Poly) *proof.Fact {
	if r.table == nil || d.problem.boolean {
		return d.problem.implied(r, g)
	}
	sum := proof.Times(g, r.table)
	for _, tuple := range r.tuples {
		choices := make([]choice, len(tuple))
		for place, x := range r.scope {
			choices[place] = choice{x, tuple[place]}
		}
		d.addAtTuple(sum, g, choices)
	}
	return sum.Fact()
}

// addAtTuple adds g·δ(t) to a sum. As g is 0 at the tuple t, it is a combination of the
// x - a over its choices, and each δ(x,a)·(x - a) is a fact.
func (d *discriminator) addAtTuple(sum *proof.Sum, g algebra.Poly, tuple []choice) {
	choiceOf := func(x int) choice {
		return tuple[slices.IndexFunc(tuple, func(c choice) bool { return c.variable == x })]
	}
	variables, quotients, _ := d.ring.DivideAll(g, func(x int) algebra.Poly { return d.miss(choiceOf(x)) })
	for i, x := range variables {
		multiplier, fact := quotients[i], d.chosen(choiceOf(x))
		for _, c := range tuple {
			if c.variable != x {
				fact = proof.Times(multiplier, fact).Fact()
				multiplier = d.delta(c)
			}
		}
		sum.Add(multiplier, fact)
	}
}
