// Package buchberger computes Gröbner bases pair by pair, in the plain arithmetic of any field. It serves the
// primes that are too long for F4's words, and searches that can spend only a little on each of many bases.
//
// The algorithm is that of Buchberger's thesis (1965). It takes the pair with the least lcm first, and drops pairs by
// the criteria of Gebauer and Möller, "On an installation of Buchberger's algorithm" (1988).
package buchberger

import (
	"math"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A Basis grows until it is complete.
type Basis struct {
	Work int // so far, in operations on terms

	order    order
	elements []*element // those whose leads no later one divides
	pairs    []pair     // the least last
}

// An element is monic.
type element struct {
	terms poly
	fact  *proof.Fact
}

func (e *element) lead() algebra.Monomial { return e.terms[0].Monomial }

// New returns a basis that is yet to be completed. The variables, greatest first, must include all that occur.
func New(ring algebra.Ring, o format.Order, variables []int, generators []proof.Known) *Basis {
	b := &Basis{order: newOrder(ring, o, variables)}
	b.Extend(generators, math.MaxInt)
	return b
}

// Extend adds generators, and reports whether it has added all before it has done so much work.
func (b *Basis) Extend(generators []proof.Known, work int) bool {
	for _, g := range generators {
		if b.Work >= work {
			return false
		}
		b.admit(b.order.load(g.Poly), multiple{algebra.Unit[0], g.Fact})
	}
	return true
}

// Complete goes on until there is no pair up to a degree, and then reports true; or until it has done so much work.
func (b *Basis) Complete(degree, work int) bool {
	for len(b.pairs) > 0 && b.Work < work {
		p := b.pairs[len(b.pairs)-1]
		b.pairs = b.pairs[:len(b.pairs)-1]
		if p.lcm.Degree() > degree {
			continue
		}
		first := algebra.Term{Coefficient: algebra.One, Monomial: p.lcm.Over(p.first.lead())}
		second := algebra.Term{Coefficient: b.order.ring.Int(-1), Monomial: p.lcm.Over(p.second.lead())}
		difference := b.plus(b.plus(nil, first, p.first.terms[1:]), second, p.second.terms[1:])
		b.admit(difference, multiple{first, p.first.fact}, multiple{second, p.second.fact})
	}
	return len(b.pairs) == 0
}

// admit adds the remainder of a sum of multiples, unless that is 0.
func (b *Basis) admit(p poly, sum ...multiple) {
	remainder, added := b.reduce(p)
	if len(remainder) == 0 {
		return
	}
	scale := b.order.ring.Reciprocal(remainder[0].Coefficient)
	monic := b.plus(nil, algebra.Term{Coefficient: scale}, remainder)
	b.update(&element{monic, b.order.fact(scale, append(sum, added...))})
}

// reduce returns the remainder of p, and the multiples that were added to get it.
func (b *Basis) reduce(p poly) (remainder poly, added []multiple) {
	for len(p) > 0 {
		t := p[0]
		p = p[1:]
		b.Work += 1 + len(b.elements)/8
		i := slices.IndexFunc(b.elements, func(e *element) bool { return e.lead().Divides(t.Monomial) })
		if i < 0 {
			remainder = append(remainder, t)
			continue
		}
		e := b.elements[i]
		factor := algebra.Term{Coefficient: b.order.ring.Negative(t.Coefficient), Monomial: t.Monomial.Over(e.lead())}
		p = b.plus(p, factor, e.terms[1:])
		added = append(added, multiple{factor, e.fact})
	}
	return remainder, added
}

// plus returns p + factor·q.
func (b *Basis) plus(p poly, factor algebra.Term, q poly) poly {
	ring := b.order.ring
	ring.Run.Poll()
	b.Work += len(p)/8 + len(q)
	sum := make(poly, 0, len(p)+len(q))
	for _, t := range q {
		t.Coefficient = ring.Times(factor.Coefficient, t.Coefficient)
		t.Monomial = factor.Monomial.Times(t.Monomial)
		before, isInBoth := slices.BinarySearchFunc(p, t, b.order.descending)
		sum = append(sum, p[:before]...)
		p = p[before:]
		if isInBoth {
			t.Coefficient = ring.Plus(t.Coefficient, p[0].Coefficient)
			p = p[1:]
		}
		if !t.Coefficient.IsZero() {
			sum = append(sum, t)
		}
	}
	return append(sum, p...)
}

// IsUnit reports whether 1 has been found, which is then the only element.
func (b *Basis) IsUnit() bool { return len(b.elements) == 1 && b.elements[0].lead() == "" }

// Reduced reduces the elements by each other, and returns them by ascending leading monomial.
func (b *Basis) Reduced() (elements []proof.Known) {
	slices.SortFunc(b.elements, func(e, f *element) int { return b.order.compare(e.lead(), f.lead()) })
	for _, e := range b.elements {
		if tail, added := b.reduce(e.terms[1:]); added != nil {
			e.terms = append(poly{e.terms[0]}, tail...)
			e.fact = b.order.fact(algebra.One, append(added, multiple{algebra.Unit[0], e.fact}))
		}
		elements = append(elements, proof.Known{Poly: b.order.unload(e.terms), Fact: e.fact})
	}
	return elements
}

// Leads returns the leading monomial of each element.
func (b *Basis) Leads() (leads []algebra.Monomial) {
	for _, e := range b.elements {
		leads = append(leads, e.lead().Renamed(b.order.variables))
	}
	return leads
}

// Divide returns the remainder of p, and the fact p minus that.
func (b *Basis) Divide(p algebra.Poly) (remainder algebra.Poly, difference *proof.Fact) {
	rest, added := b.reduce(b.order.load(p))
	return b.order.unload(rest), b.order.fact(b.order.ring.Int(-1), added)
}
