package learning

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/graph"
	"github.com/nullcert/nullcert/prover/internal/run"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

// A formula says that a graph has a k-colouring. It lets a vertex have several colours,
// as any one of them will do.
//
// The members of a clique have the first colours, and the other colours come in order. That spares
// the solver the colourings that differ only in the names of the colours.
type formula struct {
	run    *run.Run
	solver *sat.Solver
	graph  *graph.Graph
	k      int
	clique []int
	others []int // the other vertices that have an edge, by descending degree

	isMember []bool // by vertex
}

// A kind is what a clause of the formula says.
type kind int

const (
	edge       kind = iota // its ends do not both have a colour
	member                 // a member has its colour
	someColor              // a vertex has one
	precedence             // a vertex has a colour only if an earlier one has the colour before
	someVertex             // a clique of k vertices has a colour
)

// newFormula takes a clique of at most k vertices, and how many variables to leave spare.
func newFormula(r *run.Run, g *graph.Graph, k int, clique []int, spare int) *formula {
	f := &formula{run: r, solver: sat.New(r, g.N*k+spare), graph: g, k: k, clique: clique}
	f.isMember = make([]bool, g.N)
	for _, v := range clique {
		f.isMember[v] = true
	}
	f.others = slices.DeleteFunc(g.Active(), func(v int) bool { return f.isMember[v] })

	f.addEdges()
	for color, v := range clique {
		f.solver.Add(f.has(v, color))
	}
	for _, v := range f.others {
		f.addSomeColor(v)
	}
	f.addPrecedence()
	if len(clique) == k && k > 3 { // with fewer colours, propagation soon finds as much
		f.addSomeVertex()
	}
	return f
}

func (f *formula) addEdges() {
	for _, e := range f.graph.Edges {
		colors := f.k
		if f.isMember[e.U] || f.isMember[e.V] {
			colors = len(f.clique)
		}
		for color := range colors {
			f.solver.Add(f.has(int(e.U), color).Not(), f.has(int(e.V), color).Not())
		}
	}
}

func (f *formula) addSomeColor(v int) {
	clause := make([]sat.Literal, f.k)
	for color := range clause {
		clause[color] = f.has(v, color)
	}
	f.solver.Add(clause...)
}

// ordered returns how many of the others have clauses of precedence. They grow longer, and
// by the last of these all colours will nearly always have come.
func (f *formula) ordered() int {
	const spareVertices = 16
	return min(len(f.others), spareVertices+2*(f.k-len(f.clique)))
}

func (f *formula) addPrecedence() {
	for color := len(f.clique); color+1 < f.k; color++ {
		clause := make([]sat.Literal, 1)
		for _, v := range f.others[:f.ordered()] {
			clause[0] = f.has(v, color+1).Not()
			f.solver.Add(clause...)
			clause = append(clause, f.has(v, color))
		}
	}
}

// addSomeVertex adds what resolution takes exponentially long to find, as it is the pigeonhole principle.
func (f *formula) addSomeVertex() {
	clause := make([]sat.Literal, f.k)
	for _, clique := range f.graph.CliqueCover(f.k) {
		for color := range f.k {
			for i, v := range clique {
				clause[i] = f.has(v, color)
			}
			f.solver.Add(clause...)
		}
	}
}

// has says that v has a colour.
func (f *formula) has(v, color int) sat.Literal { return sat.True(v*f.k + color) }

// about returns the vertex and the colour of a variable.
func (f *formula) about(variable int) (v, color int) { return variable / f.k, variable % f.k }

// read returns the kind of a given clause, the vertex of each literal, and the colour of the first.
func (f *formula) read(c sat.Clause) (k kind, vertices []int, color int) {
	for _, l := range c.Literals {
		v, _ := f.about(l.Variable())
		vertices = append(vertices, v)
	}
	_, color = f.about(c.Literals[0].Variable())
	last := len(vertices) - 1
	switch {
	case last > 0 && !c.Literals[last].Positive():
		k = edge
	case !c.Literals[0].Positive():
		k = precedence
	case vertices[0] != vertices[last]:
		k = someVertex
	case f.isMember[vertices[0]]:
		k = member
	default:
		k = someColor
	}
	return k, vertices, color
}

// coloring returns the solution that the solver found, with the first colour of each vertex.
func (f *formula) coloring() []int {
	colors := make([]int, f.graph.N)
	for v := range colors {
		f.run.Poll()
		for color := f.k - 1; color >= 0; color-- {
			if f.solver.Value(f.has(v, color).Variable()) {
				colors[v] = color
			}
		}
	}
	return colors
}

// part returns a subgraph with no colouring: the edges that a derivation rests on.
func (f *formula) part(derivation []sat.Clause) *graph.Graph {
	used := make([]bool, len(f.graph.Edges))
	join := func(clique []int) {
		for i, v := range clique {
			f.run.Poll()
			for _, u := range clique[:i] {
				used[f.graph.Edge(u, v)] = true
			}
		}
	}
	join(f.clique) // to fix their colours is sound only if they are still a clique
	for _, c := range derivation {
		if c.Chain != nil {
			continue
		}
		if k, vertices, _ := f.read(c); k == edge || k == someVertex {
			join(vertices)
		}
	}
	core, _ := f.graph.Subgraph(func(edge int) bool { return used[edge] }).Peel(f.k)
	return core
}
