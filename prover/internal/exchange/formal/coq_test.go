package formal_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/prover"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

func coqc(t *testing.T, source string) (string, error) {
	peer.Need(t, "coqc")
	file := filepath.Join(t.TempDir(), "exported.v")
	if err := os.WriteFile(file, []byte(source), 0o644); err != nil {
		t.Fatal(err)
	}
	output, err := exec.CommandContext(t.Context(), "coqc", "-q", file).CombinedOutput()
	return string(output), err
}

var (
	coqComment = regexp.MustCompile(`(?s)\(\*.*?\*\)`)
	shortcut   = regexp.MustCompile(`\b(Admitted|admit|Axiom|Parameter|nsatz|psatz|[ln][ri]a|auto|field)\b`)
)

// requireAccepted gives Coq the samples in one run, which saves loading the library for each.
func requireAccepted(t *testing.T, samples []sample) {
	var source strings.Builder
	source.WriteString("Require Reals ZArith.\n")
	for i, s := range samples {
		file := strings.Replace(s.in(t, prover.Coq), "Require Import", "Import", 1)
		if word := shortcut.FindString(coqComment.ReplaceAllString(file, "")); word != "" {
			t.Errorf("%s: the proof has %s", s.name, word)
		}
		fmt.Fprintf(&source, "Module M%d.\n%sEnd M%[1]d.\nCheck %[1]d.\n", i, file)
	}
	output, err := coqc(t, source.String())
	if accepted := strings.Count(output, ": nat"); err != nil || accepted != len(samples) {
		s := samples[min(accepted, len(samples)-1)]
		t.Fatalf("%s: %v\n%s\n%s", s.name, err, output[max(0, len(output)-2000):], s.in(t, prover.Coq))
	}
}

func TestCoqAcceptsVectors(t *testing.T) {
	t.Parallel()
	requireAccepted(t, vectors(t))
}

func TestCoqAcceptsTheorems(t *testing.T) {
	t.Parallel()
	requireAccepted(t, slices.Concat(theorems(t), spelled(t)))
}

func TestCoqAcceptsPublishedTheorems(t *testing.T) {
	t.Parallel()
	samples := published(t)
	if testing.Short() { // these few take three quarters of the time
		samples = slices.DeleteFunc(samples, func(s sample) bool { return len(s.certificate) > 3000 })
	}
	requireAccepted(t, samples)
}

func TestCoqNamesAreHarmless(t *testing.T) {
	t.Parallel()
	file := oddlyNamed(t).in(t, prover.Coq)
	output, err := coqc(t, file+"Fail Check bad.\nPrint Assumptions certified.\n")
	if err != nil || !strings.Contains(file, "forall x x' x'' h1 h1' l1 ") {
		t.Fatalf("%v\n%s\n%s", err, output, file)
	}
	library := []string{"Axioms:", "ClassicalDedekindReals.", "FunctionalExtensionality.", " "}
	for line := range strings.Lines(output) {
		if !slices.ContainsFunc(library, func(prefix string) bool { return strings.HasPrefix(line, prefix) }) {
			t.Errorf("the theorem assumes %s", line)
		}
	}
}

func TestTamperedCoqIsRefused(t *testing.T) {
	t.Parallel()
	file := implied(t, "x >= 1/2, y > 2/3", "6*x*y + 2 >= 4*x + 3*y").in(t, prover.Coq)
	long := implied(t, "(a + b + c)^4 = 1, a = b", "(2*a + c)^4 = 1").in(t, prover.Coq)
	if !strings.Contains(long, "; long_ring.") {
		t.Errorf("no identity is long in\n%s", long)
	}
	for _, tampered := range []string{
		strings.Replace(file, "2*x >= 1 ->", "2*x >= 0 ->", 1),
		strings.ReplaceAll(file, "6*x*y + 2", "6*x*y + 1"),
		tamperings(file)[len(tamperings(file))-1],
		tamperings(long)[len(tamperings(long))-1],
	} {
		if output, err := coqc(t, tampered); err == nil || !strings.Contains(output, "not a valid ring equation") {
			t.Errorf("Coq says %q of\n%s", output, tampered)
		}
	}
}

func TestCoqStatements(t *testing.T) {
	for want, s := range map[string]sample{
		"forall x y : R, 2*x >= 1 -> y <> 0 -> 3*x*y^2 > 0.": implied(t, "x >= 1/2, y != 0", "3*x*y^2 > 0"),
		`forall a b : R, a*b = 0 -> a = 0 \/ b = 0.`:         implied(t, "a*b = 0", "a = 0 or b = 0"),
		"forall x : R, x = 1 -> x = 2 -> False.":             proved(t, "x - 1, x - 2", prover.Refute{}),
		"forall x : Z, 8 == 0 -> 3*x == 1 -> x == 3.":        modular(t),
	} {
		_, theorem, _ := strings.Cut(s.in(t, prover.Coq), "Theorem certified :")
		theorem, _, _ = strings.Cut(theorem, "Proof.")
		if got := strings.Join(strings.Fields(theorem), " "); got != want {
			t.Errorf("the theorem is %s, not %s", got, want)
		}
	}
}

func TestWhatCannotBeSaidIsRefused(t *testing.T) {
	for want, s := range map[string]sample{
		"over GF(7)":       proved(t, "field 7\nx - 1, x - 2", prover.Refute{}),
		"not feasible":     proved(t, "x - 1", prover.Refute{}),
		"not basis":        proved(t, "x - 1", prover.Basis{}),
		"not counterexamp": implied(t, "x >= 0", "x >= 1"),
		"the degree 5000":  proved(t, "x^5000, x^5000 - 1", prover.Refute{}),
	} {
		for _, to := range []prover.Notation{prover.Coq, prover.Lean} {
			if _, err := s.export(to); !errors.Is(err, prover.ErrGaveUp) || !strings.Contains(err.Error(), want) {
				t.Errorf("%s to %s: the error is %v, and not about %q", s.name, to, err, want)
			}
		}
	}
}
