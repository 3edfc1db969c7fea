package spec

import "github.com/nullcert/nullcert/format"

func symmetricScenarios() []scenario {
	ideal := func(axioms string) *draft { return symmetric(q, "x", axioms) }
	// From x1 + x2 come x1 + x3 and x2 + x3, and from the three x1.
	sums := func() *draft {
		return ideal("x + y").rename("f0", 0, 2, 1).rename("f0", 1, 2, 0).combine("f0: 1/2, L0: 1/2, L1: -1/2")
	}
	outside := func(axioms, target, basis string) *draft {
		return ideal(axioms).claim(format.Nonmember, target).groebnerIn(format.Lex, basis)
	}
	return []scenario{
		{"rename", verified, "", sums().member("x").derived("L2")},
		{"rename-a-lemma", verified, "", sums().member("u").rename("L2", 3, 1, 2, 0).derived("L3")},
		{"rename-fixes-later-indices", verified, "", ideal("x*z").member("y*z").rename("f0", 1, 0).derived("L0")},
		{"rename-moves-all-families", verified, "",
			symmetric(q, "x y", "x - y^2").member("z - u^2").rename("f0", 1, 0).derived("L0")},
		{"rename-one-family", wrong, "fail to cancel",
			symmetric(q, "x y", "x - y^2").member("y - x^2").rename("f0", 1, 0).derived("L0")},
		{"rename-merges-indices", wrong, "no permutation", ideal("x - y - 1").rename("f0", 0, 0).derived("L0")},
		{"rename-onto-a-fixed-index", wrong, "no permutation", ideal("x - y - 1").rename("f0", 1).derived("L0")},
		{"rename-in-a-system", wrong, "not symmetric",
			system(q, "x y", "x").member("y").rename("f0", 1, 0).derived("L0")},
		{"symmetric-infeasible", verified, "",
			ideal("y - x + 1").rename("f0", 1, 0).combine("f0: 1/2, L0: 1/2").forget("L0").derived("L1")},
		// One x may be 1 and all the others 0. But the case x1 = 1 would be renamed to x2 = 1.
		{"symmetric-branch", wrong, "not for a symmetric", ideal("x^2 - x, x*y").branch("f0", "x - 1, x")},
		{"symmetric-define", wrong, "not for a symmetric", ideal("1").define("x").derived("f0")},
		{"symmetric-reduce", wrong, "not for a symmetric", ideal("1, x - 1").reduce("f1").derived("f0")},
		{"symmetric-orbit", wrong, "not for a symmetric", ideal("1").orbit("f0: 1").derived("L0")},
		{"symmetric-over-z", wrong, "needs a field", symmetric(z, "x", "1").derived("f0")},
		{"symmetric-without-family", malformed, "no family", symmetric(q, "", "1").derived("f0")},
		{"symmetric-family-with-an-index", malformed, "ends in a digit", symmetric(q, "x x1", "1").derived("f0")},
		{"symmetric-count", wrong, "not for this kind", ideal("x").count(1).groebnerIn(format.Lex, "f0")},
		{"symmetric-point", wrong, `expected the record "groebner"`, ideal("y - x - 1").feasible().point("0, 1")},

		{"symmetric-feasible", verified, "", ideal("x^2 + 1").feasible().groebnerIn(format.Lex, "f0")},
		{"symmetric-feasible-by-the-basis-one", wrong, "gives 0", ideal("1").feasible().groebnerIn(format.Lex, "f0")},
		{"symmetric-nonmember", verified, "", outside("x*y", "z^2", "f0")},
		{"symmetric-nonmember-by-a-basis-with-gaps", verified, "", outside("u - y", "z", "f0")},
		{"symmetric-nonmember-that-is-a-shift", wrong, "gives 0", outside("x*y", "y*v", "f0")},
		{"symmetric-nonmember-that-is-an-image", wrong, "exchanged", outside("x^2*y", "x*y^2", "f0")},
		// On two indices x2 + x1 is a basis, and leaves x1. On three it is none.
		{"symmetric-basis-on-too-few-indices", wrong, "S-polynomial", outside("x + y", "x", "f0")},
		{"symmetric-basis-lacks-an-axiom", wrong, "axiom 1", outside("x^2, x*z", "x*y", "f0")},
		{"symmetric-basis-in-grevlex", wrong, "must be lex", ideal("x").feasible().groebner("f0")},

		{"symmetric-basis", verified, "", sums().basis(format.Lex, "x").derived("L2")},
		{"symmetric-basis-modulo-two", verified, "",
			symmetric(2, "x", "x + y").basis(format.Lex, "x + y").derived("f0")},
		{"symmetric-basis-of-two-families", verified, "",
			symmetric(q, "x y", "x - y^2").basis(format.Lex, "x - y^2").derived("f0")},
		{"symmetric-basis-of-the-zero-ideal", verified, "", ideal("0").basis(format.Lex, "").derived("")},
		{"symmetric-basis-led-by-a-low-index", wrong, "not monic",
			ideal("x - y").basis(format.Lex, "x - y").derived("f0")},
		{"symmetric-basis-skips-an-index", wrong, "skips an index", ideal("y").basis(format.Lex, "y").derived("f0")},
		{"symmetric-basis-reduced-by-a-shift", wrong, "element 1 reduces element 2",
			ideal("x^2, x*y^2").basis(format.Lex, "x^2, x*y^2").derived("f0 f1")},
		{"symmetric-basis-outside-the-ideal", wrong, "fail to cancel",
			ideal("x^2").basis(format.Lex, "x").derived("f0")},

		{"generators", verified, "", ideal("x*y, x^2").generators(2).independent("f0 f1")},
		{"generators-by-a-lemma", verified, "",
			ideal("x^2 + x*y, y^2 + z^3").generators(2).combine("f0: 1, f1: -1").independent("f1 L0")},
		{"generators-of-two-families", verified, "",
			symmetric(q, "x y", "x*y, x*u").generators(2).independent("f0 f1")},
		{"generators-none", verified, "", ideal("").generators(0).independent("")},
		{"generators-of-one-type", wrong, "no new leading", ideal("x^2*y, x*z^2").generators(2).independent("f0 f1")},
		{"generators-of-a-higher-degree", wrong, "no new leading", ideal("x, x*y").generators(2).independent("f0 f1")},
		{"generators-whose-types-cancel", wrong, "no new leading", ideal("x - y").generators(1).independent("f0")},
		{"generators-above-a-constant", wrong, "no new leading", ideal("x + 1, x").generators(2).independent("f0 f1")},
		{"generators-too-few-cited", wrong, "needs 2 polynomials", ideal("x").generators(2).independent("f0")},
		{"generators-of-a-system", wrong, "not for this kind", system(q, "x", "x").generators(1).independent("f0")},
	}
}
