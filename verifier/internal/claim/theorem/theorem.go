// Package theorem checks the claims about relations: implies and counterexample, and for a problem
// with no conclusion, infeasible and feasible.
//
// The axioms have the negated conclusion among them. So to prove a theorem is to show that there is no solution,
// and to give a counterexample is to show that there is one.
package theorem

import (
	"fmt"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/axioms/relations"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/claim/groebner"
	"github.com/nullcert/nullcert/verifier/internal/claim/solution"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Signed returns the axioms, which must be those of relations.
func Signed(p *claim.Proof) axioms.Signed {
	signed, ok := p.Axioms.(axioms.Signed)
	if !ok {
		reject.Wrong("the claim is only for relations and constraints")
	}
	return signed
}

// CheckNone checks that there is no solution: the proof has derived 1, or a cone.
func CheckNone(p *claim.Proof) {
	Signed(p)
	if _, isCone := p.Records.Current().(format.Cone); isCone {
		RequireCone(p)
	} else {
		p.RequireDerived(p.Algebra.Integer(1))
	}
}

// CheckSome checks that there is a solution. A basis other than {1} shows one only in the algebraic closure.
func CheckSome(p *claim.Proof) {
	signed := Signed(p)
	problem, isRelations := p.Statement.Problem.(*format.Relations)
	_, isBasis := p.Records.Current().(format.Groebner)
	switch {
	case !isRelations:
		requireHolds(p, signed, solution.Zero(p))
	case !isBasis:
		requireHolds(p, signed, solution.Coordinates(p, len(problem.Variables)))
	case problem.Reals:
		reject.Wrong("a basis shows no real solution")
	case groebner.Cited(p).Remainder(p.Algebra.Integer(1)).IsZero():
		reject.Wrong("the basis has 1")
	}
	p.Records.Advance()
}

// requireHolds checks each relation at a point.
func requireHolds(p *claim.Proof, signed axioms.Signed, point []algebra.Poly) {
	for i, relation := range signed.Relations() {
		value := solution.Evaluate(p.Algebra, relation.Poly(), point)
		if !has(relation.Sign, SignOf(value)) {
			reject.Wrong("relation %d is %s at the point, and not %s 0", i, p.Algebra.Text(value), relation.Sign)
		}
	}
}

func has(sign format.Sign, value int) bool {
	switch sign {
	case format.Zero:
		return value == 0
	case format.Nonzero:
		return value != 0
	case format.Weak:
		return value >= 0
	}
	return value > 0
}

// SignOf returns -1, 0 or 1 for a constant. A denominator is positive.
func SignOf(constant algebra.Poly) int {
	if constant.IsZero() {
		return 0
	}
	return constant.Numerators()[0].BigInt().Sign()
}

// Words says what CheckNone proves, for the claim implies.
func Words(s *format.Statement, w axioms.Wording) string {
	if isEmpty(s) {
		return fmt.Sprintf("%s always holds%s", Conclusion(s), w.Where)
	}
	return fmt.Sprintf("%s implies %s%s", w.Subject, Conclusion(s), w.Where)
}

// CounterWords says what CheckSome proves, for the claim counterexample.
func CounterWords(s *format.Statement, w axioms.Wording) string {
	if isEmpty(s) {
		return fmt.Sprintf("%s does not always hold%s", Conclusion(s), w.Where)
	}
	return fmt.Sprintf("%s does not imply %s%s", w.Subject, Conclusion(s), w.Where)
}

func isEmpty(s *format.Statement) bool {
	problem, isRelations := s.Problem.(*format.Relations)
	return isRelations && len(problem.Signs) == 0
}

// Conclusion writes out that of a statement's claim.
func Conclusion(s *format.Statement) string {
	return relations.Text(s.Claim.Signs, format.PolyList(s.Claim.Polys), s.Problem.Name, " or ")
}
