package fewnomial

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
)

// quadrics holds what the relations say of the free monomials. Those multiply here as they
// do in the ring, which takes in the relations among themselves.
type quadrics struct {
	ring      algebra.Ring
	form      func(algebra.Monomial) algebra.Poly
	free      int // the number of free monomials
	relations []relation
	polys     []algebra.Poly            // of the first relations, as many as have been needed
	monomials map[algebra.Monomial]bool // those that occur in them, and 1
}

func (e *echelon) newQuadrics(relations []relation) *quadrics {
	return &quadrics{
		ring:      e.ring,
		form:      e.form,
		free:      len(e.free),
		relations: relations,
		monomials: map[algebra.Monomial]bool{"": true},
	}
}

// primeBits is the length of a prime on which the answer "there is none" may rest.
const primeBits = 62

// spanOne returns some quadrics, and a combination of them that is 1, or nil. Over Q they
// have long fractions. So it looks modulo a drawn prime, and works out only those that it finds.
func (e *echelon) spanOne(relations []relation) (*quadrics, *linear.Solution) {
	if e.ring.Prime() != 0 {
		q := e.newQuadrics(relations)
		return q, q.spanOne()
	}
	var lottery algebra.Lottery
	for _, m := range e.columns.monomials {
		e.ring.Run.Poll()
		lottery.AddPoly(algebra.Single(algebra.One, m))
		lottery.AddPoly(e.form(m))
	}
	for {
		image, lucky := e.quadricsModulo(lottery.Draw(primeBits), relations)
		if !lucky {
			continue
		}
		found := image.spanOne()
		if found == nil {
			return nil, nil
		}
		var needed []relation
		for _, j := range found.Columns {
			needed = append(needed, relations[j])
		}
		q := e.newQuadrics(needed)
		solution := q.spanOne()
		if solution != nil {
			return q, solution
		}
	}
}

// quadricsModulo is newQuadrics modulo a prime, which is unlucky if it divides a denominator.
func (e *echelon) quadricsModulo(p algebra.Prime, relations []relation) (q *quadrics, lucky bool) {
	q = e.newQuadrics(relations)
	q.ring.Name = format.Ring(p)
	images := map[algebra.Monomial]algebra.Poly{}
	for _, m := range e.columns.monomials {
		var terms []algebra.Term
		for _, t := range e.form(m) {
			e.ring.Run.Poll()
			residue, ok := t.Coefficient.Residue(p)
			if !ok {
				return nil, false
			}
			terms = append(terms, algebra.Term{Coefficient: q.ring.Int(int64(residue)), Monomial: t.Monomial})
		}
		images[m] = q.ring.Collect(terms)
	}
	q.form = func(m algebra.Monomial) algebra.Poly { return images[m] }
	return q, true
}

// growth is how many times more quadrics each try has than the last.
const growth = 4

// spanOne writes 1 as a combination of the quadrics, or returns nil. It starts with the
// square of the number of free monomials, which is about twice what generic quadrics take.
func (q *quadrics) spanOne() *linear.Solution {
	for count := q.free * q.free; ; count *= growth {
		q.extendTo(min(count, len(q.relations)))
		solution := q.solve()
		if solution != nil || count >= len(q.relations) {
			return solution
		}
	}
}

// extendTo works out the quadrics of so many relations. Each is the right side minus the
// left, with the forms in the place of the monomials.
func (q *quadrics) extendTo(count int) {
	multiply := func(p product) algebra.Poly { return q.ring.Mul(q.form(p.a), q.form(p.b)) }
	for _, r := range q.relations[len(q.polys):count] {
		quadric := q.ring.Sub(multiply(r.right), multiply(r.left))
		q.polys = append(q.polys, quadric)
		for _, t := range quadric {
			q.monomials[t.Monomial] = true
		}
	}
}

// solve writes 1 as a combination of the quadrics so far, or returns nil.
func (q *quadrics) solve() *linear.Solution {
	ascending := algebra.Sorted(q.monomials)
	matrix := linear.Matrix{Ring: q.ring, Rows: len(ascending)}
	for _, quadric := range q.polys {
		q.ring.Run.Poll()
		matrix.Columns = append(matrix.Columns, linear.Column(quadric, ascending))
	}
	return matrix.Solve(linear.Column(algebra.Unit, ascending))
}
