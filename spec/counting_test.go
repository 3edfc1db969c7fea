package spec

import "github.com/nullcert/nullcert/format"

func countingScenarios() []scenario {
	const ofPath, ofTriangle = "(x + y)^3 - 2*x^2 - 2*x*y + x", "(x + y)^3 - 3*x^2 - 3*x*y + 2*x"
	chromatic := func(vertices int, edges, polynomial string) *draft {
		return graph(q, vertices, 1, edges).claim(format.Chromatic, polynomial)
	}
	parities := func(list ...format.Constraint) *draft { return constraints(q, "x y z", boolean, list...) }
	odd := func(scope ...int) format.Parity { return format.Parity{Scope: scope, Odd: true} }
	even := func(scope ...int) format.Parity { return format.Parity{Scope: scope} }
	pairs := func(tuples ...[]int) format.Table { return format.Table{Scope: []int{2, 0}, Tuples: tuples} }
	return []scenario{
		{"chromatic", verified, "", chromatic(3, "01 12", ofPath).order(0, 1, 2)},
		{"chromatic-in-another-order", verified, "", chromatic(3, "01 12", ofPath).order(2, 0, 1)},
		{"chromatic-of-a-triangle", verified, "", chromatic(3, "01 02 12", ofTriangle).order(1, 0, 2)},
		{"chromatic-of-one-vertex", verified, "", chromatic(1, "", "x + y").order(0)},
		{"chromatic-of-no-vertex", verified, "", chromatic(0, "", "1").order()},
		{"chromatic-of-a-subgraph", wrong, "other terms", chromatic(3, "01 02 12", ofPath).order(0, 1, 2)},
		{"chromatic-without-wildcards", wrong, "other terms with y^1", chromatic(2, "01", "x^2 - x").order(0, 1)},
		{"chromatic-right-at-small-points-only", wrong, "too large",
			chromatic(1, "", "x + y + x*(x - 1)*(x - 2)*(x - 3)").order(0)},
		// This one is right at x = 8, where nullcheck counts.
		{"chromatic-right-at-a-large-point-only", wrong, "too large", chromatic(1, "", "y + 8").order(0)},
		{"chromatic-with-a-denominator", wrong, "no fractions", chromatic(1, "", "(x + y)/2").order(0)},
		{"chromatic-with-a-third-variable", malformed, "third variable", chromatic(3, "", "z").order(0, 1, 2)},
		{"chromatic-modulo-a-prime", wrong, "over Q", graph(2, 1, 1, "").claim(format.Chromatic, "x + y").order(0)},
		{"chromatic-with-two-colours", wrong, "one colour",
			graph(q, 1, 2, "").claim(format.Chromatic, "x + y").order(0)},
		{"chromatic-of-a-system", wrong, "only for graphs", system(q, "", "").claim(format.Chromatic, "1").order()},
		{"order-omits-a-vertex", wrong, "each of the 2", chromatic(2, "", "x + y").order(0)},
		{"order-repeats-a-vertex", wrong, "each of the 2", chromatic(2, "", "(x + y)^2").order(0, 0)},
		{"order-leaves-the-graph", wrong, "each of the 2", chromatic(2, "", "(x + y)^2").order(0, 2)},

		{"count-by-an-order", verified, "", graph(2, 4, 3, "01 02 03 12").count(12).order(3, 0, 1, 2)},
		{"count-zero-by-an-order", verified, "", graph(q, 3, 2, "01 02 12").count(0).order(0, 1, 2)},
		{"count-by-an-order-wrong", wrong, "gives the count 6", graph(q, 2, 3, "01").count(9).order(0, 1)},
		{"count-infinite-by-an-order", wrong, "gives the count 3", graph(q, 1, 3, "").count(-1).order(0)},

		{"count-parities", verified, "", parities(odd(0, 1), odd(1, 2), even(0, 2)).count(2).affine()},
		{"count-parities-that-clash", verified, "", parities(odd(0, 1), odd(1, 2), odd(0, 2)).count(0).affine()},
		{"count-parity-with-a-repeat", verified, "", parities(even(0, 0)).count(8).affine()},
		{"count-affine-clauses", verified, "",
			parities(format.Clause{1, 2}, format.Clause{-2, -1}, odd(0, 1)).count(4).affine()},
		{"count-affine-table", verified, "", parities(pairs([]int{1, 0}), odd(0, 1)).count(1).affine()},
		{"count-affine-empty-table", verified, "", parities(pairs()).count(0).affine()},
		{"count-parities-as-if-independent", wrong, "gives the count 2",
			parities(odd(0, 1), odd(1, 2), even(0, 2)).count(1).affine()},
		{"count-affine-by-a-lone-clause", wrong, "no system of parities",
			parities(format.Clause{1, 2}).count(8).affine()},
		{"count-affine-by-four-points-of-a-cube", wrong, "no system of parities",
			parities(format.Table{Scope: []int{0, 1, 2}, Tuples: [][]int{{0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {1, 0, 0}}}).
				count(4).affine()},
		{"count-affine-over-three-values", wrong, "Boolean", constraints(q, "x", []int64{0, 1, 2}).count(2).affine()},
		{"count-affine-for-a-system", wrong, "Boolean", system(2, "x", "").count(2).affine()},
	}
}
