package huge

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// positive returns a number of so many words. Some have long runs of equal bits, as
// those are where carries and estimates go wrong.
func positive(r *rand.Rand, length int) *big.Int {
	digits := make([]big.Word, length)
	kind := r.IntN(4)
	for i := range digits {
		digits[i] = big.Word([]uint64{0, 1<<64 - 1, r.Uint64(), r.Uint64()}[kind])
	}
	digits[0] ^= big.Word(r.IntN(2))
	digits[length-1] |= 1 << r.IntN(64)
	return new(big.Int).SetBits(digits)
}

func signed(r *rand.Rand, length int) *big.Int {
	n := positive(r, length)
	return n.Mul(n, big.NewInt(peer.Pick[int64](r, -1, 1)))
}

func TestProductsAndQuotientsAgreeWithTheLibrary(t *testing.T) {
	peer.Trials(t, 12, func(r *rand.Rand) {
		a := signed(r, pieceWords+r.IntN(2*pieceWords))
		b := positive(r, pieceWords/2+r.IntN(2*pieceWords))
		product := new(big.Int).Mul(a, b)
		if Mul(nil, a, b).Cmp(product) != 0 || Mul(nil, a, a).Cmp(new(big.Int).Mul(a, a)) != 0 {
			t.Error("a product is wrong")
		}
		rest := peer.Pick(r, new(big.Int), new(big.Int).Sub(b, big.NewInt(1)), positive(r, words(b)/2))
		quotient, remainder := DivMod(nil, product.Add(product, rest), b)
		if quotient.Cmp(a) != 0 || remainder.Cmp(rest) != 0 {
			t.Error("a quotient is wrong")
		}
	})
}

func TestFractionsAgreeWithTheLibrary(t *testing.T) {
	same := func(x, y *big.Rat) bool { return x.Num().Cmp(y.Num()) == 0 && x.Denom().Cmp(y.Denom()) == 0 }
	peer.Trials(t, 3, func(r *rand.Rand) {
		// A long common factor makes long operands, and leaves few steps to Euclid.
		common := positive(r, pieceWords)
		a := Mul(nil, common, signed(r, 1+r.IntN(200)))
		b := Mul(nil, common, positive(r, 1+r.IntN(200)))
		x := Fraction(nil, a, b)
		if !same(x, new(big.Rat).SetFrac(a, b)) {
			t.Error("a fraction is wrong")
		}
		if LCM(nil, b, common).Cmp(b) != 0 || LCM(nil, common, b).Cmp(b) != 0 {
			t.Error("a common multiple is wrong")
		}
		y := new(big.Rat).SetFrac(common, x.Denom())
		if !same(Sum(nil, x, y), new(big.Rat).Add(x, y)) {
			t.Error("a sum is wrong")
		}
		if !same(Product(nil, x, y), new(big.Rat).Mul(x, y)) || !same(Product(nil, y, y), new(big.Rat).Mul(y, y)) {
			t.Error("a product is wrong")
		}
	})
}

func TestOneOperationStopsInItsMidst(t *testing.T) {
	a := new(big.Int).Exp(big.NewInt(3), big.NewInt(800_000), nil)
	b := new(big.Int).Exp(big.NewInt(5), big.NewInt(500_000), nil)
	long := new(big.Int).Lsh(a, uint(a.BitLen()))
	for name, operation := range map[string]func(*run.Run){
		"Mul":      func(r *run.Run) { Mul(r, a, b) },
		"Div":      func(r *run.Run) { Div(r, long, b) },
		"Fraction": func(r *run.Run) { Fraction(r, a, b) },
	} {
		r := run.New(peer.NewFuse(t, 9), run.Settings{})
		if err := run.Catch(func() { operation(r) }); !errors.Is(err, context.Canceled) {
			t.Errorf("%s ends with %v", name, err)
		}
	}
}
