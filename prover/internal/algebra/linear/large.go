package linear

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file has plain elimination, for a prime that is too long for a word.

// A plainSpan has a pivot for some rows, which is 1 there and 0 in all lower ones. The rows past the
// matrix's say which of its columns a pivot is the sum of.
type plainSpan struct {
	matrix *Matrix
	pivots [][]Entry // by row
}

// plainSpanOf also returns those of the columns that are in the span of the ones before them.
func (m *Matrix) plainSpanOf(columns []int) (s plainSpan, dependent []int) {
	ring := m.Ring
	s = plainSpan{m, make([][]Entry, m.Rows)}
	for _, j := range columns {
		rest := s.reduce(append(slices.Clip(m.column(j)), Entry{int32(m.Rows + j), algebra.One}))
		if s.isSpanned(rest) {
			dependent = append(dependent, j)
		} else {
			s.pivots[rest[0].Row] = s.plus(nil, ring.Reciprocal(rest[0].Value), rest)
		}
	}
	return s, dependent
}

func (s plainSpan) isSpanned(rest []Entry) bool {
	return len(rest) == 0 || int(rest[0].Row) >= s.matrix.Rows
}

// reduce cancels the first entry for as long as a pivot can.
func (s plainSpan) reduce(v []Entry) []Entry {
	for !s.isSpanned(v) && s.pivots[v[0].Row] != nil {
		s.matrix.Ring.Run.Poll()
		v = s.plus(v, s.matrix.Ring.Negative(v[0].Value), s.pivots[v[0].Row])
	}
	return v
}

// plus returns v + factor·w.
func (s plainSpan) plus(v []Entry, factor algebra.Number, w []Entry) (sum []Entry) {
	ring := s.matrix.Ring
	for _, e := range w {
		before, isInBoth := slices.BinarySearchFunc(v, e, func(a, b Entry) int { return cmp.Compare(a.Row, b.Row) })
		sum = append(sum, v[:before]...)
		v = v[before:]
		e.Value = ring.Times(factor, e.Value)
		if isInBoth {
			e.Value = ring.Plus(e.Value, v[0].Value)
			v = v[1:]
		}
		if !e.Value.IsZero() {
			sum = append(sum, e)
		}
	}
	return append(sum, v...)
}

func (m *Matrix) solvePlainly(columns []int, targets [][]Entry) *Solution {
	s, _ := m.plainSpanOf(columns)
	for t, target := range targets {
		rest := s.reduce(target)
		if !s.isSpanned(rest) {
			continue
		}
		solution := &Solution{Target: t}
		for _, e := range rest {
			solution.Columns = append(solution.Columns, int(e.Row)-m.Rows)
			solution.Factors = append(solution.Factors, m.Ring.Negative(e.Value))
		}
		return solution
	}
	return nil
}

// separatePlainly is Separate for some of the columns.
func (m *Matrix) separatePlainly(columns []int) []algebra.Number {
	s, _ := m.plainSpanOf(columns)
	if s.pivots[m.Rows-1] != nil {
		return nil
	}
	values := make([]algebra.Number, m.Rows+len(m.Columns))
	values[m.Rows-1] = algebra.One
	for row, pivot := range slices.Backward(s.pivots) {
		if pivot != nil {
			values[row] = m.Ring.Negative(m.dot(pivot, values))
		}
	}
	return values[:m.Rows]
}
