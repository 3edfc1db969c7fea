package buchberger

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// A pair is two elements, and the least common multiple of their leads.
type pair struct {
	first, second *element
	lcm           algebra.Monomial
}

func (p pair) isCoprime() bool {
	return p.lcm.Degree() == p.first.lead().Degree()+p.second.lead().Degree()
}

func lcm(m, n algebra.Monomial) algebra.Monomial {
	var missing []format.Power
	for v, e := range n.All() {
		missing = append(missing, format.Power{Variable: uint32(v), Exponent: uint32(max(e-m.Exponent(v), 0))})
	}
	return m.Times(algebra.NewMonomial(missing...))
}

// update adds an element whose lead no other divides, and its pairs.
func (b *Basis) update(e *element) {
	lead := e.lead()
	if lead == "" {
		b.elements, b.pairs = []*element{e}, nil
		return
	}
	b.Work += len(b.pairs)/4 + 4*len(b.elements)
	b.pairs = slices.DeleteFunc(b.pairs, func(p pair) bool { // as it is a chain of two with the new element
		return lead.Divides(p.lcm) && lcm(p.first.lead(), lead) != p.lcm && lcm(p.second.lead(), lead) != p.lcm
	})
	descending := func(p, q pair) int { return b.order.compare(q.lcm, p.lcm) }
	for _, p := range b.pairsWith(e) {
		at, _ := slices.BinarySearchFunc(b.pairs, p, descending)
		b.pairs = slices.Insert(b.pairs, at, p)
	}
	b.elements = slices.DeleteFunc(b.elements, func(f *element) bool { return lead.Divides(f.lead()) })
	b.elements = append(b.elements, e)
}

// pairsWith returns one pair for each lcm that no other divides, unless some pair with that lcm is coprime.
func (b *Basis) pairsWith(e *element) (minimal []pair) {
	var all []pair
	for _, f := range b.elements {
		all = append(all, pair{f, e, lcm(f.lead(), e.lead())})
	}
	slices.SortStableFunc(all, func(p, q pair) int { return p.lcm.Degree() - q.lcm.Degree() })
	for _, p := range all {
		b.order.ring.Run.Poll()
		b.Work += len(minimal) / 8
		i := slices.IndexFunc(minimal, func(q pair) bool { return q.lcm.Divides(p.lcm) })
		switch {
		case i < 0:
			minimal = append(minimal, p)
		case minimal[i].lcm == p.lcm && p.isCoprime():
			minimal[i] = p
		}
	}
	return slices.DeleteFunc(minimal, pair.isCoprime)
}
