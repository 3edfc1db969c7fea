package completion

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

func randomArithmetic(r *rand.Rand) *arithmetic {
	return newArithmetic(algebra.Ring{Name: peer.Pick(r, fields...)})
}

func TestDivisionInEachOrder(t *testing.T) {
	peer.Trials(t, 200, func(r *rand.Rand) {
		a := randomArithmetic(r)
		p := enginetest.RandomPoly(r, a.ring, 3, 10, 5)
		g := enginetest.RandomPoly(r, a.ring, 3, 4, 2)
		if len(g) == 0 {
			return
		}
		o := peer.Pick(r, ordersFor(algebra.Range(3))...)
		quotient, remainder := a.divide(p, g, o)
		if !a.addProduct(remainder, quotient, g).Equal(p) {
			t.Error("the quotient and the remainder do not add up")
		}
		isDivisible := func(term algebra.Term) bool { return o.lead(g).Monomial.Divides(term.Monomial) }
		if slices.ContainsFunc(remainder, isDivisible) {
			t.Error("the lead divides a term of the remainder")
		}
	})
}

func TestSubstitutionCommutesWithEvaluation(t *testing.T) {
	peer.Trials(t, 100, func(r *rand.Rand) {
		a := randomArithmetic(r)
		p := enginetest.RandomPoly(r, a.ring, 2, 6, 7)
		value := enginetest.RandomPoly(r, a.ring, 2, 3, 2)
		point := []algebra.Number{a.ring.Int(r.Int64N(9)), a.ring.Int(r.Int64N(9))}
		got := a.ring.Evaluate(a.substitute(p, 0, value), point)
		point[0] = a.ring.Evaluate(value, point)
		if !got.Equal(a.ring.Evaluate(p, point)) {
			t.Error("the values differ")
		}
	})
}

// equalUpToSign reports whether p is q or -q.
func equalUpToSign(ring algebra.Ring, p, q algebra.Poly) bool {
	return p.Equal(q) || p.Equal(ring.Neg(q))
}

func TestResultantIsTheProductOverTheRoots(t *testing.T) {
	const x = 1
	peer.Trials(t, 200, func(r *rand.Rand) {
		a := randomArithmetic(r)
		g := enginetest.RandomPoly(r, a.ring, 2, 5, 5)
		f, want := algebra.Unit, algebra.Unit
		for range 1 + r.IntN(5) {
			root := enginetest.RandomPoly(r, a.ring, 1, 2, 1)
			f = a.mul(f, a.ring.Sub(algebra.Variable(x), root))
			want = a.mul(want, a.substitute(g, x, root))
		}
		got := a.resultant(f, g, x)
		if !equalUpToSign(a.ring, got.value, want) {
			t.Error("the resultant is wrong")
		}
		if !a.addProduct(a.mul(got.p, f), got.q, g).Equal(got.value) {
			t.Error("its cofactors are wrong")
		}
	})
}

func TestAnAttemptIsAbandonedAndTheWholeGivesUp(t *testing.T) {
	a := newArithmetic(algebra.Ring{Name: 101})
	*a.left = 10_000
	swell := func(a *arithmetic) { a.raise(enginetest.Polys(t, 101, "x y z", "x + y + z + 1")[0], 50) }
	if a.attempt(1000, swell) || *a.left < 9000 || *a.left == 10_000 {
		t.Errorf("an attempt leaves the work %d", *a.left)
	}
	if err := run.Catch(func() { swell(a) }); !run.GaveUp(err) {
		t.Errorf("the error is %v", err)
	}
}
