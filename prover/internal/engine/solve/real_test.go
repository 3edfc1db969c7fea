package solve_test

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/engine/solve"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

// realSolutions returns those of a task, which must be found, and must be ascending with boxes apart.
func realSolutions(t *testing.T, task *engine.Task, digits int) []engine.RealSolution {
	t.Helper()
	task.Question.Digits = digits
	_, err := solve.Engine{}.Prove(task, engine.Unlimited)
	if err != nil || task.Findings.Solutions.Real == nil {
		t.Fatalf("%s has no list of real solutions; the error is %v", enginetest.Describe(task), err)
	}
	solutions := task.Findings.Solutions.Real
	for i := 1; i < len(solutions); i++ {
		if slices.CompareFunc(solutions[i-1].Coordinates, solutions[i].Coordinates, compareBounds) >= 0 {
			t.Errorf("%s: solution %d is not before the next", enginetest.Describe(task), i)
		}
	}
	return solutions
}

// compareBounds is 0 for numbers whose bounds meet.
func compareBounds(a, b engine.RealNumber) int {
	switch {
	case a.High.Cmp(b.Low) < 0:
		return -1
	case a.Low.Cmp(b.High) > 0:
		return 1
	}
	return 0
}

// describeReal writes a rational coordinate as its decimal, and marks any other with a tilde.
func describeReal(solutions []engine.RealSolution) string {
	var lines []string
	for _, s := range solutions {
		var words []string
		for _, x := range s.Coordinates {
			if x.Low.Cmp(x.High) == 0 {
				words = append(words, x.Decimal)
			} else {
				words = append(words, "~"+x.Decimal)
			}
		}
		lines = append(lines, fmt.Sprintf("%v×%d", words, s.Multiplicity))
	}
	return strings.Join(lines, " ")
}

func TestRealSolutions(t *testing.T) {
	for _, c := range []struct{ variables, system, want string }{
		{"", "0", "[]×1"},
		{"", "1", ""},
		{"x", "x^2 + 1", ""},
		{"x", "x^5000 - 2", "[~-1.000]×1 [~1.000]×1"},
		{"x", "x^3*(3x - 1)*(x^2 - 2)^2", "[~-1.414]×2 [0]×3 [0.3333]×1 [~1.414]×2"},
		{"x y", "x^2 - 2*10^60, 10^60*y - x", "[~-1.414e30 ~-1.414e-30]×1 [~1.414e30 ~1.414e-30]×1"},
		{"x y", "x^2 + y^2 + 1, x - y", ""},
		{"x y", "x^2 + y^2 - 25, x - y - 1", "[-3 -4]×1 [4 3]×1"},
		{"x y", "x^2 + y^2 - 1, y - x^2", "[~-0.7862 ~0.6180]×1 [~0.7862 ~0.6180]×1"},
		{"x y", "x^500 - 2, y - x^250", "[~-1.001 ~1.414]×1 [~1.001 ~1.414]×1"},
		// Each variable has real values, but never both at once.
		{"x y", "x^4 - 4, y^2 + x^2", ""},
		// All real values are rational.
		{"x y", "x^6 - y^2, y^4 - 1", "[-1 -1]×1 [-1 1]×1 [1 -1]×1 [1 1]×1"},
		// Coordinates that are rational, and even ties, at irrational points.
		{"x y", "x*y, x^2 + y^2 - 2", "[~-1.414 0]×1 [0 ~-1.414]×1 [0 ~1.414]×1 [~1.414 0]×1"},
		{"x y", "(y^2 - 2)*(y^2 + 1), x = 50025/100000*y^2", "[1.000 ~-1.414]×1 [1.000 ~1.414]×1"},
		// No form generates the ring at these points.
		{"x y", "(x^2 - 2)^2, (x^2 - 2)*(y - x), (y - x)^2", "[~-1.414 ~-1.414]×3 [~1.414 ~1.414]×3"},
		// One value of y lies under a real solution and two that are not.
		{"x y", "y^2 - 2, x^3 - y", "[~-1.122 ~-1.414]×1 [~1.122 ~1.414]×1"},
		// The decimals agree, and the order does not follow y.
		{"x y", "y^2 - 2, 10^50*(x - 1) + y", "[~1.000 ~1.414]×1 [~1.000 ~-1.414]×1"},
		// The blocks interleave.
		{"x y z", "x^2 - 2, y^2*(y - 1), z + x", "[~-1.414 0 ~1.414]×2 [~-1.414 1 ~1.414]×1 " +
			"[~1.414 0 ~-1.414]×2 [~1.414 1 ~-1.414]×1"},
		// The first and third examples of Das and Reza's paper.
		{"a b c d", "a + 2b + c, a + 4b + 4c + d = 7, 3a + 7b + 9c + d = 4, 2a + 4b + 6c + d = -6",
			"[-15.8 7.2 1.4 -11.6]×1"},
		{"x y", "x + y, y^2 - 1, x^2 - 2y", ""},
		// Their second, without the sphere that leaves only its rational solutions.
		{"x y z", "x^2 + y + z = 1, x + y^2 + z = 1, x + y + z^2 = 1", "[~-2.414 ~-2.414 ~-2.414]×1 " +
			"[0 0 1]×2 [0 1 0]×2 [~0.4142 ~0.4142 ~0.4142]×1 [1 0 0]×2"},
	} {
		task := enginetest.System(t, format.Q, c.variables, c.system, engine.Options{})
		got := describeReal(realSolutions(t, task, 4))
		if got != c.want {
			t.Errorf("%s: %s", c.system, got)
		}
	}
}

