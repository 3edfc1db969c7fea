package strategy

import (
	"fmt"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

func TestThePapersExample23(t *testing.T) {
	report := refuted(t, system(t, format.Q, "x1 x2 x3", "x1^2 - 1, x1 + x2, x1 + x3, x2 + x3", Options{}))
	if !isInfeasible(report) || !report.Flat || report.Degree != 2 {
		t.Errorf("%+v", report)
	}
}

func TestInputsThatOtherSolversMisread(t *testing.T) {
	for _, c := range []struct {
		ring       format.Ring
		text       string
		infeasible bool
	}{
		{2, "x + x, x + 1", false}, {format.Q, "x/2 - 1, x - 2", false}, {7, "2^64*x - 1", false}, {7, "18446744073709551616*x - 1", false},
		{format.Q, "0, 0, x, x + 1", true}, {format.Q, "2", true}, {2, "2", false}, {format.Q, "", false}, {format.Q, "x^2 + 1", false},
		{format.Q, "4611686018427387847*x - 1, x", true}, {format.Q, "2147483647*x^2 - x, 2147483647*x - 2", true}, {65521, "x^100000 - 1, x^99999 - 2", true},
	} {
		if report := refuted(t, system(t, c.ring, "x", c.text, Options{})); isInfeasible(report) != c.infeasible {
			t.Errorf("%s over %v: %s", c.text, c.ring, report.Words())
		}
	}
}

// With x^p - x for each variable, all solutions lie in the field and can be listed.
func TestFiniteSystemsAgreeWithBruteForce(t *testing.T) {
	trials(t, 150, func(r *rand.Rand) {
		ring, n := algebra.Ring{Ring: pick[format.Ring](r, 2, 3, 5)}, 1+r.IntN(3)
		var axioms []algebra.Poly
		for v := range n {
			axioms = append(axioms, ring.Sub(algebra.Single(algebra.One, algebra.Power(v, int(ring.Ring))), algebra.Variable(v)))
		}
		for range 1 + r.IntN(n+1) {
			axioms = append(axioms, randomPoly(r, ring, n, 4, 2))
		}
		target, member, solutions := randomPoly(r, ring, n, 2, 2), true, [][]string{}
		for _, a := range assignments(n, int(ring.Ring)) {
			point := make([]algebra.Number, n)
			for v, value := range a {
				point[v] = ring.Int(int64(value))
			}
			if !slices.ContainsFunc(axioms, func(f algebra.Poly) bool { return !ring.Evaluate(f, point).IsZero() }) {
				solutions, member = append(solutions, numbers(point)), member && ring.Evaluate(target, point).IsZero()
			}
		}
		with := func(options Options) *Task {
			return task(ring.Ring, &format.System{Variables: []string{"x", "y", "z"}[:n], Axioms: format.PolyList(algebra.ExportAll(axioms))}, options)
		}
		for _, options := range []Options{{}, {Core: true}, {Flat: true}, {Method: Branch}, {Method: Branch, MaxDegree: 2}, {Method: Branch, Flat: true}, {Method: Groebner}} {
			if report := refuted(t, with(options)); isInfeasible(report) != (len(solutions) == 0) {
				t.Errorf("%v with %+v: %s", axioms, options, report.Words())
			}
		}
		if least := with(Options{}); len(solutions) == 0 {
			degree := verified(t, least, least.LeastDegree()).Degree
			if orbit := refuted(t, with(Options{Method: Orbit})); orbit.Degree != degree {
				t.Errorf("%v: the least degree is %d, and by orbits %d", axioms, degree, orbit.Degree)
			}
			refuted(t, with(Options{Alternative: true}))
		}
		for _, flat := range []bool{false, true} {
			asked := with(Options{Flat: flat})
			if report := verified(t, asked, asked.Member([]algebra.Poly{target})); (report.Statement.Claim.Name == format.Member) != member || member && flat && !report.Flat {
				t.Errorf("%v: %s", axioms, report.Words())
			}
		}
		solving := with(Options{})
		verified(t, solving, solving.Solve(nil))
		got := solving.Details["solutions"].([][]string)
		if slices.SortFunc(got, slices.Compare); !reflect.DeepEqual(got, solutions) || solving.Details["outside"] != int64(0) {
			t.Errorf("%v has the solutions %v, not %v", axioms, solutions, solving.Details)
		}
	})
}

// requireSingularsBasis compares a basis, or its elements up to a degree, with Singular's.
func requireSingularsBasis(t *testing.T, asked *Task, order format.Order, degree int, basis []format.Poly) {
	t.Helper()
	names, generators := make([]string, asked.Own), []string{"0"}
	for v := range names {
		names[v] = asked.Problem.Name(v)
	}
	for _, k := range asked.Plain(maxWork) {
		exported := k.Poly.Export()
		exported.Denominator = nil
		generators = append(generators, exported.Text(asked.Problem.Name, len(k.Poly)))
	}
	script := fmt.Sprintf(`ring rr = %d, (%s), %s; short = 0; option(redSB); option(redTail); ideal ii = %s; ii = simplify(std(ii), 3);
		for (int jj = 1; jj <= size(ii); jj++) { if (deg(ii[jj]) <= %d) { ii[jj]; } }`, asked.Ring.Ring, strings.Join(names, ","),
		map[format.Order]string{format.Lex: "lp", format.Grlex: "Dp", format.Grevlex: "dp"}[order], strings.Join(generators, ",\n"), degree)
	var want, got []string
	for _, p := range polys(t, asked.Ring.Ring, names, peer.Singular(t, script)) {
		want = append(want, asked.text(p))
	}
	for _, p := range basis {
		if len(p.Monomials) > 0 {
			got = append(got, asked.text(asked.Import(p)))
		}
	}
	if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		t.Errorf("the %s basis of %v over %v is\n%.300v, not\n%.300v", order, generators, asked.Ring, want, got)
	}
}

