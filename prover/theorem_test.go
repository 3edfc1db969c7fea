package prover_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/verifier"
)

func hypotheses(t *testing.T, text string) *problem.File {
	t.Helper()
	file, err := problem.Read("hypotheses.poly", strings.NewReader(text), format.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// settle returns the claim that answers whether hypotheses imply a target, once the verifier has tied it to both.
// It returns "" if the prover gives up, or is still looking after so many reports of its progress.
func settle(t *testing.T, given, target string, patience int) string {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	progress := func(string) {
		if patience--; patience == 0 {
			cancel()
		}
	}
	file := hypotheses(t, given)
	conclusion := &problem.Text{Name: "target", Content: target}
	result, err := prover.Prove(ctx, file, prover.Implies{Conclusion: conclusion}, prover.Options{Progress: progress})
	if errors.Is(err, prover.ErrGaveUp) || errors.Is(err, context.Canceled) {
		return ""
	}
	if err == nil {
		expect := verifier.Expect{Problem: file, Target: conclusion, Claim: result.Claim.Name}
		_, err = verifier.Check(t.Context(), bytes.NewReader(result.Certificate), format.DefaultLimits(), expect)
	}
	if err != nil {
		t.Fatalf("%s ⊢ %s: %v", given, target, err)
	}
	return result.Claim.Name
}

const endless = -1

func TestPublishedTheorems(t *testing.T) {
	for _, row := range peer.Expected(t, "theorems") {
		name, claim, given, target := row[0], row[2], row[3], row[4]
		if got := settle(t, given, target, endless); got != claim {
			t.Errorf("%s: the claim is %q, not %s", name, got, claim)
		}
	}
}

func TestTheorems(t *testing.T) {
	const implies, refuted = format.Implies, format.Counterexample
	for _, c := range []struct{ given, target, claim string }{
		{"x >= 1, y >= 1", "x*y >= x + y - 1", implies},
		{"x >= 1, y >= 1", "x*y > x + y - 1", refuted},
		{"", "x^4*y^2 + x^2*y^4 + 1 >= 3*x^2*y^2", implies}, // Motzkin's, which is no sum of squares
		{"", "x^4*y^2 + x^2*y^4 + 1 > 3*x^2*y^2", refuted},
		{"0 <= x <= 1", "x^3 <= x", implies},
		{"a > 0, b > 0, c > 0", "(a + b)*(b + c)*(c + a) >= 8*a*b*c", implies},
		{"x^2 + y^2 = 1", "x + y <= 1.41422", implies},
		{"x^2 + y^2 = 1", "x + y <= 1.41421", refuted},
		{"x^2 = 0", "x = 0", implies},
		{"x*y = 0", "x = 0 or y = 0", implies},
		{"x*y = 0, x != 0", "y = 0", implies},
		{"x*y = 0", "x = 0", refuted},
		{"x^2 + y^2 = 0", "x = 0", refuted}, // at (1, i)
		{"field R\nx^2 + y^2 = 0", "x = 0", implies},
		{"field 7\nx^2 = 2", "x = 3 or x = 4", implies},
		{"x > 0, x < 0", "y = 5", implies},
		{"x^2 = 2", "x > 0", ""}, // false, but at no rational point
	} {
		if got := settle(t, c.given, c.target, 30); got != c.claim {
			t.Errorf("%s ⊢ %s: the claim is %q, not %q", c.given, c.target, got, c.claim)
		}
	}
}

// tightStatement returns hypotheses, and a polynomial that they make nonnegative and that is 0 at one of their
// solutions.
func tightStatement(r *rand.Rand) (given, nonnegative string) {
	var offsets []string // from that solution
	for _, name := range []string{"x", "y", "z"}[:1+r.IntN(3)] {
		offsets = append(offsets, fmt.Sprintf("(%s - (%d/2))", name, r.IntN(7)-3))
	}
	vanishing := func(degree int) string {
		var terms []string
		for _, offset := range offsets {
			terms = append(terms, fmt.Sprintf("(%d)*%s", r.IntN(7)-3, offset))
			if degree == 2 {
				terms = append(terms, fmt.Sprintf("(%d)*%s*%s", r.IntN(3)-1, offset, peer.Pick(r, offsets...)))
			}
		}
		return "(" + strings.Join(terms, " + ") + ")"
	}
	parts := []string{vanishing(1+r.IntN(2)) + "^2", vanishing(1) + "^2"}
	for range r.IntN(3) {
		h := vanishing(1 + r.IntN(2))
		switch r.IntN(3) {
		case 0:
			given += h + " = 0\n"
			parts = append(parts, h+"*(1 + "+vanishing(1)+")")
		case 1:
			given += h + " >= 0\n"
			parts = append(parts, h+"*(1 + "+vanishing(1)+")^2")
		default:
			given += h + " > -1\n"
			parts = append(parts, "("+h+" + 1)*"+vanishing(1)+"^2")
		}
	}
	return given, strings.Join(parts, " + ")
}

// No claim may be wrong, and nearly all must be found.
func TestTightStatements(t *testing.T) {
	asked, open := 0, 0
	peer.Trials(t, 20, func(r *rand.Rand) {
		given, p := tightStatement(r)
		for target, want := range map[string]string{
			p + " >= 0": format.Implies,
			fmt.Sprintf("%s >= 10^-%d", p, 3+r.IntN(10)): format.Counterexample,
		} {
			asked++
			switch got := settle(t, given, target, 30); got {
			case "":
				open++
				t.Logf("open: %q ⊢ %s", given, target)
			case want:
			default:
				t.Errorf("%s ⊢ %s: the claim is %s", given, target, got)
			}
		}
	})
	if t.Logf("%d of %d stay open", open, asked); open > asked/20 {
		t.Fail()
	}
}

// Grigoriev shows that n variables need the degree n + 1.
func TestKnapsackDegree(t *testing.T) {
	for _, n := range []int{1, 3, 5, 7} {
		text := "field R\n"
		sum := "0"
		for v := range n {
			text += fmt.Sprintf("x%d^2 = x%[1]d\n", v)
			sum += fmt.Sprint(" + x", v)
		}
		file := hypotheses(t, fmt.Sprintf("%s%s = %d/2", text, sum, n))
		result, err := prover.Prove(t.Context(), file, prover.LeastSOSDegree{}, prover.Options{})
		if err != nil || result.Claim.Name != format.LeastSOSDegree || result.Claim.Degree != n+1 {
			t.Errorf("n = %d: %+v, %v", n, result, err)
		}
	}
}
