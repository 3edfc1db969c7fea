package completion

import (
	"errors"
	"fmt"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// A question is a row, or a matrix.
type question struct {
	axioms  []algebra.Poly
	targets []algebra.Poly
	markers []int // the variables that stand for the rows of a matrix; nil for a row
}

// questionOf reads a task, or says why it asks for no completion. No other engine could answer it then.
func questionOf(task *engine.Task) (q question, err error) {
	id := task.Ideal
	if _, ok := id.Problem.(*format.System); !ok {
		return q, errors.New("a completion needs a system of polynomials, and not a graph or constraints")
	}
	if id.Ring.Name == format.Z {
		return q, errors.New("a completion needs a field: Q or GF(p), and not Z")
	}
	for i := range id.Len {
		q.axioms = append(q.axioms, id.Axiom(i))
	}
	q.targets = task.Question.Targets
	if len(q.targets) <= 1 && task.Goal().Equal(algebra.Unit) {
		q.targets = []algebra.Poly{algebra.Unit}
		return q, nil
	}
	if q.markers, err = markersOf(id, q.targets); err != nil {
		return q, err
	}
	if len(q.markers) > len(q.axioms) {
		return q, fmt.Errorf("a matrix with more rows than columns has no completion: "+
			"the targets number %d, and the polynomials %d", len(q.markers), len(q.axioms))
	}
	return q, q.requireLinear(id)
}

// markersOf returns the variables that the targets must be.
func markersOf(id *ideal.Ideal, targets []algebra.Poly) (markers []int, err error) {
	for _, target := range targets {
		e, ok := target.Univariate()
		if !ok || !target.Equal(algebra.Variable(e)) {
			return nil, fmt.Errorf("the target %.80s is not a variable: a row has the one target 1, "+
				"and a matrix has a variable for each of its rows", id.Text(target))
		}
		if slices.Contains(markers, e) {
			return nil, fmt.Errorf("the target %s is given twice: each row of a matrix needs a variable of its own",
				id.Text(target))
		}
		markers = append(markers, e)
	}
	return markers, nil
}

// requireLinear returns an error unless each term of each axiom has just one marker, to the first power.
func (q question) requireLinear(id *ideal.Ideal) error {
	for i, axiom := range q.axioms {
		for _, t := range axiom {
			id.Ring.Run.Poll()
			degree := 0
			for _, e := range q.markers {
				degree += t.Monomial.Exponent(e)
			}
			if degree != 1 {
				return fmt.Errorf("polynomial %d is not a column of a matrix: its term %.80s has the degree %d "+
					"in the targets, and not 1", i+1, id.Text(algebra.Poly{t}), degree)
			}
		}
	}
	return nil
}
