package csp

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// CountAffine counts the solutions of linear equations modulo 2 by their rank, over any field. The
// verifier repeats the elimination. A basis would have 2^l terms for an equation of length l.
type CountAffine struct{}

// Prove implements engine.Engine.
func (CountAffine) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, countAffine)
}

func countAffine(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	constraints, ok := task.Ideal.Problem.(*format.Constraints)
	if !ok || !constraints.Boolean() || slices.ContainsFunc(constraints.List, isWide) {
		return nil, errNotAffine
	}
	equations, ok := newProblem(task.Ideal).equations()
	if !ok {
		return nil, errNotAffine
	}
	task.Run.Report("eliminating modulo 2")
	count := new(big.Int)
	if rank, solvable := rankOf(newEchelon(task.Run), equations); solvable {
		count.SetBit(count, task.Ideal.Own-rank, 1)
	}
	return proof.Witness(format.Claim{Name: format.Count, Count: count}, "elimination modulo 2", format.Affine{}), nil
}

var errNotAffine = engine.Explain(engine.ErrUnsuited, "the constraints are not parities")

// isWide reports whether the verifier, which tries all values of the variables of a table or a
// clause, would take long over one.
func isWide(constraint format.Constraint) bool {
	const widest = 12
	switch c := constraint.(type) {
	case format.Table:
		return len(c.Scope) > widest
	case format.Clause:
		return len(c) > widest
	}
	return false
}

// equations returns all constraints as linear equations, if that is all that they say.
func (p *problem) equations() (equations []equation, affine bool) {
	relations, ok := p.relations()
	if !ok {
		return nil, false
	}
	for _, r := range relations {
		more, ok := p.equationsOf(r)
		if !ok {
			return nil, false
		}
		equations = append(equations, more...)
	}
	for _, c := range p.parities {
		equations = append(equations, equation{variables: setOf(c.scope...), odd: c.odd})
	}
	return equations, true
}

// rankOf puts equations into an empty echelon. It returns how many are independent, unless they contradict.
func rankOf(h echelon, equations []equation) (rank int, solvable bool) {
	for _, e := range equations {
		rest := h.add(e)
		if rest.variables.isEmpty() && rest.odd {
			return 0, false
		}
	}
	return len(h.pivots), true
}
