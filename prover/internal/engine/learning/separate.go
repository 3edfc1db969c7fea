package learning

import (
	"math"

	"github.com/nullcert/nullcert/prover/internal/graph"
	"github.com/nullcert/nullcert/prover/internal/run"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

// Separating returns a k-colouring in which some vertex v differs from partner[v], or nil
// if there is none. It unwinds if the run is cancelled.
func Separating(r *run.Run, g *graph.Graph, k int, partner []int) []int {
	f := newFormula(r, g, k, g.Clique(k), g.N)
	for v := range g.N {
		if g.Degree(v) == 0 {
			f.addSomeColor(v)
		}
	}
	var someDiffers []sat.Literal
	for v, u := range partner {
		if u == v {
			continue
		}
		differs := sat.True(g.N*k + v)
		for color := range k {
			f.solver.Add(differs.Not(), f.has(v, color).Not(), f.has(u, color).Not())
		}
		someDiffers = append(someDiffers, differs)
	}
	f.solver.Add(someDiffers...)
	f.solver.Solve(math.MaxInt)
	if f.solver.Refuted() {
		return nil
	}
	return f.coloring()
}
