package completion

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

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
	s.follow(other, s.divided(other.row))
	s.finish(other)
	undone := invertible{u: a.unsheared(other.change.u, change), v: a.unsheared(other.change.v, change)}
	t.multiply(algebra.Range(len(row)), undone)
}
