// Package huge does the arithmetic of math/big so that a run can stop in its midst.
//
// One product of numbers with tens of millions of bits takes seconds, and so does one
// common divisor at a few millions. A few lines of input can ask for either. So each
// function here cuts its work into pieces that the library does in some milliseconds,
// and polls between them: products by Karatsuba's method, quotients by halves, and
// common divisors by Lehmer's method. Ordinary numbers go straight to the library.
//
// No function changes its arguments, and each result is the caller's own.
package huge

import (
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// pieceWords is the length of the operands of one piece. Their common divisor,
// which is the slowest operation, takes some tens of milliseconds.
const pieceWords = 1 << 12

// isPiece reports whether operands of so many words need no cutting.
func isPiece(m, n int) bool { return m*n <= pieceWords*pieceWords }

func words(a *big.Int) int { return len(a.Bits()) }

// cut returns the parts of a = high·2^at + low, where 0 ≤ low < 2^at.
func cut(a *big.Int, at int) (high, low *big.Int) {
	high = new(big.Int).Rsh(a, uint(at))
	low = new(big.Int).Lsh(high, uint(at))
	return high, low.Sub(a, low)
}

// join returns high·2^at + low.
func join(high, low *big.Int, at int) *big.Int {
	sum := new(big.Int).Lsh(high, uint(at))
	return sum.Add(sum, low)
}

// Mul returns a·b.
func Mul(r *run.Run, a, b *big.Int) *big.Int {
	r.Poll()
	if isPiece(words(a), words(b)) {
		return new(big.Int).Mul(a, b)
	}
	if a.BitLen() < b.BitLen() {
		a, b = b, a
	}
	half := a.BitLen() / 2
	if b.BitLen() <= half {
		high, low := cut(a, half)
		return join(Mul(r, high, b), Mul(r, low, b), half)
	}
	return karatsuba(r, a, b, half)
}

// karatsuba makes a·b of three products of halves.
func karatsuba(r *run.Run, a, b *big.Int, half int) *big.Int {
	aHigh, aLow := cut(a, half)
	aSum := new(big.Int).Add(aHigh, aLow)
	bHigh, bLow, bSum := aHigh, aLow, aSum // the library knows a square by its address
	if a != b {
		bHigh, bLow = cut(b, half)
		bSum = new(big.Int).Add(bHigh, bLow)
	}
	high := Mul(r, aHigh, bHigh)
	low := Mul(r, aLow, bLow)
	middle := Mul(r, aSum, bSum)
	middle.Sub(middle, high)
	middle.Sub(middle, low)
	return join(join(high, middle, half), low, half)
}

// Div returns a/b rounded down, for a positive b.
func Div(r *run.Run, a, b *big.Int) *big.Int {
	quotient, _ := DivMod(r, a, b)
	return quotient
}

// Mod returns the least residue of a, for a positive b.
func Mod(r *run.Run, a, b *big.Int) *big.Int {
	_, remainder := DivMod(r, a, b)
	return remainder
}

// Balanced returns the residue of a that is nearest to 0, for a positive b.
func Balanced(r *run.Run, a, b *big.Int) *big.Int {
	residue := Mod(r, a, b)
	negative := new(big.Int).Sub(residue, b)
	if negative.CmpAbs(residue) < 0 {
		return negative
	}
	return residue
}

// guardBits is how many more bits of a divisor are read than the quotient has.
// With so many, the quotient of the leading parts is off by at most 1.
const guardBits = 64

// DivMod returns both Div and Mod.
func DivMod(r *run.Run, a, b *big.Int) (quotient, remainder *big.Int) {
	r.Poll()
	if isPiece(words(a)-words(b), words(b)) {
		return new(big.Int).DivMod(a, b, new(big.Int))
	}
	quotientBits := a.BitLen() - b.BitLen()
	spareBits := b.BitLen() - quotientBits - guardBits
	if spareBits > guardBits {
		return divModByLeads(r, a, b, spareBits)
	}
	half := quotientBits / 2
	high, low := cut(a, half)
	upper, carry := DivMod(r, high, b)
	lower, remainder := DivMod(r, join(carry, low, half), b)
	return join(upper, lower, half), remainder
}

// divModByLeads estimates the quotient without so many low bits, and then corrects it.
func divModByLeads(r *run.Run, a, b *big.Int, dropped int) (quotient, remainder *big.Int) {
	aHigh, aLow := cut(a, dropped)
	bHigh, bLow := cut(b, dropped)
	quotient, rest := DivMod(r, aHigh, bHigh)
	excess := join(rest, aLow, dropped)
	excess.Sub(excess, Mul(r, quotient, bLow))
	correction, remainder := new(big.Int).DivMod(excess, b, new(big.Int))
	return quotient.Add(quotient, correction), remainder
}
