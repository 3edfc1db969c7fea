package sat

// This file turns a conflict into a clause.

// An analysis is a conflict on its way to a learnt clause. Its slices serve again for the next.
type analysis struct {
	learnt []Literal
	marked []Literal // whose variables have a mark
	open   int       // how many literals of the latest level the clause has

	stamps []int // by level: the last count that met it
	counts int

	path  []frame // of a search through the reasons
	chain []step
}

// A mark is what an analysis knows of a variable.
type mark uint8

const (
	unmarked mark = iota
	met           // it is in the clause, or has been resolved away
	implied       // the clause's other literals force it
	needed        // they do not
)

func (s *Solver) setMark(l Literal, m mark) {
	s.variables[l.Variable()].mark = m
	s.analysis.marked = append(s.analysis.marked, l)
}

func (s *Solver) clearMarks() {
	for _, l := range s.analysis.marked {
		s.variables[l.Variable()].mark = unmarked
	}
	s.analysis.marked = s.analysis.marked[:0]
}

// learnFrom adds a clause that follows from a conflict, and goes back to where that forces a literal.
func (s *Solver) learnFrom(conflict clause) {
	if len(s.decisions) == 0 {
		s.refute(conflict)
		return
	}
	s.run.Poll()
	s.conflicts++
	if s.restarts.isStable {
		s.phases.aimAt(s.trail[:s.decisions[len(s.decisions)-1]])
	}
	s.resolveLatestLevel(conflict)
	glue := s.countLevels(s.analysis.learnt)
	s.minimize()
	s.bumpReasons()
	s.clearMarks()
	s.order.decay(s.restarts.decay())
	s.restarts.record(glue)

	learnt := s.analysis.learnt
	c := s.arena.add(s.run, learnt, s.derive(learnt, conflict), glue)
	s.reprieve(c)
	s.attach(c)
}

// resolveLatestLevel goes back along the trail until the clause has just one literal of that
// level, the first unique implication point, which it puts first.
func (s *Solver) resolveLatestLevel(conflict clause) {
	a := &s.analysis
	a.learnt = append(a.learnt[:0], noLiteral)
	a.open = 0
	s.merge(conflict)
	for i := len(s.trail) - 1; ; i-- {
		v := s.variables[s.trail[i].Variable()]
		if v.mark == unmarked {
			continue
		}
		a.open--
		if a.open == 0 {
			a.learnt[0] = s.trail[i].Not()
			return
		}
		s.merge(v.reason)
	}
}

// merge adds the literals of a clause to the analysis.
func (s *Solver) merge(c clause) {
	a := &s.analysis
	if s.arena.isLearnt(c) {
		s.noteUse(c)
	}
	for _, l := range s.arena.literals(c) {
		v := s.variables[l.Variable()]
		if v.mark != unmarked || v.level == 0 {
			continue
		}
		s.setMark(l, met)
		s.order.bump(l.Variable())
		if int(v.level) == len(s.decisions) {
			a.open++
		} else {
			a.learnt = append(a.learnt, l)
		}
	}
}

// bumpReasons has the variables behind the learnt clause count as part of the conflict. This is from Liang, Ganesh,
// Poupart and Czarnecki, "Learning rate based branching heuristic for SAT solvers" (2016).
func (s *Solver) bumpReasons() {
	for _, l := range s.analysis.learnt {
		reason := s.variables[l.Variable()].reason
		if reason == noClause {
			continue
		}
		for _, other := range s.arena.literals(reason) {
			v := s.variables[other.Variable()]
			if v.mark != met && v.level > 0 {
				s.setMark(other, met)
				s.order.bump(other.Variable())
			}
		}
	}
}

// countLevels returns the glue of literals that have values, and stamps their levels.
func (s *Solver) countLevels(literals []Literal) (count int) {
	a := &s.analysis
	for len(a.stamps) <= len(s.decisions) {
		a.stamps = append(a.stamps, 0)
	}
	a.counts++
	for _, l := range literals {
		stamp := &a.stamps[s.level(l)]
		if *stamp != a.counts {
			*stamp = a.counts
			count++
		}
	}
	return count
}
