package huge

import (
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// Fraction returns a quotient in lowest terms, for a positive denominator.
func Fraction(r *run.Run, numerator, denominator *big.Int) *big.Rat {
	r.Poll()
	if isPiece(words(numerator), words(denominator)) {
		return new(big.Rat).SetFrac(numerator, denominator)
	}
	common := GCD(r, numerator, denominator)
	return coprime(Div(r, numerator, common), Div(r, denominator, common))
}

// coprime returns a quotient that is known to be in lowest terms, which SetFrac would check.
func coprime(numerator, denominator *big.Int) *big.Rat {
	q := new(big.Rat).SetInt(numerator)
	q.Denom().Set(denominator) // a reference, now that q has a value
	return q
}

// Sum returns x + y.
func Sum(r *run.Run, x, y *big.Rat) *big.Rat {
	r.Poll()
	if areShort(x, y) {
		return new(big.Rat).Add(x, y)
	}
	numerator := Mul(r, x.Num(), y.Denom())
	numerator.Add(numerator, Mul(r, y.Num(), x.Denom()))
	return Fraction(r, numerator, Mul(r, x.Denom(), y.Denom()))
}

// Product returns x·y.
func Product(r *run.Run, x, y *big.Rat) *big.Rat {
	r.Poll()
	if areShort(x, y) {
		return new(big.Rat).Mul(x, y)
	}
	numerator := Mul(r, x.Num(), y.Num())
	denominator := Mul(r, x.Denom(), y.Denom())
	if x == y {
		return coprime(numerator, denominator)
	}
	return Fraction(r, numerator, denominator)
}

// areShort reports whether a sum or product of x and y is one piece.
func areShort(x, y *big.Rat) bool {
	return words(x.Num())+words(x.Denom())+words(y.Num())+words(y.Denom()) <= pieceWords
}
