package completion

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

func TestRandomRows(t *testing.T) {
	peer.Trials(t, 200, func(r *rand.Rand) {
		ring := peer.Pick(r, fields...)
		c := recipe{operations: 3 + r.IntN(4), terms: 1 + r.IntN(3), degree: 1 + r.IntN(2), chained: r.IntN(2) == 0}
		row := c.row(r, ring)
		task := poseRow(t, ring, row)
		requireCompletion(t, Engine{}, task)
		if degree := degreeOf(task.Findings.Completion.U); degree > 2*c.operations*c.degree {
			t.Errorf("U has the degree %d for %s", degree, describe(task))
		}
	})
}

func TestLargerRandomRows(t *testing.T) {
	peer.SkipUnlessLong(t)
	for _, c := range []recipe{
		{operations: 6, terms: 3, degree: 2, chained: true},
		{operations: 6, terms: 4, degree: 3},
		{operations: 10, terms: 2, degree: 2},
	} {
		peer.Trials(t, 50, func(r *rand.Rand) {
			ring := peer.Pick(r, fields...)
			requireCompletion(t, Engine{}, poseRow(t, ring, c.row(r, ring)))
		})
	}
}

// randomMatrix returns the task for a unimodular matrix of 1 to 3 rows.
func randomMatrix(t *testing.T, r *rand.Rand) *engine.Task {
	const variables = "x y e1 e2 e3"
	ring := peer.Pick(r, fields...)
	targets := enginetest.Polys(t, ring, variables, "e3, e1, e2")[:1+r.IntN(3)]
	columns := make([]algebra.Poly, 3+r.IntN(2))
	copy(columns, targets)
	columns = recipe{operations: 6, terms: 2, degree: 1}.scramble(r, algebra.Ring{Name: ring}, 2, columns)
	task := enginetest.Task(t, ring, enginetest.SystemOf(variables, columns...), engine.Options{})
	task.Question.Targets = targets
	return task
}

func TestRandomMatrices(t *testing.T) {
	peer.Trials(t, 50, func(r *rand.Rand) {
		task := randomMatrix(t, r)
		requireCompletion(t, Engine{}, task)
		w := task.Findings.Completion
		variables := variablesOf(slices.Concat(slices.Concat(w.U, w.V)...))
		if slices.ContainsFunc(variables, func(v int) bool { return v >= 2 }) {
			t.Errorf("the matrices for %s have the variables %v", describe(task), variables)
		}
	})
}

func TestEdgeCases(t *testing.T) {
	for _, c := range []struct {
		variables, axioms, targets string
		claim                      string
	}{
		{"", "1", "1", format.Completion},
		{"", "0, 0, 3/2, 5", "1", format.Completion},
		{"", "0", "1", format.Feasible},
		{"x", "-7", "1", format.Completion},
		{"x", "x", "1", format.Feasible},
		{"x", "", "1", format.Feasible},
		{"x", "0, 0, 0", "1", format.Feasible},
		{"x", "x^2 + 1, x^3 + x", "1", format.Feasible},
		{"x", "x^1000000, x^1000000 + 1", "1", format.Completion},
		{"x y", "x^2, 1 + x*y", "1", format.Completion},
		{"x y", "x, y", "1", format.Feasible},
		{"x y", "x - 1, y - 2, x*y - 2", "1", format.Feasible},
		{"x y", "0, x^2, 0, 1 + x*y", "1", format.Completion},
		{"x y", "x*y, x*y, 1 + x*y^2, 1 + x*y^2", "1", format.Completion},
		{"u x v y w", example, "1", format.Completion},
		{"x e", "x*e, e - x*e", "e", format.Completion},
		{"x e", "x*e, 0", "e", format.Nonmember},
		{"x d e", "e, d", "d, e", format.Completion},
		{"x d e", "d + x*e, x*d + e", "d, e", format.Nonmember},
		{"x d e", "d, x*d, 0", "d, e", format.Nonmember},
		{"x d e", "0, 2*e, x*e + 3*d", "d, e", format.Completion},
	} {
		for _, e := range []Engine{{}, {plain: true}} {
			if p := answer(t, e, pose(t, format.Q, c.variables, c.axioms, c.targets)); p.Claim.Name != c.claim {
				t.Errorf("(%s) gets the claim %v", c.axioms, p.Claim.Name)
			}
		}
	}
}

func TestEachShortcutIsReached(t *testing.T) {
	for row, m := range map[string]means{
		example:           division,
		"x^2, 1 + x*y":    cofactors,
		"x*y + 1, 0, x^4": cofactors, // of a pair
		"x*y^3, x*y^3 + x*y^2 - x^4, x^2*y + x^2 - x*y + x - 1": cofactors, // of a remainder
		"x^2, y + 1 - y^3, x*y^2 + y^3":                         dual,
	} {
		p := requireCompletion(t, Engine{}, pose(t, 3, "x y", row, "1"))
		if !strings.HasSuffix(p.Method, meansNames[m]) {
			t.Errorf("(%s) is completed by %s", row, p.Method)
		}
	}
}

