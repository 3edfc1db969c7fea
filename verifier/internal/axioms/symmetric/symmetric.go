// Package symmetric is the problem of an ideal in infinitely many variables that every permutation
// of their indices keeps (Windfeldt's thesis, chapter 4). Its axioms are the generators as they are
// written. A proof gets their other images by the rule rename.
package symmetric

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

// A Problem is a symmetric ideal over a ring.
type Problem struct {
	Ideal *format.Symmetric
	Ring  format.Scalars
}

// Axioms implements axioms.Problem.
func (p Problem) Axioms(a *algebra.Algebra) axioms.List {
	if a.Ring() == format.Z {
		reject.Wrong("a symmetric ideal needs a field")
	}
	return &list{a, p.Ideal}
}

// A list is an axioms.Symmetric. Every variable that the format can write is its own.
type list struct {
	algebra *algebra.Algebra
	ideal   *format.Symmetric
}

func (l *list) Len() int                 { return l.ideal.Axioms.Len() }
func (l *list) Own() int                 { return format.MaxIndex + 1 }
func (l *list) Variables() int           { return l.Own() }
func (l *list) Plain(i int) algebra.Poly { return l.At(i) }
func (l *list) Families() int            { return len(l.ideal.Families) }

func (l *list) At(i int) algebra.Poly {
	l.algebra.Spend(axioms.BuildWork)
	return l.algebra.Load(l.ideal.Axioms.At(i))
}

// Compare implements axioms.Problem. The families must be the same, and then so is the number of
// each variable. A file that is not symmetric has none.
func (p Problem) Compare(a *algebra.Algebra, given *problem.File) axioms.Likeness {
	if given.Families == nil {
		reject.Mismatch("the certificate is about a symmetric ideal, and the given problem is none")
	}
	if !slices.Equal(p.Ideal.Families, given.Families) {
		reject.Mismatch("the certificate's families are not the given ones, in their order")
	}
	statedKey := func(i int) string { return a.Key(a.Load(p.Ideal.Axioms.At(i))) }
	return compare.Among(keys(a, given), p.Ideal.Axioms.Len(), statedKey, "polynomial")
}

// keys returns that of each of the user's generators.
func keys(a *algebra.Algebra, given *problem.File) []string {
	stored, isStored := given.Problem.(*format.Symmetric)
	if isStored {
		return compare.StoredKeys(a, given.Scalars(), stored.Axioms)
	}
	return compare.Keys(a, given.Equations)
}

// Wording implements axioms.Problem.
func (p Problem) Wording() axioms.Wording {
	subject := fmt.Sprintf("the symmetric system (%d polynomials, %d variables at each index)",
		p.Ideal.Axioms.Len(), len(p.Ideal.Families))
	return axioms.Wording{
		Subject:  subject,
		Solution: "solution",
		Ideal:    fmt.Sprintf("the ideal of %s over %v", subject, p.Ring),
		Where:    fmt.Sprint(" in a field that extends ", p.Ring), // with so many variables, perhaps not algebraically
	}
}
