package completion

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// shortenWork is the limit of each half of shortened: to find operations, and to apply them.
const shortenWork = 1 << 20

// shortened returns a completion that is no larger, for so many targets. The later columns
// of u take the axioms to 0, and so may be added to any other. The variables from
// firstFree on must not occur: they make each column into one polynomial.
func (a *arithmetic) shortened(w invertible, targets, firstFree int) invertible {
	a.ring.Run.Report("shortening the completion")
	markers := make([]algebra.Poly, len(w.u))
	for i := range markers {
		markers[i] = algebra.Variable(firstFree + i)
	}
	var shorter invertible
	finished := a.attempt(2*shortenWork, func(a *arithmetic) {
		var columns []algebra.Poly
		for _, column := range w.u.transposed() {
			columns = append(columns, a.dot(column, markers))
		}
		p := plan{width: 2, work: shortenWork, fixed: targets, isGoal: areConstantForms}
		t := a.newProduct(len(columns))
		t.multiply(algebra.Range(len(columns)), w)
		t.operate(a.simplify(columns, p)[0].path()...)
		shorter = t.change
	})
	if finished && shorter.size() < w.size() {
		return shorter
	}
	return w
}

func (w invertible) size() int { return size(slices.Concat(slices.Concat(w.u, w.v)...)...) }
