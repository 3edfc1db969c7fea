//go:build bench

package main

import (
	"cmp"
	"fmt"
	"slices"
)

// coqChecks times Coq on the export of each published theorem, and shows the slowest and the middle one.
func coqChecks(b *bench) {
	if !b.hasData("theorems") || !hasPrograms("coqc") {
		return
	}
	type checked struct {
		name     string
		coq, own timing
	}
	var all []checked
	for _, s := range b.publishedStatements() {
		if s.claim != "implies" {
			continue
		}
		b.once(s.proving())
		b.once(invoke(b.own.path(nullprove), "export", b.own.certificate, "--to", "coq", "-o", "exported.v"))
		all = append(all, checked{s.name, b.once(invoke("coqc", "exported.v")), b.time(verify())})
	}
	slices.SortFunc(all, func(a, b checked) int { return cmp.Compare(b.coq.result.Seconds, a.coq.result.Seconds) })
	heading("theorem", fmt.Sprint("place among ", len(all)), "coqc", "nullcheck")
	for _, i := range []int{0, 1, 5, len(all) / 2} {
		row(all[i].name, i+1, all[i].coq.withMemory(), all[i].own)
	}
}
