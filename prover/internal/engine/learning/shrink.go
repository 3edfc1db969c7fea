package learning

import (
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/graph"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// Shrinking cuts the instance's Part down, and never has a proof. Its budget is the
// clauses that it may give to solvers.
type Shrinking struct{}

// Prove implements engine.Engine.
func (Shrinking) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return coloring.Guard(task, budget, shrink)
}

func shrink(c *coloring.Instance, budget engine.Budget) (*proof.Proof, error) {
	part, err := c.Subgraph(coloring.OnPart)
	if err != nil {
		return nil, err
	}
	c.Task.Run.Report("cutting down a subgraph of %d edges that has no colouring", len(part.Edges))
	c.Part = critical(c.Task.Run, part, c.K, int(budget))
	return nil, engine.ErrNoAnswer
}

const (
	visitsPerTry    = 1 << 21 // after so many, an edge is taken to be needed
	visitsPerClause = 10      // the rate at which such a try is charged, as its search dwarfs its formula
)

// critical cuts a graph that has no colouring down towards one that needs each of its
// edges for that. It tries without each in turn, for as long as it has clauses to spend.
func critical(r *run.Run, g *graph.Graph, k, clauses int) *graph.Graph {
	next := 0
	for next < len(g.Edges) && clauses > 0 {
		clauses -= k * (g.N + len(g.Edges))
		rest, _ := g.Subgraph(func(edge int) bool { return edge != next }).Peel(k)
		f := newFormula(r, rest, k, nil, 0)
		if !f.solver.Solve(visitsPerTry) {
			clauses -= visitsPerTry / visitsPerClause
		}
		if f.solver.Refuted() {
			g = f.part(f.solver.Derivation()) // which has all the needed edges, so those before next keep their numbers
		} else {
			next++
		}
	}
	return g
}
