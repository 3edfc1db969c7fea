package slab

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/peer"
)

func TestSlicesDoNotOverlap(t *testing.T) {
	peer.Trials(t, 2, func(r *rand.Rand) {
		var s Slab[int]
		var got, want [][]int
		for i := range 30 {
			items := slices.Repeat([]int{i}, peer.Pick(r, 0, 1, 3, 100, maxItems/8, maxItems+1))
			got = append(got, s.Clone(items))
			want = append(want, items)
		}
		for _, items := range got {
			_ = append(items, -1)
		}
		if !slices.EqualFunc(got, want, slices.Equal) {
			t.Error("a slice has changed")
		}
	})
}
