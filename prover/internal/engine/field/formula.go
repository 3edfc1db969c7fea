package field

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// Formula decides one. In a large field it may have no answer. It takes no budget.
type Formula struct{}

// Prove implements engine.Engine.
func (Formula) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, decideFormula)
}

// idleRounds is after how many, in which no search has used up its work, there is no answer.
const idleRounds = 3

func decideFormula(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	f := task.Ideal.Problem.(*format.Formula)
	r := newRoot(task.Ideal, func(_, _ int) bool { return true })
	r.pose(task.Ideal, f)
	for round, idle := 0, 0; idle < idleRounds; round++ {
		task.Run.Report("searching the formula, in round %d", round+1)
		o, method, isHungry := r.round(round)
		switch {
		case o.one != nil:
			return r.refutation(format.Infeasible, method, o.one), nil
		case o.solution != nil:
			point := r.extend(o.solution).point(len(f.Variables), func(v int) int { return v })
			return proof.Witness(engine.Feasible(), method, task.Point(point)), nil
		case !isHungry:
			idle++
		}
	}
	return nil, engine.Explain(engine.ErrNoAnswer, "what is left of the formula has infinitely many solutions in the "+
		"algebraic closure, and none was found in the field")
}

// round tries each method. It also reports whether the search by cases may have lacked work, if only for a basis.
func (r *root) round(round int) (o outcome, method string, isHungry bool) {
	if r.settle(round) {
		return outcome{one: r.one}, "propagation", false
	}
	work := workOf(round)
	part := r.part(r.all())
	before := r.work
	if o = part.decide(work); o.isSettled() {
		return o, "propagation and cases", false
	}
	isHungry = r.work-before >= work/basesPerSearch
	if o.solution = part.dives(work / 2); o.isSettled() {
		return o, "guessing", false
	}
	if r.inferSwitches(); r.propagate() {
		return outcome{one: r.one}, "propagation", false
	}
	return r.learn(work), "clause learning", isHungry
}

// The largest polynomial that takes the place of a node.
const (
	mostInlinedTerms  = 1 << 9
	mostInlinedDegree = 12
)

// pose adds the axioms of a formula. It writes out the nodes of arithmetic, so that equations come back as they were
// meant, and keeps a variable for each connective.
func (r *root) pose(id *ideal.Ideal, f *format.Formula) {
	isTruth := make([]bool, id.Own/2)
	for _, v := range f.Booleans {
		isTruth[v] = true
		r.add(id.Known(2 * v))
	}
	for i, node := range f.Nodes {
		x := len(f.Variables) + i
		arguments := node.Arguments
		switch node.Operation {
		case format.Equal:
			isTruth[x] = true
			r.poseEquality(id, x)
			continue
		case format.Not:
			isTruth[x] = true
		case format.Product, format.Choice:
			isTruth[x] = len(arguments) > 0 && isTruth[arguments[len(arguments)-1]]
		}
		r.poseNode(id.Known(2*x), x, node, isTruth[x])
	}
	r.add(id.Known(id.Len - 1))
}

func (r *root) poseNode(axiom proof.Known, x int, node format.Node, isTruth bool) {
	if node.Operation == format.Product && r.termsOfProduct(node.Arguments) > mostInlinedTerms {
		for _, v := range node.Arguments {
			r.restore(v)
		}
	}
	e := r.reduced(newEquation(axiom))
	isGate := (isTruth || node.Operation == format.Choice) && len(e.variables) > 2
	if isGate || len(e.Poly) > mostInlinedTerms || e.Poly.Degree() > mostInlinedDegree {
		r.insert(e)
	} else {
		r.assign(x, e.Known)
	}
}

// termsOfProduct returns a bound on those of a product of nodes that are written out, or any number that is too large.
func (r *root) termsOfProduct(factors []int) int {
	terms := 1
	for _, v := range factors {
		if value := r.variable(v).value; value != nil && terms <= mostInlinedTerms {
			terms *= max(len(value.Poly)-1, 1)
		}
	}
	return terms
}

// restore makes a sum that has been written out a variable again.
func (r *root) restore(v int) {
	if x := r.variable(v); x.value != nil && len(x.value.Poly) > 2 {
		r.add(*x.value)
		x.value = nil
	}
}

// poseEquality adds x·d and y·d + x - 1, and also x² - x, which is x times the second less y times the first.
func (r *root) poseEquality(id *ideal.Ideal, x int) {
	first, second := id.Known(2*x), id.Known(2*x+1)
	minusY := r.ring.Neg(algebra.Variable(id.Own/2 + x))
	square := proof.Times(algebra.Variable(x), second.Fact).Add(minusY, first.Fact).Fact()
	r.add(proof.Known{Poly: r.square(x), Fact: square})
	r.insert(r.reduced(newEquation(first)))
	r.insert(r.reduced(newEquation(second)))
}
