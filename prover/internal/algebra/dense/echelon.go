package dense

import "slices"

// An Echelon is a matrix after forward elimination.
//
// Row i, for i below the rank, is zero before column Pivots[i] and not zero there.
// It is the original row origins[i] plus multiples of the rows above it. In the
// place of the zero in row i and column Pivots[j] is kept the factor for row j.
type Echelon struct {
	Pivots  []int
	matrix  *Matrix
	origins []int
	scales  []uint64 // -1 over each pivot
}

// Origins returns the original rows in a new order, in which those that give the pivots come
// first. The caller must not change it.
func (e *Echelon) Origins() []int { return e.origins }

// Inverse returns that of the square matrix in those first rows and the columns of the pivots.
func (e *Echelon) Inverse() *Matrix {
	rank := len(e.Pivots)
	inverse := New(e.matrix.run, e.matrix.p, rank, rank)
	for pivot := range rank {
		factors := e.Combination(pivot)
		for i, origin := range e.origins[:rank] {
			inverse.Row(pivot)[i] = factors[origin]
		}
	}
	return inverse
}

// Kernel returns the vector that the matrix takes to zero, and that is 1 in the
// given column and 0 in each other column without a pivot.
func (e *Echelon) Kernel(free int) []uint32 {
	m := e.matrix
	x := make([]uint32, m.columns)
	x[free] = 1
	for i, c := range slices.Backward(e.Pivots) {
		m.run.Poll()
		x[c] = e.cancelling(i, dot(m.p, m.Row(i)[c+1:], x[c+1:]))
	}
	return x
}

// cancelling returns the factor by which pivot i becomes the negative of a value.
func (e *Echelon) cancelling(i int, value uint64) uint32 {
	p := e.matrix.p
	return uint32(p.Mul(value%uint64(p), e.scales[i]))
}

// Combination returns a factor for each original row, such that they sum to the
// row of the reduced echelon form that has the given pivot.
func (e *Echelon) Combination(pivot int) []uint32 { return e.inOriginalRows(e.reducedRow(pivot)) }

// reducedRow returns a factor for each echelon row, such that their sum is 1 at one
// pivot and 0 at the others.
func (e *Echelon) reducedRow(pivot int) []uint32 {
	m := e.matrix
	factors := make([]uint32, len(e.Pivots))
	excess := make([]uint64, m.columns) // of the sum so far over what it should be
	excess[e.Pivots[pivot]] = m.p.Neg(1)
	for i := pivot; i < len(e.Pivots); i++ {
		m.run.Poll()
		c := e.Pivots[i]
		factors[i] = e.cancelling(i, excess[c])
		addMultiple(m.p, excess[c:], factors[i], m.Row(i)[c:])
	}
	return factors
}

// inOriginalRows rewrites a combination of echelon rows. From the bottom up, each
// becomes its original and hands the rest of itself on to the rows above it.
func (e *Echelon) inOriginalRows(factors []uint32) []uint32 {
	m := e.matrix
	original := make([]uint32, m.rows)
	handedOn := make([]uint64, m.columns) // to each row, at the column of its pivot
	for i, c := range slices.Backward(e.Pivots) {
		m.run.Poll()
		factor := uint32((uint64(factors[i]) + handedOn[c]) % uint64(m.p))
		original[e.origins[i]] = factor
		addMultiple(m.p, handedOn[:c], factor, m.Row(i)[:c])
	}
	return original
}
