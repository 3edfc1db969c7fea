// Package constraints is the problem of giving variables values from a finite domain, so that
// some tables, clauses and parities hold.
//
// One axiom holds each variable to the domain, and one for each constraint vanishes on the
// domain just where the constraint holds. They generate the combinatorial ideal of Bharathi and
// Mastrolilli ("Ideal membership problem for Boolean minority and dual discriminator", 2021).
//
// Over the domain {0, 1} each variable x has two helpers: its twin 1 - x, in which a clause is
// a monomial, and its sign 1 - 2x, in which a parity is a binomial.
package constraints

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

// A Problem is a list of constraints, and the ring in which they are encoded.
type Problem struct {
	Constraints *format.Constraints
	Ring        format.Scalars
}

// Axioms implements axioms.Problem. There is one for each variable, own or helper, and then one
// for each constraint.
func (p Problem) Axioms(a *algebra.Algebra) axioms.List {
	if a.Ring() == format.Z || !staysDistinct(a, p.Constraints.Domain) {
		reject.Wrong("the domain cannot be encoded over %v", p.Ring)
	}
	return &list{a, p.Constraints}
}

// staysDistinct reports whether distinct integers are distinct in the field too.
func staysDistinct(a *algebra.Algebra, values []int64) bool {
	if a.Ring() == format.Q {
		return true
	}
	const entryWork = 16 // for each value
	a.Spend(entryWork * len(values))
	residues := map[string]bool{}
	for _, value := range values {
		residues[a.Key(a.Integer(value))] = true
	}
	return len(residues) == len(values)
}

// Compare implements axioms.Problem: the variables and the domain must be the same, and each
// constraint must be written as one of the given ones is.
func (p Problem) Compare(_ *algebra.Algebra, file *problem.File) axioms.Likeness {
	stated := p.Constraints
	given, ok := file.Problem.(*format.Constraints)
	if !ok || !slices.Equal(stated.Variables, given.Variables) || !slices.Equal(stated.Domain, given.Domain) {
		reject.Mismatch(axioms.Another)
	}
	givenKeys := make([]string, len(given.List))
	for i, c := range given.List {
		givenKeys[i] = key(c)
	}
	statedKey := func(i int) string { return key(stated.List[i]) }
	return compare.Among(givenKeys, len(stated.List), statedKey, "constraint")
}

// key returns a string that two constraints share exactly if they are equal.
func key(c format.Constraint) string { return fmt.Sprintf("%T%v", c, c) }

// Wording implements axioms.Problem.
func (p Problem) Wording() axioms.Wording {
	c := p.Constraints
	subject := fmt.Sprintf("the problem (%d variables, %d constraints)", len(c.Variables), len(c.List))
	return axioms.Wording{
		Subject:  subject,
		Solution: "solution",
		Ideal:    fmt.Sprintf("the ideal of %s over %v", subject, p.Ring),
	}
}
