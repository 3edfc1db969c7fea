package prover

import (
	"errors"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/strategy"
)

// This file has the questions about relations.

// Implies asks whether a conclusion holds at each solution of a problem's relations or constraints. The claim
// is implies; or counterexample, with a Point or an Assignment unless a Gröbner basis is the evidence.
// Where the variables are real the prover may find neither, and then gives up.
type Implies struct {
	// Conclusion is a relation such as "x*y >= 1", or several with "or". If it is nil,
	// it is the one that the file has from its WithConclusion.
	Conclusion *problem.Text
}

// LeastSOSDegree asks for the least degree of a proof by sums of squares: of one inequality, or with no
// conclusion that there is no real solution. The claim is least-sos-degree; or counterexample, or feasible.
type LeastSOSDegree struct {
	Conclusion *problem.Text // as for Implies
}

func (q Implies) answer(j *job) (*Result, error) {
	if err := j.readConclusion(q.Conclusion); err != nil {
		return nil, err
	}
	if j.file.Targets == nil {
		return nil, errors.New("prove needs --target RELATION or --target @FILE")
	}
	return j.askTheorem(strategy.Theorem())
}

func (q LeastSOSDegree) answer(j *job) (*Result, error) {
	if err := j.readConclusion(q.Conclusion); err != nil {
		return nil, err
	}
	return j.askTheorem(strategy.LeastSOSDegree(), requireReal)
}

// readConclusion gives the file the relations of a text, unless that is nil.
func (j *job) readConclusion(text *problem.Text) error {
	if text == nil {
		return nil
	}
	file, err := j.file.WithConclusion(text)
	if err == nil {
		j.file = file
	}
	return err
}

// isRelational reports whether the job's problem is more than equations in the algebraic closure.
func (j *job) isRelational() bool {
	_, isStored := j.file.Problem.(*format.Relations)
	return isStored || j.file.Relational || j.isReal()
}

func (j *job) isReal() bool { return j.file.Reals || j.options.Reals }

func (j *job) askTheorem(s strategy.Strategy, conditions ...func(*engine.Task) error) (*Result, error) {
	task, err := j.poseTheorem(conditions...)
	if err != nil {
		return nil, err
	}
	p, err := s.AnswerAsIs(task)
	if err != nil {
		return nil, err
	}
	return j.certify(task, p)
}

// poseTheorem returns the task for the job's problem as relations, with any conclusion.
func (j *job) poseTheorem(conditions ...func(*engine.Task) error) (*engine.Task, error) {
	_, isGraph := j.file.Problem.(*format.Graph)
	switch {
	case j.isFormula() || j.isCircuit():
		return nil, errInField
	case isGraph || j.file.Families != nil:
		return nil, errors.New("the problem must be relations or constraints, and not a graph or a symmetric ideal")
	case j.options.Flat || j.options.Core || !j.options.isAuto():
		return nil, errors.New("--flat, --core and --method do not apply to relations")
	}
	ring, posed, err := j.settleAs(true)
	if err != nil {
		return nil, err
	}
	if ring.Ring == format.Z {
		return nil, errNoField
	}
	j.run.Report("looking for a proof")
	task := j.newTask(ring, posed)
	if j.file.Targets != nil {
		polys, signs, err := task.Ideal.Ring.ExpandRelations(j.file.Targets)
		if err != nil {
			return nil, err
		}
		task.Question.Conclusion = format.Claim{Signs: signs, Polys: task.Ideal.Ring.ExportAll(polys)}
	}
	if j.options.MaxDegree > 0 {
		conditions = append(conditions, requireReal)
	}
	for _, condition := range conditions {
		if err := condition(task); err != nil {
			return nil, err
		}
	}
	return task, nil
}

func requireReal(task *engine.Task) error {
	relations, isRelations := task.Ideal.Problem.(*format.Relations)
	if task.Ideal.Ring.Name != format.Q || isRelations && !relations.Reals {
		return errors.New("sums of squares need real variables: give --field R")
	}
	return nil
}

// asRelations returns a stored problem of polynomials as one of relations.
func (j *job) asRelations(p format.Problem) format.Problem {
	switch p := p.(type) {
	case *format.System:
		signs := slices.Repeat([]format.Sign{format.Zero}, p.Axioms.Len())
		return &format.Relations{Variables: p.Variables, Reals: j.isReal(), Signs: signs, Polys: p.Axioms}
	case *format.Relations:
		return &format.Relations{Variables: p.Variables, Reals: j.isReal(), Signs: p.Signs, Polys: p.Polys}
	}
	return p
}

// expandRelations multiplies out the relations of the job's text.
func (j *job) expandRelations(ring format.Scalars) (format.Problem, error) {
	polys, signs, err := j.over(ring).ExpandRelations(j.file.Equations)
	return &format.Relations{
		Variables: j.file.Equations.Variables,
		Reals:     j.isReal(),
		Signs:     signs,
		Polys:     format.PolyList(j.over(ring).ExportAll(polys)),
	}, err
}
