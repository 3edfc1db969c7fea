//go:build bench

package main

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// versusCadical refutes 3-colourings that have a certificate of degree 3.
func versusCadical(b *bench) {
	if !hasPrograms("cadical") || !b.hasData("graphs") {
		return
	}
	heading("graph", "nullprove", "cadical", "ratio", "ratio, renumbered", "memory", "nullcheck")
	var ratios, renumberedRatios []float64
	for _, file := range b.listedFiles("graphs") {
		if file.columns["degree3"] != "yes" {
			continue
		}
		proving, solving, checking := b.raceCadical(file.path)
		provingRenumbered, solvingRenumbered, _ := b.raceCadical(renumber(file.path))
		plain := proving.over(solving)
		renumbered := provingRenumbered.over(solvingRenumbered)
		row(filepath.Base(file.path), proving, solving, plain, renumbered, proving.memory(), checking)
		ratios = append(ratios, plain)
		renumberedRatios = append(renumberedRatios, renumbered)
	}
	row("geometric mean", "", "", geometricMean(ratios), geometricMean(renumberedRatios), "", "")
	row("worst", "", "", slices.Max(ratios), slices.Max(renumberedRatios), "", "")

	idle := b.race(invoke(nullprove, "--version"), invoke("cadical", "--version"), invoke(nullcheck, "--version"))
	row("starting, with `--version`", idle[0], idle[1], "", "", idle[0].memory(), idle[2])
}

func (b *bench) raceCadical(file string) (proving, solving, checking timing) {
	formula := directEncoding(readGraph(file), 3, nil)
	timings := b.race(prove("color", file), cadical(formula), verify("--problem", file))
	return timings[0], timings[1], timings[2]
}

func readGraph(name string) *format.Graph { return readProblem(name).(*format.Graph) }

// renumber writes a graph with its vertices in a random order, and returns the new file's name.
func renumber(file string) string {
	g := readGraph(file)
	image := rand.New(rand.NewPCG(1, 0)).Perm(g.Vertices)
	var text strings.Builder
	fmt.Fprintf(&text, "p edge %d %d\n", g.Vertices, len(g.Edges))
	for _, e := range g.Edges {
		fmt.Fprintf(&text, "e %d %d\n", image[e.U]+1, image[e.V]+1)
	}
	stem := strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
	return write(stem+"-renumbered.col", text.String())
}

// directEncoding writes colouring as CNF, and returns the file's name. Each vertex has a
// colour, the ends of an edge do not share one, and the i-th vertex of a clique has colour i.
func directEncoding(g *format.Graph, colours int, clique []int) string {
	has := func(vertex, colour int) int { return colours*vertex + colour + 1 }
	var text strings.Builder
	fmt.Fprintf(&text, "p cnf %d %d\n", colours*g.Vertices, g.Vertices+colours*len(g.Edges)+len(clique))
	for vertex := range g.Vertices {
		for colour := range colours {
			fmt.Fprint(&text, has(vertex, colour), " ")
		}
		fmt.Fprintln(&text, 0)
	}
	for _, e := range g.Edges {
		for colour := range colours {
			fmt.Fprintln(&text, -has(int(e.U), colour), -has(int(e.V), colour), 0)
		}
	}
	for colour, vertex := range clique {
		fmt.Fprintln(&text, has(vertex, colour), 0)
	}
	return write("direct.cnf", text.String())
}
