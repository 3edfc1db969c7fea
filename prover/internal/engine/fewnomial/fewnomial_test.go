package fewnomial_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/engine/fewnomial"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A shape is that of n equations in n variables, with n + excess monomials besides 1. Those
// are the squares of the first variables, and products of two among those and two more.
type shape struct{ n, excess, squares int }

func (s shape) randomSupport(r *rand.Rand) []algebra.Monomial {
	support := map[algebra.Monomial]bool{"": true}
	for v := range s.squares {
		support[algebra.Power(v, 2)] = true
	}
	for len(support) <= s.n+s.excess {
		u, v := r.IntN(s.squares+2), r.IntN(s.squares+2)
		if u != v && max(u, v) < s.n {
			support[algebra.Product(u, v)] = true
		}
	}
	return algebra.Sorted(support)
}

func (s shape) random(r *rand.Rand, field format.Ring) *format.System {
	ring := algebra.Ring{Name: field}
	support := s.randomSupport(r)
	var names []string
	var axioms []algebra.Poly
	for v := range s.n {
		names = append(names, fmt.Sprint("x", v+1))
		var terms []algebra.Term
		for _, m := range slices.Backward(support) {
			terms = append(terms, algebra.Term{Coefficient: ring.Int(r.Int64N(199) - 99), Monomial: m})
		}
		axioms = append(axioms, ring.Collect(terms))
	}
	return enginetest.SystemOf(strings.Join(names, " "), axioms...)
}

func seeded() *rand.Rand { return rand.New(rand.NewPCG(0, 0)) }

func TestFewnomialCriterionIsEnough(t *testing.T) {
	held := 0
	peer.Trials(t, 20, func(r *rand.Rand) {
		ring := peer.Pick[format.Ring](r, 65521, 65521, 1<<31-1, 1<<61-1, format.Q)
		n := 80
		if ring == format.Q {
			n = 30
		}
		system := shape{n, 1 + r.IntN(2), n / 2}.random(r, ring)
		flat := r.IntN(2) == 0
		task := enginetest.Task(t, ring, system, engine.Options{Flat: flat})
		p, err := fewnomial.Refute{}.Prove(task, engine.Unlimited)
		if task.Findings.Support.Criterion {
			held++
		} else if errors.Is(err, engine.ErrNoAnswer) {
			return
		}
		if err == nil && flat {
			err = task.Flatten(p)
		}
		if err != nil {
			t.Fatal(err)
		}
		report := enginetest.Verify(t, task, p)
		if report.Flat != flat || report.Degree != 4 || flat && report.Terms > int64(n*(n+3)) {
			t.Errorf("%+v", report)
		}
	})
	if held < 10 {
		t.Errorf("the criterion held only %d times", held)
	}
}

func TestLargeFewnomialNeedsFewRows(t *testing.T) {
	const n = 300
	task := enginetest.Task(t, 65521, shape{n, 2, n / 2}.random(seeded(), 65521), engine.Options{})
	report := enginetest.Prove(t, fewnomial.Refute{Unasked: true}, task)
	if !enginetest.Infeasible(report) || report.Terms > 7*n {
		t.Errorf("%s, in %d terms", report.Words(), report.Terms)
	}
	task.Options.Flat = true
	degree := enginetest.Prove(t, fewnomial.Refute{}, task).Degree
	if degree != 4 {
		t.Errorf("with multipliers in the support the degree is %d", degree)
	}
}

// The rows of a stored system share their monomials, and so can have zeros among their coefficients.
func TestRowsThatShareTheirMonomials(t *testing.T) {
	monomials := enginetest.Polys(t, 7, "x y", "x^2 + x*y + y^2 + 1")[0].Export().Monomials
	var axioms format.PolyList
	for _, row := range [][]int64{{1, 0, 0, 6}, {0, 0, 1, 6}, {0, 1, 0, 5}} {
		axiom := format.Poly{Monomials: monomials}
		for _, c := range row {
			axiom.Coefficients = append(axiom.Coefficients, format.Int{Small: c})
		}
		axioms = append(axioms, axiom)
	}
	task := enginetest.Task(t, 7, &format.System{Variables: []string{"x", "y"}, Axioms: axioms}, engine.Options{})
	p, err := fewnomial.Refute{}.Prove(task, engine.Unlimited)
	if err != nil {
		t.Fatal(err)
	}
	plain := enginetest.System(t, 7, "x y", "x^2 - 1, y^2 - 1, x*y - 2", engine.Options{})
	enginetest.Verify(t, plain, p)
}

