package strategy

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/graph"
)

// This file has the conditions and the budgets that the tables name.

func always(*engine.Task) bool { return true }

func not(condition func(*engine.Task) bool) func(*engine.Task) bool {
	return func(task *engine.Task) bool { return !condition(task) }
}

func isGraph(task *engine.Task) bool { return task.IsGraph() }

func isSystem(task *engine.Task) bool { return !task.IsGraph() && !task.IsConstraints() }

func isSymmetric(task *engine.Task) bool { return task.IsSymmetric() }

func eliminates(task *engine.Task) bool { return task.Question.Order.Eliminated() != nil }

// hasManyPoints reports whether a graph or constraints have so many assignments, right or wrong,
// that a basis may take far longer than a count without one.
func hasManyPoints(task *engine.Task) bool {
	const few = 1 << 10
	values := 0
	switch p := task.Ideal.Problem.(type) {
	case *format.Graph:
		values = p.Colors
	case *format.Constraints:
		values = len(p.Domain)
	}
	points := 1
	for v := 0; v < task.Ideal.Own && points <= few; v++ {
		points *= values
	}
	return points > few
}

// suitsCases reports whether a first try by cases is worth its time, which grows as a power of the colours.
func suitsCases(task *engine.Task) bool {
	const fewColors = 16
	return coloring.Of(task).K <= fewColors || wantsFlat(task)
}

func both(first, second func(*engine.Task) bool) func(*engine.Task) bool {
	return func(task *engine.Task) bool { return first(task) && second(task) }
}

func wantsFlat(task *engine.Task) bool { return task.Options.Flat }

// varied reports whether an option changes NulLA's matrix, other than by symmetry.
func varied(task *engine.Task) bool {
	v := task.Options.Variant
	return v.Cutters || v.Fix != "" || v.Alternative || v.Literal
}

// undecided reports whether it is still open if the graph has a colouring.
func undecided(task *engine.Task) bool { return coloring.Of(task).Part == nil }

func unlimited(*engine.Task) engine.Budget { return engine.Unlimited }

func fixed(budget engine.Budget) func(*engine.Task) engine.Budget {
	return func(*engine.Task) engine.Budget { return budget }
}

// A first try should take some tens of milliseconds, so that little is lost if it fails.
const (
	smallMatrices = 1 << 15 // entries
	quickPaths    = 1 << 21
	quickLemmas   = 1 << 22 // products of terms
	quickNodes    = 1 << 12

	nodesBeforeLearning = 1 << 9 // past so many, learnt clauses make the shorter proof
)

// The engines of the race for a graph get about the same time in each round.
const (
	pathsPerRound  = 1 << 25
	visitsPerRound = 1 << 23 // to clauses, and as many moves of the tabu search
)

// A part with no colouring is sure to have a proof, and so gets more than a first try.
const (
	nodesOfPart     = 4 * quickNodes
	clausesToShrink = 1 << 23
)

// patternsBeforeBasis lets a sweep go on for some seconds, which is about what the verifier allows
// it by default. A basis is seldom quicker.
const patternsBeforeBasis = 1 << 28

// firstPaths allows for a look at each edge, however many there are.
func firstPaths(task *engine.Task) engine.Budget {
	const pathsPerEdge = 64
	return quickPaths + pathsPerEdge*edges(coloring.Of(task).Graph)
}

// lemmasOfCore allows for a narrow graph of any length.
func lemmasOfCore(task *engine.Task) engine.Budget {
	const productsPerEdge = 1 << 12
	return quickLemmas + productsPerEdge*edges(coloring.Of(task).Core())
}

// lemmasOfPart allows for a wider one.
func lemmasOfPart(task *engine.Task) engine.Budget {
	const productsPerEdge = 1 << 16
	return 8*quickLemmas + productsPerEdge*edges(coloring.Of(task).Part)
}

// nodesOfCore gives a large graph fewer nodes, as each node looks at every vertex.
func nodesOfCore(task *engine.Task) engine.Budget {
	const smallGraph = 1 << 10 // vertices
	vertices := engine.Budget(coloring.Of(task).Graph.N)
	nodes := engine.Budget(nodesBeforeLearning)
	if wantsFlat(task) {
		nodes = quickNodes
	}
	return 1 + nodes*smallGraph/max(vertices, smallGraph)
}

// casesOfSystem lets the tree grow if each variable has finitely many values, as it must then end.
func casesOfSystem(task *engine.Task) engine.Budget {
	if task.Ideal.Bounded() {
		return engine.Unlimited
	}
	return quickNodes
}

func edges(g *graph.Graph) engine.Budget { return engine.Budget(len(g.Edges)) }
