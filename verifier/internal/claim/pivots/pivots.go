// Package pivots reduces rows of numbers by the rows of an echelon form, exactly and on all cores,
// and tells which of them vanish.
//
// All that it ever does to a row is to multiply it by a number other than 0, and to add multiples
// of pivots. So one that vanishes is in their span, and has used none with a greater lead than its own.
package pivots

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
)

// A Row has the numerators of a polynomial. Its lead is its first column, and in a pivot no other is as low.
type Row struct {
	Columns    []algebra.Monomial // the numbers of the columns
	Numerators []format.Int
	Bits       int // of the longest numerator

	support []word // the same columns, as a set
}

// A word is the members of a set among 64 columns.
type word struct {
	index int
	bits  uint64
}

// Seal must be called once the columns are final. It returns the bytes that the row has grown by.
func (r *Row) Seal() (bytes int) {
	support := make([]word, 0, 64)
	for t, column := range r.Columns {
		if t == 0 || support[len(support)-1].index != int(column/64) {
			support = append(support, word{index: int(column / 64)})
		}
		support[len(support)-1].bits |= 1 << (column % 64)
	}
	r.support = slices.Clone(support)
	return 16 * len(support)
}

// A Dividend is a row other than 0, less the multiple of a partner with the same lead that cancels that.
// Over GF(p) the two must be monic, as the pivots must. The partner may be nil.
type Dividend struct {
	First, Partner *Row
	Vanishes       bool // if it is false, the row may vanish all the same
}

// Reduce notes which dividends vanish. The pivot that a column has, unless nil, has its lead there.
// What it finds and is charged does not depend on the number of goroutines, which is at most as given.
func Reduce(a *algebra.Algebra, pivots []*Row, dividends []*Dividend, goroutines int) {
	if a.Ring() == format.LargePrime { // whose residues have no vectors here
		return
	}
	byLead := slices.Clone(dividends) // neighbours need much the same pivots
	slices.SortStableFunc(byLead, func(d, e *Dividend) int {
		return cmp.Compare(d.First.Columns[0], e.First.Columns[0])
	})
	together := 1
	if a.Ring() > 0 {
		together = lanes
	}
	t := &team{algebra: a, pivots: pivots, jobs: slices.Collect(slices.Chunk(byLead, together))}
	t.run(min(a.Threads(), goroutines))
}