// All products of 30 variables have more relations than are listed.
func TestADenseSupportIsRefuted(t *testing.T) {
	const variables, monomials = 30, 30 + 32*31/2
	system := shape{n: monomials - 2, excess: 2, squares: variables}.random(seeded(), 65521)
	report := enginetest.Prove(t, fewnomial.Refute{}, enginetest.Task(t, 65521, system, engine.Options{}))
	if !enginetest.Infeasible(report) {
		t.Error(report.Words())
	}
}

// Each system fixes its monomials, at values that break its one relation.
func TestEachKindOfRelationRefutes(t *testing.T) {
	for _, c := range []struct {
		text    string
		support engine.Support
	}{
		{"x^2 - 1, y^2 - 1, x*y - 2", engine.Support{Equations: 3, Monomials: 4, Matching: 1, Criterion: true}},
		{"x^2 - 1, x - 2", engine.Support{Equations: 2, Monomials: 3, Matching: 1, Criterion: true}},
		{"x^2 - 1, y*z - 1, x*y - 1, x*z - 2", engine.Support{Equations: 4, Monomials: 5}},
		{"x*y - 1, z*w - 1, y*z - 1, w*x - 2", engine.Support{Equations: 4, Monomials: 5}},
		{"x*y - 1, x*y - 2", engine.Support{Equations: 2, Monomials: 2, Criterion: true}}, // which needs none
	} {
		for _, ring := range []format.Ring{format.Q, 7, 1<<61 - 1} {
			task := enginetest.System(t, ring, "x y z w", c.text, engine.Options{})
			report := enginetest.Prove(t, fewnomial.Refute{}, task)
			if !enginetest.Infeasible(report) || *task.Findings.Support != c.support {
				t.Errorf("%s over %v: %s, with %+v", c.text, ring, report.Words(), task.Findings.Support)
			}
		}
	}
}

func TestUnluckyPrimesHideNoFewnomialCertificate(t *testing.T) {
	enginetest.WithUnluckyN(t, func(t *testing.T, fill func(string) string) {
		// The relations (xy)² = x²·y² and (xw)² = x²·w² say that z² is 1 and 1 + N.
		text := fill("x^2 - 1, y^2 - z^2, x*y - 1, w^2 - z^2 + N, x*w - 1")
		task := enginetest.System(t, format.Q, "x y z w", text, engine.Options{})
		report := enginetest.Prove(t, fewnomial.Refute{}, task)
		if !enginetest.Infeasible(report) {
			t.Error(report.Words())
		}
	})
}

// withCoefficients returns polynomials over Q with the monomials of one, and with drawn coefficients.
func withCoefficients(support algebra.Poly, count int, draw func() *big.Rat) (axioms []algebra.Poly) {
	q := algebra.Ring{Name: format.Q}
	for range count {
		terms := slices.Clone(support)
		for j := range terms {
			terms[j].Coefficient = q.FromRat(draw())
		}
		axioms = append(axioms, q.Collect(terms))
	}
	return axioms
}

// Each system is refuted, and then is given the solution 1, 1, … by a change of its constants.
func TestFractionsAndLongCoefficients(t *testing.T) {
	const names = "x y z"
	q := algebra.Ring{Name: format.Q}
	r := seeded()
	long := func(bits uint) *big.Rat {
		n := new(big.Int).Lsh(big.NewInt(r.Int64()-r.Int64()), bits)
		return new(big.Rat).SetInt(n.Add(n, big.NewInt(r.Int64())))
	}
	for _, c := range []struct {
		support string
		draw    func() *big.Rat
	}{
		{"(x + y + z + 1)^2", func() *big.Rat { return big.NewRat(r.Int64N(199)-99, 1+r.Int64N(30)) }},
		{"(x + y + z + 1)^2", func() *big.Rat { return long(40) }},
		{"(x + y + 1)^2", func() *big.Rat { return long(1300) }}, // too long to lift
	} {
		support := enginetest.Polys(t, format.Q, names, c.support)[0]
		axioms := withCoefficients(support, len(support)-2, c.draw)
		for _, flat := range []bool{false, true} {
			task := enginetest.Task(t, format.Q, enginetest.SystemOf(names, axioms...), engine.Options{Flat: flat})
			report := enginetest.Prove(t, fewnomial.Refute{}, task)
			if !enginetest.Infeasible(report) || report.Flat != flat {
				t.Errorf("%+v", report)
			}
		}
		ones := slices.Repeat([]algebra.Number{algebra.One}, 3)
		for i, axiom := range axioms {
			axioms[i] = q.Sub(axiom, algebra.Constant(q.Evaluate(axiom, ones)))
		}
		task := enginetest.Task(t, format.Q, enginetest.SystemOf(names, axioms...), engine.Options{})
		requireError(t, engine.ErrNoAnswer, fewnomial.Refute{}, task)
	}
}

