package groebner

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/claim/monomial"
)

// What stands in Basis.reducers in place of an element.
const (
	irreducible = -1
	notAsked    = -2
)

// reducer returns the smallest element whose leading monomial divides m, or irreducible.
func (b *Basis) reducer(m algebra.Monomial) int {
	for int(m) >= len(b.reducers) {
		b.reducers = append(b.reducers, notAsked)
	}
	if b.reducers[m] == notAsked {
		best := irreducible
		for i := range b.leads.dividing(b.algebra.Powers(m)) {
			if best == irreducible || b.size(i) < b.size(best) {
				best = i
			}
		}
		b.reducers[m] = int32(best)
	}
	return int(b.reducers[m])
}

// size returns about how many words the numerators of an element have.
func (b *Basis) size(i int) int { return b.elements[i].Len() * (1 + b.bits[i]/64) }

// multiplier returns what takes the leading monomial of element i to a multiple of that.
func (b *Basis) multiplier(i int, multiple algebra.Monomial) format.Monomial {
	return monomial.Quotient(b.algebra, b.algebra.Powers(multiple), b.leads.monomials[i])
}

// A division is that of one polynomial by the basis.
type division struct {
	basis     *Basis
	rest      *algebra.Sum
	seen      int     // how many terms of the rest have been looked at
	reducible []int32 // positions in the rest, by ascending monomial
}

// Remainder divides f by the elements, always at the greatest term that allows it. A step adds
// only to terms below the one that it cancels, so each is reduced at most once.
func (b *Basis) Remainder(f algebra.Poly) algebra.Poly {
	a := b.algebra
	d := division{basis: b, rest: a.NewSum()}
	d.rest.Add(a.Integer(1), f)
	d.queueNewTerms()
	for len(d.reducible) > 0 {
		d.cancelGreatest()
		d.queueNewTerms()
	}
	return d.rest.Total()
}

// queueNewTerms puts each new term that can be reduced in its place.
func (d *division) queueNewTerms() {
	b := d.basis
	compare := func(t int32, m algebra.Monomial) int { return b.algebra.Compare(b.order, d.rest.Monomial(int(t)), m) }
	for ; d.seen < d.rest.Len(); d.seen++ {
		m := d.rest.Monomial(d.seen)
		if b.reducer(m) == irreducible {
			continue
		}
		at, _ := slices.BinarySearchFunc(d.reducible, m, compare)
		const movedPerUnit = 64 // entries that a unit of work shifts
		b.algebra.Spend(2 + (len(d.reducible)-at)/movedPerUnit)
		d.reducible = slices.Insert(d.reducible, at, int32(d.seen))
	}
}

// cancelGreatest subtracts the multiple of an element that cancels the greatest term in the queue.
func (d *division) cancelGreatest() {
	last := len(d.reducible) - 1
	t := int(d.reducible[last])
	d.reducible = d.reducible[:last]
	if d.rest.Cancelled(t) {
		return
	}
	b := d.basis
	a := b.algebra
	m := d.rest.Monomial(t)
	i := b.reducer(m)
	minusQuotient := a.Term(a.Integer(-1), b.multiplier(i, m))
	d.rest.Add(a.Product(minusQuotient, d.rest.Coefficient(t)), b.elements[i])
}
