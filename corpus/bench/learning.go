//go:build bench

package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// chromaticNumbers finds those that have been published.
func chromaticNumbers(b *bench) {
	if !b.hasData("graphs") {
		return
	}
	heading("graph", "colours", "nullprove color --least", "nullcheck", "bytes", "nullprove, renumbered")
	for _, file := range b.listedIn("graphs", "chromatic.tsv") {
		colours := file.columns["chromatic_number"]
		find := func(graph string) []timing {
			return b.race(prove("color", graph, "--least"), verify("--problem", graph, "-k", colours))
		}
		plain := find(file.path)
		renumbered := find(renumber(file.path))
		name := filepath.Base(file.path)
		row(name, colours, plain[0].withMemory(), plain[1].withMemory(), plain[0].field("bytes"), renumbered[0])
	}
}

// hardSeconds is the time of CaDiCaL's above which a graph counts in the mean.
const hardSeconds = 0.3

// versusCadicalOnHardGraphs refutes colourings with one colour fewer than the chromatic number.
// The colours of a clique are fixed for CaDiCaL, as a user of it would have them.
func versusCadicalOnHardGraphs(b *bench) {
	if !hasPrograms("cadical") || !b.hasData("graphs") {
		return
	}
	heading("graph", "k", "clique", "nullprove", "cadical", "ratio", "bytes", "DRAT bytes")
	var ratios []float64
	for _, file := range b.listedIn("graphs", "chromatic.tsv") {
		k := must(strconv.Atoi(file.columns["chromatic_number"])) - 1
		g := readGraph(file.path)
		clique := greedyClique(g, k)
		formula := directEncoding(g, k, clique)
		timings := b.race(prove("color", file.path, "-k", strconv.Itoa(k)), cadical(formula).orStop())
		proving, solving := timings[0], timings[1]
		drat := ""
		if solving.ending == succeeded {
			drat = fmt.Sprint(dratBytes())
			if solving.result.Seconds > hardSeconds {
				ratios = append(ratios, proving.over(solving))
			}
		}
		name := filepath.Base(file.path)
		row(name, k, len(clique), proving, solving, proving.overOrBound(solving), proving.field("bytes"), drat)
	}
	if ratios != nil {
		row("geometric mean, where CaDiCaL ends after over 0.3 s", "", "", "", "", geometricMean(ratios), "", "")
	}
}

// dratBytes returns the size of CaDiCaL's last proof.
func dratBytes() int64 { return must(os.Stat(dratFile)).Size() }

// versusCadicalOnFormulas refutes random formulas near the threshold.
func versusCadicalOnFormulas(b *bench) {
	if !hasPrograms("cadical") {
		return
	}
	const formulasOfEachSize = 4
	heading("variables", "nullprove", "cadical", "ratio", "nullcheck", "bytes", "DRAT bytes")
	random := rand.New(rand.NewPCG(1, 0))
	for _, variables := range []int{200, 250} {
		for range formulasOfEachSize {
			file := unsatisfiable(random, variables)
			timings := b.race(prove("refute", file), cadical(file), verify("--problem", file))
			proving, solving := timings[0], timings[1]
			row(variables, proving, solving, proving.over(solving), timings[2], proving.field("bytes"), dratBytes())
		}
	}
}

// unsatisfiable draws formulas with 4.26 clauses of three literals for each variable, until CaDiCaL
// refutes one. It returns the name of that one's file.
func unsatisfiable(random *rand.Rand, variables int) string {
	clauses := variables * 426 / 100
	for {
		var text strings.Builder
		fmt.Fprintln(&text, "p cnf", variables, clauses)
		for range clauses {
			for _, v := range random.Perm(variables)[:3] {
				fmt.Fprint(&text, (v+1)*(1-2*random.IntN(2)), " ")
			}
			fmt.Fprintln(&text, 0)
		}
		file := write("random.cnf", text.String())
		solver := exec.Command("cadical", "-q", file)
		if solver.Run() != nil && solver.ProcessState.ExitCode() == exitUnsatisfiable {
			return file
		}
	}
}

// greedyClique returns a clique of at most so many vertices. It grows one from each vertex, always
// by the vertex of highest degree that fits, and keeps the first of the largest.
func greedyClique(g *format.Graph, most int) (best []int) {
	neighbours := make([][]int, g.Vertices)
	for _, e := range g.Edges {
		neighbours[e.U] = append(neighbours[e.U], int(e.V))
		neighbours[e.V] = append(neighbours[e.V], int(e.U))
	}
	byDegree := make([]int, g.Vertices)
	for v := range byDegree {
		byDegree[v] = v
	}
	slices.SortStableFunc(byDegree, func(u, v int) int { return len(neighbours[v]) - len(neighbours[u]) })

	for _, start := range byDegree {
		clique := []int{start}
		for _, v := range byDegree {
			apart := func(u int) bool { return !slices.Contains(neighbours[v], u) }
			if len(clique) < most && !slices.ContainsFunc(clique, apart) {
				clique = append(clique, v)
			}
		}
		if len(clique) > len(best) {
			best = clique
		}
	}
	return best
}
