package theorem

import (
	"errors"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/sos"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// LeastDegree finds a proof by squares, and a pseudo-expectation which shows that there is none of a lower
// degree; or else a solution. It takes no budget.
type LeastDegree struct{ Helpers Helpers }

// Prove implements engine.Engine.
func (e LeastDegree) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, func(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
		return newQuestion(task, e.Helpers, format.LeastSOSDegree).leastDegree()
	})
}

// mostUnsettled is how many degrees in a row may stay open before the search ends.
const mostUnsettled = 3

func (q *question) leastDegree() (*proof.Proof, error) {
	isAlgebraic := func(r ideal.Relation) bool { return !r.Sign.IsInequality() }
	isDisequation := func(r ideal.Relation) bool { return r.Sign == format.Nonzero }
	conclusion := q.Relations[q.Hypotheses:]
	isPlainTarget := len(conclusion) <= 1 && !slices.ContainsFunc(conclusion, isAlgebraic)
	if !isPlainTarget || slices.ContainsFunc(q.Relations, isDisequation) {
		return nil, errors.New(`degree --sos takes no disequation, and as its target one inequality or none`)
	}
	below := algebra.Unit // the pseudo-expectation of the last degree, or nil
	unsettled := 0
	bound := q.task.Options.MaxDegree
	for degree := 0; (degree <= bound || bound == 0) && unsettled < mostUnsettled; degree++ {
		if p, err := q.solution(firstTries); err != nil || p != nil && p.Claim.Name == q.claim(false).Name {
			return p, err
		}
		found, moments := sos.NewLevel(q.Theorem, degree).Settle()
		switch {
		case found != nil && below == nil:
			return nil, engine.Explain(engine.ErrNoAnswer, "there is a proof of degree %d, but neither a proof nor a "+
				"pseudo-expectation was found at degree %d", degree, degree-1)
		case found != nil:
			return q.atDegree(degree, found, below)
		case moments == nil:
			unsettled++
		default:
			unsettled = 0
		}
		below = moments
	}
	return nil, engine.Explain(engine.ErrNoAnswer, "found no sum of squares at any degree allowed or affordable")
}

// atDegree returns the proof that a cone is of the least degree.
func (q *question) atDegree(degree int, found *sos.Found, below algebra.Poly) (*proof.Proof, error) {
	p, err := q.byCone(found, max(degree, 1))
	if err != nil {
		return nil, err
	}
	p.Claim.Name = format.LeastSOSDegree
	p.Claim.Degree = degree
	cone := p.Evidence
	p.Evidence = func(refs []format.Ref) []format.Step {
		return append(cone(refs), format.Functional{Values: q.ring.Export(below)})
	}
	return p, nil
}
