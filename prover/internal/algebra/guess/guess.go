// Package guess finds the simple rationals that floating-point numbers stand for. Its caller must check them.
package guess

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// Fraction returns the first convergent of a's continued fraction that is within 2^-bits of it.
func Fraction(a *big.Float, bits int) *big.Rat {
	exact, _ := a.Rat(nil)
	tolerance := Power(-bits)
	p, q := big.NewInt(1), new(big.Int) // the convergent, and below the one before
	earlierP, earlierQ := new(big.Int), big.NewInt(1)
	numerator := new(big.Int).Abs(exact.Num())
	denominator := new(big.Int).Set(exact.Denom())
	for {
		quotient, rest := new(big.Int).QuoRem(numerator, denominator, new(big.Int))
		p, earlierP = earlierP.Add(earlierP, new(big.Int).Mul(quotient, p)), p
		q, earlierQ = earlierQ.Add(earlierQ, new(big.Int).Mul(quotient, q)), q
		numerator, denominator = denominator, rest

		convergent := new(big.Rat).SetFrac(p, q)
		if a.Sign() < 0 {
			convergent.Neg(convergent)
		}
		distance := new(big.Rat).Sub(convergent, exact)
		if distance.Abs(distance).Cmp(tolerance) <= 0 {
			return convergent
		}
	}
}

// Power returns 2^exponent.
func Power(exponent int) *big.Rat {
	power := new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(max(exponent, -exponent))))
	if exponent < 0 {
		return power.Inv(power)
	}
	return power
}

// Nearest returns the integer that is nearest to a·2^shift.
func Nearest(a *big.Float, shift int) *big.Int {
	twice, _ := new(big.Float).SetMantExp(a, shift+1).Int(nil)
	twice.Add(twice, big.NewInt(int64(twice.Sign())))
	return twice.Quo(twice, big.NewInt(2))
}

// Kernel returns integer vectors of a length that span the rational part of the kernel of some rows. Those are in
// reduced echelon form, with their pivots in some columns, and are right to so many bits. It reports false if that is
// too few.
func Kernel(r *run.Run, length int, rows [][]*big.Float, columns []int, bits int) (vectors [][]*big.Int, ok bool) {
	for free := range length {
		if slices.Contains(columns, free) {
			continue
		}
		r.Poll()
		vector := slices.Repeat([]*big.Rat{new(big.Rat)}, length)
		vector[free] = big.NewRat(-1, 1)
		for i, row := range rows {
			vector[columns[i]] = Fraction(row[free], bits)
			if !isConvincing(row[free], vector[columns[i]], bits) {
				return relations(r, rows, bits)
			}
		}
		vectors = append(vectors, primitive(vector))
	}
	return vectors, true
}

// isConvincing reports whether a fraction is much nearer to a number than one so simple would be by chance.
func isConvincing(a *big.Float, fraction *big.Rat, bits int) bool {
	const odds = 7 // in bits
	size := 2 * (fraction.Denom().BitLen() - 1)
	exact, _ := a.Rat(nil)
	distance := exact.Abs(exact.Sub(exact, fraction))
	return size <= bits && distance.Cmp(Power(-size-odds)) <= 0
}

// primitive clears the denominators of a vector, one of whose entries is ±1.
func primitive(vector []*big.Rat) []*big.Int {
	common := big.NewRat(1, 1)
	for _, a := range vector {
		common.Mul(common, new(big.Rat).SetInt(new(big.Rat).Mul(common, a).Denom()))
	}
	integers := make([]*big.Int, len(vector))
	for i, a := range vector {
		integers[i] = new(big.Rat).Mul(common, a).Num()
	}
	return integers
}
