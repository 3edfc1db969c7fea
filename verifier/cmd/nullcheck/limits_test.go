//go:build linux && !race

package main

import (
	"bytes"
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/klauspost/compress/zstd"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
)

// TestMain lets a test run this program as the command.
func TestMain(m *testing.M) {
	if os.Getenv("BE_NULLCHECK") != "" {
		main()
	}
	m.Run()
}

func power(variable, exponent int) format.Monomial {
	return format.Monomial{{Variable: uint32(variable), Exponent: uint32(exponent)}}
}

// sum returns the sum of monomials, which must descend, each times c.
func sum(c *big.Int, monomials ...format.Monomial) format.Poly {
	return format.Poly{Monomials: monomials,
		Coefficients: slices.Repeat([]format.Int{format.NewInt(c)}, len(monomials))}
}

func times(multiplier format.Poly, ref format.Ref) format.Combine {
	return format.Combine{Summands: []format.Summand{{Ref: ref, Multiplier: multiplier}}}
}

func list[T any](n int, item func(i int) T) (items []T) {
	for i := range n {
		items = append(items, item(i))
	}
	return items
}

func names(n int) []string { return list(n, func(i int) string { return fmt.Sprint("x", i+1) }) }

func certificate(p format.Problem, claim string, steps ...format.Step) string {
	var out bytes.Buffer
	statement := &format.Statement{Problem: p, Claim: format.Claim{Name: claim, Order: format.Lex}}
	encode.Certificate(&out, statement, steps...)
	return out.String()
}

var compressor, _ = zstd.NewWriter(nil)

func compressed(data string) string { return string(compressor.EncodeAll([]byte(data), nil)) }

// flood returns a zstd stream of a start and then copies of a piece, about so many MiB.
func flood(start, piece string, mebibytes int) string {
	return compressed(start) + strings.Repeat(compressed(strings.Repeat(piece, 4<<20/len(piece))), mebibytes/4)
}

// A bomb is a small certificate, or problem file, that asks for far too much.
type bomb struct{ name, limit, content string }

