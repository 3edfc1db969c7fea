//go:build bench

package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// versusMsolve computes the bases of classic systems. Neither msolve nor Singular's std proves anything.
func versusMsolve(b *bench) {
	if !hasPrograms("msolve", "Singular") || !b.hasData("classics") {
		return
	}
	heading("system", "msolve", "nullprove basis", "ratio", "on one thread", "nullcheck", "ratio", "Singular's std")
	var proved, checked []float64
	for _, file := range b.listedFiles("classics") {
		timings := b.race(
			msolve(file.path),
			prove("basis", file.path),
			prove("basis", file.path, "--threads", "1"),
			verify("--problem", file.path),
			singular("std", singularIdeal(file.path)+"option(redSB); ideal g=std(i);").orStop(),
		)
		peer, proving, alone, checking, std := timings[0], timings[1], timings[2], timings[3], timings[4]
		proved = append(proved, proving.over(peer))
		checked = append(checked, checking.over(peer))
		name := filepath.Base(file.path)
		row(name, peer, proving, proving.over(peer), alone, checking.withMemory(), checking.over(peer), std)
	}
	row("geometric mean", "", "", geometricMean(proved), "", "", geometricMean(checked), "")
	row("worst", "", "", slices.Max(proved), "", "", slices.Max(checked), "")
}

func msolve(file string) invocation {
	return invoke("msolve", "-g", "2", "-t", "1", "-f", file, "-o", "basis.ms")
}

// largeBases has a system beyond the classics, and lex bases.
func largeBases(b *bench) {
	if !b.hasData("classics") || !b.hasData("systems") {
		return
	}
	heading("system", "order", "nullprove basis", "nullcheck", "bytes")
	for _, c := range []struct{ file, order string }{
		{katsura(12, 1<<30-35), "grevlex"},
		{filepath.Join(b.data, "systems", "henrion5-qq.ms"), "lex"},
		{filepath.Join(b.data, "classics", "katsura10-p.ms"), "lex"},
	} {
		timings := b.race(prove("basis", c.file, "--order", c.order), verify("--problem", c.file))
		row(filepath.Base(c.file), c.order, timings[0].withMemory(), timings[1].withMemory(), timings[0].field("bytes"))
	}
}

// katsura writes Katsura's system in msolve's format, and returns the file's name. With u_i = u_(-i), and 0
// from the number of variables on, it is Σ u_i = 1 and Σ u_i·u_(m-i) = u_m for each m but the last.
func katsura(variables, prime int) string {
	u := func(i int) string { return "u" + strconv.Itoa(max(i, -i)) }
	var names, doubled, equations []string
	for m := range variables {
		names = append(names, u(m))
		doubled = append(doubled, "2*"+u(m))
	}
	equations = append(equations, "u0+"+strings.Join(doubled[1:], "+")+"-1")
	for m := range variables - 1 {
		var products []string
		for i := m - variables + 1; 2*i < m; i++ {
			products = append(products, "2*"+u(i)+"*"+u(m-i))
		}
		if m%2 == 0 {
			products = append(products, u(m/2)+"^2")
		}
		equations = append(equations, strings.Join(products, "+")+"-"+u(m))
	}
	text := fmt.Sprintf("%s\n%d\n%s\n", strings.Join(names, ","), prime, strings.Join(equations, ",\n"))
	return write(fmt.Sprintf("katsura-in-%d-variables.ms", variables), text)
}
