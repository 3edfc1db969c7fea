package groebner

import (
	"math/bits"
	"math/rand/v2"
	"slices"
)

// An index finds the monomials of a table by their hashes. A hash is linear in the exponents,
// so that of a product is a sum.
//
// If there are few variables, it is the exponents side by side in one word, times an odd number. While
// they all fit their places, only equal monomials have equal hashes, and no exponent need be looked at.
type index struct {
	weights  []uint64 // by place
	fitting  int64    // the exponents below this fit their places
	greatest int64    // exponent in the table
	slots    []slot   // with linear probing, and at most a third full
	shift    int      // takes a hash to its first slot. Its high bits are the better mixed.
}

type slot struct {
	hash uint64
	next monomial // 1 + the monomial, or 0 in a free slot
}

// absent stands for a monomial that has no number yet.
const absent monomial = -1

// firstSlots is the size at which an index starts. It must be a power of 2.
const firstSlots = 1 << 10

func newIndex(variables int) index {
	const leastBits, mostBits = 3, 32 // of a place
	x := index{}
	x.resize(firstSlots)
	random := rand.New(rand.NewPCG(1, 2))
	placeBits := min(64/max(variables, 1), mostBits)
	if placeBits >= leastBits {
		x.fitting = 1 << placeBits
	}
	odd := random.Uint64() | 1
	for place := range variables {
		weight := odd << (place * placeBits)
		if x.fitting == 0 {
			weight = random.Uint64()
		}
		x.weights = append(x.weights, weight)
	}
	return x
}

func (x *index) resize(slots int) {
	x.slots = make([]slot, slots)
	x.shift = bits.LeadingZeros64(uint64(slots - 1))
}

// probe returns the first slot from a start on that is free or has a hash.
func (x *index) probe(start int, hash uint64) int {
	for i := start; ; i++ {
		i &= len(x.slots) - 1
		if s := x.slots[i]; s.hash == hash || s.next == 0 {
			return i
		}
	}
}

func (x *index) first(hash uint64) int { return x.probe(int(hash>>(x.shift&63)), hash) }

// hash returns that of some exponents.
func (t *table) hash(exponents []uint32) (hash uint64) {
	for place, e := range exponents {
		hash += t.index.weights[place] * uint64(e)
	}
	return hash
}

// slotOf returns the slot of the monomial with some exponents and their hash, or the free one that it would take.
func (t *table) slotOf(exponents []uint32, hash uint64) *slot {
	x := &t.index
	for i := x.first(hash); ; i = x.probe(i+1, hash) {
		s := &x.slots[i]
		if s.next == 0 || slices.Equal(t.at(s.next-1), exponents) {
			return s
		}
	}
}

// intern returns the monomial whose exponents are in scratch, and have the given hash.
func (t *table) intern(hash uint64) monomial {
	s := t.slotOf(t.scratch, hash)
	if s.next == 0 {
		return t.insert(hash, s)
	}
	return s.next - 1
}

// findProducts gives a times each factor, or absent. It only reads the table.
func (t *table) findProducts(products []monomial, a monomial, factors []monomial) {
	x := &t.index
	hash := t.hashes[a]
	if x.greatest+int64(t.degrees[a]) < x.fitting {
		for i, b := range factors {
			products[i] = x.slots[x.first(hash+t.hashes[b])].next - 1
		}
		return
	}
	for i, b := range factors {
		products[i] = t.findProduct(a, b)
	}
}

// findProduct returns a·b, or absent. It only reads the table.
func (t *table) findProduct(a, b monomial) monomial {
	x := &t.index
	hash := t.hashes[a] + t.hashes[b]
	for i := x.first(hash); ; i = x.probe(i+1, hash) {
		m := x.slots[i].next - 1
		if m == absent || t.isProduct(m, a, b) {
			return m
		}
	}
}

func (t *table) isProduct(m, a, b monomial) bool {
	x, y := t.at(a), t.at(b)
	for i, e := range t.at(m) {
		if e != x[i]+y[i] {
			return false
		}
	}
	return true
}

// insert gives the next number to the exponents in scratch, and puts it in a free slot.
func (t *table) insert(hash uint64, free *slot) monomial {
	t.run.Poll()
	m := monomial(t.len())
	t.degrees = append(t.degrees, degreeOf(t.scratch))
	t.masks = append(t.masks, maskOf(t.scratch))
	t.hashes = append(t.hashes, hash)
	if len(t.exponents)+len(t.scratch) > cap(t.exponents) {
		t.growExponents()
	}
	t.exponents = append(t.exponents, t.scratch...)
	x := &t.index
	if x.fitting > 0 && m != one {
		x.greatest = max(x.greatest, int64(slices.Max(t.scratch)))
	}
	*free = slot{hash, m + 1}
	if 3*t.len() > len(x.slots) {
		t.doubleSlots()
	}
	return m
}

const bytesPerExponent = 4

// exponentsPerPoll is how many are copied in about a millisecond.
const exponentsPerPoll = 1 << 20

// growExponents makes room for a quarter more monomials. With many variables the exponents
// run to gigabytes, and append would copy those with no way to stop it.
func (t *table) growExponents() {
	monomials := t.len() + t.len()/4
	t.run.Require(monomials, bytesPerExponent*len(t.variables))
	larger := make([]uint32, 0, monomials*len(t.variables))
	for part := range slices.Chunk(t.exponents, exponentsPerPoll) {
		t.run.Poll()
		larger = append(larger, part...)
	}
	t.exponents = larger
}

func (t *table) doubleSlots() {
	x := &t.index
	x.resize(2 * len(x.slots))
	for m, hash := range t.hashes {
		t.run.Poll()
		i := x.first(hash)
		for x.slots[i].next != 0 {
			i = x.probe(i+1, hash)
		}
		x.slots[i] = slot{hash, monomial(m + 1)}
	}
}