func TestRandomBasesAgreeWithSingular(t *testing.T) {
	trials(t, 40, func(r *rand.Rand) {
		ring, n := algebra.Ring{Ring: pick[format.Ring](r, format.Q, format.Q, 2, 7, 32003)}, 2+r.IntN(3)
		var axioms []algebra.Poly
		for range n - r.IntN(2) {
			axioms = append(axioms, ring.Add(randomPoly(r, ring, n, 4, 2), randomPoly(r, ring, n, 1, 3)))
		}
		for _, order := range []format.Order{format.Grevlex, format.Grlex, format.Lex} {
			asked := task(ring.Ring, &format.System{Variables: []string{"x", "y", "z", "w"}[:n], Axioms: format.PolyList(algebra.ExportAll(axioms))}, Options{})
			requireSingularsBasis(t, asked, order, 1000, verified(t, asked, asked.Basis(order)).Statement.Claim.Polys)
		}
	})
}

func TestMsolveSystems(t *testing.T) {
	for _, row := range peer.Expected(t, "systems") {
		text, _ := os.ReadFile(peer.Data(t, "systems/"+row[0]))
		lines := strings.SplitN(string(text), "\n", 3)
		ring, _ := format.ParseRing(row[1])
		asked := system(t, ring, strings.ReplaceAll(lines[0], ",", " "), lines[2], Options{})
		basis, count := verified(t, asked, asked.Basis(format.Grevlex)), verified(t, asked, asked.Count())
		if fmt.Sprint(basis.BasisSize) != row[2] || count.Fields()["count"] != row[3] {
			t.Errorf("%v: %d elements and %v solutions", row, basis.BasisSize, count.Fields()["count"])
		}
		if requireSingularsBasis(t, asked, format.Grevlex, 1000, basis.Statement.Claim.Polys); row[3] == "0" && !refuted(t, asked).Flat {
			t.Errorf("%s has no flat refutation", row[0])
		}
	}
}

// The four examples of Das's paper, with its misprints mended.
func TestDasExamples(t *testing.T) {
	var colouring []string
	for v := 1; v <= 8; v++ {
		colouring = append(colouring, fmt.Sprintf("x%d^3 - x%[1]d", v))
	}
	for _, e := range strings.Fields("12 15 16 23 24 28 34 38 45 47 56 57 67 78") {
		colouring = append(colouring, fmt.Sprintf("x%c^2 + x%[1]c*x%c + x%[2]c^2 - 1", e[0], e[1]))
	}
	eight := "x1 x2 x3 x4 x5 x6 x7 x8"
	fourth := "x8^3 - x8, x7^2 + x7*x8 + x8^2 - 1, x6 - x8, x5 + x7 + x8, x4 - x8, x3 - x7, x2 + x7 + x8, x1 - x7"
	for _, c := range []struct {
		ring                     format.Ring
		variables, system, basis string
		solutions                int
	}{
		{format.Q, "x1 x2 x3 x4", "x1 + 2x2 + x3, x1 + 4x2 + 4x3 + x4 = 7, 3x1 + 7x2 + 9x3 + x4 = 4, 2x1 + 4x2 + 6x3 + x4 = -6",
			"x4 + 58/5, x3 - 7/5, x2 - 36/5, x1 + 79/5", 1},
		{format.Q, "x y z w", "x^2 + y + z + w = 1, x + y^2 + z + w = 1, x + y + z^2 + w = 1, x + y + z + w^2 = 1, x^2 + y^2 + z^2 + w^2 = 1",
			"w^2 - w, z*w, z^2 - z, y*w, y*z, y^2 - y, x + y + z + w - 1", 4},
		{format.Q, "x y", "x + y, y^2 - 1, x^2 - 2y", "1", 0},
		{format.Q, eight, strings.Join(colouring, ","), fourth, 6},
		{3, eight, strings.Join(colouring, ","), fourth, 6},
	} {
		asked := system(t, c.ring, c.variables, c.system, Options{})
		got := verified(t, asked, asked.Solve(nil)).Statement.Claim.Polys
		if !slices.EqualFunc(got, polys(t, c.ring, strings.Fields(c.variables), c.basis), func(p format.Poly, q algebra.Poly) bool { return asked.Import(p).Equal(q) }) ||
			len(asked.Details["solutions"].([][]string)) != c.solutions {
			t.Errorf("%s: %v", c.system, asked.Details)
		}
	}
}

