// Package wide does arithmetic modulo a prime that is too long for a word, on the residues of least magnitude.
//
// Up to 384 bits it multiplies in a fixed number of words, by the method of Montgomery, "Modular multiplication
// without trial division" (1985). Longer primes go through math/big.
package wide

import (
	"math/big"
	"math/bits"
)

// A Field is safe for concurrent use.
type Field struct {
	Prime *big.Int
	half  *big.Int // the greatest residue

	short *montgomery[[4]uint64] // if that is enough
	long  *montgomery[[6]uint64] // or else if this is
}

// New returns the field of an odd prime.
func New(p *big.Int) *Field {
	f := &Field{Prime: p, half: new(big.Int).Rsh(p, 1)}
	switch words := len(p.Bits()); {
	case words <= 4:
		f.short = newMontgomery[[4]uint64](p)
	case words <= 6:
		f.long = newMontgomery[[6]uint64](p)
	}
	return f
}

// Reduce sets z to the residue of any x.
func (f *Field) Reduce(z, x *big.Int) { f.Center(z.Rem(x, f.Prime)) }

// Center turns an integer whose magnitude is below the prime, such as a sum of two residues, into its residue.
func (f *Field) Center(z *big.Int) {
	switch {
	case z.CmpAbs(f.half) <= 0:
	case z.Sign() > 0:
		z.Sub(z, f.Prime)
	default:
		z.Add(z, f.Prime)
	}
}

// Mul sets z to the product of two residues, neither of which may be z.
func (f *Field) Mul(z, x, y *big.Int) {
	switch {
	case f.short != nil:
		f.short.multiply(z, x, y)
	case f.long != nil:
		f.long.multiply(z, x, y)
	default:
		z.Rem(z.Mul(x, y), f.Prime)
	}
	f.Center(z)
}

// words are those of a number, the lowest first. R is 2 to the power of their bits.
type words interface{ [4]uint64 | [6]uint64 }

type montgomery[W words] struct {
	p       W
	squared W      // R² modulo p
	factor  uint64 // -1/p modulo 2^64
}

func newMontgomery[W words](p *big.Int) *montgomery[W] {
	m := &montgomery[W]{p: load[W](p)}
	power := func(exponent int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(exponent)) }
	m.squared = load[W](new(big.Int).Mod(power(2*64*len(m.p)), p))
	m.factor = -new(big.Int).ModInverse(p, power(64)).Uint64()
	return m
}

// load returns the magnitude of x.
func load[W words](x *big.Int) (w W) {
	for i, word := range x.Bits() {
		w[i] = uint64(word)
	}
	return w
}

// multiply sets z to a number of smaller magnitude than p that is congruent to x·y.
func (m *montgomery[W]) multiply(z, x, y *big.Int) {
	product := m.overR(m.overR(load[W](x), load[W](y)), m.squared)
	magnitude := z.Bits()[:0]
	for i := range len(product) {
		magnitude = append(magnitude, big.Word(product[i]))
	}
	z.SetBits(magnitude)
	if x.Sign() != y.Sign() {
		z.Neg(z)
	}
}

// overR returns a·b/R modulo p. For each word of b it adds a multiple of a, then the multiple of p that
// clears the lowest word, and shifts that out.
func (m *montgomery[W]) overR(a, b W) (sum W) {
	var top uint64 // the word above the sum
	last := len(sum) - 1
	for i := range len(b) {
		low, carry := mulAdd(a[0], b[i], sum[0], 0)
		q := low * m.factor
		_, other := mulAdd(q, m.p[0], low, 0)
		for j := 1; j <= last; j++ {
			low, carry = mulAdd(a[j], b[i], sum[j], carry)
			sum[j-1], other = mulAdd(q, m.p[j], low, other)
		}
		sum[last], top = bits.Add64(carry, other, top)
	}
	var less W
	var borrow uint64
	for j := range len(sum) {
		less[j], borrow = bits.Sub64(sum[j], m.p[j], borrow)
	}
	if borrow > top {
		return sum
	}
	return less
}

// mulAdd returns a·b + c + d.
func mulAdd(a, b, c, d uint64) (low, high uint64) {
	high, low = bits.Mul64(a, b)
	low, carry := bits.Add64(low, c, 0)
	high += carry
	low, carry = bits.Add64(low, d, 0)
	return low, high + carry
}
