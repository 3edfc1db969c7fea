package prover

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/verifier"
)

// A Result is an answer with its certificate.
type Result struct {
	Certificate []byte           // nil if Options.Output got it
	Claim       format.Claim     // what the certificate proves
	Report      *verifier.Report // the verifier's, with the claim in words and its figures
	Method      string           // how the proof was found, in words that may change
	Warnings    []string         // about how the file and the targets were read

	// The parts of the answer. Each is nil where it does not apply.

	Colorings  [][]int      // one, or two that differ; each has a colour from 1 to k for each vertex
	Assignment []int64      // a solution of constraints: a value of the domain for each variable
	Point      []*big.Rat   // a solution of a system, or a model of a formula; over GF(p), least residues
	Witnesses  [][]*big.Rat // two of a circuit, each with a least residue for each wire but the constant one
	Signals    []string     // the names of those wires
	Remainder  *Polynomial  // of a nonmember, on division by the grevlex basis
	Basis      []Polynomial // by ascending leading monomial
	Eliminated []string     // the variables that the Basis has been freed of
	Generators []Polynomial // of the ideal of a unique colouring, one for each vertex
	Solutions  *Solutions
	SignOrbits *SignOrbits
	Minimal    *MinimalPolynomial
	Chromatic  *ChromaticPolynomials
	Completion *Completion

	// What the search saw on its way. Each is nil if it was not looked at.

	Matrix        *MatrixSize
	Support       *Support
	Polymorphisms []string // those that all constraints have, such as "minority"
}

// Solutions are those of a system that has finitely many. They are read off the
// certificate's basis, and the verifier does not check them.
type Solutions struct {
	Count   int64      // in the algebraic closure, with multiplicity
	InField []Solution // the distinct ones in the field itself
	Outside int64      // the part of the count that is not in the field
	// Real has the distinct real ones, the rational among them, in ascending order. It is nil
	// unless the field is Q, and if they were too costly to find, which Options.Note is told.
	Real []RealSolution
}

// A RealSolution has a value for each variable.
type RealSolution struct {
	Point        []RealNumber
	Multiplicity int64
}

// A RealNumber lies between two rationals, which are equal if it is rational itself.
type RealNumber struct {
	Low, High *big.Rat
	Decimal   string // correctly rounded to the digits that were asked for
}

// A Solution has a value for each variable.
type Solution struct {
	Point        []*big.Rat
	Multiplicity int64
}

// SignOrbits describe more solutions than could be listed. Each solution of the Core
// extends to the other variables by the Squares, with any choice of signs. The verifier
// does not check this.
type SignOrbits struct {
	Count     *big.Int     // of all solutions in the algebraic closure, with multiplicity
	Variables int          // how many the core has
	Core      []Polynomial // each is 0
	Squares   []Square
}

// A Square is an equation x² = g, where g has only the variables of the core.
type Square struct{ Square, Value Polynomial }

// A MinimalPolynomial is the monic polynomial of least degree, in one variable T, that is in the
// ideal once the Monomial stands for T. The certificate proves that it is in the ideal.
type MinimalPolynomial struct{ Monomial, Polynomial Polynomial }

// ChromaticPolynomials are those of a graph. The certificate has the first, and the others are read off it.
type ChromaticPolynomials struct {
	Whole        Polynomial // χ(x, y) counts the colourings with x colours and y wildcards
	Ordinary     Polynomial // χ(x, 0)
	Independence Polynomial // has x^i for each independent set of i vertices: it is x^n·χ(1, 1/x)
}

// A Completion is an invertible matrix U that takes the row of the problem's polynomials to the
// targets and then zeros, and its inverse V. Both are lists of rows.
type Completion struct{ U, V [][]Polynomial }

// A MatrixSize is that of the last linear system of NulLA that was solved, and the degree it was for.
type MatrixSize struct{ Rows, Columns, Degree int }

// A Support describes a quadratic system with few monomials, in the terms of Faugère,
// Spaenlehauer and Svartz.
type Support struct {
	Equations int
	Monomials int  // with 1
	Matching  int  // the matching number of the graph of squares
	Criterion bool // a generic system on these monomials has a certificate whose multipliers have only them
}

// A Polynomial is one in the variables of a problem.
type Polynomial struct {
	terms algebra.Poly
	order func(m, n format.Monomial) int // of its text; nil is grlex
	name  func(variable int) string
}

// Poly returns the polynomial as a certificate holds it.
func (p Polynomial) Poly() format.Poly { return p.terms.Export() }

// String writes the polynomial as a problem file could. An element of a basis has its
// terms in the order of that.
func (p Polynomial) String() string {
	stored := p.Poly()
	places := algebra.Range(len(stored.Monomials))
	if p.order != nil {
		slices.SortFunc(places, func(i, j int) int { return p.order(stored.Monomials[j], stored.Monomials[i]) })
	}
	sorted := format.Poly{
		Monomials:    each(places, func(i int) format.Monomial { return stored.Monomials[i] }),
		Coefficients: each(places, func(i int) format.Int { return stored.Coefficients[i] }),
		Denominator:  stored.Denominator,
	}
	return sorted.Text(p.name, len(places))
}
