package csp_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/csp"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

func domainOf(size int) (domain []int64) {
	for a := range int64(size) {
		domain = append(domain, a)
	}
	return domain
}

// permutation says that y is the image of x.
func permutation(x, y int, images []int) format.Table {
	table := format.Table{Scope: []int{x, y}}
	for a, b := range images {
		table.Tuples = append(table.Tuples, []int{a, b})
	}
	return table
}

// twoFan says that x is a or y is b.
func twoFan(values, x, a, y, b int) format.Table {
	fails := func(tuple []int) bool { return tuple[0] != a && tuple[1] != b }
	return format.Table{Scope: []int{x, y}, Tuples: slices.DeleteFunc(enginetest.Assignments(2, values), fails)}
}

// randomNetwork has permutations, some of them partial, and two-fans. Its cycles exclude
// values, and make chains of variables that no permutation joins.
func randomNetwork(r *rand.Rand, variables, values int) *format.Constraints {
	c := enginetest.ConstraintsOn(variables, domainOf(values))
	for range 3 + r.IntN(variables) {
		ends := r.Perm(variables)
		table := twoFan(values, ends[0], r.IntN(2), ends[1], r.IntN(2))
		if r.IntN(3) == 0 {
			table = permutation(ends[0], ends[1], r.Perm(values)[:values-r.IntN(2)])
		}
		c.List = append(c.List, table)
	}
	return c
}

func TestNetworksAgreeWithEnumerationAndF4(t *testing.T) {
	peer.Trials(t, 25, func(r *rand.Rand) {
		ring := algebra.Ring{Name: peer.Pick[format.Ring](r, format.Q, 7, 7, 65521)}
		problem := randomNetwork(r, 5, 3+r.IntN(2))
		in := instance{t, ring, problem, enginetest.Satisfying(ring, problem)}
		in.checkCount()
		question := engine.Question{Order: peer.Pick(r, format.Lex, format.Grlex, format.Grevlex)}
		basisBy := func(e engine.Engine) []algebra.Poly {
			task := in.task(engine.Options{})
			enginetest.Prove(t, enginetest.Asking(e, question), task)
			return task.Findings.Basis
		}
		if !slices.EqualFunc(basisBy(csp.Basis{}), basisBy(groebner.Reduced{}), algebra.Poly.Equal) {
			t.Errorf("over %v the %v bases of %+v differ", ring.Name, question.Order, problem)
		}
	})
}

// The certificate of a permutation and two two-fans has a few terms for each pair of values.
func TestProofsGrowAsTheSquareOfTheDomain(t *testing.T) {
	const values = 24
	problem := enginetest.ConstraintsOn(4, domainOf(values),
		twoFan(values, 0, 0, 1, 0),
		permutation(1, 2, rand.New(rand.NewPCG(0, 0)).Perm(values)),
		twoFan(values, 1, 1, 3, 0),
	)
	task := enginetest.Task(t, 65521, problem, engine.Options{})
	target := task.Ideal.Ring.Mul(algebra.Variable(0), algebra.Variable(3))
	report := enginetest.Prove(t, asking(csp.Member{}, target), task)
	if report.Statement.Claim.Name != format.Member || report.Terms > 8*values*values {
		t.Errorf("%s, in %d terms", report.Words(), report.Terms)
	}
}
