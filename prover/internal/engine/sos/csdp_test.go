package sos

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/sdp"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// sdpa writes the program that the solver makes of a cone, with the objective -t, in the format of SDPA.
func sdpa(c sdp.Cone) string {
	var text strings.Builder
	rows, sizes := 0, ""
	for _, size := range c.Sizes {
		rows += size
		sizes += fmt.Sprint(size, " ")
	}
	m, ofT := len(c.Equations)+1, len(c.Sizes)+1
	fmt.Fprintf(&text, "%d\n%d\n%s1\n%s%d\n0 %d 1 1 -1\n", m, ofT, sizes, strings.Repeat("0 ", m-1), rows, ofT)
	for i, equation := range c.Equations {
		trace := 0.0
		for _, e := range equation {
			value, _ := e.Value.Float64()
			if e.Row == e.Column {
				trace += value
			} else {
				value /= 2
			}
			fmt.Fprintln(&text, i+1, e.Block+1, e.Row+1, e.Column+1, value)
		}
		if trace != 0 {
			fmt.Fprintln(&text, i+1, ofT, 1, 1, -trace)
		}
	}
	for block, size := range c.Sizes {
		for i := range size {
			fmt.Fprintln(&text, m, block+1, i+1, i+1, 1)
		}
	}
	return text.String()
}

// csdp returns the least t that CSDP finds, and how long it takes.
func csdp(t testing.TB, c sdp.Cone) (least float64, elapsed time.Duration) {
	peer.Need(t, "csdp")
	path := filepath.Join(t.TempDir(), "program.dat-s")
	if err := os.WriteFile(path, []byte(sdpa(c)), 0o666); err != nil {
		t.Fatal(err)
	}
	start := time.Now()
	output, _ := exec.Command("csdp", path).Output() // whose exit code also grades its accuracy
	elapsed = time.Since(start)
	match := regexp.MustCompile(`Primal objective value: (\S+)`).FindSubmatch(output)
	if match == nil {
		t.Fatalf("CSDP printed\n%s", output)
	}
	objective, _ := strconv.ParseFloat(string(match[1]), 64)
	return -objective, elapsed
}

func rationals(t testing.TB) algebra.Ring {
	return algebra.Ring{Name: format.Q, Run: run.New(t.Context(), run.Settings{})}
}

// coneOf returns the cone of the proofs of a degree that real equations, and one further polynomial below 0, have no
// solution.
func coneOf(ring algebra.Ring, variables, degree int, negative algebra.Poly, equations ...algebra.Poly) sdp.Cone {
	problem := &format.Relations{
		Variables: make([]string, variables),
		Reals:     true,
		Signs:     slices.Repeat([]format.Sign{format.Zero}, len(equations)),
		Polys:     format.PolyList(ring.ExportAll(equations)),
	}
	claim := format.Claim{Name: format.LeastSOSDegree}
	if negative != nil {
		claim.Signs = []format.Sign{format.Weak}
		claim.Polys = []format.Poly{negative.Export()}
	}
	return NewLevel(ideal.NewTheorem(ideal.New(ring, problem), claim), degree).whole.cone
}

// quartic is about a dense one, a sum of so many squares, less a number.
func quartic(ring algebra.Ring, r *rand.Rand, variables, squares int, less int64) sdp.Cone {
	sum := algebra.Constant(ring.Int(-less))
	for range squares {
		var terms []algebra.Term
		for _, m := range monomials(ring, variables, 2, mostMonomials, func(algebra.Monomial) bool { return true }) {
			terms = append(terms, algebra.Term{Coefficient: ring.Int(r.Int64N(11) - 5), Monomial: m})
		}
		root := ring.Collect(terms)
		sum = ring.Add(sum, ring.Mul(root, root))
	}
	return coneOf(ring, variables, 4, sum)
}

func knapsack(ring algebra.Ring, n, degree int) sdp.Cone {
	equations := []algebra.Poly{algebra.Constant(ring.FromRat(big.NewRat(int64(-n), 2)))}
	for v := range n {
		x := algebra.Variable(v)
		equations[0] = ring.Add(equations[0], x)
		equations = append(equations, ring.Sub(ring.Mul(x, x), x))
	}
	return coneOf(ring, n, degree, nil, equations...)
}

func TestEndingsAgreeWithCSDP(t *testing.T) {
	ring := rationals(t)
	seen := map[sdp.Ending]bool{}
	peer.Trials(t, 20, func(r *rand.Rand) {
		cone := quartic(ring, r, 2+r.IntN(2), 2+r.IntN(12), peer.Pick[int64](r, 0, 30, 300))
		ending := cone.Search(ring.Run, sdp.Native).Ending
		seen[ending] = true
		const noise = 1e-7
		if least, _ := csdp(t, cone); (ending == sdp.Empty) != (least > noise) {
			t.Errorf("the ending is %d, and CSDP finds t = %g", ending, least)
		}
	})
	if !seen[sdp.Empty] || !seen[sdp.Interior] {
		t.Errorf("the only endings were %v", seen)
	}
}

// Ours stops once it knows the ending, and so runs to the end of its precision only on a cone with no interior.
func BenchmarkBesideCSDP(b *testing.B) {
	ring := rationals(b)
	r := rand.New(rand.NewPCG(1, 0))
	for _, c := range []struct {
		name string
		cone sdp.Cone
	}{
		{"quartic-8-of-45-squares", quartic(ring, r, 8, 45, 0)},
		{"quartic-10-of-66-squares", quartic(ring, r, 10, 66, 0)},
		{"quartic-10-of-8-squares", quartic(ring, r, 10, 8, 0)},
		{"quartic-13-of-105-squares", quartic(ring, r, 13, 105, 0)},
		{"quartic-13-of-10-squares", quartic(ring, r, 13, 10, 0)},
		{"knapsack-9-degree-6", knapsack(ring, 9, 6)},
		{"knapsack-9-degree-8", knapsack(ring, 9, 8)},
	} {
		b.Run(c.name, func(b *testing.B) {
			var ending sdp.Ending
			var peers time.Duration
			for b.Loop() {
				ending = c.cone.Search(ring.Run, sdp.Native).Ending
				b.StopTimer()
				_, elapsed := csdp(b, c.cone)
				peers += elapsed
				b.StartTimer()
			}
			b.ReportMetric(b.Elapsed().Seconds()/peers.Seconds(), "ratio")
			b.ReportMetric(float64(len(c.cone.Equations)), "equations")
			b.ReportMetric(float64(slices.Max(c.cone.Sizes)), "rows")
			b.ReportMetric(float64(ending), "ending")
		})
	}
}
