package completion

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

func TestShearMakesMonic(t *testing.T) {
	peer.Trials(t, 200, func(r *rand.Rand) {
		a := randomArithmetic(r)
		f := enginetest.RandomPoly(r, a.ring, 3, 8, 4)
		if f.Degree() == 0 {
			return
		}
		x := peer.Pick(r, f.Variables()...)
		change := a.shearFor(f, x)
		monic := a.sheared(f, change)
		if !leadingIn(monic, x).IsUnit() || monic.DegreeIn(x) == 0 {
			t.Error("the polynomial is not monic")
		}
		if !a.unsheared(matrix{{monic}}, change)[0][0].Equal(f) {
			t.Error("the change is not undone")
		}
		if a.ring.Name == format.Q && monic.Degree() != f.Degree() {
			t.Error("the change is not linear, over Q")
		}
	})
}

func TestSmallFieldsNeedANonlinearChange(t *testing.T) {
	for ring, row := range map[format.Ring]string{
		2: "x^2*y + x*y^2, x^2*y^2 + 1, x^2*y^2 + x^2*y + x*y^2",
		3: "x^3*y - x*y^3, x^3*y^2 + 1, x^3*y^2",
	} {
		task := pose(t, ring, "x y", row+", x^4*y - x^2*y^3 + 1", "1")
		a := newArithmetic(task.Ideal.Ring)
		if change := a.shearFor(task.Ideal.Axiom(0), 0); change[1].Degree() < 2 {
			t.Errorf("over %v the change adds %s", ring, task.Ideal.Text(change[1]))
		}
		if p := requireCompletion(t, Engine{plain: true}, task); !strings.Contains(p.Method, "change of variables") {
			t.Errorf("over %v the method is %s", ring, p.Method)
		}
	}
}

func TestSmallFieldsNeedAPolynomialMultiple(t *testing.T) {
	// At the roots of the pivot, the other entries are (0, 1), (1, 0) and, twice, (1, 1).
	const row = "y^4 + y, y^3, y^3 + y^2 + y + 1"
	task := pose(t, 2, "y", row, "1")
	a := newArithmetic(task.Ideal.Ring)
	cover := a.cover(enginetest.Polys(t, 2, "y", row), pivot{place: 0, x: 0})
	if len(cover) != 1 || cover[0].steps[0].factor.Degree() == 0 {
		t.Errorf("the cover is %v", cover)
	}
	requireCompletion(t, Engine{plain: true}, task)
}

func TestPatchingSetsTheVariableToZero(t *testing.T) {
	patched := 0
	peer.Trials(t, 40, func(r *rand.Rand) {
		a := randomArithmetic(r)
		row := sparseRow(r, a.ring.Name, 2)
		at, ok := bestPivot(row)
		if !ok {
			return
		}
		cover := a.cover(row, at)
		patched += len(cover) - 1
		tableau := a.newTableau(row)
		tableau.patch(cover, at)
		for i, f := range row {
			if !tableau.row[i].Equal(a.substitute(f, at.x, nil)) {
				t.Errorf("entry %d is wrong", i)
			}
		}
	})
	if patched == 0 {
		t.Error("no row needed two charts")
	}
}

func TestRandomRowsWithoutShortcuts(t *testing.T) {
	var used []string
	peer.Trials(t, 50, func(r *rand.Rand) {
		ring := peer.Pick(r, fields...)
		scrambled := recipe{operations: 4, terms: 2, degree: 1, chained: true}.row(r, ring)
		for _, row := range [][]algebra.Poly{scrambled, sparseRow(r, ring, 2)} {
			used = append(used, requireCompletion(t, Engine{plain: true}, poseRow(t, ring, row)).Method)
		}
	})
	for _, m := range []means{normalization, resultant, patching} {
		if !slices.ContainsFunc(used, func(method string) bool { return strings.Contains(method, meansNames[m]) }) {
			t.Errorf("no row needed %s", meansNames[m])
		}
	}
}
