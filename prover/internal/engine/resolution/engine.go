package resolution

import (
	"math"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

// Engine decides a problem that has only clauses, by clause learning. To any other it has
// no answer. It takes no budget.
type Engine struct{}

// Prove implements engine.Engine.
func (Engine) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, decide)
}

func decide(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	const method = "clause learning"
	p := Prover{Ideal: task.Ideal}
	clauses, ok := p.clauses()
	if !ok {
		return nil, engine.ErrNoAnswer
	}
	solver := solve(task.Run, task.Ideal.Own, clauses)
	if solver.Refuted() {
		one := Replay(task.Run, cnf{p, clauses}, task.Ideal.Own, solver.Derivation())
		return proof.Refutation(method, one), nil
	}
	return task.Satisfied(method, solution(solver, task.Ideal.Own)), nil
}

// clauses returns the problem's constraints, if all are clauses, without those that always hold.
func (p Prover) clauses() (clauses []Clause, ok bool) {
	problem, ok := p.Ideal.Problem.(*format.Constraints)
	if !ok || !problem.Boolean() {
		return nil, false
	}
	clauses = make([]Clause, 0, len(problem.List))
	for i, constraint := range problem.List {
		literals, ok := constraint.(format.Clause)
		if !ok {
			return nil, false
		}
		if clause, ok := p.Clause(p.Ideal.Variables+i, literals); ok {
			clauses = append(clauses, clause)
		}
	}
	return clauses, true
}

// solve returns a solver that has ended.
func solve(r *run.Run, variables int, clauses []Clause) *sat.Solver {
	solver := sat.New(r, variables)
	for _, c := range clauses {
		solver.Add(c.Literals...)
	}
	solver.SolveAloud(math.MaxInt)
	return solver
}

// solution returns the solver's, as positions in the domain {0, 1}.
func solution(solver *sat.Solver, variables int) []int {
	values := make([]int, variables)
	for v := range values {
		if solver.Value(v) {
			values[v] = 1
		}
	}
	return values
}

// A cnf is the Encoding of a problem that has only clauses.
type cnf struct {
	prover  Prover
	clauses []Clause
}

func (f cnf) Falsity(l sat.Literal) int { return f.prover.falsity(l) }

func (f cnf) Twins(variable int) *proof.Fact {
	id := f.prover.Ideal
	return proof.Times(id.Ring.Neg(algebra.Unit), proof.Axiom(id.Twin(variable))).Fact()
}

func (f cnf) Given(c sat.Clause) *proof.Fact { return f.clauses[c.Number].Fact }
