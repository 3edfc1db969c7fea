package nulla

import (
	"iter"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A catalog gives numbers to the monomials of a matrix.
type catalog interface {
	// add returns the number of a monomial, which it takes in if it is new.
	add(m algebra.Monomial) int32
	// find returns the number of a monomial, if it has been added.
	find(m algebra.Monomial) (number int32, ok bool)
	// monomial returns the one with a number.
	monomial(number int32) algebra.Monomial
	// ascending returns the numbers that have been given, by ascending monomial.
	ascending() []int32
}

// A hashedCatalog suits any monomials. It numbers them as they come.
type hashedCatalog struct {
	run       *run.Run
	numbers   map[algebra.Monomial]int32
	monomials []algebra.Monomial
}

func newHashedCatalog(r *run.Run) *hashedCatalog {
	return &hashedCatalog{run: r, numbers: map[algebra.Monomial]int32{}}
}

func (c *hashedCatalog) add(m algebra.Monomial) int32 {
	number, ok := c.numbers[m]
	if !ok {
		c.run.Poll()
		number = int32(len(c.monomials))
		c.numbers[m] = number
		c.monomials = algebra.Append(c.run, c.monomials, m)
	}
	return number
}

func (c *hashedCatalog) find(m algebra.Monomial) (int32, bool) {
	number, ok := c.numbers[m]
	return number, ok
}

func (c *hashedCatalog) monomial(number int32) algebra.Monomial { return c.monomials[number] }

func (c *hashedCatalog) ascending() []int32 {
	numbers := make([]int32, len(c.monomials))
	for i := range numbers {
		numbers[i] = int32(i)
	}
	algebra.Sort(c.run, numbers, func(i, j int32) int { return compare(c.monomials[i], c.monomials[j]) })
	return numbers
}

// rows are those of a matrix: the monomials of a catalog, descending in grlex.
type rows struct {
	catalog   catalog
	ascending []int32 // the numbers of the monomials
	byNumber  []int32
}

// newRows returns those of a catalog, to which no monomial may be added after.
func newRows(r *run.Run, c catalog) rows {
	ascending := c.ascending()
	byNumber := make([]int32, slices.Max(ascending)+1)
	for i, number := range ascending {
		r.Poll()
		byNumber[number] = int32(len(ascending) - 1 - i)
	}
	return rows{catalog: c, ascending: ascending, byNumber: byNumber}
}

// of returns the row of a monomial, if it has one.
func (r rows) of(m algebra.Monomial) (row int32, ok bool) {
	number, ok := r.catalog.find(m)
	if !ok {
		return 0, false
	}
	return r.byNumber[number], true
}

// all yields each row with its monomial, from the last and least.
func (r rows) all() iter.Seq2[int32, algebra.Monomial] {
	return func(yield func(int32, algebra.Monomial) bool) {
		for _, number := range r.ascending {
			if !yield(r.byNumber[number], r.catalog.monomial(number)) {
				return
			}
		}
	}
}
