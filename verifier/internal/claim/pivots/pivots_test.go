package pivots

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
)

const columns = 70

// A trial makes rows at random, as lists of big integers.
type trial struct {
	*rand.Rand
	ring format.Ring
	bits int
}

// number is often a power of 2 or just below one, so that carries run far.
func (t trial) number() *big.Int {
	n := new(big.Int).Lsh(big.NewInt(1), uint(1+t.IntN(t.bits)))
	n.Sub(n, big.NewInt(int64(t.IntN(2))))
	if t.IntN(2) == 0 {
		n.Mul(n, big.NewInt(t.Int64()|1))
	}
	if t.IntN(2) == 0 {
		n.Neg(n)
	}
	return n
}

func (t trial) ledBy(lead int) []big.Int {
	entries := make([]big.Int, columns)
	for column := lead; column < columns; column++ {
		if column == lead || t.IntN(3) == 0 {
			entries[column].Set(t.number())
		}
	}
	if t.ring > 0 {
		entries[lead].SetInt64(1)
	}
	return entries
}

func (t trial) row(entries []big.Int) *Row {
	r := new(Row)
	for column := range entries {
		n := new(big.Int).Set(&entries[column])
		if t.ring > 0 {
			n.Mod(n, big.NewInt(int64(t.ring)))
		}
		if n.Sign() != 0 {
			r.Columns = append(r.Columns, algebra.Monomial(column))
			r.Numerators = append(r.Numerators, format.NewInt(n))
			r.Bits = max(r.Bits, n.BitLen())
		}
	}
	r.Seal()
	return r
}

// plusPivots returns a row plus multiples of some pivots after column 0, without the content that it has over Q.
func (t trial) plusPivots(start []big.Int, pivots [][]big.Int) []big.Int {
	sum := make([]big.Int, columns)
	for column := range sum {
		sum[column].Set(&start[column])
	}
	for _, pivot := range pivots[1:] {
		factor := t.number()
		for column := range pivot {
			sum[column].Add(&sum[column], new(big.Int).Mul(factor, &pivot[column]))
		}
	}
	content := new(big.Int)
	for column := range sum {
		content.GCD(nil, nil, content, &sum[column])
	}
	for column := range sum {
		sum[column].Quo(&sum[column], content)
	}
	return sum
}

// reduce returns the work.
func (t trial) reduce(pivots [][]big.Int, dividends []*Dividend, threads int) (work int64) {
	rows := make([]*Row, columns)
	for column, pivot := range pivots {
		if pivot != nil {
			rows[column] = t.row(pivot)
		}
	}
	statement := &format.Statement{Ring: t.ring, Problem: &format.System{}}
	a, _ := algebra.New(statement, format.NoLimits(), func(done, _ int64) { work = done })
	Reduce(a, rows, dividends, threads)
	return work
}

func TestJustTheSpanVanishes(t *testing.T) {
	rings := []format.Ring{format.Q, 2, 3, 1<<31 - 1, 1<<31 + 11, 1<<63 - 25}
	for seed := range 120 {
		trial := trial{rand.New(rand.NewPCG(1, uint64(seed))), rings[seed%len(rings)], 1 + seed*seed/12}
		free := 1 + trial.IntN(columns-1)
		pivots := make([][]big.Int, columns)
		for column := range pivots {
			if column == 0 || column != free && trial.IntN(3) > 0 {
				pivots[column] = trial.ledBy(column)
			}
		}
		var members, others []*Dividend
		for range 2*lanes + 1 {
			partner := trial.ledBy(0)
			members = append(members,
				&Dividend{First: trial.row(trial.plusPivots(pivots[0], pivots))},
				&Dividend{First: trial.row(trial.plusPivots(partner, pivots)), Partner: trial.row(partner)})
			offByOne := trial.plusPivots(pivots[0], pivots)
			offByOne[free].Add(&offByOne[free], big.NewInt(1))
			others = append(others, &Dividend{First: trial.row(offByOne)})
		}
		trial.reduce(pivots, members, 2)
		for i, d := range members {
			if !d.Vanishes {
				t.Fatalf("seed %d: member %d does not vanish", seed, i)
			}
		}
		for i, other := range others { // in each lane, beside members
			mixed := append(append(members[:i:i], other), members[i:]...)
			if one, two := trial.reduce(pivots, mixed, 1), trial.reduce(pivots, mixed, 2); one != two {
				t.Fatalf("seed %d: the work is %d on one thread and %d on two", seed, one, two)
			}
			if other.Vanishes {
				t.Fatalf("seed %d: row %d vanishes, though it is not in the span", seed, i)
			}
			if trial.ring == format.Q { // which has no lanes
				break
			}
		}
	}
}