func TestIndependentVariablesAreSolvedApart(t *testing.T) {
	const system = "a^2 = 2, b^2 = 2, c^2 = 3, d^2 = 5, e^2 = 7, f^2 = 11, g^2 = 13, h^2 = 17, i^2 = 19, j^2 = 23"
	task := enginetest.System(t, format.Q, "a b c d e f g h i j", system, engine.Options{})
	solutions := realSolutions(t, task, 2)
	const second = "[~-1.4 ~-1.4 ~-1.7 ~-2.2 ~-2.6 ~-3.3 ~-3.6 ~-4.1 ~-4.4 ~4.8]×1"
	if len(solutions) != 1024 || describeReal(solutions[1:2]) != second {
		t.Errorf("there are %d solutions, from %s", len(solutions), describeReal(solutions[:2]))
	}
}

// An approximate solution comes from outside the engine.
type approximate struct {
	point        []float64
	multiplicity int64
}

// tolerance is far above the error of an approximate coordinate, and far below the gap between two.
const tolerance = 1e-9

func compareRoughly(a, b float64) int {
	if math.Abs(a-b) <= tolerance*max(1, math.Abs(a)) {
		return 0
	}
	return cmp.Compare(a, b)
}

// requireNear compares the real solutions of a task with approximate ones, in any order.
func requireNear(t *testing.T, task *engine.Task, want []approximate) {
	t.Helper()
	slices.SortFunc(want, func(a, b approximate) int { return slices.CompareFunc(a.point, b.point, compareRoughly) })
	isNear := func(x engine.RealNumber, value float64) bool {
		decimal, _ := strconv.ParseFloat(x.Decimal, 64)
		low, _ := x.Low.Float64()
		high, _ := x.High.Float64()
		return !slices.ContainsFunc([]float64{decimal, low, high}, func(y float64) bool {
			return compareRoughly(y, value) != 0
		})
	}
	matches := func(s engine.RealSolution, a approximate) bool {
		return s.Multiplicity == a.multiplicity && slices.EqualFunc(s.Coordinates, a.point, isNear)
	}
	got := realSolutions(t, task, 15)
	if !slices.EqualFunc(got, want, matches) {
		t.Errorf("%s has the real solutions %v, not %s", enginetest.Describe(task), want, describeReal(got))
	}
}

// plantedSquares returns a product of factors u² - a, and the multiplicity of each real root.
func plantedSquares(r *rand.Rand, ring algebra.Ring, u algebra.Poly) (algebra.Poly, map[float64]int64) {
	product := algebra.Unit
	roots := map[float64]int64{}
	for range 1 + r.IntN(2) {
		a := peer.Pick[int64](r, -1, 0, 1, 2, 2, 3, 8)
		product = ring.Mul(product, ring.Sub(ring.Mul(u, u), algebra.Constant(ring.Int(a))))
		if a >= 0 {
			roots[math.Sqrt(float64(a))]++
			roots[-math.Sqrt(float64(a))]++
		}
	}
	return product, roots
}

// With u = x - c·y and v = y - d·u, the zeros of f(u) and g(v) are the pairs of their roots.
func TestPlantedRealSolutionsAreFound(t *testing.T) {
	ring := algebra.Ring{Name: format.Q}
	peer.Trials(t, 40, func(r *rand.Rand) {
		c := r.Int64N(3)
		d := r.Int64N(3) - 1
		u := ring.Sub(algebra.Variable(0), ring.Scale(ring.Int(c), algebra.Variable(1)))
		f, us := plantedSquares(r, ring, u)
		g, vs := plantedSquares(r, ring, ring.Sub(algebra.Variable(1), ring.Scale(ring.Int(d), u)))
		var want []approximate
		for u, inF := range us {
			for v, inG := range vs {
				y := v + float64(d)*u
				want = append(want, approximate{point: []float64{u + float64(c)*y, y}, multiplicity: inF * inG})
			}
		}
		requireNear(t, enginetest.Task(t, format.Q, enginetest.SystemOf("x y", f, g), engine.Options{}), want)
	})
}

