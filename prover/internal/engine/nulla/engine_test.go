package nulla_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/engine/nulla"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/strategy"
	"github.com/nullcert/nullcert/verifier"
)

// answer returns the verifier's report on what a whole strategy finds.
func answer(t *testing.T, s strategy.Strategy, task *engine.Task) *verifier.Report {
	t.Helper()
	p, err := s.Answer(task)
	if err != nil {
		t.Fatalf("for %s: %v", enginetest.Describe(task), err)
	}
	return enginetest.Verify(t, task, p)
}

// leastDegree returns a claim that the verifier has checked from both sides.
func leastDegree(t *testing.T, ring format.Ring, p format.Problem) format.Claim {
	t.Helper()
	return answer(t, strategy.LeastDegree(), enginetest.Task(t, ring, p, engine.Options{})).Statement.Claim
}

// The paper is that of De Loera et al., here and in the other tests.
func TestThePapersExample23(t *testing.T) {
	pose := func() *engine.Task {
		return enginetest.System(t, format.Q, "x1 x2 x3", "x1^2 - 1, x1 + x2, x1 + x3, x2 + x3", engine.Options{})
	}
	alone := enginetest.Prove(t, nulla.Engine{}, pose())
	for _, report := range []*verifier.Report{alone, answer(t, strategy.Refutation(), pose())} {
		if !enginetest.Infeasible(report) || !report.Flat || report.Degree != 2 {
			t.Errorf("%+v", report)
		}
	}
}

func TestLeastDegrees(t *testing.T) {
	for _, c := range []struct {
		spokes int
		ring   format.Ring
		degree int
	}{{3, 2, 3}, {5, 2, 3}, {3, format.Q, 6}, {5, format.Q, 6}, {301, 2, 3}} {
		got := leastDegree(t, c.ring, enginetest.Wheel(c.spokes))
		if got.Name != format.LeastDegree || got.Degree != c.degree {
			t.Errorf("%+v: %+v", c, got)
		}
	}
	got := leastDegree(t, 2, enginetest.Wheel(6))
	if got.Name != format.Feasible {
		t.Errorf("an even wheel is %s", got.Name)
	}
}

// pigeonhole puts one pigeon too many into so many holes.
func pigeonhole(holes int) *format.Constraints {
	c := &format.Constraints{Domain: []int64{0, 1}}
	sits := func(pigeon, hole int) int { return pigeon*holes + hole + 1 }
	for pigeon := range holes + 1 {
		var somewhere format.Clause
		for hole := range holes {
			c.Variables = append(c.Variables, fmt.Sprint("x", sits(pigeon, hole)))
			somewhere = append(somewhere, sits(pigeon, hole))
			for other := range pigeon {
				c.List = append(c.List, format.Clause{-sits(other, hole), -sits(pigeon, hole)})
			}
		}
		c.List = append(c.List, somewhere)
	}
	return c
}

func TestPigeonholeDegrees(t *testing.T) {
	for holes := 1; holes <= 3; holes++ {
		claim := leastDegree(t, format.Q, pigeonhole(holes))
		if claim.Name != format.LeastDegree || claim.Degree <= holes {
			t.Errorf("%d holes: %+v", holes, claim)
		}
	}
}

// randomFiniteSystem has x^p - x for each variable, so all its zeros lie in GF(p). It returns them too.
func randomFiniteSystem(r *rand.Rand) (ring algebra.Ring, s *format.System, zeros [][]algebra.Number) {
	const variables = 3
	ring = algebra.Ring{Name: peer.Pick[format.Ring](r, 2, 2, 3)}
	var axioms []algebra.Poly
	for v := range variables {
		power := algebra.Single(algebra.One, algebra.Power(v, int(ring.Name)))
		axioms = append(axioms, ring.Sub(power, algebra.Variable(v)))
	}
	for range 2 + r.IntN(3) {
		axioms = append(axioms, enginetest.RandomPoly(r, ring, variables, 4, 2))
	}
	for _, values := range enginetest.Assignments(variables, int(ring.Name)) {
		var point []algebra.Number
		for _, value := range values {
			point = append(point, ring.Int(int64(value)))
		}
		if !slices.ContainsFunc(axioms, func(p algebra.Poly) bool { return !ring.Evaluate(p, point).IsZero() }) {
			zeros = append(zeros, point)
		}
	}
	return ring, enginetest.SystemOf("x y z", axioms...), zeros
}

func TestRefutationsAgreeWithBruteForce(t *testing.T) {
	seen := map[bool]int{}
	peer.Trials(t, 100, func(r *rand.Rand) {
		ring, s, zeros := randomFiniteSystem(r)
		seen[zeros == nil]++
		pose := func(v engine.Variant) *engine.Task {
			return enginetest.Task(t, ring.Name, s, engine.Options{Variant: v})
		}
		if zeros != nil {
			_, err := nulla.Engine{}.Prove(pose(engine.Variant{}), engine.Unlimited)
			if !errors.Is(err, engine.ErrNoAnswer) {
				t.Errorf("for %+v the error is %v", s, err)
			}
			return
		}
		least := int64(leastDegree(t, ring.Name, s).Degree)
		for _, report := range []*verifier.Report{
			enginetest.Prove(t, nulla.Engine{}, pose(engine.Variant{})),
			enginetest.Prove(t, nulla.Variant{}, pose(engine.Variant{Literal: true})),
			enginetest.Prove(t, nulla.Symmetric{}, pose(engine.Variant{})),
		} {
			if !enginetest.Infeasible(report) || report.Degree != least {
				t.Errorf("for %+v the least degree is %d, not %d", s, least, report.Degree)
			}
		}
		enginetest.Prove(t, nulla.Variant{}, pose(engine.Variant{Alternative: true}))
	})
	if len(seen) < 2 {
		t.Errorf("the systems were only %v", seen)
	}
}

