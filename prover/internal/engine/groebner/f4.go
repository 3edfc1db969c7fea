package groebner

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// An f4 is one search for a basis, modulo one prime.
type f4 struct {
	ring  algebra.Ring // of the generators and the result
	prime algebra.Prime
	seed  uint64 // of the sieve for rows that vanish
	table *table
	basis []leader // no lead divides another
	pairs []pair   // yet to be reduced
	work  int      // the entries of all matrices so far

	reducers []leader // the basis, the shortest first

	// The matrix being built notes here which monomials it has, and then their columns.
	// Between matrices it is all 0, so that a small one does not pay for a large table.
	columns []int32
}

// A leader is an element of the basis, with what a search through all of them needs at hand.
type leader struct {
	mask    uint64 // of the lead
	lead    monomial
	element *element
}

func (f *f4) newLeader(g *element) leader { return leader{f.table.masks[g.lead()], g.lead(), g} }

// ascending returns the elements of the basis by their leads.
func (f *f4) ascending() []*element {
	elements := make([]*element, len(f.basis))
	for i, g := range f.basis {
		elements[i] = g.element
	}
	slices.SortFunc(elements, func(g, h *element) int { return f.table.compare(g.lead(), h.lead()) })
	return elements
}

// setBasis makes some elements the basis.
func (f *f4) setBasis(elements ...*element) {
	f.basis = nil
	for _, g := range elements {
		f.basis = append(f.basis, f.newLeader(g))
	}
	f.listReducers()
}

func (f *f4) listReducers() {
	f.reducers = append(f.reducers[:0], f.basis...)
	slices.SortStableFunc(f.reducers, func(g, h leader) int {
		return cmp.Compare(len(g.element.monomials), len(h.element.monomials))
	})
}

// add queues a generator.
func (f *f4) add(k proof.Known) {
	if len(k.Poly) == 0 {
		return
	}
	g := f.newGenerator(k)
	f.pairs = append(f.pairs, pair{a: g, lcm: g.lead(), sugar: g.sugar})
}

// advance reduces the pairs of the lowest degree together. There must be one.
func (f *f4) advance() {
	degree := f.lowestDegree()
	f.ring.Run.Report("computing a Gröbner basis: degree %d, %d elements, %d pairs to go",
		degree, len(f.basis), len(f.pairs))
	rows := f.takePairs(degree)
	f.extend(f.newMatrix(rows).eliminate(degree))
}

// extend adds the elements that one matrix gave, greatest first, to the basis.
func (f *f4) extend(found []*element) {
	if len(found) == 0 {
		return
	}
	if least := found[len(found)-1]; least.lead() == one {
		f.setBasis(least)
		f.pairs = nil
		return
	}
	for _, h := range found {
		f.updatePairs(h)
		added := f.newLeader(h)
		f.basis = slices.DeleteFunc(f.basis, func(g leader) bool {
			return added.mask&^g.mask == 0 && f.table.divides(added.lead, g.lead)
		})
		f.basis = append(f.basis, added)
	}
	f.listReducers()
}

// interreduce makes a complete basis the reduced one, by ascending lead.
func (f *f4) interreduce() {
	elements := f.ascending()
	rows := make([]row, len(elements))
	for i, g := range elements {
		rows[i] = row{one, g}
	}
	f.setBasis(f.newMatrix(rows).reduceTails()...)
}

// reducer returns the shortest element of the basis that can cancel m, or nil.
func (f *f4) reducer(m monomial) *element {
	f.ring.Run.Poll()
	lacking := ^f.table.masks[m]
	for i := range f.reducers {
		g := &f.reducers[i]
		if g.mask&lacking == 0 && f.table.divides(g.lead, m) {
			return g.element
		}
	}
	return nil
}

// isUnit reports whether the search has found 1.
func (f *f4) isUnit() bool { return len(f.basis) == 1 && f.basis[0].lead == one }
