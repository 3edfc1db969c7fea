package linear

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

func solves(m *Matrix, s *Solution, target []Entry) bool {
	sum := map[int32]algebra.Number{}
	for i, j := range s.Columns {
		for _, e := range m.Columns[j] {
			sum[e.Row] = m.Ring.Plus(sum[e.Row], m.Ring.Times(s.Factors[i], e.Value))
		}
	}
	for _, e := range target {
		sum[e.Row] = m.Ring.Minus(sum[e.Row], e.Value)
	}
	for _, value := range sum {
		if !value.IsZero() {
			return false
		}
	}
	return true
}

func separates(m *Matrix, values []algebra.Number) bool {
	survives := func(column []Entry) bool { return !m.dot(column, values).IsZero() }
	return values[m.Rows-1] == algebra.One && !slices.ContainsFunc(m.Columns, survives)
}

// randomMatrix has about so many entries in each column.
func randomMatrix(r *rand.Rand, ring format.Ring, rows, columns, entries int) *Matrix {
	m := &Matrix{Ring: algebra.Ring{Name: ring}, Rows: rows, Columns: make([][]Entry, columns)}
	for j := range m.Columns {
		for row := range int32(rows) {
			value := m.Ring.Int(r.Int64N(2001) - 1000)
			if r.IntN(rows) < entries && !value.IsZero() {
				m.Columns[j] = append(m.Columns[j], Entry{row, value})
			}
		}
	}
	return m
}

func unit(row int) []Entry { return []Entry{{int32(row), algebra.One}} }

// By the Fredholm alternative exactly one of Solve and Separate succeeds, and
// each answer can be checked.
func requireAlternative(t *testing.T, m *Matrix) (solved bool) {
	target := unit(m.Rows - 1)
	s, values := m.Solve(target), m.Separate()
	switch {
	case (s == nil) == (values == nil):
		t.Fatalf("the solution is %v, and the separation %v", s, values)
	case s != nil && !solves(m, s, target):
		t.Fatal("the solution is wrong")
	case values != nil && !separates(m, values):
		t.Fatal("the separation is wrong")
	}
	return s != nil
}

func TestSolveOrSeparate(t *testing.T) {
	seen := map[bool]int{}
	peer.Trials(t, 400, func(r *rand.Rand) {
		ring := peer.Pick[format.Ring](r, format.Q, 2, 65521, 1<<63-25)
		m := randomMatrix(r, ring, 1+r.IntN(30), r.IntN(40), 3)
		solved := requireAlternative(t, m)
		seen[solved]++
		if ring != 2 && ring != 65521 {
			return
		}
		target := unit(m.Rows - 1)
		s := m.solveDense(algebra.Range(len(m.Columns)), target)
		if (s != nil) != solved || solved && !solves(m, s, target) {
			t.Errorf("dense elimination gives %v", s)
		}
	})
	if len(seen) < 2 {
		t.Errorf("the answers were only %v", seen)
	}
}

func TestAMatrixThatFillsIn(t *testing.T) {
	const rows = 400
	r := rand.New(rand.NewPCG(0, 0))
	for columns, want := range map[int]bool{rows - 10: false, rows + 10: true} {
		m := randomMatrix(r, 65521, rows, columns, 20)
		all := algebra.Range(columns)
		s, _ := m.spanOf(65521, all)
		if s.pivots.work() <= m.sparseBudget(65521, all, 1) {
			t.Error("sparse elimination never gives way")
		}
		if requireAlternative(t, m) != want {
			t.Errorf("with %d columns the answer is not %v", columns, want)
		}
	}
}

func TestSolveFindsAnyOfSeveralTargets(t *testing.T) {
	peer.Trials(t, 100, func(r *rand.Rand) {
		m := randomMatrix(r, peer.Pick[format.Ring](r, format.Q, 7), 12, 7, 3)
		targets := [][]Entry{unit(0), unit(5), unit(11)}
		solvable := slices.ContainsFunc(targets, func(target []Entry) bool { return m.Solve(target) != nil })
		s := m.Solve(targets...)
		if (s != nil) != solvable || solvable && !solves(m, s, targets[s.Target]) {
			t.Errorf("the solution is %v", s)
		}
	})
}

func TestMarksAreDrainedInOrder(t *testing.T) {
	const size = 3 * wordBits * wordBits
	peer.Trials(t, 50, func(r *rand.Rand) {
		var positions []int32
		for range 1 << r.IntN(10) {
			positions = append(positions, r.Int32N(size))
		}
		slices.Sort(positions)
		m := newMarks(size)
		m.add(positions)
		drained := slices.Collect(m.drain())
		isMissing := func(i int32) bool { return !slices.Contains(drained, i) }
		if !slices.IsSorted(drained) || slices.ContainsFunc(positions, isMissing) {
			t.Errorf("%v are drained as %v", positions, drained)
		}
		if drained[0] != positions[0] || slices.Max(drained) != slices.Max(positions) {
			t.Errorf("%v reach beyond %v", drained, positions)
		}
		left := slices.Collect(m.drain())
		if left != nil {
			t.Errorf("%v are left", left)
		}
	})
}

func TestLiftRecoversFractions(t *testing.T) {
	peer.Trials(t, 50, func(r *rand.Rand) {
		want := make([]algebra.Number, r.IntN(6))
		for i := range want {
			base := big.NewRat(r.Int64N(41)-20, 1+r.Int64N(20))
			want[i] = q.Raise(q.FromRat(base), r.IntN(200))
		}
		modulo := func(p algebra.Prime) ([]uint64, Luck) {
			residues := make([]uint64, len(want))
			for i, x := range want {
				residues[i], _ = x.Residue(p)
			}
			return residues, peer.Pick(r, Lucky, Lucky, Unlucky)
		}
		const patience = 30 // guesses, by when the modulus is far longer than any fraction
		guesses := 0
		got := Lift(nil, NewPrimes(), modulo, func(values []algebra.Number) bool {
			guesses++
			return guesses > patience || slices.EqualFunc(values, want, algebra.Number.Equal)
		})
		if !slices.EqualFunc(got, want, algebra.Number.Equal) {
			t.Errorf("%v, not %v", got, want)
		}
	})
}

func TestLiftStopsWithTheRun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	modulo := func(algebra.Prime) ([]uint64, Luck) {
		cancel()
		return nil, Unlucky
	}
	err := run.Catch(func() { Lift(run.New(ctx, run.Settings{}), NewPrimes(), modulo, nil) })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
