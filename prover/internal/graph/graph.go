// Package graph holds graphs as adjacency lists, with the orders, cliques and
// heuristics that the colouring engines share.
package graph

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/format"
)

// A Graph has the vertices 0, …, N-1.
type Graph struct {
	N     int
	Edges []format.Edge
	start []int32
	ends  []int32
	edges []int32
}

// New returns the graph with these edges, which must ascend.
func New(n int, edges []format.Edge) *Graph {
	g := &Graph{N: n, Edges: edges, start: make([]int32, n+2), ends: make([]int32, 2*len(edges)), edges: make([]int32, 2*len(edges))}
	for _, e := range edges {
		g.start[e.U+2]++
		g.start[e.V+2]++
	}
	for v := range n {
		g.start[v+2] += g.start[v+1]
	}
	for i, e := range edges {
		u, v := g.start[e.U+1], g.start[e.V+1]
		g.ends[u], g.edges[u], g.ends[v], g.edges[v] = int32(e.V), int32(i), int32(e.U), int32(i)
		g.start[e.U+1], g.start[e.V+1] = u+1, v+1
	}
	return g
}

// Neighbors returns the neighbours of v in ascending order.
func (g *Graph) Neighbors(v int) []int32 { return g.ends[g.start[v]:g.start[v+1]] }

// Incident returns the numbers of the edges to the neighbours of v.
func (g *Graph) Incident(v int) []int32 { return g.edges[g.start[v]:g.start[v+1]] }

// Degree returns the number of neighbours of v.
func (g *Graph) Degree(v int) int { return int(g.start[v+1] - g.start[v]) }

// Edge returns the number of the edge between u and v, or -1.
func (g *Graph) Edge(u, v int) int {
	if g.Degree(u) > g.Degree(v) {
		u, v = v, u
	}
	if i, ok := slices.BinarySearch(g.Neighbors(u), int32(v)); ok {
		return int(g.Incident(u)[i])
	}
	return -1
}

// Subgraph returns the graph with the same vertices and the edges that keep chooses.
func (g *Graph) Subgraph(keep func(edge int) bool) *Graph {
	var edges []format.Edge
	for i, e := range g.Edges {
		if keep(i) {
			edges = append(edges, e)
		}
	}
	return New(g.N, edges)
}

// Active returns the vertices that have an edge, by descending degree.
func (g *Graph) Active() (vertices []int) {
	for v := range g.N {
		if g.Degree(v) > 0 {
			vertices = append(vertices, v)
		}
	}
	slices.SortFunc(vertices, func(u, v int) int { return cmp.Or(g.Degree(v)-g.Degree(u), u-v) })
	return vertices
}

// Peel removes vertices of degree below k until none is left to remove. It
// returns the remaining k-core, and the removed vertices in order. A colouring
// of the core extends to them, taken in reverse.
func (g *Graph) Peel(k int) (core *Graph, removed []int) {
	degree := make([]int, g.N)
	for v := range degree {
		if degree[v] = g.Degree(v); degree[v] < k {
			removed = append(removed, v)
		}
	}
	for i := 0; i < len(removed); i++ {
		for _, u := range g.Neighbors(removed[i]) {
			if degree[u]--; degree[u] == k-1 {
				removed = append(removed, int(u))
			}
		}
	}
	return g.Subgraph(func(i int) bool { return degree[g.Edges[i].U] >= k && degree[g.Edges[i].V] >= k }), removed
}
