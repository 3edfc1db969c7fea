package engine

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// Findings are the parts of an answer that its claim does not spell out, and figures
// about the search. A nil field was not found. Package prover documents each.
type Findings struct {
	Assignments [][]int // for each variable its colour, or its position in the domain
	Point       []algebra.Number
	Witnesses   [][]algebra.Number // of a circuit
	Remainder   algebra.Poly
	Basis       []algebra.Poly
	Order       func(m, n format.Monomial) int // of the basis
	Generators  []algebra.Poly
	Solutions   *Solutions
	SignOrbits  *SignOrbits
	Minimal     *Minimal
	Completion  *Completion
	Chromatic   *Chromatic

	Matrix        *Matrix
	Support       *Support
	Polymorphisms []string
}

// Solutions are the zeros of a system that has finitely many.
type Solutions struct {
	Count          int64 // in the algebraic closure, with multiplicity
	Points         [][]algebra.Number
	Multiplicities []int64
	Real           []RealSolution // ascending; nil unless all of them have been found
}

// A RealSolution is a zero whose coordinates are all real.
type RealSolution struct {
	Coordinates  []RealNumber
	Multiplicity int64
}

// A RealNumber lies between two rationals, which are equal if it is rational itself.
type RealNumber struct {
	Low, High *big.Rat
	Decimal   string // correctly rounded
}

// Chromatic has the polynomials of a graph. Variable 0 is x, and variable 1 is y.
type Chromatic struct{ Whole, Ordinary, Independence algebra.Poly }

// A Completion is two square matrices, as lists of rows. V is the inverse of U.
type Completion struct{ U, V [][]algebra.Poly }

// SignOrbits describe the zeros of a system as those of a core, and square roots.
type SignOrbits struct {
	Count     *big.Int
	Variables int // of the core
	Core      []algebra.Poly
	Squares   []algebra.Poly // each x²
	Values    []algebra.Poly // of each square, in the core's variables
}

// A Minimal is the least polynomial in a monomial that lies in the ideal.
type Minimal struct {
	Monomial   algebra.Monomial
	Polynomial algebra.Poly // in variable 0
}

// A Matrix is the last of NulLA's matrices that was solved.
type Matrix struct{ Rows, Columns, Degree int }

// A Support describes the monomials of a fewnomial system.
type Support struct {
	Equations, Monomials, Matching int
	Criterion                      bool
}
