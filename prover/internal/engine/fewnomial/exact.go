package fewnomial

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// An exactMatrix is a reducedMatrix over any field, by Gauss-Jordan elimination. The
// identity matrix stands to the right of the coefficients, and so records the combinations.
type exactMatrix struct {
	ring    algebra.Ring
	width   int // of the coefficients
	rows    [][]algebra.Number
	cleared []int // the column of each pivot so far
}

func (s *system) eliminateExact(c columns) *exactMatrix {
	m := &exactMatrix{ring: s.ring, width: len(c.monomials)}
	length := m.width + s.equations()
	entries := run.Table[algebra.Number](s.ring.Run, s.equations(), length)
	for i := range s.equations() {
		s.ring.Run.Poll()
		row := entries[i*length:][:length]
		for _, t := range s.ideal.Axiom(i) {
			row[c.index[t.Monomial]] = t.Coefficient
		}
		row[m.width+i] = algebra.One
		m.rows = append(m.rows, row)
	}
	for column := range m.width {
		s.reportEliminated(column)
		m.clear(column)
	}
	return m
}

// clear gives a column a pivot, if it can, and makes its other entries 0.
func (m *exactMatrix) clear(column int) {
	rank := len(m.cleared)
	below := m.rows[rank:]
	found := slices.IndexFunc(below, func(row []algebra.Number) bool { return !row[column].IsZero() })
	if found < 0 {
		return
	}
	below[0], below[found] = below[found], below[0]
	m.cleared = append(m.cleared, column)
	pivot := below[0][column:]
	m.makeMonic(pivot)
	for i, row := range m.rows {
		if i != rank && !row[column].IsZero() {
			m.cancel(row[column:], pivot)
		}
	}
}

// makeMonic scales a row to start with 1.
func (m *exactMatrix) makeMonic(row []algebra.Number) {
	scale := m.ring.Reciprocal(row[0])
	for j, x := range row {
		m.ring.Run.Poll()
		row[j] = m.ring.Times(scale, x)
	}
}

// cancel adds the multiple of a monic pivot that makes a row start with 0.
func (m *exactMatrix) cancel(row, pivot []algebra.Number) {
	ring := m.ring
	ring.Run.Poll()
	canGrow := ring.Prime() == 0 // over Q one entry can take as long as a whole row does elsewhere
	factor := ring.Negative(row[0])
	for j, x := range pivot {
		if x.IsZero() {
			continue
		}
		if canGrow {
			ring.Run.Poll()
		}
		row[j] = ring.Plus(row[j], ring.Times(factor, x))
	}
}

func (m *exactMatrix) pivots() []int { return m.cleared }

func (m *exactMatrix) entry(row, free int) algebra.Number { return m.rows[row][free] }

func (m *exactMatrix) combination(row int) ([]algebra.Number, algebra.Number) {
	return m.rows[row][m.width:], algebra.One
}
