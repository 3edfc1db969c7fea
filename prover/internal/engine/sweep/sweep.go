package sweep

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/graph"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A sweep is one count of colourings.
type sweep struct {
	runner    *run.Run
	graph     *graph.Graph
	colors    *big.Int
	wildcards bool

	order        []int
	width        int
	mostPatterns int
}

func newSweep(r *run.Run, g *graph.Graph, colors *big.Int, wildcards bool) *sweep {
	r.Report("ordering the vertices")
	order, width := g.NarrowOrder()
	return &sweep{runner: r, graph: g, colors: colors, wildcards: wildcards, order: order, width: width}
}

// A tally has numbers of colourings, by how many vertices have a wildcard.
type tally []*big.Int

// run returns the tally of the whole graph.
func (s *sweep) run(budget engine.Budget) (tally, error) {
	patterns := []pattern{""}
	tallies := []tally{{big.NewInt(1)}}
	done := 0
	for step := range steps(s.graph, s.order) {
		s.runner.Report("counting colourings: vertex %d of %d, with %d patterns", done+1, s.graph.N, len(patterns))
		done++
		layer, err := s.nextLayer(patterns, step, &budget)
		if err != nil {
			return nil, err
		}
		if len(layer.patterns) == 0 {
			return tally{new(big.Int)}, nil
		}
		s.runner.Require(len(patterns)+len(layer.patterns), bytesOf(tallies[0]))
		patterns = layer.patterns
		tallies = s.nextTallies(tallies, layer)
		s.mostPatterns = max(s.mostPatterns, len(patterns))
	}
	return tallies[0], nil
}

// bytesOf returns about how much memory a pattern with such a tally takes.
func bytesOf(t tally) int {
	const integerBytes = 96 // beside its digits
	bytes := patternBytes
	for _, n := range t {
		bytes += integerBytes + n.BitLen()/8
	}
	return bytes
}

// nextTallies adds up the ways into each pattern of a layer, on all threads.
func (s *sweep) nextTallies(before []tally, next *layer) []tally {
	const patternsPerWorker = 64
	tallies := make([]tally, len(next.patterns))
	workers := min(s.runner.Threads(), 1+len(tallies)/patternsPerWorker)
	run.Parallel(workers, func(worker int) {
		for i := worker; i < len(tallies); i += workers {
			tallies[i] = s.total(before, next.ways[i])
		}
	})
	return tallies
}

// total returns the tally of the colourings that reach a pattern in some ways.
func (s *sweep) total(before []tally, ways []way) (total tally) {
	var product big.Int
	for _, w := range ways {
		factor, shift := s.weight(w)
		for j, count := range before[w.from] {
			s.runner.Poll()
			for len(total) <= j+shift {
				total = append(total, new(big.Int))
			}
			if factor != nil {
				count = product.Mul(count, factor)
			}
			total[j+shift].Add(total[j+shift], count)
		}
	}
	return slices.Clip(total)
}

// weight returns how many choices a way stands for, or nil for one, and how many wildcards it takes.
func (s *sweep) weight(w way) (choices *big.Int, wildcards int) {
	switch {
	case w.color == wildcard:
		return nil, 1
	case w.color <= w.used:
		return nil, 0
	}
	return new(big.Int).Sub(s.colors, big.NewInt(int64(w.used))), 0
}
