// Package sat is a clause-learning SAT solver that remembers how it derived each
// clause, so that a refutation can be cut down to a core or turned into algebra.
//
// Its plan is that of Eén and Sörensson, "An extensible SAT-solver" (2003): two watched
// literals, a clause learnt from each conflict, and decisions on the variables that were
// in recent ones. It judges a learnt clause by its glue, the number of decision levels
// in it, after Audemard and Simon, "Predicting learnt clauses quality in modern SAT
// solvers" (2009). Each file names the papers behind what it adds to that.
//
// A solver unwinds when its run is cancelled, and must not be used after that.
package sat

import "github.com/nullcert/nullcert/prover/internal/run"

// A Solver decides one formula, and can be paused.
type Solver struct {
	// Propagator, unless nil, knows of clauses beside those that were added.
	Propagator Propagator

	run       *run.Run
	arena     arena
	log       log
	conflicts int // so far
	visits    int // to clauses so far, which is the measure of time

	// By literal.
	value    []truth
	binaries [][]watch // the clauses of two literals that have it
	watches  [][]watch // the longer clauses to visit when it becomes false

	variables []variable

	trail      []Literal // the true ones, oldest first
	decisions  []int     // where each level starts in the trail
	propagated int       // how much of the trail
	shown      int       // how much of it the propagator has seen

	order    order
	phases   phases
	restarts restarts
	cleaning cleaning
	analysis analysis
}

// A variable holds how one got its value.
type variable struct {
	level  int32  // how many decisions were in force
	reason clause // that forced it; none for a decision, and at level 0
	unit   step   // at level 0: the clause of its literal alone
	mark   mark
}

const (
	maxVariables     = 1 << 30 // the most whose literals fit their type
	bytesPerVariable = 144     // what the slices of a solver with no clauses take
)

// New returns a solver with no clauses. It gives up if the variables are too many.
func New(r *run.Run, variables int) *Solver {
	r.Require(variables, bytesPerVariable)
	if variables > maxVariables {
		run.GiveUp("over the limit on variables (%d) for clause learning", maxVariables)
	}
	return &Solver{
		run:       r,
		log:       log{run: r},
		value:     zeros[truth](r, 2*variables),
		binaries:  zeros[[]watch](r, 2*variables),
		watches:   zeros[[]watch](r, 2*variables),
		variables: zeros[variable](r, variables),
		order:     newOrder(r, variables),
		phases:    newPhases(r, variables),
		restarts:  newRestarts(),
	}
}

// zeros polls before it makes a slice, as clearing all of them may take a second.
func zeros[T any](r *run.Run, length int) []T {
	r.Poll()
	return make([]T, length)
}

// Solve goes on until it has made so many visits to clauses, in this call and all earlier ones.
// It reports whether it has ended. Then the formula is Refuted, or Value gives a solution.
func (s *Solver) Solve(visits int) (ended bool) {
	for !s.Refuted() {
		conflict := s.propagate()
		switch {
		case conflict != noClause:
			s.learnFrom(conflict)
		case s.visits >= visits:
			return false
		case s.consult():
		case len(s.trail) == len(s.variables):
			return true
		case s.conflicts >= s.cleaning.next:
			s.clean()
		case s.restartIsDue():
			s.restart()
		default:
			s.decide(s.choose())
		}
	}
	return true
}

// visitsPerReport is some tens of milliseconds of search.
const visitsPerReport = 1 << 21

// SolveAloud is Solve, and tells the run how far it has got.
func (s *Solver) SolveAloud(visits int) (ended bool) {
	for {
		s.run.Report("learning clauses, after %d conflicts", s.conflicts)
		ended = s.Solve(min(visits, s.visits+visitsPerReport))
		if ended || s.visits >= visits {
			return ended
		}
	}
}

// Conflicts returns how many the solver has met.
func (s *Solver) Conflicts() int { return s.conflicts }

// Refuted reports whether the formula is known to have no solution.
func (s *Solver) Refuted() bool { return s.log.isClosed }

// Value returns the value of a variable in the solution that Solve found.
func (s *Solver) Value(v int) bool { return s.value[True(v)] == isTrue }
