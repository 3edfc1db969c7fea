package kernel

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// bits refutes a sum of bits that cannot reach a multiple of p. Each coefficient counts as the integer of least
// magnitude in its class, though any would be sound.
//
//	c + Σ c_i·x_i    x_1² - x_1  …  x_s² - x_s
//	──────────────────────────────────────────  no multiple of p lies from the least sum to the greatest
//	                    1
//
// Modulo those squares, the polynomials are the functions on {0, 1}^s. The sum is nowhere 0 there, and so is a unit.
func (k *Kernel) bits(step format.Bits) {
	a := k.algebra
	p := k.prime()
	isBit := map[algebra.Monomial]bool{}
	for _, ref := range step.Squares {
		isBit[k.bit(ref)] = true
	}
	sum := k.Cite(step.Sum)
	least, greatest := new(big.Int), new(big.Int)
	for i, coefficient := range sum.Numerators() {
		a.Spend(8 + len(p.Bits()))
		c := coefficient.BigInt()
		if new(big.Int).Lsh(c, 1).Cmp(p) > 0 {
			c = new(big.Int).Sub(c, p)
		}
		isConstant := sum.Monomial(i) == algebra.One
		if !isConstant && !isBit[sum.Monomial(i)] {
			reject.Wrong("a term of %s is no multiple of a bit that is cited", a.Text(sum))
		}
		if isConstant || c.Sign() < 0 {
			least.Add(least, c)
		}
		if isConstant || c.Sign() > 0 {
			greatest.Add(greatest, c)
		}
	}
	multiple := new(big.Int).Sub(greatest, new(big.Int).Mod(greatest, p)) // the last up to the greatest sum
	if multiple.Cmp(least) >= 0 {
		reject.Wrong("%s may be a multiple of the characteristic", a.Text(sum))
	}
	k.conclude(a.Integer(1))
}

// bit returns the x of a cited x² - x.
func (k *Kernel) bit(ref format.Ref) algebra.Monomial {
	a := k.algebra
	plus, minus, ok := a.Binomial(k.Cite(ref))
	if !ok || len(plus) != 1 || plus[0].Exponent != 2 || len(minus) != 1 || !isLowerPower(minus, plus[0]) {
		reject.Wrong("%v is not of the form x^2 - x", ref)
	}
	return a.Number(minus)
}