// bombs returns files that each pass one of the limits before any other.
func bombs(limits format.Limits) []bomb {
	size := int(limits.Ratio)                          // in MiB
	const endless = "\x00\x00\x01\x00\x00\x00\x00\x00" // the argument 2^40 of a CBOR head
	one := big.NewInt(1)
	long := new(big.Int).Lsh(big.NewInt(1), uint(limits.Bits/4))
	unit := func(steps ...format.Step) string {
		return certificate(system(64, sum(one, nil)), format.Infeasible, steps...)
	}
	start := strings.TrimSuffix(unit(), "\x81\x63end")
	// chain multiplies each lemma by a factor to give the next.
	chain := func(first *big.Int, factor func(i int) format.Poly) string {
		steps := []format.Step{times(sum(first, nil), format.Axiom(0))}
		for i := range 64 {
			steps = append(steps, times(factor(i), format.Lemma(i)))
		}
		return compressed(unit(steps...))
	}
	binomial := func(i int) format.Poly { return sum(one, power(i, 1), nil) }
	edge := func(vertices, colors int) format.Problem {
		return &format.Graph{Vertices: vertices, Colors: colors, Edges: []format.Edge{{U: 0, V: 1}}}
	}
	cycle := list(64, func(v int) int { return (v + 1) % 64 })
	swap := list(64, func(v int) int { return v })
	swap[0], swap[1] = 1, 0
	eight := slices.Concat(list(8, func(v int) format.Monomial { return power(v, 1) })...)
	highest := sum(one, power(0, format.MaxIndex))
	minusOne := binomial(0)
	minusOne.Coefficients[1].Small = -1
	noise := func(seed byte) *big.Int {
		digits := make([]byte, limits.Bits/256)
		rand.NewChaCha8([32]byte{seed}).Read(digits)
		return new(big.Int).SetBytes(digits)
	}
	fraction := sum(new(big.Int).Mul(noise(1), noise(1)), nil)
	fraction.Denominator = noise(2)
	for new(big.Int).GCD(nil, nil, fraction.Denominator, noise(1)).BitLen() > 1 {
		fraction.Denominator.Add(fraction.Denominator, one)
	}
	gcd := strings.TrimSuffix(strings.TrimPrefix(unit(times(fraction, format.Axiom(0))), start), "\x81\x63end")
	constraints := func(variables int, domain []int64, c format.Constraint) format.Problem {
		return &format.Constraints{Variables: names(variables), Domain: domain, List: []format.Constraint{c}}
	}
	wideDomain := constraints(1, list(4000, func(i int) int64 { return int64(i) }), format.Table{})
	wideTable := constraints(64, []int64{0, 1}, format.Table{Scope: swap, Tuples: [][]int{make([]int, 64)}})
	firstAsBasis := format.Groebner{Order: format.Lex, Elements: []format.Ref{format.Axiom(0)}}
	allOfEight := format.Orbit{Generators: [][]int{cycle, swap}, Combine: times(sum(one, eight), format.Axiom(0))}
	positive := &format.Relations{
		Variables: names(1), Reals: true, Signs: []format.Sign{">"}, Polys: format.PolyList{binomial(0)},
	}
	const endlessSystem = format.Magic + "\x01\x81\x61Q\x83\x66system\x80\x1a\x7f\xff\xff\xff"
	return []bomb{
		{"string.ncert", "max-ratio", flood(format.Magic+"\x01\x81\x7b"+endless, "\x00", 2048)},
		{"steps.ncert", "max-ratio", flood(start, "\x82\x66forget\x80", 2048)},
		{"lemmas.ncert", "max-terms", flood(start, "\x82\x67combine\x80", 2048)},
		{"summands.ncert", "max-terms", flood(start+"\x82\x67combine\x9b"+endless, "\x82\x00\x41\x00", 2048)},
		{"generators.ncert", "max-terms", flood(start+"\x83\x65orbit\x9b"+endless, "\x80", 2048)},
		{"axioms.ncert", "max-terms", flood(endlessSystem, "\x82\x65axiom\x41\x00", 2048)},
		{"cases.ncert", "max-depth", flood(start, "\x83\x66branch\x00\x81\x44\x02\x00\x02\x01", size/2)},
		{"fractions.ncert", "max-", flood(start, gcd, 16)},
		{"doubling.ncert", "max-terms", chain(one, binomial)},
		{"doubling-long-terms.ncert", "max-terms", chain(long, binomial)},
		{"growing-integer.ncert", "max-bits", chain(one, func(int) format.Poly { return sum(long, nil) })},
		{"factors.ncert", "max-terms", unit(format.Branch{Product: format.Axiom(0), Factors: list(64, binomial)})},
		{"squaring.ncert", "max-bits",
			certificate(system(1, highest), format.Feasible, format.Point{sum(big.NewInt(3), nil)})},
		{"division.ncert", "max-", certificate(system(1, minusOne, highest), format.Count, firstAsBasis)},
		{"orbit.ncert", "max-orbit", unit(allOfEight)},
		{"vertices.ncert", "max-terms", certificate(edge(format.MaxIndex, 3), format.Infeasible)},
		{"colours.ncert", "max-terms",
			certificate(edge(2, format.MaxIndex), format.Infeasible, format.Derived{format.Axiom(2)})},
		{"unique.ncert", "max-terms", certificate(edge(2, format.MaxIndex), format.Unique, format.Assignment{0, 1})},
		{"domain.ncert", "max-work",
			compressed(certificate(wideDomain, format.Infeasible, format.Derived{format.Axiom(0)}))},
		{"table.ncert", "max-terms", certificate(wideTable, format.Infeasible, format.Derived{format.Axiom(192)})},
		{"cone.ncert", "max-work",
			compressed(certificate(positive, format.Infeasible, format.Cone{{Factors: make([]int, 1<<15)}}))},
		{"moments.ncert", "max-", moments()},

		{"power.poly", "max-work", "(a+b+c)^100000"},
		{"tower.poly", "max-bits", "(3^2000000000)^2000000000"},
		{"sum.poly", "max-work", flood("variables x\n", "x+", size/2)},
		{"blank.col", "max-ratio", flood("", "\n", 2048)},
		{"vertices.col", "max-terms", "p edge 2000000000 0"},
		{"variables.cnf", "max-terms", "p cnf 2000000000 0"},
		{"clauses.cnf", "max-terms", flood("p cnf 1 1\n", "0 ", size-4)},
		{"edges.edges", "max-terms", flood("", "1 2\n", size-4)},
		{"values.json", "max-terms", flood(`{"domain": [`, "0,", size-4)},
	}
}

