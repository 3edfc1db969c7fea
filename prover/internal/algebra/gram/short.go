package gram

import (
	"math"
	"math/big"

	"gonum.org/v1/gonum/mat"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/guess"
)

// Elimination makes numbers as long as the matrix's minors. A matrix with room to spare has shorter squares: round
// its Cholesky factor coarsely, and let the diagonal absorb what is left, as squares of two terms. This is from
// Magron and Safey El Din, "On exact Polya and Putinar's representations" (2018).

// smallMatrix is the most rows for which elimination may yet give the shorter numbers.
const smallMatrix = 16

// Shortest returns squares with few bits, and reports whether the matrix is positive semidefinite.
func (f Form) Shortest() (_ Sum, ok bool) {
	scaled := f.scaled()
	least := scaled.leastEigenvalue()
	if least < -noise {
		return nil, false
	}
	var absorbed Sum
	if least > noise {
		absorbed = scaled.absorbed(least)
	}
	if absorbed != nil && len(f.Basis) > smallMatrix {
		return absorbed, true
	}
	eliminated, failure := f.Eliminate()
	if absorbed != nil && absorbed.bits() < eliminated.bits() {
		return absorbed, true
	}
	return eliminated, failure == nil
}

// noise is more than the error in an eigenvalue of a scaled matrix.
const noise = 1e-11

// scaled returns the same form with a diagonal near 1, by powers of 2.
func (f Form) scaled() Form {
	ring := f.Ring
	scaled := Form{Ring: ring, Matrix: f.cloned()}
	for i, b := range f.Basis {
		ring.Run.Poll()
		diagonal := f.Matrix[i][i].Rat()
		root := ring.FromRat(guess.Power((diagonal.Num().BitLen() - diagonal.Denom().BitLen()) / 2))
		scaled.Basis = append(scaled.Basis, ring.Scale(root, b))
		for j := range f.Basis {
			scaled.Matrix[i][j] = ring.Over(scaled.Matrix[i][j], root)
			scaled.Matrix[j][i] = ring.Over(scaled.Matrix[j][i], root)
		}
	}
	return scaled
}

// approximately returns the matrix, less a multiple of the identity.
func (f Form) approximately(less float64) *mat.SymDense {
	const huge = 1e9 // for an entry beside a diagonal near 1
	m := mat.NewSymDense(len(f.Basis), nil)
	for i, row := range f.Matrix {
		for j, a := range row[:i+1] {
			value, _ := a.Rat().Float64()
			m.SetSym(i, j, min(max(value, -huge), huge))
		}
		m.SetSym(i, i, m.At(i, i)-less)
	}
	return m
}

// leastEigenvalue returns 0 if that is not known.
func (f Form) leastEigenvalue() float64 {
	var eigen mat.EigenSym
	if !eigen.Factorize(f.approximately(0), false) {
		return 0
	}
	return eigen.RawValues()[0]
}

// absorbed returns the squares of the coarsest factor that will do, or nil.
func (f Form) absorbed(leastEigenvalue float64) Sum {
	var cholesky mat.Cholesky
	if !cholesky.Factorize(f.approximately(0.75 * leastEigenvalue)) {
		return nil
	}
	enough := int(math.Log2(float64(len(f.Basis)) / leastEigenvalue))
	for bits := max(enough-3, 0); bits < enough+4; bits++ {
		if squares := f.absorbedAt(cholesky.RawU(), bits); squares != nil {
			return squares
		}
	}
	return nil
}

// absorbedAt rounds the rows of an upper factor to so many bits. It returns nil unless what they leave is
// diagonally dominant.
func (f Form) absorbedAt(factor mat.Matrix, bits int) (squares Sum) {
	ring := f.Ring
	n := len(f.Basis)
	unit := ring.FromRat(guess.Power(-2 * bits))
	rows := make([][]*big.Int, n)
	for i := range rows {
		var root []algebra.Poly
		for j, b := range f.Basis {
			rows[i] = append(rows[i], guess.Nearest(big.NewFloat(factor.At(i, j)), bits))
			root = append(root, ring.Scale(ring.FromRat(new(big.Rat).SetInt(rows[i][j])), b))
		}
		if sum := ring.Sum(root); len(sum) > 0 {
			squares = append(squares, Square{unit, sum})
		}
	}
	f.Matrix = f.cloned()
	var product big.Int
	for i := range n {
		ring.Run.Poll()
		for j := i; j < n; j++ {
			sum := new(big.Int)
			for _, row := range rows[:i+1] {
				sum.Add(sum, product.Mul(row[i], row[j]))
			}
			f.Matrix[i][j] = ring.Minus(f.Matrix[i][j], ring.Times(unit, ring.FromRat(new(big.Rat).SetInt(sum))))
		}
	}
	rest, isDominant := f.dominant()
	if !isDominant {
		return nil
	}
	return append(squares, rest...)
}

// dominant writes 2a·u·v as |a|·(u ± v)² - |a|·u² - |a|·v², and reports whether the diagonal can pay for that.
// It reads the upper triangle, and changes the diagonal.
func (f Form) dominant() (squares Sum, ok bool) {
	ring := f.Ring
	for i, row := range f.Matrix {
		ring.Run.Poll()
		for j := i + 1; j < len(row); j++ {
			if row[j].IsZero() {
				continue
			}
			sign := ring.Int(int64(row[j].Rat().Sign()))
			weight := ring.Times(sign, row[j])
			squares = append(squares, Square{weight, ring.Add(f.Basis[i], ring.Scale(sign, f.Basis[j]))})
			row[i] = ring.Minus(row[i], weight)
			f.Matrix[j][j] = ring.Minus(f.Matrix[j][j], weight)
		}
		if row[i].Rat().Sign() < 0 {
			return nil, false
		}
		if !row[i].IsZero() {
			squares = append(squares, Square{row[i], f.Basis[i]})
		}
	}
	return squares, true
}
