package main

import (
	"fmt"
	"regexp"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
)

// Mycielski's graph for 8 colours is far too hard to settle, but its first bounds take milliseconds.
func TestBothBoundsAreKeptWhenTimeRunsOut(t *testing.T) {
	t.Chdir(t.TempDir())
	edges := ""
	for _, e := range enginetest.Mycielski(8).Edges {
		edges += fmt.Sprintln(e.U+1, e.V+1)
	}
	graph := write(t, "m8.edges", edges)
	code, output := run("nullprove", "color", graph, "--least", "--timeout", "3s", "-o", "out.ncert")
	bounds := regexp.MustCompile(`at least (\d) \(out.lower.ncert\); .* at most 8 \(out.upper.ncert\)`)
	found := bounds.FindStringSubmatch(output)
	if code != gaveUp || found == nil {
		t.Fatalf("exit code %d: %s", code, output)
	}
	fewer := string(rune(found[1][0] - 1))
	check(t, "out.lower.ncert", "--problem", graph, "--claim", "infeasible", "-k", fewer, "--strict")
	check(t, "out.upper.ncert", "--problem", graph, "--claim", "feasible", "-k", "8", "--strict")
}
