package csp

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A search holds all that one choice forces.
type search struct {
	solver  *discriminator
	start   choice
	reached map[int]*link // by variable
	trail   *trail        // under the guard δ(start), once needed
}

// A link is a choice that the start forces, by way of another.
type link struct {
	force    force
	previous *link // nil at the start
}

// search follows the forces from a choice, breadth first. If they lead to an excluded
// value, or to two values of one variable, it also returns why the choice fails.
func (d *discriminator) search(start choice) (s *search, failure *exclusion) {
	first := &link{force: force{to: start}}
	s = &search{solver: d, start: start, reached: map[int]*link{start.variable: first}}
	queue := []*link{first}
	for next := 0; next < len(queue); next++ {
		d.ring.Run.Poll()
		from := queue[next]
		if cause, ok := d.excluded[from.force.to]; ok {
			return s, s.blockedAt(from, cause)
		}
		for _, f := range d.forces[from.force.to] {
			old := s.reached[f.to.variable]
			switch {
			case old == nil:
				l := &link{force: f, previous: from}
				s.reached[f.to.variable] = l
				queue = append(queue, l)
			case old.force.to != f.to:
				return s, s.clashOf(old, &link{force: f, previous: from})
			}
		}
	}
	return s, nil
}

// from is search for a choice that is not excluded, remembered.
func (d *discriminator) from(c choice) *search {
	s, ok := d.searches[c]
	if !ok {
		s, _ = d.search(c)
		d.searches[c] = s
	}
	return s
}

// blockedAt excludes the start, as it forces a choice that is excluded.
func (s *search) blockedAt(l *link, cause *exclusion) *exclusion {
	if l.previous == nil {
		return cause
	}
	return &exclusion{cause: cause, derive: func() *proof.Fact {
		d := s.solver
		excluded := proof.Known{Poly: d.delta(l.force.to), Fact: cause.fact()}
		return d.infer(excluded, l.force.to).under(d.ring, d.delta(s.start), s.fact(l))
	}}
}

// clashOf excludes the start, as it forces both y = a and y = b. The difference of
// δ(start)·(y - a) and δ(start)·(y - b) is δ(start)·(b - a).
func (s *search) clashOf(a, b *link) *exclusion {
	return &exclusion{derive: func() *proof.Fact {
		ring := s.solver.ring
		values := s.solver.problem.values
		gap := ring.Minus(values[b.force.to.value], values[a.force.to.value])
		scale := algebra.Constant(ring.Reciprocal(gap))
		return proof.Times(scale, s.fact(a)).Add(ring.Neg(scale), s.fact(b)).Fact()
	}}
}

// fact returns δ(start)·(y - b) for a link to y = b.
func (s *search) fact(l *link) *proof.Fact {
	if s.trail == nil {
		d := s.solver
		s.trail = d.trailFromStart(d.delta(s.start), d.chosen(s.start))
	}
	return s.trail.fact(l)
}

// reaches reports whether the start forces a variable.
func (s *search) reaches(y int) bool { return s.reached[y] != nil }

// substitute returns g with b in the place of y, for each y = b that the start forces.
func (s *search) substitute(g algebra.Poly) algebra.Poly {
	_, _, rest := s.solver.ring.DivideAll(g, func(y int) algebra.Poly {
		if l, ok := s.reached[y]; ok {
			return s.solver.miss(l.force.to)
		}
		return nil
	})
	return rest
}