// The ideals are radical, so a member is a polynomial that vanishes at all the zeros.
func TestMembershipAgreesWithBruteForce(t *testing.T) {
	peer.Trials(t, 100, func(r *rand.Rand) {
		ring, s, zeros := randomFiniteSystem(r)
		target := ring.Mul(enginetest.RandomPoly(r, ring, 3, 3, 2), algebra.Variable(0))
		if len(target) == 0 {
			return
		}
		task := enginetest.Task(t, ring.Name, s, engine.Options{})
		task.Question.Targets = []algebra.Poly{target}
		isNonzeroAt := func(point []algebra.Number) bool { return !ring.Evaluate(target, point).IsZero() }
		if slices.ContainsFunc(zeros, isNonzeroAt) {
			if _, err := (nulla.Engine{}).Prove(task, engine.Unlimited); !errors.Is(err, engine.ErrNoAnswer) {
				t.Errorf("for %v the error is %v", target, err)
			}
			return
		}
		report := enginetest.Prove(t, nulla.Engine{}, task)
		if report.Statement.Claim.Name != format.Member || !report.Flat {
			t.Error(report.Words())
		}
	})
}

func TestATargetWithAVariableThatNoAxiomHas(t *testing.T) {
	pose := func(target string) *engine.Task {
		task := enginetest.System(t, 7, "x y z", "x^2 - 1, z^2 - 1, x + z", engine.Options{})
		task.Question.Targets = enginetest.Polys(t, 7, "x y z", target)
		return task
	}
	report := enginetest.Prove(t, nulla.Engine{}, pose("(y^3 + y)*(x*z + 1)"))
	if report.Statement.Claim.Name != format.Member || report.Degree != 5 {
		t.Errorf("%s, at degree %d", report.Words(), report.Degree)
	}
	_, err := nulla.Engine{}.Prove(pose("y^3*(x*z - 1)"), engine.Unlimited)
	if !errors.Is(err, engine.ErrNoAnswer) || !strings.Contains(err.Error(), "no higher degree adds") {
		t.Errorf("the error is %v", err)
	}
}

func TestOneStopsAtItsDegree(t *testing.T) {
	task := enginetest.Task(t, 2, enginetest.Wheel(5), engine.Options{})
	ring, axioms := task.Ideal.Ring, task.Ideal.Occurring()
	if nulla.One(ring, axioms, 2) != nil {
		t.Error("it finds a certificate of degree 2")
	}
	enginetest.Verify(t, task, proof.Refutation("a test", nulla.One(ring, axioms, 3)))
}

func TestWhyThereIsNoProof(t *testing.T) {
	const ample = 1 << 30
	system := func(text string) *engine.Task { return enginetest.System(t, 7, "x y", text, engine.Options{}) }
	wheel := func(options engine.Options) *engine.Task {
		return enginetest.Task(t, format.Q, enginetest.Wheel(5), options)
	}
	manyColors := enginetest.Task(t, format.Q, enginetest.Graph(2, 1<<17, [2]int{0, 1}), engine.Options{})
	for name, c := range map[string]struct {
		engine engine.Engine
		task   *engine.Task
		budget engine.Budget
		want   error
	}{
		"a small budget":       {nulla.Engine{}, wheel(engine.Options{}), 1 << 12, engine.ErrBudget},
		"matrices that stall":  {nulla.Engine{}, system("x*y - 1"), 1 << 15, engine.ErrBudget},
		"a limit, on a budget": {nulla.Engine{}, manyColors, 1 << 15, engine.ErrBudget},
		"the user's degree":    {nulla.Engine{}, wheel(engine.Options{MaxDegree: 5}), ample, engine.ErrNoAnswer},
		"our own degree":       {nulla.Engine{}, system("x^2000, x^2000 - 1"), ample, engine.ErrNoAnswer},
		"a variant's budget":   {nulla.Variant{}, wheel(engine.Options{}), 1 << 12, engine.ErrBudget},
		"the budget of orbits": {nulla.Symmetric{}, wheel(engine.Options{}), 1 << 12, engine.ErrBudget},
		"flat orbits":          {nulla.Symmetric{}, wheel(engine.Options{Flat: true}), ample, engine.ErrUnsuited},
		"orbits of a core":     {nulla.Symmetric{}, wheel(engine.Options{Core: true}), ample, engine.ErrUnsuited},
	} {
		if p, err := c.engine.Prove(c.task, c.budget); p != nil || !errors.Is(err, c.want) {
			t.Errorf("for %s the error is %v", name, err)
		}
	}
}

func TestTheEnginesStopWithTheRun(t *testing.T) {
	least := nulla.LeastDegree{Decide: nulla.Engine{}}
	for _, e := range []engine.Engine{nulla.Engine{}, nulla.Variant{}, nulla.Symmetric{}, least} {
		for poll := int64(1); poll < 1<<17; poll *= 7 {
			enginetest.RequireStop(t, e, format.Q, enginetest.Wheel(15), poll)
		}
	}
}

func TestZeroIsAMemberAtAnyDegree(t *testing.T) {
	for _, options := range []engine.Options{{Method: "nulla"}, {MaxDegree: 1}, {Flat: true}} {
		task := enginetest.System(t, format.Q, "x y", "x^2 + y^2 - 25", options)
		task.Question.Targets = []algebra.Poly{nil}
		report := answer(t, strategy.Membership(), task)
		if report.Statement.Claim.Name != format.Member || !report.Flat {
			t.Errorf("with %+v: %s", options, report.Words())
		}
	}
}
