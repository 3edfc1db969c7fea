package verifier

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/compare"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// compare requires the statement to answer the question.
func (c *checker) compare(q *question, s *format.Statement) {
	c.report.Supplied, c.report.Warnings = q.complete(s)
	if q.claim != s.Claim.Name {
		reject.Mismatch("the certificate claims %q, not %.40q", s.Claim.Name, q.claim)
	}
	if claims[q.claim].about == allColorings {
		requireNoLoops(q)
	} else {
		compareEncodings(q, s)
	}
	if (q.reals || q.file != nil && q.file.Reals) && !isReal(s) {
		reject.Mismatch("the given variables are real, and the certificate's are not")
	}
	if q.file != nil {
		c.compareProblems(q)
	}
	if q.target != nil {
		c.compareTargets(q, s)
	} else if q.strict && slices.Contains(c.report.Supplied, targetPart) {
		reject.Mismatch("the certificate has a target, and none is given")
	}
}

// compareEncodings requires the ring and the colours to be the given ones.
func compareEncodings(q *question, s *format.Statement) {
	if !q.ring.Equal(s.Scalars()) {
		reject.Mismatch("the certificate is over %v, not %v", s.Scalars(), *q.ring)
	}
	given, stated := q.colors, colorsOf(s.Problem)
	if claims[q.claim].hasColors {
		given, stated = cmp.Or(q.ownColors, s.Claim.Colors), s.Claim.Colors
	}
	if given != stated {
		reject.Mismatch("the certificate is not about %d colours", given)
	}
	if q.wildcards > 0 {
		reject.Mismatch("the certificate is not about wildcards")
	}
}

// requireNoLoops refuses a file whose reader has dropped a loop, which would force a wildcard.
func requireNoLoops(q *question) {
	if q.file != nil && q.file.Loops > 0 {
		reject.Mismatch("the given graph has %d loop(s), and a certificate's has none", q.file.Loops)
	}
}

// compareProblems requires the stated problem to be the given one, or a part if that will do.
func (c *checker) compareProblems(q *question) {
	system, isSystem := c.report.Statement.Problem.(*format.System)
	spells := q.transcript()
	if q.file.Digest == c.reader.ProblemDigest || isSystem && spells(system) {
		return
	}
	likeness := c.problem.Compare(c.algebra, q.file)
	c.report.Part = likeness == axioms.Part
	switch needs := claims[q.claim].needs; {
	case likeness >= needs:
	case likeness == axioms.Part:
		reject.Mismatch("the certificate's problem is not exactly the given one, as the claim %q needs", q.claim)
	default:
		reject.Mismatch("the certificate's axioms are not in the given order and number, as the claim %q needs",
			q.claim)
	}
}

// compareTargets requires the polynomials of the claim to be the given ones, in order.
func (c *checker) compareTargets(q *question, s *format.Statement) {
	kind := claims[q.claim]
	if kind.conclusion != nil {
		kind.conclusion(c.algebra, s, q.targets)
		return
	}
	names := problem.Names(s.Problem)
	switch {
	case kind.variables != nil:
		names = kind.variables
	case isSymmetric(s): // the families are those of the question, and fix the number of each name
		names = q.targets.Variables
	}
	givenKeys := compare.Keys(c.algebra, q.targets)
	key := compare.KeyIn(c.algebra, names, q.targets.Variables)
	equal := func(given string, stated format.Poly) bool { return given == key(stated) }
	if !kind.takesTarget() || !slices.EqualFunc(givenKeys, s.Claim.Polys, equal) {
		reject.Mismatch("the certificate is not about the given target")
	}
}
