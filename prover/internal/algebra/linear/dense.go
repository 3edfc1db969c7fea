package linear

import (
	"math"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/bitmatrix"
	"github.com/nullcert/nullcert/prover/internal/algebra/dense"
)

// maxDenseBits is the size of the largest matrix that is ever made dense: a GiB.
const maxDenseBits = 1 << 33

// denseStartCost is what any dense elimination costs, in operations of the sparse one.
const denseStartCost = 1 << 20

// A denseCost describes dense elimination modulo a prime.
type denseCost struct {
	bits    int64 // of an entry
	speedup int64 // how many of its products take the time of one sparse operation
}

// bitsPerOperation is how many bits of a dense matrix are set up in the time of one sparse operation.
const bitsPerOperation = 4

func denseCostModulo(p algebra.Prime) denseCost {
	if p == 2 {
		return denseCost{bits: 1, speedup: 1 << 12}
	}
	return denseCost{bits: 32, speedup: dense.Speedup(p)}
}

// sparseBudget returns the operations after which sparse elimination should give way, as
// the columns have filled in. That is about what dense elimination costs, if it can be done.
func (m *Matrix) sparseBudget(p algebra.Prime, columns []int, targets int) int64 {
	if targets != 1 || p >= dense.MaxPrime {
		return math.MaxInt64
	}
	cost := denseCostModulo(p)
	rows := m.usedRows(columns).count
	entries := int64(rows) * int64(len(columns))
	if entries > maxDenseBits/cost.bits {
		return math.MaxInt64
	}
	rank := int64(min(rows, len(columns)))
	return denseStartCost + entries*cost.bits/bitsPerOperation + entries*rank/cost.speedup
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

// An augmented matrix has some columns and then the target, without the rows that none of them has.
type augmented struct {
	ring    algebra.Ring
	rows    *numbering
	columns [][]Entry
}

// solveDense is Solve for one target over a small prime field.
func (m *Matrix) solveDense(columns []int, target []Entry) *Solution {
	a := augmented{ring: m.Ring, rows: m.usedRows(columns)}
	a.rows.add(target)
	for _, j := range columns {
		a.columns = append(a.columns, m.column(j))
	}
	a.columns = append(a.columns, target)

	solve := a.solveResidues
	if m.Ring.Prime() == 2 {
		solve = a.solveBits
	}
	solution := solve()
	if solution == nil {
		return nil
	}
	for i, c := range solution.Columns {
		solution.Columns[i] = columns[c]
	}
	return solution
}

// eachEntry visits those that are not 0.
func (a augmented) eachEntry(visit func(row, column int, value uint64)) {
	for c, column := range a.columns {
		a.ring.Run.Poll()
		for _, e := range column {
			value, _ := e.Value.Residue(a.ring.Prime())
			if value != 0 {
				visit(int(a.rows.places[e.Row]), c, value)
			}
		}
	}
}

// solveResidues writes the last column in terms of the others, or returns nil.
func (a augmented) solveResidues() *Solution {
	matrix := dense.New(a.ring.Run, a.ring.Prime(), a.rows.count, len(a.columns))
	a.eachEntry(func(row, column int, value uint64) { matrix.Row(row)[column] = uint32(value) })
	last := len(a.columns) - 1
	form := dense.Eliminate(matrix, nil)
	if slices.Contains(form.Pivots, last) {
		return nil
	}
	solution := &Solution{}
	for c, value := range form.Kernel(last)[:last] {
		if value != 0 {
			solution.Columns = append(solution.Columns, c)
			solution.Factors = append(solution.Factors, a.ring.Int(-int64(value)))
		}
	}
	return solution
}

// solveBits is solveResidues for GF(2).
func (a augmented) solveBits() *Solution {
	matrix := bitmatrix.New(a.ring.Run, a.rows.count, len(a.columns))
	a.eachEntry(func(row, column int, _ uint64) { matrix.Set(row, column) })
	columns, ok := matrix.Solve()
	if !ok {
		return nil
	}
	return &Solution{Columns: columns, Factors: slices.Repeat([]algebra.Number{algebra.One}, len(columns))}
}
