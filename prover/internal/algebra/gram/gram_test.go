package gram

import (
	"math/rand/v2"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// randomForm returns a sum of so many squares of linear forms in n variables, and its Gram matrix.
func randomForm(r *rand.Rand, ring algebra.Ring, n, squares int) (sum Sum, f Form) {
	f.Ring = ring
	for v := range n {
		f.Basis = append(f.Basis, algebra.Variable(v))
		f.Matrix = append(f.Matrix, make([]algebra.Number, n))
	}
	for range squares {
		var row []algebra.Number
		var root algebra.Poly
		for _, b := range f.Basis {
			row = append(row, ring.Int(r.Int64N(9)-4))
			root = ring.Add(root, ring.Scale(row[len(row)-1], b))
		}
		sum = append(sum, Square{algebra.One, root})
		for i, a := range row {
			for j, b := range row {
				f.Matrix[i][j] = ring.Plus(f.Matrix[i][j], ring.Times(a, b))
			}
		}
	}
	return sum, f
}

func TestShortest(t *testing.T) {
	ring := algebra.Ring{Name: format.Q, Run: run.New(t.Context(), run.Settings{})}
	peer.Trials(t, 40, func(r *rand.Rand) {
		n := 1 + r.IntN(20)
		rank := r.IntN(2 * n)
		sum, f := randomForm(r, ring, n, rank)
		squares, ok := f.Shortest()
		if !ok || !squares.Expand(ring).Equal(sum.Expand(ring)) {
			t.Fatalf("%v gives %v", f.Matrix, squares)
		}
		for _, s := range squares {
			if s.Weight.Rat().Sign() <= 0 {
				t.Errorf("a weight is %v", s.Weight)
			}
		}
		if rank < n { // so that any less on the diagonal makes it indefinite
			for i, row := range f.Matrix {
				row[i] = ring.Minus(row[i], ring.Over(algebra.One, ring.Int(1<<60)))
			}
			if _, ok := f.Shortest(); ok {
				t.Errorf("%v passes as semidefinite", f.Matrix)
			}
		}
	})
}
