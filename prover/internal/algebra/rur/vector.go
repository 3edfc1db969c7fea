package rur

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
)

// A vector is a list of integers over one positive denominator. Nothing writes to either.
type vector struct {
	entries     []entry // by ascending position, and not 0
	denominator *big.Int
}

type entry struct {
	position int
	value    *big.Int
}

// A matrix is a list of rows.
type matrix []vector

var one = big.NewInt(1)

// unit returns the vector that is 1 at a position.
func unit(position int) vector {
	return vector{entries: []entry{{position: position, value: one}}, denominator: one}
}

// A space does arithmetic on the vectors of one dimension.
type space struct {
	meter *meter.Meter
	sums  []*big.Int // by position; all nil between two calls
}

// combine returns the sum of each weight times the vector for its position. Given the
// rows of a matrix, that is the product of the weights and the matrix.
func (s space) combine(weights vector, vectors []vector) vector {
	m := s.meter
	common := one
	for _, w := range weights.entries {
		if denominator := vectors[w.position].denominator; denominator.Cmp(common) != 0 {
			common = m.LCM(common, denominator)
		}
	}
	m.Charge(entryCost * int64(len(weights.entries)))
	var positions []int
	for _, w := range weights.entries {
		v := vectors[w.position]
		factor := w.value
		if v.denominator.Cmp(common) != 0 {
			factor = m.Mul(factor, m.Div(common, v.denominator))
		}
		for _, e := range v.entries {
			if sum := s.sums[e.position]; sum != nil {
				m.AddProduct(sum, factor, e.value)
				continue
			}
			s.sums[e.position] = m.Mul(factor, e.value)
			positions = append(positions, e.position)
		}
	}
	return s.cancelled(vector{entries: s.collect(positions), denominator: m.Mul(common, weights.denominator)})
}

// entryCost is the work of visiting, sorting and storing an entry.
const entryCost = 150

// collect takes out the sums at some positions.
func (s space) collect(positions []int) (entries []entry) {
	s.meter.Charge(entryCost * int64(len(positions)))
	slices.Sort(positions)
	entries = make([]entry, 0, len(positions))
	for _, position := range positions {
		if s.sums[position].Sign() != 0 {
			entries = append(entries, entry{position: position, value: s.sums[position]})
		}
		s.sums[position] = nil
	}
	return entries
}

// cancelled returns a vector in lowest terms. It reuses the list of entries.
func (s space) cancelled(v vector) vector {
	divisor := v.denominator
	for _, e := range v.entries {
		divisor = s.meter.GCD(e.value, divisor)
		if divisor.Cmp(one) == 0 {
			return v
		}
	}
	for i, e := range v.entries {
		v.entries[i].value = s.meter.Div(e.value, divisor)
	}
	v.denominator = s.meter.Div(v.denominator, divisor)
	return v
}

// plus returns a + c·b.
func (s space) plus(a vector, c algebra.Number, b vector) vector {
	if c.IsZero() {
		return a
	}
	q := c.Rat()
	weights := []entry{{position: 0, value: q.Denom()}, {position: 1, value: q.Num()}}
	return s.combine(vector{entries: weights, denominator: q.Denom()}, []vector{a, b})
}

// dot returns the sum of the products of entries at the same position.
func (s space) dot(a, b vector) algebra.Number {
	m := s.meter
	sum := new(big.Int)
	for _, e := range b.entries {
		i, ok := slices.BinarySearchFunc(a.entries, e, byPosition)
		if ok {
			m.AddProduct(sum, a.entries[i].value, e.value)
		}
	}
	return m.Q().FromRat(m.Fraction(sum, m.Mul(a.denominator, b.denominator)))
}

func byPosition(a, b entry) int { return a.position - b.position }

// fromColumns returns the square matrix that has these columns.
func (s space) fromColumns(columns []vector) matrix {
	m := s.meter
	common := one
	for _, column := range columns {
		common = m.LCM(common, column.denominator)
	}
	rows := slices.Repeat(matrix{{denominator: common}}, len(columns))
	for j, column := range columns {
		factor := m.Div(common, column.denominator)
		for _, e := range column.entries {
			row := &rows[e.position]
			row.entries = append(row.entries, entry{position: j, value: m.Mul(factor, e.value)})
		}
	}
	return rows
}
