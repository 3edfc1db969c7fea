// Package theorem decides whether relations have a solution. With the negation of a target among them, that is
// whether the others imply it.
//
// It first looks for a point. Equations and disequations then go to a Gröbner basis, with an inverse for each
// disequation, which settles them in the algebraic closure. For real variables it goes on to sums of squares.
package theorem

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/engine/points"
	"github.com/nullcert/nullcert/prover/internal/engine/sos"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// Engine proves the task's conclusion, or if it has none that there is no solution; or else the opposite.
// Where it finds neither, it has no answer. It takes no budget.
type Engine struct{ Helpers Helpers }

// Helpers are the engines that work on the equations alone.
type Helpers struct {
	Decide engine.Engine // whether constraints have a solution
	Basis  engine.Engine // of constraints, up to a degree
	Member engine.Engine
	Flat   engine.Engine // for members, at the least degree
}

// Prove implements engine.Engine.
func (e Engine) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, func(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
		return newQuestion(task, e.Helpers, format.Implies).decide()
	})
}

// A question is a task's theorem, and what has been worked out about it.
type question struct {
	*ideal.Theorem
	task    *engine.Task
	ring    algebra.Ring
	helpers Helpers
	points  *points.Search
	nodes   int             // that the last search among the solutions of constraints could visit
	basis   *groebner.Basis // of the equations, once it is needed
}

func newQuestion(task *engine.Task, helpers Helpers, claim string) *question {
	conclusion := task.Question.Conclusion
	conclusion.Name = claim
	t := ideal.NewTheorem(task.Ideal, conclusion)
	ring := task.Ideal.Ring
	search := points.New(ring, t.Ideal.Own, t.Relations)
	return &question{Theorem: t, task: task, ring: ring, helpers: helpers, points: search}
}

// The tries for a point: at first, and between the rounds of the search for a proof.
const (
	firstTries = 3
	laterTries = 8
)

func (q *question) decide() (*proof.Proof, error) {
	if p, err := q.solution(firstTries); p != nil || err != nil {
		return p, err
	}
	bound := q.task.Options.MaxDegree
	if bound == 0 || !q.Real {
		if p, err := q.byBasis(); p != nil || err != nil {
			return p, err
		}
	}
	search := &sos.Search{Theorem: q.Theorem, Quotient: q.quotient, Bound: bound}
	for round := 0; round < sos.Rounds || search.IsUntried(); round++ {
		if found := search.Round(); found != nil {
			return q.byCone(found, bound)
		}
		if search.IsUntried() {
			continue
		}
		if p, err := q.solution(laterTries); p != nil || err != nil {
			return p, err
		}
	}
	return nil, engine.Explain(engine.ErrNoAnswer, "found no sum of squares up to degree %d, and no rational %s; "+
		"that says nothing of whether there is one", search.Degree(), q.word("solution", "counterexample"))
}

// word returns the first for a problem alone, and the second for one with a conclusion.
func (q *question) word(alone, concluding string) string {
	if q.task.Question.Conclusion.Signs == nil {
		return alone
	}
	return concluding
}

// claim returns that there is no solution, or that there is one.
func (q *question) claim(isNone bool) format.Claim {
	claim := q.task.Question.Conclusion
	claim.Name = q.word(format.Feasible, format.Counterexample)
	if isNone {
		claim.Name = q.word(format.Infeasible, format.Implies)
	}
	return claim
}

// byBasis decides the equations and disequations. Of real variables, a basis other than {1} says nothing.
func (q *question) byBasis() (*proof.Proof, error) {
	generators := q.Equations()
	hasDisequation := slices.ContainsFunc(q.Relations, func(r ideal.Relation) bool { return r.Sign == format.Nonzero })
	if q.Real && !hasDisequation && (len(generators) == 0 || q.task.IsConstraints()) {
		return nil, nil
	}
	if p := q.byMembership(); p != nil {
		return p, nil
	}
	// That a hypothesis is not 0 may exclude a degenerate case. But each inverse makes the basis harder.
	for i, r := range q.Relations {
		if r.Sign != format.Zero && r.Axiom != nil && (hasDisequation || i >= q.Hypotheses) {
			generators = append(generators, q.Known(i))
		}
	}
	variables := slices.Concat(algebra.Range(q.Ideal.Own), algebra.Range(q.Variables)[q.Ideal.Variables:])
	basis := groebner.Compute(q.ring, format.Grevlex, variables, generators)
	switch {
	case basis.IsUnit():
		return proof.Derivation(q.claim(true), groebner.Method, basis.Elements[0].Fact), nil
	case q.task.IsConstraints() && (!q.Real || q.isAlgebraic()):
		return q.assignment(groebner.Method, basis.Solution(q.Ideal)), nil
	case q.Real:
		return nil, nil
	}
	if p, err := q.solution(laterTries); p != nil || err != nil {
		return p, err
	}
	return basis.Evidence(q.claim(false)), nil
}

// isAlgebraic reports whether there is no inequality.
func (q *question) isAlgebraic() bool {
	return !slices.ContainsFunc(q.Relations, func(r ideal.Relation) bool { return r.Sign.IsInequality() })
}

// solution returns the proof by a point, if so many tries find one.
func (q *question) solution(tries int) (*proof.Proof, error) {
	if q.task.IsConstraints() {
		return q.solutionOfConstraints(tries)
	}
	q.task.Run.Report("looking for a %s", q.word("solution", "counterexample"))
	point := q.points.Find(tries)
	if point == nil {
		return nil, nil
	}
	return proof.Witness(q.claim(false), "a search for points", q.task.Zero(point)), nil
}
