package linear

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

// randomEchelon has fewer free positions than there are vectors, so that many of those depend on others.
func randomEchelon(r *rand.Rand) (*Echelon, []Vector) {
	const positions = 90
	p := peer.Pick[algebra.Prime](r, 2, 3, 65521, 1<<31-1, 1<<61-1)
	ledBy := func(lead int) (v Vector) {
		for position := lead; position < positions; position++ {
			if position == lead || r.IntN(4) == 0 {
				v.push(int32(position), 1+r.Uint64N(uint64(p-1)))
			}
		}
		return v
	}
	e := NewEchelon(nil, p, positions)
	for position := range positions {
		if r.IntN(3) > 0 {
			e.Insert(ledBy(position))
		}
	}
	var vectors []Vector
	for range 1 + r.IntN(60) {
		vectors = append(vectors, ledBy(r.IntN(positions)))
	}
	return e, vectors
}

func TestLanesAgreeWithOneAtATime(t *testing.T) {
	peer.Trials(t, 60, func(r *rand.Rand) {
		e, vectors := randomEchelon(r)
		reductions := make([]Reduction, len(vectors))
		for i, v := range vectors {
			reductions[i] = Reduction{Rest: v, IsTail: true}
		}
		e.NewTeam(true).Reduce(reductions)
		for i, got := range reductions {
			rest, added := e.Reduce(vectors[i], true, nil)
			sameRest := slices.Equal(got.Rest.Positions, rest.Positions) && slices.Equal(got.Rest.Values, rest.Values)
			if !sameRest || !slices.Equal(got.Added, added) {
				t.Fatalf("vector %d comes to %v, not to %v by %v", i, got, rest, added)
			}
		}
	})
}

func TestTheSieveAgreesWithElimination(t *testing.T) {
	peer.Trials(t, 60, func(r *rand.Rand) {
		e, vectors := randomEchelon(r)
		got := e.Independent(vectors, r.Uint64())
		var want []int
		for i, v := range vectors {
			if rest, _ := e.Reduce(v, true, nil); !rest.isZero() {
				e.Insert(rest)
				want = append(want, i)
			}
		}
		if !slices.Equal(got, want) {
			t.Fatalf("the sieve keeps %v, not %v", got, want)
		}
	})
}