func requireError(t *testing.T, want error, e engine.Engine, task *engine.Task) {
	t.Helper()
	if _, err := e.Prove(task, engine.Unlimited); !errors.Is(err, want) {
		t.Errorf("%+v, for %s: the error is %v", e, enginetest.Describe(task), err)
	}
}

func TestWhatRefuteLeavesAlone(t *testing.T) {
	const refutable = "x^2 - 1, x - 2"
	system := func(text string, options engine.Options) *engine.Task {
		return enginetest.System(t, 65521, "x y", text, options)
	}
	shaped := func(s shape) *engine.Task {
		return enginetest.Task(t, 65521, s.random(seeded(), 65521), engine.Options{})
	}
	for _, task := range []*engine.Task{
		enginetest.Task(t, 2, enginetest.Wheel(5), engine.Options{}),
		system("", engine.Options{}),
		system("x + y, x + y - 1", engine.Options{}),
		system("x^3 - 1, x^2", engine.Options{}),
		system(refutable, engine.Options{MaxDegree: 3}),
		shaped(shape{n: 20, excess: 64, squares: 15}),
	} {
		requireError(t, engine.ErrUnsuited, fewnomial.Refute{}, task)
	}
	requireError(t, engine.ErrUnsuited, fewnomial.Refute{Unasked: true}, system(refutable, engine.Options{}))
	requireError(t, engine.ErrUnsuited, fewnomial.Refute{Unasked: true}, shaped(shape{n: 12, excess: 12, squares: 8}))
}

func TestDependentEquationsLeaveTooManyMonomialsFree(t *testing.T) {
	const n = 100
	system := shape{n, 2, n / 2}.random(seeded(), 65521)
	system.Axioms = slices.Repeat(format.PolyList{system.Axioms.At(0)}, n)
	requireError(t, engine.ErrNoAnswer, fewnomial.Refute{}, enginetest.Task(t, 65521, system, engine.Options{}))
}

// A system with all the squares has solutions.
func TestOnlyAnUnaskedFailureOnALargeSystemIsNoted(t *testing.T) {
	for _, c := range []struct {
		n       int
		unasked bool
		notes   int
	}{{20, true, 0}, {50, false, 0}, {50, true, 1}} {
		task := enginetest.Task(t, 65521, shape{c.n, 1, c.n}.random(seeded(), 65521), engine.Options{})
		notes := 0
		task.Note = func(string) { notes++ }
		requireError(t, engine.ErrNoAnswer, fewnomial.Refute{Unasked: c.unasked}, task)
		if notes != c.notes {
			t.Errorf("%+v: there were %d notes", c, notes)
		}
	}
}

func TestAMatrixOverTheMemoryLimitIsRefused(t *testing.T) {
	for _, ring := range []format.Ring{format.Q, 65521} {
		r := run.New(t.Context(), run.Settings{Memory: 1 << 13})
		task := enginetest.TaskIn(r, ring, shape{50, 2, 25}.random(seeded(), ring), engine.Options{})
		if _, err := (fewnomial.Refute{}).Prove(task, engine.Unlimited); !run.GaveUp(err) {
			t.Errorf("over %v the error is %v", ring, err)
		}
	}
}

func solvingFor(m algebra.Monomial) engine.Engine {
	return enginetest.Asking(fewnomial.Solve{}, engine.Question{Monomial: m})
}

// By Bézout's theorem, n generic quadrics with all the squares have 2^n solutions.
func TestSystemsWithAllTheSquares(t *testing.T) {
	peer.Trials(t, 6, func(r *rand.Rand) {
		ring := peer.Pick[format.Ring](r, 65521, format.Q)
		system := shape{n: 9, excess: 1, squares: 9}.random(r, ring)
		for _, m := range []algebra.Monomial{"", algebra.Product(0), algebra.Product(8), algebra.Product(3, 4, 5)} {
			task := enginetest.Task(t, ring, system, engine.Options{})
			claim := enginetest.Prove(t, solvingFor(m), task).Statement.Claim
			count := task.Findings.SignOrbits.Count
			if claim.Name != format.Member || count.Int64() != 512 || len(claim.Polys[0].Monomials) < 2 {
				t.Errorf("the claim is %+v, with %v solutions", claim, count)
			}
		}
	})
}

