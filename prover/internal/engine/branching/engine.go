package branching

import (
	"fmt"

	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// Engine decides a system or a constraint problem by cases, and settles each case in
// which nothing factors by a Gröbner basis. Its budget is the nodes of the tree.
type Engine struct {
	// Probing tries NulLA at the task's MaxDegree, if it has one, before each branch.
	// That is the scheme of De Loera et al.
	Probing bool
	// OnlyCases declines a system that would come down to one Gröbner basis of much the same polynomials.
	// Should that have zeros, the work would be lost.
	OnlyCases bool
}

// Prove implements engine.Engine.
func (e Engine) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, e.decide)
}

func (e Engine) decide(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	s := search{variables: task.Ideal.Variables, budget: budget, onlyCases: e.OnlyCases}
	if e.Probing {
		s.probeDegree = task.Options.MaxDegree
	}
	task.Run.Report("branching")
	found := s.decide(task.Ideal.Ring, task.Ideal.Occurring())
	method := fmt.Sprintf("branching, at %d nodes", found.Nodes)
	switch {
	case found.One != nil:
		return proof.Refutation(method, found.One), nil
	case found.Solution != nil:
		return proof.Witness(engine.Feasible(), method, task.Zero(found.Solution)), nil
	case budget != engine.Unlimited:
		return nil, engine.ErrBudget
	}
	return nil, engine.Explain(engine.ErrNoAnswer, "branching reached a case that it can neither split nor refute")
}
