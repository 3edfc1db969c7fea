package learning

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/graph"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

func taskFor(t *testing.T, g *format.Graph) *engine.Task {
	return enginetest.Task(t, format.Q, g, engine.Options{})
}

// partOf returns the task's part as a problem, or nil.
func partOf(task *engine.Task) *format.Graph {
	c := coloring.Of(task)
	if c.Part == nil {
		return nil
	}
	return &format.Graph{Vertices: c.Part.N, Colors: c.K, Edges: c.Part.Edges}
}

// decided returns the part that the engine finds, or nil once its colouring is verified.
func decided(t *testing.T, task *engine.Task) *format.Graph {
	t.Helper()
	p, err := Search{}.Prove(task, engine.Unlimited)
	if err == nil {
		enginetest.Verify(t, task, p)
		return nil
	}
	if !errors.Is(err, engine.ErrNoAnswer) || partOf(task) == nil {
		t.Fatalf("%s: no part, and the error %v", enginetest.Describe(task), err)
	}
	return partOf(task)
}

func isSubgraph(part, g *format.Graph) bool {
	return !slices.ContainsFunc(part.Edges, func(e format.Edge) bool { return !slices.Contains(g.Edges, e) })
}

func smallGraph(r *rand.Rand) *format.Graph {
	n := 2 + r.IntN(7)
	k := 1 + r.IntN(4)
	return enginetest.RandomGraph(r, n, k, r.IntN(n*k*k/2+2))
}

func TestThePartHasNoColoring(t *testing.T) {
	peer.Trials(t, 300, func(r *rand.Rand) {
		g := smallGraph(r)
		part := decided(t, taskFor(t, g))
		if part != nil && (!isSubgraph(part, g) || enginetest.Colorings(part) > 0) {
			t.Errorf("%+v has the part %+v", g, part)
		}
	})
}

func TestShrinkingEndsWithACriticalGraph(t *testing.T) {
	peer.Trials(t, 150, func(r *rand.Rand) {
		g := smallGraph(r)
		if enginetest.Colorings(g) > 0 {
			return
		}
		task := taskFor(t, g)
		coloring.Of(task).Part = coloring.Of(task).Graph
		if _, err := (Shrinking{}).Prove(task, engine.Unlimited); !errors.Is(err, engine.ErrNoAnswer) {
			t.Fatalf("the error is %v", err)
		}
		part := partOf(task)
		if !isSubgraph(part, g) || enginetest.Colorings(part) > 0 {
			t.Errorf("%+v has the part %+v", g, part)
		}
		for i, e := range part.Edges {
			rest := *part
			rest.Edges = slices.Concat(part.Edges[:i], part.Edges[i+1:])
			if enginetest.Colorings(&rest) == 0 {
				t.Errorf("%+v does not need %v", part, e)
			}
		}
	})
}

func cadicalRefutes(t *testing.T, g *format.Graph) bool {
	t.Helper()
	var cnf strings.Builder
	k := g.Colors
	fmt.Fprintln(&cnf, "p cnf", g.Vertices*k, g.Vertices+k*len(g.Edges))
	for v := range g.Vertices {
		for color := 1; color <= k; color++ {
			fmt.Fprint(&cnf, v*k+color, " ")
		}
		fmt.Fprintln(&cnf, 0)
	}
	for _, e := range g.Edges {
		for color := 1; color <= k; color++ {
			fmt.Fprintf(&cnf, "-%d -%d 0\n", int(e.U)*k+color, int(e.V)*k+color)
		}
	}
	cadical := exec.Command("cadical", "-q")
	cadical.Stdin = strings.NewReader(cnf.String())
	answer, _ := cadical.Output() // its exit code is never 0
	return strings.HasPrefix(string(answer), "s UNSATISFIABLE")
}

func TestNearTheThresholdAgreesWithCadical(t *testing.T) {
	peer.Need(t, "cadical")
	peer.Trials(t, 15, func(r *rand.Rand) {
		n := 30 + r.IntN(30)
		k := 3 + r.IntN(2)
		edgesPerTen := map[int]int{3: 23, 4: 44}[k] // vertices
		part := decided(t, taskFor(t, enginetest.RandomGraph(r, n, k, n*edgesPerTen/10)))
		if part != nil && !cadicalRefutes(t, part) {
			t.Errorf("CaDiCaL does not refute %+v", part)
		}
	})
}

// refutes reports the engine's answer, once the verifier has accepted its proof.
func refutes(t *testing.T, ring format.Ring, g *format.Graph) bool {
	t.Helper()
	return enginetest.Infeasible(enginetest.Prove(t, Engine{}, enginetest.Task(t, ring, g, engine.Options{})))
}

func TestProofsAgreeWithBruteForce(t *testing.T) {
	peer.Trials(t, 300, func(r *rand.Rand) {
		g := smallGraph(r)
		if refutes(t, enginetest.FieldFor(r, g.Colors), g) != (enginetest.Colorings(g) == 0) {
			t.Errorf("wrong about %+v", g)
		}
	})
}

func TestProofsAgreeWithCadical(t *testing.T) {
	peer.Need(t, "cadical")
	peer.Trials(t, 30, func(r *rand.Rand) {
		n := 20 + r.IntN(25)
		k := 3 + r.IntN(4)
		edgesPerTen := map[int]int{3: 23, 4: 43, 5: 65, 6: 90}[k] // vertices
		g := enginetest.RandomGraph(r, n, k, n*edgesPerTen/10)
		if refutes(t, enginetest.FieldFor(r, k), g) != cadicalRefutes(t, g) {
			t.Errorf("CaDiCaL disagrees about %+v", g)
		}
	})
}

