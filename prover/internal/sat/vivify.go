package sat

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// To vivify a clause is to make its literals false one by one. If that ends early, in a conflict or with
// a literal of it true, the clause gets shorter. This is from Luo, Li, Xiao, Manyà and Lü, "An effective
// learnt clause minimization approach for CDCL SAT solvers" (2017).

const (
	vivifyPercent = 20 // the time that it may take, beside that of the search
	vivifiedGlue  = 6  // the highest of a clause that is worth it
)

// A candidate is a clause to vivify, with its literals in the order in which to try them.
type candidate struct {
	clause   clause
	literals []Literal
}

// vivify tries each good clause once. It starts and ends at level 0.
func (s *Solver) vivify() {
	limit := s.visits + (s.visits-s.cleaning.visits)*vivifyPercent/100
	saved := slices.Clone(s.phases.saved)
	for _, c := range s.candidates() {
		if s.visits >= limit || s.Refuted() {
			break
		}
		s.arena[c.clause+triedWord] = 1
		s.shorten(c)
	}
	s.settle()
	s.phases.saved = saved
	s.cleaning.visits = s.visits
}

// candidates puts active variables first in each clause, and clauses that start alike side by side,
// so that they share decisions.
func (s *Solver) candidates() (list []candidate) {
	activeFirst := func(l, m Literal) int {
		return cmp.Or(cmp.Compare(s.order.activity[m.Variable()], s.order.activity[l.Variable()]), int(l-m))
	}
	for c := range s.arena.from(s.cleaning.settled) {
		literals := s.arena.literals(c)
		isGood := s.arena.isLearnt(c) && s.arena.glue(c) <= vivifiedGlue
		if isGood && len(literals) > 2 && !s.arena.isVivified(c) {
			s.run.Poll()
			literals = slices.Clone(literals)
			slices.SortFunc(literals, activeFirst)
			list = append(list, candidate{c, literals})
		}
	}
	algebra.Sort(s.run, list, func(c, d candidate) int {
		return cmp.Or(slices.CompareFunc(c.literals, d.literals, activeFirst), int(c.clause-d.clause))
	})
	return list
}

// shorten vivifies one clause.
func (s *Solver) shorten(c candidate) {
	source, kept := s.falsify(c.literals)
	if source == noClause {
		return
	}
	// The shorter clause has the decisions that the source rests on.
	s.trace(source)
	for _, start := range s.decisions {
		decision := s.trail[start]
		if s.variables[decision.Variable()].mark != unmarked {
			kept = append(kept, decision.Not())
		}
	}
	s.clearMarks()
	if len(kept) >= len(c.literals) {
		s.backtrack(len(s.decisions) - 1)
		return
	}
	shorter := s.replace(c.clause, kept, s.derive(kept, source))
	s.backtrack(0)
	s.attach(shorter)
	s.settle()
}

// falsify decides against the literals in turn. It returns a clause that is false by then; or else one that
// forces one of the literals, with that literal, which it marks. It returns no clause if one is true for good.
func (s *Solver) falsify(literals []Literal) (source clause, forced []Literal) {
	level := 0 // the decisions up to this one are against the literals
	for _, l := range literals {
		if level < len(s.decisions) && s.trail[s.decisions[level]] == l.Not() {
			level++
			continue
		}
		if s.value[l] == isOpen || s.level(l) > level {
			s.backtrack(level)
		}
		switch {
		case s.value[l] == isFalse:
			continue
		case s.value[l] == isTrue && s.level(l) == 0:
			return noClause, nil
		case s.value[l] == isTrue:
			s.setMark(l, met)
			return s.variables[l.Variable()].reason, []Literal{l}
		}
		s.decide(l.Not())
		level++
		if conflict := s.propagate(); conflict != noClause {
			return conflict, nil
		}
	}
	panic("a clause is false, and yet there was no conflict")
}
