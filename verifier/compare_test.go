package verifier

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
)

const (
	whole      = "whole"
	part       = "part"
	unreadable = "unreadable"
	tooLong    = "too long"
)

// expecting returns the expectation of a problem file, which is a text or else the name of a vector.
func expecting(t *testing.T, content string) Expect {
	if stored, err := os.ReadFile("../spec/vectors/" + content + ".ncert"); err == nil {
		content = string(stored)
	}
	file, err := problem.Read("given", strings.NewReader(content), format.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	return Expect{Problem: file}
}

// unstored returns the expectation of a vector's problem, with neither its ring nor its digest.
func unstored(t *testing.T, vector string) Expect {
	return Expect{Problem: &problem.File{Problem: expecting(t, vector).Problem.Problem}}
}

func (e Expect) about(target string) Expect {
	e.Target = &problem.Text{Content: target}
	return e
}

func (e Expect) over(ring format.Ring) Expect {
	e.Ring = &ring
	return e
}

func TestExpectations(t *testing.T) {
	given := func(content string) Expect { return expecting(t, content) }
	stored := func(ring format.Ring, p format.Problem) Expect {
		s := stating(p, format.Feasible)
		s.Ring = ring
		return given(string(certificate(s)))
	}
	const twoTo200 = "1606938044258990275541962092341162602522202993782792835301376"
	const triangle, circle = "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n", "x^2 + y^2 - 1\n"
	const path, ofPath = "p edge 3 2\ne 1 2\ne 2 3\n", "(x + y)^3 - 2*x^2 - 2*x*y + x"
	const four, sums = "variables x, y, z, u\n", "symmetric x\nx1 + x2\n"
	table := func(domain, variables, tuple string) Expect {
		const form = `{"domain": %s, "variables": %s, "constraints": [{"scope": ["y", "x"], "tuples": [%s]}]}`
		return given(fmt.Sprintf(form, domain, variables, tuple))
	}
	threeColors := *given(triangle).Problem.Problem.(*format.Graph)
	threeColors.Colors = 3
	rows := given("rows").Problem.Problem.(*format.System).Axioms
	var renumbered format.PolyList // the rows in x, with x as the second variable
	for i := range rows.Len() {
		renumbered = append(renumbered, rows.At(i))
		for _, m := range renumbered[i].Monomials[:63] {
			m[0].Variable = 1
		}
	}
	renumbered = append(renumbered[:1:1], renumbered...)
	for i, c := range []struct {
		vector string
		expect Expect
		want   string // one of the constants above, or words of a mismatch
	}{
		{"example", Expect{Claim: format.Infeasible}.over(format.Q), whole},
		{"example", Expect{Claim: format.Feasible}, "claims"},
		{"example", Expect{}.over(7), "not GF(7)"},
		{"example", Expect{Colors: 3}, "3 colours"},
		{"example", Expect{}.about(""), "target"},
		{"example", given("2x; x*y = 1; x + x"), whole},
		{"example", given("2x; x*y = 1; y"), part},
		{"example", given("variables y, x\n2x; x*y = 1"), part},
		{"example", given("x; x*y = 1"), "polynomial 2"},
		{"example", given("2x/3; x*y = 1"), "polynomial 2"},
		{"example", given("2z; z*y = 1"), "polynomial 1"},
		{"example", given("field 7\n2x; x*y = 1"), "not GF(7)"},
		{"example", given("field 7\n2x; x*y = 1").over(format.Q), whole},
		{"example", given("2x; x*y = 1; 1/0"), unreadable},
		{"example", given("2x; x*y = 1; 1/(x)"), unreadable},
		{"example", given("2x; x*y = 1; 1/(x + 1)"), unreadable},
		{"example", given(triangle), "another problem"},
		{"example", given("example"), whole},
		{"example", given("point"), "polynomial 1"},
		{"example", unstored(t, "example"), whole},
		{"example", given("(3^2000000000)^2000000000"), tooLong},
		{"coefficient-would-be-clamped", given("field 7\n18446744073709551616*x - 1"), whole},
		{"two-over-gf2", given("field 2\n1 + 1"), whole},
		{"huge-coefficients", given(strings.Repeat("x - x + ", 1<<14) + "x; " + twoTo200 + "*x - 1"), whole},
		{"rows", stored(7, &format.System{Variables: []string{"w", "x"}, Axioms: renumbered}), part},
		{"fraction", given("x - 2; (x - 2)/2"), whole},
		{"fraction", unstored(t, "fraction"), whole},
		{"combine-modulo-p", given("x + 3; 3x + 3"), "not Q"},
		{"combine-modulo-p", given("x - 4; x/5 + 2^64 + 8").over(7), whole},
		{"combine-modulo-p", given("x - 4; 3x + 7000000000000000000003").over(7), whole},
		{"combine-modulo-p", given("combine-not-modulo-p-over-q").over(7), "another problem"},
		{"branch-of-one-case", given("field Z\nx; (1 - x)/-1"), whole},
		{"branch-of-one-case", given("field Z\nx; (x - 1)/2"), unreadable},
		{"point", given(circle), whole},
		{"point", given(circle + "x"), "not exactly"},
		{"point", given("variables x, y, z\n" + circle), "not exactly"},

		{"member", given(circle + "z").about("x*(x^2 + y^2 - 1), 0"), part},
		{"member", Expect{}.about("x*(x^2 + y^2 - 1)"), "target"},
		{"member", Expect{}.about("0, x*(x^2 + y^2 - 1)"), "target"},
		{"member", given(circle + "z").about("z*(x^2 + y^2 - 1), 0"), "target"},
		{"member", Expect{}.about("z"), unreadable},
		{"nonmember-by-point", Expect{}.about("x"), whole},
		{"nonmember-by-point", given(circle + "x"), "not exactly"},
		{"nonnegative", Expect{}.about("1 - x"), whole},
		{"basis-in-grlex", Expect{}.about("x*z - y^2"), "target"},

		{"graph-triangle", given(triangle), whole},
		{"graph-triangle", Expect{Colors: 2}, whole},
		{"graph-triangle", Expect{Colors: 3}, "3 colours"},
		{"graph-triangle", given("p edge 4 3\ne 1 2\ne 2 3\ne 1 3\n"), part},
		{"graph-triangle", given("p edge 3 2\ne 1 2\ne 2 3\n"), "edge 1-3"},
		{"graph-triangle", given(circle), "another problem"},
		{"graph-triangle", stored(format.Q, &threeColors), "3 colours"},
		{"graph-one-colour", given("p edge 2 1\ne 1 2\n"), whole},
		{"graph-edge-axiom", given(triangle), part},
		{"colouring", given(triangle), "not exactly"},
		{"least-colors", given(path), whole},
		{"least-colors", Expect{Colors: 2}, whole},
		{"least-colors", Expect{Colors: 1}, "1 colours"},
		{"least-colors", Expect{Claim: format.Infeasible}, "claims"},
		{"least-colors", given(triangle), "not exactly"},
		{"least-colors", given("least-colors"), whole},
		{"least-colors", given(path).over(3), "not GF(3)"},
		{"least-colors-of-a-triangle", stored(format.Q, &threeColors), whole},
		{"least-colors-of-a-triangle", Expect{Colors: 2}, "2 colours"},
		{"least-colors-of-a-triangle", given(path), "edge 1-3"},
		{"least-colors-with-no-edge", given("p edge 2 1\ne 1 2\n"), "not exactly"},
		{"not-unique", given("p edge 2 1\ne 1 2\n"), "another problem"},

		{"table", table("[-1, 0, 2]", `["x", "y"]`, "[-1, 2]"), whole},
		{"table", table("[-1, 0, 2]", `["x", "y"]`, "[2, -1]"), "constraint 1"},
		{"table", table("[-1, 0, 3]", `["x", "y"]`, "[-1, 3]"), "another problem"},
		{"table", table("[-1, 0, 2]", `["x", "y", "z"]`, "[-1, 2]"), "another problem"},
		{"table", given(circle), "another problem"},
		{"parities-over-gf2", unstored(t, "parities"), "not Q"},
		{"assignment-over-gf3", unstored(t, "assignment"), whole},
		{"parities", given("sign-axiom"), "constraint 2"},
		{"sign-axiom", given("parities"), part},
		{"count-parities", given("count-parities-that-clash"), "constraint 3"},

		{"chromatic", given(path), whole},
		{"chromatic", given(path).over(7), whole},
		{"chromatic", given(path).claiming(format.Chromatic, 0).about(ofPath), whole},
		{"chromatic", given(path).claiming(format.Chromatic, 0).about(ofPath + " + y"), "target"},
		{"chromatic", given(triangle), "not exactly"},
		{"chromatic", given("p edge 4 2\ne 1 2\ne 2 3\n"), "not exactly"},
		{"chromatic", given("p edge 3 3\ne 1 2\ne 2 3\ne 2 2\n"), "loop"},
		{"chromatic-of-a-triangle", given(path), "edge 1-3"},
		{"count-zero-by-an-order", Expect{Colors: 2, Wildcards: 1}, "wildcards"},

		{"completion", given(four + "x*y + 1, x").about("1"), whole},
		{"completion", given(four + "x*y + 1, x").about("x"), "target"},
		{"completion", given(four + "x, x*y + 1"), "order and number"},
		{"completion", given(four + "x*y + 1, x, x"), "order and number"},
		{"completion", given(four + "x*y + 1, x, 0"), "not exactly"},
		{"completion-of-a-matrix", given(four + "z, x*z + u").about("z, u"), whole},
		{"completion-of-a-matrix", given(four + "z, x*z + u").about("u, z"), "target"},

		{"rename", given(sums).about("x1"), whole},
		{"rename", given("symmetric x\nx_1 + x(2), x[7]^2").about("x(1)"), part},
		{"rename", given(sums).about("x2"), "target"},
		{"rename", given(sums).about("y1"), unreadable},
		{"rename", given("x1 + x2"), "the given problem is none"},
		{"rename", given("symmetric y\ny1 + y2"), "families"},
		{"rename", given("symmetric x, y\nx1 + y1"), "families"},
		{"rename", given("symmetric-basis"), whole},
		{"rename-a-lemma", given(sums).about("x4"), whole},
		{"rename-moves-all-families", given("symmetric y, x\ny1 - x1^2"), "families"},
		{"symmetric-basis", given(sums + "x1^2"), "not exactly"},
		{"generators", given("symmetric x\nx1*x2, x1^2, x1"), "not exactly"},
		{"example", given("symmetric x\nx1*x2 - 1, 2*x1"), "the certificate's is none"},
	} {
		report, err := check(t, vector(t, c.vector), c.expect)
		cause, isVerdict := errors.AsType[*format.Error](err)
		_, isInput := errors.AsType[*InputError](err)
		var right bool
		switch c.want {
		case whole, part:
			right = err == nil && report.Part == (c.want == part)
		case unreadable:
			right = isInput
		case tooLong:
			right = isVerdict && strings.Contains(cause.Cause, "over the limit max-bits")
		default:
			right = isVerdict && cause.Class == format.Mismatch && strings.Contains(cause.Cause, c.want)
		}
		if !right {
			t.Errorf("case %d, %s: want %s, but part is %v and the error %v", i, c.vector, c.want, report.Part, err)
		}
	}
}
