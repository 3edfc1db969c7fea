package padic

import (
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/algebra/huge"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// An expansion is a vector of fractions that is known modulo a growing power of a prime.
type expansion struct {
	run     *run.Run
	modulus *big.Int
	values  []big.Int
}

// append takes in the next digit of each value, in base p.
func (x *expansion) append(p *big.Int, digits []uint32) {
	var digit, term big.Int
	for j := range x.values {
		x.run.Poll()
		term.Mul(x.modulus, digit.SetUint64(uint64(digits[j])))
		x.values[j].Add(&x.values[j], &term)
	}
	x.modulus.Mul(x.modulus, p)
}

// marginBits is how many a fraction must fall short of the modulus by, so that a residue is
// unlikely to look like it by chance. It grows without bound, so that in the end none can.
func (x *expansion) marginBits() int { return 24 + x.modulus.BitLen()/64 }

// shortBits is the length up to which a residue is taken for an integer.
func (x *expansion) shortBits() int { return x.modulus.BitLen() - x.marginBits() }

// fractions guesses the vector, over a multiple of a given denominator. The guess is right
// modulo the modulus, and with enough digits it is right.
func (x *expansion) fractions(denominator *big.Int) (v Vector, ok bool) {
	v = Vector{Numerators: make([]*big.Int, len(x.values)), Denominator: denominator}
	stale := 0 // how many numerators are over an earlier denominator
	for j := range x.values {
		v.Numerators[j] = x.over(v.Denominator, j)
		if v.Numerators[j].BitLen() <= x.shortBits() {
			continue
		}
		factor, ok := huge.Denominator(x.run, v.Numerators[j], x.modulus, x.marginBits())
		if !ok {
			return Vector{}, false
		}
		v.Denominator = huge.Mul(x.run, v.Denominator, factor)
		stale = j + 1
	}
	for j := range stale {
		v.Numerators[j] = x.over(v.Denominator, j)
	}
	return v, true
}

// over returns the shortest numerator of value j over a denominator.
func (x *expansion) over(denominator *big.Int, j int) *big.Int {
	return huge.Balanced(x.run, huge.Mul(x.run, denominator, &x.values[j]), x.modulus)
}
