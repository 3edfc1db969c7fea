package sat

// This file finds what the clauses force. Most of the solver's time is spent here.

// A watch says that a clause may need a new literal to watch.
type watch struct {
	clause  clause
	blocker Literal // another of its literals: if that is true, the clause need not be read
}

// watch has a clause watch its first two literals.
func (s *Solver) watch(c clause) {
	literals := s.arena.literals(c)
	lists := s.watches
	if len(literals) == 2 {
		lists = s.binaries
	}
	first := literals[0]
	second := literals[1]
	lists[first] = append(lists[first], watch{c, second})
	lists[second] = append(lists[second], watch{c, first})
}

// propagate assigns what the clauses force, and returns a false clause if it meets one.
// It turns to a long clause only when those of two literals force nothing, for shorter reasons.
func (s *Solver) propagate() clause {
	for ahead := s.propagated; s.propagated < len(s.trail); s.propagated++ {
		if s.propagated%literalsPerPoll == 0 {
			s.run.Poll()
		}
		for ; ahead < len(s.trail); ahead++ {
			conflict := s.visitBinaries(s.trail[ahead].Not())
			if conflict != noClause {
				return conflict
			}
		}
		conflict := s.visit(s.trail[s.propagated].Not())
		if conflict != noClause {
			return conflict
		}
	}
	return noClause
}

// binariesPerVisit take about as long as one longer clause.
const binariesPerVisit = 4

// visitBinaries is visit for the clauses of two literals, whose watches say all.
func (s *Solver) visitBinaries(falsified Literal) (conflict clause) {
	value := s.value
	s.visits += len(s.binaries[falsified]) / binariesPerVisit
	for _, w := range s.binaries[falsified] {
		switch value[w.blocker] {
		case isOpen:
			s.force(w.blocker, w.clause)
		case isFalse:
			return w.clause
		}
	}
	return noClause
}

// visit goes through the clauses that watch a literal which has become false. Each turns
// to another literal, or is true, or forces its other watched one, or is the conflict.
func (s *Solver) visit(falsified Literal) (conflict clause) {
	value := s.value
	arena := s.arena
	watches := s.watches[falsified]
	s.visits += 1 + len(watches)
	kept := 0
	for i, w := range watches {
		if value[w.blocker] == isTrue {
			watches[kept] = w
			kept++
			continue
		}
		literals := arena.literals(w.clause)
		other := literals[0] ^ literals[1] ^ falsified
		w.blocker = other
		if value[other] != isTrue {
			if j := notFalse(value, literals, &arena[w.clause+searchWord]); j > 0 {
				spare := literals[j]
				literals[j] = falsified
				literals[0] = other
				literals[1] = spare
				s.watches[spare] = append(s.watches[spare], w)
				continue
			}
			if value[other] == isFalse {
				s.watches[falsified] = append(watches[:kept], watches[i:]...)
				return w.clause
			}
			s.force(other, w.clause)
		}
		watches[kept] = w
		kept++
	}
	s.watches[falsified] = watches[:kept]
	return noClause
}

// notFalse returns the position of an unwatched literal that is not false, or 0. It goes round from
// where it last ended, after Gent, "Optimal implementation of watched literals and more general techniques" (2013).
func notFalse(value []truth, literals []Literal, last *Literal) int {
	for j := int(*last); j < len(literals); j++ {
		if value[literals[j]] != isFalse {
			*last = Literal(j)
			return j
		}
	}
	for j := unwatched; j < int(*last); j++ {
		if value[literals[j]] != isFalse {
			*last = Literal(j)
			return j
		}
	}
	return 0
}
