package linear

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// An Entry is one nonzero entry of a column.
type Entry struct {
	Row   int32
	Value algebra.Number
}

// A Matrix is a list of sparse columns, each by ascending row. Elimination takes
// the columns in order and clears the low rows first.
type Matrix struct {
	Ring    algebra.Ring
	Rows    int
	Columns [][]Entry
}

// Column returns a polynomial as a column. Its monomials must be among the rows,
// which are given from the last, and least, to the first.
func Column(p algebra.Poly, ascending []algebra.Monomial) (column []Entry) {
	for _, t := range p {
		i, _ := slices.BinarySearch(ascending, t.Monomial)
		column = append(column, Entry{int32(len(ascending) - 1 - i), t.Coefficient})
	}
	return column
}

// Numbers returns residues as numbers of a ring.
func Numbers(ring algebra.Ring, residues []uint64) []algebra.Number {
	values := make([]algebra.Number, len(residues))
	for i, r := range residues {
		values[i] = ring.Int(int64(r))
	}
	return values
}

// column returns column j. It polls, and so each pass over the matrix does.
func (m *Matrix) column(j int) []Entry {
	m.Ring.Run.Poll()
	return m.Columns[j]
}

// setImage makes v a column modulo p. It fails if p divides a denominator.
func (v *Vector) setImage(column []Entry, p algebra.Prime) (ok bool) {
	v.Positions = slices.Grow(v.Positions[:0], len(column))
	v.Values = slices.Grow(v.Values[:0], len(column))
	for _, e := range column {
		value, ok := e.Value.Residue(p)
		if !ok {
			return false
		}
		if value != 0 {
			v.push(e.Row, value)
		}
	}
	return true
}

// dot returns the sum of a column's entries, each times the value of its row.
func (m *Matrix) dot(column []Entry, values []algebra.Number) (sum algebra.Number) {
	for _, e := range column {
		sum = m.Ring.Plus(sum, m.Ring.Times(e.Value, values[e.Row]))
	}
	return sum
}

// drawPrimes returns primes that the columns and the targets cannot have been chosen to defeat.
func (m *Matrix) drawPrimes(columns []int, targets ...[]Entry) *Primes {
	var lottery algebra.Lottery
	add := func(column []Entry) {
		m.Ring.Run.Poll()
		lottery.AddInt(int64(len(column)))
		for _, e := range column {
			lottery.AddInt(int64(e.Row))
			lottery.AddNumber(e.Value)
		}
	}
	for _, j := range columns {
		add(m.Columns[j])
	}
	for _, target := range targets {
		add(target)
	}
	return &Primes{next: lottery.Draw(primeBits)}
}
