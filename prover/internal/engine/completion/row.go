package completion

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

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

// advance gives the row a constant entry, or else takes a variable out of it. It fails if
// the row is not unimodular.
func (s *solver) advance(t *tableau) bool {
	a := s.arithmetic
	rows := []*node{newNode(t.row)}
	if !s.plain {
		a.ring.Run.Report("dividing the entries of a row by each other")
		rows = a.simplify(t.row, quickly)
	}
	switch {
	case hasUnit(rows[0].row):
		s.follow(t, rows[0])
	case !a.isUnimodular(rows[0].row):
		return false
	case len(t.row) == 2:
		s.follow(t, rows[0])
		s.byPair(t, []int{0, 1})
	case s.plain || !s.byShortcut(t, rows):
		s.follow(t, rows[0])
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

// join makes the entries f1 and f2 at two places into (1, 0), given that p·f1 + q·f2 = 1.
func (t *tableau) join(i, j int, p, q algebra.Poly) {
	a := t.arithmetic
	t.multiply([]int{i, j}, a.special(p, a.ring.Neg(t.row[j]), q, t.row[i]))
}

// byShortcut tries to give a unimodular row a constant entry, starting from the rows of a search.
func (s *solver) byShortcut(t *tableau, rows []*node) bool {
	a := s.arithmetic
	rows = a.simplify(t.row, thoroughly)
	if hasUnit(rows[0].row) {
		s.follow(t, rows[0])
		return true
	}
	if pair := a.unimodularPair(rows[0].row); pair != nil {
		s.follow(t, rows[0])
		s.byPair(t, pair)
		return true
	}
	if goal := a.shortcut(rows); goal != nil {
		s.used[cofactors] = true
		s.follow(t, goal)
		return true
	}
	var g []algebra.Poly
	if !a.attempt(shortcutWork, func(a *arithmetic) { g = a.bezout(rows[0].row) }) {
		return false
	}
	duals := a.simplify(g, thoroughly)
	goal := duals[0]
	if !hasUnit(goal.row) {
		goal = a.shortcut(duals)
	}
	if goal == nil {
		return false
	}
	s.used[dual] = true
	s.follow(t, rows[0])
	other := a.newTableau(g)
	other.operate(goal.path()...)
	other.clear()
	t.multiply(algebra.Range(len(g)), other.change.dual())
	return true
}

// eliminate is one round of the general algorithm, for a unimodular row of at least three entries.
func (s *solver) eliminate(t *tableau) {
	a := s.arithmetic
	at, ok := bestPivot(t.row)
	if !ok {
		s.bySheared(t)
		return
	}
	a.ring.Run.Report("computing resultants")
	cover := a.cover(t.row, at)
	if c := cover[0]; len(cover) == 1 {
		s.used[resultant] = true
		scale := a.ring.Reciprocal(c.r.value[0].Coefficient)
		t.operate(c.steps...)
		t.join(at.place, c.partner, a.ring.Scale(scale, c.r.p), a.ring.Scale(scale, c.r.q))
		return
	}
	s.used[patching] = true
	a.ring.Run.Report("patching %d local solutions", len(cover))
	t.patch(cover, at)
}

// bestPivot returns the monic entry of the least degree in its variable, if there is any.
func bestPivot(row []algebra.Poly) (pivot, bool) {
	var pivots []pivot
	for place, f := range row {
		for _, x := range f.Variables() {
			if leadingIn(f, x).IsUnit() {
				pivots = append(pivots, pivot{place: place, x: x})
			}
		}
	}
	if len(pivots) == 0 {
		return pivot{}, false
	}
	degree := func(at pivot) int { return row[at.place].DegreeIn(at.x) }
	return slices.MinFunc(pivots, func(p, q pivot) int { return cmp.Compare(degree(p), degree(q)) }), true
}

// bySheared completes the row in other variables, in which an entry is monic.
func (s *solver) bySheared(t *tableau) {
	a := s.arithmetic
	s.used[normalization] = true
	nonzero := slices.DeleteFunc(slices.Clone(t.row), func(f algebra.Poly) bool { return len(f) == 0 })
	f := slices.MinFunc(nonzero, func(f, g algebra.Poly) int { return cmp.Compare(f.Degree(), g.Degree()) })
	x := slices.MaxFunc(f.Variables(), func(x, y int) int { return cmp.Compare(f.DegreeIn(x), f.DegreeIn(y)) })
	change := a.shearFor(f, x)

	var row []algebra.Poly
	for _, entry := range t.row {
		row = append(row, a.sheared(entry, change))
	}
	other := a.newTableau(row)
	s.eliminate(other)
	w, _ := s.complete(other.row)
	other.multiply(algebra.Range(len(row)), w)
	undone := invertible{u: a.unsheared(other.change.u, change), v: a.unsheared(other.change.v, change)}
	t.multiply(algebra.Range(len(row)), undone)
}
