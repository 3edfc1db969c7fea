package algebra

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestFactorAgreesWithBigIntegers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, p := range []uint64{2, 3, 65521, 1<<31 - 1, 1<<32 + 15, 1<<63 - 25} {
		residue := func() uint64 { return []uint64{0, 1, p - 1, random.Uint64N(p)}[random.IntN(4)] }
		for range 2000 {
			value, x, sum := residue(), residue(), residue()
			want := new(big.Int).Mul(big.NewInt(int64(value)), big.NewInt(int64(x)))
			want.Add(want, big.NewInt(int64(sum))).Mod(want, big.NewInt(int64(p)))
			if got := NewFactor(value, p).MulAdd(sum, x); got != want.Uint64() {
				t.Fatalf("%d + %d·%d modulo %d is %d, not %d", sum, value, x, p, want, got)
			}
		}
	}
}
