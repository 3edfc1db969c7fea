package formal_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file writes out proofs that the prover would not find.

// polys reads a list in the variables x, y and t.
func polys(t *testing.T, list string) []format.Poly {
	ring := algebra.Ring{Name: format.Q}
	expanded, err := ring.Expand(problem.NewEquations(text(list), strings.Fields("x y t")))
	if err != nil {
		t.Fatal(err)
	}
	return ring.ExportAll(expanded)
}

func written(t *testing.T, name string, s *format.Statement, steps ...format.Step) sample {
	var certificate bytes.Buffer
	if err := encode.Certificate(&certificate, s, steps...); err != nil {
		t.Fatal(err)
	}
	return sample{name, certificate.Bytes()}
}

func system(t *testing.T, ring format.Ring, variables, axioms string, claim format.Claim) *format.Statement {
	p := &format.System{Variables: strings.Fields(variables), Axioms: format.PolyList(polys(t, axioms))}
	return &format.Statement{Ring: ring, Problem: p, Claim: claim}
}

func combine(t *testing.T, multipliers string, refs ...format.Ref) (step format.Combine) {
	for i, multiplier := range polys(t, multipliers) {
		step.Summands = append(step.Summands, format.Summand{Ref: refs[i], Multiplier: multiplier})
	}
	return step
}

var f, l = format.Axiom, format.Lemma

func modular(t *testing.T) sample {
	claim := format.Claim{Name: format.Member, Polys: polys(t, "x - 3")}
	return written(t, "modular", system(t, format.Z, "x", "8, 3*x - 1", claim),
		format.Define{Value: polys(t, "3*x")[0]},
		combine(t, "-x, 3", f(0), f(1)),
		format.Derived{l(1)})
}

// spelled returns proofs with fractions in cases and definitions, with a forgotten rewrite, and over Z.
func spelled(t *testing.T) []sample {
	infeasible := format.Claim{Name: format.Infeasible}
	fractions := written(t, "fractions", system(t, format.Q, "x y", "x^3 - x/4, x*y - 1, y^2 - 1", infeasible),
		combine(t, "1", f(2)),
		format.Reduce{l(0)},
		format.Forget{l(0)},
		combine(t, "y", f(1)), // x - y
		format.Branch{Product: f(0), Factors: polys(t, "x, x - 1/2, x + 1/2")},
		combine(t, "y, -1", l(2), f(1)),
		format.Close{One: l(3)},
		format.Define{Value: polys(t, "y/3 + 1/6")[0]},
		combine(t, "4*t, -4*t, 4*y - 2", l(2), l(1), l(3)),
		format.Forget{l(3)},
		format.Close{One: l(4)},
		combine(t, "4/3*y - 2/3, 2/3 - 4/3*y", l(2), l(1)),
		format.Close{One: l(3)},
		format.Derived{l(2)})
	integers := written(t, "integers", system(t, format.Z, "x y", "x^2 - x, x*y - y - 1, x*y - 1", infeasible),
		format.Branch{Product: f(0), Factors: polys(t, "x, x - 1")},
		combine(t, "y, -1", l(0), f(2)),
		format.Close{One: l(1)},
		combine(t, "y, -1", l(0), f(1)),
		format.Close{One: l(1)},
		format.Derived{l(0)})
	members := format.Claim{Name: format.Member, Polys: polys(t, "x/2, 0, x*y")}
	several := written(t, "several", system(t, format.Q, "x y", "x", members),
		combine(t, "1/2", f(0)),
		combine(t, "0", f(0)),
		combine(t, "y", f(0)),
		format.Derived{l(0), l(1), l(2)})
	return []sample{fractions, integers, several, modular(t)}
}

// renamed returns a proof about relations with other names for its variables.
func renamed(t *testing.T, s sample, names []string) sample {
	reader := format.NewReader(bytes.NewReader(s.certificate), format.DefaultLimits())
	statement, err := reader.Statement()
	if err != nil {
		t.Fatal(err)
	}
	statement.Problem.(*format.Relations).Variables = names
	var certificate bytes.Buffer
	writer := encode.NewWriter(&certificate)
	err = writer.Statement(statement)
	for step := format.Step(nil); err == nil && step != (format.End{}); {
		if step, err = reader.Step(); err == nil {
			err = writer.Step(step)
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	return sample{"renamed", certificate.Bytes()}
}
