package strategy

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

// optionsFor returns those that are quick for a small graph.
func optionsFor(g *format.Graph) []engine.Options {
	options := []engine.Options{{}, {Core: true}, {Method: byCases}}
	if g.Colors <= 3 || g.Vertices <= 6 {
		options = append(options, engine.Options{Method: byLemmas})
	}
	if g.Colors <= 3 {
		options = append(options, []engine.Options{{Method: byBasis}, {Flat: true}, {Method: byCases, Flat: true}}...)
	}
	return options
}

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	peer.Trials(t, 50, func(r *rand.Rand) {
		n := 2 + r.IntN(7)
		k := 1 + r.IntN(5)
		g := enginetest.RandomGraph(r, n, k, r.IntN(n*k*k/2+2))
		ring := enginetest.FieldFor(r, k)
		infeasible := enginetest.Colorings(g) == 0
		for _, options := range optionsFor(g) {
			if refuted(t, enginetest.Task(t, ring, g, options)) != infeasible {
				t.Errorf("%+v with %+v is not as brute force says", g, options)
			}
		}
		if k > 3 || n > 6 {
			return
		}
		report := answered(t, Refutation(), enginetest.Task(t, ring, g, engine.Options{Method: graphPolynomial}))
		if (report.Statement.Claim.Name == format.Feasible) == infeasible {
			t.Errorf("%+v by its polynomial: %s", g, report.Words())
		}
	})
}

// directEncoding says in CNF that a graph has a colouring.
func directEncoding(g *format.Graph) string {
	k := g.Colors
	cnf := fmt.Sprintf("p cnf %d %d\n", g.Vertices*k, g.Vertices+k*len(g.Edges))
	for v := range g.Vertices {
		for c := 1; c <= k; c++ {
			cnf += fmt.Sprint(v*k+c, " ")
		}
		cnf += "0\n"
	}
	for _, e := range g.Edges {
		for c := 1; c <= k; c++ {
			cnf += fmt.Sprintf("-%d -%d 0\n", int(e.U)*k+c, int(e.V)*k+c)
		}
	}
	return cnf
}

func TestNearTheThresholdAgreesWithCadical(t *testing.T) {
	peer.Need(t, "cadical")
	edgesPerTenVertices := map[int]int{3: 23, 4: 44, 5: 66, 6: 90}
	peer.Trials(t, 15, func(r *rand.Rand) {
		k := 3 + r.IntN(4)
		n := 16 + r.IntN(65-7*k) // CaDiCaL is given no clique, and so is slow with many colours
		g := enginetest.RandomGraph(r, n, k, n*edgesPerTenVertices[k]/10)
		cadical := exec.Command("cadical", "-q")
		cadical.Stdin = strings.NewReader(directEncoding(g))
		answer, _ := cadical.Output()
		want := "s SATISFIABLE"
		if refuted(t, enginetest.Task(t, enginetest.FieldFor(r, k), g, engine.Options{})) {
			want = "s UNSATISFIABLE"
		}
		if !strings.HasPrefix(string(answer), want) {
			t.Errorf("%+v: we say %s, and CaDiCaL %s", g, want, answer)
		}
	})
}

// A chain of K4's is hidden in a large graph that is far from narrow, but has a colouring.
func TestHardPartInsideALargeGraph(t *testing.T) {
	const links, n = 40, 600
	pairs := [][2]int{{0, 3 * links}}
	for i := range links { // vertices 3i and 3i+3 must have the same colour
		a, b, c, d := 3*i, 3*i+1, 3*i+2, 3*i+3
		pairs = append(pairs, [][2]int{{a, b}, {a, c}, {b, c}, {b, d}, {c, d}, {b, 200 + i}, {c, 300 + i}}...)
	}
	for _, e := range enginetest.RandomPairs(rand.New(rand.NewPCG(0, 0)), n-200, 1500) {
		pairs = append(pairs, [2]int{200 + e[0]/2*2, 201 + e[1]/2*2})
	}
	task := enginetest.Task(t, format.Q, enginetest.Graph(n, 3, pairs...), engine.Options{Method: byLemmas})
	p, err := Refutation().Answer(task)
	if err != nil {
		t.Fatal(err)
	}
	if !enginetest.Infeasible(enginetest.Verify(t, task, p)) || !strings.Contains(p.Method, "on a subgraph") {
		t.Errorf("the claim is %s, by %s", p.Claim.Name, p.Method)
	}
}

func TestCountsAgreeWithBruteForce(t *testing.T) {
	peer.Trials(t, 60, func(r *rand.Rand) {
		n := 1 + r.IntN(6)
		k := 1 + r.IntN(4)
		g := enginetest.RandomGraph(r, n, k, r.IntN(4*n))
		got := counted(t, enginetest.Task(t, enginetest.FieldFor(r, k), g, engine.Options{}))
		if want := enginetest.Colorings(g); got != want {
			t.Errorf("%+v has %d colourings, not %d", g, want, got)
		}
	})
}

func TestKnownCounts(t *testing.T) {
	paw := enginetest.Graph(4, 3, [][2]int{{0, 1}, {0, 2}, {0, 3}, {1, 2}}...)
	if got := counted(t, enginetest.Task(t, 2, paw, engine.Options{})); got != 12 {
		t.Errorf("the paw has %d colourings", got)
	}
	for _, name := range []string{"chao-chen.col", "akbari.col"} {
		g := enginetest.SharedGraph(t, name)
		count := counted(t, enginetest.Task(t, 2, g, engine.Options{}))
		claim := answered(t, Uniqueness(), enginetest.Task(t, 2, g, engine.Options{})).Statement.Claim.Name
		if count != 6 || claim != format.Unique {
			t.Errorf("%s has %d colourings and is %s", name, count, claim)
		}
	}
}