// moments says that x1^1000 < 0 has no solution at the least degree 1000, so that the
// pseudo-expectation has a row for each monomial of half that in 64 variables.
func moments() string {
	one := sum(big.NewInt(1), nil)
	negative := sum(big.NewInt(-1), power(0, 1000))
	p := &format.Relations{Variables: names(64), Reals: true, Signs: []format.Sign{">"}}
	p.Polys = format.PolyList{negative}
	cone := format.Cone{
		{Factors: []int{0}, Squares: format.Squares{Weights: []format.Poly{one}, Roots: []format.Poly{one}}},
		{Squares: format.Squares{Weights: []format.Poly{one}, Roots: []format.Poly{sum(big.NewInt(1), power(0, 500))}}},
	}
	var out bytes.Buffer
	statement := &format.Statement{Problem: p, Claim: format.Claim{Name: format.LeastSOSDegree, Degree: 1000}}
	encode.Certificate(&out, statement,
		format.Combine{}, cone, format.Derived{format.Lemma(0)}, format.Functional{Values: one})
	return out.String()
}

// repeat returns a proof of the first steps and then, without end, of the steps of a loop.
func repeat(p format.Problem, first []format.Step, loop ...format.Step) string {
	const end = "\x81\x63end"
	once := strings.TrimSuffix(certificate(p, format.Infeasible, slices.Concat(first, loop)...), end)
	twice := strings.TrimSuffix(certificate(p, format.Infeasible, slices.Concat(first, loop, loop)...), end)
	return flood(once, twice[len(once):], 256)
}

func system(variables int, axioms ...format.Poly) format.Problem {
	return &format.System{Variables: names(variables), Axioms: format.PolyList(axioms)}
}

// product returns that of the first n variables.
func product(n int) format.Monomial {
	return list(n, func(v int) format.Power { return power(v, 1)[0] })
}

// powers returns the sum of the first n powers of a variable, each times c.
func powers(c *big.Int, variable, n int) format.Poly {
	return sum(c, list(n, func(i int) format.Monomial { return power(variable, n-i) })...)
}

func copies[T any](n int, item T) []T { return slices.Repeat([]T{item}, n) }

// workBombs returns files with few terms to multiply, that each ask for much of some other work.
func workBombs(limits format.Limits) []bomb {
	const long = 30_000 // variables in a monomial
	one := big.NewInt(1)
	unit := sum(one, nil)
	first := format.Axiom(0)
	monomial := sum(one, product(long))
	statement := func(p format.Problem) string { return compressed(certificate(p, format.Infeasible)) }

	// Each term of each axiom is tried on a long monomial, and fails to divide it at the very end.
	lastPowers := copies(int(limits.Terms/512), sum(one, power(long-1, 3), power(long-1, 2)))
	functional := certificate(system(long, append(lastPowers, unit)...), format.LeastDegree,
		times(unit, format.Axiom(len(lastPowers))),
		format.Derived{format.Lemma(0)},
		format.Functional{Values: sum(one, product(long), product(long-1), product(long-2), product(long-3), nil)})

	pairs := certificate(system(long, monomial), format.Count,
		format.Groebner{Order: format.Lex, Elements: copies(1000, first)})

	shuffle := rand.New(rand.NewPCG(1, 2)).Perm(long)
	orbit := format.Orbit{Generators: copies(int(limits.Terms/long/4), shuffle)}
	orbit.Summands = copies(25, format.Summand{Ref: first, Multiplier: monomial})

	tiny := sum(one, nil)
	tiny.Denominator = new(big.Int).Lsh(one, uint(limits.Bits/2))
	citations := format.Combine{Summands: copies(1000, format.Summand{Ref: first})}

	// Each short axiom is looked for in a frame of long monomials.
	frame := sum(one, list(64, func(i int) format.Monomial { return append(product(9999), power(9999, 64-i)...) })...)
	framed := append([]format.Poly{frame}, copies(int(limits.Terms/512), powers(one, 0, 33))...)

	// The gcd of the denominator and the coefficients comes to 1 only at the last term.
	even := powers(big.NewInt(2), 0, 10_000)
	even.Coefficients[len(even.Coefficients)-1].Small = 1
	even.Denominator = big.NewInt(2)

	return []bomb{
		{"functional.ncert", "max-work", compressed(functional)},
		{"long-pairs.ncert", "max-work", compressed(pairs)},
		{"long-orbits.ncert", "max-work", compressed(certificate(system(long, unit), format.Infeasible, orbit))},
		{"orbit-steps.ncert", "max-work", repeat(system(0, make([]format.Poly, long)...), nil, format.Orbit{})},
		{"denominator.ncert", "max-work", repeat(system(0, tiny), nil, citations)},
		{"frame.ncert", "max-work", statement(system(10_000, framed...))},
		{"rows.ncert", "max-work", statement(system(1, copies(int(limits.Work>>17), even)...))},
	}
}