// singularScript prints the real solutions of an ideal in x, y and z, one to a line.
const singularScript = `LIB "solve.lib"; ring r = 0, (x, y, z), dp; ideal i = %s;
def s = solve(i, 30, 0, 60, "nodisplay"); setring s;
for (int k = 1; k <= size(SOL); k++) {
	if (impart(SOL[k][1]) == 0 && impart(SOL[k][2]) == 0 && impart(SOL[k][3]) == 0) {
		print("real " + string(SOL[k][1]) + " " + string(SOL[k][2]) + " " + string(SOL[k][3]));
	}
}
`

func TestRealSolutionsAreSingulars(t *testing.T) {
	peer.Trials(t, 2, func(r *rand.Rand) {
		c := func() int { return 1 + r.IntN(99) }
		system := fmt.Sprintf("x^3 - %d*x*y - %d*z + %d, y^2 - %d*x*z + y - %d, z^2 + %d*x*y - %d*x - %d",
			c(), c(), c(), c(), c(), c(), c(), c())
		var want []approximate
		for line := range strings.Lines(peer.Singular(t, fmt.Sprintf(singularScript, system))) {
			point := make([]float64, 3)
			_, err := fmt.Sscanf(line, "real %g %g %g", &point[0], &point[1], &point[2])
			if err == nil {
				want = append(want, approximate{point: point, multiplicity: 1})
			}
		}
		requireNear(t, enginetest.System(t, format.Q, "x y z", system, engine.Options{}), want)
	})
}

func TestManyDigitsAreRight(t *testing.T) {
	const digits = 3000
	task := enginetest.System(t, format.Q, "x y", "x^2 = y, y^2 = 7", engine.Options{})
	want := new(big.Float).SetPrec(4 * digits).SetInt64(7)
	for _, x := range slices.Backward(realSolutions(t, task, digits)[1].Coordinates) {
		if x.Decimal != want.Sqrt(want).Text('f', digits-1) {
			t.Errorf("%.20g is not %s", want, x.Decimal)
		}
	}
}

func TestUnluckyPrimesChangeNoRealSolution(t *testing.T) {
	enginetest.WithUnluckyN(t, func(t *testing.T, fill func(string) string) {
		for text, want := range map[string]int{"(x^2 - 2)^2*(x^2 - 2 - N)": 4, "(N*x^2 - 1)^2*x": 3, "x^2 - 2*N": 2} {
			task := enginetest.System(t, format.Q, "x y", fill(text)+", y - x", engine.Options{})
			solutions := realSolutions(t, task, 3)
			if len(solutions) != want {
				t.Errorf("%s: %s", text, describeReal(solutions))
			}
		}
	})
}

func TestOnlyQHasRealSolutions(t *testing.T) {
	task := enginetest.System(t, 7, "x", "x^2 - 2", engine.Options{})
	enginetest.Prove(t, enginetest.Asking(solve.Engine{}, engine.Question{Digits: 5}), task)
	if task.Findings.Solutions.Real != nil {
		t.Errorf("GF(7) has %s", describeReal(task.Findings.Solutions.Real))
	}
}

func TestCostlyRealSolutionsLeaveANoteAndTheProof(t *testing.T) {
	peer.SkipUnlessLong(t)
	task := enginetest.System(t, format.Q, "x", "x^1000 - 2*(1000*x - 1)^2", engine.Options{})
	var notes []string
	task.Note = func(note string) { notes = append(notes, note) }
	enginetest.Prove(t, enginetest.Asking(solve.Engine{}, engine.Question{Digits: 5}), task)
	if task.Findings.Solutions.Real != nil || len(notes) != 1 {
		t.Errorf("the notes are %q, and the solutions %s", notes, describeReal(task.Findings.Solutions.Real))
	}
}

func TestFindingRealSolutionsStopsWhenCancelled(t *testing.T) {
	system := enginetest.SystemOf("x y", enginetest.Polys(t, format.Q, "x y", "x^2 - 2, (y - x)^2 - 2")...)
	withDigits := enginetest.Asking(solve.Engine{}, engine.Question{Digits: 50})
	enginetest.RequireStopsThroughout(t, withDigits, format.Q, system)
}
