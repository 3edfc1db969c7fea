package prover

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
)

// This file checks the questions for a basis.

func (q Basis) answer(j *job) (*Result, error) {
	isSymmetric := j.file.Families != nil
	switch {
	case isSymmetric && q.Eliminate != nil:
		return nil, errors.New("--eliminate is for finitely many variables")
	case !isSymmetric && q.Eliminate == nil:
		return j.askBasis(q, engine.Question{Order: cmp.Or(q.Order, format.Grevlex)})
	case cmp.Or(q.Order, format.Lex) != format.Lex:
		return nil, errors.New("--order must be lex, to eliminate or for a symmetric ideal")
	case isSymmetric:
		return j.askBasis(q, engine.Question{Order: format.Lex})
	}
	return q.eliminate(j)
}

// eliminate proves a lex basis, and returns the part of it that is free of the variables. By the
// elimination theorem, that is a basis of the part of the ideal that is.
func (q Basis) eliminate(j *job) (*Result, error) {
	if err := j.options.refuseShape("basis"); err != nil {
		return nil, err
	}
	var variables []int
	result, err := j.ask(q, func(task *engine.Task) (err error) {
		variables, err = readVariables(task, "--eliminate", q.Eliminate)
		task.Question.Order = format.Eliminating(variables)
		return err
	})
	if err != nil {
		return nil, err
	}
	isEliminated := func(v int) bool { return slices.Contains(variables, v) }
	result.Basis = slices.DeleteFunc(result.Basis, func(g Polynomial) bool {
		return slices.ContainsFunc(g.terms.Variables(), isEliminated)
	})
	result.Eliminated = each(variables, result.Report.Statement.Problem.Name)
	return result, nil
}

// readVariables returns those that a flag lists, in ascending order.
func readVariables(task *engine.Task, flag string, list *problem.Text) ([]int, error) {
	polys, err := expand(task, flag, problem.NewEquations(list, problem.Names(task.Ideal.Problem)))
	if err != nil {
		return nil, err
	}
	var variables []int
	for _, p := range polys {
		v, ok := p.Univariate()
		if !ok || !p.Equal(algebra.Variable(v)) {
			return nil, fmt.Errorf("%s must list variables with commas between them, and %s is none",
				flag, task.Ideal.Text(p))
		}
		variables = append(variables, v)
	}
	slices.Sort(variables)
	return slices.Compact(variables), nil
}

func (q TruncatedBasis) answer(j *job) (*Result, error) {
	if q.Degree < 0 {
		return nil, errors.New("--truncate must not be negative")
	}
	if q.Order == format.Lex {
		return nil, errors.New("a truncated basis needs a graded order: grlex or grevlex")
	}
	return j.askBasis(q, engine.Question{Order: cmp.Or(q.Order, format.Grlex), Truncate: &q.Degree})
}

func (j *job) askBasis(q search, question engine.Question) (*Result, error) {
	if !slices.Contains([]format.Order{format.Grevlex, format.Grlex, format.Lex}, question.Order) {
		return nil, fmt.Errorf("--order %q is not grevlex, grlex or lex", question.Order)
	}
	if err := j.options.refuseShape("basis"); err != nil {
		return nil, err
	}
	return j.ask(q, func(task *engine.Task) error {
		task.Question = question
		return nil
	})
}
