package pivots

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/verifier/internal/algebra"
)

// integers are one vector over Q. Since only a multiple of it matters, it needs no denominator.
//
// Its entries all have one width, which is kept wide enough: each is a sum of fewer than 2^31
// products, one for each row so far, and none of those has more than so many bits.
type integers struct {
	worker  *worker
	columns int
	bits    int
	width   int        // in words
	stride  int        // at least the width; the words between are 0
	words   []big.Word // of all entries

	// These only save memory.
	entry, factor, rest, small, product big.Int
	plus, minus                         fixed
}

const (
	spareBits = 32 // for the sum, and its sign
	longWords = 12
	mostWords = 1 << 23 // in a vector
)

func (v *integers) at(column int) fixed { return v.words[column*v.stride:][:v.width] }

func (v *integers) load(_ int, d *Dividend) bool {
	v.bits, v.width = 0, 0
	return v.subtract(big.NewInt(-1), d.First) && (d.Partner == nil || v.cancel(d.Partner))
}

func (v *integers) areZero(column int) bool {
	return !slices.ContainsFunc(v.at(column), func(w big.Word) bool { return w != 0 })
}

// cancel scales the vector only if the pivot's lead does not divide its entry. Soon that is rare.
func (v *integers) cancel(pivot *Row) bool {
	entry := v.at(int(pivot.Columns[0])).value(&v.entry)
	lead := algebra.Widen(pivot.Numerators[0], &v.small)
	v.worker.spend(algebra.DivideWork(entry, lead))
	v.factor.QuoRem(entry, lead, &v.rest)
	if v.rest.Sign() != 0 {
		common := algebra.GCD(&v.rest, lead, v.worker.spend)
		v.worker.spend(algebra.DivideWork(entry, common) + algebra.DivideWork(lead, common))
		v.factor.Quo(entry, common)
		if !v.scale(new(big.Int).Quo(lead, common)) {
			return false
		}
	}
	return v.subtract(&v.factor, pivot)
}

// scale multiplies by a positive integer.
func (v *integers) scale(factor *big.Int) bool {
	if !v.widen(v.bits + factor.BitLen()) {
		return false
	}
	for column := range v.worker.marked() {
		entry := v.at(column)
		if len(factor.Bits()) > longWords {
			v.worker.spend(algebra.MultiplyWork(v.width, len(factor.Bits())))
			v.product.Mul(entry.value(&v.entry), factor)
			entry.set(v.width, v.product.Bits(), v.product.Sign() < 0)
			continue
		}
		v.worker.spend(1 + v.width*(1+len(factor.Bits()))/productsPerUnit)
		v.plus = append(v.plus[:0], entry...)
		clear(entry)
		entry.addProduct(v.plus, factor.Bits())
	}
	return true
}

// subtract takes away a multiple of a row.
func (v *integers) subtract(factor *big.Int, r *Row) bool {
	v.worker.mark(r)
	if !v.widen(factor.BitLen() + r.Bits) {
		return false
	}
	if r.Bits > 64*longWords {
		v.subtractLong(factor, r)
		return true
	}
	v.plus = v.plus.set(v.width, factor.Bits(), factor.Sign() < 0)
	v.minus = v.minus.set(v.width, factor.Bits(), factor.Sign() > 0)
	v.worker.spend(len(r.Columns) * (4 + v.width*(1+r.Bits/64)) / productsPerUnit)
	for t, column := range r.Columns {
		n := r.Numerators[t]
		magnitude, negative := []big.Word{big.Word(max(n.Small, -n.Small))}, n.Small < 0
		if n.Big != nil {
			magnitude, negative = n.Big.Bits(), n.Big.Sign() < 0
		}
		multiplier := v.minus
		if negative {
			multiplier = v.plus
		}
		v.at(int(column)).addProduct(multiplier, magnitude)
	}
	return true
}

// subtractLong is subtract for a row of long integers, which math/big multiplies faster.
func (v *integers) subtractLong(factor *big.Int, r *Row) {
	for t, column := range r.Columns {
		n := algebra.Widen(r.Numerators[t], &v.small)
		v.worker.spend(algebra.MultiplyWork(len(factor.Bits()), len(n.Bits())) + v.width/4)
		v.product.Mul(factor, n)
		v.minus = v.minus.set(v.width, v.product.Bits(), v.product.Sign() > 0)
		v.at(int(column)).addProduct(v.minus, []big.Word{1})
	}
}

// widen makes room for products of so many bits, unless that takes too much memory.
func (v *integers) widen(bits int) bool {
	v.bits = max(v.bits, bits)
	old, width := v.width, (v.bits+spareBits+63)/64
	if width == old {
		return true
	}
	if width*v.columns > mostWords {
		return false
	}
	if width > v.stride {
		stride := width + width/4
		words := make([]big.Word, stride*v.columns)
		for column := range v.columns {
			copy(words[column*stride:], v.at(column))
		}
		v.words, v.stride = words, stride
	}
	v.width = width
	for column := range v.worker.marked() {
		v.worker.spend(1 + (width-old)/productsPerUnit)
		v.at(column).extend(old)
	}
	return true
}
