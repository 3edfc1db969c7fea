package groebner

import (
	"iter"

	"github.com/nullcert/nullcert/verifier/internal/algebra"
)

// A dividend is a polynomial that must leave no remainder. Unless the lcm is 1, it is the
// S-polynomial of the elements i and j, whose leading monomials have that least common multiple.
type dividend struct {
	poly algebra.Poly
	i, j int
	lcm  algebra.Monomial
}

func (d dividend) isPair() bool { return d.lcm != algebra.One }

// The room of a matrix, in entries. It is enough for the bases that are met in practice.
const (
	leastRoom   = 1 << 22
	roomPerTerm = 1 << 8 // of the basis
	mostRoom    = 1 << 27
)

// firstWithRemainder returns a dividend that leaves a remainder other than 0, and that remainder.
// If there is none it returns 0.
//
// A matrix divides a batch of them at once, which is far quicker than one by one. Those that it
// does not take to 0 are left to Remainder.
func (b *Basis) firstWithRemainder(dividends iter.Seq[dividend]) (dividend, algebra.Poly) {
	m := newMatrix(b, min(leastRoom+roomPerTerm*b.terms, mostRoom))
	for d := range dividends {
		if d.isPair() || !d.poly.IsZero() {
			m.add(d)
		}
		if m.size < m.room/2 {
			continue
		}
		if d, rest := b.settle(m); !rest.IsZero() {
			return d, rest
		}
		if m.size >= m.room { // it holds rows that cancellation may spare a division: try fewer
			m.room /= 2
		}
		m = newMatrix(b, m.room)
	}
	return b.settle(m)
}

// settle is firstWithRemainder for the dividends of a matrix.
func (b *Basis) settle(m *matrix) (dividend, algebra.Poly) {
	for _, d := range m.unsettled() {
		if d.isPair() {
			d.poly = b.algebra.Difference(b.lifted(d.i, d.lcm), b.lifted(d.j, d.lcm))
		}
		if rest := b.Remainder(d.poly); !rest.IsZero() {
			return d, rest
		}
	}
	b.algebra.HoldBytes(-m.bytes)
	return dividend{}, algebra.Poly{}
}

// lifted returns the multiple of element i that has the leading monomial m.
func (b *Basis) lifted(i int, m algebra.Monomial) algebra.Poly {
	a := b.algebra
	return a.Product(a.Term(a.Integer(1), b.multiplier(i, m)), b.elements[i])
}
