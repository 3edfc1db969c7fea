package nulla

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

// randomSystem is that of a graph, or else has unbounded, bounded and Boolean variables, and one unused.
func randomSystem(t *testing.T, r *rand.Rand) *system {
	ring := algebra.Ring{Name: peer.Pick[format.Ring](r, 2, 2, 7, format.Q)}
	var problem format.Problem = enginetest.RandomGraph(r, 5, 3, 12)
	if r.IntN(3) > 0 {
		axioms := enginetest.Polys(t, ring.Name, "a b c d e f", "a^2 - a, b^2 - b, a*b, c^3 - c - 1, d - 1, f^4 - f")
		axioms = slices.DeleteFunc(axioms, func(algebra.Poly) bool { return r.IntN(4) == 0 })
		for range 1 + r.IntN(4) {
			axioms = append(axioms, enginetest.RandomPoly(r, ring, 4, 3, 2))
		}
		problem = enginetest.SystemOf("a b c d e f", axioms...)
	}
	id := enginetest.Task(t, ring.Name, problem, engine.Options{}).Ideal
	return newSystem(id.Ring, id.Plain(math.MaxInt), options{})
}

func TestRankingAgreesWithSorting(t *testing.T) {
	peer.Trials(t, 60, func(r *rand.Rand) {
		s := randomSystem(t, r)
		degree := r.IntN(7)
		var all []algebra.Monomial
		for d := range degree + 1 {
			all = append(all, s.layer(d)...)
		}
		ranked, hashed := newRankedCatalog(s, degree), newHashedCatalog(nil)
		for range len(all) {
			m := peer.Pick(r, all...)
			ranked.add(m)
			hashed.add(m)
		}
		got, want := newRows(nil, ranked), newRows(nil, hashed)
		for _, m := range all {
			row, ok := got.of(m)
			wantedRow, wanted := want.of(m)
			if row != wantedRow || ok != wanted {
				t.Fatalf("%q has the row %d (%v), not %d (%v)", m, row, ok, wantedRow, wanted)
			}
		}
		for row, m := range got.all() {
			if wantedRow, ok := want.of(m); !ok || row != wantedRow {
				t.Fatalf("row %d is not that of %q", row, m)
			}
		}
	})
}

// independent returns the products whose columns no earlier ones span.
func independent(m *matrix) []product {
	products := slices.Clone(m.products)
	for _, j := range slices.Backward(m.linear.Dependent(math.MaxInt64)) {
		products = slices.Delete(products, j, j+1)
	}
	return products
}

func TestSyzygiesLeaveOutOnlyDependentColumns(t *testing.T) {
	leftOut := 0
	peer.Trials(t, 100, func(r *rand.Rand) {
		s := randomSystem(t, r)
		within := s.grading.topPiece(4 + r.IntN(3))
		known := newSyzygies(s)
		for degree := range r.IntN(within.degree + 1) {
			known.study(degree, peer.Pick[int64](r, 10, math.MaxInt64))
		}
		whole, smaller := s.newMatrix(within, nil, nil), s.newMatrix(within, nil, known)
		if smaller.linear.Rows != whole.linear.Rows || !slices.Equal(independent(smaller), independent(whole)) {
			t.Errorf("%s, against %s", smaller.describe("syzygies"), whole.describe("none"))
		}
		leftOut += len(whole.products) - len(smaller.products)
	})
	if leftOut == 0 {
		t.Error("no column was ever left out")
	}
}

// The verifier tests the functional against every product, and so against those left out too.
func TestALowerBoundFromAMatrixWithSyzygies(t *testing.T) {
	const degree = 8
	const axioms = "a*b + c*d + e + 1, a*b + f*g + h, c*d + f*g + h*i + a, a*b + h*i + g + 1, i^9 + 1, i^9"
	task := enginetest.System(t, 2, "a b c d e f g h i", axioms, engine.Options{})
	s := plainLadder(task, options{})(degree)
	if s.findSyzygies(s.grading.topPiece(degree)) == nil {
		t.Fatal("the matrix is too small to be studied")
	}
	claim := enginetest.Prove(t, LeastDegree{Decide: Engine{}}, task).Statement.Claim
	if claim.Name != format.LeastDegree || claim.Degree != degree+1 {
		t.Errorf("the claim is %+v", claim)
	}
}
