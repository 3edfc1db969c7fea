package linear

import (
	"iter"
	"math/bits"
)

// marks are a set of positions, in two levels, so that a few in a long vector are soon found.
type marks struct {
	size   int      // all positions are below it
	words  []uint64 // a bit for each position
	blocks []uint64 // a bit for each word that may be nonzero
}

const wordBits = 64

func newMarks(size int) marks {
	return marks{
		size:   size,
		words:  make([]uint64, size/wordBits+1),
		blocks: make([]uint64, size/wordBits/wordBits+1),
	}
}

// add marks some ascending positions. It may also mark those between them, if that costs less.
func (m *marks) add(positions []int32) {
	if m.size <= wordBits*len(positions) {
		m.addSpan(uint(positions[0]), uint(positions[len(positions)-1]))
		return
	}
	for _, i := range positions {
		m.addOne(uint(i))
	}
}

func (m *marks) addOne(position uint) { m.addBits(position/wordBits, 1<<(position%wordBits)) }

// addSpan marks from first to last, inclusive.
func (m *marks) addSpan(first, last uint) {
	const all = ^uint64(0)
	mask := all << (first % wordBits)
	for w := first / wordBits; w < last/wordBits; w++ {
		m.addBits(w, mask)
		mask = all
	}
	m.addBits(last/wordBits, mask&(all>>(wordBits-1-last%wordBits)))
}

func (m *marks) addBits(word uint, mask uint64) {
	m.words[word] |= mask
	m.blocks[word/wordBits] |= 1 << (word % wordBits)
}

// drain removes and yields the positions in ascending order. Meanwhile, higher ones may be added.
func (m *marks) drain() iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for b := range m.blocks {
			for m.blocks[b] != 0 {
				w := b*wordBits + bits.TrailingZeros64(m.blocks[b])
				for m.words[w] != 0 {
					position := w*wordBits + bits.TrailingZeros64(m.words[w])
					m.words[w] &= m.words[w] - 1
					if !yield(int32(position)) {
						return
					}
				}
				m.blocks[b] &= m.blocks[b] - 1
			}
		}
	}
}
