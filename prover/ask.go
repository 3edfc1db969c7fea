package prover

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/graph/symmetry"
	"github.com/nullcert/nullcert/prover/internal/strategy"
	"github.com/nullcert/nullcert/verifier"
)

// This file checks each question, and puts it to its strategy.

var errNoField = errors.New("the engines need a field, not Z: give --field Q or a prime")

// ask poses the problem, lets prepare fill in the task, and certifies the answer.
func (j *job) ask(question search, prepare func(*engine.Task) error) (*Result, error) {
	task, err := j.pose(question)
	if err != nil {
		return nil, err
	}
	if task.Ideal.Ring.Name == format.Z {
		return nil, errNoField
	}
	if err := prepare(task); err != nil {
		return nil, err
	}
	p, err := question.strategy().Answer(task)
	if err != nil {
		return nil, err
	}
	return j.certify(task, p)
}

// asIs prepares a task that needs nothing more.
func asIs(*engine.Task) error { return nil }

func (j *job) requireGraph() error {
	if _, ok := j.file.Problem.(*format.Graph); !ok {
		return errors.New("the problem is not a graph")
	}
	return nil
}

func (q Color) answer(j *job) (*Result, error) {
	if err := j.requireGraph(); err != nil {
		return nil, err
	}
	return j.ask(q, q.Variant.prepare)
}

func (q Refute) answer(j *job) (*Result, error) {
	if j.isFormula() && q.Variant == (Variant{}) {
		return j.askInField(strategy.Formula(), asIs)
	}
	if !j.isRelational() {
		return j.ask(q, q.Variant.prepare)
	}
	if q.Variant != (Variant{}) || j.file.Targets != nil {
		return nil, errors.New("to refute relations takes no variant of NulLA, and no target")
	}
	return j.askTheorem(strategy.Theorem())
}

func (v Variant) prepare(task *engine.Task) error {
	task.Options.Variant = engine.Variant{
		Cutters:     v.Cutters,
		Fix:         v.Fix,
		Alternative: v.Alternative,
		Literal:     v.Literal,
	}
	if v.Symmetry == nil {
		return nil
	}
	if task.IsSymmetric() {
		return errors.New("--symmetry is for finitely many variables")
	}
	generators, err := symmetry.Parse(v.Symmetry, problem.Names(task.Ideal.Problem))
	task.Options.Variant.Symmetry = generators
	return err
}

func (q Member) answer(j *job) (*Result, error) {
	if err := j.readTargets(q.Targets); err != nil {
		return nil, err
	}
	if j.file.Targets == nil {
		return nil, errors.New("member needs --target POLY or --target @FILE")
	}
	return j.ask(q, func(task *engine.Task) (err error) {
		task.Options.Variant.Cutters = q.Cutters
		task.Question.Targets, err = expand(task, "--target", j.file.Targets)
		return err
	})
}

func (q LeastDegree) answer(j *job) (*Result, error) { return j.ask(q, asIs) }

func (q Solve) answer(j *job) (*Result, error) {
	if err := j.options.refuseShape("solve"); err != nil {
		return nil, err
	}
	return j.ask(q, q.prepare)
}

// The digits of a real solution.
const (
	defaultDigits = 10
	mostDigits    = 1_000_000
)

func (q Solve) prepare(task *engine.Task) error {
	if q.Digits < 0 || q.Digits > mostDigits {
		return fmt.Errorf("--digits must be from 1 to %d", mostDigits)
	}
	task.Question.Digits = cmp.Or(q.Digits, defaultDigits)
	if q.Monomial == nil {
		return nil
	}
	polys, err := expand(task, "--monomial", problem.NewEquations(q.Monomial, problem.Names(task.Ideal.Problem)))
	if err != nil {
		return err
	}
	p := polys[0]
	isMonomial := len(p) == 1 && p[0].Coefficient == algebra.One && !p.IsUnit()
	if len(polys) > 1 || !isMonomial {
		return errors.New("--monomial must be one product of variables")
	}
	task.Question.Monomial = p[0].Monomial
	return nil
}

func (q Count) answer(j *job) (*Result, error) {
	if err := j.options.refuseShape("count"); err != nil {
		return nil, err
	}
	return j.ask(q, asIs)
}

func (q Chromatic) answer(j *job) (*Result, error) {
	if err := cmp.Or(j.requireGraph(), j.options.refuseShape("chromatic")); err != nil {
		return nil, err
	}
	if j.file.Loops > 0 {
		return nil, fmt.Errorf("the graph has %d loop(s), each of which would force a wildcard; "+
			"a certificate's graph can have none", j.file.Loops)
	}
	if q.Wildcards < 0 || j.options.Colors < 0 {
		return nil, errors.New("-k and --wildcards must not be negative")
	}
	// The polynomial is for every number of colours, in any field. The format states it in one way.
	j.value = &verifier.Value{Colors: j.options.Colors, Wildcards: q.Wildcards}
	j.options.Colors = 1
	j.options.Field = new(format.Q)
	j.options.Modulus = nil
	return j.ask(q, asIs)
}

func (q Complete) answer(j *job) (*Result, error) {
	if err := cmp.Or(j.options.refuseShape("complete"), j.readTargets(q.Targets)); err != nil {
		return nil, err
	}
	return j.ask(q, func(task *engine.Task) (err error) {
		task.Question.Targets = []algebra.Poly{algebra.Unit}
		if j.file.Targets != nil {
			task.Question.Targets, err = expand(task, "--target", j.file.Targets)
		}
		return err
	})
}

func (q Generators) answer(j *job) (*Result, error) {
	if j.file.Families == nil {
		return nil, errors.New(`generators is for a symmetric ideal, whose file has a heading such as "symmetric x"`)
	}
	if err := j.options.refuseShape("generators"); err != nil {
		return nil, err
	}
	return j.ask(q, asIs)
}

func (q Unique) answer(j *job) (*Result, error) {
	if j.isCircuit() {
		return j.askInField(strategy.Circuit(), q.nameSignals)
	}
	if err := cmp.Or(j.requireGraph(), j.options.refuseShape("unique")); err != nil {
		return nil, err
	}
	return j.ask(q, asIs)
}
