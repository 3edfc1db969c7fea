package completion

import (
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
)

// Example 3.3.1 of Windfeldt's thesis, with x and y for its x1 and x2.
const (
	example        = "y^2, x^2 + y, x*y + x + y + 1"
	exampleSwapped = "x^2 + y, y^2, x*y + x + y + 1"
	printedG3      = "-(y - 1)^2*(x - 1)"
)

// These are from the manual of Macaulay2's package QuillenSuslin.
const (
	oddRow      = "x^2*y + 1, x + y - 2, 2*x*y" // not unimodular over GF(2)
	vanDenEssen = "2*t*x*z + t*y^2 + 1, 2*t*x*y + t^2, t*x^2"
	twoByThree  = "e1 - x/2*e2, -2*x*y*e1 + (x^2*y + 1)*e2, (2 - x - y)*e1 + (x^2/2 + x*y/2 - x)*e2"
)

var knownRows = []string{
	example,
	exampleSwapped,
	oddRow,
	"1 + x, 1 - y, x + x*y",
	"x - 4*y + 2, x*y + x, x + 4*y^2 - 2*y + 1",
	vanDenEssen,
}

func TestKnownRowsAndMatrix(t *testing.T) {
	for _, e := range []Engine{{}, {plain: true}} {
		for _, row := range knownRows {
			requireCompletion(t, e, pose(t, format.Q, "x y z t", row, "1"))
		}
		requireCompletion(t, e, pose(t, 101, "x y", oddRow, "1"))
		requireCompletion(t, e, pose(t, format.Q, "x y e1 e2", twoByThree, "e1, e2"))
		if p := answer(t, e, pose(t, 2, "x y", oddRow, "1")); p.Claim.Name != format.Feasible {
			t.Errorf("over GF(2) the claim is %v", p.Claim.Name)
		}
	}
}

func TestShortcutsHalveThePrintedDegree(t *testing.T) {
	for _, row := range []string{example, exampleSwapped} {
		task := pose(t, format.Q, "x y", row, "1")
		requireCompletion(t, Engine{}, task)
		if degree := degreeOf(task.Findings.Completion.U); degree > 4 {
			t.Errorf("U has the degree %d for (%s)", degree, row)
		}
	}
}

// inY is the pivot of the examples.
var inY = pivot{place: 0, x: 1}

// chartOf returns the chart of Res_y(f1, f2 + factor·f3), which must be as expected.
func chartOf(t *testing.T, a *arithmetic, row, factor, expected string) chart {
	t.Helper()
	read := func(text string) []algebra.Poly { return enginetest.Polys(t, a.ring.Name, "x y", text) }
	f := read(row)
	c := chart{partner: 1, steps: []operation{{target: 1, source: 2, factor: read(factor)[0]}}}
	c.r = a.resultant(f[0], a.operated(f, c.steps...)[1], inY.x)
	if !equalUpToSign(a.ring, c.r.value, read(expected)[0]) {
		t.Fatalf("the resultant of (%s) with the factor %s is not %s", row, factor, expected)
	}
	return c
}

func TestExampleHasThePrintedResultantsAndMatrix(t *testing.T) {
	a := newArithmetic(algebra.Ring{Name: format.Q})
	chartOf(t, a, example, "0", "x^4")
	chartOf(t, a, example, "2*("+printedG3+")", "(x^2 - 2)^2")
	c := chartOf(t, a, example, printedG3, "1")

	tableau := a.newTableau(enginetest.Polys(t, format.Q, "x y", example))
	tableau.operate(c.steps...)
	tableau.join(0, 1, c.r.p, c.r.q)
	tableau.clear()
	entries := slices.Concat(tableau.change.u...)
	var degrees []int
	for _, entry := range entries {
		degrees = append(degrees, entry.Degree())
	}
	if terms := len(slices.Concat(entries...)); terms != 70 || slices.Min(degrees) != 2 || slices.Max(degrees) != 8 {
		t.Errorf("U has %d terms, and the degrees %v", terms, degrees)
	}
}

func TestSwappedExampleNeedsAPatch(t *testing.T) {
	const singularsG3 = "2*x*y - x - 2*y + 1"
	a := newArithmetic(algebra.Ring{Name: format.Q})
	cover := []chart{
		chartOf(t, a, exampleSwapped, "0", "x^4"),
		chartOf(t, a, exampleSwapped, singularsG3, "2*x^6 - 2*x^4 + 1"),
	}
	tableau := a.newTableau(enginetest.Polys(t, format.Q, "x y", exampleSwapped))
	tableau.patch(cover, inY)
	if !slices.EqualFunc(tableau.row, enginetest.Polys(t, format.Q, "x y", "x^2, 0, x + 1"), algebra.Poly.Equal) {
		t.Errorf("the patch gives %v", tableau.row)
	}
	if degree := degreeOf(tableau.change.u); degree != 13 {
		t.Errorf("the patch has the degree %d", degree)
	}
}

func TestConstantsGiveOnlyZeroResultantsOverGF2(t *testing.T) {
	const row = "y^2 + y, y, 1"
	a := newArithmetic(algebra.Ring{Name: 2})
	chartOf(t, a, row, "0", "0")
	chartOf(t, a, row, "1", "0")
	chartOf(t, a, row, "y + 1", "1")
}