func TestWrongQuestions(t *testing.T) {
	graph := enginetest.Task(t, 2, &format.Graph{}, engine.Options{})
	columns := func(axioms, targets string) *engine.Task { return pose(t, format.Q, "x d e", axioms, targets) }
	for words, task := range map[string]*engine.Task{
		"not a graph":                      graph,
		"not Z":                            pose(t, format.Z, "x", "x, x + 1", "1"),
		"target 2 is not a variable":       columns("x, x + 1", "2"),
		"target 1 is not a variable":       columns("d, e", "1, e"),
		"target 2*e is not a variable":     columns("d, e", "2*e"),
		"target e is given twice":          columns("d, e", "e, e"),
		"more rows than columns":           columns("d + e", "d, e"),
		"polynomial 2 is not a column":     columns("d, e + x", "d, e"),
		"its term x*d*e has the degree 2 ": columns("x*d*e, e", "d, e"),
	} {
		_, err := Engine{}.Prove(task, engine.Unlimited)
		if err == nil || engine.Exhausted(err) || !strings.Contains(err.Error(), words) {
			t.Errorf("the error is %v, and should say %q", err, words)
		}
	}
}

func TestHopelessGrowthGivesUp(t *testing.T) {
	task := pose(t, 101, "x y z t", vanDenEssen, "1")
	s := &solver{arithmetic: newArithmetic(task.Ideal.Ring)}
	*s.arithmetic.left = 10_000
	q, _ := questionOf(task)
	if err := run.Catch(func() { s.solve(q) }); !run.GaveUp(err) {
		t.Errorf("the error is %v", err)
	}
}

func TestALongRowIsDecidedEvenIfItsMatricesCannotFit(t *testing.T) {
	long := strings.Repeat("0, ", 5000)
	if p := answer(t, Engine{}, pose(t, 101, "x", long+"x", "1")); p.Claim.Name != format.Feasible {
		t.Errorf("the claim is %v", p.Claim.Name)
	}
	if _, err := (Engine{}).Prove(pose(t, 101, "x", long+"1", "1"), engine.Unlimited); !run.GaveUp(err) {
		t.Errorf("the error is %v", err)
	}
}

func TestStops(t *testing.T) {
	row := enginetest.SystemOf("x y", enginetest.Polys(t, format.Q, "x y", example)...)
	enginetest.RequireStopsThroughout(t, Engine{}, format.Q, row)
	enginetest.RequireStopsThroughout(t, Engine{plain: true}, format.Q, row)
}

func TestTheSameQuestionGetsTheSameProof(t *testing.T) {
	peer.Trials(t, 10, func(r *rand.Rand) {
		task := randomMatrix(t, r)
		certificate := func() []byte { return enginetest.Encode(t, task, answer(t, Engine{}, task)) }
		if !bytes.Equal(certificate(), certificate()) {
			t.Errorf("%s has two proofs", describe(task))
		}
	})
}

func TestSingularConfirmsTheProducts(t *testing.T) {
	peer.Need(t, "Singular")
	var script strings.Builder
	var want []string
	add := func(e Engine, task *engine.Task) {
		requireCompletion(t, e, task)
		script.WriteString(productsScript(task))
		want = append(want, "1")
	}
	add(Engine{}, pose(t, format.Q, "x y e1 e2", twoByThree, "e1, e2"))
	for _, row := range knownRows {
		add(Engine{plain: true}, pose(t, format.Q, "x y z t", row, "1"))
	}
	peer.Trials(t, 15, func(r *rand.Rand) {
		ring := peer.Pick(r, fields...)
		add(Engine{}, poseRow(t, ring, recipe{operations: 6, terms: 2, degree: 2, chained: true}.row(r, ring)))
		add(Engine{}, randomMatrix(t, r))
	})
	got := strings.Fields(peer.Singular(t, script.String()))
	if !slices.Equal(got, want) {
		t.Errorf("Singular says %.1000v", got)
	}
}

// productsScript has Singular print 1 if the axioms times U are the targets, and V·U = I.
func productsScript(task *engine.Task) string {
	id := task.Ideal
	list := func(rows ...[]algebra.Poly) string {
		var texts []string
		for _, p := range slices.Concat(rows...) {
			texts = append(texts, id.Text(p))
		}
		return strings.Join(texts, ",\n")
	}
	q, _ := questionOf(task)
	const script = `ring rr = %d, (%s), dp; int mm = %d;
		matrix ff[1][mm] = %s; matrix tt[1][mm] = %s;
		matrix uu[mm][mm] = %s; matrix vv[mm][mm] = %s;
		ff * uu == tt && vv * uu == matrix(freemodule(mm));
		kill rr; kill mm;
	`
	variables := strings.Join(id.Problem.(*format.System).Variables, ",")
	w := task.Findings.Completion
	return fmt.Sprintf(script, id.Ring.Prime(), variables, id.Len,
		list(q.axioms), list(q.targets), list(w.U...), list(w.V...))
}
