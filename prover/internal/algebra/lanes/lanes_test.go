package lanes

import (
	"math/rand/v2"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// Half of the residues are p - 1, which makes the greatest sums.
func TestAgreesWithPlainArithmetic(t *testing.T) {
	defer func(was bool) { useKernels = was }(useKernels)
	random := rand.New(rand.NewPCG(1, 1))
	for _, p := range []algebra.Prime{2, 65521, 1<<31 - 1, 1<<31 + 11, algebra.PrimeBelow(1 << 63)} {
		residue := func() uint64 { return min(random.Uint64N(2*uint64(p)), uint64(p)-1) }
		entry := func() (e Entry) {
			for lane := range e {
				e[lane] = residue()
			}
			return e
		}
		for _, useKernels = range []bool{false, hasKernels()} {
			const size = 300
			sums, want := make([]Entry, size), make([]Entry, size)
			for length := range 100 {
				var positions []int32
				var values []uint64
				for i := range length {
					positions = append(positions, int32(3*i+random.IntN(3)))
					values = append(values, residue())
				}
				factors := entry()
				Add(p, sums, &factors, positions, values)
				var dot Entry
				for i, position := range positions {
					for lane, factor := range factors {
						want[position][lane] = p.Add(want[position][lane], p.Mul(factor, values[i]))
						dot[lane] = p.Add(dot[lane], p.Mul(want[position][lane], values[i]))
					}
				}
				if got := Dot(p, want, positions, values); got != dot {
					t.Fatalf("modulo %d, with kernels %v: the products are %v, not %v", p, useKernels, got, dot)
				}
			}
			for i := range size * Width {
				if got := sums[i/Width][i%Width] % uint64(p); got != want[i/Width][i%Width] {
					t.Fatalf("modulo %d, with kernels %v: sum %d is %d", p, useKernels, i, got)
				}
			}
		}
	}
}
