package graph

import (
	"cmp"
	"slices"
)

// Each pass of the search for a large clique may test so many pairs for an edge.
// That is some tens of milliseconds, and a few looks at each edge of a large graph.
const (
	pairsPerPass = 1 << 22
	pairsPerEdge = 16
)

// Clique returns the largest clique that a bounded search finds. It stops at one
// of the size that is enough. A graph with no edges has none.
func (g *Graph) Clique(enough int) []int {
	s := cliqueSearch{ranking: newRanking(g), enough: enough}
	s.pass(true)
	s.pass(false)
	return s.best
}

// A cliqueSearch is a branch and bound.
type cliqueSearch struct {
	ranking *ranking
	enough  int
	best    []int

	greedy bool // whether this pass tries only the first candidate for each place
	pairs  int  // that this pass may still test
}

// pass grows cliques from each vertex. Unless it is greedy it misses none, given the time.
func (s *cliqueSearch) pass(greedy bool) {
	g := s.ranking.graph
	s.greedy = greedy
	s.pairs = pairsPerPass + pairsPerEdge*len(g.Edges)
	for rank, v := range s.ranking.vertices {
		if s.done() || g.Degree(v) < len(s.best) {
			return
		}
		end := rank // a full pass meets each clique at its last vertex
		if greedy {
			end = g.N
		}
		s.extend([]int{v}, s.ranking.neighbors(v, 0, end))
	}
}

func (s *cliqueSearch) done() bool { return len(s.best) >= s.enough || s.pairs < 0 }

// extend adds to a clique some of the candidates, each of which is joined to all of it.
func (s *cliqueSearch) extend(clique, candidates []int) {
	if len(clique) > len(s.best) {
		s.best = slices.Clone(clique)
	}
	for i, v := range candidates {
		left := len(candidates) - i
		if s.done() || len(clique)+left <= len(s.best) {
			return
		}
		s.pairs -= left
		s.extend(append(clique, v), s.ranking.joinedTo(v, candidates[i+1:]))
		if s.greedy {
			return
		}
	}
}

// pairsPerCover bounds the search for a clique on one edge, beside a look at the neighbours of its ends.
const pairsPerCover = 1 << 10

// CliqueCover returns cliques of a size, which must be 2 or more, each with an edge that the earlier ones lack. They
// have all the edges that are in such a clique, as far as a bounded search finds.
func (g *Graph) CliqueCover(size int) (cliques [][]int) {
	ranking := newRanking(g)
	isCovered := make([]bool, len(g.Edges))
	pairs := pairsPerPass + pairsPerEdge*len(g.Edges)
	for _, u := range ranking.vertices {
		neighbors := ranking.neighbors(u, 0, g.N)
		for _, v := range neighbors {
			if pairs < 0 {
				return cliques
			}
			if ranking.rank[v] < ranking.rank[u] || isCovered[g.Edge(u, v)] {
				continue
			}
			allowed := pairsPerCover + size*len(neighbors)
			s := cliqueSearch{ranking: ranking, enough: size, pairs: allowed}
			s.extend([]int{u, v}, ranking.joinedTo(v, neighbors))
			pairs -= len(neighbors) + allowed - s.pairs
			if len(s.best) < size {
				continue
			}
			cliques = append(cliques, s.best)
			for i, w := range s.best {
				for _, earlier := range s.best[:i] {
					isCovered[g.Edge(earlier, w)] = true
				}
			}
		}
	}
	return cliques
}

// Cliques returns the cliques of a size, which must be 2 or more, up to a limit on their number.
func (g *Graph) Cliques(size, limit int) (cliques [][]int) {
	ranking := newRanking(g)
	var extend func(clique, candidates []int)
	extend = func(clique, candidates []int) {
		if len(clique) == size {
			cliques = append(cliques, slices.Clone(clique))
			return
		}
		for i, v := range candidates {
			left := len(candidates) - i
			if len(cliques) == limit || len(clique)+left < size {
				return
			}
			extend(append(clique, v), ranking.joinedTo(v, candidates[i+1:]))
		}
	}
	for rank, v := range ranking.vertices {
		if len(cliques) == limit || g.Degree(v) < size-1 {
			break
		}
		extend([]int{v}, ranking.neighbors(v, rank+1, g.N))
	}
	return cliques
}

// A ranking lists candidates for a clique, those of the highest degree first.
type ranking struct {
	graph    *Graph
	vertices []int // those that have an edge
	rank     []int // by vertex: its place among them
}

func newRanking(g *Graph) *ranking {
	vertices := g.Active()
	rank := make([]int, g.N)
	for i, v := range vertices {
		g.pace(i)
		rank[v] = i
	}
	return &ranking{graph: g, vertices: vertices, rank: rank}
}

// neighbors returns those of v whose ranks are from start up to end, in order of rank.
func (r *ranking) neighbors(v, start, end int) (neighbors []int) {
	r.graph.run.Poll()
	for _, u := range r.graph.Neighbors(v) {
		if start <= r.rank[u] && r.rank[u] < end {
			neighbors = append(neighbors, int(u))
		}
	}
	comparisons := 0
	slices.SortFunc(neighbors, func(a, b int) int {
		comparisons++
		r.graph.pace(comparisons) // a hub may have millions of neighbours
		return cmp.Compare(r.rank[a], r.rank[b])
	})
	return neighbors
}

// joinedTo returns the candidates that are neighbours of v.
func (r *ranking) joinedTo(v int, candidates []int) (neighbors []int) {
	for i, u := range candidates {
		r.graph.pace(i)
		if r.graph.Edge(u, v) >= 0 {
			neighbors = append(neighbors, u)
		}
	}
	return neighbors
}
