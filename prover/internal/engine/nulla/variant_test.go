package nulla_test

import (
	"errors"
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
	"github.com/nullcert/nullcert/prover/internal/strategy"
)

// These are the degrees that §3.2 and §3.4 of De Loera et al. give for their Figure 2.
func TestThePapersFigure2(t *testing.T) {
	g := enginetest.SharedGraph(t, "chao-chen-plus.col")
	claim := leastDegree(t, 2, g)
	if claim.Degree != 6 {
		t.Errorf("the least degree is %d", claim.Degree)
	}
	for _, c := range []struct {
		variant engine.Variant
		flat    bool
		degree  int
	}{
		{engine.Variant{Cutters: true}, false, 6},
		{engine.Variant{Cutters: true, Alternative: true}, false, 3},
		{engine.Variant{Cutters: true, Alternative: true}, true, 3},
		{engine.Variant{Fix: "1"}, false, 4},
		{engine.Variant{Fix: "vertex"}, false, 4},
		{engine.Variant{Fix: "2,5,6"}, false, 3},
	} {
		task := enginetest.Task(t, 2, g, engine.Options{Variant: c.variant, Flat: c.flat})
		report := answer(t, strategy.Refutation(), task)
		if task.Findings.Matrix.Degree != c.degree || c.flat && !report.Flat {
			t.Errorf("%+v: %+v", c, task.Findings.Matrix)
		}
	}
}

// This is the identity in §3.4 of De Loera et al.
func TestCuttersLowerTheDegreeOfAMember(t *testing.T) {
	g := enginetest.SharedGraph(t, "chao-chen-plus.col")
	for cutters, degree := range map[bool]int{true: 3, false: 6} {
		task := enginetest.Task(t, 2, g, engine.Options{Variant: engine.Variant{Cutters: cutters}})
		task.Question.Targets = []algebra.Poly{algebra.Single(algebra.One, algebra.Product(0, 7, 8))}
		report := enginetest.Prove(t, nulla.Variant{}, task)
		if report.Statement.Claim.Name != format.Member || task.Findings.Matrix.Degree != degree {
			t.Errorf("with cutters %v: %s, by the matrix %+v", cutters, report.Words(), task.Findings.Matrix)
		}
	}
}

// colorings returns the proper 3-colourings of a graph, by the cube roots of 1 modulo 7.
func colorings(ring algebra.Ring, g *format.Graph) (points [][]algebra.Number) {
	for _, colors := range enginetest.Assignments(g.Vertices, 3) {
		if slices.ContainsFunc(g.Edges, func(e format.Edge) bool { return colors[e.U] == colors[e.V] }) {
			continue
		}
		var point []algebra.Number
		for _, color := range colors {
			point = append(point, ring.Int(1<<color))
		}
		points = append(points, point)
	}
	return points
}

// The ideal of a graph is radical, so a member is a polynomial that vanishes at all the colourings.
func TestMembershipWithCuttersAgreesWithBruteForce(t *testing.T) {
	seen := map[bool]int{}
	peer.Trials(t, 30, func(r *rand.Rand) {
		g := enginetest.RandomGraph(r, 4, 3, 3+r.IntN(12))
		task := enginetest.Task(t, 7, g, engine.Options{Variant: engine.Variant{Cutters: true}})
		ring := task.Ideal.Ring
		factor := peer.Pick(r, enginetest.Polys(t, 7, "a b c d", "a + b + c, a - d, b^3 - 1, 0")...)
		target := ring.Mul(factor, enginetest.RandomPoly(r, ring, 4, 2, 2))
		task.Question.Targets = []algebra.Poly{target}
		isMember := enginetest.VanishesOn(ring, target, colorings(ring, g))
		seen[isMember]++
		p, err := nulla.Variant{}.Prove(task, engine.Unlimited)
		if !isMember {
			if !errors.Is(err, engine.ErrNoAnswer) {
				t.Errorf("for %s the error is %v", enginetest.Describe(task), err)
			}
			return
		}
		if err != nil {
			t.Fatalf("for %s: %v", enginetest.Describe(task), err)
		}
		byLemmas := enginetest.Verify(t, task, p)
		if err := task.Flatten(p); err != nil {
			t.Fatal(err)
		}
		flat := enginetest.Verify(t, task, p)
		if byLemmas.Statement.Claim.Name != format.Member || !flat.Flat {
			t.Errorf("%s, and multiplied out %s", byLemmas.Words(), flat.Words())
		}
	})
	if len(seen) < 2 {
		t.Errorf("the answers were only %v", seen)
	}
}

func TestNoUnitStandsForATarget(t *testing.T) {
	task := enginetest.Task(t, 2, enginetest.Wheel(3), engine.Options{Variant: engine.Variant{Alternative: true}})
	task.Question.Targets = []algebra.Poly{algebra.Variable(0)}
	_, err := nulla.Variant{}.Prove(task, engine.Unlimited)
	if err == nil || !strings.Contains(err.Error(), "is for refutations") {
		t.Errorf("the error is %v", err)
	}
}

// randomUncolorable returns a small graph that has no colouring.
func randomUncolorable(r *rand.Rand) *format.Graph {
	for {
		g := enginetest.RandomGraph(r, 4+r.IntN(2), 2+r.IntN(2), 22)
		if enginetest.Colorings(g) == 0 {
			return g
		}
	}
}

func TestNoVariantRaisesTheDegree(t *testing.T) {
	peer.Trials(t, 30, func(r *rand.Rand) {
		g := randomUncolorable(r)
		ring := enginetest.FieldFor(r, g.Colors)
		plain := enginetest.Prove(t, nulla.Engine{}, enginetest.Task(t, ring, g, engine.Options{}))
		variant := engine.Variant{
			Cutters:     r.IntN(2) == 0,
			Fix:         peer.Pick(r, "", "vertex", "clique", "3, 1"),
			Alternative: r.IntN(2) == 0,
		}
		task := enginetest.Task(t, ring, g, engine.Options{Variant: variant})
		report := enginetest.Prove(t, nulla.Variant{}, task)
		if !enginetest.Infeasible(report) || int64(task.Findings.Matrix.Degree) > plain.Degree {
			t.Errorf("%s needs the matrix %+v", enginetest.Describe(task), task.Findings.Matrix)
		}
	})
}

func TestVariantsThatMakeNoSense(t *testing.T) {
	wheel := enginetest.Wheel(3)
	for _, c := range []struct {
		problem format.Problem
		variant engine.Variant
		want    string
	}{
		{pigeonhole(1), engine.Variant{Cutters: true}, "are for graphs"},
		{wheel, engine.Variant{Fix: "vertex", Literal: true}, "do not go with --literal"},
		{wheel, engine.Variant{Fix: "0"}, "distinct vertices"},
		{wheel, engine.Variant{Fix: "5"}, "distinct vertices"},
		{wheel, engine.Variant{Fix: "2,2"}, "distinct vertices"},
		{wheel, engine.Variant{Fix: "edge"}, "distinct vertices"},
	} {
		task := enginetest.Task(t, 2, c.problem, engine.Options{Variant: c.variant})
		_, err := nulla.Variant{}.Prove(task, engine.Unlimited)
		if err == nil || engine.Exhausted(err) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("for %+v the error is %v", c.variant, err)
		}
	}
}
