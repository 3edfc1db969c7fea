package recurrence

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

func dot(p algebra.Prime, a, b []uint64) (sum uint64) {
	for i := range a {
		sum = p.Add(sum, p.Mul(a[i], b[i]))
	}
	return sum
}

// Over the small fields many sequences have a shorter recurrence than the one that made them.
func TestFindsWhatMadeASequence(t *testing.T) {
	found, shorter := 0, 0
	peer.Trials(t, 300, func(r *rand.Rand) {
		p := peer.Pick[algebra.Prime](r, 2, 3, 1<<61-1)
		n := 1 + r.IntN(12)
		random := func() (values []uint64) {
			for range n {
				values = append(values, r.Uint64N(uint64(p)))
			}
			return values
		}
		tail, sequence, h := random(), random(), random()
		for k := range n {
			sequence = append(sequence, p.Neg(dot(p, tail, sequence[k:])))
		}
		recurrence := Find(nil, p, sequence)
		if recurrence == nil {
			shorter++
			if p > 3 {
				t.Fatalf("%v has no recurrence of degree %d", sequence, n)
			}
			return
		}
		found++
		var shifted []uint64
		for k := range n {
			shifted = append(shifted, dot(p, h, sequence[k:]))
		}
		if !slices.Equal(recurrence.Polynomial, append(tail, 1)) || !slices.Equal(recurrence.Express(shifted), h) {
			t.Fatalf("modulo %d, %v and %v give %v and %v",
				p, tail, h, recurrence.Polynomial, recurrence.Express(shifted))
		}
	})
	if found == 0 || shorter == 0 {
		t.Errorf("%d were found, and %d were shorter", found, shorter)
	}
}
