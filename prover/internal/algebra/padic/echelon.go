// Package padic finds the reduced row echelon form of a dense matrix of integers, over Q.
//
// Fractions would swell during elimination. So it eliminates just once, modulo a prime p. That
// picks out a square submatrix S with an inverse. Each column of the form, and each combination of
// rows that makes one of its rows, solves a linear system in S. Its digits in base p come one at a
// time, as in J. D. Dixon, "Exact solution of linear equations using p-adic expansions" (1982).
//
// All results are exact. If the prime hides a pivot, the columns show it, and another is drawn.
package padic

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/dense"
	"github.com/nullcert/nullcert/prover/internal/algebra/huge"
)

// A Vector is fractions with one positive denominator, which need not be the least. It must not be changed.
type Vector struct {
	Numerators  []*big.Int
	Denominator *big.Int
}

// An Echelon is a matrix in reduced row echelon form. One goroutine may use it at a time.
type Echelon struct {
	Pivots []int // the column of each nonzero row, ascending

	matrix  *Matrix
	origins []int          // the original rows, of which the first are those of S
	rows    *system        // S
	columns map[int]Vector // those with no pivot
}

// Eliminate returns the form of m. Unless nil, progress is told how many columns are done modulo a prime.
func Eliminate(m *Matrix, progress func(columns int)) *Echelon {
	lottery := m.lottery()
	for {
		e, lucky := eliminateBy(lottery.Draw(primeBits), m, progress)
		if lucky {
			return e
		}
	}
}

// eliminateBy fails unless m has the same pivots modulo p as over Q.
func eliminateBy(p algebra.Prime, m *Matrix, progress func(columns int)) (e *Echelon, lucky bool) {
	form := dense.Eliminate(m.modulo(p), progress)
	e = &Echelon{Pivots: form.Pivots, matrix: m, origins: form.Origins(), columns: map[int]Vector{}}
	inverse := form.Inverse()
	entry := func(i, j int) format.Int { return m.Row(e.origins[i])[e.Pivots[j]] }
	transposed := func(i, j int) format.Int { return entry(j, i) }
	rank := len(e.Pivots)
	columns := newSystem(m.run, p, rank, transposed, inverse.Transposed())
	for c := range m.columns {
		if _, hasPivot := slices.BinarySearch(e.Pivots, c); hasPivot {
			continue
		}
		target := make([]format.Int, rank)
		for i := range target {
			target[i] = m.Row(e.origins[i])[c]
		}
		e.columns[c] = columns.solve(target)
		if !e.isSound(c) {
			return nil, false
		}
	}
	e.rows = newSystem(m.run, p, rank, entry, inverse)
	e.rows.denominator = columns.denominator
	return e, true
}

// isSound reports whether a column is the combination of earlier columns that it is in the rows of S.
func (e *Echelon) isSound(column int) bool {
	factors := e.columns[column]
	earlier, _ := slices.BinarySearch(e.Pivots, column)
	if slices.ContainsFunc(factors.Numerators[earlier:], func(n *big.Int) bool { return n.Sign() != 0 }) {
		return false
	}
	for _, i := range e.origins[len(e.Pivots):] {
		row := e.matrix.Row(i)
		rest := huge.Mul(e.matrix.run, factors.Denominator, row[column].BigInt())
		for j, c := range e.Pivots {
			if row[c] != (format.Int{}) {
				rest.Sub(rest, huge.Mul(e.matrix.run, factors.Numerators[j], row[c].BigInt()))
			}
		}
		if rest.Sign() != 0 {
			return false
		}
	}
	return true
}

// Column returns a column that has no pivot, with an entry for each nonzero row.
func (e *Echelon) Column(free int) Vector { return e.columns[free] }

// Combination returns a factor for each original row, such that they sum to a nonzero row of the form.
func (e *Echelon) Combination(row int) Vector {
	target := make([]format.Int, len(e.Pivots))
	target[row].Small = 1
	solution := e.rows.solve(target)
	factors := slices.Repeat([]*big.Int{new(big.Int)}, e.matrix.rows)
	for i, n := range solution.Numerators {
		factors[e.origins[i]] = n
	}
	return Vector{Numerators: factors, Denominator: solution.Denominator}
}
