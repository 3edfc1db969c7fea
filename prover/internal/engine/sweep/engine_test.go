package sweep

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

var rationals = algebra.Ring{Name: format.Q}

// polynomials returns those of a graph, which the verifier has accepted.
func polynomials(t *testing.T, g *format.Graph) *engine.Chromatic {
	t.Helper()
	g.Colors = 1
	task := enginetest.Task(t, format.Q, g, engine.Options{})
	enginetest.Prove(t, Chromatic{}, task)
	return task.Findings.Chromatic
}

func at(p algebra.Poly, colors, wildcards int) int64 {
	point := []algebra.Number{rationals.Int(int64(colors)), rationals.Int(int64(wildcards))}
	return rationals.Evaluate(p, point).Rat().Num().Int64()
}

func inXY(t *testing.T, text string) algebra.Poly {
	return enginetest.Polys(t, format.Q, "x y", text)[0]
}

func path(vertices int) (pairs [][2]int) {
	for v := 1; v < vertices; v++ {
		pairs = append(pairs, [2]int{v - 1, v})
	}
	return pairs
}

func cycle(vertices int) [][2]int { return append(path(vertices), [2]int{0, vertices - 1}) }

// bruteForce counts the colourings in which the ends of no edge have the same of the first so many values.
func bruteForce(g *format.Graph, colors, wildcards int) (count int64) {
	for _, a := range enginetest.Assignments(g.Vertices, colors+wildcards) {
		if !slices.ContainsFunc(g.Edges, func(e format.Edge) bool { return a[e.U] == a[e.V] && a[e.U] < colors }) {
			count++
		}
	}
	return count
}

func TestRandomGraphsAgainstBruteForce(t *testing.T) {
	peer.Trials(t, 500, func(r *rand.Rand) {
		vertices := 1 + r.IntN(6)
		g := enginetest.RandomGraph(r, vertices, 1, r.IntN(3*vertices))
		found := polynomials(t, g)
		for _, point := range [][2]int{{1, 1}, {3, 0}, {2, 1}, {0, 2}, {r.IntN(4), r.IntN(2)}} {
			got, want := at(found.Whole, point[0], point[1]), bruteForce(g, point[0], point[1])
			if got != want {
				t.Errorf("%v has %d colourings at %v, not %d", g, want, point, got)
			}
		}
		if at(found.Ordinary, 3, 5) != bruteForce(g, 3, 0) || at(found.Independence, 1, 0) != bruteForce(g, 1, 1) {
			t.Errorf("%v has not the polynomials %v", g, found)
		}
	})
}

// byRecursion is Lemma 1.1.1 of the thesis: χ(G) = χ(G - e) - χ(G/e) + y·χ(G/e - v).
func byRecursion(t *testing.T, vertices int, edges []format.Edge) algebra.Poly {
	if len(edges) == 0 {
		lone, product := inXY(t, "x + y"), algebra.Unit
		for range vertices {
			product = rationals.Mul(product, lone)
		}
		return product
	}
	u, v := int(edges[0].U), int(edges[0].V)
	var contracted, removed [][2]int
	for _, e := range edges[1:] {
		pair := [2]int{int(e.U), int(e.V)}
		if end := slices.Index(pair[:], v); end >= 0 {
			pair[end] = u
		}
		contracted = append(contracted, pair)
		if !slices.Contains(pair[:], u) {
			removed = append(removed, pair)
		}
	}
	of := func(vertices int, pairs [][2]int) algebra.Poly {
		return byRecursion(t, vertices, enginetest.Graph(0, 1, pairs...).Edges)
	}
	difference := rationals.Sub(byRecursion(t, vertices, edges[1:]), of(vertices-1, contracted))
	return rationals.Add(difference, rationals.Mul(algebra.Variable(y), of(vertices-2, removed)))
}

func TestRandomGraphsAgainstTheRecursion(t *testing.T) {
	peer.Trials(t, 20, func(r *rand.Rand) {
		g := enginetest.RandomGraph(r, 2+r.IntN(9), 1, r.IntN(12))
		if !polynomials(t, g).Whole.Equal(byRecursion(t, g.Vertices, g.Edges)) {
			t.Errorf("the polynomials of %v differ", g)
		}
	})
}

