package strategy

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/verifier"
)

func task(ring format.Ring, p format.Problem, options Options) *Task {
	if options.MaxMemory = 1 << 30; options.Method == "" {
		options.Method = Auto
	}
	return New(ring, p, options)
}

func encoded(t *testing.T, task *Task, p *proof.Proof) []byte {
	t.Helper()
	statement, renumber := &format.Statement{Ring: task.Ring.Ring, Problem: task.Problem, Claim: p.Claim}, func(i int) int { return i }
	if p.Problem != nil {
		statement.Problem = p.Problem
	} else if task.Core && p.Claim.Name == format.Infeasible {
		statement.Problem, renumber = task.Part(p.Axioms())
	}
	var out bytes.Buffer
	w := encode.NewWriter(&out)
	w.Statement(statement)
	if err := p.Write(task.Ring, renumber, w.Step); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// verified returns the verifier's report on a proof, which it must accept.
func verified(t *testing.T, task *Task, p *proof.Proof) *verifier.Report {
	t.Helper()
	report, err := verifier.Check(t.Context(), bytes.NewReader(encoded(t, task, p)), format.NoLimits(), verifier.Expect{})
	if err != nil {
		t.Fatalf("%s over %v with %+v, for %+v: %v", p.Method, task.Ring, task.Options, task.Problem, err)
	}
	return report
}

func refuted(t *testing.T, task *Task) *verifier.Report {
	t.Helper()
	return verified(t, task, task.Refute())
}

func isInfeasible(r *verifier.Report) bool { return r.Statement.Claim.Name == format.Infeasible }

// trials runs a test on seeded random instances.
func trials(t *testing.T, quick int, test func(r *rand.Rand)) {
	for seed := range peer.Trials(quick) {
		func() {
			defer func() {
				if t.Failed() {
					t.Fatalf("seed %d", seed)
				}
			}()
			test(rand.New(rand.NewPCG(seed, 0)))
		}()
	}
}

func pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func polys(t *testing.T, ring format.Ring, variables []string, text string) []algebra.Poly {
	t.Helper()
	expanded, err := algebra.Ring{Ring: ring}.Expand(problem.NewEquations(&problem.Text{Content: text}, variables))
	if err != nil {
		t.Fatal(err)
	}
	return expanded
}

func system(t *testing.T, ring format.Ring, variables, text string, options Options) *Task {
	t.Helper()
	names := strings.Fields(variables)
	return task(ring, &format.System{Variables: names, Axioms: format.PolyList(algebra.ExportAll(polys(t, ring, names, text)))}, options)
}

// assignments lists all ways to give n variables one of so many values.
func assignments(n, values int) [][]int {
	all := [][]int{{}}
	for range n {
		var longer [][]int
		for _, a := range all {
			for value := range values {
				longer = append(longer, append(slices.Clone(a), value))
			}
		}
		all = longer
	}
	return all
}

// randomPoly has up to so many terms, each of up to the degree.
func randomPoly(r *rand.Rand, ring algebra.Ring, variables, terms, degree int) algebra.Poly {
	var sum []algebra.Term
	for range 1 + r.IntN(terms) {
		factors := make([]int, r.IntN(degree+1))
		for i := range factors {
			factors[i] = r.IntN(variables)
		}
		sum = append(sum, algebra.Term{Coefficient: ring.Int(r.Int64N(9) - 4), Monomial: algebra.Product(factors...)})
	}
	return ring.Collect(sum)
}
