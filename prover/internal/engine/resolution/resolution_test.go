package resolution

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

func formula(variables int, clauses ...format.Clause) *format.Constraints {
	f := &format.Constraints{Domain: []int64{0, 1}}
	for v := range variables {
		f.Variables = append(f.Variables, fmt.Sprint("x", v+1))
	}
	for _, c := range clauses {
		f.List = append(f.List, c)
	}
	return f
}

// randomClause may repeat a literal, or have it with both signs.
func randomClause(r *rand.Rand, variables, length int) (c format.Clause) {
	for range length {
		c = append(c, peer.Pick(r, 1, -1)*(1+r.IntN(variables)))
	}
	return c
}

func hasSolution(variables int, clauses []format.Clause) bool {
	return slices.ContainsFunc(enginetest.Assignments(variables, 2), func(values []int) bool {
		holds := func(l int) bool { return (values[max(l, -l)-1] == 1) == (l > 0) }
		fails := func(c format.Clause) bool { return !slices.ContainsFunc(c, holds) }
		return !slices.ContainsFunc(clauses, fails)
	})
}

// pigeonhole puts one pigeon too many in the holes.
func pigeonhole(holes int) *format.Constraints {
	var clauses []format.Clause
	for pigeon := range holes + 1 {
		var somewhere format.Clause
		for hole := 1; hole <= holes; hole++ {
			here := pigeon*holes + hole
			somewhere = append(somewhere, here)
			for other := range pigeon {
				clauses = append(clauses, format.Clause{-here, -(other*holes + hole)})
			}
		}
		clauses = append(clauses, somewhere)
	}
	return formula((holes+1)*holes, clauses...)
}

func refutes(t *testing.T, ring format.Ring, f *format.Constraints) bool {
	t.Helper()
	return enginetest.Infeasible(enginetest.Prove(t, Engine{}, enginetest.Task(t, ring, f, engine.Options{})))
}

func TestAgreesWithBruteForce(t *testing.T) {
	peer.Trials(t, 300, func(r *rand.Rand) {
		n := 1 + r.IntN(7)
		clauses := make([]format.Clause, r.IntN(8*n))
		for i := range clauses {
			clauses[i] = randomClause(r, n, peer.Pick(r, 1, 2, 2, 3, 3, 3, 3, 3, 4, 5))
		}
		ring := peer.Pick[format.Ring](r, format.Q, 2, 3, 1<<61-1)
		if refutes(t, ring, formula(n, clauses...)) == hasSolution(n, clauses) {
			t.Errorf("wrong about %v", clauses)
		}
	})
}

func TestKnownRefutations(t *testing.T) {
	for name, f := range map[string]*format.Constraints{"pigeons": pigeonhole(5), "empty clause": formula(1, nil)} {
		if !refutes(t, format.Q, f) {
			t.Errorf("%s: it has a solution", name)
		}
	}
}

// Either value of the first variable forces a conflict through a ladder, in which each rung needs the two below.
func TestALongChainIsCutIntoSteps(t *testing.T) {
	const rungs = 500
	var clauses []format.Clause
	for side, sign := range []int{1, -1} {
		first := 2 + side*rungs
		last := first + rungs - 1
		clauses = append(clauses, format.Clause{sign, first}, format.Clause{sign, first + 1})
		for v := first + 2; v <= last; v++ {
			clauses = append(clauses, format.Clause{2 - v, 1 - v, v})
		}
		clauses = append(clauses, format.Clause{sign, -last})
	}
	task := enginetest.Task(t, format.Q, formula(1+2*rungs, clauses...), engine.Options{})
	report := enginetest.Prove(t, Engine{}, task)
	if !enginetest.Infeasible(report) || report.Degree > 2*longestChain {
		t.Errorf("the claim is %v, at degree %d", report.Statement.Claim, report.Degree)
	}
}

// These formulas are large enough for clauses too wide to fold, and for some with one literal.
func TestLearntClausesBecomeLemmas(t *testing.T) {
	peer.Trials(t, 20, func(r *rand.Rand) {
		n := 40 + r.IntN(50)
		clauses := make([]format.Clause, 7*n)
		for i := range clauses {
			clauses[i] = randomClause(r, n, peer.Pick(r, 2, 3, 3, 3, 3, 4, 4, 12))
		}
		refutes(t, peer.Pick[format.Ring](r, format.Q, 2), formula(n, clauses...)) // which verifies either answer
	})
}

// Multiplying out its twins would give 2^60 terms.
func TestALongClauseWithARepeat(t *testing.T) {
	const n = 60
	clauses := []format.Clause{{1, 1, n}}
	for v := 1; v <= n; v++ {
		clauses[0] = append(clauses[0], v)
		clauses = append(clauses, format.Clause{-v})
	}
	if !refutes(t, format.Q, formula(n, clauses...)) {
		t.Error("it has a solution")
	}
}

func TestLiteralsMayComeInAnyOrder(t *testing.T) {
	task := enginetest.Task(t, format.Q, formula(4), engine.Options{})
	got := Prover{task.Ideal}.Monomial(
		[]sat.Literal{literal(4), literal(-1), literal(3), literal(-2)},
		[]sat.Literal{literal(3), literal(1), literal(-2)})
	text := task.Ideal.Text(got)
	if text != "x1*not_x4" {
		t.Errorf("the monomial is %s", text)
	}
}

func TestNoAnswerButToClauses(t *testing.T) {
	parity := formula(2, format.Clause{1})
	parity.List = append(parity.List, format.Parity{Scope: []int{0, 1}})
	ternary := &format.Constraints{Variables: []string{"x"}, Domain: []int64{0, 1, 2}}
	for _, problem := range []format.Problem{parity, ternary, enginetest.Wheel(3)} {
		_, err := Engine{}.Prove(enginetest.Task(t, format.Q, problem, engine.Options{}), engine.Unlimited)
		if !errors.Is(err, engine.ErrNoAnswer) {
			t.Errorf("%+v: the error is %v", problem, err)
		}
	}
}

func TestStop(t *testing.T) {
	enginetest.RequireStop(t, Engine{}, format.Q, pigeonhole(20), 50_000)
	enginetest.RequireStopsThroughout(t, Engine{}, format.Q, pigeonhole(5))
}