// queens joins the squares of a board that lie on one line.
func queens(side int) *format.Graph {
	g := &format.Graph{Vertices: side * side, Colors: side}
	for u := range g.Vertices {
		for v := u + 1; v < g.Vertices; v++ {
			down := v/side - u/side
			across := v%side - u%side
			if down == 0 || across == 0 || down == across || down == -across {
				g.Edges = append(g.Edges, format.Edge{U: uint32(u), V: uint32(v)})
			}
		}
	}
	return g
}

// Mycielski's graphs have no triangle, and so colours to put in order. Each line of a board is a clique.
func TestEachKindOfClauseIsDerived(t *testing.T) {
	mycielski := enginetest.Mycielski(5)
	mycielski.Colors = 4
	cited := map[kind]bool{}
	for _, g := range []*format.Graph{mycielski, queens(6)} {
		task := taskFor(t, g)
		if !enginetest.Infeasible(enginetest.Prove(t, Engine{}, task)) {
			t.Errorf("%+v has a colouring", g)
		}
		s := stateOf(coloring.Of(task))
		for _, c := range s.derivation {
			if c.Chain == nil {
				k, _, _ := s.formula.read(c)
				cited[k] = true
			}
		}
	}
	if len(cited) != int(someVertex)+1 {
		t.Errorf("only the kinds %v are cited", cited)
	}
}

// Without the clauses of precedence, the 3 colours that the clique leaves could be named in 6 ways.
func TestColorsComeInOrder(t *testing.T) {
	const k = 5
	cycle := graph.New(nil, 5, []format.Edge{{U: 0, V: 1}, {U: 0, V: 4}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 3, V: 4}})
	f := newFormula(nil, cycle, k, []int{0, 1}, 0)
	for _, v := range f.others { // one colour each
		for color := range k {
			for other := range color {
				f.solver.Add(f.has(v, color).Not(), f.has(v, other).Not())
			}
		}
	}
	count := 0
	for ; f.solver.Solve(math.MaxInt) && !f.solver.Refuted(); count++ {
		var differs []sat.Literal
		for v, color := range f.coloring() {
			differs = append(differs, f.has(v, color).Not())
		}
		f.solver.Add(differs...)
	}
	if count != 11 { // the partitions of a 5-cycle into independent sets
		t.Errorf("there are %d colourings", count)
	}
}

func TestALargerBudgetGoesOn(t *testing.T) {
	g := enginetest.Mycielski(6)
	g.Colors = 5
	task := taskFor(t, g)
	if _, err := (Search{}).Prove(task, 100_000); !errors.Is(err, engine.ErrBudget) || partOf(task) != nil {
		t.Fatalf("the error is %v", err)
	}
	begun := stateOf(coloring.Of(task)).formula
	resumed := decided(t, task)
	if stateOf(coloring.Of(task)).formula != begun {
		t.Error("the search began again")
	}
	straight := decided(t, taskFor(t, g))
	if !slices.Equal(resumed.Edges, straight.Edges) {
		t.Errorf("the part is %v after a pause, and else %v", resumed, straight)
	}
}

func TestShrinkingKeepsToItsBudget(t *testing.T) {
	g := enginetest.Wheel(5)
	g.Colors = 2
	for budget, shrinks := range map[engine.Budget]bool{0: false, 1: true} {
		task := taskFor(t, g)
		coloring.Of(task).Part = coloring.Of(task).Graph
		_, err := Shrinking{}.Prove(task, budget)
		shrunk := len(partOf(task).Edges) < len(g.Edges)
		if shrunk != shrinks {
			t.Errorf("a budget of %d leaves %v, with the error %v", budget, partOf(task), err)
		}
	}
}

func TestSeparatingAgreesWithBruteForce(t *testing.T) {
	peer.Trials(t, 200, func(r *rand.Rand) {
		n := 1 + r.IntN(5)
		g := enginetest.RandomGraph(r, n, 1+r.IntN(3), r.IntN(3*n))
		partner := make([]int, n)
		for v := range partner {
			partner[v] = peer.Pick(r, v, v, r.IntN(n))
		}
		separates := func(colors []int) bool {
			clashes := func(e format.Edge) bool { return colors[e.U] == colors[e.V] }
			agrees := func(color, u int) bool { return color == colors[u] }
			return !slices.ContainsFunc(g.Edges, clashes) && !slices.EqualFunc(colors, partner, agrees)
		}
		exists := slices.ContainsFunc(enginetest.Assignments(n, g.Colors), separates)
		got := Separating(nil, graph.New(nil, n, g.Edges), g.Colors, partner)
		if exists != (got != nil) || exists && !separates(got) {
			t.Errorf("%+v with the partners %v: %v", g, partner, got)
		}
	})
}

func TestUnsuited(t *testing.T) {
	system := enginetest.System(t, format.Q, "x", "x", engine.Options{})
	withoutPart := taskFor(t, enginetest.Wheel(5))
	for e, task := range map[engine.Engine]*engine.Task{Search{}: system, Shrinking{}: withoutPart} {
		if _, err := e.Prove(task, engine.Unlimited); !errors.Is(err, engine.ErrUnsuited) {
			t.Errorf("%T: the error is %v", e, err)
		}
	}
}

// shrinkingAll takes the whole graph for the part.
type shrinkingAll struct{}

func (shrinkingAll) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	coloring.Of(task).Part = coloring.Of(task).Graph
	return Shrinking{}.Prove(task, budget)
}

func TestStop(t *testing.T) {
	enginetest.RequireStopsThroughout(t, Engine{}, format.Q, enginetest.Mycielski(5))
	enginetest.RequireStop(t, Engine{}, format.Q, enginetest.Mycielski(7), 50_000)
	enginetest.RequireStop(t, shrinkingAll{}, format.Q, enginetest.Mycielski(7), 50_000)
}
