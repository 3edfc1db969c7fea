package formal_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

// A sample is a certificate that both assistants can be given.
type sample struct {
	name        string
	certificate []byte
}

func (s sample) export(to prover.Notation) (string, error) {
	var out strings.Builder
	err := prover.Export(context.Background(), s.certificate, format.DefaultLimits(), to, &out)
	return out.String(), err
}

func (s sample) in(t *testing.T, to prover.Notation) string {
	t.Helper()
	text, err := s.export(to)
	if err != nil {
		t.Fatalf("%s: %v", s.name, err)
	}
	return text
}

func (s sample) statement(t *testing.T) *format.Statement {
	statement, err := format.NewReader(bytes.NewReader(s.certificate), format.DefaultLimits()).Statement()
	if err != nil {
		t.Fatal(err)
	}
	return statement
}

func proved(t *testing.T, given string, question prover.Question) sample {
	t.Helper()
	file, err := problem.Read("given.poly", strings.NewReader(given), format.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	result, err := prover.Prove(t.Context(), file, question, prover.Options{})
	if err != nil {
		t.Fatalf("%s: %v", given, err)
	}
	return sample{given, result.Certificate}
}

func text(content string) *problem.Text { return &problem.Text{Name: "target", Content: content} }

func implied(t *testing.T, given, target string) sample {
	t.Helper()
	return proved(t, given, prover.Implies{Conclusion: text(target)})
}

// vectors returns those of the specification that have a theorem. Between them they have every general rule.
func vectors(t *testing.T) (samples []sample) {
	files, _ := filepath.Glob(filepath.Join(peer.Root(), "spec", "vectors", "*.ncert"))
	for _, file := range files {
		certificate, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		s := sample{filepath.Base(file), certificate}
		_, err = s.export(prover.Lean)
		if err == nil {
			samples = append(samples, s)
		} else if !errors.Is(err, prover.ErrRejected) && !errors.Is(err, prover.ErrGaveUp) {
			t.Errorf("%s: %v", s.name, err)
		}
	}
	if len(samples) < 30 {
		t.Fatalf("only %d vectors are exported", len(samples))
	}
	return samples
}

// theorems returns some of our own, with each sign on each side, and with fractions.
func theorems(t *testing.T) []sample {
	return []sample{
		implied(t, "x >= 1/2, y > 2/3", "6*x*y + 2 >= 4*x + 3*y"),
		implied(t, "x*y/3 = 0, x/5 != 0", "y/7 = 0"),
		implied(t, "x*y*z = 0", "x = 0 or y = 0 or z = 0"),
		implied(t, "x*y = 1", "x != 0"),
		implied(t, "field R\nx != y", "x^2 + y^2 > 2*x*y"),
		implied(t, "x*y <= 0", "x <= 0 or y <= 0"),
		implied(t, "", "x^4*y^2 + x^2*y^4 + 1 >= 3*x^2*y^2"),
		implied(t, "", "2 > 1"),
		proved(t, "x > 0, x^3 < 0", prover.Refute{}),
		proved(t, "x^2 - 1/2, x*y - 1, y^2 - 3", prover.Refute{}),
		proved(t, "x - y/2, y^2 - 3", prover.Member{Targets: text("x^2 - 3/4")}),
		proved(t, "(a + b + c + d + e)^4 - 1, a - b", prover.Member{Targets: text("(2*a + c + d + e)^4 - 1")}),
	}
}

// published returns the true rows of the shared table: all in a long run, and else a few.
func published(t *testing.T) (samples []sample) {
	for i, row := range peer.Expected(t, "theorems") {
		name, claim, given, target := row[0], row[2], row[3], row[4]
		if claim == format.Implies && (peer.Long() || i%16 == 0) {
			samples = append(samples, sample{name, implied(t, given, target).certificate})
		}
	}
	return samples
}

// oddNames are keywords, the names that the files use, and attempts to get out of a name or a comment.
var oddNames = append(strings.Fields(`
	x x' x'' h1 h1' l1 n1 t1 i1 s1 R Z I O S Ring False Or rfl at by do if in fun let end mod forall exists Type Prop
	Theorem theorem have show from with ring intros apply left split sum times name inverse combination certified
	IZR Zpos pow x[1] x_1 x(1) _ _1 1 α λ π ℝ é «x» sorry Admitted`),
	"a b", "x *) Axiom bad : False. (*", "x -/ axiom bad : False /-", "x\nAxiom bad : False.", `"`, "(*", "/-", "`")

// oddlyNamed returns a proof with an inverse, whose variables have those names.
func oddlyNamed(t *testing.T) sample {
	var variables []string
	for i := range oddNames {
		variables = append(variables, fmt.Sprint("v", i))
	}
	total := strings.Join(variables, " + ")
	s := implied(t, fmt.Sprintf("v0*(%s) = 0, v0 > 0", total), total+" = 0")
	return renamed(t, s, oddNames)
}
