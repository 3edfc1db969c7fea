package equivariant

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// None of these engines takes a budget. The problem must be symmetric.

const method = "an equivariant Gröbner basis"

// spaceOf returns that of a task, and its axioms.
func spaceOf(task *engine.Task) (s space, axioms []proof.Known) {
	for i := range task.Ideal.Len {
		axioms = append(axioms, task.Ideal.Known(i))
	}
	return space{task.Ideal.Ring, len(task.Ideal.Problem.(*format.Symmetric).Families)}, axioms
}

// Member derives the targets, or with none 1. Or else it proves that one is not in the ideal.
type Member struct{}

// Prove implements engine.Engine.
func (Member) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, member)
}

func member(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	s, axioms := spaceOf(task)
	targets := task.Question.Targets
	if targets == nil {
		targets = []algebra.Poly{algebra.Unit}
	}
	var goals []*proof.Fact
	var basis []element
	var remainder algebra.Poly
	for basis = range s.bases(axioms) {
		goals, remainder = s.derive(targets, goals, basis)
		if len(goals) == len(targets) {
			return task.Derived(method, goals...), nil
		}
	}
	claim := engine.Feasible()
	if task.Question.Targets != nil {
		claim = task.Nonmember(targets[len(goals)])
		task.Findings.Remainder = remainder
	}
	return proof.ByBasisIn(format.Lex, claim, method, proof.Facts(knowns(basis))...), nil
}

// derive goes on from the targets that have their goals. It returns more goals, and the remainder
// of the first target that has none.
func (s space) derive(targets []algebra.Poly, goals []*proof.Fact, basis []element) ([]*proof.Fact, algebra.Poly) {
	for _, target := range targets[len(goals):] {
		remainder, goal := s.divide(target, basis)
		if len(remainder) > 0 {
			return goals, remainder
		}
		goals = append(goals, goal)
	}
	return goals, nil
}

// Basis finds the reduced equivariant basis.
type Basis struct{}

// Prove implements engine.Engine.
func (Basis) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, basis)
}

func basis(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	s, axioms := spaceOf(task)
	var last []element
	for last = range s.bases(axioms) {
	}
	p := task.WholeBasis(method, format.Lex, knowns(last))
	task.Findings.Order = func(m, n format.Monomial) int {
		return s.compare(algebra.NewMonomial(m...), algebra.NewMonomial(n...))
	}
	return p, nil
}
