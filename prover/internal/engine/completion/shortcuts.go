package completion

import (
	"iter"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file gives a unimodular row a constant entry where a quick search has not.

// The limits of the shortcuts.
const (
	shortcutWork = 1 << 22 // for each
	triedRows    = 6       // of those that a search returns
	maxDuals     = 3
)

// byShortcut tries to give a unimodular row a constant entry. If it fails, it leaves the row as small as it can.
// It may turn to the cofactors, and from them to theirs, so many times.
func (s *solver) byShortcut(t *tableau, duals int) bool {
	a := s.arithmetic
	a.ring.Run.Report("searching for a shortcut")
	rows := a.simplify(t.row, thoroughly)
	best := rows[0]
	if hasUnit(best.row) {
		s.follow(t, best)
		return true
	}
	if pair := a.unimodularPair(best.row); pair != nil {
		s.follow(t, best)
		s.byPair(t, pair)
		return true
	}
	if goal := a.byRemainder(rows); goal != nil {
		s.used[cofactors] = true
		s.follow(t, goal)
		return true
	}
	s.follow(t, best)
	return duals > 0 && s.byDual(t, duals)
}

// byDual tries the shortcuts on cofactors g with row·g = 1, which are a unimodular row too.
func (s *solver) byDual(t *tableau, duals int) bool {
	a := s.arithmetic
	var g []algebra.Poly
	if !a.attempt(shortcutWork, func(a *arithmetic) { g = a.bezout(t.row) }) {
		return false
	}
	other := a.newTableau(g)
	aside := &solver{arithmetic: a} // whose means count only as a whole, and only if they succeed
	if !aside.byShortcut(other, duals-1) {
		return false
	}
	s.used[dual] = true
	other.clear()
	t.multiply(algebra.Range(len(g)), other.change.dual())
	return true
}

// unimodularPair returns the places of two entries that generate 1, or nil.
func (a *arithmetic) unimodularPair(row []algebra.Poly) (pair []int) {
	a.attempt(shortcutWork, func(a *arithmetic) {
		probe, image := a.modular(row)
		for j := range row {
			for i := range j {
				places := []int{i, j}
				if probe.isUnimodular(pick(image, places)) && a.isUnimodular(pick(row, places)) {
					pair = places
					return
				}
			}
		}
	})
	return pair
}

// byRemainder returns a row with a constant entry, or nil. It looks among the rows of a search for an entry
// that is constant modulo the others. That is so just if they are unimodular, or its cofactor can be constant.
func (a *arithmetic) byRemainder(rows []*node) (goal *node) {
	a.attempt(shortcutWork, func(a *arithmetic) {
		for n, target := range a.candidates(rows) {
			probe, image := a.modular(n.row)
			if _, constant := probe.moduloOthers(image, target); constant == nil {
				continue
			}
			if others, constant := a.moduloOthers(n.row, target); constant != nil {
				g := others.cofactors(a.ring.Sub(constant, n.row[target]))
				var steps []operation
				for i, source := range placesBut(len(n.row), target) {
					steps = append(steps, operation{target: target, source: source, factor: g[i]})
				}
				goal = a.then(n, steps...)
				return
			}
		}
	})
	return goal
}

// moduloOthers returns the span of all entries but one, and a nonzero constant that this one is modulo them, or nil.
func (a *arithmetic) moduloOthers(row []algebra.Poly, target int) (others span, constant algebra.Poly) {
	others = a.newSpan(pick(row, placesBut(len(row), target)), variablesOf(row))
	if others.basis.IsUnit() {
		return others, algebra.Unit
	}
	if remainder := others.remainder(row[target]); remainder.IsUnit() {
		return others, remainder
	}
	return others, nil
}

// candidates yields rows, each with an entry to try: the first rows as they are,
// and then the very first with that entry mixed into the others.
func (a *arithmetic) candidates(rows []*node) iter.Seq2[*node, int] {
	return func(yield func(*node, int) bool) {
		for _, n := range rows[:min(triedRows, len(rows))] {
			for target := range n.row {
				if !yield(n, target) {
					return
				}
			}
		}
		for source := range rows[0].row {
			for _, steps := range a.mixes(len(rows[0].row), source) {
				if !yield(a.then(rows[0], steps...), source) {
					return
				}
			}
		}
	}
}

// mixes returns ways to add small multiples of one entry to others of m. Those may then have no common
// zero. If they outnumber the variables and the field is large, almost any multiples for all of them do.
func (a *arithmetic) mixes(m, source int) (mixes [][]operation) {
	multiple := func(c, target int) operation {
		return operation{target: target, source: source, factor: algebra.Constant(a.ring.Int(int64(c)))}
	}
	var toAll []operation
	for _, target := range placesBut(m, source) {
		mixes = append(mixes, []operation{multiple(1, target)}, []operation{multiple(-1, target)})
		toAll = append(toAll, multiple(2+source+target*target, target))
	}
	return append(mixes, toAll)
}

// probePrime is the modulus of probes. If it is unlucky, a shortcut is missed or tried in vain.
const probePrime = 1<<31 - 1

// modular returns a row over Q modulo a prime, where a Gröbner basis is far cheaper, with the
// arithmetic for it. That shares the limit of a. Over GF(p) it returns what it is given.
func (a *arithmetic) modular(row []algebra.Poly) (*arithmetic, []algebra.Poly) {
	if a.ring.Name != format.Q {
		return a, row
	}
	probe := *a
	probe.ring.Name = probePrime
	image := make([]algebra.Poly, len(row))
	for i, p := range row {
		for _, t := range p {
			t.Coefficient = probe.ring.FromRat(t.Coefficient.Rat())
			image[i] = append(image[i], t)
		}
		image[i] = probe.ring.Collect(image[i])
	}
	return &probe, image
}
