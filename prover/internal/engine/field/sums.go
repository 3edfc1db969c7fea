package field

import (
	"maps"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file shows that two binary expansions of one number have the same bits.

// compareSums looks at each linear equation that has changed. It shows the heaviest bits of a difference of sums to be
// equal, where it can, and adds such differences. It reports whether it has added anything.
func (r *root) compareSums() (hasAdded bool) {
	changed := slices.Sorted(maps.Keys(r.changedSums))
	clear(r.changedSums)
	for _, i := range changed {
		for r.one == nil && r.equateHeaviest(r.equations[i]) {
			hasAdded = true
			r.refresh(i)
		}
		r.propagate()
		e := r.equations[i]
		if r.one != nil || e == nil || len(e.variables)-len(r.others(e)) < 2 {
			continue
		}
		for _, j := range r.likeSums(i) {
			hasAdded = r.subtractSums(i, j) || hasAdded
		}
	}
	return hasAdded
}

// refresh draws what follows from the latest equation, but only for one other. The rest wait for propagate.
func (r *root) refresh(i int) {
	r.visit(len(r.equations) - 1)
	r.visit(i)
}

// likeSums returns the equations that may be the same as one, but for their bits.
func (r *root) likeSums(i int) (numbers []int) {
	if i < r.copies {
		return []int{i ^ 1}
	}
	if r.copies > 0 {
		return nil
	}
	anonymous := func(v int) int {
		if r.isBit(v) {
			return noVariable
		}
		return v
	}
	hash := uint64(1)
	for _, t := range r.equations[i].Poly {
		hash += mix(hashOfTerm(t, anonymous))
	}
	for _, other := range r.alike(hash, shape{i, r.equations[i], noVariable}) {
		numbers = append(numbers, other.number)
	}
	return numbers
}

// subtractSums adds the difference of two equations, if it is one of sums and is new. It reports whether it has.
func (r *root) subtractSums(i, j int) bool {
	pair := [2]int{min(i, j), max(i, j)}
	if r.subtracted[pair] || r.equations[j] == nil {
		return false
	}
	d := newEquation(r.difference(r.equations[i].Known, r.equations[j].Known))
	if !r.isDifferenceOfSums(d) {
		return false
	}
	r.subtracted[pair] = true
	r.insert(d)
	return true
}

// isDifferenceOfSums reports whether an equation is a sum of bits, with no constant, whose two heaviest are c·(u - v).
func (r *root) isDifferenceOfSums(e *equation) bool {
	if e == nil || e.Poly.Degree() != 1 || len(e.Poly) != len(e.variables) || !r.areBits(e) {
		return false
	}
	top := r.heaviest(e.Poly)
	return len(top) == 2 && r.ring.Plus(top[0].Coefficient, top[1].Coefficient).IsZero()
}

// equateHeaviest takes the cases 1, -1 and 0 for such a u - v, and keeps the last if the other bits cannot make up
// for the first two. It reports whether it has.
func (r *root) equateHeaviest(e *equation) bool {
	if !r.isDifferenceOfSums(e) {
		return false
	}
	ring := r.ring
	top := r.heaviest(e.Poly)
	c := top[0].Coefficient
	d := ring.Monic(top)
	factors := []algebra.Poly{ring.Sub(d, algebra.Unit), ring.Add(d, algebra.Unit), d}
	for _, factor := range factors[:2] {
		if !r.isOutOfReach(newEquation(proof.Known{Poly: ring.Sub(e.Poly, ring.Scale(c, factor))})) {
			return false
		}
	}
	split := r.open(r.vanishing(ring.Mul(factors[0], factors[1:]...)), factors...)
	refute := func(i int) *proof.Fact { return r.refuteSum(r.difference(e.Known, r.scaled(c, split.Cases[i]))) }
	r.add(r.kept.Keep(split, refute(0), refute(1)))
	return true
}
