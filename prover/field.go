package prover

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/strategy"
)

// This file has the questions whose variables range over GF(p) itself.

func (j *job) isFormula() bool {
	_, ok := j.file.Problem.(*format.Formula)
	return ok
}

func (j *job) isCircuit() bool {
	_, ok := j.file.Problem.(*format.Circuit)
	return ok
}

var errInField = errors.New("a formula takes only refute, and a circuit only unique")

// askInField lets prepare fill in the task, and certifies the answer.
func (j *job) askInField(s strategy.Strategy, prepare func(*engine.Task) error) (*Result, error) {
	if j.options.shapesProof() || j.options.Reals || j.file.Targets != nil || !j.options.isAuto() {
		return nil, errors.New("--flat, --core, --max-degree, --method, --target and the field R " +
			"do not apply to a formula or a circuit")
	}
	ring, posed, err := j.settle()
	if err != nil {
		return nil, err
	}
	task := j.newTask(ring, posed)
	if err := prepare(task); err != nil {
		return nil, err
	}
	p, err := s.AnswerAsIs(task)
	if err != nil {
		return nil, err
	}
	return j.certify(task, p)
}

// nameSignals gives each wire of a circuit its name from a symbol file, or else its number.
func (q Unique) nameSignals(task *engine.Task) error {
	c := task.Ideal.Problem.(*format.Circuit)
	names := make([]string, c.Wires)
	if q.Signals != nil {
		if err := readSymbols(q.Signals, names); err != nil {
			return err
		}
	}
	for v, name := range names {
		if name == "" {
			names[v] = c.Name(v)
		}
	}
	task.Question.Signals = names
	return nil
}

// readSymbols reads lines "label,wire,component,name". A signal that has lost its wire has -1 there.
func readSymbols(text *problem.Text, names []string) error {
	const wireCell, nameCell = 1, 3
	at := 0
	for line := range strings.Lines(text.Content) {
		cells := strings.SplitN(strings.TrimSpace(line), ",", nameCell+1)
		fail := func(cause string) error { return text.Errorf(format.Malformed, at, "%s", cause) }
		switch {
		case len(cells) == 1 && cells[0] == "":
		case len(cells) <= nameCell:
			return fail("expected a label, a wire, a component and a name, with commas between")
		default:
			wire, err := strconv.Atoi(cells[wireCell])
			if err != nil || wire < -1 || wire > len(names) {
				return fail(fmt.Sprintf("the circuit has no wire %.20q, so these names are another's", cells[wireCell]))
			}
			if wire > 0 && names[wire-1] == "" {
				names[wire-1] = cells[nameCell]
			}
		}
		at += len(line)
	}
	return nil
}
