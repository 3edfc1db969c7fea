package huge

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/peer"
)

// The wider margin lets Lehmer's steps in.
func TestAFractionIsFoundFromItsResidue(t *testing.T) {
	peer.Trials(t, 40, func(r *rand.Rand) {
		power := func(base, exponent int64) *big.Int {
			return new(big.Int).Exp(big.NewInt(base), big.NewInt(exponent), nil)
		}
		numerator, denominator := power(-3, r.Int64N(900)), power(5, r.Int64N(900))
		margin := peer.Pick(r, 40, 100)
		modulus := power(2, int64(numerator.BitLen()+denominator.BitLen()+margin+3))
		residue := new(big.Int).ModInverse(denominator, modulus)
		residue.Mul(residue, numerator)
		got, ok := Denominator(nil, residue, modulus, margin)
		if !ok || got.Cmp(denominator) != 0 {
			t.Errorf("for %v/%v the denominator is %v", numerator, denominator, got)
		}
	})
}

// All quotients of two Fibonacci numbers in a row are short.
func TestNoFractionIsFoundWhereThereIsNone(t *testing.T) {
	residue, modulus := big.NewInt(1), big.NewInt(2)
	for range 1000 {
		residue, modulus = modulus, residue.Add(residue, modulus)
	}
	for _, margin := range []int{2, 100} {
		if got, ok := Denominator(nil, residue, modulus, margin); ok {
			t.Errorf("with a margin of %d bits the denominator is %v", margin, got)
		}
	}
}
