package sdp

import (
	"math"
	"math/big"
	"slices"

	"gonum.org/v1/gonum/mat"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// A matrix is square, with its rows end to end.
type matrix[T any] struct {
	n       int
	entries []T
}

func newMatrix[T any](n int) matrix[T] { return matrix[T]{n, make([]T, n*n)} }

func (m matrix[T]) row(i int) []T    { return m.entries[i*m.n : (i+1)*m.n] }
func (m matrix[T]) clone() matrix[T] { return matrix[T]{m.n, slices.Clone(m.entries)} }

func (m matrix[T]) transposed() matrix[T] {
	t := newMatrix[T](m.n)
	for i := range m.n {
		for j, a := range m.row(i) {
			t.entries[j*m.n+i] = a
		}
	}
	return t
}

// dense does linear algebra in an arithmetic.
type dense[T any] struct {
	arithmetic[T]
	run *run.Run
}

func (d dense[T]) identity(n int) matrix[T] {
	m := newMatrix[T](n)
	for i := range n {
		m.row(i)[i] = d.fromFloat(1)
	}
	return m
}

// plus returns a + factor·b.
func (d dense[T]) plus(a matrix[T], factor T, b matrix[T]) matrix[T] {
	sum := a.clone()
	d.addScaled(sum.entries, factor, b.entries)
	return sum
}

// timesTransposed returns a·bᵀ.
func (d dense[T]) timesTransposed(a, b matrix[T]) matrix[T] {
	product := newMatrix[T](a.n)
	for i := range a.n {
		d.run.Poll()
		for j := range a.n {
			product.row(i)[j] = d.dot(a.row(i), b.row(j))
		}
	}
	return product
}

// minusSandwich returns m minus the symmetric part of a·b·c, for symmetric matrices.
func (d dense[T]) minusSandwich(m, a, b, c matrix[T]) matrix[T] {
	product := d.timesTransposed(d.timesTransposed(a, b), c)
	return d.plus(m, d.fromFloat(-0.5), d.plus(product, d.fromFloat(1), product.transposed()))
}

// cholesky turns the lower triangle of a symmetric matrix into the L for which it is L·Lᵀ, and
// clears the rest. It reports false unless the matrix is positive definite.
func (d dense[T]) cholesky(m matrix[T]) bool {
	if entries, isNative := any(m.entries).([]float64); isNative && m.n > panel {
		return blockedCholesky(d.run, m.n, entries)
	}
	for i := range m.n {
		d.run.Poll()
		row := m.row(i)
		for j := range i {
			row[j] = d.div(d.sub(row[j], d.dot(row[:j], m.row(j)[:j])), m.row(j)[j])
		}
		pivot := d.sub(row[i], d.dot(row[:i], row[:i]))
		if d.sign(pivot) <= 0 {
			return false
		}
		row[i] = d.sqrt(pivot)
		clear(row[i+1:])
	}
	return true
}

// solve turns b into the x with L·Lᵀ·x = b.
func (d dense[T]) solve(l matrix[T], b []T) {
	var none T
	for i := range b {
		b[i] = d.div(d.sub(b[i], d.dot(l.row(i)[:i], b[:i])), l.row(i)[i])
	}
	for i := range slices.Backward(b) {
		b[i] = d.div(b[i], l.row(i)[i])
		d.addScaled(b[:i], d.sub(none, b[i]), l.row(i)[:i])
	}
}

// whitening returns the inverse W of a matrix's Cholesky factor, so that W·m·Wᵀ = I.
func (d dense[T]) whitening(m matrix[T]) (w matrix[T], isDefinite bool) {
	l := m.clone()
	if !d.cholesky(l) {
		return w, false
	}
	w = newMatrix[T](m.n)
	for i := range m.n {
		d.run.Poll()
		minusInverse := d.div(d.fromFloat(-1), l.row(i)[i])
		for j := range i {
			d.addScaled(w.row(i)[:j+1], d.mul(minusInverse, l.row(i)[j]), w.row(j)[:j+1])
		}
		w.row(i)[i] = d.div(d.fromFloat(1), l.row(i)[i])
	}
	return w, true
}

// longestStep returns the greatest α for which m + α·change is positive semidefinite, given the whitening of m.
// Whitened, the change is so well scaled that the processor's own precision will do.
func (d dense[T]) longestStep(w, change matrix[T]) float64 {
	whitened := d.timesTransposed(d.timesTransposed(w, change), w)
	entries := make([]float64, len(whitened.entries))
	for i, a := range whitened.entries {
		entries[i] = d.float(a)
		if entries[i] != finite(entries[i]) {
			return 0
		}
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(mat.NewSymDense(w.n, entries), false) {
		return 0
	}
	if least := eigen.RawValues()[0]; least < 0 {
		return -1 / least
	}
	return math.Inf(1)
}

func (d dense[T]) export(m matrix[T]) Square {
	square := make(Square, m.n)
	for i := range square {
		for _, a := range m.row(i) {
			square[i] = append(square[i], d.big(a))
		}
	}
	return square
}

// Log returns the binary logarithm of a number's magnitude.
func Log(a *big.Float) float64 {
	var mantissa big.Float
	exponent := a.MantExp(&mantissa)
	fraction, _ := mantissa.Float64()
	return float64(exponent) + math.Log2(math.Abs(fraction))
}
