package linear

import (
	"math"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/dense"
)

// maxDenseEntries is the most entries of a matrix that is ever made dense: a GiB of them.
const maxDenseEntries = 1 << 28

// What dense elimination costs besides its products, in operations of the sparse one.
const (
	denseStartCost = 1 << 20
	denseEntryCost = 8
)

// sparseBudget returns the operations after which sparse elimination should give way, as
// the columns have filled in. That is about what dense elimination costs, if it can be done.
// Over GF(2) it never should: packed words are quicker even for a full matrix.
func (m *Matrix) sparseBudget(p algebra.Prime, columns []int, targets int) int64 {
	if targets != 1 || p == 2 || p >= dense.MaxPrime {
		return math.MaxInt64
	}
	rows := m.usedRows(columns).count
	entries := int64(rows * len(columns))
	if entries > maxDenseEntries {
		return math.MaxInt64
	}
	rank := int64(min(rows, len(columns)))
	return denseStartCost + entries*(denseEntryCost+rank/dense.Speedup(p))
}

// A numbering lists rows in the order they are met.
type numbering struct {
	places []int32 // of each row; -1 until it is met
	count  int
}

func (m *Matrix) usedRows(columns []int) *numbering {
	rows := &numbering{places: slices.Repeat([]int32{-1}, m.Rows)}
	for _, j := range columns {
		rows.add(m.column(j))
	}
	return rows
}

func (n *numbering) add(column []Entry) {
	for _, e := range column {
		if n.places[e.Row] < 0 {
			n.places[e.Row] = int32(n.count)
			n.count++
		}
	}
}

// solveDense is Solve for one target over a small prime field.
func (m *Matrix) solveDense(columns []int, target []Entry) *Solution {
	last := len(columns) // the column of the target
	form := dense.Eliminate(m.augmented(columns, target), nil)
	if slices.Contains(form.Pivots, last) {
		return nil
	}
	solution := &Solution{}
	for c, value := range form.Kernel(last)[:last] {
		if value != 0 {
			solution.Columns = append(solution.Columns, columns[c])
			solution.Factors = append(solution.Factors, m.Ring.Int(-int64(value)))
		}
	}
	return solution
}

// augmented returns the columns and then the target, without the rows that none of them has.
func (m *Matrix) augmented(columns []int, target []Entry) *dense.Matrix {
	p := m.Ring.Prime()
	rows := m.usedRows(columns)
	rows.add(target)
	matrix := dense.New(m.Ring.Run, p, rows.count, len(columns)+1)
	fill := func(c int, column []Entry) {
		for _, e := range column {
			value, _ := e.Value.Residue(p)
			matrix.Row(int(rows.places[e.Row]))[c] = uint32(value)
		}
	}
	for c, j := range columns {
		fill(c, m.column(j))
	}
	fill(len(columns), target)
	return matrix
}
