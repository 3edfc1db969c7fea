package sat

import "math"

// This file takes in the clauses that come from outside, before the search or during it.

// A Propagator stands for clauses that are too many to add, such as those that a theory implies.
type Propagator interface {
	// Propagate is called whenever the clauses force nothing more. The trail has the true literals,
	// oldest first, and so many of them are unchanged since the last call. It is only lent.
	//
	// It returns clauses for the solver to Add, each false or with one literal that is not. To return
	// none when every variable is on the trail is to accept that solution.
	Propagate(trail []Literal, unchanged int) [][]Literal
}

// consult asks the propagator, and reports whether that gave any clause.
func (s *Solver) consult() bool {
	if s.Propagator == nil {
		return false
	}
	clauses := s.Propagator.Propagate(s.trail, s.shown)
	s.shown = len(s.trail)
	for _, literals := range clauses {
		s.Add(literals...)
	}
	return len(clauses) > 0
}

// Add adds a clause whose literals have distinct variables, also between two calls of Solve.
// Clauses are numbered from 0 as they come, with those of the propagator.
func (s *Solver) Add(literals ...Literal) {
	s.run.Poll()
	if !s.Refuted() {
		s.attach(s.arena.add(s.run, literals, s.log.give(literals), 0))
	}
}

// attach watches a new clause, and goes back as far as it takes for the search to be as if
// the clause had always been there.
func (s *Solver) attach(c clause) {
	literals := s.arena.literals(c)
	if len(literals) == 0 {
		s.refute(c)
		return
	}
	forcing := 0 // the level from which all literals but the first are false
	if len(literals) == 1 {
		s.arena.drop(c) // the log has it
	} else {
		s.putLongestOpenFirst(literals)
		s.putLongestOpenFirst(literals[1:])
		s.watch(c)
		forcing = s.falseFrom(literals[1])
	}
	first := literals[0]
	holdsByThen := s.value[first] == isTrue && s.level(first) <= forcing
	if forcing == never || holdsByThen {
		return
	}
	s.backtrack(forcing)
	if s.value[first] == isFalse {
		s.learnFrom(c)
	} else {
		s.force(first, c)
	}
}

const never = math.MaxInt

// falseFrom returns the level at which a literal became false.
func (s *Solver) falseFrom(l Literal) int {
	if s.value[l] != isFalse {
		return never
	}
	return s.level(l)
}

// putLongestOpenFirst puts first a literal that is not false, or else the last to become so.
func (s *Solver) putLongestOpenFirst(literals []Literal) {
	for i, l := range literals {
		if s.falseFrom(literals[0]) == never {
			return
		}
		if s.falseFrom(l) > s.falseFrom(literals[0]) {
			literals[0], literals[i] = l, literals[0]
		}
	}
}
