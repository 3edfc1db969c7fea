package sat

import (
	"cmp"
	"math"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// A cleaning drops the learnt clauses that seem of least use, as they slow the search down, and shortens others.
type cleaning struct {
	count   int
	next    int    // in conflicts
	units   int    // how many literals were true for good at the last
	settled clause // the clauses before this one are not learnt, and none of them is dropped
	visits  int    // of the solver, when it last ended vivifying
}

const (
	conflictsPerCleaning = 300 // times the root of their count
	preciousGlue         = 2   // a clause of no more is never dropped
	goodGlue             = 4   // a clause of no more survives a further cleaning unused
	droppedPercent       = 75  // of those that may be
)

// noteUse records that a learnt clause had a part in a conflict.
func (s *Solver) noteUse(c clause) {
	if s.arena.glue(c) > preciousGlue {
		glue := min(s.arena.glue(c), s.countLevels(s.arena.literals(c)))
		s.arena[c+glueWord] = Literal(glue)
		s.reprieve(c)
	}
}

// reprieve lets a clause survive the next cleaning, or two.
func (s *Solver) reprieve(c clause) {
	s.arena[c+graceWord] = 1
	if s.arena.glue(c) <= goodGlue {
		s.arena[c+graceWord] = 2
	}
}

// clean works at level 0, where no clause is the reason of a literal, so that any may go or move.
func (s *Solver) clean() {
	s.backtrack(0)
	s.vivify()
	s.simplify()
	if s.Refuted() {
		return
	}
	s.dropWorst()
	s.sweep()
	c := &s.cleaning
	c.count++
	c.next = s.conflicts + int(conflictsPerCleaning*math.Sqrt(float64(c.count)))
}

// settle goes back to level 0, and finds all that holds there.
func (s *Solver) settle() {
	s.backtrack(0)
	if s.Refuted() {
		return
	}
	if conflict := s.propagate(); conflict != noClause {
		s.refute(conflict)
	}
}

// simplify drops the clauses that are true for good, and the literals that are false for good. Those
// would lengthen each chain that the clause is in.
func (s *Solver) simplify() {
	if s.Refuted() || len(s.trail) == s.cleaning.units {
		return
	}
	s.cleaning.units = len(s.trail)
	s.cleaning.settled = 0
	holds := func(l Literal) bool { return s.value[l] == isTrue }
	fails := func(l Literal) bool { return s.value[l] == isFalse }
	for c := range s.arena.from(0) {
		s.run.Poll()
		literals := s.arena.literals(c)
		switch {
		case slices.ContainsFunc(literals, holds):
			s.arena.drop(c)
		case slices.ContainsFunc(literals, fails):
			open := slices.DeleteFunc(slices.Clone(literals), fails)
			s.replace(c, open, s.derive(open, c))
		}
	}
}

// replace drops a clause for a shorter one, which is yet to be watched.
func (s *Solver) replace(c clause, literals []Literal, derived step) clause {
	shorter := s.arena.add(s.run, literals, derived, min(s.arena.glue(c), len(literals)))
	s.arena[shorter+graceWord] = s.arena[c+graceWord]
	s.arena[shorter+triedWord] = s.arena[c+triedWord]
	s.arena.drop(c)
	return shorter
}

// dropWorst drops most of the learnt clauses that have long been unused, those of the highest glue first.
func (s *Solver) dropWorst() {
	var unused []clause
	for c := range s.arena.from(s.cleaning.settled) {
		switch {
		case s.arena.glue(c) <= preciousGlue:
		case s.arena[c+graceWord] > 0:
			s.arena[c+graceWord]--
		default:
			unused = append(unused, c)
		}
	}
	algebra.Sort(s.run, unused, func(c, d clause) int {
		byGlue := s.arena.glue(d) - s.arena.glue(c)
		byLength := len(s.arena.literals(d)) - len(s.arena.literals(c))
		return cmp.Or(byGlue, byLength, int(c-d))
	})
	for _, c := range unused[:len(unused)*droppedPercent/100] {
		s.arena.drop(c)
	}
}

// sweep frees the dropped clauses, and watches afresh those that move.
func (s *Solver) sweep() {
	first := s.cleaning.settled
	moves := func(w watch) bool { return w.clause >= first }
	for l := range s.watches {
		if l%literalsPerPoll == 0 {
			s.run.Poll()
		}
		s.watches[l] = slices.DeleteFunc(s.watches[l], moves)
		binaries := s.binaries[l] // which are in the order of the arena
		for len(binaries) > 0 && moves(binaries[len(binaries)-1]) {
			binaries = binaries[:len(binaries)-1]
		}
		s.binaries[l] = binaries
	}
	s.arena.compact(first)
	for c := range s.arena.from(first) {
		s.run.Poll()
		s.watch(c)
		if c == s.cleaning.settled && !s.arena.isLearnt(c) {
			s.cleaning.settled = s.arena.next(c)
		}
	}
}
