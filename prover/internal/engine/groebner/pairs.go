package groebner

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// A pair is two elements whose S-polynomial is still to be reduced. A generator waits
// its turn as a pair with no second element.
type pair struct {
	a, b  *element
	lcm   monomial // of their leads
	mask  uint64   // of that
	sugar int32
}

func (p pair) isGenerator() bool { return p.b == nil }

func (f *f4) newPair(a, b *element) pair {
	lcm := f.table.lcm(a.lead(), b.lead())
	degrees := f.table.degrees
	excess := max(a.sugar-degrees[a.lead()], b.sugar-degrees[b.lead()])
	return pair{a, b, lcm, f.table.masks[lcm], degrees[lcm] + excess}
}

// degree says when a pair is due. In lex the degree of a lead says little, and the sugar stands in for it.
func (f *f4) degree(p pair) int32 {
	if f.table.order == format.Lex {
		return p.sugar
	}
	return f.table.degrees[p.lcm]
}

// lowestDegree returns that of the pairs, of which there must be one.
func (f *f4) lowestDegree() int32 {
	lowest := f.degree(f.pairs[0])
	for _, p := range f.pairs {
		lowest = min(lowest, f.degree(p))
	}
	return lowest
}

// takePairs removes the pairs of a degree. It returns the halves of their S-polynomials, each once,
// but for those that will be pivots.
func (f *f4) takePairs(degree int32) (rows []row) {
	seen := map[row]bool{}
	take := func(lcm monomial, g *element) {
		r := f.rowLedBy(lcm, g)
		if !seen[r] && f.reducer(lcm) != g {
			rows = append(rows, r)
		}
		seen[r] = true
	}
	later := f.pairs[:0]
	for _, p := range f.pairs {
		if f.degree(p) != degree {
			later = append(later, p)
			continue
		}
		f.ring.Run.Poll()
		take(p.lcm, p.a)
		if !p.isGenerator() {
			take(p.lcm, p.b)
		}
	}
	clear(f.pairs[len(later):])
	f.pairs = later
	return rows
}

// updatePairs is the update of Gebauer and Möller, for an h that is about to join the basis.
func (f *f4) updatePairs(h *element) {
	f.ring.Run.Poll()
	f.dropChained(h.lead())
	for _, g := range f.partners(h.lead()) {
		p := f.newPair(g.element, h)
		if !f.isCoprime(p) {
			f.pairs = algebra.Append(f.ring.Run, f.pairs, p)
		}
	}
}

// dropChained is the chain criterion. If a new lead divides the lcm of a pair, then its
// own pairs with the two elements, provided that they are lower, make that one needless.
func (f *f4) dropChained(lead monomial) {
	table := f.table
	mask := table.masks[lead]
	f.pairs = slices.DeleteFunc(f.pairs, func(p pair) bool {
		if mask&^p.mask != 0 || p.isGenerator() || !table.divides(lead, p.lcm) {
			return false
		}
		f.ring.Run.Poll()
		a, b := p.a.lead(), p.b.lead()
		return !table.dividesLCM(b, a, lead) && !table.dividesLCM(a, b, lead)
	})
}

// partners returns the elements whose lcms with a new lead are least: no other's divides theirs.
// Of those with the same lcm it takes the first.
func (f *f4) partners(lead monomial) (least []leader) {
	table := f.table
	mask := table.masks[lead]
	isBelow := func(g, other leader) bool {
		return g.mask&^(other.mask|mask) == 0 && table.dividesLCM(g.lead, other.lead, lead)
	}
	for _, g := range f.basis {
		if slices.ContainsFunc(least, func(other leader) bool { return isBelow(other, g) }) {
			continue
		}
		f.ring.Run.Poll()
		least = slices.DeleteFunc(least, func(other leader) bool { return isBelow(g, other) })
		least = append(least, g)
	}
	return least
}

// isCoprime reports whether the leads share no variable. Then the S-polynomial reduces to 0.
func (f *f4) isCoprime(p pair) bool {
	degrees := f.table.degrees
	return degrees[p.lcm]-degrees[p.a.lead()] == degrees[p.b.lead()]
}
