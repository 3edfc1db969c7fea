package nulla

import (
	"math"
	"sync"

	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
)

const (
	// maxDegree is the highest degree for which a matrix is built.
	maxDegree = 1 << 10
	// entriesPerDegree is charged for each matrix, so that a budget also runs out
	// where the matrices hardly grow.
	entriesPerDegree = 1 << 10
	// bytesPerEntry is about what an entry of a matrix takes, with its share of the rows.
	bytesPerEntry = 100
)

// A ladder is the systems of a task, one for each degree.
type ladder func(degree int) *system

// plainLadder has the axioms in the problem's own variables, and the extra ones. A
// long constraint is multiplied out only once the degree reaches it.
func plainLadder(task *engine.Task, o options, extra ...proof.Known) ladder {
	id := task.Ideal
	o.target = task.Goal()
	if task.IsConstraints() {
		return func(degree int) *system {
			return newSystem(id.Ring, id.Plain(max(degree, len(id.Values()))), o)
		}
	}
	whole := sync.OnceValue(func() *system {
		return newSystem(id.Ring, append(id.Plain(math.MaxInt), extra...), o)
	})
	return func(int) *system { return whole() }
}

// An attempt returns the proof that a system has at a degree, or nil.
type attempt func(s *system, degree int) *proof.Proof

// rise tries each degree that is worth a matrix, until one has a proof.
// The budget is the entries of all those matrices; an unlimited one is what fits in memory.
func (l ladder) rise(task *engine.Task, budget engine.Budget, try attempt) (*proof.Proof, error) {
	target := task.Goal()
	entries := affordable(task.Run, budget)
	for degree := target.Degree(); ; degree++ {
		if err := allowed(task, degree); err != nil {
			return nil, err
		}
		s := l(degree)
		within := s.grading.scope(degree, target)
		if s.gains(within) {
			size := s.entries(within)
			entries -= size + entriesPerDegree
			if entries < 0 {
				return nil, engine.Explain(engine.ErrBudget, "there is no certificate of degree below %d, "+
					"and the matrix for that degree is too large (about %.2g entries)", degree, size)
			}
			task.Run.Report("solving NulLA's matrix of degree %d; no lower degree has a certificate", degree)
			p := try(s, degree)
			if p != nil {
				return p, nil
			}
		}
		if s.isSaturated(degree) && !hasLongerConstraint(task, degree) {
			return nil, engine.Explain(engine.ErrNoAnswer,
				"there is no certificate of degree %d or less, and no higher degree adds to the matrix", degree)
		}
	}
}

// affordable returns the entries that a budget allows.
func affordable(r *run.Run, budget engine.Budget) (entries float64) {
	if budget == engine.Unlimited && r.Memory() > 0 {
		return float64(r.Memory() / bytesPerEntry)
	}
	return float64(budget)
}

// allowed returns an error if the degree is over the user's limit or ours.
func allowed(task *engine.Task, degree int) error {
	limit := task.Options.MaxDegree
	if 0 < limit && limit < degree {
		return engine.Explain(engine.ErrNoAnswer, "there is no certificate of degree %d or less", limit)
	}
	if degree > maxDegree {
		return engine.Explain(engine.ErrNoAnswer,
			"there is no certificate of degree %d or less, and no matrix is built beyond that", degree-1)
	}
	return nil
}

// hasLongerConstraint reports whether a plain ladder still holds back an axiom.
func hasLongerConstraint(task *engine.Task, degree int) bool {
	if !task.IsConstraints() {
		return false
	}
	for i := task.Ideal.Variables; i < task.Ideal.Len; i++ {
		if task.Ideal.Axiom(i).Degree() > degree {
			return true
		}
	}
	return false
}

// build returns the matrix for the task's goal, and notes its size.
func (s *system) build(task *engine.Task, degree int) *matrix {
	m := s.matrix(degree, task.Goal())
	task.Findings.Matrix = &engine.Matrix{Rows: m.linear.Rows, Columns: len(m.products), Degree: degree}
	return m
}
