//go:build bench

package main

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
)

func readGraph(name string) *format.Graph {
	return must(problem.Open(name, format.NoLimits())).Problem.(*format.Graph)
}

// renumbered writes a graph with its vertices in a random order.
func renumbered(g *format.Graph) string {
	var text strings.Builder
	image := rand.New(rand.NewPCG(1, 0)).Perm(g.Vertices)
	fmt.Fprintf(&text, "p edge %d %d\n", g.Vertices, len(g.Edges))
	for _, e := range g.Edges {
		fmt.Fprintf(&text, "e %d %d\n", image[e.U]+1, image[e.V]+1)
	}
	return write("renumbered.col", text.String())
}

// directEncoding writes 3-colouring as CNF: each vertex has a colour, and the ends
// of an edge do not share one.
func directEncoding(g *format.Graph) string {
	var text strings.Builder
	fmt.Fprintf(&text, "p cnf %d %d\n", 3*g.Vertices, g.Vertices+3*len(g.Edges))
	for v := range g.Vertices {
		fmt.Fprintf(&text, "%d %d %d 0\n", 3*v+1, 3*v+2, 3*v+3)
	}
	for _, e := range g.Edges {
		for c := uint32(1); c <= 3; c++ {
			fmt.Fprintf(&text, "-%d -%d 0\n", 3*e.U+c, 3*e.V+c)
		}
	}
	return write("direct.cnf", text.String())
}

func versusCadical(b *bench) {
	if !b.has("cadical", "data/graphs") {
		return
	}
	heading("graph", "nullprove", "cadical", "ratio", "ratio, renumbered", "memory", "nullcheck")
	var ratios [2][]float64
	for _, r := range b.expected("graphs") {
		if r[5] != "yes" {
			continue
		}
		var runs [2][]result
		for i, file := range []string{r[0], renumbered(readGraph(r[0]))} {
			runs[i] = b.race(prove("color", file), []string{"cadical", "-q", directEncoding(readGraph(file)), "proof.drat"}, verify("--problem", file))
			ratios[i] = append(ratios[i], runs[i][0].Seconds/runs[i][1].Seconds)
		}
		last := len(ratios[0]) - 1
		row(filepath.Base(r[0]), runs[0][0], runs[0][1], ratios[0][last], ratios[1][last], runs[0][0].memory(), runs[0][2])
	}
	row("geometric mean", "", "", geometricMean(ratios[0]), geometricMean(ratios[1]), "", "")
	row("worst", "", "", slices.Max(ratios[0]), slices.Max(ratios[1]), "", "")
	idle := b.race([]string{"nullprove", "--version"}, []string{"cadical", "--version"}, []string{"nullcheck", "--version"})
	row("starting, with `--version`", idle[0], idle[1], "", "", idle[0].memory(), idle[2])
}

func singular(script string) []string {
	return []string{"Singular", "-q", write("script.sing", script+"\nquit;\n")}
}

func versusLift(b *bench) {
	if !b.has("Singular") {
		return
	}
	heading("graph", "nullprove", "Singular's lift", "times faster")
	for _, instance := range []string{"kneser 8 3", "wheel 151"} {
		file := generate(instance, 1)
		g, axioms := readGraph(file), []string{}
		for v := range g.Vertices {
			axioms = append(axioms, fmt.Sprintf("x(%d)^3+1", v+1))
		}
		for _, e := range g.Edges {
			axioms = append(axioms, fmt.Sprintf("x(%d)^2+x(%[1]d)*x(%d)+x(%[2]d)^2", e.U+1, e.V+1))
		}
		r := b.race(prove("color", file), singular(fmt.Sprintf("ring r=2,(x(1..%d)),dp; ideal i=%s; matrix m=lift(i,ideal(1));", g.Vertices, strings.Join(axioms, ",\n"))))
		row(instance, r[0], r[1], int(r[1].Seconds/r[0].Seconds))
	}
}

// proveEach prints a row for each instance. Words after " / " are flags.
func (b *bench) proveEach(command string, instances ...string) {
	heading("instance", "nullprove", "memory", "nullcheck", "bytes", "method")
	for _, line := range instances {
		instance, flags, _ := strings.Cut(line, " / ")
		file := filepath.Join(b.data, "graphs", instance)
		if !strings.HasSuffix(instance, ".col") {
			file = generate(instance, 1)
		} else if !b.has("data/graphs") {
			continue
		}
		r := b.race(prove(append([]string{command, file}, strings.Fields(flags)...)...), verify("--problem", file))
		row(instance+" "+flags, r[0], r[0].memory(), r[1], r[0].field("bytes"), r[0].field("method"))
	}
}

func scale(b *bench) {
	b.proveEach("color", "kneser 16 7", "wheel 10001", "wheel 100001", "mycielski 10 / --core")
}

func hardGraphs(b *bench) {
	b.proveEach("color", "mug88_1.col", "mug100_1.col", "mug 1000", "cgu 1000", "queen 6 / -k 6", "mycielski 6 / -k 5", "complete 41 / -k 40")
	fmt.Println()
	b.proveEach("unique", "akbari.col", "chao-chen.col")
}

func symmetry(b *bench) {
	heading("graph", "field", "method", "matrix", "time", "terms", "bytes")
	for _, c := range [][2]string{{"wheel 11", "Q"}, {"wheel 151", "2"}, {"kneser 8 3", "2"}} {
		for _, method := range []string{"nulla", "orbit"} {
			r := b.race(prove("color", generate(c[0], 1), "--field", c[1], "--method", method))[0]
			row(c[0], r.field("ring"), method, r.field("matrix_rows")+" x "+r.field("matrix_columns"), r, r.field("terms"), r.field("bytes"))
		}
	}
}
