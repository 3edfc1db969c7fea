//go:build bench

package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// counting finds chromatic polynomials, and counts that need no basis.
func counting(b *bench) {
	heading("instance", "question", "nullprove", "memory", "nullcheck", "method")
	b.ask(grid(7), "chromatic")
	b.ask(cycle(20), "count")
	b.ask(generate("minority 64 56 6"), "count")
	if b.hasData("graphs") {
		b.ask(filepath.Join(b.data, "graphs", "akbari.col"), "chromatic")
		b.ask(filepath.Join(b.data, "graphs", "chao-chen.col"), "count -k 4")
	}
}

// variants times the papers' methods on larger domains, fields and matrices than their own examples have.
func variants(b *bench) {
	heading("instance", "question", "nullprove", "memory", "nullcheck", "method")
	b.ask(generate("discriminator 20 20 40"), "basis --order grlex")
	b.ask(generate("cgu 30"), "color --method nulla")
	fewnomial := b.once(invoke(nullprove, "state", generate("fewnomial 100 2 0.9"))).result.Output
	b.ask(write("fewnomial_100_2_0.9.poly", fewnomial), "refute --field Q")
}

// ask prints the row of a question about a file.
func (b *bench) ask(file, question string) {
	timings := b.race(prove(slices.Insert(strings.Fields(question), 1, file)...), verify())
	proving, checking := timings[0], timings[1]
	row(filepath.Base(file), "`"+question+"`", proving, proving.memory(), checking, proving.field("method"))
}

func cycle(vertices int) string {
	var edges strings.Builder
	for v := range vertices {
		fmt.Fprintln(&edges, 1+v, 1+(v+1)%vertices)
	}
	return write(fmt.Sprintf("cycle_%d.edges", vertices), edges.String())
}

func grid(side int) string {
	var edges strings.Builder
	for v := 1; v <= side*side; v++ {
		if v%side != 0 {
			fmt.Fprintln(&edges, v, v+1)
		}
		if v+side <= side*side {
			fmt.Fprintln(&edges, v, v+side)
		}
	}
	return write(fmt.Sprintf("grid_%dx%[1]d.edges", side), edges.String())
}
