package sdp

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// correlations is the cone of the matrices [a, r·a; r·a, a], which has an interior for |r| < 1.
func correlations(r *big.Rat) Cone {
	one, minusOne := big.NewRat(1, 1), big.NewRat(-1, 1)
	return Cone{Sizes: []int{2}, Equations: [][]Entry{
		{{0, 0, 0, one}, {0, 1, 1, minusOne}},
		{{0, 0, 0, r}, {0, 0, 1, minusOne}},
	}}
}

// Each precision tells the two sides of the edge apart, to about a third of its bits, and finds the face between them.
func TestEndings(t *testing.T) {
	r := run.New(t.Context(), run.Settings{})
	one := big.NewRat(1, 1)
	for _, bits := range []int{Native, Doubled, 400} {
		margin := new(big.Rat).SetFloat64(math.Ldexp(1, -bits/3))
		inside := correlations(new(big.Rat).Sub(one, margin)).Search(r, bits)
		outside := correlations(new(big.Rat).Add(one, margin)).Search(r, bits)
		edge := correlations(one).Search(r, bits)
		// On the edge itself, rounding may show an interior.
		if inside.Ending != Interior || outside.Ending != Empty || edge.Ending == Empty {
			t.Errorf("at %d bits the endings are %d, %d and %d", bits, inside.Ending, outside.Ending, edge.Ending)
		}
		if face, ok := edge.Face(r, bits); !ok || fmt.Sprint(face) != "[[[-1 -1]]]" {
			t.Errorf("at %d bits the face is %v", bits, face)
		}
	}
}

func TestBlockedCholesky(t *testing.T) {
	peer.Trials(t, 3, func(random *rand.Rand) {
		d := dense[float64]{native{}, run.New(t.Context(), run.Settings{})}
		l := d.identity(panel + 1 + random.IntN(2*panel))
		for i := range l.n {
			for j := range i {
				l.row(i)[j] = random.NormFloat64() / 20
			}
		}
		m := d.timesTransposed(l, l)
		isNear := func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }
		if !d.cholesky(m) || !slices.EqualFunc(m.entries, l.entries, isNear) {
			t.Errorf("the factor of %d rows is not found again", l.n)
		}
	})
}
