package format

import "math/big"

// MaxIndex is the largest variable, vertex, exponent or count in the format.
const MaxIndex = 1<<31 - 1

// Sums and products of indices need an int of 64 bits: this compiles with no other.
const _ int = MaxIndex * MaxIndex

// An Int is an integer: Small if its magnitude is below 2^63, and else Big.
// The other field is zero. Holders share Big and never change it.
type Int struct {
	Small int64
	Big   *big.Int
}

// NewInt returns n as an Int, which may keep n.
func NewInt(n *big.Int) Int {
	if n.BitLen() < 64 {
		return Int{Small: n.Int64()}
	}
	return Int{Big: n}
}

// BigInt returns the value, which the caller must not change.
func (n Int) BigInt() *big.Int {
	if n.Big != nil {
		return n.Big
	}
	return big.NewInt(n.Small)
}

// A Power is a variable, numbered from 0, raised to a positive exponent.
type Power struct{ Variable, Exponent uint32 }

// A Monomial is a product of powers, by ascending variable. The empty one is 1.
type Monomial []Power

// Degree returns the sum of the exponents.
func (m Monomial) Degree() (d int64) {
	for _, p := range m {
		d += int64(p.Exponent)
	}
	return d
}

// A Poly is the polynomial Σ Coefficients[i]·Monomials[i] / Denominator.
//
// The monomials descend strictly in Grlex. Over GF(p) the coefficients are in
// [1, p). Denominator is nil, for 1, except over Q, where it may be an integer
// above 1 that shares no factor with all the coefficients at once.
type Poly struct {
	Monomials    []Monomial
	Coefficients []Int
	Denominator  *big.Int
}

// Coefficient returns the coefficient of term i in lowest terms.
func (p Poly) Coefficient(i int) *big.Rat {
	if p.Denominator == nil {
		return new(big.Rat).SetInt(p.Coefficients[i].BigInt())
	}
	return new(big.Rat).SetFrac(p.Coefficients[i].BigInt(), p.Denominator)
}

// isOver reports whether p is in the first so many variables.
func (p Poly) isOver(variables int) bool {
	for _, m := range p.Monomials {
		if len(m) > 0 && int(m[len(m)-1].Variable) >= variables {
			return false
		}
	}
	return true
}
