// Package learning asks a clause-learning solver whether a graph has a colouring. If it has
// none, each clause that the refutation uses becomes a lemma.
//
// The formula is the direct encoding, with a variable for each vertex and colour. Package naming
// derives its clauses from the graph's axioms, and package resolution the learnt ones from those.
// A flat proof cannot afford that, so for one the refutation only shows which edges matter.
package learning

import (
	"errors"
	"fmt"

	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

const method = "clause learning"

// Search finds a colouring, or sets the instance's Part. Its budget is the visits to
// clauses that it may have made, in this call and all earlier ones.
type Search struct{}

// Prove implements engine.Engine.
func (Search) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return coloring.Guard(task, budget, search)
}

// Engine is Search, but goes on to prove that there is no colouring.
type Engine struct{}

// Prove implements engine.Engine.
func (Engine) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return coloring.Guard(task, budget, decide)
}

// A state is where the search stands between two calls.
type state struct {
	formula    *formula
	derivation []sat.Clause // once it is refuted
}

func stateOf(c *coloring.Instance) *state {
	return engine.Keep(c.Task, func() *state {
		return &state{formula: newFormula(c.Task.Run, c.Core(), c.K, c.Core().Clique(c.K), 0)}
	})
}

// visitsToAdd take as long as it does to give the solver a clause. On a large graph, a small budget is no use.
const visitsToAdd = 16

func search(c *coloring.Instance, budget engine.Budget) (*proof.Proof, error) {
	if int(budget)/visitsToAdd/c.K < len(c.Core().Edges) {
		return nil, engine.ErrBudget
	}
	s := stateOf(c)
	solver := s.formula.solver
	switch {
	case s.derivation != nil:
	case !solver.SolveAloud(int(budget)):
		return nil, engine.ErrBudget
	case !solver.Refuted():
		return c.Colored(method, s.formula.coloring()), nil
	default:
		s.derivation = solver.Derivation()
		c.Part = s.formula.part(s.derivation)
	}
	return nil, engine.ErrNoAnswer
}

func decide(c *coloring.Instance, budget engine.Budget) (*proof.Proof, error) {
	p, err := search(c, budget)
	if !errors.Is(err, engine.ErrNoAnswer) {
		return p, err
	}
	s := stateOf(c)
	c.Task.Run.Report("turning %d clauses into lemmas", len(s.derivation))
	how := fmt.Sprintf("%s, after %d conflicts", method, s.formula.solver.Conflicts())
	return c.Support(proof.Refutation(how, refute(c, s.formula, s.derivation))), nil
}
