package groebner_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

func memberOf(targets ...algebra.Poly) engine.Engine {
	return enginetest.Asking(groebner.Member{}, engine.Question{Targets: targets})
}

// randomConstraints returns a task, and its solutions.
func randomConstraints(t *testing.T, r *rand.Rand) (*engine.Task, [][]algebra.Number) {
	c := enginetest.RandomConstraints(r, enginetest.Projection)
	task := enginetest.Task(t, peer.Pick[format.Ring](r, format.Q, 7), c, engine.Options{})
	return task, enginetest.Satisfying(task.Ideal.Ring, c)
}

func TestRefutingAndCountingAgreeWithEnumeration(t *testing.T) {
	peer.Trials(t, 40, func(r *rand.Rand) {
		task, solutions := randomConstraints(t, r)
		if enginetest.Infeasible(enginetest.Prove(t, groebner.Refute{}, task)) != (len(solutions) == 0) {
			t.Errorf("%s has %d solutions", enginetest.Describe(task), len(solutions))
		}
		count := enginetest.Prove(t, groebner.Count{}, task).Statement.Claim.Count
		if count.Int64() != int64(len(solutions)) {
			t.Errorf("%s has %d solutions, not %v", enginetest.Describe(task), len(solutions), count)
		}
	})
}

func TestMembershipAgreesWithEnumeration(t *testing.T) {
	peer.Trials(t, 40, func(r *rand.Rand) {
		task, solutions := randomConstraints(t, r)
		ring := task.Ideal.Ring
		target := enginetest.RandomPoly(r, ring, task.Ideal.Own, 6, 3)
		claim := enginetest.Prove(t, memberOf(target), task).Statement.Claim
		if (claim.Name == format.Member) != enginetest.VanishesOn(ring, target, solutions) {
			t.Errorf("%s: the claim about %s is %s", enginetest.Describe(task), task.Ideal.Text(target), claim.Name)
		}
	})
}

func TestCountsOfColoringsAgreeWithBruteForce(t *testing.T) {
	peer.Trials(t, 20, func(r *rand.Rand) {
		g := enginetest.RandomGraph(r, 2+r.IntN(5), 2+r.IntN(2), r.IntN(14))
		task := enginetest.Task(t, enginetest.FieldFor(r, g.Colors), g, engine.Options{})
		var counter engine.Engine = groebner.Count{}
		if enginetest.Colorings(g) == 0 && r.IntN(2) == 0 {
			counter = groebner.None{Decide: groebner.Refute{}}
		}
		count := enginetest.Prove(t, counter, task).Statement.Claim.Count
		if count.Int64() != enginetest.Colorings(g) {
			t.Errorf("%s has %d colourings, not %v", enginetest.Describe(task), enginetest.Colorings(g), count)
		}
	})
}

// A normal form is what is left of a polynomial, whichever member is added to it.
func TestAMemberChangesNoRemainder(t *testing.T) {
	peer.Trials(t, 40, func(r *rand.Rand) {
		ring, system := randomSystem(r)
		task := enginetest.Task(t, ring.Name, system, engine.Options{})
		random := func() algebra.Poly { return enginetest.RandomPoly(r, ring, task.Ideal.Own, 4, 2) }
		var member algebra.Poly
		for _, axiom := range task.Ideal.Plain(math.MaxInt) {
			member = ring.Add(member, ring.Mul(random(), axiom.Poly))
		}
		other := random()
		remainder, _ := groebner.Of(task, format.Grevlex).Divide(other)
		claim := enginetest.Prove(t, memberOf(member, ring.Sub(other, remainder)), task).Statement.Claim
		if claim.Name != format.Member {
			t.Errorf("%s: a member is not in the ideal", enginetest.Describe(task))
		}
		enginetest.Prove(t, memberOf(member, ring.Add(other, member)), task)
		if !task.Findings.Remainder.Equal(remainder) {
			t.Errorf("%s: %s has two remainders", enginetest.Describe(task), task.Ideal.Text(other))
		}
	})
}

// The whole basis would have a degree that the format cannot hold.
func TestMemberStopsOnceTheTargetsVanish(t *testing.T) {
	for _, field := range []format.Ring{format.Q, 65521} {
		const system = "x*y - 1, y*z - 1, u^2000000000*v - w, u*v^2000000000 - w"
		task := enginetest.System(t, field, "x y z u v w", system, engine.Options{})
		difference := task.Ideal.Ring.Sub(algebra.Variable(0), algebra.Variable(2))
		if claim := enginetest.Prove(t, memberOf(difference, nil), task).Statement.Claim; claim.Name != format.Member {
			t.Errorf("over %s the claim about x - z is %s", field, claim.Name)
		}
	}
}

