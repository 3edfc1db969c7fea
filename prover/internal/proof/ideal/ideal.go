// Package ideal gives the prover its own reading of a problem's axioms.
//
// A graph or a list of constraints stands for polynomials that the format defines and
// numbers, and that a certificate cites by number. The verifier builds them too, with
// code of its own. In order, they are:
//
//	system       its polynomials
//	symmetric    the same, without their other images
//	graph        x^k - 1 for each vertex, then Σ x_u^i·x_v^(k-1-i) for each edge
//	constraints  Π (x - a) over the domain, for each variable; if that is {0, 1}, the
//	             definitions of each twin 1 - x and each sign 1 - 2x; then each constraint
//	formula      two for each term, and then one for the root
//	circuit      each constraint for two witnesses, and then that some output differs
//
// Twins and signs are the helper variables. They make a clause a monomial, and a parity a
// binomial. An axiom is built each time it is asked for, as most proofs cite few.
package ideal

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// An Ideal is a problem over a ring.
type Ideal struct {
	Ring      algebra.Ring
	Problem   format.Problem
	Own       int // the number of variables that the problem names; of a symmetric one, as far as they occur
	Variables int // with the twin and sign variables
	Len       int // the number of axioms
}

// New returns the ideal of a problem.
func New(ring algebra.Ring, problem format.Problem) *Ideal {
	id := &Ideal{Ring: ring, Problem: problem}
	switch p := problem.(type) {
	case *format.System:
		id.Own = len(p.Variables)
		id.Variables = id.Own
		id.Len = p.Axioms.Len()
	case *format.Relations: // whose axioms are those of a Theorem
		id.Own = len(p.Variables)
		id.Variables = id.Own
	case *format.Formula:
		id.Own = 2 * (len(p.Variables) + len(p.Nodes))
		id.Variables = id.Own
		id.Len = id.Own + 1
	case *format.Circuit:
		id.Own = 2*p.Wires + p.Outputs
		id.Variables = id.Own
		id.Len = 2*(p.Sides.Len()/3) + 1
	case *format.Symmetric:
		id.Len = p.Axioms.Len()
		for i := range id.Len {
			for _, x := range slices.Concat(p.Axioms.At(i).Monomials...) {
				id.Own = max(id.Own, int(x.Variable)+1)
			}
		}
		id.Variables = id.Own
	case *format.Graph:
		id.Own = p.Vertices
		id.Variables = id.Own
		id.Len = id.Variables + len(p.Edges)
	case *format.Constraints:
		id.Own = len(p.Variables)
		id.Variables = id.Own
		if p.Boolean() {
			id.Variables += 2 * id.Own // a twin and a sign for each
		}
		id.Len = id.Variables + len(p.List)
	}
	return id
}

// Axiom returns axiom i. It polls the run.
func (id *Ideal) Axiom(i int) algebra.Poly {
	id.Ring.Run.Poll()
	switch p := id.Problem.(type) {
	case *format.Graph:
		return id.graphAxiom(p, i)
	case *format.Constraints:
		return id.constraintAxiom(p, i)
	case *format.Formula:
		return id.formulaAxiom(p, i)
	case *format.Circuit:
		return id.circuitAxiom(p, i)
	case *format.Symmetric:
		return id.Ring.Import(p.Axioms.At(i))
	}
	return id.Ring.Import(id.Problem.(*format.System).Axioms.At(i))
}

// Known returns axiom i with its fact.
func (id *Ideal) Known(i int) proof.Known {
	return proof.Known{Poly: id.Axiom(i), Fact: proof.Axiom(i)}
}

// Occurring returns the axioms, without those of twin and sign variables that no
// constraint has.
func (id *Ideal) Occurring() (axioms []proof.Known) {
	used := make([]bool, id.Variables)
	for i := id.Len - 1; i >= 0; i-- { // so the constraints come first
		if id.isHelper(i) && !used[i] {
			continue
		}
		axiom := id.Known(i)
		axioms = append(axioms, axiom)
		for _, v := range axiom.Poly.Variables() {
			used[v] = true
		}
	}
	slices.Reverse(axioms)
	return axioms
}

// Plain returns generators of the ideal in the problem's own variables: the
// nonzero axioms up to a degree, without their twins and signs.
func (id *Ideal) Plain(degree int) (generators []proof.Known) {
	for i := range id.Len {
		if id.isHelper(i) {
			continue
		}
		axiom := id.Known(i)
		if len(axiom.Poly) > 0 && axiom.Poly.Degree() <= degree {
			generators = append(generators, id.WithoutHelpers(axiom))
		}
	}
	return generators
}

// Bounded reports whether every variable has an axiom in it alone.
func (id *Ideal) Bounded() bool {
	bounded := map[int]bool{}
	for i := range id.Len {
		if v, ok := id.Axiom(i).Univariate(); ok {
			bounded[v] = true
		}
	}
	return len(bounded) >= id.Own
}

// Text writes out a polynomial in the problem's names.
func (id *Ideal) Text(p algebra.Poly) string { return id.Ring.Export(p).Text(id.Problem.Name, len(p)) }
