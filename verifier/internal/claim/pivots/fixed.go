package pivots

import (
	"math/big"
	"math/bits"
)

// A fixed is an integer of a fixed number of words, the lowest first, in two's complement. Its
// arithmetic drops any carry past them. For a few words, that is several times quicker than a big.Int.
type fixed []big.Word

// addProduct adds the product of x, which is as long as z, and of a magnitude that is no longer.
func (z fixed) addProduct(x fixed, magnitude []big.Word) {
	for i, digit := range magnitude {
		sum := z[i:]
		var carry uint
		for j, word := range x[:len(sum)] {
			high, low := bits.Mul(uint(word), uint(digit))
			low, first := bits.Add(low, uint(sum[j]), 0)
			high, _ = bits.Add(high, 0, first)
			low, second := bits.Add(low, carry, 0)
			carry, _ = bits.Add(high, 0, second)
			sum[j] = big.Word(low)
		}
	}
}

func (z fixed) isNegative() bool { return len(z) > 0 && int(z[len(z)-1]) < 0 }

func (z fixed) negate() {
	borrow := uint(0)
	for i, word := range z {
		var difference uint
		difference, borrow = bits.Sub(0, uint(word), borrow)
		z[i] = big.Word(difference)
	}
}

// extend gives z the value of its first so many words. The others must be 0.
func (z fixed) extend(words int) {
	if z[:words].isNegative() {
		for i := words; i < len(z); i++ {
			z[i] = ^big.Word(0)
		}
	}
}

// set returns an integer of some width, in the memory of z.
func (z fixed) set(width int, magnitude []big.Word, negative bool) fixed {
	z = append(z[:0], magnitude...)
	z = append(z, make(fixed, width-len(z))...)
	if negative {
		z.negate()
	}
	return z
}

// value sets n to z, and returns it.
func (z fixed) value(n *big.Int) *big.Int {
	magnitude := fixed(n.Bits()).set(len(z), z, z.isNegative())
	n.SetBits(magnitude)
	if z.isNegative() {
		n.Neg(n)
	}
	return n
}
