package kernel

import (
	"math/rand/v2"
	"slices"

	"github.com/nullcert/nullcert/format"
)

// A Monomial is a number in the kernel's table. Equal monomials have equal numbers.
type Monomial uint32

// One is the monomial 1.
const One Monomial = 0

// A table numbers monomials. Hashes only choose where to look: every hit is
// confirmed by comparing in full.
type table struct {
	powers   []format.Power // of all monomials, end to end
	starts   []int          // of each monomial in powers, and then the end
	slots    []Monomial     // an open-addressed set, with One for a free slot
	products []product      // recent products, by a hash of their factors
	seed     uint64         // so that no file can be made to collide
	scratch  format.Monomial
}

type product struct{ a, b, ab Monomial }

func (t *table) reset() {
	*t = table{starts: []int{0, 0}, seed: rand.Uint64() | 1}
	t.resize(1 << 8)
}

func (t *table) len() int { return len(t.starts) - 1 }

func (t *table) at(m Monomial) format.Monomial { return t.powers[t.starts[m]:t.starts[m+1]] }

func (t *table) resize(slots int) {
	t.slots, t.products = make([]Monomial, slots), make([]product, min(4*slots, 1<<18))
	for m := One + 1; int(m) < t.len(); m++ {
		*t.find(t.at(m)) = m
	}
}

func (t *table) mix(hash uint64, a, b uint32) uint64 {
	hash = (hash ^ uint64(a)<<32 ^ uint64(b)) * t.seed
	hash = (hash ^ hash>>32) * 0x9e3779b97f4a7c15
	return hash ^ hash>>32
}

// find returns the slot that holds a monomial, or the free one that should.
func (t *table) find(powers format.Monomial) *Monomial {
	var hash uint64
	for _, p := range powers {
		hash = t.mix(hash, p.Variable, p.Exponent)
	}
	for ; ; hash++ {
		if slot := &t.slots[hash&uint64(len(t.slots)-1)]; *slot == One || slices.Equal(t.at(*slot), powers) {
			return slot
		}
	}
}

// Powers returns the powers of a monomial, which the caller must not change.
func (k *Kernel) Powers(m Monomial) format.Monomial { return k.monomials.at(m) }

// Number returns the number of a monomial.
func (k *Kernel) Number(powers format.Monomial) Monomial {
	if len(powers) == 0 {
		return One
	}
	k.Spend(len(powers))
	t := &k.monomials
	slot := t.find(powers)
	if *slot != One {
		return *slot
	}
	Within(int64(len(t.powers)+len(powers))/4, min(k.Limits.Terms, 1<<29), "max-terms")
	m := Monomial(t.len())
	*slot, t.powers = m, append(t.powers, powers...)
	if t.starts = append(t.starts, len(t.powers)); 2*t.len() > len(t.slots) {
		t.resize(2 * len(t.slots))
	}
	return m
}

func (k *Kernel) monomialProduct(a, b Monomial) Monomial {
	if a == One || b == One {
		return a + b
	}
	t := &k.monomials
	recent := &t.products[(t.mix(0, uint32(a), 0)+uint64(b))&uint64(len(t.products)-1)]
	if recent.a == a && recent.b == b {
		return recent.ab
	}
	x, y, merged := t.at(a), t.at(b), t.scratch[:0]
	for len(x) > 0 && len(y) > 0 {
		switch {
		case x[0].Variable < y[0].Variable:
			merged, x = append(merged, x[0]), x[1:]
		case x[0].Variable > y[0].Variable:
			merged, y = append(merged, y[0]), y[1:]
		default:
			exponent := x[0].Exponent + y[0].Exponent // below 2^32, as each is below 2^31
			Within(int64(exponent), format.MaxIndex, "on exponents")
			merged, x, y = append(merged, format.Power{Variable: x[0].Variable, Exponent: exponent}), x[1:], y[1:]
		}
	}
	t.scratch = append(append(merged, x...), y...)
	*recent = product{a, b, k.Number(t.scratch)}
	return recent.ab
}

// A rewrite replaces x^from by x^to, which is lower. The zero value does nothing.
type rewrite struct{ from, to uint32 }

// rewritten applies the rewrites in force to m until none applies.
func (k *Kernel) rewritten(m Monomial) Monomial {
	powers, changed := k.monomials.scratch[:0], false
	for _, p := range k.Powers(m) {
		if int(p.Variable) < len(k.rewrites) {
			if r := k.rewrites[p.Variable]; r.from > 0 && p.Exponent >= r.from {
				p.Exponent, changed = r.to+(p.Exponent-r.to)%(r.from-r.to), true
			}
		}
		if p.Exponent > 0 {
			powers = append(powers, p)
		}
	}
	k.Spend(len(powers) / 4)
	if k.monomials.scratch = powers; changed {
		return k.Number(powers)
	}
	return m
}

// collect renumbers the monomials of the lemmas and drops the rest, once those
// are the greater part. Any other Poly or Monomial then loses its meaning.
func (k *Kernel) collect() {
	old := k.monomials
	if int64(old.len()) < 2*k.liveTerms+int64(len(k.lemmas))/8+1<<15 {
		return
	}
	k.monomials.reset()
	k.frame = nil
	for _, lemma := range k.lemmas {
		for i := 0; lemma != nil && i < lemma.Len(); i++ {
			lemma.monomials[i] = k.Number(old.at(lemma.monomials[i]))
		}
	}
}
