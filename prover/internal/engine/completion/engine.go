package completion

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// Engine completes a row, if the one target is 1, or else the matrix whose columns are the axioms, as linear
// forms in the targets. If that is not unimodular, it proves a row feasible, and of a matrix that some target
// is no member. It takes no budget, and gives up if the polynomials grow beyond what could be checked.
type Engine struct {
	plain bool // it takes no shortcuts, so that tests can reach the general algorithm
}

// Prove implements engine.Engine.
func (e Engine) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, e.prove)
}

func (e Engine) prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	q, err := questionOf(task)
	if err != nil {
		return nil, err
	}
	s := &solver{arithmetic: newArithmetic(task.Ideal.Ring), plain: e.plain}
	w, ok := s.solve(q)
	switch {
	case !ok && q.markers == nil:
		return groebner.Refute{}.Prove(task, budget)
	case !ok:
		return groebner.Member{}.Prove(task, budget)
	case !e.plain:
		w = s.arithmetic.shortened(w, len(q.targets), task.Ideal.Own)
	}
	return completed(task, q.targets, w, s.method()), nil
}

// solve returns a completion, if there is any.
func (s *solver) solve(q question) (invertible, bool) {
	if q.markers == nil {
		return s.complete(q.axioms)
	}
	return s.completeMatrix(q.axioms, q.markers)
}

// completed returns the proof that a matrix takes the axioms to the targets.
func completed(task *engine.Task, targets []algebra.Poly, w invertible, method string) *proof.Proof {
	ring := task.Ideal.Ring
	task.Findings.Completion = &engine.Completion{U: w.u, V: w.v}
	var evidence format.Matrices
	for i := range w.u {
		evidence.U = append(evidence.U, ring.ExportAll(w.u[i]))
		evidence.V = append(evidence.V, ring.ExportAll(w.v[i]))
	}
	claim := format.Claim{Name: format.Completion, Polys: ring.ExportAll(targets)}
	return proof.Witness(claim, method, evidence)
}
