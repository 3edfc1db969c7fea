// Package solve lists the solutions of a system that has finitely many. It takes the steps
// of Das and Reza, "On Gröbner bases and their uses in solving system of polynomial equations
// and graph coloring".
//
// A lex basis is triangular: it has a polynomial in the last variable alone, and each root
// of that leaves polynomials in the variable before. The certificate proves the basis. The
// solutions that are read off it are findings, which the verifier does not check.
//
// Over Q it also finds the real solutions. The basis falls into blocks that share no variable.
// Package rur reduces each to polynomials in one variable, and package realroot solves those.
package solve

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// Engine proves the lex basis, and lists the solutions in the field, and over Q the real ones
// to the question's digits. Given a monomial, it proves the polynomial of that instead. Of a
// system with infinitely many solutions it proves the count. It takes no budget.
type Engine struct{}

// Prove implements engine.Engine.
func (Engine) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, solve)
}

// maxListed is the most solutions that are listed. They may all be the roots of one polynomial.
const maxListed = univariate.MaxDegree

func solve(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	b := groebner.Of(task, format.Grevlex)
	count := b.Dimension()
	switch {
	case count == nil:
		return b.Evidence(format.Claim{Name: format.Count}), nil
	case count.Sign() > 0 && task.Question.Monomial != "":
		return b.ProveMinimal(task, task.Question.Monomial), nil
	case count.Cmp(big.NewInt(maxListed)) > 0:
		return nil, engine.Explain(engine.ErrNoAnswer, "there are %v solutions, and over %d are too many to list; "+
			"nullprove count proves their number", count, maxListed)
	}
	lex, method := b.Lex()
	task.Findings.Solutions = list(task.Ideal, b, lex, count.Int64())
	if task.Ideal.Ring.Name == format.Q && task.Question.Digits > 0 {
		err := addReal(task, b, lex)
		if err != nil {
			return nil, err
		}
	}
	return task.WholeBasis(method, format.Lex, lex), nil
}

// list finds the solutions in the field, given two bases of the ideal, and the count
// of all solutions with multiplicity.
func list(id *ideal.Ideal, b *groebner.Basis, lex []proof.Known, count int64) *engine.Solutions {
	id.Ring.Run.Report("finding the solutions in the field")
	points := groebner.Points(id.Ring, lex, id.Own)
	multiplicities := slices.Repeat([]int64{1}, len(points))
	if int64(len(points)) < count { // some are multiple, or outside the field
		for i, point := range points {
			multiplicities[i] = multiplicity(id.Ring, b, point)
		}
	}
	return &engine.Solutions{Count: count, Points: points, Multiplicities: multiplicities}
}

// multiplicity returns that of a solution a. It adds to the ideal the powers (x - a)^e of all
// variables, which cuts away the other solutions, and counts what is left. That is 1 for e = 1,
// and grows with e. Once it has failed to grow it never will again, by Nakayama's lemma.
func multiplicity(ring algebra.Ring, b *groebner.Basis, point []algebra.Number) int64 {
	factors := make([]algebra.Poly, len(point))
	for v, a := range point {
		factors[v] = ring.Sub(algebra.Variable(v), algebra.Constant(a))
	}
	powers := slices.Clone(factors)
	last := int64(1)
	for {
		for v, factor := range factors {
			powers[v] = ring.Mul(powers[v], factor)
		}
		count := b.With(powers...).Dimension().Int64()
		if count == last {
			return count
		}
		last = count
	}
}
