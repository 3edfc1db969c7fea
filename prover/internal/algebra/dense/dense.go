// Package dense eliminates dense matrices modulo a prime below 2^31.
//
// It is Gaussian elimination by halves: clear the left half of the columns, do the same
// to the right half by one matrix product, and then clear that. So nearly all the work is
// in products. Those run on all processors and, where the processor has AVX2 and the
// prime is below 2^22, in assembly. The result is the same either way.
package dense

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// MaxPrime bounds the primes that a Matrix can be over.
const MaxPrime = 1 << 31

// Speedup returns about how many of this package's products modulo p take the time
// of one in sparse elimination. It is the same on all processors, so that choices
// made by it are too.
func Speedup(p algebra.Prime) int64 {
	const withKernel, without = 64, 4
	if p < maxKernelPrime {
		return withKernel
	}
	return without
}

// A Matrix holds residues, row by row.
type Matrix struct {
	run           *run.Run
	p             algebra.Prime
	rows, columns int
	data          []uint32
}

// New returns a matrix of zeros. It gives up if that is over the run's limit on memory.
func New(r *run.Run, p algebra.Prime, rows, columns int) *Matrix {
	return &Matrix{run: r, p: p, rows: rows, columns: columns, data: run.Table[uint32](r, rows, columns)}
}

// Row returns a row, which the caller may fill in.
func (m *Matrix) Row(i int) []uint32 { return m.data[i*m.columns:][:m.columns] }

// Transposed returns a new matrix whose rows are the columns of m.
func (m *Matrix) Transposed() *Matrix {
	t := New(m.run, m.p, m.columns, m.rows)
	for i := range m.rows {
		m.run.Poll()
		for j, x := range m.Row(i) {
			t.Row(j)[i] = x
		}
	}
	return t
}

// Combine returns the sum of the rows, each times its factor.
func (m *Matrix) Combine(factors []uint32) []uint32 {
	sums := make([]uint64, m.columns)
	for i, factor := range factors {
		m.run.Poll()
		addMultiple(m.p, sums, factor, m.Row(i))
	}
	modulus := newModulus(m.p)
	residues := make([]uint32, m.columns)
	for j, sum := range sums {
		residues[j] = modulus.reduce(sum)
	}
	return residues
}

func (m *Matrix) swapRows(i, j int) {
	a, b := m.Row(i), m.Row(j)
	for c := range a {
		a[c], b[c] = b[c], a[c]
	}
}
