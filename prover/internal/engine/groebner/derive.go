package groebner

import (
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/huge"
	"github.com/nullcert/nullcert/prover/internal/container/dag"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file turns the records of the search into facts.

// isExact reports whether the search runs over the ring itself, rather than over an image of Q.
func (f *f4) isExact() bool { return f.prime == f.ring.Prime() }

// derive gives a fact to some elements, and to all that they are made from.
func (f *f4) derive(elements ...*element) {
	needed := f.underived(elements)
	recipes := make([][]recipe, len(needed))
	if f.isExact() {
		for i, h := range needed {
			recipes[i] = []recipe{f.recipeOf(h)}
		}
	} else {
		f.replay(needed, recipes)
	}
	for i, h := range needed {
		for _, r := range recipes[i] {
			r.record.fact = f.factOf(r)
			h.fact = r.record.fact
		}
	}
}

// underived returns those of some elements and their sources that have no fact, each after its sources.
func (f *f4) underived(elements []*element) (order []*element) {
	seen := map[*element]bool{}
	enter := func(g *element) (sources []*element, isNew bool) {
		if g.fact != nil || seen[g] {
			return nil, false
		}
		seen[g] = true
		return f.sourcesOf(g), true
	}
	for _, g := range elements {
		dag.Walk(g, enter, func(h *element) { order = append(order, h) })
	}
	return order
}

// sourcesOf returns the elements that g is made from, each once.
func (f *f4) sourcesOf(g *element) (sources []*element) {
	f.ring.Run.Poll()
	for r := range g.rows() {
		if !r.element.isListed {
			r.element.isListed = true
			sources = append(sources, r.element)
		}
	}
	for _, source := range sources {
		source.isListed = false
	}
	return sources
}

// A recipe gives the scale of a record, and the factor of each of its rows, as numbers of the ring.
// An element has one, or several of which each starts from the one before.
type recipe struct {
	record *element
	scale  algebra.Number
	factor func(row int) algebra.Number
}

// recipeOf reads that of an element off its record, over GF(p).
func (f *f4) recipeOf(h *element) recipe {
	factor := func(row int) algebra.Number {
		if row == 0 {
			return algebra.One
		}
		return f.ring.Int(int64(h.added[row-1].Factor))
	}
	return recipe{h, f.ring.Int(int64(h.scale)), factor}
}

// factOf returns that of a recipe, whose sources have theirs. Scaling is a step of its own, which keeps the
// scale out of every factor.
func (f *f4) factOf(r recipe) *proof.Fact {
	h := r.record
	switch {
	case h.generator != nil:
		return proof.Times(algebra.Constant(r.scale), h.generator.Fact).Fact()
	case len(h.added) == 0 && h.first.multiplier == one: // it is a copy
		return h.first.element.fact
	}
	return proof.Times(algebra.Constant(r.scale), f.combination(h, r.factor)).Fact()
}

// combination returns the sum of the rows of h, each times its factor. Their elements must have facts.
func (f *f4) combination(h *element, factor func(row int) algebra.Number) *proof.Fact {
	sources := f.sourcesOf(h)
	uses := make([]*proof.Fact, len(sources))
	for i, source := range sources {
		uses[i] = source.fact
	}
	return proof.Later(uses, func() []algebra.Poly { return f.multipliers(h, sources, factor) })
}

// multipliers gathers the rows of h by their sources.
func (f *f4) multipliers(h *element, sources []*element, factor func(row int) algebra.Number) []algebra.Poly {
	places := make(map[*element]int, len(sources))
	for place, source := range sources {
		places[source] = place
	}
	multipliers := make([]algebra.Poly, len(sources))
	i := 0
	for r := range h.rows() {
		f.ring.Run.Poll()
		terms := &multipliers[places[r.element]]
		*terms = append(*terms, algebra.Term{Coefficient: factor(i), Monomial: f.table.export(r.multiplier)})
		i++
	}
	for place, terms := range multipliers {
		multipliers[place] = f.ring.Collect(terms)
	}
	return multipliers
}

// known returns a derived element as a monic polynomial over the ring, with its fact.
func (f *f4) known(h *element) proof.Known {
	terms := make([]algebra.Term, len(h.monomials))
	for i, t := range h.monomials {
		f.ring.Run.Poll()
		terms[i] = algebra.Term{Coefficient: f.coefficient(h, i), Monomial: f.table.export(t)}
	}
	k := proof.Known{Poly: f.ring.Collect(terms), Fact: h.fact}
	if !f.isExact() {
		k.Fact = proof.Times(algebra.Constant(f.fraction(big.NewInt(1), h.numerators[0])), h.fact).Fact()
	}
	return k
}

// coefficient returns that of a term of an element that has been derived.
func (f *f4) coefficient(h *element, term int) algebra.Number {
	if f.isExact() {
		return f.ring.Int(int64(h.values[term]))
	}
	return f.fraction(h.numerators[term], h.numerators[0])
}

// fraction returns a quotient, for a positive denominator.
func (f *f4) fraction(numerator, denominator *big.Int) algebra.Number {
	return f.ring.FromRat(huge.Fraction(f.ring.Run, numerator, denominator))
}
