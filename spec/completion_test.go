package spec

import "github.com/nullcert/nullcert/format"

func completionScenarios() []scenario {
	const u, v = "1, -x; -y, x*y + 1", "x*y + 1, x; y, 1"
	row := func(ring format.Ring, entries, targets string) *draft {
		return system(ring, "x y z u", entries).claim(format.Completion, targets)
	}
	return []scenario{
		{"completion", verified, "", row(q, "x*y + 1, x", "1").matrices(u, v)},
		{"completion-over-z", verified, "", row(z, "3, 2", "1").matrices("1, -2; -1, 3", "3, 2; 1, 1")},
		{"completion-of-a-zero-entry", verified, "", row(5, "0, 2", "1").matrices("0, 1; 3, 0", "0, 2; 1, 0")},
		{"completion-of-a-matrix", verified, "", row(q, "z, x*z + u", "z, u").matrices("1, -x; 0, 1", "1, x; 0, 1")},
		{"completion-of-a-reordered-row", wrong, "the axioms times column 1", row(q, "x, x*y + 1", "1").matrices(u, v)},
		{"completion-leaves-an-entry", wrong, "the axioms times column 2",
			row(q, "1, x", "1").matrices("1, 0; 0, 1", "1, 0; 0, 1")},
		{"completion-by-a-singular-matrix", wrong, "row 2 of V times column 2",
			row(q, "x*y + 1, x", "1").matrices("1, 0; -y, 0", v)},
		{"completion-by-a-wrong-inverse", wrong, "row 2 of V times column 1",
			row(q, "x*y + 1, x", "1").matrices(u, "x*y + 1, x; -y, 1")},
		{"completion-by-one-column", wrong, "a row of 1 entries",
			row(q, "x*y + 1, x", "1").matrices("1; -y", v)},
		{"completion-by-one-row", wrong, "1 rows", row(q, "x*y + 1, x", "1").matrices(u, "x*y + 1, x")},
		{"completion-ignores-rewrites", wrong, "row 1 of V",
			row(q, "x^2 - 1", "x^3 - x").reduce("f0").matrices("x", "x")},
		{"completion-by-a-defined-variable", wrong, "not allowed",
			row(q, "1, 0", "1").define("x").matrices("1, 0; v, 1", "1, 0; -v, 1")},
		{"completion-with-too-many-targets", wrong, "no more targets", row(q, "1", "1, x").matrices("1", "1")},
		{"completion-without-target", malformed, "no target", row(q, "0", "").matrices("1", "1")},
		{"completion-of-a-graph", wrong, "needs a system",
			graph(q, 1, 1, "").claim(format.Completion, "x - 1").matrices("1", "1")},
	}
}
