package palette

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
)

func taskFor(t *testing.T, ring format.Ring, g *format.Graph) *engine.Task {
	return enginetest.Task(t, ring, g, engine.Options{})
}

func complete(vertices, colors int) *format.Graph {
	var pairs [][2]int
	for v := range vertices {
		for u := range v {
			pairs = append(pairs, [2]int{u, v})
		}
	}
	return enginetest.Graph(vertices, colors, pairs...)
}

// joined returns a graph with so many more vertices and colours. Each new vertex is joined to all others.
func joined(g *format.Graph, more int) *format.Graph {
	var pairs [][2]int
	for _, e := range g.Edges {
		pairs = append(pairs, [2]int{int(e.U), int(e.V)})
	}
	for v := g.Vertices; v < g.Vertices+more; v++ {
		for u := range v {
			pairs = append(pairs, [2]int{u, v})
		}
	}
	return enginetest.Graph(g.Vertices+more, g.Colors+more, pairs...)
}

func TestCasesAgreeWithBruteForce(t *testing.T) {
	peer.Trials(t, 200, func(r *rand.Rand) {
		n := 2 + r.IntN(7)
		k := 1 + r.IntN(5)
		g := enginetest.RandomGraph(r, n, k, r.IntN(n*k*k/2+2))
		report := enginetest.Prove(t, Cases{}, taskFor(t, enginetest.FieldFor(r, k), g))
		if enginetest.Infeasible(report) != (enginetest.Colorings(g) == 0) {
			t.Errorf("wrong about %+v", g)
		}
	})
}

// The palette fills only within a case, and with 8 colours it needs definitions.
func TestCasesWithNoLargeClique(t *testing.T) {
	for ring, g := range map[format.Ring]*format.Graph{
		format.Q: enginetest.Mycielski(5),
		2:        joined(enginetest.Mycielski(4), 2),
		3:        joined(enginetest.Mycielski(4), 5),
	} {
		if !enginetest.Infeasible(enginetest.Prove(t, Cases{}, taskFor(t, ring, g))) {
			t.Errorf("%+v has a colouring", g)
		}
	}
}

func TestCliqueOfEachSize(t *testing.T) {
	r := rand.New(rand.NewPCG(0, 0))
	for k := 1; k <= 10; k++ {
		enginetest.Prove(t, Clique{}, taskFor(t, enginetest.FieldFor(r, k), complete(k+1+r.IntN(2), k)))
	}
}

func TestCliqueWithManyColors(t *testing.T) {
	report := enginetest.Prove(t, Clique{}, taskFor(t, 2, complete(14, 13)))
	if !enginetest.Infeasible(report) || report.Terms > 10000 {
		t.Errorf("%s, in %d terms", report.Statement.Claim.Name, report.Terms)
	}
}

func TestCuttersAreInTheIdeal(t *testing.T) {
	r := rand.New(rand.NewPCG(0, 0))
	for k := 2; k <= 9; k++ {
		task := taskFor(t, enginetest.FieldFor(r, k), complete(k, k))
		c := coloring.Of(task)
		cutter := New(c).Cutter(r.Perm(k))
		var want algebra.Poly
		for v := range k {
			want = c.Ring.Add(want, coloring.Power(v, k-1))
		}
		if !cutter.Poly.Equal(want) {
			t.Errorf("the cutter is %s", task.Ideal.Text(cutter.Poly))
		}
		enginetest.Verify(t, task, c.Support(proof.Derivation(task.Member(want), "a cutter", cutter.Fact)))
	}
}

func TestThreadsDoNotChangeTheBytes(t *testing.T) {
	const many = 5
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(many))
	peer.Trials(t, 4, func(r *rand.Rand) {
		g := enginetest.RandomGraph(r, 45, 5, 340)
		certificate := func(threads int) []byte {
			task := enginetest.TaskIn(run.New(t.Context(), run.Settings{Threads: threads}), 2, g, engine.Options{})
			p, err := Cases{}.Prove(task, engine.Unlimited)
			if err != nil {
				t.Fatal(err)
			}
			return enginetest.Encode(t, task, p)
		}
		if !bytes.Equal(certificate(1), certificate(many)) {
			t.Error("the certificates differ")
		}
	})
}

func TestTheBudgetCountsNodes(t *testing.T) {
	task := taskFor(t, 2, enginetest.Mycielski(4))
	for budget := range engine.Budget(100) {
		p, err := Cases{}.Prove(task, budget)
		if errors.Is(err, engine.ErrBudget) {
			continue
		}
		if err != nil {
			t.Fatal(err)
		}
		if budget == 0 || p.Method != fmt.Sprintf("branching, at %d nodes", budget) {
			t.Errorf("the least budget is %d, for %s", budget, p.Method)
		}
		enginetest.Verify(t, task, p)
		return
	}
	t.Error("no budget was enough")
}

func TestCasesOnAPart(t *testing.T) {
	task := taskFor(t, 2, complete(6, 3))
	e := Cases{Scope: coloring.OnPart}
	if _, err := e.Prove(task, engine.Unlimited); !errors.Is(err, engine.ErrUnsuited) {
		t.Errorf("with no part, the error is %v", err)
	}
	c := coloring.Of(task)
	c.Part = c.Graph.Subgraph(func(edge int) bool { return c.Graph.Edges[edge].U >= 2 })
	p, err := e.Prove(task, engine.Unlimited)
	if err != nil {
		t.Fatal(err)
	}
	enginetest.Verify(t, task, p)
	axioms := p.Axioms(task.Run)
	if axioms[0] != 2 || !strings.HasSuffix(p.Method, "on a subgraph of 6 edges") {
		t.Errorf("%s cites %v", p.Method, axioms)
	}
}

// failing is an engine that has only an error.
type failing struct{ err error }

func (f failing) Prove(*engine.Task, engine.Budget) (*proof.Proof, error) { return nil, f.err }

func TestCliquePrefersAnotherEngine(t *testing.T) {
	for preferred, want := range map[engine.Engine]string{
		Cases{}:                        "branching, at 0 nodes",
		failing{engine.ErrUnsuited}:    "a clique of 4 vertices",
		failing{engine.ErrNoAnswer}:    "a clique of 4 vertices",
		failing{errors.New("a fault")}: "a fault",
	} {
		p, err := Clique{Preferred: preferred}.Prove(taskFor(t, 2, complete(4, 3)), engine.Unlimited)
		got := fmt.Sprint(err)
		if err == nil {
			got = p.Method
		}
		if got != want {
			t.Errorf("with %v: %s", preferred, got)
		}
	}
}

func TestErrors(t *testing.T) {
	system := enginetest.System(t, format.Q, "x", "x", engine.Options{})
	for _, e := range []engine.Engine{Clique{}, Cases{}} {
		if _, err := e.Prove(system, engine.Unlimited); !errors.Is(err, engine.ErrUnsuited) {
			t.Errorf("%T on a system: the error is %v", e, err)
		}
	}
	_, err := Clique{Preferred: Cases{}}.Prove(taskFor(t, 2, enginetest.Wheel(5)), engine.Unlimited)
	if !errors.Is(err, engine.ErrNoAnswer) {
		t.Errorf("with no clique, the error is %v", err)
	}
}

func TestStop(t *testing.T) {
	enginetest.RequireStop(t, Cases{}, format.Q, enginetest.Mycielski(7), 20_000)
	enginetest.RequireStop(t, Clique{}, format.Q, complete(201, 200), 2000)
}
