package completion

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/verifier"
)

var fields = []format.Ring{format.Q, 2, 3, 101, 32003}

// pose returns the task for the polynomials and the targets in two texts.
func pose(t *testing.T, ring format.Ring, variables, axioms, targets string) *engine.Task {
	t.Helper()
	task := enginetest.System(t, ring, variables, axioms, engine.Options{})
	task.Question.Targets = enginetest.Polys(t, ring, variables, targets)
	return task
}

// poseRow returns the task for a row in at most four variables.
func poseRow(t *testing.T, ring format.Ring, row []algebra.Poly) *engine.Task {
	task := enginetest.Task(t, ring, enginetest.SystemOf("x y z w", row...), engine.Options{})
	task.Question.Targets = []algebra.Poly{algebra.Unit}
	return task
}

// answer returns an engine's proof, which the verifier must accept at its default limits.
func answer(t *testing.T, e Engine, task *engine.Task) *proof.Proof {
	t.Helper()
	p, err := e.Prove(task, engine.Unlimited)
	if err == nil {
		certificate := bytes.NewReader(enginetest.Encode(t, task, p))
		_, err = verifier.Check(t.Context(), certificate, format.DefaultLimits(), verifier.Expect{})
	}
	if err != nil {
		t.Fatalf("%s: %v", describe(task), err)
	}
	return p
}

// requireCompletion is answer for a task that must get a completion.
func requireCompletion(t *testing.T, e Engine, task *engine.Task) *proof.Proof {
	t.Helper()
	p := answer(t, e, task)
	if p.Claim.Name != format.Completion || task.Findings.Completion == nil {
		t.Fatalf("%s gets the claim %v", describe(task), p.Claim.Name)
	}
	return p
}

func describe(task *engine.Task) string {
	var entries []string
	for i := range task.Ideal.Len {
		entries = append(entries, task.Ideal.Text(task.Ideal.Axiom(i)))
	}
	return "(" + strings.Join(entries, ", ") + ") over " + task.Ideal.Ring.Name.String()
}

// degreeOf returns the highest in a matrix.
func degreeOf(m matrix) (degree int) {
	for _, entry := range slices.Concat(m...) {
		degree = max(degree, entry.Degree())
	}
	return degree
}

// A recipe makes unimodular rows and matrices by random operations.
type recipe struct {
	operations    int
	terms, degree int  // of a factor, at most
	chained       bool // each operation adds the entry that the last one changed, so that the degrees add up
}

// scramble applies the operations to a row.
func (c recipe) scramble(r *rand.Rand, ring algebra.Ring, variables int, row []algebra.Poly) []algebra.Poly {
	a := newArithmetic(ring)
	source := 0
	for done := 0; done < c.operations; {
		if !c.chained {
			source = r.IntN(len(row))
		}
		target := peer.Pick(r, placesBut(len(row), source)...)
		factor := enginetest.RandomPoly(r, ring, variables, c.terms, c.degree)
		if len(row[source]) > 0 && factor.Degree() > 0 {
			row = a.operated(row, operation{target: target, source: source, factor: factor})
			source = target
			done++
		}
	}
	return row
}

// row returns one of 3 or 4 entries, in 2 or 3 variables.
func (c recipe) row(r *rand.Rand, ring format.Ring) []algebra.Poly {
	row := identity(3 + r.IntN(2))[0]
	return c.scramble(r, algebra.Ring{Name: ring}, 2+r.IntN(2), row)
}

// sparseRow returns three random polynomials in two variables that generate 1, and of which none is constant.
func sparseRow(r *rand.Rand, ring format.Ring, degree int) []algebra.Poly {
	a := newArithmetic(algebra.Ring{Name: ring})
	for {
		var row []algebra.Poly
		for range 3 {
			row = append(row, enginetest.RandomPoly(r, a.ring, 2, 5, degree))
		}
		if !hasUnit(row) && a.isUnimodular(row) {
			return row
		}
	}
}
