package strategy

import (
	"bytes"
	"cmp"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

func newGraph(n, k int, pairs ...[2]int) *format.Graph {
	g := &format.Graph{Vertices: n, Colors: k}
	for _, e := range pairs {
		if e[0] != e[1] {
			g.Edges = append(g.Edges, format.Edge{U: uint32(min(e[0], e[1])), V: uint32(max(e[0], e[1]))})
		}
	}
	slices.SortFunc(g.Edges, func(a, b format.Edge) int { return cmp.Or(cmp.Compare(a.U, b.U), cmp.Compare(a.V, b.V)) })
	g.Edges = slices.Compact(g.Edges)
	return g
}

func randomPairs(r *rand.Rand, n, m int) (pairs [][2]int) {
	for range m {
		pairs = append(pairs, [2]int{r.IntN(n), r.IntN(n)})
	}
	return pairs
}

func wheel(spokes int) *format.Graph {
	var pairs [][2]int
	for v := 1; v <= spokes; v++ {
		pairs = append(pairs, [2]int{0, v}, [2]int{v, v%spokes + 1})
	}
	return newGraph(spokes+1, 3, pairs...)
}

// colorings counts by brute force.
func colorings(g *format.Graph) int64 {
	colors := make([]int, g.Vertices)
	var count func(v uint32) int64
	count = func(v uint32) (total int64) {
		if int(v) == g.Vertices {
			return 1
		}
		for colors[v] = range g.Colors {
			if !slices.ContainsFunc(g.Edges, func(e format.Edge) bool { return e.V == v && colors[e.U] == colors[v] }) {
				total += count(v + 1)
			}
		}
		return total
	}
	return count(0)
}

func sharedGraph(t *testing.T, name string) *format.Graph {
	f, err := problem.Open(peer.Data(t, "graphs/"+name), format.NoLimits())
	if err != nil {
		t.Fatal(err)
	}
	g := f.Problem.(*format.Graph)
	g.Colors = 3
	return g
}

func fieldFor(r *rand.Rand, k int) format.Ring {
	for {
		if ring := pick[format.Ring](r, format.Q, 2, 3, 5, 7, 1<<61-1); ring == format.Q || int64(k)%int64(ring) != 0 {
			return ring
		}
	}
}

func TestEveryMethodAgreesWithBruteForce(t *testing.T) {
	trials(t, 150, func(r *rand.Rand) {
		n, k := 2+r.IntN(7), 1+r.IntN(5)
		g := newGraph(n, k, randomPairs(r, n, r.IntN(n*k*k/2+2))...)
		ring, infeasible := fieldFor(r, k), colorings(g) == 0
		for _, options := range []Options{{}, {Core: true}, {Method: Branch}, {Method: Lemmas}, {Method: Groebner}, {Flat: true}, {Method: Branch, Flat: true}} {
			if k > 3 && (options.Flat || options.Method == Groebner || options.Method == Lemmas && n > 6) {
				continue
			}
			if report := refuted(t, task(ring, g, options)); isInfeasible(report) != infeasible || options.Flat && infeasible && !report.Flat {
				t.Errorf("%+v with %+v: %s", g, options, report.Words())
			}
		}
		if k <= 3 && n <= 6 {
			if report := refuted(t, task(ring, g, Options{Method: GraphPolynomial})); (report.Statement.Claim.Name == format.Feasible) == infeasible {
				t.Errorf("%+v by its polynomial: %s", g, report.Words())
			}
		}
	})
}

func TestFastPathAgreesWithTheMatrix(t *testing.T) {
	found := 0
	trials(t, 300, func(r *rand.Rand) {
		n := 6 + r.IntN(10)
		g := newGraph(n, 3, randomPairs(r, n, 2*n+r.IntN(n))...)
		fast, slow := task(2, g, Options{Core: r.IntN(2) == 0}), task(2, g, Options{Method: NulLA, MaxDegree: 3, Literal: r.IntN(2) == 0})
		p := fast.newColorer().byCycles(maxWork)
		q, _ := attempt(func() *proof.Proof { return slow.refuteByNulLA(1 << 30) })
		if (p == nil) != (q == nil) {
			t.Fatalf("%+v: the fast path gives %v, and the matrix %v", g, p, q)
		} else if p != nil {
			found++
			if a, b := verified(t, fast, p), verified(t, slow, q); !a.Flat || a.Degree != 3 || b.Degree != 3 || colorings(g) > 0 {
				t.Errorf("%+v: %+v and %+v", g, a, b)
			}
		}
	})
	if found < 50 {
		t.Errorf("only %d graphs had a certificate", found)
	}
}

// Hubs of high degree take paths through the search that small graphs never do.
func TestFastPathWithHubs(t *testing.T) {
	found := 0
	trials(t, 10, func(r *rand.Rand) {
		const n, hubs = 200, 3
		pairs := randomPairs(r, n, 70+r.IntN(60))
		for v := hubs; v < n; v++ {
			pairs = append(pairs, [2]int{0, v}, [2]int{r.IntN(hubs), v})
		}
		pairs = slices.DeleteFunc(pairs, func(e [2]int) bool { return e[0] == 0 && r.IntN(3) == 0 })
		g := newGraph(n, 3, pairs...)
		fast := task(2, g, Options{})
		p := fast.newColorer().byCycles(maxWork)
		if p != nil {
			found++
			verified(t, fast, p)
		} else if q, _ := attempt(task(2, g, Options{Method: NulLA, MaxDegree: 3}).Refute); q != nil {
			t.Errorf("the fast path missed a certificate for %+v", g)
		}
	})
	if found == 0 {
		t.Error("no graph had a certificate")
	}
}

func TestNearTheThresholdAgreesWithCadical(t *testing.T) {
	peer.Need(t, "cadical")
	trials(t, 40, func(r *rand.Rand) {
		n, k := 16+r.IntN(45), 3+r.IntN(2)
		g := newGraph(n, k, randomPairs(r, n, n*map[int]int{3: 23, 4: 44}[k]/10)...)
		cnf := fmt.Sprintf("p cnf %d %d\n", n*k, n+k*len(g.Edges))
		for v := range n {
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
		cadical := exec.Command("cadical", "-q")
		cadical.Stdin = strings.NewReader(cnf)
		answer, _ := cadical.Output()
		want := map[bool]string{true: "s UNSATISFIABLE", false: "s SATISFIABLE"}[isInfeasible(refuted(t, task(format.Ring(k-1), g, Options{})))]
		if !strings.HasPrefix(string(answer), want) {
			t.Errorf("%+v: we say %s, and CaDiCaL %s", g, want, answer)
		}
	})
}

func TestThreadsDoNotChangeTheBytes(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	trials(t, 6, func(r *rand.Rand) {
		g, certificates := newGraph(45, 5, randomPairs(r, 45, 340)...), [][]byte{}
		for _, threads := range []int{1, 5} {
			runtime.GOMAXPROCS(threads)
			branching := task(2, g, Options{Method: Branch})
			certificates = append(certificates, encoded(t, branching, branching.Refute()))
		}
		if !bytes.Equal(certificates[0], certificates[1]) {
			t.Error("the certificates differ")
		}
	})
}

func TestCliqueWithManyColors(t *testing.T) {
	g := newGraph(14, 13, randomPairs(rand.New(rand.NewPCG(0, 0)), 14, 2000)...)
	if report := refuted(t, task(2, g, Options{})); !isInfeasible(report) || report.Terms > 10000 {
		t.Errorf("%s, in %d terms", report.Words(), report.Terms)
	}
}

// A chain of K4's is hidden in a large graph that is far from narrow, but has a colouring.
func TestHardPartInsideALargeGraph(t *testing.T) {
	const links, n = 40, 600
	r, pairs := rand.New(rand.NewPCG(0, 0)), [][2]int{}
	for i := range links { // vertices 3i and 3i+3 must have the same colour
		a, b, c, d := 3*i, 3*i+1, 3*i+2, 3*i+3
		pairs = append(pairs, [2]int{a, b}, [2]int{a, c}, [2]int{b, c}, [2]int{b, d}, [2]int{c, d}, [2]int{b, 200 + i}, [2]int{c, 300 + i})
	}
	pairs = append(pairs, [2]int{0, 3 * links})
	for _, e := range randomPairs(r, n-200, 1500) {
		pairs = append(pairs, [2]int{200 + e[0]/2*2, 201 + e[1]/2*2})
	}
	lemmas := task(format.Q, newGraph(n, 3, pairs...), Options{Method: Lemmas})
	p := lemmas.Refute()
	if report := verified(t, lemmas, p); !isInfeasible(report) || !strings.Contains(p.Method, "on a subgraph") {
		t.Errorf("%s, by %s", report.Words(), p.Method)
	}
}

func TestLeastDegrees(t *testing.T) {
	for _, c := range []struct {
		spokes int
		ring   format.Ring
		degree int
	}{{3, 2, 3}, {5, 2, 3}, {3, format.Q, 6}, {5, format.Q, 6}, {301, 2, 3}} {
		least := task(c.ring, wheel(c.spokes), Options{})
		if got := verified(t, least, least.LeastDegree()).Statement.Claim; got.Name != format.LeastDegree || got.Degree != c.degree {
			t.Errorf("%+v: %+v", c, got)
		}
	}
	even := task(2, wheel(6), Options{})
	if got := verified(t, even, even.LeastDegree()).Statement.Claim.Name; got != format.Feasible {
		t.Errorf("an even wheel is %s", got)
	}
}

// These are the degrees that §3.2 and §3.4 of the paper give for its Figure 2.
func TestThePapersFigure2(t *testing.T) {
	g := sharedGraph(t, "chao-chen-plus.col")
	least := task(2, g, Options{})
	if degree := verified(t, least, least.LeastDegree()).Statement.Claim.Degree; degree != 6 {
		t.Errorf("the least degree is %d", degree)
	}
	for _, c := range []struct {
		options Options
		degree  int
	}{{Options{Cutters: true}, 6}, {Options{Cutters: true, Alternative: true}, 3}, {Options{Fix: "1"}, 4}, {Options{Fix: "vertex"}, 4}, {Options{Fix: "2,5,6"}, 3},
		{Options{Cutters: true, Alternative: true, Flat: true}, 3}} {
		variant := task(2, g, c.options)
		if refuted(t, variant); variant.Details["matrix_degree"] != c.degree {
			t.Errorf("%+v: degree %v", c.options, variant.Details["matrix_degree"])
		}
	}
}

func TestThePapersOrbitMatrix(t *testing.T) {
	k4 := system(t, 2, "a b c d", "a^3 + 1, a^2 + a*b + b^2, a^2 + a*c + c^2, a^2 + a*d + d^2, b^2 + b*c + c^2, b^2 + b*d + d^2, c^2 + c*d + d^2",
		Options{Method: Orbit, Literal: true, Symmetry: [][]int{{0, 2, 3, 1}}})
	if refuted(t, k4); k4.Details["matrix_rows"] != 9 || k4.Details["matrix_columns"] != 9 {
		t.Errorf("the matrix is %v", k4.Details)
	}
}

func TestOrbitsShrinkTheCertificate(t *testing.T) {
	for _, c := range []struct {
		spokes int
		ring   format.Ring
	}{{11, format.Q}, {31, 2}} {
		plain, orbit := refuted(t, task(c.ring, wheel(c.spokes), Options{Method: NulLA})), refuted(t, task(c.ring, wheel(c.spokes), Options{Method: Orbit}))
		if orbit.Degree != plain.Degree || 10*orbit.Terms > plain.Terms {
			t.Errorf("%+v: %d terms of degree %d, against %d of degree %d", c, orbit.Terms, orbit.Degree, plain.Terms, plain.Degree)
		}
	}
}

func TestOrbitsFindTheLeastDegreeInAnyCharacteristic(t *testing.T) {
	trials(t, 40, func(r *rand.Rand) {
		n, k := 4+r.IntN(2), 2+r.IntN(2)
		if g := newGraph(n, k, randomPairs(r, n, 22)...); colorings(g) == 0 {
			ring := fieldFor(r, k)
			if plain, orbit := refuted(t, task(ring, g, Options{Method: NulLA})), refuted(t, task(ring, g, Options{Method: Orbit})); plain.Degree != orbit.Degree {
				t.Errorf("%+v over %v: degree %d by orbits, and %d without", g, ring, orbit.Degree, plain.Degree)
			}
		}
	})
}

func TestCountAndUniqueAgreeWithBruteForce(t *testing.T) {
	seen := map[string]int{}
	trials(t, 150, func(r *rand.Rand) {
		n, k := 1+r.IntN(6), 1+r.IntN(4)
		g := newGraph(n, k, randomPairs(r, n, r.IntN(4*n))...)
		counting, unique := task(fieldFor(r, k), g, Options{}), task(fieldFor(r, k), g, Options{})
		if got := verified(t, counting, counting.Count()).Statement.Claim.Count; got.Int64() != colorings(g) {
			t.Errorf("%+v has %d colourings, not %v", g, colorings(g), got)
		}
		partitions := map[string]bool{}
		for _, colors := range assignments(n, k) {
			if !slices.ContainsFunc(g.Edges, func(e format.Edge) bool { return colors[e.U] == colors[e.V] }) {
				first := make([]int, n)
				for v, c := range colors {
					first[v] = slices.Index(colors, c)
				}
				partitions[fmt.Sprint(first)] = true
			}
		}
		want := []string{format.Infeasible, format.Unique, format.NotUnique}[min(len(partitions), 2)]
		if seen[want]++; verified(t, unique, unique.Unique()).Statement.Claim.Name != want {
			t.Errorf("%+v is %s", g, want)
		}
	})
	if len(seen) < 3 {
		t.Errorf("the graphs were only %v", seen)
	}
}

func TestKnownCounts(t *testing.T) {
	paw := task(2, newGraph(4, 3, [2]int{0, 1}, [2]int{0, 2}, [2]int{0, 3}, [2]int{1, 2}), Options{})
	if got := verified(t, paw, paw.Count()).Statement.Claim.Count; got.Int64() != 12 {
		t.Errorf("the paw has %v colourings", got)
	}
	for _, name := range []string{"chao-chen.col", "akbari.col"} {
		g := task(2, sharedGraph(t, name), Options{})
		if count, claim := verified(t, g, g.Count()).Statement.Claim.Count, verified(t, g, g.Unique()).Statement.Claim.Name; count.Int64() != 6 || claim != format.Unique {
			t.Errorf("%s has %v colourings and is %s", name, count, claim)
		}
	}
}

func TestLongGraphPolynomialIsAChain(t *testing.T) {
	report := refuted(t, task(2, sharedGraph(t, "chao-chen-plus.col"), Options{Method: GraphPolynomial}))
	if system := report.Statement.Problem.(*format.System); report.Statement.Claim.Name != format.Member || len(system.Variables) != 12+24 {
		t.Error(report.Words())
	}
}
