package engine

import (
	"reflect"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Task is a question about an ideal, and what has been found out so far.
// One goroutine works on it at a time.
type Task struct {
	Run      *run.Run
	Ideal    *ideal.Ideal
	Question Question
	Options  Options
	Findings Findings
	Note     func(string) // tells the user something at once

	kept map[reflect.Type]any
}

// A Question holds the parameters that some questions have.
type Question struct {
	Targets    []algebra.Poly   // to be derived; with none, 1 is
	Conclusion format.Claim     // has the signs and the polynomials of a theorem's, if there is one
	Order      format.Order     // of a basis
	Truncate   *int             // the highest degree of the elements that are wanted, if not all are
	Monomial   algebra.Monomial // whose minimal polynomial is wanted, unless it is 1
	Digits     int              // significant ones, of each real solution
	Signals    []string         // the name of each wire of a circuit
}

// Options are the user's wishes about the proof.
type Options struct {
	Method    string // for the strategy alone; "" leaves the choice to it
	Flat      bool   // the proof must be one combination of axioms
	Core      bool   // the problem will be cut down to the axioms that the proof cites
	MaxDegree int    // of a matrix; 0 is no limit
	Variant   Variant
}

// A Variant changes the matrix of NulLA.
type Variant struct {
	Symmetry    [][]int // permutations of the variables; nil to search for them
	Cutters     bool
	Fix         string // "", "vertex", "clique", or vertices such as "2,5,6"
	Alternative bool
	Literal     bool
}

// bytesPerVariable is the least that any answer takes for each variable, of which a
// short file can declare billions. No one table by variable takes more.
const bytesPerVariable = 32

// NewTask returns a task with no notes. It gives up if the variables cannot fit in memory.
func NewTask(ring algebra.Ring, problem format.Problem, options Options) *Task {
	id := ideal.New(ring, problem)
	ring.Run.Require(id.Own, bytesPerVariable)
	return &Task{Run: ring.Run, Ideal: id, Options: options, Note: func(string) {}}
}

// Aside returns the task to refute the same problem, with no options and no notes.
func (t *Task) Aside() *Task { return NewTask(t.Ideal.Ring, t.Ideal.Problem, Options{}) }

// Keep returns the task's value of type T. The first call makes it.
func Keep[T any](t *Task, first func() T) T {
	key := reflect.TypeFor[T]()
	if value, ok := t.kept[key]; ok {
		return value.(T)
	}
	value := first()
	if t.kept == nil {
		t.kept = map[reflect.Type]any{}
	}
	t.kept[key] = value
	return value
}

// IsGraph reports whether the problem is a graph.
func (t *Task) IsGraph() bool {
	_, ok := t.Ideal.Problem.(*format.Graph)
	return ok
}

// IsConstraints reports whether the problem is one of constraints.
func (t *Task) IsConstraints() bool {
	_, ok := t.Ideal.Problem.(*format.Constraints)
	return ok
}

// IsSymmetric reports whether the problem is a symmetric ideal.
func (t *Task) IsSymmetric() bool {
	_, ok := t.Ideal.Problem.(*format.Symmetric)
	return ok
}

// Goal returns the first polynomial to be derived.
func (t *Task) Goal() algebra.Poly {
	if t.Question.Targets == nil {
		return algebra.Unit
	}
	return t.Question.Targets[0]
}
