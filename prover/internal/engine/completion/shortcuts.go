package completion

import (
	"iter"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file looks for operations that give a unimodular row a constant entry, where division has not.

// The limits of the shortcuts.
const (
	shortcutWork = 1 << 23
	triedRows    = 6 // of those that a search returns
	mixedRows    = 2
)

// shortcut returns a row with a constant entry, or nil. It starts from the rows of a search.
func (a *arithmetic) shortcut(rows []*node) (goal *node) {
	a.attempt(shortcutWork, func(a *arithmetic) {
		for n := range a.candidates(rows) {
			if goal = a.byOthers(n); goal != nil {
				return
			}
		}
	})
	return goal
}

// candidates yields the first rows, and then what comes of mixing their entries.
func (a *arithmetic) candidates(rows []*node) iter.Seq[*node] {
	return func(yield func(*node) bool) {
		for _, n := range rows[:min(triedRows, len(rows))] {
			if !yield(n) {
				return
			}
		}
		for _, n := range rows[:min(mixedRows, len(rows))] {
			for steps := range a.mixes(n.row) {
				if !yield(a.then(n, steps...)) {
					return
				}
			}
		}
	}
}

// mixes yields ways to add small multiples of one entry to others. Those others may then have no
// common zero. They almost surely have none if they outnumber the variables, and the field is large.
func (a *arithmetic) mixes(row []algebra.Poly) iter.Seq[[]operation] {
	factors := []algebra.Poly{algebra.Unit}
	if minusOne := a.ring.Neg(algebra.Unit); !minusOne.Equal(algebra.Unit) {
		factors = append(factors, minusOne)
	}
	return func(yield func([]operation) bool) {
		for source := range row {
			var toAll []operation
			for _, target := range placesBut(len(row), source) {
				for _, factor := range factors {
					if !yield([]operation{{target: target, source: source, factor: factor}}) {
						return
					}
				}
				factor := algebra.Constant(a.ring.Int(int64(2 + source + target*target)))
				toAll = append(toAll, operation{target: target, source: source, factor: factor})
			}
			if !yield(toAll) {
				return
			}
		}
	}
}

// byOthers returns a row with a constant entry, if some entry is a nonzero constant modulo all the
// others, and else nil. That is so just if the others are unimodular, or its cofactor can be constant.
func (a *arithmetic) byOthers(n *node) (goal *node) {
	variables := variablesOf(n.row)
	for target, f := range n.row {
		others := placesBut(len(n.row), target)
		s := a.newSpan(pick(n.row, others), variables)
		constant := s.remainder(f)
		if s.basis.IsUnit() {
			constant = algebra.Unit
		}
		if !constant.IsUnit() {
			continue
		}
		var steps []operation
		for i, factor := range s.cofactors(a.ring.Sub(constant, f)) {
			steps = append(steps, operation{target: target, source: others[i], factor: factor})
		}
		return a.then(n, steps...)
	}
	return nil
}

// unimodularPair returns the places of two entries that generate 1, or nil.
func (a *arithmetic) unimodularPair(row []algebra.Poly) (pair []int) {
	a.attempt(shortcutWork, func(a *arithmetic) {
		for j := range row {
			for i := range j {
				if a.isUnimodular([]algebra.Poly{row[i], row[j]}) {
					pair = []int{i, j}
					return
				}
			}
		}
	})
	return slices.Clip(pair)
}
