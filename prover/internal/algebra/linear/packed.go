package linear

import (
	"iter"
	"math/bits"
)

// A packed vector is one over GF(2). It lists its nonzero words, by ascending index.
type packed []word

// A word has the entries from position 64·index on, the first in its lowest bit.
type word struct {
	index uint32
	bits  uint64
}

// lead returns the first position of a nonzero word.
func (w word) lead() int32 { return int32(w.index)*wordBits + int32(bits.TrailingZeros64(w.bits)) }

// with appends a position, which must follow those that there are.
func (v packed) with(position int32) packed {
	index := uint32(position) / wordBits
	bit := uint64(1) << (uint32(position) % wordBits)
	if last := len(v) - 1; last >= 0 && v[last].index == index {
		v[last].bits |= bit
		return v
	}
	return append(v, word{index: index, bits: bit})
}

// positions yields those of the ones, in ascending order.
func (v packed) positions() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for _, w := range v {
			for ; w.bits != 0; w.bits &= w.bits - 1 {
				if !yield(w.lead()) {
					return
				}
			}
		}
	}
}

// vector unpacks v.
func (v packed) vector() (unpacked Vector) {
	for position := range v.positions() {
		unpacked.push(position, 1)
	}
	return unpacked
}

// multiples returns the pivots whose leads v lists.
func (v packed) multiples() (multiples []Multiple) {
	for position := range v.positions() {
		multiples = append(multiples, Multiple{Position: position, Factor: 1})
	}
	return multiples
}
