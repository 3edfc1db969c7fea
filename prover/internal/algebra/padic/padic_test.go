package padic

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

// randomEntry is 0 or has up to so many bits, which are often all set.
func randomEntry(r *rand.Rand, bits int) format.Int {
	n := new(big.Int)
	isFull := r.IntN(2) == 0
	for b := range peer.Pick(r, 0, bits, bits) {
		if isFull || r.IntN(2) == 0 {
			n.SetBit(n, b, 1)
		}
	}
	if r.IntN(2) == 0 {
		n.Neg(n)
	}
	return format.NewInt(n)
}

// randomMatrix has rows and columns that repeat others.
func randomMatrix(r *rand.Rand, rows, columns, bits int) *Matrix {
	m := New(nil, rows, columns)
	for i := range m.data {
		m.data[i] = randomEntry(r, bits)
	}
	for range r.IntN(3) {
		copy(m.Row(r.IntN(rows)), m.Row(r.IntN(rows)))
		from, to := r.IntN(columns), r.IntN(columns)
		for i := range rows {
			m.Row(i)[to] = m.Row(i)[from]
		}
	}
	return m
}

// reduced returns the nonzero rows of the form and their pivots, by Gauss-Jordan elimination on fractions.
func reduced(m *Matrix) (rows [][]big.Rat, pivots []int) {
	for i := range m.rows {
		rows = append(rows, make([]big.Rat, m.columns))
		for j, n := range m.Row(i) {
			rows[i][j].SetInt(n.BigInt())
		}
	}
	for c := range m.columns {
		below := rows[len(pivots):]
		found := slices.IndexFunc(below, func(row []big.Rat) bool { return row[c].Sign() != 0 })
		if found < 0 {
			continue
		}
		below[0], below[found] = below[found], below[0]
		pivot := below[0]
		for j := range slices.Backward(pivot[c:]) {
			pivot[c+j].Quo(&pivot[c+j], &pivot[c])
		}
		for i, row := range rows {
			for j := m.columns - 1; j >= c && i != len(pivots); j-- {
				row[j].Sub(&row[j], new(big.Rat).Mul(&row[c], &pivot[j]))
			}
		}
		pivots = append(pivots, c)
	}
	return rows[:len(pivots)], pivots
}

func requireForm(t *testing.T, m *Matrix, e *Echelon) {
	t.Helper()
	rows, pivots := reduced(m)
	if !slices.Equal(e.Pivots, pivots) {
		t.Fatalf("the pivots of %v are %v, not %v", m.data, pivots, e.Pivots)
	}
	for i, row := range rows {
		combination := e.Combination(i)
		for c := range row {
			sum := new(big.Int)
			for k, factor := range combination.Numerators {
				sum.Add(sum, new(big.Int).Mul(factor, m.Row(k)[c].BigInt()))
			}
			if new(big.Rat).SetFrac(sum, combination.Denominator).Cmp(&row[c]) != 0 {
				t.Fatalf("the combination for row %d of %v is wrong in column %d", i, m.data, c)
			}
			if slices.Contains(pivots, c) {
				continue
			}
			column := e.Column(c)
			if new(big.Rat).SetFrac(column.Numerators[i], column.Denominator).Cmp(&row[c]) != 0 {
				t.Fatalf("column %d of %v is wrong in row %d", c, m.data, i)
			}
		}
	}
}

func TestTheFormIsThatOfEliminationOnFractions(t *testing.T) {
	peer.Trials(t, 100, func(r *rand.Rand) {
		m := randomMatrix(r, 1+r.IntN(8), 1+r.IntN(8), peer.Pick(r, 0, 1, 7, 29, 31, 63, 64, 300))
		requireForm(t, m, Eliminate(m, nil))
	})
}

func TestASmallPrimeIsRightOrSaysThatItIsUnlucky(t *testing.T) {
	outcomes := map[bool]int{}
	peer.Trials(t, 200, func(r *rand.Rand) {
		m := randomMatrix(r, 1+r.IntN(5), 1+r.IntN(5), 3)
		e, lucky := eliminateBy(peer.Pick[algebra.Prime](r, 2, 3, 7), m, nil)
		outcomes[lucky]++
		if lucky {
			requireForm(t, m, e)
		}
	})
	if min(outcomes[true], outcomes[false]) < 20 {
		t.Errorf("by luck, the primes number %v", outcomes)
	}
}

// Modulo each power of p, the residue of 2/(p - 1) is close to a fraction of the modulus with a short denominator.
func TestADenominatorNextToThePrime(t *testing.T) {
	const p = 1<<31 - 1
	for _, denominator := range []int64{p - 1, p + 1, (p - 1) / 2} {
		m := New(nil, 1, 4)
		copy(m.Row(0), []format.Int{{Small: denominator}, {Small: -5}, {Small: 2}, {Small: p}})
		e, lucky := eliminateBy(p, m, nil)
		if !lucky {
			t.Fatalf("the prime is said to divide %d", denominator)
		}
		requireForm(t, m, e)
	}
}

func TestLiftingStopsWhenCancelled(t *testing.T) {
	m := randomMatrix(rand.New(rand.NewPCG(0, 0)), 30, 32, 1000)
	m.run = run.New(peer.NewFuse(t, 10_000), run.Settings{})
	err := run.Catch(func() { Eliminate(m, nil) })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
