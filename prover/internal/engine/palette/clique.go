package palette

import (
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A Prover derives facts about the cliques of one graph. A proof that uses them needs
// the instance's Support. It unwinds if the run is cancelled.
type Prover struct{ instance *coloring.Instance }

// New returns the prover for a graph.
func New(c *coloring.Instance) Prover { return Prover{instance: c} }

// Cutter returns the degree-cutter Σ x_v^(k-1) of a clique of k > 1 vertices.
func (p Prover) Cutter(clique []int) proof.Known {
	degree := p.instance.K - 1
	full := p.palette(clique)
	return proof.Known{Poly: full.powerSum(degree), Fact: full.newton()[degree]}
}

// PowerSums returns the facts Σ x_v^d of a clique of k vertices, by the degree d from 1 to k - 1.
func (p Prover) PowerSums(clique []int) []*proof.Fact { return p.palette(clique).newton() }

// pigeonhole returns the fact 1 from a clique of k + 1 vertices: no colour is left for the last.
func (p Prover) pigeonhole(clique []int) *proof.Fact {
	others := clique[:p.instance.K]
	last := clique[p.instance.K]
	return p.palette(others).root(last, p.edges(last, others))
}

// palette returns the one whose members are a clique.
func (p Prover) palette(clique []int) *palette {
	colors := emptyPalette(p.instance)
	for i, v := range clique {
		colors = colors.with(v, p.edges(v, clique[:i]))
	}
	return colors
}

// edges returns the axioms of those from v to some of its neighbours.
func (p Prover) edges(v int, neighbors []int) []*proof.Fact {
	edges := make([]*proof.Fact, len(neighbors))
	for i, u := range neighbors {
		edges[i] = p.instance.Edge(u, v)
	}
	return edges
}
