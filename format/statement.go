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
}

// A Problem is a *System, a *Graph or a *Constraints. Each stands for a list of
// polynomials, its axioms, which the verifier builds for itself.
type Problem interface {
	// Name returns the name under which a variable is shown. Those that a proof
	// defines are _1, _2 and so on.
	Name(variable int) string
	problem()
}

// A System is a list of polynomials, which are its axioms.
type System struct {
	Variables []string
	Axioms    Polys
}

// Polys is a list of polynomials that need not be in memory as Poly values.
type Polys interface {
	Len() int
	// At returns polynomial i. Here alone coefficients may be zero, so that the
	// rows of a dense system can share one slice of monomials.
	At(i int) Poly
}

// PolyList is the plain implementation of Polys.
type PolyList []Poly

// Len returns the number of polynomials.
func (l PolyList) Len() int { return len(l) }

// At returns polynomial i.
func (l PolyList) At(i int) Poly { return l[i] }

// A Graph is the problem of colouring vertices 0 to Vertices-1 properly.
type Graph struct {
	Vertices int
	Colors   int
	Edges    []Edge // strictly ascending
}

// An Edge joins two vertices, U < V.
type Edge struct{ U, V uint32 }

// Constraints is the problem of giving each variable a value from the domain so
// that every constraint holds.
type Constraints struct {
	Variables []string
	Domain    []int64 // strictly ascending
	List      []Constraint
}

// Boolean reports whether the domain is {0, 1}, as clauses and parities require.
func (c *Constraints) Boolean() bool {
	return len(c.Domain) == 2 && c.Domain[0] == 0 && c.Domain[1] == 1
}

// Name implements Problem.
func (s *System) Name(v int) string {
	if v < len(s.Variables) {
		return s.Variables[v]
	}
	return fmt.Sprint("_", v-len(s.Variables)+1)
}

// Name implements Problem. The vertices are x1, x2 and so on.
func (g *Graph) Name(v int) string {
	if v < g.Vertices {
		return fmt.Sprint("x", v+1)
	}
	return fmt.Sprint("_", v-g.Vertices+1)
}

// Name implements Problem. Over {0, 1} the twin of x is not_x and its sign sign_x.
func (c *Constraints) Name(v int) string {
	prefixes := []string{"", "not_", "sign_"}
	if !c.Boolean() {
		prefixes = prefixes[:1]
	}
	if n := len(c.Variables); v < n*len(prefixes) {
		return prefixes[v/n] + c.Variables[v%n]
	}
	return fmt.Sprint("_", v-len(c.Variables)*len(prefixes)+1)
}

func (*System) problem()      {}
func (*Graph) problem()       {}
func (*Constraints) problem() {}

// A Constraint is a Table, a Clause or a Parity.
type Constraint interface{ constraint() }

// A Table holds if the variables in Scope take the values of one of the tuples.
// The tuples ascend strictly, and their entries are positions in the domain.
type Table struct {
	Scope  []int
	Tuples [][]int
}

// A Clause holds if one of its literals does: v+1 says that variable v is 1,
// and -(v+1) that it is 0.
type Clause []int

// A Parity holds if the sum of the variables in Scope is odd or even, as it says.
type Parity struct {
	Scope []int
	Odd   bool
}

func (Table) constraint()  {}
func (Clause) constraint() {}
func (Parity) constraint() {}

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
)

// A Claim is an assertion about a problem. Its name says which fields it uses.
type Claim struct {
	Name   string
	Polys  []Poly   // Member: the targets; Nonmember, Nonnegative: the one target; Basis: the basis
	Order  Order    // Basis
	Count  *big.Int // Count; nil is infinite
	Degree int      // LeastDegree
}