func TestASystemOfOnlySquaresHasAnEmptyCore(t *testing.T) {
	task := enginetest.Task(t, 65521, shape{n: 8, squares: 8}.random(seeded(), 65521), engine.Options{})
	enginetest.Prove(t, fewnomial.Solve{}, task)
	orbits, minimal := task.Findings.SignOrbits, task.Findings.Minimal
	if orbits.Count.Int64() != 256 || orbits.Variables != 0 {
		t.Errorf("there are %v solutions, and %d variables in the core", orbits.Count, orbits.Variables)
	}
	if minimal.Monomial != algebra.Power(0, 2) || minimal.Polynomial.Degree() != 1 {
		t.Errorf("the polynomial is %+v", minimal)
	}
}

func TestTheCoreAndTheRootsOfASmallSystem(t *testing.T) {
	task := enginetest.System(t, format.Q, "x y z", "x^2 + z^2 - 5*x*y, y^2 - 9, x^2 - 4", engine.Options{})
	enginetest.Prove(t, solvingFor(algebra.Product(2)), task)
	orbits := task.Findings.SignOrbits
	var texts []string
	for _, p := range slices.Concat(orbits.Core, orbits.Squares, orbits.Values) {
		texts = append(texts, task.Ideal.Text(p))
	}
	if orbits.Count.Int64() != 8 || orbits.Variables != 2 {
		t.Errorf("there are %v solutions, and %d variables in the core", orbits.Count, orbits.Variables)
	}
	if !slices.Equal(texts, []string{"x^2 - 4", "y^2 - 9", "z^2", "5*x*y - 4"}) {
		t.Errorf("the core, the squares and their values are %q", texts)
	}
	minimal := task.Findings.Minimal.Polynomial
	if !minimal.Equal(enginetest.Polys(t, format.Q, "T", "(T^2 - 26)*(T^2 + 34)")[0]) { // xy is 6 or -6
		t.Errorf("in the place of x, z is a root of %s", task.Ideal.Text(minimal))
	}
}

func TestACoreWithNoSolutionRefutes(t *testing.T) {
	task := enginetest.System(t, format.Q, "x y z", "x^2 - 1, y^2 - 1, x*y - 2, z^2 - 1", engine.Options{})
	report := enginetest.Prove(t, solvingFor(algebra.Product(2)), task)
	if !enginetest.Infeasible(report) {
		t.Error(report.Words())
	}
}

func TestWhatSolveLeavesAlone(t *testing.T) {
	system := func(text string) *engine.Task { return enginetest.System(t, format.Q, "x y z", text, engine.Options{}) }
	for _, text := range []string{
		"x^3 - 1, y^2 - 1, z^2 - 1",      // it is not quadratic
		"x^2 - 1, x*y - 1, z^2 - 1",      // a square is missing
		"x^2 - y, y^2 - z, z^2 - x",      // the core is everything
		"x^2 - x, y^2 + z^2 - 1",         // a square is not determined
		"x^2 + x*y + y^2 - 1, z^2 - x*y", // the core is a curve
	} {
		requireError(t, engine.ErrNoAnswer, solvingFor(algebra.Product(0)), system(text))
	}
	requireError(t, engine.ErrNoAnswer, fewnomial.Solve{}, system("x^2 - 1, y^2 - 2, z^2 - 3")) // few enough to list
}

func TestBothEnginesStopWhenCancelled(t *testing.T) {
	for _, ring := range []format.Ring{format.Q, 65521, 1<<61 - 1} {
		refutable := shape{n: 12, excess: 1, squares: 6}.random(seeded(), ring)
		enginetest.RequireStopsThroughout(t, fewnomial.Refute{}, ring, refutable)
		solvable := shape{n: 9, excess: 1, squares: 9}.random(seeded(), ring)
		enginetest.RequireStopsThroughout(t, fewnomial.Solve{}, ring, solvable)
	}
	enginetest.RequireStop(t, fewnomial.Refute{}, format.Q, shape{200, 2, 100}.random(seeded(), format.Q), 10_000)
}
