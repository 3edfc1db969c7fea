// Package coloring holds what the engines for graphs share.
//
// A graph has a k-colouring just if x_v^k - 1, for each vertex, and e(u,v) =
// Σ x_u^i·x_v^(k-1-i), for each edge, have a common zero. This is Bayer's encoding, as
// in Theorem 1.1 of Hillar and Windfeldt, "Algebraic characterization of uniquely vertex
// colorable graphs". At k-th roots of unity, e(u,v) is 0 just if u and v differ in
// colour, and x_u - x_v is 0 just if they agree.
//
// The engines name colours only by vertices that have them, so no field needs the
// roots. Their identities hold once x^k is rewritten to 1.
package coloring

import (
	"fmt"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/graph"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// An Instance is a graph to be coloured, and what the engines have learnt about it.
type Instance struct {
	Task        *engine.Task
	Ring        algebra.Ring
	Graph       *graph.Graph
	K           int            // the number of colours
	Kth         algebra.Number // 1/k
	Definitions *proof.Definitions
	// Part is a subgraph that has no colouring, once an engine has found one but no proof.
	Part *graph.Graph

	core   *graph.Graph // nil until it is needed
	peeled []int        // the vertices outside it
}

// Of returns the instance of a task, whose problem must be a graph.
func Of(task *engine.Task) *Instance {
	return engine.Keep(task, func() *Instance {
		g := task.Ideal.Problem.(*format.Graph)
		ring := task.Ideal.Ring
		return &Instance{
			Task:        task,
			Ring:        ring,
			Graph:       graph.New(task.Run, g.Vertices, g.Edges),
			K:           g.Colors,
			Kth:         ring.Reciprocal(ring.Int(int64(g.Colors))),
			Definitions: &proof.Definitions{First: g.Vertices},
		}
	})
}

// A Method is the part of an engine for graphs that does the work. It may unwind.
type Method func(*Instance, engine.Budget) (*proof.Proof, error)

// Guard is [engine.Guard] for a method that suits only graphs.
func Guard(task *engine.Task, budget engine.Budget, method Method) (*proof.Proof, error) {
	if !task.IsGraph() {
		return nil, engine.Explain(engine.ErrUnsuited, "the method is for graphs")
	}
	return engine.Guard(task, budget, func(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
		return method(Of(task), budget)
	})
}

// Core returns the graph without the vertices that can always be coloured last.
func (c *Instance) Core() *graph.Graph {
	if c.core == nil {
		c.core, c.peeled = c.Graph.Peel(c.K)
	}
	return c.core
}

// A Scope is the subgraph that an engine works on.
type Scope int

// The scopes.
const (
	onCore Scope = iota // the default
	OnPart
)

// Subgraph returns the graph of a scope. An engine is unsuited to a part that is yet to be found.
func (c *Instance) Subgraph(scope Scope) (*graph.Graph, error) {
	if scope == onCore {
		return c.Core(), nil
	}
	if c.Part == nil {
		return nil, engine.Explain(engine.ErrUnsuited, "no part of the graph is known to have no colouring")
	}
	return c.Part, nil
}

// Edge returns the fact e(u,v), for neighbours u and v.
func (c *Instance) Edge(u, v int) *proof.Fact { return proof.Axiom(c.Graph.N + c.Graph.Edge(u, v)) }

// OverK returns x_v/k. Times e(u,v) it is 1 if u and v agree, and else 0.
func (c *Instance) OverK(v int) algebra.Poly { return algebra.Single(c.Kth, algebra.Power(v, 1)) }

// Same returns x_v·e(v,u)/k, which is 1 if u and v agree, and else 0. They may be one variable.
func (c *Instance) Same(v, u int) algebra.Poly {
	terms := make([]algebra.Term, c.K)
	for i := range terms {
		terms[i] = algebra.Term{Coefficient: c.Kth, Monomial: algebra.Power(v, c.K-i).Times(algebra.Power(u, i))}
	}
	return c.Ring.Collect(terms)
}

// Apart returns the w for which w·(x_v - x_u) + Same(v, u) is x_v^k, which is 1. It is x_v/k times
// the derivative of e(v,u) by x_v.
func (c *Instance) Apart(v, u int) algebra.Poly {
	terms := make([]algebra.Term, c.K-1)
	for i := range terms {
		exponent := c.K - 1 - i
		terms[i] = algebra.Term{
			Coefficient: c.Ring.Times(c.Kth, c.Ring.Int(int64(exponent))),
			Monomial:    algebra.Power(v, exponent).Times(algebra.Power(u, i)),
		}
	}
	return c.Ring.Collect(terms)
}

// An Outcome is the fact 1, a colouring, or neither if the search stopped short.
type Outcome = proof.Outcome[[]int]

// Proved returns the proof in the outcome of a search, or nil if it stopped short.
func (c *Instance) Proved(method string, scope Scope, outcome Outcome) *proof.Proof {
	if scope == OnPart {
		method += fmt.Sprintf(", on a subgraph of %d edges", len(c.Part.Edges))
	}
	switch {
	case outcome.One != nil:
		return c.Support(proof.Refutation(method, outcome.One))
	case outcome.Solution != nil:
		return c.Colored(method, outcome.Solution)
	}
	return nil
}

// Colored extends a colouring of the core to the whole graph, and returns it as a proof.
func (c *Instance) Colored(method string, colors []int) *proof.Proof {
	c.Graph.Extend(colors, c.peeled)
	return c.Task.Satisfied(method, colors)
}

// Support gives a proof the definitions, and the rewrite x^k → 1 for each vertex that it cites.
func (c *Instance) Support(p *proof.Proof) *proof.Proof {
	for v, cited := range c.citedVertices(p) {
		if cited {
			p.Rewrites = append(p.Rewrites, c.Task.Ideal.Known(v))
		}
	}
	p.Definitions = c.Definitions
	return p
}

// citedVertices says of each vertex whether a proof cites its axiom, or that of an edge at it.
func (c *Instance) citedVertices(p *proof.Proof) []bool {
	cited := make([]bool, c.Graph.N)
	for _, axiom := range p.Axioms(c.Task.Run) {
		if axiom < c.Graph.N {
			cited[axiom] = true
			continue
		}
		edge := c.Graph.Edges[axiom-c.Graph.N]
		cited[edge.U] = true
		cited[edge.V] = true
	}
	return cited
}
