package prover_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/verifier"
)

func read(t testing.TB, name, content string) *problem.File {
	t.Helper()
	file, err := problem.Read(name, strings.NewReader(content), format.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func example(t testing.TB, name string) *problem.File {
	t.Helper()
	file, err := problem.Open("examples/"+name, format.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func text(content string) *problem.Text { return &problem.Text{Name: "text", Content: content} }

// A sample is a question, and a part of its result as fmt prints it.
type sample struct {
	file     *problem.File
	question prover.Question
	options  prover.Options
	claim    string
	part     func(*prover.Result) any
	want     string
}

func samples(t testing.TB) []sample {
	type result = *prover.Result
	var none prover.Options
	groetzsch := example(t, "groetzsch.col")
	circle := example(t, "circle.poly")
	signs := example(t, "signs.poly")
	parities := example(t, "parities.cnf")
	symmetric := example(t, "symmetric.poly")
	path := read(t, "path.edges", "1 2\n2 3\n")
	gate := read(t, "gate.polys", "1 -g+a*b;")
	cofactors := text("[-1, x1/2, x1/2, -x1/2]")
	flat := func(r result) any { return r.Report.Flat }
	basis := func(r result) any { return r.Basis }
	return []sample{
		{groetzsch, prover.Color{}, none, format.Infeasible, flat, "true"},
		{groetzsch, prover.Color{}, prover.Options{Method: "branch"}, format.Infeasible, flat, "false"},
		{groetzsch, prover.Color{Variant: prover.Variant{Fix: "vertex"}}, none, format.Infeasible,
			func(r result) any { return r.Matrix.Degree }, "3"},
		{path, prover.Color{}, prover.Options{Colors: 2}, format.Feasible,
			func(r result) any { return slices.Sorted(slices.Values(r.Colorings[0][:2])) }, "[1 2]"},
		{path, prover.Unique{}, prover.Options{Colors: 2}, format.Unique,
			func(r result) any { return r.Generators }, "[x1 + 2*x3 x2 + x3 x3^2 + 2]"},
		{path, prover.Unique{}, none, format.NotUnique, func(r result) any { return len(r.Colorings) }, "2"},
		{path, prover.Count{}, none, format.Count, func(r result) any { return r.Claim.Count }, "12"},
		{read(t, "half.poly", "2*x = 1"), prover.Refute{}, none, format.Feasible,
			func(r result) any { return r.Point }, "[1/2]"},
		{read(t, "units.cnf", "p cnf 2 2\n1 0\n-2 0\n"), prover.Refute{}, none, format.Feasible,
			func(r result) any { return r.Assignment }, "[1 0]"},
		{signs, prover.LeastDegree{}, none, format.LeastDegree, func(r result) any { return r.Claim.Degree }, "2"},
		{parities, prover.Member{Targets: text("x1 - x4")}, none, format.Member,
			func(r result) any { return r.Polymorphisms }, "[minority]"},
		{circle, prover.Member{Targets: text("x")}, none, format.Nonmember,
			func(r result) any { return r.Remainder }, "y + 1"},
		{circle, prover.Basis{}, none, format.Basis, basis, "[x - y - 1 y^2 + y - 12]"},
		{circle, prover.Basis{Order: format.Lex}, prover.Options{Field: new(format.Ring(5))}, format.Basis,
			basis, "[y^2 + y + 3 x + 4*y + 4]"},
		{circle, prover.TruncatedBasis{Degree: 1}, none, format.Member, basis, "[x - y - 1]"},
		{read(t, "double.poly", "x^2*(x^2 - 2)"), prover.Solve{}, none, format.Basis,
			func(r result) any { return []any{r.Solutions.Count, r.Solutions.InField, r.Solutions.Outside} },
			"[4 [{[0/1] 2}] 2]"},
		{read(t, "root.poly", "x^2 - 2"), prover.Solve{Digits: 4}, none, format.Basis,
			func(r result) any { return r.Solutions.Real[1].Point[0].Decimal }, "1.414"},
		{path, prover.LeastColors{}, none, format.LeastColors, func(r result) any { return r.Claim.Colors }, "2"},
		{circle, prover.Basis{Eliminate: text("y")}, none, format.Basis, basis, "[x^2 - x - 12]"},
		{path, prover.Chromatic{Wildcards: 1}, prover.Options{Colors: 1}, format.Chromatic,
			func(r result) any { return []any{r.Chromatic.Independence, r.Report.Value.Count} }, "[x^2 + 3*x + 1 5]"},
		{example(t, "row.poly"), prover.Complete{}, none, format.Completion,
			func(r result) any { return r.Completion.V[0] }, "[x*y + 1 x^2 y]"},
		{symmetric, prover.Basis{}, none, format.Basis, basis, "[x1^2 + x1 x2 - x1]"},
		{symmetric, prover.Generators{}, none, format.Generators, func(r result) any { return r.Claim.AtLeast }, "1"},
		{circle, prover.Solve{Monomial: text("x*y")}, none, format.Member,
			func(r result) any { return *r.Minimal }, "{x*y T - 12}"},
		{signs, prover.ImportCofactors{Cofactors: cofactors}, none, format.Infeasible, flat, "true"},
		{circle, prover.ImportSquares{Squares: text("1/10*(x - 5)^2\n1/10*(y)^2"), Target: text("5 - x")}, none,
			format.Nonnegative, func(r result) any { return len(r.Claim.Polys) }, "1"},
		{gate, prover.ImportPAC{Proof: text("2 * 1, a, -a*g+a*b;"), Target: text("a*b-a*g;")}, none, format.Member,
			func(r result) any { return r.Report.Statement.Ring }, "Z"},
	}
}

// require proves the sample, and checks its certificate afresh.
func (s sample) require(t *testing.T) (certificate []byte) {
	result, err := prover.Prove(t.Context(), s.file, s.question, s.options)
	if err != nil || result.Claim.Name != s.claim {
		t.Errorf("%#v: %+v (%v)", s.question, result, err)
		return nil
	}
	if got := fmt.Sprint(s.part(result)); got != s.want {
		t.Errorf("%#v gives %s, not %s", s.question, got, s.want)
	}
	expect := verifier.Expect{Claim: s.claim}
	report, err := verifier.Check(t.Context(), bytes.NewReader(result.Certificate), format.DefaultLimits(), expect)
	if err != nil || report.Digest != result.Report.Digest {
		t.Errorf("%#v: the certificate is not the one that was checked (%v)", s.question, err)
	}
	return result.Certificate
}

func TestEveryQuestion(t *testing.T) {
	for _, s := range samples(t) {
		s.require(t)
	}
}

// Under the race detector this shows that proofs share no state, even on the same files.
func TestEightProofsAtOnce(t *testing.T) {
	all := append(samples(t), sample{ // and one that itself takes several threads
		&problem.File{Problem: enginetest.Mycielski(5)}, prover.Color{}, prover.Options{Method: "branch"},
		format.Infeasible, func(r *prover.Result) any { return r.Report.Flat }, "false",
	})
	certificates := make([][8][]byte, len(all))
	var provers sync.WaitGroup
	for worker := range 8 {
		provers.Go(func() {
			for i, s := range all {
				s.options.Threads = worker
				certificates[i][worker] = s.require(t)
			}
		})
	}
	provers.Wait()
	for i, eight := range certificates {
		if len(slices.CompactFunc(eight[:], bytes.Equal)) != 1 {
			t.Errorf("%#v has different certificates", all[i].question)
		}
	}
}

func TestOutputGetsTheCertificate(t *testing.T) {
	s := samples(t)[0]
	var output bytes.Buffer
	var heard []string
	options := prover.Options{Output: &output, Progress: func(doing string) { heard = append(heard, doing) }}
	result, err := prover.Prove(t.Context(), s.file, s.question, options)
	if err != nil || result.Certificate != nil || !bytes.Equal(output.Bytes(), s.require(t)) {
		t.Errorf("the result is %+v (%v)", result, err)
	}
	if !slices.Contains(heard, "looking for a certificate of degree 3") {
		t.Errorf("the progress was %q", heard)
	}
}

func TestNotesAndWarnings(t *testing.T) {
	var notes []string
	options := prover.Options{Note: func(note string) { notes = append(notes, note) }}
	file := read(t, "unequal.cnf", "p cnf 3 2\n1 2 3 0\n-1 -2 -3 0\n")
	if _, err := prover.Prove(t.Context(), file, prover.Count{}, options); err != nil || len(notes) != 1 {
		t.Errorf("the notes are %q (%v)", notes, err)
	}
	short := read(t, "short.cnf", "p cnf 2 3\n1 2 0\n")
	result, err := prover.Prove(t.Context(), short, prover.Refute{}, options)
	if err != nil || len(result.Warnings) != 1 {
		t.Errorf("the result is %+v (%v)", result, err)
	}
}

func TestStateHasTheDigestOfACertificate(t *testing.T) {
	for _, name := range []string{"groetzsch.col", "circle.poly", "parities.cnf"} {
		file := example(t, name)
		statement, err := prover.State(t.Context(), file, prover.Options{})
		if err != nil {
			t.Fatal(err)
		}
		for _, again := range []*problem.File{
			read(t, name, statement.Text),
			read(t, "stored.ncert", string(statement.Stored)),
			{Problem: statement.Problem},
		} {
			result, err := prover.Prove(t.Context(), again, prover.Refute{}, prover.Options{})
			if err != nil || result.Report.ProblemDigest != statement.Digest {
				t.Errorf("%s as %q is another problem (%v)", name, again.Format, err)
			}
		}
	}
}

func TestEveryMethodThatIsListedCanBeAskedFor(t *testing.T) {
	files := []*problem.File{
		{Problem: enginetest.Wheel(3)},
		read(t, "few.poly", "x^2 - 1, y^2 - 1, x*y - 2"),
		example(t, "parities.cnf"),
	}
	member := prover.Member{Targets: text("x1^3 - 1")}
	for _, question := range []prover.Question{prover.Refute{}, member, prover.Count{}} {
		for _, method := range prover.Methods(question) {
			answers := func(file *problem.File) bool {
				_, err := prover.Prove(t.Context(), file, question, prover.Options{Method: method})
				return err == nil
			}
			if !slices.ContainsFunc(files, answers) {
				t.Errorf("%s does not answer %#v", method, question)
			}
		}
	}
}
