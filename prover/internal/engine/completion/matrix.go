package completion

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// completeMatrix returns a matrix that takes the columns Σ F_ij·e_i to (e_1, …, e_l, 0, …, 0),
// unless F is not unimodular. The markers are the variables e_i, of which there must be no more than columns.
//
// It completes one row at a time, in the columns that no earlier row has taken, and clears the rest of that row.
func (s *solver) completeMatrix(columns []algebra.Poly, markers []int) (invertible, bool) {
	a := s.arithmetic
	t := a.newTableau(columns)
	left := algebra.Range(len(markers)) // the rows that are yet to be completed
	free := algebra.Range(len(columns))
	for len(left) > 0 {
		rowOf := func(i int) []algebra.Poly { return coefficientsOf(pick(t.row, free), markers[i]) }
		if len(left) > 1 && !s.plain {
			s.simplifyColumns(t, free)
		}
		i := slices.MinFunc(left, func(i, j int) int { return cmp.Compare(hardness(rowOf(i)), hardness(rowOf(j))) })
		w, ok := s.complete(rowOf(i))
		if !ok {
			return invertible{}, false
		}
		t.multiply(free, w)
		t.swap(free[0], i)
		left = slices.DeleteFunc(left, func(j int) bool { return j == i })
		free = slices.DeleteFunc(free, func(j int) bool { return j == i })
		for j, entry := range coefficientsOf(t.row, markers[i]) {
			if j != i {
				t.operate(operation{target: j, source: i, factor: a.ring.Neg(entry)})
			}
		}
	}
	return t.change, true
}

// simplifyColumns divides the free columns by each other, as a completion of one row alone may swell the others.
// Each term has just one marker, so no quotient has any.
func (s *solver) simplifyColumns(t *tableau, free []int) {
	p := quickly
	p.isGoal = areConstantForms
	best := s.arithmetic.simplify(pick(t.row, free), p)[0]
	for _, o := range best.path() {
		s.used[division] = true
		t.operate(operation{target: free[o.target], source: free[o.source], factor: o.factor})
	}
}

// hardness ranks rows: one with a constant entry is the easiest, and then a small one.
func hardness(row []algebra.Poly) int {
	if hasUnit(row) {
		return 0
	}
	return size(row...)
}

// coefficientsOf returns the row of a marker.
func coefficientsOf(columns []algebra.Poly, marker int) []algebra.Poly {
	row := make([]algebra.Poly, len(columns))
	for j, column := range columns {
		row[j] = coefficientsIn(column, marker)[1]
	}
	return row
}

// areConstantForms reports whether the columns of a matrix, as linear forms, have only constant entries.
func areConstantForms(columns []algebra.Poly) bool {
	return !slices.ContainsFunc(columns, func(column algebra.Poly) bool { return column.Degree() > 1 })
}
