package graph

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/container/queue"
)

// This file looks for an order of the vertices that is narrow: at each point in it, few of the
// vertices so far are open, with a neighbour still to come. The least width is the graph's
// pathwidth, which is NP-hard to find. So the search is greedy, from many starts.

// narrowWork is about how many vertices and edges all the starts together may look at.
const narrowWork = 1 << 19

// NarrowOrder returns all the vertices in the narrowest order that it finds, and the width of that.
func (g *Graph) NarrowOrder() (order []int, width int) {
	order = make([]int, g.N)
	for v := range order {
		order[v] = v
	}
	best := g.profile(order)
	starts := slices.Clone(order)
	slices.SortStableFunc(starts, func(u, v int) int { return cmp.Compare(g.Degree(u), g.Degree(v)) })
	tries := 1 + narrowWork/(1+g.N+len(g.Edges))
	for _, start := range starts[:min(tries, g.N)] {
		for _, deepFirst := range []bool{false, true} {
			other := g.narrowFrom(start, starts, deepFirst)
			if p := g.profile(other); p.isNarrowerThan(best) {
				order = other
				best = p
			}
		}
	}
	return order, len(best) - 1
}

// A profile has, for each width, the number of points in an order that have it.
type profile []int

func (g *Graph) profile(order []int) profile {
	counts := profile{0}
	waiting := g.degrees()
	added := make([]bool, g.N)
	width := 0
	for _, v := range order {
		g.run.Poll()
		for _, u := range g.Neighbors(v) {
			waiting[u]--
			if added[u] && waiting[u] == 0 {
				width--
			}
		}
		added[v] = true
		if waiting[v] > 0 {
			width++
		}
		if width == len(counts) {
			counts = append(counts, 0)
		}
		counts[width]++
	}
	return counts
}

// isNarrowerThan compares from the greatest width down, since each costs several times the one below.
func (p profile) isNarrowerThan(other profile) bool {
	if len(p) != len(other) {
		return len(p) < len(other)
	}
	for width, count := range slices.Backward(p) {
		if count != other[width] {
			return count < other[width]
		}
	}
	return false
}

func (g *Graph) degrees() []int {
	degrees := make([]int, g.N)
	for v := range degrees {
		degrees[v] = g.Degree(v)
	}
	return degrees
}

// A narrowing is an order that is being made.
type narrowing struct {
	graph   *Graph
	order   []int
	added   []bool
	waiting []int // by vertex: its neighbours that are yet to be added
	closes  []int // by vertex: the open ones that wait for it alone
	offers  *queue.Queue[offer]
	time    int
}

// An offer is a vertex beside an open one, as it was at some time. Later offers of it are no worse.
type offer struct {
	vertex   int
	widening int // of the order, if it comes next
	waiting  int
	time     int
}

// narrowFrom always adds the vertex that widens the order least. Of equals it takes the latest to
// be offered, which suits trees, or else the one with the fewest neighbours to come. When no vertex
// is open, it goes on with the first of the others that is left.
func (g *Graph) narrowFrom(start int, others []int, deepFirst bool) []int {
	isBetter := func(a, b offer) bool {
		tie := cmp.Or(cmp.Compare(a.waiting, b.waiting), cmp.Compare(a.time, b.time))
		if deepFirst {
			tie = cmp.Compare(b.time, a.time)
		}
		return cmp.Or(cmp.Compare(a.widening, b.widening), tie) < 0
	}
	n := &narrowing{
		graph:   g,
		added:   make([]bool, g.N),
		waiting: g.degrees(),
		closes:  make([]int, g.N),
		offers:  queue.New(isBetter),
	}
	n.addComponent(start)
	for _, v := range others {
		n.addComponent(v)
	}
	return n.order
}

// addComponent adds all that a vertex is connected to, unless it has been added.
func (n *narrowing) addComponent(start int) {
	n.offer(start)
	for n.offers.Len() > 0 {
		n.graph.run.Poll()
		if v := n.offers.Pop().vertex; !n.added[v] {
			n.add(v)
		}
	}
}

func (n *narrowing) add(v int) {
	n.added[v] = true
	n.order = append(n.order, v)
	for _, u := range n.graph.Neighbors(v) {
		n.waiting[u]--
		if n.added[u] {
			n.noteLastNeighbor(int(u))
		} else {
			n.offer(int(u))
		}
	}
	n.noteLastNeighbor(v)
}

// noteLastNeighbor credits the one vertex that an added one waits for, if there is just one.
func (n *narrowing) noteLastNeighbor(v int) {
	if n.waiting[v] != 1 {
		return
	}
	neighbors := n.graph.Neighbors(v)
	last := neighbors[slices.IndexFunc(neighbors, func(u int32) bool { return !n.added[u] })]
	n.closes[last]++
	n.offer(int(last))
}

func (n *narrowing) offer(v int) {
	n.time++
	widening := min(n.waiting[v], 1) - n.closes[v]
	n.offers.Push(offer{vertex: v, widening: widening, waiting: n.waiting[v], time: n.time})
}
