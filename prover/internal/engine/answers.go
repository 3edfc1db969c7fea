package engine

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// This file makes the proofs that several engines end with, and notes their findings.

// Member returns the claim that the targets are in the ideal.
func (t *Task) Member(targets ...algebra.Poly) format.Claim {
	return format.Claim{Name: format.Member, Polys: t.Ideal.Ring.ExportAll(targets)}
}

// Nonmember returns the claim that a target is not in the ideal.
func (t *Task) Nonmember(target algebra.Poly) format.Claim {
	return format.Claim{Name: format.Nonmember, Polys: []format.Poly{t.Ideal.Ring.Export(target)}}
}

// Feasible returns the claim that the problem has a solution.
func Feasible() format.Claim { return format.Claim{Name: format.Feasible} }

// Derived returns the proof that the task's targets, or else 1, are in the ideal.
func (t *Task) Derived(method string, goals ...*proof.Fact) *proof.Proof {
	if t.Question.Targets == nil {
		return proof.Refutation(method, goals[0])
	}
	return proof.Derivation(t.Member(t.Question.Targets...), method, goals...)
}

// Flatten multiplies out a proof that derives the task's one goal. It leaves any other as it is.
func (t *Task) Flatten(p *proof.Proof) error {
	if !Flattens(p) {
		return nil
	}
	return run.Catch(func() { p.Flatten(t.Ideal.Ring, t.Ideal.Axiom, t.Goal()) })
}

// Flattens reports whether a proof derives one goal, and is not yet flat.
func Flattens(p *proof.Proof) bool {
	derives := p.Claim.Name == format.Infeasible || p.Claim.Name == format.Member
	return derives && len(p.Goals) == 1 && !p.Flat
}

// Assignment returns a colouring, or positions in the domain, as evidence.
func (t *Task) Assignment(values []int) format.Step {
	t.Findings.Assignments = append(t.Findings.Assignments, values)
	return format.Assignment(values)
}

// Satisfied returns the proof that a colouring or an assignment is a solution.
func (t *Task) Satisfied(method string, values []int) *proof.Proof {
	return proof.Witness(Feasible(), method, t.Assignment(values))
}

// Zero returns a common zero as evidence. It may include the twin and sign variables.
func (t *Task) Zero(point []algebra.Number) format.Step {
	point = append([]algebra.Number{}, point[:t.Ideal.Own]...)
	if t.IsConstraints() {
		domain := t.Ideal.Values()
		positions := make([]int, len(point))
		for v, x := range point {
			positions[v] = slices.IndexFunc(domain, x.Equal)
		}
		return t.Assignment(positions)
	}
	return t.Point(point)
}

// Point returns the values of the variables that the problem names as evidence.
func (t *Task) Point(point []algebra.Number) format.Step {
	t.Findings.Point = point
	return exported(point)
}

// Witness returns those of a circuit's wires as evidence.
func (t *Task) Witness(point []algebra.Number) format.Step {
	t.Findings.Witnesses = append(t.Findings.Witnesses, point)
	return exported(point)
}

func exported(point []algebra.Number) format.Point {
	values := make(format.Point, len(point))
	for v, x := range point {
		values[v] = algebra.Constant(x).Export()
	}
	return values
}

// WholeBasis returns the proof that the elements are the reduced basis in an order.
func (t *Task) WholeBasis(method string, order format.Order, elements []proof.Known) *proof.Proof {
	t.Findings.Basis = proof.Polys(elements)
	t.Findings.Order = order.Compare
	claim := format.Claim{Name: format.Basis, Order: order, Polys: t.Ideal.Ring.ExportAll(t.Findings.Basis)}
	return proof.Derivation(claim, method, proof.Facts(elements)...)
}

// Basis answers the question for a basis, given the reduced one. Of a truncated
// basis it proves that the elements are in the ideal, and no more.
func (t *Task) Basis(method string, elements []proof.Known) *proof.Proof {
	if t.Question.Truncate == nil {
		return t.WholeBasis(method, t.Question.Order, elements)
	}
	tooHigh := func(k proof.Known) bool { return k.Poly.Degree() > *t.Question.Truncate }
	elements = slices.DeleteFunc(elements, tooHigh)
	t.Findings.Basis = proof.Polys(elements)
	t.Findings.Order = t.Question.Order.Compare
	if len(elements) == 0 { // a claim needs a target
		elements = []proof.Known{{Fact: proof.Zero()}}
	}
	return proof.Derivation(t.Member(proof.Polys(elements)...), method, proof.Facts(elements)...)
}
