package format

import (
	"fmt"
	"math/big"
)

// A Statement is what a certificate proves: a claim about a problem over a ring.
type Statement struct {
	Ring    Ring
	Problem Problem
	Claim   Claim
	Modulus *big.Int // nil unless the Ring is LargePrime
}

// A Problem is a *System, a *Graph, a *Constraints, a *Symmetric, a *Relations, a *Formula or a *Circuit.
// Each stands for a list of polynomials, its axioms, which the verifier builds for itself.
type Problem interface {
	// Name returns the name under which a variable is shown. Those that a proof
	// defines are _1, _2 and so on.
	Name(variable int) string
	problem()
}

// definedName returns the name of the variable that a proof defines after so many others.
func definedName(earlier int) string { return fmt.Sprint("_", earlier+1) }

// The names of the claims.
const (
	Infeasible  = "infeasible"
	Feasible    = "feasible"
	Member      = "member"
	Nonmember   = "nonmember"
	Basis       = "basis"
	Count       = "count"
	Unique      = "unique"
	NotUnique   = "not-unique"
	LeastDegree = "least-degree"
	Nonnegative = "nonnegative"
	Completion  = "completion"
	Chromatic   = "chromatic"
	Generators  = "generators"
	LeastColors = "least-colors"

	Implies        = "implies"
	Counterexample = "counterexample"
	LeastSOSDegree = "least-sos-degree"
)

// A Claim is an assertion about a problem. Its name says which fields it uses.
type Claim struct {
	Name string
	// Polys are the targets of Member and Completion, the one target of Nonmember and Nonnegative,
	// the elements of a Basis, or the one polynomial of Chromatic, in the variables x and y.
	// With Signs they are the conclusion of Implies, Counterexample or LeastSOSDegree: one of them is to have its sign.
	Polys   []Poly
	Signs   []Sign
	Order   Order    // Basis
	Count   *big.Int // Count; nil is infinite
	Degree  int      // LeastDegree, LeastSOSDegree
	AtLeast int      // Generators
	Colors  int      // LeastColors
}