func TestKnownPolynomials(t *testing.T) {
	for want, g := range map[string]*format.Graph{
		"1":                               enginetest.Graph(0, 1),
		"(x + y)^2 - x":                   enginetest.Graph(2, 1, path(2)...),
		"(x + y)^3 - 2*x^2 - 2*x*y + x":   enginetest.Graph(3, 1, path(3)...),
		"(x + y)^3 - 3*x^2 - 3*x*y + 2*x": enginetest.Graph(3, 1, cycle(3)...),
	} {
		if !polynomials(t, g).Whole.Equal(inXY(t, want)) {
			t.Errorf("the polynomial of %v is not %s", g, want)
		}
	}
	if !polynomials(t, enginetest.Graph(5, 1, cycle(5)...)).Independence.Equal(inXY(t, "1 + 5*x + 5*x^2")) {
		t.Error("a pentagon has 5 independent pairs")
	}
}

// requireValues takes the number of colourings at some numbers of colours and of wildcards.
func requireValues(t *testing.T, g *format.Graph, values map[[2]int]int64) *engine.Chromatic {
	t.Helper()
	found := polynomials(t, g)
	for point, want := range values {
		if got := at(found.Whole, point[0], point[1]); got != want {
			t.Errorf("on %d vertices, the value at %v is %d, not %d", g.Vertices, point, got, want)
		}
	}
	return found
}

func TestFibonacciAndLucasNumbers(t *testing.T) {
	requireValues(t, enginetest.Graph(10, 1, path(10)...), map[[2]int]int64{{1, 1}: 144, {2, 1}: 8119})
	requireValues(t, enginetest.Graph(10, 1, cycle(10)...), map[[2]int]int64{{1, 1}: 123, {2, 1}: 6727})
	requireValues(t, enginetest.Graph(20, 1, cycle(20)...), map[[2]int]int64{{3, 0}: 1048578})
}

func TestGraphsOfTheThesis(t *testing.T) {
	chaoChen := requireValues(t, enginetest.SharedGraph(t, "chao-chen.col"),
		map[[2]int]int64{{3, 0}: 6, {4, 0}: 22296, {1, 1}: 135, {2, 1}: 9993})
	const printed = "x*(x - 2)*(x - 1)*(x^9 - 20*x^8 + 191*x^7 - 1145*x^6 + 4742*x^5 - " +
		"14028*x^4 + 29523*x^3 - 42427*x^2 + 37591*x - 15563)"
	if !chaoChen.Ordinary.Equal(inXY(t, printed)) {
		t.Error("the ordinary polynomial is not that of §2.6")
	}
	akbari := requireValues(t, enginetest.SharedGraph(t, "akbari.col"),
		map[[2]int]int64{{3, 0}: 6, {4, 0}: 572656008, {1, 1}: 20603, {2, 1}: 115471481})
	if len(akbari.Whole) != 301 {
		t.Errorf("the polynomial has %d terms", len(akbari.Whole))
	}
}

func TestRandomCounts(t *testing.T) {
	peer.Trials(t, 200, func(r *rand.Rand) {
		vertices := 1 + r.IntN(8)
		g := enginetest.RandomGraph(r, vertices, 1+r.IntN(4), r.IntN(3*vertices))
		task := enginetest.Task(t, enginetest.FieldFor(r, g.Colors), g, engine.Options{})
		got := enginetest.Prove(t, Count{}, task).Statement.Claim.Count
		if want := enginetest.Colorings(g); got.Int64() != want {
			t.Errorf("%v has %d colourings, not %v", g, want, got)
		}
	})
}

func TestWideGraphsCanBeStopped(t *testing.T) {
	g := enginetest.RandomGraph(rand.New(rand.NewPCG(1, 0)), 100, 5, 300)
	_, err := Count{}.Prove(enginetest.Task(t, format.Q, g, engine.Options{}), 1<<12)
	if !errors.Is(err, engine.ErrBudget) {
		t.Errorf("on a small budget the error is %v", err)
	}
	enginetest.RequireStopsThroughout(t, Chromatic{}, format.Q, enginetest.Graph(12, 1, cycle(12)...))
}
