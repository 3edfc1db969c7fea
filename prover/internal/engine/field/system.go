package field

import (
	"math/rand/v2"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A solver has what all systems of one question share.
type solver struct {
	ring        algebra.Ring
	field       univariate.Field
	definitions *proof.Definitions
	random      *rand.Rand
	roots       map[string][]algebra.Number // by a polynomial's key

	work     int // so far, in operations on terms
	deadline int // the work at which the search in hand stops
}

func (s *solver) spend(work int) {
	s.ring.Run.Poll()
	s.work += work
}

func (s *solver) isSpent() bool { return s.work >= s.deadline }

// An equation never changes, so that systems can share it.
type equation struct {
	proof.Known
	variables []int
	factors   []algebra.Poly // if it is known to have some
	isTried   bool           // for factors
}

func newEquation(k proof.Known) *equation { return &equation{Known: k, variables: k.Poly.Variables()} }

// A system is some equations. It can take back its changes, the latest first.
type system struct {
	*solver
	equations []*equation // nil where one has gone
	variables map[int]*variable
	solved    []solved
	forms     []algebra.Poly // the equations whose ratio has a name
	live      int            // how many equations there are
	one       *proof.Fact    // once it is refuted
	depth     int            // of the next case

	queue   []int // the equations to look at
	waiting map[int]bool
	lonely  []int // variables that may be in just one equation
	undo    []func()

	// observe, unless nil, sees each equation that propagation leaves.
	observe func(int)
}

type variable struct {
	occurrences []int        // the equations that have it, and some that had
	count       int          // of those that have
	value       *proof.Known // x - its value, once that replaces it
	square      *proof.Fact  // x² - x, if it is a bit
	isStated    bool         // and that is among the equations
}

func newSystem(s *solver, depth int) *system {
	return &system{solver: s, variables: map[int]*variable{}, waiting: map[int]bool{}, depth: depth}
}

func (s *system) variable(v int) *variable {
	x := s.variables[v]
	if x == nil {
		x = new(variable)
		s.variables[v] = x
	}
	return x
}

func (s *system) isBit(v int) bool { return s.variable(v).square != nil }

// change sets something that back can restore.
func change[T any](s *system, place *T, value T) {
	old := *place
	s.undo = append(s.undo, func() { *place = old })
	*place = value
}

// mark returns the present, for back. No equation may be waiting.
func (s *system) mark() int { return len(s.undo) }

func (s *system) back(mark int) {
	for _, undo := range slices.Backward(s.undo[mark:]) {
		undo()
	}
	s.undo = s.undo[:mark]
	s.queue = nil
	clear(s.waiting)
}

// add takes in an equation, which propagate will look at.
func (s *system) add(k proof.Known) { s.insert(newEquation(k)) }

func (s *system) insert(e *equation) {
	i := len(s.equations)
	s.equations = append(s.equations, nil)
	s.undo = append(s.undo, func() { s.equations = s.equations[:i] })
	s.replace(i, e)
	s.enqueue(i)
}

func (s *system) enqueue(i int) {
	if !s.waiting[i] {
		s.waiting[i] = true
		s.queue = append(s.queue, i)
	}
}

// wake has propagate look at each equation of a variable.
func (s *system) wake(v int) {
	for _, i := range s.equationsOf(v) {
		s.enqueue(i)
	}
}

// replace puts an equation, or nil, in the place of another.
func (s *system) replace(i int, e *equation) {
	old := s.equations[i]
	if e != nil {
		for _, v := range e.variables {
			if x := s.variable(v); !old.has(v) {
				change(s, &x.occurrences, append(x.occurrences, i))
			}
		}
	}
	s.set(i, e)
	s.undo = append(s.undo, func() { s.set(i, old) })
}

func (s *system) set(i int, e *equation) {
	old := s.equations[i]
	s.equations[i] = e
	s.count(e, 1)
	s.count(old, -1)
}

func (s *system) count(e *equation, step int) {
	if e == nil {
		return
	}
	s.live += step
	s.spend(len(e.variables))
	for _, v := range e.variables {
		x := s.variable(v)
		if x.count += step; x.count == 1 {
			s.lonely = append(s.lonely, v)
		}
	}
}

// has reports false of the nil equation.
func (e *equation) has(v int) bool {
	if e == nil {
		return false
	}
	_, found := slices.BinarySearch(e.variables, v)
	return found
}

// equationsOf returns the numbers of those that have a variable. One may come twice.
func (s *system) equationsOf(v int) (numbers []int) {
	for _, i := range s.variable(v).occurrences {
		if s.equations[i].has(v) {
			numbers = append(numbers, i)
		}
	}
	return numbers
}

// all returns the equations that there are.
func (s *system) all() []*equation {
	s.spend(len(s.equations) / 8)
	return slices.DeleteFunc(slices.Clone(s.equations), func(e *equation) bool { return e == nil })
}

// part returns a system of some of the equations, whose cases lie within all that this one has open.
func (s *system) part(equations []*equation) *system {
	part := newSystem(s.solver, s.depth)
	for _, e := range equations {
		for _, v := range e.variables {
			part.variable(v).square = s.variable(v).square
		}
		part.insert(e)
	}
	return part
}
