package prover_test

import (
	"bytes"
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/verifier"
)

// requireVerified checks a result against a graph's file at the default limits, and returns the colours of its problem.
func requireVerified(t *testing.T, file *problem.File, result *prover.Result) int {
	t.Helper()
	colors := result.Report.Statement.Problem.(*format.Graph).Colors
	expect := verifier.Expect{Problem: file, Colors: colors}
	if result.Claim.Name == format.LeastColors {
		expect.Colors = result.Claim.Colors
	}
	_, err := verifier.Check(t.Context(), bytes.NewReader(result.Certificate), format.DefaultLimits(), expect)
	if err != nil {
		t.Fatal(err)
	}
	return colors
}

// leastColors returns a chromatic number, and requires each bound on the way to be verified, and better than the last.
func leastColors(t *testing.T, g *format.Graph) int {
	t.Helper()
	file := problem.NewFile(g)
	lower, upper := 0, g.Vertices+1
	bound := func(result *prover.Result) {
		k := requireVerified(t, file, result)
		if k < lower || k >= upper {
			t.Errorf("%+v: %s, after the bounds %d and %d", g, result.Report.Words(), lower, upper)
		}
		if result.Claim.Name == format.Infeasible {
			lower = k + 1
		} else {
			upper = k
		}
	}
	result, err := prover.Prove(t.Context(), file, prover.LeastColors{Bound: bound}, prover.Options{})
	if err != nil {
		t.Fatalf("%+v: %v", g, err)
	}
	requireVerified(t, file, result)
	return result.Claim.Colors
}

func TestLeastColorsAgreeWithBruteForce(t *testing.T) {
	peer.Trials(t, 150, func(r *rand.Rand) {
		n := 1 + r.IntN(7)
		g := enginetest.RandomGraph(r, n, 1, r.IntN(n*n))
		least := leastColors(t, g)
		for enginetest.Colorings(g) == 0 {
			g.Colors++
		}
		if least != g.Colors {
			t.Errorf("%+v has not the chromatic number %d", g, least)
		}
	})
}

func TestLeastColorsFarAboveTheClique(t *testing.T) {
	if least := leastColors(t, enginetest.Mycielski(6)); least != 6 {
		t.Errorf("the chromatic number is %d", least)
	}
}

func TestPublishedChromaticNumbers(t *testing.T) {
	peer.SkipUnlessLong(t)
	table, err := os.ReadFile(peer.Data(t, "graphs/chromatic.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	slowest := []string{"1-Insertions_4.col", "plane517.col"}
	for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		name, published, _ := strings.Cut(line, "\t")
		if testing.Short() && slices.Contains(slowest, name) {
			continue
		}
		g := enginetest.SharedGraph(t, name)
		if least := leastColors(t, g); strconv.Itoa(least) != published {
			t.Errorf("%s has the chromatic number %s, not %d", name, published, least)
		}
	}
}

// Mycielski's graph for 8 colours is far too hard to settle.
func TestBoundsOutliveAStop(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	best := map[string]int{}
	file := problem.NewFile(enginetest.Mycielski(8))
	bound := func(result *prover.Result) {
		best[result.Claim.Name] = requireVerified(t, file, result)
		if best[format.Infeasible] == 4 {
			cancel()
		}
	}
	_, err := prover.Prove(ctx, file, prover.LeastColors{Bound: bound}, prover.Options{})
	if !errors.Is(err, context.Canceled) || best[format.Feasible] != 8 {
		t.Errorf("the bounds are %v, and the error is %v", best, err)
	}
}

func TestLearningGivesTheSameBytesOnAnyThreads(t *testing.T) {
	file := problem.NewFile(enginetest.Mycielski(6))
	var certificates [][]byte
	for _, threads := range []int{1, 2} {
		result, err := prover.Prove(t.Context(), file, prover.Color{}, prover.Options{Colors: 5, Threads: threads})
		if err != nil || !strings.HasPrefix(result.Method, "clause learning") {
			t.Fatalf("%+v (%v)", result, err)
		}
		certificates = append(certificates, result.Certificate)
	}
	if !bytes.Equal(certificates[0], certificates[1]) {
		t.Error("the certificates differ")
	}
}
