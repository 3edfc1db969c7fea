package algebra

import (
	"math/big"
	"math/bits"

	"github.com/nullcert/nullcert/format"
)

// This file holds what each operation is charged, in units of about ten nanoseconds: the time that one
// product of two terms takes. The prices need only be roughly right: they make the limit on work one on time.

const (
	termWork        = 2  // of making a polynomial of one term
	newMonomialWork = 32 // of giving a monomial its number
	allocationWork  = 6  // of making a long integer, whatever its length
	shiftWork       = 4  // of looking up the multiple of a list
	inverseWork     = 64
	totalWork       = 16 // of ending a sum, beside its terms
)

// How much one unit pays for, in the loops that take little time for each turn.
const (
	powersHashed   = 2
	powersScanned  = 4 // for a rewrite that applies
	powersCompared = 16
	wordsAdded     = 8
	bytesKeyed     = 4
)

// MultiplyWork is that of integers of so many words: by the schoolbook method, with four words more for the call,
// or by Karatsuba's, which makes three products of half the length.
func MultiplyWork(m, n int) int {
	const karatsubaWords = 64
	if min(m, n) < karatsubaWords {
		return (4 + m) * (4 + n) / 16
	}
	return 3*MultiplyWork(m/2+1, n/2+1) + (m+n)/wordsAdded
}

// DivideWork is that of a long division.
func DivideWork(x, y *big.Int) int {
	m, n := len(x.Bits()), len(y.Bits())
	return allocationWork + (m+n)/wordsAdded + 2*MultiplyWork(max(m-n, 0), n)
}

// gcdWork is that of one long division, and then of Lehmer's method on the shorter integer.
func gcdWork(x, y *big.Int) int {
	m, n := len(x.Bits()), len(y.Bits())
	return 8 + 20*min(m, n) + m*n/2
}

// SortWork returns the work of Sort.
func SortWork(powers []format.Power) int { return len(powers) * bits.Len(uint(len(powers))) }

// arrangeWork is that of putting terms in order, beside the comparisons.
func arrangeWork(terms int) int { return 8 + 2*terms }

// distance is the further work of reaching an entry, once the table has outgrown the processor's caches.
func (t *table) distance() int {
	const mainMemory = 12
	return min(t.len()/smallTable, mainMemory)
}

// findWork is that of looking a monomial up.
func (t *table) findWork(m format.Monomial) int { return 2 + len(m)/powersHashed + t.distance() }

// compareWork counts little distance, since a sort or a search keeps coming back to the same monomials.
func (t *table) compareWork(x, y format.Monomial) int {
	return 1 + (len(x)+len(y))/powersCompared + t.distance()/8
}

// rowWork is that of adding so many products of words to a sum, once their monomials are known.
// In a sum of millions, which does not stay in any cache, each takes several units.
func (a *Algebra) rowWork(terms int) int {
	quarters := 1 + a.table.distance()
	if a.ring <= 0 {
		quarters++
	}
	return 1 + terms*quarters/4
}
