package wide

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/peer"
)

// primeBelow returns the greatest of so many bits, which makes the most carries.
func primeBelow(bits uint) *big.Int {
	p := new(big.Int).Lsh(big.NewInt(1), bits)
	for !p.ProbablyPrime(0) {
		p.Sub(p, big.NewInt(1))
	}
	return p
}

func (f *Field) random(r *rand.Rand) *big.Int {
	x := new(big.Int)
	for range r.IntN(len(f.Prime.Bits()) + 2) {
		x.Add(x.Lsh(x, 64), new(big.Int).SetUint64(peer.Pick(r, 0, 1, 1<<64-1, r.Uint64())))
	}
	f.Reduce(x, peer.Pick(r, x, x, new(big.Int).Neg(x), f.half))
	return x
}

func TestMul(t *testing.T) {
	for _, bits := range []uint{64, 65, 192, 255, 256, 257, 381, 384, 385} {
		f := New(primeBelow(bits))
		peer.Trials(t, 500, func(r *rand.Rand) {
			x, y, z := f.random(r), f.random(r), new(big.Int)
			f.Mul(z, x, y)
			excess := new(big.Int).Mul(x, y)
			if excess.Mod(excess.Sub(excess, z), f.Prime).Sign() != 0 || z.CmpAbs(f.half) > 0 {
				t.Errorf("%v·%v is not %v modulo %v", x, y, z, f.Prime)
			}
		})
	}
}

func BenchmarkMul(b *testing.B) {
	for _, bits := range []uint{255, 381} {
		fixed := New(primeBelow(bits))
		for name, f := range map[string]*Field{"fixed": fixed, "big": {Prime: fixed.Prime, half: fixed.half}} {
			b.Run(fmt.Sprint(name, bits), func(b *testing.B) {
				z := new(big.Int)
				for b.Loop() {
					f.Mul(z, f.half, f.half)
				}
			})
		}
	}
}
