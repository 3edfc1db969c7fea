//go:build bench

package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
)

// theorems times the published statements, of which it shows the slowest of each kind, and then larger ones.
func theorems(b *bench) {
	heading("statement", "claim", "nullprove", "nullcheck", "degree", "longest number, in bits")
	if b.hasData("theorems") {
		b.publishedTheorems()
	}
	b.theorem("a dense quartic in 10 variables", "prove", write("none.poly", ""), "--target", "@"+denseQuartic(10))
	for _, n := range []int{5, 7} {
		b.theorem(fmt.Sprint("grigoriev ", n), "degree", generate(fmt.Sprint("grigoriev ", n)), "--sos")
	}
	for _, n := range []int{6, 7, 8} {
		chain := fmt.Sprint("chain ", n)
		b.theorem(chain, "prove", generate(chain), "--target", "y1 <= 1/8", "--max-degree", "2")
	}
}

func (b *bench) theorem(name string, args ...string) {
	theoremRow(name, b.race(prove(args...), verify()))
}

func theoremRow(name string, timings []timing) {
	proving := timings[0]
	bits := proving.field("max_coefficient_bits")
	row(name, proving.field("claim"), proving, timings[1], proving.field("degree"), bits)
}

// A statement is a row of the outside data.
type statement struct{ name, kind, claim, hypotheses, target string }

func (b *bench) publishedStatements() (statements []statement) {
	table := string(must(os.ReadFile(filepath.Join(b.data, "theorems", "expected.tsv"))))
	for _, line := range strings.Split(strings.TrimSpace(table), "\n")[1:] {
		cells := strings.Split(line, "\t")
		statements = append(statements, statement{cells[0], cells[1], cells[2], cells[3], cells[4]})
	}
	return statements
}

func (s statement) proving() invocation {
	return prove("prove", write("hypotheses.poly", s.hypotheses), "--target", s.target)
}

func (b *bench) publishedTheorems() {
	type kind struct {
		count   int
		slowest string
		timings []timing
	}
	kinds := map[string]*kind{"inequality": {}, "geometry": {}, "algebra": {}}
	for _, s := range b.publishedStatements() {
		timings := b.race(s.proving(), verify())
		if timings[0].field("claim") != s.claim {
			fail("%s: the claim is not %s", s.name, s.claim)
		}
		k := kinds[s.kind]
		k.count++
		if k.timings == nil || timings[0].over(k.timings[0]) > 1 {
			k.slowest = s.name
			k.timings = timings
		}
	}
	for _, name := range []string{"inequality", "geometry", "algebra"} {
		k := kinds[name]
		theoremRow(fmt.Sprintf("%s: %s, the slowest of %d", name, k.slowest, k.count), k.timings)
	}
}

// denseQuartic writes that a sum of squares of random quadratics is not negative. It has as many as they have terms.
func denseQuartic(variables int) string {
	random := rand.New(rand.NewPCG(1, 0))
	factors := []string{"1"}
	for v := range variables {
		factors = append(factors, fmt.Sprint("x", v+1))
	}
	var squares []string
	for range len(factors) * (len(factors) + 1) / 2 {
		var terms []string
		for i, u := range factors {
			for _, v := range factors[i:] {
				terms = append(terms, fmt.Sprintf("(%d)*%s*%s", random.IntN(11)-5, u, v))
			}
		}
		squares = append(squares, "("+strings.Join(terms, " + ")+")^2")
	}
	return write("quartic.target", strings.Join(squares, " + ")+" >= 0")
}
