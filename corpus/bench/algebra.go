//go:build bench

package main

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
)

func versusLiftstd(b *bench) {
	if !b.has("Singular", "data/systems") {
		return
	}
	heading("system", "nullprove basis", "liftstd", "ratio", "std", "nullcheck")
	var ratios []float64
	for _, r := range b.expected("systems") {
		lines := strings.SplitN(strings.ReplaceAll(string(must(os.ReadFile(r[0]))), "\r", ""), "\n", 3)
		ideal := fmt.Sprintf("ring r=%s,(%s),dp; ideal i=%s;\n", lines[1], lines[0], lines[2])
		runs := b.race(prove("basis", r[0]), singular(ideal+"matrix t; ideal g=liftstd(i,t);"), verify("--problem", r[0]))
		if runs[1].Seconds > 0.1 {
			ratios = append(ratios, runs[0].Seconds/runs[1].Seconds)
			row(filepath.Base(r[0]), runs[0], runs[1], ratios[len(ratios)-1], b.race(singular(ideal + "ideal g=std(i);"))[0], runs[2])
		}
	}
	row("geometric mean", "", "", geometricMean(ratios), "", "")
}

// targets returns a member of degree 3 with about 200 terms, and a polynomial that
// is not one. The member is a sum of multiples of elements of low degree.
func targets(file string, variables int, elements []string) (member, other string) {
	random := rand.New(rand.NewPCG(1, 0))
	var parts []string
	for terms := 0; terms < 200; {
		g := elements[random.IntN(len(elements))]
		parts = append(parts, fmt.Sprintf("%d*x%d*(%s)", 1+random.IntN(9), 1+random.IntN(variables), g))
		terms += 1 + strings.Count(g, " ")/2
	}
	member = strings.Join(parts, " + ")
	return "@" + write(file+".member", member), "@" + write(file+".other", member+" + 1")
}

// lowElements returns members of degree at most 2 other than x² - x: from the
// truncated basis, or for Horn clauses from chains of two of them.
func lowElements(file string) (elements []string) {
	c := must(problem.Open(file, format.NoLimits())).Problem.(*format.Constraints)
	if _, horn := c.List[0].(format.Clause); !horn {
		var basis []string
		check(json.Unmarshal([]byte(once(patience, prove("basis", file, "--truncate", "2")...).field("basis")), &basis))
		return slices.DeleteFunc(basis, func(g string) bool { return strings.Contains(g, "^2") && c.Boolean() })
	}
	forces := map[int][]int{}
	for _, constraint := range c.List {
		if clause := constraint.(format.Clause); len(clause) == 2 && clause[0]*clause[1] < 0 {
			forces[-slices.Min(clause)] = append(forces[-slices.Min(clause)], slices.Max(clause))
		}
	}
	for x := range len(c.Variables) + 1 {
		for _, y := range forces[x] {
			for _, z := range forces[y] {
				elements = append(elements, fmt.Sprintf("x%d*x%d - x%[1]d", x, z))
			}
		}
	}
	return elements
}

func membership(b *bench) {
	heading("instance", "question", "claim", "nullprove", "nullcheck", "bytes")
	ask := func(instance, question string, args ...string) {
		r := b.race(prove(args...), verify("--problem", args[1]))
		row(instance, question, r[0].field("claim"), r[0], r[1], r[0].field("bytes"))
	}
	for _, instance := range []string{"minority 500 400 20", "discriminator 200 5 1000", "horn 1000 3000"} {
		file := generate(instance, 1)
		member, other := targets(file, must(strconv.Atoi(strings.Fields(instance)[1])), lowElements(file))
		ask(instance, "degree 3, 200 terms", "member", file, "--target", member)
		ask(instance, "the same plus 1", "member", file, "--target", other)
	}
	ask("tseitin-xor 1000", "refute", "refute", generate("tseitin-xor 1000", 1))
	ask("minority 100 90 10", "basis up to degree 2", "basis", generate("minority 100 90 10", 1), "--truncate", "2")
	ask("minority 40 30 8", "basis up to degree 3", "basis", generate("minority 40 30 8", 1), "--truncate", "3")
}

// growth doubles the size of instances, and asks Singular for a basis of the same axioms.
func growth(b *bench) {
	heading("instance", "question", "nullprove", "terms", "bytes", "coefficient bits", "Singular's std")
	for _, series := range []struct {
		instance func(n int) string
		question []string
	}{
		{func(n int) string { return fmt.Sprint("minority ", n, " ", n-n/8, " 6") }, []string{"basis", "--truncate", "2"}},
		{func(n int) string { return fmt.Sprint("tseitin-xor ", n) }, []string{"refute"}},
		{func(n int) string { return fmt.Sprint("discriminator ", n, " 3 ", 2*n) }, []string{"basis"}},
	} {
		peer := b.has("Singular")
		for n := 8; n <= 256; n *= 2 {
			file := generate(series.instance(n), 1)
			r, other := b.race(prove(append(slices.Clone(series.question), file)...))[0], "not run"
			if peer {
				axioms, _, _ := strings.Cut(once(patience, "nullprove", "export", certificate, "--to", "singular").Output, "proc check")
				run := once(20*time.Second, singular(axioms+"ideal g=std(F);")...)
				other, peer = run.String(), run.Code >= 0
			}
			row(series.instance(n), strings.Join(series.question, " "), r, r.field("terms"), r.field("bytes"), r.field("max_coefficient_bits"), other)
		}
	}
}

func versusPacheck(b *bench) {
	if !b.has("pacheck", "zstd", "data/pac") {
		return
	}
	heading("proof", "Pacheck 2", "nullcheck", "ratio", "import pac", "ratio", "nullcheck --problem --target", "bytes", "text under zstd -19")
	for _, name := range []string{"mult64-p2", "mult64-p3", "mult128-p2"} {
		var files []string
		var packed int64
		for _, extension := range []string{".polys", ".proof", ".spec"} {
			files = append(files, name+extension)
			check(exec.Command("zstd", "-qdf", filepath.Join(b.data, "pac", name+extension+".zst"), "-o", name+extension).Run())
			packed += int64(len(must(exec.Command("zstd", "-19", "-c", name+extension).Output())))
		}
		r := b.race(append([]string{"pacheck"}, files...), prove(append([]string{"import", "pac"}, files...)...), verify(), verify("--problem", files[0], "--target", "@"+files[2]))
		both := func(r result) string { return r.String() + ", " + r.memory() }
		row(name, both(r[0]), both(r[2]), r[2].Seconds/r[0].Seconds, r[1], r[1].Seconds/r[0].Seconds, both(r[3]), r[1].field("bytes"), packed)
	}
}
