// Package bitmatrix eliminates dense matrices over GF(2), with a bit for each entry.
//
// It uses the method of the four Russians (Arlazarov, Dinic, Kronrod and Faradžev), in the
// form that Bard gave it for elimination. A strip of 8 columns has at most 8 pivot rows. Once
// all their sums are in a table, one addition clears the whole strip in any other row. Those
// additions run on all processors, and the result is the same on any number of them.
package bitmatrix

import (
	"math/bits"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// stripColumns is how many columns share a byte, the first in its lowest bit.
const stripColumns = 8

// A Matrix holds bits, row by row.
type Matrix struct {
	run     *run.Run
	rows    [][]byte
	columns int
	strips  int // the bytes of a row
}

// New returns a matrix of zeros. It gives up if that is over the run's limit on memory.
func New(r *run.Run, rows, columns int) *Matrix {
	strips := columns/stripColumns + 1
	data := run.Table[byte](r, rows, strips)
	return &Matrix{run: r, rows: slices.Collect(slices.Chunk(data, strips)), columns: columns, strips: strips}
}

// Set makes an entry 1.
func (m *Matrix) Set(row, column int) { set(m.rows[row], column) }

func set(row []byte, column int) { row[column/stripColumns] |= 1 << (column % stripColumns) }

// Solve returns ascending columns whose sum is the last one, if there are any. None of them is
// in the span of the columns before it, which makes them unique. It uses up the matrix.
func (m *Matrix) Solve() (columns []int, ok bool) {
	last := m.columns - 1
	leads := m.eliminate()
	if slices.Contains(leads, last) {
		return nil, false
	}
	chosen := make([]byte, m.strips)
	set(chosen, last)
	for i, lead := range slices.Backward(leads) {
		m.run.Poll()
		if isOdd(m.rows[i], chosen) {
			set(chosen, lead)
			columns = append(columns, lead)
		}
	}
	slices.Reverse(columns)
	return columns, true
}

// isOdd reports whether the dot product of two rows is 1.
func isOdd(u, v []byte) bool {
	var sum byte
	for i := range u {
		sum ^= u[i] & v[i]
	}
	return bits.OnesCount8(sum)%2 == 1
}