func TestSolveTellsWhatLiesOutside(t *testing.T) {
	for _, c := range []struct {
		ring      format.Ring
		text      string
		solutions string
		outside   int64
	}{
		{format.Q, "(3*x - 1)^2*(x^2 - 2), y - x^2", "[[1/3 1/9]]", 2},
		{format.Q, "x^2, y^3, x*y", "[[0 0]]", 0},
		{format.Q, "(7*x - 2^80)*(x + 5)*(x^2 + 1), y", "[[-5 0] [1208925819614629174706176/7 0]]", 2},
		{65521, "x^2 + 1, y^2 - 17", "[]", 4},
		{65521, "x^2 - 4, y - x", "[[2 2] [65519 65519]]", 0},
	} {
		asked := system(t, c.ring, "x y", c.text, Options{})
		if verified(t, asked, asked.Solve(nil)); fmt.Sprint(asked.Details["solutions"]) != c.solutions || asked.Details["outside"] != c.outside {
			t.Errorf("%s: %v", c.text, asked.Details)
		}
	}
}

// fewnomialSystem has n equations in n variables, on 1, some squares and k + n
// - squares products.
func fewnomialSystem(r *rand.Rand, ring algebra.Ring, n, k, squares int) *format.System {
	support, s := map[algebra.Monomial]bool{"": true}, &format.System{}
	for v := range n {
		if s.Variables = append(s.Variables, fmt.Sprint("x", v+1)); v < squares {
			support[algebra.Power(v, 2)] = true
		}
	}
	for len(support) < n+k+1 {
		if u, v := r.IntN(squares+2), r.IntN(squares+2); u != v && max(u, v) < n {
			support[algebra.Product(u, v)] = true
		}
	}
	var axioms []algebra.Poly
	for range n {
		var terms []algebra.Term
		for _, m := range algebra.Sorted(support) {
			terms = append(terms, algebra.Term{Coefficient: ring.Int(r.Int64N(199) - 99), Monomial: m})
		}
		axioms = append(axioms, ring.Collect(terms))
	}
	s.Axioms = format.PolyList(algebra.ExportAll(axioms))
	return s
}

func TestFewnomialCriterionIsEnough(t *testing.T) {
	held := 0
	trials(t, 20, func(r *rand.Rand) {
		ring, n := algebra.Ring{Ring: pick[format.Ring](r, 65521, 65521, 1<<31-1, 1<<61-1, format.Q)}, 80
		if ring.Ring == format.Q {
			n = 14
		}
		asked := task(ring.Ring, fewnomialSystem(r, ring, n, 1+r.IntN(2), n/2), Options{Method: Fewnomial, Flat: r.IntN(2) == 0})
		p, err := attempt(asked.Refute)
		if asked.Details["criterion"] == true {
			held++
		} else if err != nil {
			return
		}
		if report := verified(t, asked, p); report.Flat != asked.Flat || report.Degree != 4 || asked.Flat && report.Terms > int64(n*(n+3)) {
			t.Errorf("%+v", report)
		}
	})
	if held < 10 {
		t.Errorf("the criterion held only %d times", held)
	}
}

func TestLargeFewnomialNeedsFewRows(t *testing.T) {
	const n = 300
	report := refuted(t, task(65521, fewnomialSystem(rand.New(rand.NewPCG(0, 0)), algebra.Ring{Ring: 65521}, n, 2, n/2), Options{}))
	if !isInfeasible(report) || report.Terms > 7*n {
		t.Errorf("%s, in %d terms", report.Words(), report.Terms)
	}
}

func TestSystemsWithAllTheSquares(t *testing.T) {
	trials(t, 6, func(r *rand.Rand) {
		ring := algebra.Ring{Ring: pick[format.Ring](r, 65521, format.Q)}
		s := fewnomialSystem(r, ring, 9, 1, 9)
		for _, monomial := range []algebra.Poly{nil, algebra.Variable(0), algebra.Variable(8)} {
			asked := task(ring.Ring, s, Options{})
			p := asked.Solve(monomial)
			if claim := verified(t, asked, p).Statement.Claim; claim.Name != format.Member || asked.Details["count"] != "512" || len(claim.Polys[0].Monomials) < 2 {
				t.Errorf("%s, with %v", claim.Name, asked.Details)
			}
		}
	})
}
