package equivariant

import (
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
)

// An ideal has the families x and y, or just x.
type ideal struct {
	ring       format.Ring
	families   string
	generators string
}

// indices is as many as any test needs.
const indices = 6

func (i ideal) variables() (names []string) {
	p := &format.Symmetric{Families: strings.Fields(i.families)}
	for v := range indices * len(p.Families) {
		names = append(names, p.Name(v))
	}
	return names
}

func (i ideal) polys(t *testing.T, text string) []algebra.Poly {
	return enginetest.Polys(t, i.ring, strings.Join(i.variables(), " "), text)
}

func (i ideal) problem(t *testing.T) *format.Symmetric {
	axioms := algebra.Ring{}.ExportAll(i.polys(t, i.generators))
	return &format.Symmetric{Families: strings.Fields(i.families), Axioms: format.PolyList(axioms)}
}

func (i ideal) task(t *testing.T) *engine.Task {
	return enginetest.Task(t, i.ring, i.problem(t), engine.Options{})
}

// has reports whether a target is a member, by a proof that the verifier accepts.
func (i ideal) has(t *testing.T, target string) bool {
	task := i.task(t)
	task.Question.Targets = i.polys(t, target)
	return enginetest.Prove(t, Member{}, task).Statement.Claim.Name == format.Member
}

func (i ideal) basis(t *testing.T) []algebra.Poly {
	task := i.task(t)
	enginetest.Prove(t, Basis{}, task)
	return task.Findings.Basis
}

func (i ideal) rank(t *testing.T) int {
	return enginetest.Prove(t, Generators{}, i.task(t)).Statement.Claim.AtLeast
}

func overQ(generators string) ideal { return ideal{format.Q, "x", generators} }

func TestKnownBases(t *testing.T) {
	for i, want := range map[ideal]string{
		overQ("x1 + x2"):                       "x1",
		{2, "x", "x1 + x2"}:                    "x2 + x1",
		overQ("x1*x2 + x3"):                    "x1^2 + x1, x2 - x1",
		{format.Q, "x y", "x1 + y2, x2 - y1"}:  "y1, x1",
		overQ("x1^2 + x1*x2 + x2^2, x1^3 - 1"): "1",
		overQ("0, 0"):                          "",
		overQ("x5^2*x2"):                       "x2*x1^2, x2^2*x1",
	} {
		if got := i.basis(t); !slices.EqualFunc(got, i.polys(t, want), algebra.Poly.Equal) {
			t.Errorf("the basis of %v is %v, not %s", i, got, want)
		}
	}
}

func TestKnownMembers(t *testing.T) {
	for _, c := range []struct {
		generators, target string
		want               bool
	}{
		{"x1*x2", "x1^2", false},
		{"x1^2", "x1*x2", false},
		{"x1^2 + x1*x2", "x1^2", false},
		{"x1^2 + x1*x2", "x1^3", true},
		{"x1^2*x2, x1^3", "x1*x2*x3", false},
		{"x1*x2*x3, x1^3", "x1^2*x2", false},
		{"x1*x2*x3, x1^2*x2", "x1^3", false},
		{"x1*x2 - x3*x4, x1^2", "x1*x2", false},
		{"x1*x2 - x3*x4, x1^2", "x1*x2*x6", true},
		{"x1*x2 + x3", "x2^2 + x3", true},
	} {
		if overQ(c.generators).has(t, c.target) != c.want {
			t.Errorf("that %s is in the ideal of %s should be %v", c.target, c.generators, c.want)
		}
	}
}

func TestRemainder(t *testing.T) {
	i := overQ("x1*x2 + x3")
	task := i.task(t)
	task.Question.Targets = i.polys(t, "x3*x1 + x2^2 + 3")
	enginetest.Prove(t, Member{}, task)
	if !task.Findings.Remainder.Equal(i.polys(t, "3 - 2*x1")[0]) {
		t.Errorf("the remainder is %v", task.Findings.Remainder)
	}
}

func TestRefutation(t *testing.T) {
	for generators, want := range map[string]bool{
		"x1^2 + x1*x2 + x2^2, x1^3 - 1": true, // on four indices, as a clique of four has no 3-colouring
		"x1^2 + x1*x2 + x2^2":           false,
		"":                              false,
	} {
		if enginetest.Infeasible(enginetest.Prove(t, Member{}, overQ(generators).task(t))) != want {
			t.Errorf("that %q is infeasible should be %v", generators, want)
		}
	}
}

