package sat

// This file gives variables their values, and takes them away again.

func (s *Solver) level(l Literal) int { return int(s.variables[l.Variable()].level) }

// choose returns the literal to decide: that of the most active variable with no value.
func (s *Solver) choose() Literal {
	for s.value[True(s.order.top())] != isOpen {
		s.run.Poll()
		s.order.pop()
	}
	return s.phases.literal(s.order.top(), s.restarts.isStable)
}

// decide opens a level.
func (s *Solver) decide(l Literal) {
	s.decisions = append(s.decisions, len(s.trail))
	s.assign(l, noClause)
}

// force makes a literal true, as all others of a clause are false.
func (s *Solver) force(l Literal, reason clause) {
	if len(s.decisions) == 0 {
		s.fix(l, reason)
	} else {
		s.assign(l, reason)
	}
}

// fix is force at level 0, where the literal is true for good.
func (s *Solver) fix(l Literal, reason clause) {
	s.run.Poll() // one literal may force millions of others
	s.variables[l.Variable()].unit = s.derive([]Literal{l}, reason)
	s.assign(l, noClause)
}

func (s *Solver) assign(l Literal, reason clause) {
	s.value[l] = isTrue
	s.value[l^1] = isFalse
	v := &s.variables[l>>1]
	v.level = int32(len(s.decisions))
	v.reason = reason
	s.trail = append(s.trail, l)
}

// literalsPerPoll makes a poll cost nothing beside going through so many.
const literalsPerPoll = 1 << 10

// backtrack takes back all but so many decisions, and what followed from them.
func (s *Solver) backtrack(level int) {
	if level >= len(s.decisions) {
		return
	}
	start := s.decisions[level]
	for i, l := range s.trail[start:] {
		if i%literalsPerPoll == 0 {
			s.run.Poll()
		}
		s.value[l] = isOpen
		s.value[l.Not()] = isOpen
		s.phases.saved[l.Variable()] = l
		s.order.insert(l.Variable())
	}
	s.trail = s.trail[:start]
	s.decisions = s.decisions[:level]
	s.propagated = start
	s.shown = min(s.shown, start)
}
