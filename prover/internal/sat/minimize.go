package sat

// minimize drops each literal that the others force, through any number of reasons. This is from Sörensson
// and Biere, "Minimizing learned clauses" (2009). The levels of the clause must have the latest stamp.
func (s *Solver) minimize() {
	a := &s.analysis
	kept := a.learnt[:1]
	for _, l := range a.learnt[1:] {
		if !s.isForced(l, 0) {
			kept = append(kept, l)
		}
	}
	a.learnt = kept
}

// deepestReason bounds the stack that minimize takes.
const deepestReason = 1000

// isForced reports whether a literal has a reason whose other literals are in the clause, or forced in their turn.
func (s *Solver) isForced(l Literal, depth int) bool {
	a := &s.analysis
	v := s.variables[l.Variable()]
	if v.reason == noClause || a.stamps[v.level] != a.counts || depth > deepestReason {
		return false
	}
	for _, other := range s.arena.literals(v.reason) {
		u := s.variables[other.Variable()]
		switch {
		case u.mark == met || u.mark == implied || u.level == 0 || other == l.Not():
		case u.mark == needed:
			return false
		case s.isForced(other, depth+1):
			s.setMark(other, implied)
		default:
			s.setMark(other, needed)
			return false
		}
	}
	return true
}