func TestRefuteGivesAPointWhereThatIsEasy(t *testing.T) {
	for text, hasPoint := range map[string]bool{
		"x^2 - 4, x*y - 1": true,
		"x^2 - 2, y":       false, // none is rational
		"x*y - 1":          false, // they are infinitely many
		"x^6 - 1, y^6 - 1": false, // they are too many
	} {
		task := enginetest.System(t, format.Q, "x y", text, engine.Options{})
		claim := enginetest.Prove(t, groebner.Refute{}, task).Statement.Claim
		if claim.Name != format.Feasible || (task.Findings.Point != nil) != hasPoint {
			t.Errorf("%s is %s, with the point %v", text, claim.Name, task.Findings.Point)
		}
	}
}

func TestOneTakesTheVariablesThatOccur(t *testing.T) {
	task := enginetest.System(t, format.Q, "a x b y", "x*y - 1, y^2", engine.Options{})
	axioms := []proof.Known{{Fact: proof.Zero()}, task.Ideal.Known(0), task.Ideal.Known(1)}
	if groebner.One(task.Ideal.Ring, axioms[:2]) != nil {
		t.Error("the hyperbola has no point")
	}
	one := groebner.One(task.Ideal.Ring, axioms)
	if one == nil {
		t.Fatal("the hyperbola meets its asymptote")
	}
	enginetest.Verify(t, task, proof.Refutation(groebner.Method, one))
}

func TestDimensionAgreesWithBruteForce(t *testing.T) {
	const bound = 5
	peer.Trials(t, 100, func(r *rand.Rand) {
		variables := 1 + r.IntN(4)
		var box, leads []algebra.Monomial
		for _, exponents := range enginetest.Assignments(variables, bound) {
			var m algebra.Monomial
			for v, e := range exponents {
				m = m.Times(algebra.Power(v, e))
			}
			box = append(box, m)
		}
		for range r.IntN(8) {
			leads = append(leads, peer.Pick(r, box...))
		}
		for v := range variables {
			leads = append(leads, algebra.Power(v, 1+r.IntN(bound)))
		}
		standard := slices.DeleteFunc(box, func(m algebra.Monomial) bool {
			return slices.ContainsFunc(leads, func(lead algebra.Monomial) bool { return lead.Divides(m) })
		})
		dimension := groebner.Dimension(nil, leads, variables)
		if dimension.Int64() != int64(len(standard)) {
			t.Errorf("%q leave %d monomials, not %v", leads, len(standard), dimension)
		}
	})
}

func TestCountsThatNoWordHolds(t *testing.T) {
	for text, want := range map[string]string{
		"x^1000000000, y^1000000000, z^1000000000": "1000000000000000000000000000",
		"x^2, y^2, x*z": "infinite",
	} {
		task := enginetest.System(t, 7, "x y z", text, engine.Options{})
		count := enginetest.Prove(t, groebner.Count{}, task).Fields()["count"]
		if count != want {
			t.Errorf("%s has %v solutions", text, count)
		}
	}
}

// failing is an engine that has no answer.
type failing struct{}

func (failing) Prove(*engine.Task, engine.Budget) (*proof.Proof, error) {
	return nil, engine.ErrNoAnswer
}

func TestCountPassesOnAFailureToDecide(t *testing.T) {
	task := enginetest.Task(t, 2, enginetest.Wheel(5), engine.Options{})
	counter := groebner.None{Decide: failing{}}
	if _, err := counter.Prove(task, engine.Unlimited); !errors.Is(err, engine.ErrNoAnswer) {
		t.Errorf("the error is %v", err)
	}
}

func TestEveryEngineStopsWhenCancelled(t *testing.T) {
	const poll = 100_000
	engines := []engine.Engine{groebner.Refute{}, groebner.Count{}, memberOf(algebra.Unit), basisIn(format.Lex)}
	for _, e := range engines {
		enginetest.RequireStop(t, e, 32003, cyclic(32003, 10), poll)
	}
	enginetest.RequireStop(t, groebner.Count{}, 7, enginetest.Mycielski(7), poll)
}

// Over Q a cancelled run passes through the code that catches an unlucky prime.
func TestEveryStageOverQStopsWhenCancelled(t *testing.T) {
	enginetest.RequireStopsThroughout(t, basisIn(format.Lex), format.Q, cyclic(format.Q, 5))
}
