//go:build bench

package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"time"
)

// A unimodular is a matrix of polynomials in x, y, z and t.
type unimodular struct {
	name           string
	characteristic int
	rows           [][]string
}

func unimodularRow(name string, entries ...string) unimodular {
	return unimodular{name: name, rows: [][]string{entries}}
}

// published are Example 3.3.1 of Windfeldt's thesis, and the examples in the manual of QuillenSuslin.
var published = []unimodular{
	unimodularRow("Example 3.3.1", "y^2", "x^2+y", "x*y+x+y+1"),
	unimodularRow("Example 3.3.1, swapped", "x^2+y", "y^2", "x*y+x+y+1"),
	unimodularRow("manual 1", "x^2*y+1", "x+y-2", "2*x*y"),
	unimodularRow("manual 2", "1+x", "1-y", "x+x*y"),
	unimodularRow("manual 3", "x-4*y+2", "x*y+x", "x+4*y^2-2*y+1"),
	unimodularRow("van den Essen", "2*t*x*z+t*y^2+1", "2*t*x*y+t^2", "t*x^2"),
	{name: "manual, 2 × 3", rows: [][]string{{"1", "-2*x*y", "2-x-y"}, {"-x/2", "x^2*y+1", "x^2/2+x*y/2-x"}}},
}

// versusQuillenSuslin completes rows and matrices beside that package of Macaulay2, which finds U but
// not its inverse. Macaulay2 takes long to start, so the time of its one call is shown too.
func versusQuillenSuslin(b *bench) {
	if !hasPrograms("M2") {
		return
	}
	heading("matrix", "nullprove complete", "degree of U", "M2", "qsAlgorithm alone", "degree of its U",
		"nullcheck")
	for _, m := range slices.Concat(published, seededRows()) {
		timings := b.race(m.completing().orStop(), m.inMacaulay2().orStop())
		ours, theirs := timings[0], timings[1]
		var degree, checking any = "", ""
		if ours.ending == succeeded {
			degree = ours.field("completion_degree")
			checking = b.time(verify())
		}
		alone, theirDegree := macaulay2Figures(theirs)
		row(m.name, ours, degree, theirs, alone, theirDegree, checking)
	}
}

// variables returns those that occur, with commas between them.
func (m unimodular) variables() string {
	var names []string
	for _, name := range []string{"x", "y", "z", "t"} {
		if strings.Contains(fmt.Sprint(m.rows), name) {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}

// completing writes a row as its entries, and a matrix as its columns, and returns our command for it.
func (m unimodular) completing() invocation {
	file := strings.ReplaceAll(m.name, " ", "_") + ".poly"
	ring := "Q"
	if m.characteristic != 0 {
		ring = fmt.Sprint(m.characteristic)
	}
	if len(m.rows) == 1 {
		return prove("complete", write(file, strings.Join(m.rows[0], "\n")+"\n"), "--field", ring)
	}
	var markers []string
	columns := slices.Repeat([]string{"0"}, len(m.rows[0]))
	for i, entries := range m.rows {
		markers = append(markers, fmt.Sprint("e", i+1))
		for j, entry := range entries {
			columns[j] += fmt.Sprintf("+(%s)*%s", entry, markers[i])
		}
	}
	write(file, strings.Join(columns, "\n")+"\n")
	return prove("complete", file, "--field", ring, "--target", strings.Join(markers, ", "))
}

// macaulay2Script prints the seconds that qsAlgorithm takes and the degree of U, or else a word for what went amiss.
const macaulay2Script = `needsPackage "QuillenSuslin";
R = %s[%s];
F = matrix(R, {%s});
try (timed = elapsedTiming qsAlgorithm F) else (print "error"; exit 0);
U = timed#1;
if entries(F * U) != entries((id_(source F))^(toList(0 ..< numrows F))) then (print "wrong"; exit 0);
highest = max apply(select(flatten entries U, p -> p != 0), p -> sum degree p);
print(toString round(1000000 * timed#0) | " " | toString highest);
`

func (m unimodular) inMacaulay2() invocation {
	field := "QQ"
	if m.characteristic != 0 {
		field = fmt.Sprintf("ZZ/%d", m.characteristic)
	}
	var rows []string
	for _, entries := range m.rows {
		rows = append(rows, "{"+strings.Join(entries, ", ")+"}")
	}
	script := fmt.Sprintf(macaulay2Script, field, m.variables(), strings.Join(rows, ", "))
	return invoke("M2", "--script", write("complete.m2", script))
}

// macaulay2Figures reads what the script has printed last.
func macaulay2Figures(t timing) (duration, degree string) {
	if t.ending != succeeded {
		return "", ""
	}
	lines := strings.Split(strings.TrimSpace(t.result.Output), "\n")
	last := lines[len(lines)-1]
	var microseconds time.Duration
	if _, err := fmt.Sscan(last, &microseconds, &degree); err != nil {
		return last, ""
	}
	call := timing{ending: succeeded, result: result{Seconds: (microseconds * time.Microsecond).Seconds()}}
	return call.duration(), degree
}

// seededRows returns rows over Q and GF(32003): some that six operations make of (1, 0, …, 0),
// and some of three dense polynomials in two variables, which have no common zero.
func seededRows() (rows []unimodular) {
	for _, characteristic := range []int{0, 32003} {
		r := rand.New(rand.NewPCG(1, 0))
		add := func(name string, entries ...string) {
			m := unimodularRow(fmt.Sprintf("%s, characteristic %d", name, characteristic), entries...)
			m.characteristic = characteristic
			rows = append(rows, m)
		}
		linear := []string{"x", "y", "1"}
		conic := append([]string{"x^2", "x*y", "y^2"}, linear...)
		cubic := append([]string{"x^3", "x^2*y", "x*y^2", "y^3"}, conic...)
		add("3 entries by linear operations", scrambled(r, 3, linear)...)
		add("4 entries by quadratic operations", scrambled(r, 4, []string{"x*y", "y*z", "z^2", "x", "y", "1"})...)
		add("3 conics", randomSum(r, conic), randomSum(r, conic), randomSum(r, conic))
		add("3 cubics", randomSum(r, cubic), randomSum(r, cubic), randomSum(r, cubic))
	}
	return rows
}

// scrambled adds to each entry in turn a multiple of the one before, by a sum of two of the monomials.
func scrambled(r *rand.Rand, entries int, monomials []string) []string {
	const operations = 6
	f := strings.Fields("1" + strings.Repeat(" 0", entries-1))
	for i := range operations {
		order := r.Perm(len(monomials))
		factor := randomSum(r, []string{monomials[order[0]], monomials[order[1]]})
		f[(i+1)%entries] += fmt.Sprintf("+(%s)*(%s)", factor, f[i%entries])
	}
	return f
}

// randomSum gives each monomial a coefficient from ±1 to ±3.
func randomSum(r *rand.Rand, monomials []string) string {
	sum := "0"
	for _, monomial := range monomials {
		sum += fmt.Sprintf("%c%d*%s", "+-"[r.IntN(2)], 1+r.IntN(3), monomial)
	}
	return sum
}
