// Package heuristic colours graphs by methods that are quick, and prove nothing when
// they fail. They are peeling; DSATUR, from Brélaz, "New methods to color the vertices
// of a graph" (1979); and the search of Hertz and de Werra, "Using tabu search
// techniques for graph coloring" (1987).
package heuristic

import (
	"errors"

	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
)

const greedyMethod = "greedy colouring"

// Peeling colours a graph that has nothing left once the vertices of degree below k
// are removed, over and over. It takes no budget.
type Peeling struct{}

// Prove implements engine.Engine.
func (Peeling) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return coloring.Guard(task, budget, peel)
}

func peel(c *coloring.Instance, _ engine.Budget) (*proof.Proof, error) {
	if len(c.Core().Edges) > 0 {
		return nil, engine.ErrNoAnswer
	}
	return c.Colored(greedyMethod, make([]int, c.Graph.N)), nil
}

// A draft gives each vertex of the core a colour, though neighbours may clash.
type draft struct {
	colors []int
	proper bool // whether none do
}

// draftOf returns the latest draft. The first is DSATUR's.
func draftOf(c *coloring.Instance) *draft {
	return engine.Keep(c.Task, func() *draft { return dsatur(c.Task.Run, c.Core(), c.K) })
}

// Greedy colours each vertex once, the most constrained first. It takes no budget.
type Greedy struct{}

// Prove implements engine.Engine.
func (Greedy) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return coloring.Guard(task, budget, greedy)
}

func greedy(c *coloring.Instance, _ engine.Budget) (*proof.Proof, error) {
	d := draftOf(c)
	if !d.proper {
		return nil, engine.ErrNoAnswer
	}
	return c.Colored(greedyMethod, d.colors), nil
}

// Tabu mends the greedy colouring one vertex at a time, and goes on from where its
// last call stopped. Its budget is the moves that it may weigh.
type Tabu struct {
	// Rival, unless nil, has the same budget and the first say: the search counts only if that runs out.
	// So the two can work at once, and the proof is the same on any number of threads.
	Rival engine.Engine
}

// Prove implements engine.Engine.
func (e Tabu) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return coloring.Guard(task, budget, e.repair)
}

func (e Tabu) repair(c *coloring.Instance, budget engine.Budget) (*proof.Proof, error) {
	d := draftOf(c)
	core := c.Core()
	search := c.Task.Run.Ahead(func(r *run.Run) {
		d.proper = newTabuSearch(r, core, c.K, d.colors).repair(int(budget))
	})
	defer search.Dismiss()
	if e.Rival != nil {
		p, err := e.Rival.Prove(c.Task, budget)
		if !errors.Is(err, engine.ErrBudget) {
			return p, err
		}
	}
	search.Wait()
	if !d.proper {
		return nil, engine.ErrBudget
	}
	return c.Colored("tabu search", d.colors), nil
}
