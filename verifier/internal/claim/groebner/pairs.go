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
	for j := range b.elements {
		for i := range j {
			rest := b.rest(i, j)
			if !rest.IsZero() {
				return Pair{i, j, rest}, true
			}
		}
	}
	return Pair{}, false
}

// rest returns the remainder of the S-polynomial of the elements i < j, or 0 if one of
// Buchberger's two criteria makes that needless.
func (b *Basis) rest(i, j int) algebra.Poly {
	a := b.algebra
	lcm := monomial.LCM(a, b.leads[i], b.leads[j])
	coprime := len(lcm) == len(b.leads[i])+len(b.leads[j])
	if coprime || b.hasChain(i, j, lcm) {
		return algebra.Poly{}
	}
	return b.Remainder(a.Difference(b.lifted(i, lcm), b.lifted(j, lcm)))
}

// hasChain reports whether the pair i < j follows from the pairs (l, i) and (l, j), for a third
// element l whose leading monomial divides the pair's least common multiple. So that no pairs
// lean on each other in a circle, each of the two must come earlier, or have a smaller multiple.
func (b *Basis) hasChain(i, j int, lcm format.Monomial) bool {
	a := b.algebra
	isSmaller := func(x, y int) bool { return !slices.Equal(monomial.LCM(a, b.leads[x], b.leads[y]), lcm) }
	for l, lead := range b.leads {
		if l == i || l == j || !monomial.Divides(a, lead, lcm) {
			continue
		}
		leansOnI := l < j || isSmaller(l, i)
		if leansOnI && (l < i || isSmaller(l, j)) {
			return true
		}
	}
	return false
}

// lifted returns the multiple of element i that has the leading monomial m.
func (b *Basis) lifted(i int, m format.Monomial) algebra.Poly {
	a := b.algebra
	multiplier := a.Term(a.Integer(1), monomial.Quotient(a, m, b.leads[i]))
	return a.Product(multiplier, b.elements[i])
}
