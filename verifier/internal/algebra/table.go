package algebra

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/nullcert/nullcert/format"
)

// A table numbers monomials. Hashes only choose where to look: every hit is confirmed by
// comparing in full.
type table struct {
	powers   []format.Power // of all monomials, end to end
	starts   []uint32       // of each monomial in powers, and then the end
	degrees  []int64
	hashes   []uint64
	slots    []Monomial // an open-addressed set, at most half full, with One for a free slot
	products []product  // recent products, by a hash of their factors
	seed     uint64     // so that no file can be made to collide
	scratch  format.Monomial

	shifts  map[shift][]Monomial // multiples of long lists
	shifted int                  // how many monomials those have, with some more for each list
	uses    int                  // how many products of terms there have been
}

// A shift is a monomial times the list of a Poly. As that never changes, its place in memory names it.
type shift struct {
	factor Monomial
	first  *Monomial
	length int
}

// A product records that x·y is xy.
type product struct{ x, y, xy Monomial }

const (
	firstSlots  = 1 << 8
	growth      = 4                  // the factor by which the slots grow
	smallTable  = 1 << 15            // about as many monomials as stay in the processor's cache
	smallPowers = 1 << 17            // and as many powers, for long monomials
	golden      = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio, which spreads hashes well
)

// reset leaves only the monomial 1. A small table keeps its memory, and as many slots as it has needed.
func (t *table) reset() {
	if len(t.slots) == 0 || len(t.slots) > 2*smallTable {
		*t = table{}
	}
	if len(t.slots) == 0 || len(t.slots) > 2*growth*t.len() {
		t.allot(max(firstSlots, len(t.slots)/growth))
	}
	clear(t.slots)
	clear(t.products)
	t.powers = t.powers[:0]
	t.starts = append(t.starts[:0], 0, 0)
	t.degrees = append(t.degrees[:0], 0)
	t.hashes = append(t.hashes[:0], 0)
	t.seed = rand.Uint64() | 1
	t.uses = 0
	t.forgetShifts()
}

func (t *table) forgetShifts() {
	t.shifts = map[shift][]Monomial{}
	t.shifted = 0
}

// isWorthKeeping reports whether the table is small, or else its monomials keep being met again.
func (t *table) isWorthKeeping() bool {
	const usesEach, largest = 32, 16 * smallTable
	isSmall := t.len() < smallTable*3/4 && len(t.powers) < smallPowers
	return isSmall || t.len() < min(t.uses/usesEach, largest)
}

func (t *table) len() int { return len(t.degrees) }

func (t *table) at(m Monomial) format.Monomial { return t.powers[t.starts[m]:t.starts[m+1]] }

// measure returns the hash and the degree of a monomial. Each of them is for a product the sum of those of the factors.
func (t *table) measure(powers format.Monomial) (hash uint64, degree int64) {
	for _, p := range powers {
		hash += t.mix(uint64(p.Variable)+golden) * uint64(p.Exponent)
		degree += int64(p.Exponent)
	}
	return hash, degree
}

func (t *table) mix(n uint64) uint64 {
	high, low := bits.Mul64(n^t.seed, golden)
	return high ^ low
}

// find returns the slot that holds a monomial, or the free one that should.
func (t *table) find(powers format.Monomial, hash uint64) *Monomial {
	for place := t.mix(hash); ; place++ {
		slot := &t.slots[place&uint64(len(t.slots)-1)]
		if *slot == One || t.hashes[*slot] == hash && slices.Equal(t.at(*slot), powers) {
			return slot
		}
	}
}

// add gives a new monomial its number, which goes in the free slot.
func (t *table) add(powers format.Monomial, hash uint64, degree int64, slot *Monomial) Monomial {
	m := Monomial(t.len())
	*slot = m
	needed := len(t.powers) + len(powers)
	if needed > cap(t.powers) { // append would grow by a quarter, and so copy far more
		t.powers = append(make([]format.Power, 0, 2*needed), t.powers...)
	}
	t.powers = append(t.powers, powers...)
	t.starts = append(t.starts, uint32(len(t.powers)))
	t.degrees = append(t.degrees, degree)
	t.hashes = append(t.hashes, hash)
	if 2*t.len() > len(t.slots) {
		t.resize(growth * len(t.slots))
	}
	return m
}

func (t *table) allot(slots int) {
	t.slots = make([]Monomial, slots)
	t.products = make([]product, min(slots/2, smallTable))
}

func (t *table) resize(slots int) {
	t.allot(slots)
	t.starts = slices.Grow(t.starts, (growth-1)*t.len())
	t.degrees = slices.Grow(t.degrees, (growth-1)*t.len())
	for m := One + 1; int(m) < t.len(); m++ {
		*t.find(t.at(m), t.hashes[m]) = m
	}
}

// recent returns the place where the product of x and y is, if it is remembered. The place
// has no seed, since a miss is work: a file that collides pays for it.
func (t *table) recent(x, y Monomial) *product {
	hash := uint64(x)*golden>>40 + uint64(y)
	return &t.products[hash&uint64(len(t.products)-1)]
}

// bytes returns about how much memory the table takes, with its room to grow.
func (t *table) bytes() int64 {
	const monomialBytes, numberBytes = 56, 4
	return int64(2*powerBytes*len(t.powers) + monomialBytes*t.len() + numberBytes*(len(t.slots)+2*t.shifted))
}
