package groebner

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// None of these engines takes a budget.

// Method names this package's method for the user.
const Method = "a Gröbner basis"

// Refute decides any problem. It proves feasibility by a point where it readily finds
// one, and else by the basis.
type Refute struct{}

// Prove implements engine.Engine.
func (Refute) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, refute)
}

// fewPoints is the most solutions among which Refute looks for one in the field.
const fewPoints = 32

func refute(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	b := Of(task, format.Grevlex)
	if b.IsUnit() {
		return proof.Refutation(Method, b.Elements[0].Fact), nil
	}
	if point, ok := easyPoint(task, b); ok {
		return proof.Witness(engine.Feasible(), Method, task.Zero(point)), nil
	}
	return b.Evidence(engine.Feasible()), nil
}

// easyPoint returns a solution in the field, if there is one among few. The zeros of a
// graph's ideal are roots of unity, which are no evidence for it.
func easyPoint(task *engine.Task, b *Basis) ([]algebra.Number, bool) {
	if task.IsGraph() {
		return nil, false
	}
	if _, ok := b.dimensionUpTo(fewPoints); !ok {
		return nil, false
	}
	lex, _ := b.Lex()
	points := Points(task.Ideal.Ring, lex, task.Ideal.Own)
	if len(points) == 0 {
		return nil, false
	}
	return points[0], true
}

// Evidence returns the proof of a claim that can be read off a grevlex basis.
func (b *Basis) Evidence(claim format.Claim) *proof.Proof {
	return proof.ByBasis(claim, Method, proof.Facts(b.Elements)...)
}

// Member derives the targets by division, as soon as the basis so far allows, or proves that one of them is not
// in the ideal.
type Member struct{}

// Prove implements engine.Engine.
func (Member) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, member)
}

func member(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	q := questionOf(task, format.Grevlex)
	q.watch = &watch{targets: task.Question.Targets}
	b := q.answer()
	goals := q.watch.goals
	for _, target := range q.watch.targets {
		task.Run.Report("dividing by a basis of %d elements", len(b.Elements))
		remainder, goal := b.Divide(target)
		if len(remainder) > 0 {
			return nonmember(task, b, target, remainder), nil
		}
		goals = append(goals, goal)
	}
	return task.Derived(Method, goals...), nil
}

// nonmember proves that a target with a remainder is outside the ideal.
func nonmember(task *engine.Task, b *Basis, target, remainder algebra.Poly) *proof.Proof {
	claim := task.Nonmember(target)
	if task.IsConstraints() {
		return proof.Witness(claim, Method, task.Zero(missedPoint(task.Ideal, b, remainder)))
	}
	task.Findings.Remainder = remainder
	return b.Evidence(claim)
}

// Solution returns one of a constraint problem, at which all of a basis other than {1} can be 0.
func (b *Basis) Solution(id *ideal.Ideal) []algebra.Number { return missedPoint(id, b, algebra.Unit) }

// missedPoint returns a solution of a constraint problem at which a polynomial
// outside its ideal is not 0. It fixes the variables in turn, keeping it outside.
func missedPoint(id *ideal.Ideal, b *Basis, outside algebra.Poly) []algebra.Number {
	point := make([]algebra.Number, id.Own)
	for v := range point {
		for _, value := range id.Values() {
			fixed := b.With(id.Ring.Sub(algebra.Variable(v), algebra.Constant(value)))
			rest, _ := fixed.Divide(outside)
			if len(rest) > 0 {
				point[v] = value
				b = fixed
				outside = rest
				break
			}
		}
	}
	return point
}

// Reduced finds the reduced basis in any order, whole or truncated.
type Reduced struct{}

// Prove implements engine.Engine.
func (Reduced) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, reduced)
}

func reduced(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	order := task.Question.Order
	if order == format.Grevlex || order == format.Grlex {
		return task.Basis(Method, Of(task, order).Elements), nil
	}
	first := order.Eliminated()
	isFirst := func(v int) bool { return slices.Contains(first, v) }
	others := slices.DeleteFunc(algebra.Range(task.Ideal.Own), isFirst)
	elements, method := Of(task, format.Grevlex).lexIn(slices.Concat(first, others))
	return task.Basis(method, elements), nil
}

// Count counts the solutions, with multiplicity, as the standard monomials of a basis.
type Count struct{}

// Prove implements engine.Engine.
func (Count) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, count)
}

func count(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	b := Of(task, format.Grevlex)
	return b.Evidence(format.Claim{Name: format.Count, Count: b.Dimension()}), nil
}

// None proves that the count is 0, if another engine refutes the problem. It has no other answer.
type None struct{ Decide engine.Engine }

// Prove implements engine.Engine.
func (e None) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, e.none)
}

func (e None) none(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	decided, err := e.Decide.Prove(task.Aside(), engine.Unlimited)
	if err != nil {
		return nil, err
	}
	if decided.Claim.Name != format.Infeasible {
		return nil, engine.ErrNoAnswer
	}
	return countOfNone(decided), nil
}

// countOfNone turns a refutation into the proof that the count is 0: the basis is 1.
func countOfNone(refutation *proof.Proof) *proof.Proof {
	none := format.Claim{Name: format.Count, Count: new(big.Int)}
	p := proof.ByBasis(none, refutation.Method, refutation.Goals...)
	p.Definitions = refutation.Definitions
	p.Rewrites = refutation.Rewrites
	return p
}
