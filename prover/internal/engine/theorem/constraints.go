package theorem

import (
	"math"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// This file has what is special to a theorem about constraints.

// byMembership decides a conclusion that is one equation. The ideal of constraints is radical, so that holds just if
// its polynomial f is a member. Then 1 = t·f - (f·t - 1).
func (q *question) byMembership() *proof.Proof {
	if !q.task.IsConstraints() || len(q.Relations) != 1 || q.Relations[0].Sign != format.Nonzero {
		return nil
	}
	aside := q.aside()
	aside.Question.Targets = []algebra.Poly{q.Relations[0].Poly}
	p, err := q.helpers.Member.Prove(aside, engine.Unlimited)
	fault.Check(err)
	if p.Claim.Name != format.Member {
		return proof.Witness(q.claim(false), p.Method, q.task.Assignment(aside.Findings.Assignments[0]))
	}
	if p.Definitions != nil { // whose variables would start at t
		return nil
	}
	one := proof.Times(algebra.Variable(q.Ideal.Variables), p.Goals[0]).Add(q.ring.Neg(algebra.Unit), q.Known(0).Fact)
	p.Goals = []*proof.Fact{one.Fact()}
	p.Claim = q.claim(true)
	p.Flat = false
	return p
}

// assignment returns the proof by values that meet the constraints and the relations.
func (q *question) assignment(method string, point []algebra.Number) *proof.Proof {
	return proof.Witness(q.claim(false), method, q.task.Zero(point))
}

// nodesPerTry is how many partial assignments take about as long as a try for a point.
const nodesPerTry = 1 << 12

// solutionOfConstraints goes through the solutions for a while, from the start, and for one that meets the relations.
// If the constraints have none at all, it returns the proof of that.
func (q *question) solutionOfConstraints(tries int) (*proof.Proof, error) {
	if q.nodes == 0 {
		aside := q.task.Aside()
		p, err := q.helpers.Decide.Prove(aside, engine.Unlimited)
		if err != nil {
			return nil, err
		}
		if p.Claim.Name == format.Infeasible {
			p.Claim = q.claim(true)
			p.Helpers = q.Variables - q.Ideal.Variables
			return p, nil
		}
	}
	q.nodes = 2*q.nodes + tries*nodesPerTry
	q.task.Run.Report("looking for a counterexample")
	e := &enumeration{question: q, left: q.nodes, values: q.Ideal.Values(), due: make([][]algebra.Poly, q.Ideal.Own+1)}
	for _, k := range q.Ideal.Plain(math.MaxInt) {
		last := slices.Max(append(k.Poly.Variables(), -1))
		e.due[last+1] = append(e.due[last+1], k.Poly)
	}
	point := make([]algebra.Number, q.Ideal.Own)
	if e.extend(point, 0) {
		return q.assignment("a search among the solutions", point), nil
	}
	return nil, nil
}

// An enumeration tries the values of each variable in turn.
type enumeration struct {
	*question
	left   int // nodes
	values []algebra.Number
	due    [][]algebra.Poly // the axioms that so many variables decide
}

// extend reports whether a point with so many values extends to a solution, which it then is.
func (e *enumeration) extend(point []algebra.Number, assigned int) bool {
	e.task.Run.Poll()
	e.left--
	fails := func(axiom algebra.Poly) bool { return !e.ring.Evaluate(axiom, point).IsZero() }
	if e.left < 0 || slices.ContainsFunc(e.due[assigned], fails) {
		return false
	}
	if assigned == len(point) {
		return !slices.ContainsFunc(e.Relations, func(r ideal.Relation) bool { return !r.Holds(e.ring, point) })
	}
	for _, point[assigned] = range e.values {
		if e.extend(point, assigned+1) {
			return true
		}
	}
	return false
}
