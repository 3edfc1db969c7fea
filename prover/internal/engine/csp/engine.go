package csp

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// None of these engines takes a budget. Each has no answer unless the problem is one
// of constraints, with the polymorphism that it needs.

// Refute decides whether the constraints have a solution.
type Refute struct {
	// OnlyParities leaves alone a problem with any polymorphism but minority.
	OnlyParities bool
}

// Prove implements engine.Engine.
func (e Refute) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, e.refute)
}

func (e Refute) refute(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	solvers := solversOf(task)
	_, parities := solverOf[*minority](task)
	onlyParities := parities && len(solvers) == 1
	if len(solvers) == 0 || e.OnlyParities && !onlyParities {
		return nil, engine.ErrNoAnswer
	}
	s := solvers[0]
	one, solution := s.member(algebra.Unit)
	if one == nil {
		return task.Satisfied(s.polymorphism(), solution), nil
	}
	p := proof.Refutation(s.polymorphism(), one)
	p.Rewrites = s.rewrites()
	return p, nil
}

// Member derives the targets, or finds a solution at which one of them is not 0.
type Member struct{}

// Prove implements engine.Engine.
func (Member) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, member)
}

func member(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	solvers := solversOf(task)
	if len(solvers) == 0 {
		return nil, engine.ErrNoAnswer
	}
	return decideTargets(task, solvers[0], task.Question.Targets), nil
}

// decideTargets derives them all, or else proves that one of them is outside the ideal.
func decideTargets(task *engine.Task, s solver, targets []algebra.Poly) *proof.Proof {
	task.Run.Report("deciding membership by the polymorphism %s", s.polymorphism())
	var goals []*proof.Fact
	for _, target := range targets {
		goal, solution := s.member(target)
		if goal == nil {
			return proof.Witness(task.Nonmember(target), s.polymorphism(), task.Assignment(solution))
		}
		goals = append(goals, goal)
	}
	p := proof.Derivation(task.Member(targets...), s.polymorphism(), goals...)
	p.Rewrites = s.rewrites()
	return p
}

// Basis finds the truncated grlex basis of parities, and any basis for the dual discriminator.
type Basis struct{}

// Prove implements engine.Engine.
func (Basis) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, basis)
}

func basis(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	m, parities := solverOf[*minority](task)
	if parities && task.Question.Truncate != nil && task.Question.Order == format.Grlex {
		return truncated(task, m), nil
	}
	d, ok := solverOf[*discriminator](task)
	if !ok {
		return nil, engine.ErrNoAnswer
	}
	task.Run.Report("finding the basis by the polymorphism %s", d.polymorphism())
	elements, _ := d.reducedBasis(task.Question.Order)
	return task.Basis(d.polymorphism(), elements), nil
}

// truncated proves that the elements of a truncated basis are in the ideal.
func truncated(task *engine.Task, m *minority) *proof.Proof {
	task.Run.Report("finding the basis by the polymorphism %s", m.polymorphism())
	elements := m.truncatedBasis(*task.Question.Truncate)
	if len(elements) == 0 {
		return task.Basis(m.polymorphism(), nil)
	}
	task.Findings.Basis = elements
	task.Findings.Order = format.Grlex.Compare
	return decideTargets(task, m, elements)
}

// Count counts the solutions, for the dual discriminator.
type Count struct{}

// Prove implements engine.Engine.
func (Count) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, count)
}

func count(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	d, ok := solverOf[*discriminator](task)
	if !ok {
		return nil, engine.ErrNoAnswer
	}
	task.Run.Report("counting by the polymorphism %s", d.polymorphism())
	elements, leads := d.reducedBasis(format.Grevlex)
	claim := format.Claim{Name: format.Count, Count: groebner.Dimension(task.Run, leads, task.Ideal.Own)}
	return proof.ByBasis(claim, d.polymorphism(), proof.Facts(elements)...), nil
}