// claimBombs returns files whose evidence is short, and takes long to check.
func claimBombs(limits format.Limits) []bomb {
	one := big.NewInt(1)
	stating := func(p format.Problem, claim format.Claim, steps ...format.Step) string {
		var out bytes.Buffer
		encode.Certificate(&out, &format.Statement{Problem: p, Claim: claim}, steps...)
		return compressed(out.String())
	}
	count := format.Claim{Name: format.Count}
	chromatic := format.Claim{Name: format.Chromatic, Polys: []format.Poly{sum(one, nil)}}
	inOrder := func(n int) format.Step { return format.VertexOrder(list(n, func(v int) int { return v })) }

	// Each vertex of the first half waits for its partner in the second.
	matching := func(colors int) format.Problem {
		edges := list(40, func(v int) format.Edge { return format.Edge{U: uint32(v), V: uint32(40 + v)} })
		return &format.Graph{Vertices: 80, Colors: colors, Edges: edges}
	}
	lone := &format.Graph{Vertices: 50_000, Colors: 1}

	wideClauses := &format.Constraints{Variables: names(200), Domain: []int64{0, 1}}
	for first := range 150 {
		tautology := append(list(22, func(v int) int { return 1 + first + v }), -1-first)
		wideClauses.List = append(wideClauses.List, format.Clause(tautology))
	}
	side := 32 * int(math.Sqrt(float64(limits.Terms))) // of a triangle of bits that takes twice the limit
	wideParities := &format.Constraints{Variables: names(side), Domain: []int64{0, 1}}
	for v := range len(wideParities.Variables) {
		wideParities.List = append(wideParities.List, format.Parity{Scope: []int{v}})
	}

	// A polynomial with 40 indices has 10^22 shifts into 79.
	wide := &format.Symmetric{Families: []string{"x"}, Axioms: format.PolyList{sum(one, product(40))}}
	shifts := format.Groebner{Order: format.Lex, Elements: []format.Ref{format.Axiom(0)}}

	longest := &format.Symmetric{Families: []string{"x"}, Axioms: format.PolyList{sum(one, product(30_000))}}
	reversal := format.Rename{Of: format.Axiom(0), Permutation: []int{1, 0}}

	// The order moves all variables but the first, and the monomials differ only in the last.
	fewLast := sum(one, list(300, func(i int) format.Monomial { return append(product(999), power(999, 300-i)...) })...)
	eliminating := format.Groebner{Order: format.Eliminating(list(999, func(v int) int { return 1 + v }))}
	eliminating.Elements = copies(100_000, format.Axiom(0))

	const size = 1000
	zeros := copies(size, make([]format.Poly, size))
	completion := format.Claim{Name: format.Completion, Polys: []format.Poly{{}}}
	identity := list(size, func(i int) []format.Poly {
		return slices.Concat(make([]format.Poly, i), []format.Poly{sum(one, nil)}, make([]format.Poly, size-1-i))
	})
	return []bomb{
		{"states.ncert", "max-terms", stating(matching(40), count, inOrder(80))},
		{"chromatic-states.ncert", "max-terms", stating(matching(1), chromatic, inOrder(80))},
		{"lone-vertices.ncert", "max-", stating(lone, chromatic, inOrder(lone.Vertices))},
		{"wide-clauses.ncert", "max-work", stating(wideClauses, count, format.Affine{})},
		{"wide-parities.ncert", "max-terms", stating(wideParities, count, format.Affine{})},
		{"shifts.ncert", "max-", stating(wide, format.Claim{Name: format.Feasible}, shifts)},
		{"renamings.ncert", "max-work", repeat(longest, nil, copies(100, format.Step(reversal))...)},
		{"elimination.ncert", "max-work", stating(system(1000, fewLast), count, eliminating)},
		{"indices.poly", "max-terms", "symmetric x\nx2000000000"},
		{"matrices.ncert", "max-",
			stating(system(0, zeros[0]...), completion, format.Matrices{U: identity, V: identity})},
	}
}

