package completion

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
)

// A solver completes rows, and notes by what means.
type solver struct {
	arithmetic *arithmetic
	plain      bool // it takes no shortcuts
	used       [meansCount]bool
}

// complete returns a matrix that takes a row to (1, 0, …, 0), unless the row is not unimodular.
func (s *solver) complete(row []algebra.Poly) (invertible, bool) {
	a := s.arithmetic
	best := s.divided(row)
	if !hasUnit(best.row) && groebner.One(a.ring, asAxioms(best.row)) == nil {
		return invertible{}, false
	}
	t := a.newTableau(row)
	s.follow(t, best)
	s.finish(t)
	return t.change, true
}

// finish takes a unimodular row to (1, 0, …, 0). Each round gives it a constant entry, or takes out a variable.
func (s *solver) finish(t *tableau) {
	for !hasUnit(t.row) {
		switch {
		case len(t.row) == 2:
			s.byPair(t, []int{0, 1})
		case s.plain || !s.byShortcut(t, maxDuals):
			s.eliminate(t)
			s.follow(t, s.divided(t.row))
		}
	}
	t.clear()
}

// divided returns the best row that a quick search finds.
func (s *solver) divided(row []algebra.Poly) *node {
	if s.plain {
		return newNode(row)
	}
	s.arithmetic.ring.Run.Report("dividing the entries of a row by each other")
	return s.arithmetic.simplify(row, quickly)[0]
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
