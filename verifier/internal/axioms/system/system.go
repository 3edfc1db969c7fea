// Package system is the plainest kind of problem: a list of polynomials, which are its axioms.
package system

import (
	"fmt"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/compare"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// A Problem is a system over a ring.
type Problem struct {
	System *format.System
	Ring   format.Scalars
}

// Axioms implements axioms.Problem.
func (p Problem) Axioms(a *algebra.Algebra) axioms.List { return &list{a, p.System} }

type list struct {
	algebra *algebra.Algebra
	system  *format.System
}

func (l *list) Len() int                 { return l.system.Axioms.Len() }
func (l *list) Own() int                 { return len(l.system.Variables) }
func (l *list) Variables() int           { return l.Own() }
func (l *list) Plain(i int) algebra.Poly { return l.At(i) }

func (l *list) At(i int) algebra.Poly {
	l.algebra.Spend(axioms.BuildWork)
	return l.algebra.Load(l.system.Axioms.At(i))
}

// Compare implements axioms.Problem. Two systems are the same if they have the same set of
// polynomials, and the same variables in the same order.
func (p Problem) Compare(a *algebra.Algebra, given *problem.File) axioms.Likeness {
	names, givenKeys := read(a, given)
	key := compare.KeyIn(a, p.System.Variables, names)
	statedKey := func(i int) string { return key(p.System.Axioms.At(i)) }
	likeness := compare.Among(givenKeys, p.System.Axioms.Len(), statedKey, "polynomial")
	if !slices.Equal(p.System.Variables, names) {
		return axioms.Part
	}
	return likeness
}

// read returns the variables of the user's system, and the key of each of its polynomials.
func read(a *algebra.Algebra, given *problem.File) (names, keys []string) {
	if given.Families != nil {
		reject.Mismatch("the given problem is a symmetric ideal, and the certificate's is none")
	}
	if given.Relational {
		reject.Mismatch("the given problem has relations that are no equations, and the certificate's has none")
	}
	if given.Problem == nil {
		return given.Equations.Variables, compare.Keys(a, given.Equations)
	}
	stored, ok := given.Problem.(*format.System)
	if !ok {
		reject.Mismatch(axioms.Another)
	}
	return stored.Variables, compare.StoredKeys(a, given.Scalars(), stored.Axioms)
}

// Wording implements axioms.Problem.
func (p Problem) Wording() axioms.Wording {
	subject := fmt.Sprintf("the system (%d variables, %d polynomials)", len(p.System.Variables), p.System.Axioms.Len())
	where := fmt.Sprint(" in the algebraic closure of ", p.Ring)
	if p.Ring.Ring == format.Z {
		where = " in the integers"
	}
	return axioms.Wording{
		Subject:  subject,
		Solution: "solution",
		Ideal:    fmt.Sprintf("the ideal of %s over %v", subject, p.Ring),
		Where:    where,
		Counted:  ", counted with multiplicity",
	}
}
