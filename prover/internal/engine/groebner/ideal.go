package groebner

import (
	"math"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file has the bases of problems, and of other lists of generators.

// Of returns the basis of a task's ideal in an order that is graded.
func Of(task *engine.Task, order format.Order) *Basis { return questionOf(task, order).answer() }

func questionOf(task *engine.Task, order format.Order) question {
	var generators []proof.Known
	if task.IsGraph() { // the order in which a graph grows is far cheaper than that of its numbering
		generators = EdgeByEdge(task).Elements
	} else {
		generators = task.Ideal.Plain(math.MaxInt)
	}
	return question{
		ring:      task.Ideal.Ring,
		order:     order,
		variables: algebra.Range(task.Ideal.Own),
		batches:   [][]proof.Known{generators},
	}
}

// EdgeByEdge returns a grevlex basis for a graph, in which later vertices are the
// greater. It adds one edge at a time, which keeps the bases on the way small
// (§2.6 of Windfeldt's thesis).
func EdgeByEdge(task *engine.Task) *Basis {
	id := task.Ideal
	var batches [][]proof.Known
	var vertices []int
	for v, edges := range coloring.Of(task).Graph.Growth() {
		task.Run.Poll()
		vertices = append(vertices, v)
		batches = append(batches, []proof.Known{id.Known(v)})
		for _, e := range edges {
			task.Run.Poll()
			batches = append(batches, []proof.Known{id.Known(id.Own + e)})
		}
	}
	slices.Reverse(vertices)
	return Compute(id.Ring, format.Grevlex, vertices, batches...)
}

// With returns the grevlex basis of the ideal with further generators. Its facts
// prove nothing, as they take those for 0.
func (b *Basis) With(generators ...algebra.Poly) *Basis {
	all := slices.Clone(b.Elements)
	for _, g := range generators {
		all = append(all, proof.Known{Poly: g, Fact: proof.Zero()})
	}
	return Compute(b.ring, format.Grevlex, b.variables, all)
}

// One returns the fact 1, or nil if the axioms have a common zero.
func One(ring algebra.Ring, axioms []proof.Known) *proof.Fact {
	occurring := map[int]bool{}
	for _, a := range axioms {
		ring.Run.Poll()
		for _, v := range a.Poly.Variables() {
			occurring[v] = true
		}
	}
	b := Compute(ring, format.Grevlex, algebra.Sorted(occurring), axioms)
	if !b.IsUnit() {
		return nil
	}
	return b.Elements[0].Fact
}