// memoryBombs returns files that each fill some other memory than that of lemmas and sums.
func memoryBombs(limits format.Limits) []bomb {
	one := big.NewInt(1)
	unit := sum(one, nil)
	first := format.Axiom(0)
	count := &format.Statement{Problem: system(0), Claim: format.Claim{Name: format.Count}}
	count.Claim.Count = new(big.Int).Lsh(one, uint(limits.Bits))
	var longCount bytes.Buffer
	encode.Certificate(&longCount, count)
	branch := format.Branch{Product: first, Factors: copies(1000, unit)}
	cubic := sum(one, power(0, 3), nil)
	cubic.Coefficients[1].Small = -1
	overAWord := powers(new(big.Int).Lsh(one, 64), 0, 1000)
	// Each copy of lemma 0 shares its long monomials, until a wide sum empties the table.
	sharing := system(800, sum(one, product(800)), powers(one, 0, 25_000))
	elements := certificate(system(1, powers(one, 0, 10_000)), format.Count,
		format.Groebner{Order: format.Lex, Elements: copies(100_000, first)})
	return []bomb{
		{"count.ncert", "max-bits", compressed(longCount.String())},
		{"pending.ncert", "max-terms", repeat(system(0, unit), nil, branch)},
		{"rewrites.ncert", "max-terms", repeat(system(1, cubic),
			[]format.Step{format.Branch{Product: first, Factors: []format.Poly{cubic}}},
			format.Reduce(copies(1000, format.Lemma(0))))},
		{"long-coefficients.ncert", "max-terms", repeat(system(1, overAWord), nil, times(unit, first))},
		{"spilled.ncert", "max-terms", repeat(sharing, []format.Step{times(powers(one, 0, 800), first)},
			times(unit, format.Lemma(0)), times(unit, format.Axiom(1)))},
		{"elements.ncert", "max-terms", compressed(elements)},
	}
}

var full = flag.Bool("full", false, "try the default limits, and not a sixteenth of them")

// trialLimits returns the limits of the test, the flags that set them, and the cap on memory in KiB.
func trialLimits() (limits format.Limits, flags []string, kibibytes int) {
	limits = format.DefaultLimits()
	if *full {
		return limits, nil, 3 << 20
	}
	for name, limit := range map[string]*int64{
		"ratio": &limits.Ratio, "terms": &limits.Terms, "bits": &limits.Bits,
		"depth": &limits.Depth, "orbit": &limits.Orbit, "work": &limits.Work,
	} {
		*limit /= 16
		flags = append(flags, fmt.Sprintf("--max-%s=%d", name, *limit))
	}
	return limits, flags, 1 << 19
}

// Each bomb is run by the command, under a cap on memory. The cap on time is only a backstop.
// Without -full or NULLCERT_LONG=1, every third is tried.
func TestSmallFilesThatAskForMuch(t *testing.T) {
	limits, flags, kibibytes := trialLimits()
	script := fmt.Sprintf(`ulimit -d %d && ulimit -t 120 && exec "$@" %s`, kibibytes, strings.Join(flags, " "))
	all := *full || os.Getenv("NULLCERT_LONG") == "1"
	files := slices.Concat(
		bombs(limits), workBombs(limits), memoryBombs(limits), claimBombs(limits), fieldBombs(limits))
	for i, b := range files {
		if all || i%3 == 1 {
			t.Run(b.name, func(t *testing.T) {
				t.Parallel()
				b.requireRefused(t, script)
			})
		}
	}
}

// requireRefused gives the bomb to the command, which a shell script starts.
func (b bomb) requireRefused(t *testing.T, script string) {
	if len(b.content) >= 1<<20 {
		t.Fatalf("%d bytes are no small file", len(b.content))
	}
	file := filepath.Join(t.TempDir(), b.name)
	if err := os.WriteFile(file, []byte(b.content), 0o666); err != nil {
		t.Fatal(err)
	}
	command := exec.Command("sh", "-c", script, "sh", os.Args[0])
	command.Env = append(os.Environ(), "BE_NULLCHECK=yes")
	if filepath.Ext(file) != ".ncert" {
		sound := certificate(system(0, sum(big.NewInt(1), nil)), format.Infeasible, format.Derived{format.Axiom(0)})
		command.Stdin = strings.NewReader(sound)
		command.Args = append(command.Args, "-", "--problem")
	}
	command.Args = append(command.Args, file)
	start := time.Now()
	output, _ := command.CombinedOutput()
	state := command.ProcessState
	if state.ExitCode() != undecided || !strings.Contains(string(output), "over the limit "+b.limit) {
		t.Errorf("exit code %d, and not the limit %s: %.300s", state.ExitCode(), b.limit, output)
	}
	t.Logf("%d bytes took %.1f s, %.1f s of processor time outside the system, and %d MB", len(b.content),
		time.Since(start).Seconds(), state.UserTime().Seconds(), state.SysUsage().(*syscall.Rusage).Maxrss/1000)
}
