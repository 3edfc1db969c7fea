package sat

// Restarts take back the decisions, and keep what was learnt. The search has spells of two kinds in turn, after
// Oh, "Between SAT and UNSAT" (2015). A focused one restarts whenever its recent clauses are worse than usual,
// which suits refutations. A stable one restarts seldom, which suits solutions.
type restarts struct {
	isStable bool
	spells   int // that have ended
	spellEnd int // in conflicts
	last     int // in conflicts

	recentGlue average
	usualGlue  average
	luby       luby
}

// These count conflicts.
const (
	recentWindow = 32
	usualWindow  = 16384
	shortestRun  = 2
	stableRun    = 256 // times the term of Luby's sequence
	focusedSpell = 2000
	stableSpell  = 500
)

const (
	focusedDecay = 0.92
	stableDecay  = 0.95
)

func newRestarts() restarts {
	return restarts{
		spellEnd:   focusedSpell,
		recentGlue: average{window: recentWindow},
		usualGlue:  average{window: usualWindow},
		luby:       luby{1, 1},
	}
}

// decay returns the factor by which each conflict makes the earlier ones count for less.
func (r *restarts) decay() float64 {
	if r.isStable {
		return stableDecay
	}
	return focusedDecay
}

// record notes the glue of a learnt clause.
func (r *restarts) record(glue int) {
	if !r.isStable {
		r.recentGlue.add(glue)
		r.usualGlue.add(glue)
	}
}

func (s *Solver) restartIsDue() bool {
	r := &s.restarts
	since := s.conflicts - r.last
	switch {
	case s.conflicts >= r.spellEnd:
		return true
	case r.isStable:
		return since >= stableRun*r.luby.term
	}
	return since >= shortestRun && r.recentGlue.value > r.usualGlue.value
}

func (s *Solver) restart() {
	r := &s.restarts
	r.last = s.conflicts
	if r.isStable {
		r.luby.advance()
	}
	if s.conflicts >= r.spellEnd {
		r.startSpell(s.conflicts)
		s.phases.lowerAim()
		s.backtrack(0)
	}
	s.backtrack(s.levelsToKeep())
}

// startSpell starts one of the other kind. They grow longer.
func (r *restarts) startSpell(conflicts int) {
	r.isStable = !r.isStable
	r.spells++
	length := focusedSpell
	if r.isStable {
		length = stableSpell
	}
	r.spellEnd = conflicts + length*(1+r.spells/2)
}

// levelsToKeep returns how many decisions a restart would only make again. This is from van der Tak,
// Ramos and Heule, "Reusing the assignment trail in CDCL solvers" (2011).
func (s *Solver) levelsToKeep() int {
	next := s.order.activity[s.choose().Variable()]
	for level, start := range s.decisions {
		if s.order.activity[s.trail[start].Variable()] < next {
			return level
		}
	}
	return len(s.decisions)
}

// An average weighs most the latest values, about as many as its window.
type average struct {
	value  float64
	count  int
	window int
}

func (a *average) add(n int) {
	a.count = min(a.count+1, a.window)
	a.value += (float64(n) - a.value) / float64(a.count)
}

// A luby is a place in the sequence 1, 1, 2, 1, 1, 2, 4, … of Luby, Sinclair and Zuckerman, "Optimal speedup of
// Las Vegas algorithms" (1993). Each run of it doubles its terms up to the lowest bit of the run's number.
type luby struct{ run, term int }

func (l *luby) advance() {
	if l.term == l.run&-l.run {
		*l = luby{l.run + 1, 1}
	} else {
		l.term *= 2
	}
}
