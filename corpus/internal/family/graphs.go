package family

import (
	"bufio"
	"fmt"
	"math"
	"math/bits"
	"slices"
)

type graph struct {
	n     int
	edges [][2]int
}

func (g *graph) join(u, v int) { g.edges = append(g.edges, [2]int{u, v}) }

func (g *graph) instance() *Instance {
	return &Instance{text: func(w *bufio.Writer) {
		fmt.Fprintf(w, "p edge %d %d\n", g.n, len(g.edges))
		for _, e := range g.edges {
			fmt.Fprintf(w, "e %d %d\n", e[0]+1, e[1]+1)
		}
	}}
}

// where returns the graph on n vertices whose edges pass a test.
func where(n int, adjacent func(u, v int) bool) *graph {
	g := &graph{n: n}
	for u := range n {
		for v := u + 1; v < n; v++ {
			if adjacent(u, v) {
				g.join(u, v)
			}
		}
	}
	return g
}

func cycle(n int) *graph {
	g := &graph{n: n}
	for v := range n {
		g.join(v, (v+1)%n)
	}
	return g
}

// mycielskian adds a shadow of each vertex, and a vertex joined to all shadows.
func (g *graph) mycielskian() *graph {
	m := &graph{2*g.n + 1, slices.Clone(g.edges)}
	for _, e := range g.edges {
		m.join(e[0], g.n+e[1])
		m.join(e[1], g.n+e[0])
	}
	for v := range g.n {
		m.join(g.n+v, 2*g.n)
	}
	return m
}

// withHub adds a vertex joined to all others.
func (g *graph) withHub() *graph {
	for v := range g.n {
		g.join(v, g.n)
	}
	g.n++
	return g
}

func mycielski(g *generator) *Instance {
	m := &graph{2, [][2]int{{0, 1}}}
	for range g.argument(0, 2, 15) - 2 {
		m = m.mycielskian()
	}
	return m.instance()
}

func kneser(g *generator) *Instance {
	n := g.argument(0, 1, 24)
	k := g.argument(1, 1, n)
	var subsets []uint
	for s := range uint(1) << n {
		if bits.OnesCount(s) == k {
			subsets = append(subsets, s)
		}
	}
	if len(subsets) > 1<<16 {
		g.refuse("the graph has over %d vertices", 1<<16)
	}
	return where(len(subsets), func(u, v int) bool { return subsets[u]&subsets[v] == 0 }).instance()
}

func wheel(g *generator) *Instance { return cycle(g.argument(0, 3, maxSize/2)).withHub().instance() }

func complete(g *generator) *Instance {
	return where(g.argument(0, 1, 1<<12), func(int, int) bool { return true }).instance()
}

func queen(g *generator) *Instance {
	n := g.argument(0, 1, 1<<7)
	return where(n*n, func(u, v int) bool {
		rows, columns := u/n-v/n, u%n-v%n
		return rows == 0 || columns == 0 || rows == columns || rows == -columns
	}).instance()
}

func randomGraph(g *generator) *Instance {
	r := &graph{n: g.argument(0, 1, maxSize)}
	pairs := r.n * (r.n - 1) / 2
	for _, i := range slices.Sorted(slices.Values(g.sample(g.argument(1, 0, min(pairs, maxSize)), pairs))) {
		r.join(pair(i))
	}
	return r.instance()
}

// pair returns the i-th of the pairs (0,1), (0,2), (1,2), (0,3), …
func pair(i int) (u, v int) {
	v = int((1 + math.Sqrt(float64(1+8*i))) / 2)
	return i - v*(v-1)/2, v
}

func mug(g *generator) *Instance {
	return g.hajos(cycle(3).withHub(), cycle(5).withHub(), cycle(7).withHub())
}

func cgu(g *generator) *Instance { return g.hajos(cycle(5).mycielskian(), cycle(7).mycielskian()) }

// hajos joins random units to random edges. Hajós's join drops an edge ab of one
// graph and cd of the other, merges a with c and joins b to d. It keeps graphs
// 4-critical, and makes no triangle.
func (g *generator) hajos(units ...*graph) *Instance {
	chain := &graph{units[0].n, slices.Clone(units[0].edges)}
	for size := g.argument(0, 1, maxSize/4); chain.n < size; {
		unit := units[g.IntN(len(units))]
		old, dropped, side := &chain.edges[g.IntN(len(chain.edges))], g.IntN(len(unit.edges)), g.IntN(2)
		a, c, first := old[side], unit.edges[dropped][0], chain.n
		place := func(v int) int {
			switch {
			case v == c:
				return a
			case v > c:
				return first + v - 1
			}
			return first + v
		}
		old[side] = place(unit.edges[dropped][1])
		for i, e := range unit.edges {
			if i != dropped {
				chain.join(place(e[0]), place(e[1]))
			}
		}
		chain.n += unit.n - 1
	}
	return chain.instance()
}
