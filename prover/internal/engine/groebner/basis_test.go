package groebner_test

import (
	"bytes"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
	"github.com/nullcert/nullcert/prover/internal/strategy"
)

// basisIn returns the engine for the whole basis in an order.
func basisIn(order format.Order) engine.Engine {
	return enginetest.Asking(groebner.Reduced{}, engine.Question{Order: order})
}

// addBasis has a task's basis proved and verified, and returns how many elements it has.
func addBasis(t *testing.T, bases *enginetest.Bases, e engine.Engine, task *engine.Task) int {
	t.Helper()
	basis := enginetest.Prove(t, e, task).Statement.Claim.Polys
	bases.Add(task, basis)
	return len(basis)
}

func addEveryOrder(t *testing.T, bases *enginetest.Bases, ring format.Ring, p format.Problem) {
	t.Helper()
	for _, order := range []format.Order{format.Grevlex, format.Grlex, format.Lex} {
		addBasis(t, bases, basisIn(order), enginetest.Task(t, ring, p, engine.Options{}))
	}
}

// randomSystem has as many equations as variables, or one fewer.
func randomSystem(r *rand.Rand) (algebra.Ring, *format.System) {
	ring := algebra.Ring{Name: peer.Pick[format.Ring](r, format.Q, format.Q, 2, 7, 32003)}
	n := 2 + r.IntN(3)
	var axioms []algebra.Poly
	for range n - r.IntN(2) {
		quadric := enginetest.RandomPoly(r, ring, n, 4, 2)
		axioms = append(axioms, ring.Add(quadric, enginetest.RandomPoly(r, ring, n, 1, 3)))
	}
	return ring, enginetest.SystemOf("x y z w"[:2*n-1], axioms...)
}

func TestRandomBasesAgreeWithSingular(t *testing.T) {
	var bases enginetest.Bases
	peer.Trials(t, 40, func(r *rand.Rand) {
		ring, system := randomSystem(r)
		addEveryOrder(t, &bases, ring.Name, system)
		lower := engine.Question{Order: peer.Pick(r, format.Grlex, format.Grevlex), Truncate: new(r.IntN(4))}
		task := enginetest.Task(t, ring.Name, system, engine.Options{})
		addBasis(t, &bases, enginetest.Asking(groebner.Reduced{}, lower), task)
	})
	bases.RequireSingulars(t)
}

// Each system is a small one, disturbed by multiples of N or of 1/N. Modulo a factor
// of N it has no image, or one with a dependent generator.
func TestUnluckyBasesAgreeWithSingular(t *testing.T) {
	q := algebra.Ring{Name: format.Q}
	var bases enginetest.Bases
	peer.Trials(t, 25, func(r *rand.Rand) {
		n := q.FromRat(new(big.Rat).SetInt(enginetest.Unlucky(1 + r.IntN(3))))
		random := func() algebra.Poly { return enginetest.RandomPoly(r, q, 3, 3, 2) }
		disturbed := func(p algebra.Poly) algebra.Poly {
			return q.Add(p, q.Scale(peer.Pick(r, n, n, n, q.Reciprocal(n)), random()))
		}
		f, g := random(), random()
		system := enginetest.SystemOf("x y z", f, peer.Pick(r, g, disturbed(g)), disturbed(q.Add(f, g)))
		addEveryOrder(t, &bases, format.Q, system)
	})
	bases.RequireSingulars(t)
}

// The first prime finds the right leads, but takes y + N·z for y.
func TestATermThatThePrimeHidesIsRecovered(t *testing.T) {
	enginetest.WithUnluckyN(t, func(t *testing.T, fill func(string) string) {
		task := enginetest.System(t, format.Q, "x y z", fill("x + y + z, x + 2*y + (1 + N)*z"), engine.Options{})
		enginetest.Prove(t, basisIn(format.Grevlex), task)
		want := enginetest.Polys(t, format.Q, "x y z", fill("y + N*z, x + (1 - N)*z"))
		if !slices.EqualFunc(task.Findings.Basis, want, algebra.Poly.Equal) {
			t.Errorf("the least element is %s", task.Ideal.Text(task.Findings.Basis[0]))
		}
	})
}

// The product of the two coefficients is too long to be made in place.
func TestVeryLongCoefficients(t *testing.T) {
	task := enginetest.System(t, format.Q, "x y", "x + 3^90000*y, y + 5^60000", engine.Options{})
	enginetest.Prove(t, basisIn(format.Grevlex), task)
	want := enginetest.Polys(t, format.Q, "x y", "y + 5^60000, x - 3^90000*5^60000")
	if !slices.EqualFunc(task.Findings.Basis, want, algebra.Poly.Equal) {
		t.Error("the basis is wrong")
	}
}

// FGLM lifts from the greatest primes. Here they divide a denominator of the grevlex
// basis, or see two points with the same y, and so another staircase.
func TestUnluckyChangesOfOrderAgreeWithSingular(t *testing.T) {
	var bases enginetest.Bases
	for _, primes := range []int{1, 3} {
		fill := strings.NewReplacer("N", enginetest.Unlucky(primes).String()).Replace
		for _, text := range []string{"x^2 - x, y^2 - x/N", "x^2 - 1, y^2 - N*x - 2", "x^2 - x, x*y - y, y^2 - N*x"} {
			task := enginetest.System(t, format.Q, "x y", fill(text), engine.Options{})
			addBasis(t, &bases, basisIn(format.Lex), task)
		}
	}
	bases.RequireSingulars(t)
}