func TestKnownRanks(t *testing.T) {
	for generators, want := range map[string]int{
		"x1*x2, x1^2":                         2,
		"x1*x2*x3, x1^2*x2, x1^3":             3,
		"x1^2 + x1*x2, x2^2 + x3*x4, x1*x2^2": 1,
		"x1^2 + x1*x2, x2^2 - x3*x4":          2,
		"x1 - x2":                             0,
		"0":                                   0,
	} {
		if got := overQ(generators).rank(t); got != want {
			t.Errorf("the bound for %s is %d, not %d", generators, got, want)
		}
	}
}

// randomText returns a polynomial in the first so many variables of an ideal.
func (i ideal) randomText(r *rand.Rand, variables, terms int) string {
	p := enginetest.RandomPoly(r, algebra.Ring{Name: i.ring}, variables, terms, 2)
	return i.text(p)
}

func (i ideal) text(p algebra.Poly) string {
	names := i.variables()
	whole := p.Export()
	whole.Denominator = nil
	return whole.Text(func(v int) string { return names[v] }, len(p))
}

// truncation declares for Singular the ideal of all the images of the generators, which have up to three indices.
func (i ideal) truncation(t *testing.T) string {
	images := []string{"0"}
	for _, to := range enginetest.Assignments(3, indices) {
		if to[0] == to[1] || to[0] == to[2] || to[1] == to[2] {
			continue
		}
		rename := strings.NewReplacer(
			"x1", fmt.Sprint("x", to[0]+1), "x2", fmt.Sprint("x", to[1]+1), "x3", fmt.Sprint("x", to[2]+1))
		images = append(images, rename.Replace(i.generators))
	}
	return fmt.Sprintf("ring rr = %d, (%s), dp; ideal ii = %s; ii = std(ii);\n",
		i.ring, strings.Join(i.variables(), ","), strings.Join(images, ",\n"))
}

// For ideals as small as these, six indices decide membership in the first three.
func TestRandomIdealsAgainstSingular(t *testing.T) {
	var script strings.Builder
	var questions, want []string
	peer.Trials(t, 40, func(r *rand.Rand) {
		i := ideal{ring: peer.Pick[format.Ring](r, format.Q, 2, 3, 32003), families: "x"}
		i.generators = i.randomText(r, 2+r.IntN(2), 3)
		if r.IntN(3) == 0 {
			i.generators += ", " + i.randomText(r, 2, 2)
		}
		targets := []string{i.randomText(r, 3, 1), i.randomText(r, 3, 2), "x1^2 - x2^2", "x1*x3 - x2*x3"}
		for _, g := range i.basis(t) {
			targets = append(targets, i.text(g))
		}
		script.WriteString(i.truncation(t))
		for _, target := range targets {
			fmt.Fprintf(&script, "reduce(poly(%s), ii) == 0;\n", target)
			questions = append(questions, fmt.Sprint(target, " in ", i))
			want = append(want, map[bool]string{false: "0", true: "1"}[i.has(t, target)])
		}
		script.WriteString("kill rr;\n")
	})
	got := strings.Fields(peer.Singular(t, script.String()))
	if len(got) != len(want) {
		t.Fatalf("to %d questions Singular says %.500v", len(want), got)
	}
	for j := range want {
		if got[j] != want[j] {
			t.Errorf("of %s we say %s, and Singular %s", questions[j], want[j], got[j])
		}
	}
}

func TestRandomIdealsInTwoFamilies(t *testing.T) {
	peer.Trials(t, 30, func(r *rand.Rand) {
		i := ideal{ring: peer.Pick[format.Ring](r, format.Q, 2, 7), families: "x y"}
		i.generators = i.randomText(r, 4, 2) + ", " + i.randomText(r, 2, 2)
		var elements []string
		for _, g := range i.basis(t) {
			elements = append(elements, i.text(g))
		}
		same := ideal{i.ring, i.families, strings.Join(elements, ", ")}
		if !same.has(t, i.generators) || same.rank(t) != i.rank(t) {
			t.Errorf("%v is not %v", same, i)
		}
	})
}

func TestStopping(t *testing.T) {
	enginetest.RequireStopsThroughout(t, Basis{}, format.Q, overQ("x1*x2 - x3*x4, x1^2").problem(t))
}
