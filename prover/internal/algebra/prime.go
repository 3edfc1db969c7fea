package algebra

import (
	"math/big"
	"math/bits"
)

// A Prime below 2^63 does arithmetic on least residues.
type Prime uint64

// PrimeBelow returns the greatest prime below n.
func PrimeBelow(n uint64) Prime {
	n--
	for !isPrime(n) {
		n--
	}
	return Prime(n)
}

// isPrime is the test of Miller and Rabin, with the bases that make it exact below 2^64.
func isPrime(n uint64) bool {
	witnesses := [...]uint64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37}
	for _, a := range witnesses {
		if n%a == 0 {
			return n == a
		}
	}
	for _, a := range witnesses {
		if !Prime(n).passes(a) {
			return false
		}
	}
	return true
}

// passes is one round of the test of Miller and Rabin, for an odd p that may not be prime.
func (p Prime) passes(base uint64) bool {
	minusOne := uint64(p) - 1
	twos := bits.TrailingZeros64(minusOne)
	power := p.Pow(base, minusOne>>twos)
	if power == 1 {
		return true
	}
	for range twos {
		if power == minusOne {
			return true
		}
		power = p.Mul(power, power)
	}
	return false
}

// Reduce returns the residue of n.
func (p Prime) Reduce(n int64) uint64 {
	if uint64(n) < uint64(p) {
		return uint64(n)
	}
	n %= int64(p)
	if n < 0 {
		n += int64(p)
	}
	return uint64(n)
}

// ReduceBig returns the residue of n.
func (p Prime) ReduceBig(n *big.Int) uint64 {
	return new(big.Int).Mod(n, new(big.Int).SetUint64(uint64(p))).Uint64()
}

// Add returns a + b. Of the two candidates, one that is negative wraps round and loses.
func (p Prime) Add(a, b uint64) uint64 { return min(a+b, a+b-uint64(p)) }

// Neg returns -a.
func (p Prime) Neg(a uint64) uint64 { return min(uint64(p)-a, -a) }

// Mul returns a·b.
func (p Prime) Mul(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	_, remainder := bits.Div64(high, low, uint64(p))
	return remainder
}

// A Factor is a residue that multiplies many others without dividing, by Shoup's method.
type Factor struct {
	value, p uint64
	scaled   uint64 // value·2^64/p, rounded down
}

// Factor prepares a residue.
func (p Prime) Factor(a uint64) Factor {
	scaled, _ := bits.Div64(a, 0, uint64(p))
	return Factor{a, uint64(p), scaled}
}

// Times returns f·b. One product gives its quotient by p, or 1 less.
func (f Factor) Times(b uint64) uint64 {
	quotient, _ := bits.Mul64(f.scaled, b)
	product := f.value*b - quotient*f.p
	return min(product, product-f.p)
}

// Pow returns a^e.
func (p Prime) Pow(a, e uint64) uint64 {
	power := uint64(1)
	for ; e > 0; e /= 2 {
		if e%2 == 1 {
			power = p.Mul(power, a)
		}
		a = p.Mul(a, a)
	}
	return power
}

// Inv returns 1/a, for a nonzero a, by Euclid's algorithm. Modulo p, each
// remainder is its factor times a.
func (p Prime) Inv(a uint64) uint64 {
	remainder, next := int64(p), int64(a)
	factor, nextFactor := int64(0), int64(1)
	for next != 0 {
		q := remainder / next
		remainder, next = next, remainder-q*next
		factor, nextFactor = nextFactor, factor-q*nextFactor
	}
	return p.Reduce(factor)
}
