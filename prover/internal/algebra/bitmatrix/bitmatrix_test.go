package bitmatrix

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// fill sets one entry in so many, and returns each column as a number, if it has up to 64 rows.
func fill(r *rand.Rand, m *Matrix, oneIn int) []uint64 {
	columns := make([]uint64, m.columns)
	for i := range m.rows {
		for j := range columns {
			if r.IntN(oneIn) == 0 {
				m.Set(i, j)
				columns[j] |= 1 << i
			}
		}
	}
	return columns
}

// bruteForce lists the whole span, and keeps the first way in which it meets each vector.
func bruteForce(columns []uint64, target uint64) ([]int, bool) {
	ways := map[uint64][]int{0: nil}
	sums := []uint64{0}
	for j, column := range columns {
		if _, isSpanned := ways[column]; isSpanned {
			continue
		}
		for _, sum := range sums {
			ways[sum^column] = append(slices.Clone(ways[sum]), j)
			sums = append(sums, sum^column)
		}
	}
	way, ok := ways[target]
	return way, ok
}

func TestSolveAgreesWithBruteForce(t *testing.T) {
	seen := map[bool]int{}
	peer.Trials(t, 200, func(r *rand.Rand) {
		m := New(nil, r.IntN(12), 1+r.IntN(40))
		columns := fill(r, m, peer.Pick(r, 2, 4, 16))
		last := len(columns) - 1
		want, isSolvable := bruteForce(columns[:last], columns[last])
		got, ok := m.Solve()
		if ok != isSolvable || !slices.Equal(got, want) {
			t.Errorf("for %b the solution is %v (%v), not %v (%v)", columns, got, ok, want, isSolvable)
		}
		seen[ok]++
	})
	if len(seen) < 2 {
		t.Errorf("the answers were only %v", seen)
	}
}

func TestThreadsChangeNothing(t *testing.T) {
	const rows = 1600 // enough for two workers
	solve := func(threads int) []int {
		m := New(run.New(t.Context(), run.Settings{Threads: threads}), rows, rows+40)
		fill(rand.New(rand.NewPCG(0, 0)), m, 2)
		columns, _ := m.Solve()
		return columns
	}
	alone := solve(1)
	if len(alone) == 0 || !slices.Equal(alone, solve(0)) {
		t.Errorf("one thread finds %d columns, and several find others", len(alone))
	}
}

func TestSolveStopsWithTheRun(t *testing.T) {
	m := New(run.New(peer.NewFuse(t, 100), run.Settings{}), 64, 64)
	fill(rand.New(rand.NewPCG(0, 0)), m, 2)
	err := run.Catch(func() { m.Solve() })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
