package graph

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
)

// renumbered returns a graph in which a function says which pairs are joined, with its vertices shuffled.
func renumbered(vertices int, joined func(u, v int) bool) *Graph {
	names := rand.New(rand.NewPCG(1, 0)).Perm(vertices)
	g := &format.Graph{Vertices: vertices}
	for u := range vertices {
		for v := u + 1; v < vertices; v++ {
			if joined(min(names[u], names[v]), max(names[u], names[v])) {
				g.Edges = append(g.Edges, format.Edge{U: uint32(u), V: uint32(v)})
			}
		}
	}
	return New(nil, vertices, g.Edges)
}

func TestNarrowOrdersReachKnownWidths(t *testing.T) {
	for _, c := range []struct {
		name            string
		vertices, width int
		joined          func(u, v int) bool
	}{
		{"nothing", 0, 0, nil},
		{"lone vertices", 5, 0, func(u, v int) bool { return false }},
		{"a path", 50, 1, func(u, v int) bool { return v == u+1 }},
		{"a cycle", 50, 2, func(u, v int) bool { return v == u+1 || v == u+49 }},
		{"a star", 50, 1, func(u, v int) bool { return u == 0 }},
		{"triangles", 30, 2, func(u, v int) bool { return u/3 == v/3 }},
		{"a 7 by 7 grid", 49, 7, func(u, v int) bool { return v == u+7 || v == u+1 && v%7 != 0 }},
		{"a 4 by 20 grid", 80, 4, func(u, v int) bool { return v == u+20 || v == u+1 && v%20 != 0 }},
	} {
		order, width := renumbered(c.vertices, c.joined).NarrowOrder()
		if width != c.width {
			t.Errorf("the width of %s is %d, not %d", c.name, width, c.width)
		}
		slices.Sort(order)
		if len(order) != c.vertices || len(slices.Compact(order)) != c.vertices {
			t.Errorf("the order of %s has the vertices %v", c.name, order)
		}
	}
}
