package linear

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

func TestDependentColumnsAreThoseThatEarlierOnesMake(t *testing.T) {
	cutShort := 0
	peer.Trials(t, 100, func(r *rand.Rand) {
		m := randomMatrix(r, peer.Pick[format.Ring](r, format.Q, 2, 3, 65521), 1+r.IntN(15), r.IntN(20), 3)
		var want []int
		for j, column := range m.Columns {
			earlier := &Matrix{Ring: m.Ring, Rows: m.Rows, Columns: m.Columns[:j]}
			if earlier.Solve(column) != nil {
				want = append(want, j)
			}
		}
		all := m.Dependent(math.MaxInt64)
		if !slices.Equal(all, want) {
			t.Fatalf("they are %v, not %v", all, want)
		}
		some := m.Dependent(r.Int64N(30))
		if !slices.Equal(some, want[:len(some)]) {
			t.Errorf("on a budget they are %v, of %v", some, want)
		}
		cutShort += len(want) - len(some)
	})
	if cutShort == 0 {
		t.Error("no budget ever ran out")
	}
}
