package buchberger

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A poly descends in an order. It numbers each variable by its rank in that.
type poly []algebra.Term

type order struct {
	ring      algebra.Ring
	compare   func(m, n algebra.Monomial) int
	variables []int       // by rank
	ranks     map[int]int // by variable
}

func newOrder(ring algebra.Ring, name format.Order, variables []int) order {
	o := order{ring: ring, compare: algebra.Comparison(name), variables: variables, ranks: map[int]int{}}
	if name == format.Grevlex {
		o.compare = grevlex
	}
	for rank, v := range variables {
		o.ranks[v] = rank
	}
	return o
}

// grevlex is the usual order, and so is compared without unpacking the monomials.
func grevlex(m, n algebra.Monomial) int {
	if m.Degree() != n.Degree() {
		return m.Degree() - n.Degree()
	}
	for i, j := m.Len()-1, n.Len()-1; i >= 0; i, j = i-1, j-1 {
		u, e := m.At(i)
		v, f := n.At(j)
		if u != v || e != f {
			return cmp.Or(v-u, f-e)
		}
	}
	return 0
}

func (o order) descending(s, t algebra.Term) int { return o.compare(t.Monomial, s.Monomial) }

func (o order) load(p algebra.Poly) poly {
	terms := poly(slices.Clone(p))
	for i, t := range terms {
		terms[i].Monomial = t.Monomial.Map(func(v, e int) (int, int) { return o.ranks[v], e })
	}
	algebra.Sort(o.ring.Run, terms, o.descending)
	return terms
}

func (o order) unload(p poly) algebra.Poly { return o.ring.Renamed(algebra.Poly(p), o.variables) }

// A multiple is a term, in ranks, times a fact.
type multiple struct {
	factor algebra.Term
	fact   *proof.Fact
}

// fact returns a number times a sum.
func (o order) fact(scale algebra.Number, sum []multiple) *proof.Fact {
	if len(sum) == 1 && scale == algebra.One && sum[0].factor == algebra.Unit[0] {
		return sum[0].fact
	}
	var uses []*proof.Fact
	factors := map[*proof.Fact]poly{}
	for _, m := range sum {
		if factors[m.fact] == nil {
			uses = append(uses, m.fact)
		}
		factors[m.fact] = append(factors[m.fact], m.factor)
	}
	return proof.Later(uses, func() (multipliers []algebra.Poly) {
		for _, f := range uses {
			multipliers = append(multipliers, o.ring.Scale(scale, o.unload(factors[f])))
		}
		return multipliers
	})
}
