package sweep

import (
	"iter"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/graph"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A pattern has a rune for each open vertex: wildcard, or its colour. Colours are numbered
// from 1, in the order in which they first occur.
type pattern string

const (
	wildcard   = 0
	mostColors = 0xd7ff // the last of the runes that follow 0 with no gap
)

// patternBytes is about the memory of a pattern, with the ways into it.
const patternBytes = 192

// A step adds a vertex, behind the open ones. It names vertices by their places in that list.
type step struct {
	neighbors []int // of the new vertex
	staying   []int // those that are open after it
}

// steps yields that for each vertex of an order.
func steps(g *graph.Graph, order []int) iter.Seq[step] {
	position := make([]int, g.N)
	for i, v := range order {
		position[v] = i
	}
	closing := make([]int, g.N) // the position of a vertex's last neighbour
	for _, e := range g.Edges {
		closing[e.U] = max(closing[e.U], position[e.V])
		closing[e.V] = max(closing[e.V], position[e.U])
	}
	return func(yield func(step) bool) {
		var open []int
		for i, v := range order {
			var s step
			open = append(open, v)
			for place, u := range open {
				if u != v && g.Edge(u, v) >= 0 {
					s.neighbors = append(s.neighbors, place)
				}
				if closing[u] > i {
					s.staying = append(s.staying, place)
				}
			}
			open = slices.DeleteFunc(open, func(u int) bool { return closing[u] <= i })
			if !yield(s) {
				return
			}
		}
	}
}

// A layer is the patterns after a step, and the ways into each from those before it.
type layer struct {
	patterns []pattern
	ways     [][]way
	numbers  map[pattern]int
}

// A way gives the new vertex a colour: a wildcard, one of those that a pattern uses, or the next.
type way struct {
	from        int32
	color, used rune
}

// nextLayer takes a step from each pattern, and pays for it from the budget.
func (s *sweep) nextLayer(patterns []pattern, st step, budget *engine.Budget) (*layer, error) {
	next := &layer{numbers: map[pattern]int{}}
	for from, p := range patterns {
		s.runner.Poll()
		s.runner.Require(len(patterns)+len(next.patterns), patternBytes+len(p))
		colors := append([]rune(p), wildcard)
		used := slices.Max(colors)
		for _, color := range s.choices(colors, used, st) {
			colors[len(colors)-1] = color
			next.add(patternOf(colors, st.staying), way{from: int32(from), color: color, used: used})
			*budget -= engine.Budget(len(colors))
		}
		if *budget < 0 {
			return nil, engine.ErrBudget
		}
	}
	return next, nil
}

// choices returns the colours that the new vertex can have, where the open ones use so many.
func (s *sweep) choices(colors []rune, used rune, st step) (choices []rune) {
	if used == mostColors {
		run.GiveUp("too many vertices with different colours are open at once")
	}
	barred := make([]bool, used+2)
	for _, place := range st.neighbors {
		barred[colors[place]] = true
	}
	barred[wildcard] = !s.wildcards
	barred[used+1] = s.colors.Cmp(big.NewInt(int64(used))) <= 0
	for color, isBarred := range barred {
		if !isBarred {
			choices = append(choices, rune(color))
		}
	}
	return choices
}

// patternOf returns that of the colours at some places.
func patternOf(colors []rune, places []int) pattern {
	names := make([]rune, len(colors)+1) // the new one of each colour
	var named rune
	kept := make([]rune, len(places))
	for i, place := range places {
		color := colors[place]
		if color != wildcard && names[color] == 0 {
			named++
			names[color] = named
		}
		kept[i] = names[color]
	}
	return pattern(kept)
}

func (l *layer) add(p pattern, w way) {
	number, known := l.numbers[p]
	if !known {
		number = len(l.patterns)
		l.numbers[p] = number
		l.patterns = append(l.patterns, p)
		l.ways = append(l.ways, nil)
	}
	l.ways[number] = append(l.ways[number], w)
}
