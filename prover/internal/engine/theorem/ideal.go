package theorem

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/engine/sos"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// This file has the ideal's part in a proof by squares.

// isOfConstraints reports whether all equations are constraints, which have engines of their own.
func (q *question) isOfConstraints() bool {
	isEquation := func(r ideal.Relation) bool { return r.Sign == format.Zero }
	return q.task.IsConstraints() && !slices.ContainsFunc(q.Relations, isEquation)
}

// aside returns a task whose axioms are the equations, with their numbers. It has no helper for any relation.
func (q *question) aside() *engine.Task {
	if q.isOfConstraints() {
		return q.task.Aside()
	}
	axioms := make(format.PolyList, q.Ideal.Len+len(q.Relations))
	for i := range axioms {
		if i < q.Ideal.Len || q.Relations[i-q.Ideal.Len].Sign == format.Zero {
			axioms[i] = q.ring.Export(q.Axiom(i))
		}
	}
	system := &format.System{Axioms: axioms}
	for v := range q.Ideal.Variables {
		system.Variables = append(system.Variables, q.Ideal.Problem.Name(v))
	}
	return engine.NewTask(q.ring, system, engine.Options{})
}

// quotient returns that by the equations, up to a degree.
func (q *question) quotient(degree int) *sos.Quotient {
	if !q.isOfConstraints() {
		if q.basis == nil {
			q.basis = groebner.Compute(q.ring, format.Grevlex, algebra.Range(q.Ideal.Own), q.Equations())
		}
		return sos.NewQuotient(q.Ideal, proof.Polys(q.basis.Elements), q.basis.Leads())
	}
	aside := q.aside()
	aside.Question = engine.Question{Order: format.Grlex, Truncate: &degree}
	_, err := q.helpers.Basis.Prove(aside, engine.Unlimited)
	fault.Check(err)
	var leads []algebra.Monomial
	for _, element := range aside.Findings.Basis {
		leads = append(leads, element[0].Monomial)
	}
	return sos.NewQuotient(q.Ideal, aside.Findings.Basis, leads)
}

// fewEquations is the most for which one identity, which is easier to read, is no longer than lemmas.
const fewEquations = 3

// byCone proves that a cone is in the ideal: by one sum of at most a degree, unless that is 0. If
// it is not in the ideal, the error is an Outside.
func (q *question) byCone(found *sos.Found, bound int) (*proof.Proof, error) {
	aside := q.aside()
	aside.Question.Targets = []algebra.Poly{found.Cone.Expand(q.Theorem)}
	member := q.helpers.Member
	if bound > 0 {
		aside.Options.MaxDegree = bound
		member = q.helpers.Flat
	}
	p, err := member.Prove(aside, engine.Unlimited)
	if err != nil {
		return nil, err
	}
	if p.Claim.Name != format.Member {
		return nil, &Outside{aside}
	}
	if !q.task.IsConstraints() && len(q.Equations()) <= fewEquations {
		if err := aside.Flatten(p); err != nil && !engine.Exhausted(err) {
			return nil, err
		}
	}
	p.Claim = q.claim(true)
	p.Method = found.Method
	p.Helpers = q.Variables - q.Ideal.Variables
	p.Evidence = func(refs []format.Ref) []format.Step {
		return []format.Step{found.Cone.Export(), format.Derived(refs)}
	}
	return p, nil
}

// An Outside says that a cone is not in the ideal. The findings of its task show why.
type Outside struct{ Task *engine.Task }

func (*Outside) Error() string { return "the sum of squares is not in the ideal" }

// ByCone returns the proof of a task's conclusion by a given cone.
func ByCone(task *engine.Task, member engine.Engine, found *sos.Found) (*proof.Proof, error) {
	return newQuestion(task, Helpers{Member: member}, format.Implies).byCone(found, 0)
}
