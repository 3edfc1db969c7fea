package prover

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/strategy"
)

// A Question is one of the types of this package that say what to prove: [Color],
// [LeastColors], [Refute], [Member], [LeastDegree], [Basis], [TruncatedBasis], [Solve], [Count],
// [Chromatic], [Unique], [Complete], [Generators], [Implies], [LeastSOSDegree], [ImportPAC],
// [ImportCofactors] and [ImportSquares]. Each names the claims that can answer it. A symmetric ideal takes
// only Refute, Member, Basis and Generators.
type Question interface {
	answer(*job) (*Result, error)
}

// A search is a question that the engines answer.
type search interface{ strategy() strategy.Strategy }

// Color asks whether a graph has a colouring. The claim is infeasible, or feasible with Colorings.
type Color struct{ Variant Variant }

// LeastColors asks for the chromatic number of a graph. The claim is least-colors, with Colorings.
type LeastColors struct {
	// Bound, unless nil, hears of each better bound on the way, with its Certificate. The claim is infeasible
	// for a lower one, and feasible for an upper one. So a search that is stopped is not lost.
	Bound func(*Result)
}

// Refute asks whether a problem, which may be of relations, has a solution. The claim is infeasible, or feasible.
// That comes with a Point, Assignment or Colorings, unless a Gröbner basis is the evidence.
// The variables of a formula range over GF(p) itself, and its Point is a model.
type Refute struct{ Variant Variant }

// A Variant asks for NulLA, changed in the ways of De Loera, Lee, Malkin and Margulies.
type Variant struct {
	// Symmetry has permutations of the variables such as "(2 3 4); (1 2)", whose orbit matrix is solved.
	Symmetry *problem.Text
	// Cutters adds a degree-cutter for each clique of k vertices.
	Cutters bool
	// Fix fixes the colours of one "vertex", of a "clique", or of vertices such as "2,5,6".
	Fix string
	// Alternative lets any monomial that is a unit stand for 1.
	Alternative bool
	// Literal keeps the axioms in one variable as columns of the matrix.
	Literal bool
}

// Member asks whether polynomials are in the problem's ideal. The claim is member, for
// all of them, or nonmember for the first that is not, with a Remainder or an Assignment.
type Member struct {
	Targets *problem.Text // if nil, those that the file has from its WithTarget
	Cutters bool          // for a graph and one target: NulLA, with the cutters of a Variant
}

// LeastDegree asks for the least degree of a flat refutation. The claim is least-degree, or feasible.
type LeastDegree struct{}

// Basis asks for the reduced Gröbner basis. The claim is basis.
type Basis struct {
	Order format.Order // by default grevlex; lex for a symmetric ideal, or to eliminate
	// Eliminate, unless nil, lists variables. They come first in lex, and the result's Basis
	// has just the elements without them: the basis of the part of the ideal in the others.
	Eliminate *problem.Text
}

// TruncatedBasis asks for the elements of the reduced basis up to a degree. The claim is
// member: they are in the ideal, but the certificate does not show that none is missing.
type TruncatedBasis struct {
	Order  format.Order // grlex, which is the default, or grevlex
	Degree int
}

// Solve asks for the solutions of a system. The claim is basis, in lex, with Solutions;
// or count, if there are infinitely many. For a Monomial, and for a fewnomial system
// with SignOrbits, it is member with a Minimal, unless there is no solution.
type Solve struct {
	Monomial *problem.Text // a product of variables, or nil
	Digits   int           // significant ones of each real solution, over Q; by default 10
}

// Count asks for the number of colourings, or of solutions in the algebraic closure with
// their multiplicities. The claim is count.
type Count struct{}

// Chromatic asks for the polynomial that counts the colourings of a graph with x colours, and y
// wildcards that neighbours may share. The claim is chromatic, with a Chromatic. If Wildcards or
// Options.Colors is set, the Report has that Value of it.
type Chromatic struct{ Wildcards int }

// Complete asks for an invertible matrix that takes the row of a system's polynomials to
// (1, 0, …, 0). The claim is completion, with a Completion; or feasible, if there is no such matrix.
//
// For a matrix F, the system has each column j as Σ F_ij·e_i, and the targets are the variables e_i.
// U then takes F to the identity beside zeros. If no U does, the claim is nonmember for some e_i.
type Complete struct {
	Targets *problem.Text // if nil, those that the file has from its WithTarget, or else 1
}

// Generators asks how many polynomials it takes to generate a symmetric ideal, with their
// images. The claim is generators, which is a lower bound.
type Generators struct{}

// Unique asks whether a graph has just one colouring, up to the names of the colours. The
// claim is unique, with Generators; not-unique, with two Colorings; or infeasible.
//
// Of a circuit it asks whether the inputs determine the outputs. The claim is unique, or not-unique with two Witnesses.
type Unique struct {
	Signals *problem.Text // circom's symbol file, which names a circuit's wires; or nil
}

func (Color) strategy() strategy.Strategy          { return strategy.Refutation() }
func (Refute) strategy() strategy.Strategy         { return strategy.Refutation() }
func (Member) strategy() strategy.Strategy         { return strategy.Membership() }
func (LeastDegree) strategy() strategy.Strategy    { return strategy.LeastDegree() }
func (Basis) strategy() strategy.Strategy          { return strategy.Basis() }
func (TruncatedBasis) strategy() strategy.Strategy { return strategy.Basis() }
func (Solve) strategy() strategy.Strategy          { return strategy.Solving() }
func (Count) strategy() strategy.Strategy          { return strategy.Counting() }
func (Chromatic) strategy() strategy.Strategy      { return strategy.Chromatic() }
func (Complete) strategy() strategy.Strategy       { return strategy.Completion() }
func (Generators) strategy() strategy.Strategy     { return strategy.Generators() }
func (Unique) strategy() strategy.Strategy         { return strategy.Uniqueness() }
