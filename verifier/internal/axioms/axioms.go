// Package axioms says what the verifier needs of a kind of problem. Each package below it is one kind.
//
// A problem stands for a list of polynomials, its axioms, whose common zeros are its solutions.
// A certificate states the problem, and the verifier builds the axioms for itself, as section 4
// of the specification says. So no certificate can bring a wrong encoding.
//
// A kind is lent the arithmetic, and never sees the kernel.
package axioms

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
)

// A Problem is that of a statement.
type Problem interface {
	// Axioms returns the axioms. It rejects a ring in which their zeros would not be the solutions.
	Axioms(a *algebra.Algebra) List

	// Compare requires each axiom to be one of the given problem's, and says how alike the two are.
	Compare(a *algebra.Algebra, given *problem.File) Likeness

	// Wording returns the words in which a verdict speaks of the problem.
	Wording() Wording
}

// A Likeness says how close a stated problem is to the user's. A greater one implies the lesser.
type Likeness int

const (
	Part      Likeness = iota - 1 // each stated axiom is one of the user's
	Same                          // the two have the same variables and the same set of axioms
	Identical                     // they have the same list of axioms, with its order and its repeats
)

// SameIf returns Same or Part.
func SameIf(same bool) Likeness {
	if same {
		return Same
	}
	return Part
}

// A List builds each axiom when it is asked for.
type List interface {
	Len() int
	At(i int) algebra.Poly

	// Own returns the number of the problem's own variables, which claims may mention.
	Own() int

	// Variables returns the number of those and of the helper variables, which follow them.
	Variables() int

	// Plain returns axiom i with each helper variable replaced by its value. These generate the
	// problem's ideal: the part of the axioms' ideal that is in the own variables.
	Plain(i int) algebra.Poly
}

// A Symmetric is the List of an ideal that every permutation of the indices keeps. It stands for
// the images of its axioms too.
type Symmetric interface {
	// Families returns the number of variables at each index.
	Families() int
}

// An InField is the List of a problem whose variables range over GF(p) itself. It stands for each x^p - x too.
type InField interface{ InField() }

// IsOver reports whether a file names a ring.
func IsOver(file *problem.File, ring format.Scalars) bool {
	return file.Ring != nil && file.Scalars().Equal(ring)
}

// A Signed is the List of relations, with the negations of those of a claim.
type Signed interface {
	// Relations returns the problem's, and then the negated ones.
	Relations() []Relation
	// Named returns the number of the variables that the problem names, which are all that the relations have.
	Named() int
	// IsReal reports whether all solutions are real, and the ring is Q.
	IsReal() bool
}

// A Relation builds a polynomial that has a sign at each solution.
type Relation struct {
	Sign format.Sign
	Poly func() algebra.Poly
}

// BuildWork is the work of building any axiom, beside its arithmetic.
const BuildWork = 8

// Another is the cause of a mismatch between problems that have no axioms in common.
const Another = "the certificate is about another problem"

// A Wording holds the pieces from which a claim makes its sentence.
type Wording struct {
	Subject  string // "the graph (11 vertices, 20 edges)"
	Solution string // "proper 3-colouring"
	Ideal    string // "the ideal of …"
	Where    string // " in the integers", or "" if the problem says where its solutions lie
	Counted  string // ", counted with multiplicity", or "" if every solution is simple
}
