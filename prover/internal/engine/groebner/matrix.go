package groebner

import (
	"math"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// This file is the symbolic preprocessing of F4. It does no arithmetic.

// A matrix holds rows to reduce, and a pivot for each of their monomials that the basis can cancel.
type matrix struct {
	f4        *f4
	rows      []row
	vectors   []linear.Vector // of the rows
	monomials []monomial      // by column, descending
	echelon   *linear.Echelon // the pivots
	sources   []row           // by column: the row that is its pivot, if it has one
	entries   int             // in the rows and the pivots
}

func (f *f4) newMatrix(rows []row) *matrix { return f.newMatrixWithin(rows, math.MaxInt) }

// newMatrixWithin returns nil if the matrix would have more than so many entries.
func (f *f4) newMatrixWithin(rows []row, room int) *matrix {
	m := &matrix{f4: f, rows: rows}
	m.vectors = m.multiplyOut(rows)
	var sources []row
	var pivots []linear.Vector
	for seen := 0; seen < len(m.monomials); { // each pivot brings further monomials
		found := m.rowsLedBy(m.monomials[seen:])
		if m.entries+entriesOf(found) > room {
			m.releaseColumns()
			return nil
		}
		seen = len(m.monomials)
		sources = append(sources, found...)
		pivots = append(pivots, m.multiplyOut(found)...)
	}
	m.assignColumns(slices.Concat(m.vectors, pivots))
	m.echelon = linear.NewEchelon(f.ring.Run, f.prime, len(m.monomials))
	m.sources = make([]row, len(m.monomials))
	for i, pivot := range pivots {
		column := pivot.Positions[0]
		m.echelon.Pivots[column] = pivot
		m.sources[column] = sources[i]
	}
	f.work += m.entries
	return m
}

func entriesOf(rows []row) (entries int) {
	for _, r := range rows {
		entries += len(r.element.monomials)
	}
	return entries
}

// each does something to each of so many things, on all threads if together they take enough steps.
func (m *matrix) each(things, steps int, do func(i int)) {
	const stepsPerWorker, thingsPerJob = 1 << 15, 16
	r := m.f4.ring.Run
	workers := 1 + steps/stepsPerWorker
	if workers > 1 {
		workers = min(workers, r.Threads())
	}
	run.Share(workers, (things+thingsPerJob-1)/thingsPerJob, func(_, job int) {
		for i := job * thingsPerJob; i < min((job+1)*thingsPerJob, things); i++ {
			r.Poll()
			do(i)
		}
	})
}

// rowsLedBy returns a row for each of some monomials that the basis can cancel.
func (m *matrix) rowsLedBy(monomials []monomial) (rows []row) {
	f := m.f4
	reducers := make([]*element, len(monomials))
	m.each(len(monomials), len(monomials)*len(f.basis)/8, func(i int) { reducers[i] = f.reducer(monomials[i]) })
	for i, g := range reducers {
		if g != nil {
			rows = append(rows, f.rowLedBy(monomials[i], g))
		}
	}
	return rows
}

// multiplyOut returns rows with monomials as their positions, and notes those that are new to the matrix.
//
// Workers look up the products of a stretch of rows. Then the few that are new are dealt with in order,
// so that their numbers do not depend on the threads.
func (m *matrix) multiplyOut(rows []row) []linear.Vector {
	vectors := make([]linear.Vector, len(rows))
	for start, end := 0, 0; start < len(rows); start = end {
		const shortest, longest = 1 << 10, 1 << 19 // stretches, in entries; most of the first ones are new
		entries := 0
		for ; end < len(rows) && entries < min(shortest+m.entries, longest); end++ {
			entries += len(rows[end].element.monomials)
		}
		m.entries += entries
		m.each(end-start, entries, func(i int) { vectors[start+i] = m.lookUp(rows[start+i]) })
		for i := start; i < end; i++ {
			m.admit(rows[i], vectors[i].Positions)
		}
	}
	return vectors
}

// lookUp returns a row with absent for each monomial that the matrix does not have yet.
func (m *matrix) lookUp(r row) linear.Vector {
	products := make([]monomial, len(r.element.monomials))
	m.f4.table.findProducts(products, r.multiplier, r.element.monomials)
	columns := m.f4.columns
	for i, product := range products {
		if uint(product) >= uint(len(columns)) || columns[product] == 0 {
			products[i] = absent
		}
	}
	return linear.Vector{Positions: products, Values: r.element.values}
}

// admit fills in the products that were absent.
func (m *matrix) admit(r row, products []monomial) {
	f := m.f4
	f.ring.Run.Poll()
	for i, product := range products {
		if product != absent {
			continue
		}
		product = f.table.product(r.multiplier, r.element.monomials[i])
		if int(product) >= len(f.columns) {
			f.columns = append(f.columns, make([]int32, f.table.len())...)
		}
		if f.columns[product] == 0 {
			f.columns[product] = 1
			m.monomials = append(m.monomials, product)
		}
		products[i] = product
	}
}

// assignColumns sorts the monomials, and replaces each in the vectors by its column.
func (m *matrix) assignColumns(vectors []linear.Vector) {
	table := m.f4.table
	slices.SortFunc(m.monomials, func(a, b monomial) int { return table.compare(b, a) })
	columns := m.f4.columns
	for column, t := range m.monomials {
		columns[t] = int32(column)
	}
	m.each(len(vectors), m.entries/4, func(i int) {
		positions := vectors[i].Positions
		for j, t := range positions {
			positions[j] = columns[t]
		}
	})
	m.releaseColumns()
}

func (m *matrix) releaseColumns() {
	for _, t := range m.monomials {
		m.f4.columns[t] = 0
	}
}
