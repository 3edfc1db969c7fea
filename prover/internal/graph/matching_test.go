package graph

import (
	"math/rand/v2"
	"testing"

	"github.com/nullcert/nullcert/format"
)

func largestMatching(edges []format.Edge, used uint) (size int) {
	for i, e := range edges {
		if ends := uint(1)<<e.U | 1<<e.V; used&ends == 0 {
			size = max(size, 1+largestMatching(edges[i+1:], used|ends))
		}
	}
	return size
}

func TestMatchingAgreesWithBruteForce(t *testing.T) {
	for seed := range uint64(2000) {
		r := rand.New(rand.NewPCG(seed, 0))
		n := 2 + r.Uint32N(13)
		var edges []format.Edge
		for u := range n {
			for v := u + 1; v < n; v++ {
				if r.Uint32N(n) < 3 {
					edges = append(edges, format.Edge{U: u, V: v})
				}
			}
		}
		if got, want := New(int(n), edges).Matching(), largestMatching(edges, 0); got != want {
			t.Fatalf("%v has a matching of %d, not %d", edges, want, got)
		}
	}
}
