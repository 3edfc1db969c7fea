package spec

import (
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// signed reads relations such as "x - 1 >=, y !=".
func (d *draft) signed(list string) (signs []format.Sign, polys []format.Poly) {
	for text := range strings.SplitSeq(list, ",") {
		if at := strings.LastIndex(text, " "); at >= 0 {
			signs = append(signs, format.Sign(text[at+1:]))
			polys = append(polys, d.poly(text[:at]))
		}
	}
	return signs, polys
}

// relations are in the algebraic closure.
func relations(ring format.Ring, variables, list string) *draft {
	d := over(ring, nil)
	signs, polys := d.signed(list)
	d.Problem = &format.Relations{Variables: strings.Fields(variables), Signs: signs, Polys: format.PolyList(polys)}
	return d
}

func (d *draft) real() *draft {
	d.Problem.(*format.Relations).Reals = true
	return d
}

func reals(variables, list string) *draft { return relations(q, variables, list).real() }

func (d *draft) conclude(name, list string) *draft {
	d.Claim = format.Claim{Name: name}
	d.Claim.Signs, d.Claim.Polys = d.signed(list)
	return d
}

func (d *draft) implies(list string) *draft        { return d.conclude(format.Implies, list) }
func (d *draft) counterexample(list string) *draft { return d.conclude(format.Counterexample, list) }

func (d *draft) sosDegree(degree int, list string) *draft {
	d.conclude(format.LeastSOSDegree, list).Claim.Degree = degree
	return d
}

// cone takes each part as "factors: weights: roots", and says that the first lemma is their sum.
func (d *draft) cone(parts ...string) *draft {
	var cone format.Cone
	for _, text := range parts {
		fields := strings.Split(text, ":")
		part := format.ConePart{Squares: format.Squares{Weights: d.polys(fields[1]), Roots: d.polys(fields[2])}}
		for _, factor := range strings.Fields(fields[0]) {
			i, _ := strconv.Atoi(factor)
			part.Factors = append(part.Factors, i)
		}
		cone = append(cone, part)
	}
	return d.then(cone).derived("L0")
}

// zero is a cone whose sum is 0.
func (d *draft) zero(parts ...string) *draft { return d.combine("").cone(parts...) }

func theoremScenarios() []scenario {
	// With the inverse y of x, 1 = y²·x² - (xy + 1)·(xy - 1).
	radical := func(ring format.Ring) *draft {
		return relations(ring, "x", "x^2 =").implies("x =").combine("f0: y^2, f1: -x*y - 1").derived("L0")
	}
	noRoot := func() *draft { return relations(q, "x", "x^2 + 1 =") }
	either := func(ring format.Ring) *draft { return constraints(ring, "x y", boolean, format.Clause{1, 2}) }
	return []scenario{
		{"implies", verified, "", radical(q)},
		{"implies-over-gf3", verified, "", radical(3)},
		{"implies-over-z", wrong, "need a field", radical(z)},
		{"implies-real-over-gf3", wrong, "need a field", radical(3).real()},
		{"implies-by-a-disequation", verified, "", relations(q, "x y", "x*y =, x !=").implies("y =").
			combine("f0: z*u, f1: -y*u, f2: -1").derived("L0")},
		{"implies-one-of-two", verified, "", relations(q, "x y", "x*y =").implies("x =, y =").
			combine("f0: z*u, f1: -y*u, f2: -1").derived("L0")},
		{"implies-with-one-inverse-for-two", wrong, "fail to cancel", relations(q, "x", "x !=").implies("x + 1 =").
			combine("f1: x, f0: -x - 1").derived("L0")},
		{"implies-a-disequation", verified, "",
			relations(q, "x", "x - 1 =").implies("x !=").combine("f1: 1, f0: -1").derived("L0")},
		{"implies-about-an-inverse", wrong, "not allowed", relations(q, "x", "x !=").implies("x*y - 1 =")},
		{"implies-nothing", malformed, "no target", relations(q, "", "1 =").implies("").derived("f0")},
		{"implies-for-a-system", wrong, "only for relations", system(q, "x", "1").implies("x =").derived("f0")},
		{"implies-for-a-graph", wrong, "only for relations", graph(2, 2, 1, "01").implies("x =").derived("f2")},
		{"implies-for-constraints", verified, "", constraints(3, "x", []int64{1}).implies("x !=").
			combine("f1: 1, f0: -1").derived("L0")},
		{"implies-an-inverse-after-the-twins", verified, "", constraints(q, "x", boolean).implies("x^2 - x =").
			combine("f0: u, f3: -1").derived("L0")},
		{"inequality-for-constraints-over-gf3", wrong, "needs real", either(3).implies("x >=")},
		{"inequality-for-complex-variables", wrong, "needs real", relations(q, "x", "x >").feasible().point("1")},
		{"weak-inequality-has-no-axiom", wrong, "fail to cancel", reals("", "1 >=").derived("f0")},
		{"member-of-relations", wrong, "not for this kind", relations(q, "x", "x =").member("x").derived("f0")},
		{"sign-unknown", malformed, "none of", relations(q, "x", "x <")},
		{"sign-missing", malformed, "one sign", relations(q, "x", "x =").patched("\x81\x61=", "\x80")},
		{"sign-missing-in-a-claim", malformed, "one sign", reals("x", "").implies("x =").patched("\x81\x61=", "\x80")},
		{"relations-neither-real-nor-not", malformed, "neither", reals("x", "").patched("\x61x\x01", "\x61x\x02")},

		{"implies-by-squares", verified, "", reals("x y", "").implies("x^2 + y^2 - 2*x*y >=").
			zero("0: 1: 1", ": 1: x - y")},
		{"implies-by-a-product", verified, "", reals("x y", "x - 1 >=, y - 1 >=").implies("x*y - x - y + 1 >=").
			zero("2: 1: 1", "0 1: 1: 1")},
		{"implies-modulo-an-equation", verified, "", reals("x y", "x^2 + y^2 - 1 =").implies("1 - x >=").
			combine("f0: 1/2").cone("1: 1: 1", ": 1/2, 1/2: x - 1, y")},
		{"implies-strictly", verified, "", reals("x", "").implies("x^2 + 1 >").zero("0: 1: 1", ": 1, 1: x, 1")},
		{"implies-strictly-by-a-disequation", verified, "",
			reals("x", "x !=").implies("x^2 >").zero("1: 1: 1", "0: 1: 1")},
		{"implies-an-equation-by-squares", verified, "",
			reals("x y", "x^2 + y^2 =").implies("x =").combine("f0: 1").cone("1: 1: 1", ": 1: y")},
		{"implies-by-squares-for-constraints", verified, "",
			constraints(q, "x", boolean).implies("x >=").combine("f0: 1").cone("0: 1: 1", ": 1: x")},
		{"no-real-solution", verified, "", noRoot().real().combine("f0: 1").cone(": 1, 1: x, 1")},
		{"cone-for-complex-variables", wrong, "unless the variables are real",
			noRoot().combine("f0: 1").cone(": 1, 1: x, 1")},
		{"cone-for-a-complex-equation", wrong, "unless the variables are real",
			relations(q, "x y", "x^2 + y^2 =").implies("x =").combine("f0: 1").cone("1: 1: 1", ": 1: y")},
		{"cone-for-a-system", wrong, `expected the record "derived"`,
			system(q, "x", "x^2 + 1").combine("f0: 1").cone(": 1, 1: x, 1")},
		{"strict-target-proved-weakly", wrong, "sure to be positive",
			reals("x", "").implies("x^2 >").zero("0: 1: 1", ": 1: x")},
		{"cone-empty", wrong, "sure to be positive", reals("x", "").zero()},
		{"cone-positive-by-a-zero-weight", wrong, "sure to be positive", reals("x", "").zero(": 0: 1")},
		{"cone-positive-by-a-zero-root", wrong, "sure to be positive", reals("x", "").zero(": 1: 0")},
		{"cone-positive-by-a-weak-factor", wrong, "sure to be positive",
			reals("x", "1 >, x >=, -x >=").zero("0 1: 1: 1", "2: 1: 1")},
		{"cone-with-a-negative-weight", wrong, "negative",
			reals("x", "").implies("-x^2 >=").zero("0: 1: 1", ": -1: x")},
		{"cone-with-an-equation", wrong, "no inequality", reals("", "-1 =").zero(": 1: 1", "0: 1: 1")},
		{"cone-with-no-such-relation", wrong, "no inequality", reals("", "").zero("0: 1: 1")},
		{"cone-with-a-disequation-not-squared", wrong, "fail to cancel", reals("", "-1 !=").zero(": 1: 1", "0: 1: 1")},
		{"cone-outside-the-ideal", wrong, "fail to cancel", reals("x", "").implies("x >=").zero("0: 1: 1")},

		{"counterexample", verified, "", reals("x y", "x >=, y >").counterexample("x*y >, y - 1 =").point("0, 1/2")},
		{"counterexample-over-gf3", verified, "", relations(3, "x", "x !=").counterexample("x - 1 =").point("2")},
		{"counterexample-on-a-strict-boundary", wrong, "relation 0",
			reals("x", "x >").counterexample("x >").point("0")},
		{"counterexample-on-a-weak-boundary", wrong, "relation 0", reals("x", "").counterexample("x >=").point("0")},
		{"counterexample-to-one-of-two", wrong, "relation 1",
			reals("x", "").counterexample("x >, x + 1 =").point("-1")},
		{"counterexample-with-an-inverse", wrong, "coordinates", reals("x", "").counterexample("x =").point("1, 1")},
		{"counterexample-by-basis", verified, "", noRoot().counterexample("x^2 + 1 !=").groebner("f0")},
		{"counterexample-by-basis-with-an-inverse", verified, "",
			relations(q, "x", "").counterexample("x =").groebner("f0")},
		{"counterexample-by-basis-for-reals", wrong, "no real solution", noRoot().real().feasible().groebner("f0")},
		{"counterexample-by-the-basis-one", wrong, "has 1", relations(q, "", "1 =").feasible().groebner("f0")},
		{"counterexample-by-assignment", verified, "", either(q).counterexample("x + y - 2 >=").assign(0, 1)},
		{"counterexample-breaks-a-clause", wrong, "breaks constraint", either(q).counterexample("x >").assign(0, 0)},
		{"counterexample-by-basis-for-constraints", wrong, `expected the record "assignment"`,
			constraints(q, "x", []int64{0}).counterexample("x !=").groebner("f0")},
	}
}

func sosDegreeScenarios() []scenario {
	// 2 - 2x = (x - 1)² - (x² - 1), and below that degree nothing keeps x from being 2.
	signs := func(degree int) *draft {
		return reals("x", "x^2 - 1 =").sosDegree(degree, "1 - x >=").combine("f0: 1").cone("1: 2: 1", ": 1: x - 1")
	}
	// The proof has the degree 3, for no need.
	wasteful := func(hypotheses string) *draft {
		return reals("x", hypotheses).sosDegree(3, "").combine("f0: 1").cone(": 1, 1: x, 1")
	}
	return []scenario{
		{"least-sos-degree", verified, "", signs(2).functional("1 + 2*x")},
		{"least-sos-degree-zero", verified, "",
			reals("", "-1 >=").sosDegree(0, "").zero(": 1: 1", "0: 1: 1").functional("1")},
		{"least-sos-degree-of-a-cubic", verified, "", reals("x", "x >=, -x^3 - 1 >=").sosDegree(3, "").
			zero(": 1: 1", "0: 1: x", "1: 1: 1").functional("1 + x + x^2")},
		{"least-sos-degree-for-constraints", verified, "", constraints(q, "x", boolean).sosDegree(2, "x >=").
			combine("f0: 1").cone("0: 1: 1", ": 1: x").functional("1 - x")},
		{"least-sos-degree-too-low", wrong, "degree at most 1", signs(1).functional("1")},
		{"least-sos-degree-below-its-squares", wrong, "degree at most 1",
			reals("x", "").sosDegree(1, "x^2 >=").zero("0: 1: 1", ": 1: x").functional("1")},
		{"least-sos-degree-by-lemmas", wrong, "not flat",
			reals("", "-1 >=").sosDegree(0, "").combine("").zero(": 1: 1", "0: 1: 1").functional("1")},
		{"least-sos-degree-by-a-product", wrong, "product", reals("x y", "x >=, y >=").sosDegree(2, "x*y >=").
			zero("2: 1: 1", "0 1: 1: 1").functional("1")},
		{"least-sos-degree-by-a-multiple", wrong, "multiple of the target",
			reals("x", "").sosDegree(2, "1 >=").zero("0: 1, 1: x, 1", ": 1, 1: x, 1").functional("1")},
		{"least-sos-degree-with-a-disequation", wrong, "no disequation",
			reals("", "0 !=").sosDegree(0, "").zero("0: 1: 1").functional("1")},
		{"least-sos-degree-of-two-targets", malformed, "several", reals("x", "").sosDegree(0, "x >=, x >")},
		{"pseudo-expectation-not-positive", wrong, "negative on a square", wasteful("x^2 + 1 =").functional("1 - x^2")},
		{"pseudo-expectation-with-a-negative-variance", wrong, "negative on a square",
			signs(3).functional("1 + 2*x + x^2")},
		{"pseudo-expectation-with-a-zero-diagonal", wrong, "negative on a square",
			reals("x", "x^2 =").sosDegree(3, "1 - x >=").combine("f0: 1/4").cone("1: 1: 1", ": 1: x/2 - 1").
				functional("1 + 2*x")},
		{"pseudo-expectation-off-an-equation", wrong, "does not vanish", wasteful("x^2 + 1 =").functional("1 + x^2")},
		{"pseudo-expectation-meets-the-target", wrong, "not positive on", signs(2).functional("1 + x")},
		{"pseudo-expectation-negative-on-a-hypothesis", wrong, "negative on a square",
			reals("x", "x >=, -x - 1 >=").sosDegree(2, "").zero(": 1: 1", "0: 1: 1", "1: 1: 1").functional("1")},
	}
}
