package graph

import (
	"context"
	"errors"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// edgesWhere returns the pairs that a condition picks.
func edgesWhere(n int, joined func(u, v int) bool) (edges []format.Edge) {
	for u := range n {
		for v := u + 1; v < n; v++ {
			if joined(u, v) {
				edges = append(edges, format.Edge{U: uint32(u), V: uint32(v)})
			}
		}
	}
	return edges
}

// random returns a graph of any density, small enough to list its sets of vertices.
func random(r *rand.Rand) *Graph {
	n := r.IntN(11)
	density := r.Float64()
	return New(nil, n, edgesWhere(n, func(_, _ int) bool { return r.Float64() < density }))
}

// A set of vertices has a bit for each.
type set uint

func setOf(vertices ...int) (s set) {
	for _, v := range vertices {
		s |= 1 << v
	}
	return s
}

func endsOf(e format.Edge) set { return setOf(int(e.U), int(e.V)) }

func (s set) has(t set) bool { return s&t == t }

func (s set) size() int { return bits.OnesCount(uint(s)) }

// degreeIn counts the neighbours of v in a set, from the list of edges alone.
func degreeIn(g *Graph, s set, v int) (degree int) {
	for _, e := range g.Edges {
		if endsOf(e).has(setOf(v)) && (s | setOf(v)).has(endsOf(e)) {
			degree++
		}
	}
	return degree
}

// leastDegreeIn returns that of the subgraph on a set, or N if it is empty.
func leastDegreeIn(g *Graph, s set) int {
	least := g.N
	for v := range g.N {
		if s.has(setOf(v)) {
			least = min(least, degreeIn(g, s, v))
		}
	}
	return least
}

// allCliques returns the cliques, by their size.
func allCliques(g *Graph) map[int][]set {
	cliques := map[int][]set{}
	for s := range set(1) << g.N {
		if leastDegreeIn(g, s) == s.size()-1 {
			cliques[s.size()] = append(cliques[s.size()], s)
		}
	}
	return cliques
}

func TestListsAgreeWithTheEdges(t *testing.T) {
	peer.Trials(t, 200, func(r *rand.Rand) {
		g := random(r)
		for u := range g.N {
			var neighbors []int32
			for v := range g.N {
				want := slices.Index(g.Edges, format.Edge{U: uint32(min(u, v)), V: uint32(max(u, v))})
				if g.Edge(u, v) != want {
					t.Errorf("%v: %d-%d is edge %d", g.Edges, u, v, g.Edge(u, v))
				}
				if want >= 0 {
					neighbors = append(neighbors, int32(v))
				}
			}
			if !slices.Equal(g.Neighbors(u), neighbors) || g.Degree(u) != len(neighbors) {
				t.Errorf("%v: %d has the neighbours %v", g.Edges, u, g.Neighbors(u))
			}
		}
	})
}

func TestActiveAgreesWithASort(t *testing.T) {
	peer.Trials(t, 200, func(r *rand.Rand) {
		g := random(r)
		var want []int
		for v := range g.N {
			if g.Degree(v) > 0 {
				want = append(want, v)
			}
		}
		slices.SortStableFunc(want, func(u, v int) int { return g.Degree(v) - g.Degree(u) })
		if !slices.Equal(g.Active(), want) {
			t.Errorf("%v: got %v, want %v", g.Edges, g.Active(), want)
		}
	})
}

func TestPeelLeavesTheLargestSubgraphOfDegreeK(t *testing.T) {
	peer.Trials(t, 100, func(r *rand.Rand) {
		g := random(r)
		k := 1 + r.IntN(4)
		var want set
		for s := range set(1) << g.N {
			if leastDegreeIn(g, s) >= k {
				want |= s
			}
		}
		outside := func(e format.Edge) bool { return !want.has(endsOf(e)) }
		core, removed := g.Peel(k)
		if !slices.Equal(core.Edges, slices.DeleteFunc(slices.Clone(g.Edges), outside)) {
			t.Errorf("%v has the %d-core %v", g.Edges, k, core.Edges)
		}
		if len(removed) != g.N-want.size() || setOf(removed...)&want != 0 {
			t.Errorf("%v loses %v for its %d-core", g.Edges, removed, k)
		}
	})
}

func TestExtendNeedsNoMoreThanKColors(t *testing.T) {
	peer.Trials(t, 200, func(r *rand.Rand) {
		g := random(r)
		k := 1 + r.IntN(5)
		_, removed := g.Peel(k)
		colors := r.Perm(g.N)
		g.Extend(colors, removed)
		clashes := func(e format.Edge) bool { return colors[e.U] == colors[e.V] }
		outOfRange := func(v int) bool { return colors[v] < 0 || colors[v] >= k }
		if slices.ContainsFunc(g.Edges, clashes) || slices.ContainsFunc(removed, outOfRange) {
			t.Errorf("%v with %d colours: %v", g.Edges, k, colors)
		}
	})
}

func TestCliqueAgreesWithBruteForce(t *testing.T) {
	peer.Trials(t, 100, func(r *rand.Rand) {
		g := random(r)
		cliques := allCliques(g)
		enough := 1 + r.IntN(8)
		want := min(enough, len(cliques))
		got := g.Clique(enough)
		if len(g.Edges) == 0 && got == nil {
			return
		}
		if len(got) != want || !slices.Contains(cliques[want], setOf(got...)) {
			t.Errorf("%v has a clique of %d, and we found %v", g.Edges, want, got)
		}
	})
}

// Each vertex of the clique has a neighbour of higher degree, which is in no triangle.
func TestCliqueThatGreedMisses(t *testing.T) {
	const size, leaves = 4, 6
	n := size * (2 + leaves)
	joined := func(u, v int) bool {
		isDecoy := u/size == 1
		return v < size || u%size == v%size && (isDecoy || v/size == 1)
	}
	g := New(nil, n, edgesWhere(n, joined))
	got := g.Clique(n)
	if setOf(got...) != setOf(0, 1, 2, 3) {
		t.Errorf("found %v", got)
	}
}

func TestCliquesAgreeWithBruteForce(t *testing.T) {
	peer.Trials(t, 100, func(r *rand.Rand) {
		g := random(r)
		size := 2 + r.IntN(4)
		want := allCliques(g)[size]
		all := g.Cliques(size, 1<<g.N)
		var got []set
		for _, clique := range all {
			got = append(got, setOf(clique...))
		}
		slices.Sort(got)
		if !slices.Equal(got, want) {
			t.Errorf("%v has the cliques %b, not %b", g.Edges, want, got)
		}
		limit := r.IntN(len(all) + 1)
		some := g.Cliques(size, limit)
		if !slices.EqualFunc(some, all[:limit], slices.Equal) {
			t.Errorf("the first %d of %v are not %v", limit, all, some)
		}
	})
}

// A search that went through the smaller cliques would meet 2^60 of them.
func TestACliqueCoverHasEachEdgeOfAClique(t *testing.T) {
	peer.Trials(t, 100, func(r *rand.Rand) {
		var edges []format.Edge
		for u := range uint32(10) {
			for v := u + 1; v < 10; v++ {
				if r.IntN(3) > 0 {
					edges = append(edges, format.Edge{U: u, V: v})
				}
			}
		}
		g := New(nil, 10, edges)
		size := 2 + r.IntN(4)
		edgesOf := func(cliques [][]int) []int {
			var numbers []int
			for _, clique := range cliques {
				for i, v := range clique[:size] {
					for _, u := range clique[:i] {
						numbers = append(numbers, g.Edge(u, v))
					}
				}
			}
			slices.Sort(numbers)
			return slices.Compact(numbers)
		}
		if cover := g.CliqueCover(size); !slices.Equal(edgesOf(cover), edgesOf(g.Cliques(size, 1000))) {
			t.Errorf("%v has the cover %v", edges, cover)
		}
	})
}

func TestCliquesOfACompleteGraph(t *testing.T) {
	const n = 60
	g := New(nil, n, edgesWhere(n, func(_, _ int) bool { return true }))
	for size, want := range map[int]int{n - 1: n, n: 1, n + 1: 0} {
		got := g.Cliques(size, 1000)
		if len(got) != want {
			t.Errorf("%d cliques of size %d, want %d", len(got), size, want)
		}
	}
}

func TestGrowthTakesTheBestJoinedVertex(t *testing.T) {
	peer.Trials(t, 200, func(r *rand.Rand) {
		g := random(r)
		var taken set
		for v, edges := range g.Growth() {
			for u := range g.N {
				better := degreeIn(g, taken, u) > len(edges) || taken == 0 && g.Degree(u) > g.Degree(v)
				if better && !taken.has(setOf(u)) {
					t.Errorf("%v: after %b comes %d, and not %d", g.Edges, taken, v, u)
				}
			}
			var ends set
			for _, e := range edges {
				ends |= endsOf(g.Edges[e]) &^ setOf(v)
			}
			if taken.has(setOf(v)) || !taken.has(ends) || ends.size() != degreeIn(g, taken, v) {
				t.Errorf("%v: after %b comes %d with the edges %v", g.Edges, taken, v, edges)
			}
			taken |= setOf(v)
		}
		if taken.size() != g.N {
			t.Errorf("%v: only %b came", g.Edges, taken)
		}
	})
}

func largestMatching(edges []format.Edge, used set) (size int) {
	for i, e := range edges {
		if used&endsOf(e) == 0 {
			size = max(size, 1+largestMatching(edges[i+1:], used|endsOf(e)))
		}
	}
	return size
}

func TestMatchingAgreesWithBruteForce(t *testing.T) {
	peer.Trials(t, 2000, func(r *rand.Rand) {
		n := 2 + r.IntN(13)
		edges := edgesWhere(n, func(_, _ int) bool { return r.IntN(n) < 3 })
		got := New(nil, n, edges).Matching()
		want := largestMatching(edges, 0)
		if got != want {
			t.Errorf("%v has a matching of %d, not %d", edges, want, got)
		}
	})
}

func TestWorkStopsWithTheRun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	r := run.New(ctx, run.Settings{})
	edges := edgesWhere(5, func(_, _ int) bool { return true })
	g := New(r, 5, edges).Subgraph(func(edge int) bool { return edge > 0 })
	cancel()
	for name, work := range map[string]func(){
		"New":      func() { New(r, 5, edges) },
		"Active":   func() { g.Active() },
		"Peel":     func() { g.Peel(4) },
		"Extend":   func() { g.Extend(make([]int, 5), []int{0}) },
		"Clique":   func() { g.Clique(5) },
		"Cliques":  func() { g.Cliques(3, 5) },
		"Frontier": func() { NewFrontier(g) },
		"Matching": func() { g.Matching() },
	} {
		if err := run.Catch(work); !errors.Is(err, context.Canceled) {
			t.Errorf("%s ended with the error %v", name, err)
		}
	}
}
