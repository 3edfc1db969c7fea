// Package gram writes a quadratic form over Q as a sum of weighted squares.
package gram

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// A Square is Weight·Root².
type Square struct {
	Weight algebra.Number
	Root   algebra.Poly
}

// A Sum is that of its squares.
type Sum []Square

// Expand multiplies the sum out.
func (s Sum) Expand(ring algebra.Ring) algebra.Poly {
	sum := ring.NewSum()
	for _, square := range s {
		sum.AddProduct(ring.Scale(square.Weight, square.Root), square.Root)
	}
	return sum.Total()
}

// Tidy returns the same sum with its constant squares as one, at the end.
func (s Sum) Tidy(ring algebra.Ring) (tidy Sum) {
	var constants Sum
	for _, square := range s {
		if square.Root.Degree() > 0 {
			tidy = append(tidy, square)
		} else {
			constants = append(constants, square)
		}
	}
	if constant := constants.Expand(ring); len(constant) > 0 {
		tidy = append(tidy, Square{constant[0].Coefficient, algebra.Unit})
	}
	return tidy
}

// Export converts the sum to the format.
func (s Sum) Export() (squares format.Squares) {
	for _, square := range s {
		squares.Weights = append(squares.Weights, algebra.Constant(square.Weight).Export())
		squares.Roots = append(squares.Roots, square.Root.Export())
	}
	return squares
}

// bits returns the length of all its numbers.
func (s Sum) bits() (total int) {
	length := func(a algebra.Number) int { return a.Rat().Num().BitLen() + a.Rat().Denom().BitLen() }
	for _, square := range s {
		total += length(square.Weight)
		for _, t := range square.Root {
			total += length(t.Coefficient)
		}
	}
	return total
}

// A Form is bᵀ·G·b, for a list b of polynomials and a symmetric matrix G, its Gram matrix.
type Form struct {
	Ring   algebra.Ring
	Basis  []algebra.Poly
	Matrix [][]algebra.Number
}

// A Failure is the row at which a matrix shows that it is not positive semidefinite, and its pivot.
type Failure struct {
	Row   int
	Pivot algebra.Number
}

// Eliminate writes the matrix as L·D·Lᵀ, exactly. Each entry of D is the weight of a square.
func (f Form) Eliminate() (squares Sum, failure *Failure) {
	nonzero := func(x algebra.Number) bool { return !x.IsZero() }
	f.Matrix = f.cloned()
	for i, row := range f.Matrix {
		if !slices.ContainsFunc(row[i:], nonzero) {
			continue
		}
		if row[i].Rat().Sign() <= 0 {
			return nil, &Failure{i, row[i]}
		}
		squares = append(squares, f.complete(i))
	}
	return squares, nil
}

func (f Form) cloned() [][]algebra.Number {
	matrix := make([][]algebra.Number, len(f.Matrix))
	for i, row := range f.Matrix {
		matrix[i] = slices.Clone(row)
	}
	return matrix
}

// complete completes the square of basis element i, and takes it from the rows below.
// It keeps only the upper triangle up to date.
func (f Form) complete(i int) Square {
	ring := f.Ring
	row := f.Matrix[i]
	parts := []algebra.Poly{f.Basis[i]}
	for j := i + 1; j < len(row); j++ {
		ring.Run.Poll()
		factor := ring.Over(row[j], row[i])
		parts = append(parts, ring.Scale(factor, f.Basis[j]))
		for l := j; l < len(row) && !factor.IsZero(); l++ {
			f.Matrix[j][l] = ring.Minus(f.Matrix[j][l], ring.Times(factor, row[l]))
		}
	}
	return Square{row[i], ring.Sum(parts)}
}
