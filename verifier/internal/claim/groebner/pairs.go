package groebner

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/claim/monomial"
)

// A Pair is two elements, I < J, and the remainder of their S-polynomial.
type Pair struct {
	I, J int
	Rest algebra.Poly
}

// FailingPair returns a pair that leaves a remainder, unless the elements are a Gröbner basis.
func (b *Basis) FailingPair() (_ Pair, fails bool) {
	d, rest := b.firstWithRemainder((&pairs{leads: &b.leads}).all)
	return Pair{d.i, d.j, rest}, !rest.IsZero()
}

// pairs finds those that need a test.
type pairs struct {
	leads *leads

	// These only save time.
	links        []int // elements that have made a chain for the current j
	lcm, another format.Monomial
}

// all yields the pairs i < j, but for those that one of Buchberger's two criteria makes needless.
func (p *pairs) all(yield func(dividend) bool) {
	l := p.leads
	for j, second := range l.monomials {
		p.links = p.links[:0]
		l.algebra.Spend(j / masksPerUnit)
		for i, first := range l.monomials[:j] {
			if l.masks[i]&l.masks[j] == 0 { // a variable in both would set a bit in both
				continue
			}
			p.lcm = monomial.AppendLCM(l.algebra, p.lcm[:0], first, second)
			coprime := len(p.lcm) == len(first)+len(second)
			if !coprime && !p.hasChain(i, j) && !yield(dividend{i: i, j: j, lcm: l.algebra.Number(p.lcm)}) {
				return
			}
		}
	}
}

// hasChain reports whether the pair i < j follows from the pairs (k, i) and (k, j), for a third
// element k whose leading monomial divides the pair's least common multiple.
func (p *pairs) hasChain(i, j int) bool {
	l := p.leads
	l.algebra.Spend(1 + len(p.lcm)/4 + len(p.links)/masksPerUnit)
	lacking := ^(l.masks[i] | l.masks[j])
	for _, k := range p.links {
		if l.masks[k]&lacking == 0 && monomial.Divides(l.algebra, l.monomials[k], p.lcm) && p.mayLean(i, j, k) {
			return true
		}
	}
	for k := range l.dividing(p.lcm) {
		if p.mayLean(i, j, k) {
			p.links = append(p.links, k)
			return true
		}
	}
	return false
}

// mayLean keeps pairs from leaning on each other in a circle: each of (k, i) and (k, j) must come
// before (i, j), or have a smaller multiple.
func (p *pairs) mayLean(i, j, k int) bool {
	isSmaller := func(other int) bool {
		l := p.leads
		p.another = monomial.AppendLCM(l.algebra, p.another[:0], l.monomials[k], l.monomials[other])
		return !slices.Equal(p.another, p.lcm)
	}
	return k != i && k != j && (k < j || isSmaller(i)) && (k < i || isSmaller(j))
}
