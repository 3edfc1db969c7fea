package guess

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

func TestFraction(t *testing.T) {
	peer.Trials(t, 200, func(r *rand.Rand) {
		want := big.NewRat(r.Int64N(2001)-1000, 1+r.Int64N(1000))
		near, _ := want.Float64()
		if got := Fraction(big.NewFloat(near+1e-10*r.NormFloat64()), 26); got.Cmp(want) != 0 {
			t.Errorf("%v is taken for %v", want, got)
		}
	})
}

func TestNearest(t *testing.T) {
	for a, want := range map[float64]int64{0: 0, 0.12: 0, 0.13: 1, -0.13: -1, 2.6: 10, -2.7: -11} {
		if got := Nearest(big.NewFloat(a), 2); got.Int64() != want {
			t.Errorf("4·%v is rounded to %v", a, got)
		}
	}
}

// Of the kernel of (1, √2, 3 - 2√2), only the multiples of (3, -2, -1) are rational.
func TestKernelOfIrrationalRow(t *testing.T) {
	const bits = 200
	number := func(a int64) *big.Float { return new(big.Float).SetPrec(2 * bits).SetInt64(a) }
	root := number(0).Sqrt(number(2))
	row := []*big.Float{number(1), root, number(0).Sub(number(3), number(0).Add(root, root))}
	vectors, ok := Kernel(run.New(t.Context(), run.Settings{}), len(row), [][]*big.Float{row}, []int{0}, bits)
	if got := fmt.Sprint(vectors); !ok || got != "[[3 -2 -1]]" && got != "[[-3 2 1]]" {
		t.Errorf("the kernel is %s, %v", got, ok)
	}
}
