// Package engine says what a method of proof is. Each package below it holds one,
// and package strategy has the tables that say which to try, and for how long.
//
// An engine gets a [Task] and a [Budget]. It returns a proof, which it need neither
// tidy nor check, and notes in the task's [Findings] whatever else the user should
// hear. Or it says why it has none, with an error that tells the strategy what to
// do next:
//
//	ErrUnsuited   the method is not for such a task: wrong usage, if the user asked for it
//	ErrBudget     a larger budget might do
//	ErrNoAnswer   no budget will
//
// Any other error, such as that of a cancelled run, ends the question.
//
// A budget counts work and never time, so the same question always gets the same proof.
package engine

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// An Engine is a method of proof. It is a plain value with no state: what it wants
// to remember between two calls, it leaves with the task through [Keep].
type Engine interface {
	// Prove returns a proof or an error, and never panics.
	Prove(task *Task, budget Budget) (*proof.Proof, error)
}

// A Budget is an amount of work, in a unit that each engine names.
type Budget int

// Unlimited is more work than any engine can do.
const Unlimited Budget = 1 << 62

// The reasons for which an engine has no proof.
var (
	ErrUnsuited = errors.New("the method is not for this problem")
	ErrBudget   = errors.New("the method has spent its budget")
	ErrNoAnswer = errors.New("the method has no answer")
)

// Explain returns one of those reasons in words for the user.
func Explain(reason error, words string, args ...any) error {
	return &explained{reason, fmt.Sprintf(words, args...)}
}

type explained struct {
	reason error
	words  string
}

func (e *explained) Error() string { return e.words }
func (e *explained) Unwrap() error { return e.reason }

// Exhausted reports whether an error says only that the proof is too hard for the
// engine: for its budget, for its method, or for some limit.
func Exhausted(err error) bool {
	return errors.Is(err, ErrBudget) || errors.Is(err, ErrNoAnswer) || run.GaveUp(err)
}

// Guard is the body of each Prove. It returns what prove returns, or else the
// error with which that unwinds.
func Guard(task *Task, budget Budget, prove func(*Task, Budget) (*proof.Proof, error)) (p *proof.Proof, err error) {
	unwound := run.Catch(func() {
		task.Run.Poll()
		p, err = prove(task, budget)
	})
	if errors.Is(unwound, algebra.ErrLarge) {
		return nil, Explain(ErrUnsuited, "%v", unwound)
	}
	return p, cmp.Or(unwound, err)
}