func TestBasesOfGraphsAgreeWithSingular(t *testing.T) {
	var bases enginetest.Bases
	peer.Trials(t, 6, func(r *rand.Rand) {
		g := enginetest.RandomGraph(r, 5, 2+r.IntN(2), 7)
		addEveryOrder(t, &bases, peer.Pick[format.Ring](r, format.Q, 5, 7), g)
	})
	bases.RequireSingulars(t)
}

// msolveTask reads a file with a line of variables, a line for the field, and then polynomials.
func msolveTask(t *testing.T, name string) *engine.Task {
	t.Helper()
	text, err := os.ReadFile(peer.Data(t, name))
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.SplitN(string(text), "\n", 3)
	ring, err := format.ParseRing(strings.TrimSpace(lines[1]))
	if err != nil {
		t.Fatal(err)
	}
	return enginetest.System(t, ring, strings.ReplaceAll(lines[0], ",", " "), lines[2], engine.Options{})
}

func TestMsolveSystems(t *testing.T) {
	slow := []string{"kat7-qq.ms", "kat8-qq-truncate.ms", "eco10-31.ms"}
	var bases enginetest.Bases
	for _, row := range peer.Expected(t, "systems") {
		name, wantSize, wantCount := row[0], row[2], row[3]
		if slices.Contains(slow, name) && !peer.Long() {
			continue
		}
		task := msolveTask(t, "systems/"+name)
		size := addBasis(t, &bases, basisIn(format.Grevlex), task)
		count := enginetest.Prove(t, groebner.Count{}, task.Aside()).Fields()["count"]
		if fmt.Sprint(size) != wantSize || count != wantCount {
			t.Errorf("%v: %d elements and %v solutions", row, size, count)
		}
		if wantCount == "0" && !hasFlatRefutation(t, task.Aside()) {
			t.Errorf("%s has no flat refutation", name)
		}
	}
	bases.RequireSingulars(t)
}

func hasFlatRefutation(t *testing.T, task *engine.Task) bool {
	t.Helper()
	p, err := strategy.Refutation().Answer(task)
	if err != nil {
		t.Fatal(err)
	}
	report := enginetest.Verify(t, task, p)
	return enginetest.Infeasible(report) && report.Flat
}

func TestLexTakesFGLMUnlessTheQuotientIsLarge(t *testing.T) {
	for text, byFGLM := range map[string]bool{
		"x^8 - y, y^8 - 1":   true,
		"x^70 - y, y^70 - 1": false,
		"x - y^2":            false,
		"x*y - 1, x":         false,
	} {
		task := enginetest.System(t, 7, "x y", text, engine.Options{})
		p, err := basisIn(format.Lex).Prove(task, engine.Unlimited)
		if err != nil {
			t.Fatal(err)
		}
		enginetest.Verify(t, task, p)
		if strings.Contains(p.Method, "FGLM") != byFGLM {
			t.Errorf("%s: the method is %s", text, p.Method)
		}
	}
}

// cyclic returns the problem of the cyclic n-roots. From n = 9 on it takes very long.
func cyclic(ring format.Ring, n int) *format.System {
	r := algebra.Ring{Name: ring}
	variables := algebra.Range(n)
	twice := slices.Concat(variables, variables)
	axioms := []algebra.Poly{r.Sub(algebra.Single(algebra.One, algebra.Product(variables...)), algebra.Unit)}
	for length := 1; length < n; length++ {
		var sum algebra.Poly
		for start := range n {
			sum = r.Add(sum, algebra.Single(algebra.One, algebra.Product(twice[start:][:length]...)))
		}
		axioms = append(axioms, sum)
	}
	return enginetest.SystemOf("a b c d e f g h i j"[:2*n-1], axioms...)
}

func TestThreadsDoNotChangeTheProof(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	certificate := func(field format.Ring, order format.Order, threads int) []byte {
		r := run.New(t.Context(), run.Settings{Threads: threads})
		task := enginetest.TaskIn(r, field, cyclic(field, 6), engine.Options{})
		p, err := basisIn(order).Prove(task, engine.Unlimited)
		if err != nil {
			t.Fatal(err)
		}
		return enginetest.Encode(t, task, p)
	}
	for field, order := range map[format.Ring]format.Order{32003: format.Lex, format.Q: format.Grevlex} {
		if !bytes.Equal(certificate(field, order, 1), certificate(field, order, 4)) {
			t.Errorf("over %v, one thread and four write different certificates", field)
		}
	}
}

// Each element of the basis on the way comes from the one before it.
func TestLongDerivationsOfABasisNeedNoDeepStack(t *testing.T) {
	enginetest.UseSmallStack(t)
	task := enginetest.System(t, format.Q, "x y", "x*y - 1, x^5000", engine.Options{})
	if !enginetest.Infeasible(enginetest.Prove(t, groebner.Refute{}, task)) {
		t.Error("it is not refuted")
	}
}

func TestADegreeOverTheFormatsLimitIsRefused(t *testing.T) {
	for _, ring := range []format.Ring{format.Q, 7} {
		task := enginetest.System(t, ring, "x y", "x^2000000000*y - 1, x*y^2000000000 - 1", engine.Options{})
		if _, err := basisIn(format.Grevlex).Prove(task, engine.Unlimited); !run.GaveUp(err) {
			t.Errorf("over %v the error is %v", ring, err)
		}
	}
}
