package completion

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// patch takes the row f(x) to f(0), given charts whose r's generate 1.
//
// With Σ r·s = 1, it takes r·s·x away from x for each chart in turn, until nothing is left.
func (t *tableau) patch(cover []chart, at pivot) {
	a := t.arithmetic
	f := slices.Clone(t.row)
	x := algebra.Variable(at.x)
	from := x
	for i, s := range a.bezout(resultantsOf(cover)) {
		to := a.addProduct(from, a.mul(s, cover[i].r.value), a.ring.Neg(x))
		t.multiply(algebra.Range(len(f)), a.transport(f, at, cover[i], from, to))
		from = to
	}
}

// transport returns a matrix that takes f(from) to f(to). The chart's r must divide their difference.
//
// Then r divides g(to) - g(from) for any polynomial g. So any entry can be moved by multiples of
// r = p·f1 + q·f2, and the pair (f1, f2) itself by adj M(from)·M(to)/r, where M has the rows
// (f1, f2) and (-q, p), and so the determinant r.
func (a *arithmetic) transport(f []algebra.Poly, at pivot, c chart, from, to algebra.Poly) invertible {
	old := a.placed(f, at, c, from)
	next := a.placed(f, at, c, to)
	r := c.r.value

	t := a.newProduct(len(f))
	t.operate(old.steps...)
	for _, j := range placesBut(len(f), at.place, c.partner) {
		shift := a.over(a.ring.Sub(next.row[j], old.row[j]), r)
		t.operate(
			operation{target: j, source: at.place, factor: a.mul(shift, old.p)},
			operation{target: j, source: c.partner, factor: a.mul(shift, old.q)},
		)
	}
	entry := func(left, right [2]algebra.Poly) algebra.Poly { return a.over(a.dot(left[:], right[:]), r) }
	top := [2]algebra.Poly{old.p, a.ring.Neg(old.row[c.partner])}
	bottom := [2]algebra.Poly{old.q, old.row[at.place]}
	first := [2]algebra.Poly{next.row[at.place], a.ring.Neg(next.q)}
	second := [2]algebra.Poly{next.row[c.partner], next.p}
	block := a.special(entry(top, first), entry(top, second), entry(bottom, first), entry(bottom, second))
	t.multiply([]int{at.place, c.partner}, block)
	for _, o := range next.steps { // they commute, so any order undoes them
		o.factor = a.ring.Neg(o.factor)
		t.operate(o)
	}
	return t.change
}

// A placement is a chart with a value in the place of x.
type placement struct {
	steps []operation
	row   []algebra.Poly // after the steps
	p, q  algebra.Poly
}

func (a *arithmetic) placed(f []algebra.Poly, at pivot, c chart, value algebra.Poly) placement {
	moved := placement{p: a.substitute(c.r.p, at.x, value), q: a.substitute(c.r.q, at.x, value)}
	for _, o := range c.steps {
		o.factor = a.substitute(o.factor, at.x, value)
		moved.steps = append(moved.steps, o)
	}
	for _, entry := range a.operated(f, c.steps...) {
		moved.row = append(moved.row, a.substitute(entry, at.x, value))
	}
	return moved
}
