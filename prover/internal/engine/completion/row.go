package completion

import "github.com/nullcert/nullcert/prover/internal/algebra"

// A solver completes rows, and notes by what means.
type solver struct {
	arithmetic *arithmetic
	plain      bool // it takes no shortcuts
	used       [meansCount]bool
}

// complete returns a matrix that takes a row to (1, 0, …, 0), unless the row is not unimodular.
func (s *solver) complete(row []algebra.Poly) (invertible, bool) {
	t := s.arithmetic.newTableau(row)
	for !hasUnit(t.row) {
		if !s.advance(t) {
			return invertible{}, false
		}
	}
	t.clear()
	return t.change, true
}

// advance gives the row a constant entry, or else takes a variable out of it. It fails if the row
// is not unimodular.
func (s *solver) advance(t *tableau) bool {
	a := s.arithmetic
	best := newNode(t.row)
	if !s.plain {
		a.ring.Run.Report("dividing the entries of a row by each other")
		best = a.simplify(t.row, quickly)[0]
	}
	switch {
	case hasUnit(best.row):
		s.follow(t, best)
	case !a.isUnimodular(best.row):
		return false
	case len(t.row) == 2:
		s.follow(t, best)
		s.byPair(t, []int{0, 1})
	case s.plain || !s.byShortcut(t, maxDuals):
		s.eliminate(t)
	}
	return true
}

// follow takes the row to one that a search has found.
func (s *solver) follow(t *tableau, n *node) {
	if n.parent != nil {
		s.used[division] = true
		t.operate(n.path()...)
	}
}

// byPair makes two entries that generate 1 into (1, 0).
func (s *solver) byPair(t *tableau, pair []int) {
	s.used[cofactors] = true
	g := s.arithmetic.bezout(pick(t.row, pair))
	t.join(pair[0], pair[1], g[0], g[1])
}
