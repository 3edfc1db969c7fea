// Package palette proves that a graph has no k-colouring by cases, over any field and
// with no roots of unity in it. Package coloring explains the notation.
//
// Colours are never named by numbers, only by a palette of vertices that are known to
// differ. A vertex agrees with one of them or joins them, so no two cases differ only
// in the names of the colours.
//
// Branching on the factors of x^k - 1 is from §3.3 of De Loera, Lee, Malkin and Margulies,
// "Computing infeasibility certificates for combinatorial problems through Hilbert's
// Nullstellensatz", and degree-cutters are from its §3.2. The palette, and the derivations
// of size polynomial in k, are our own.
package palette

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A palette is a list of vertices c_1, …, c_j known to differ in colour. It is immutable.
//
// Dividing t^k - 1 by (t - c_1)⋯(t - c_j) gives a quotient q_j(t) whose roots are the colours left.
type palette struct {
	instance *coloring.Instance
	members  []int
	previous *palette // without c_j
	quotient *coloring.Quotient
	gaps     []*proof.Fact // those of the quotient, and then the remainder of the division
}

func emptyPalette(c *coloring.Instance) *palette {
	return &palette{instance: c, quotient: c.AllColors()}
}

func (p *palette) size() int { return len(p.members) }

// newest returns c_j.
func (p *palette) newest() int { return p.members[p.size()-1] }

// left returns the number of colours that no member has, which is the degree of the quotient.
func (p *palette) left() int { return p.instance.K - p.size() }

// with returns the palette extended by v, given e(v, c_i) for each member.
func (p *palette) with(v int, differs []*proof.Fact) *palette {
	quotient := p.quotient.Without(v)
	remainder := proof.Times(algebra.Unit, p.root(v, differs))
	for d, gap := range quotient.Gaps {
		remainder.Add(p.instance.Ring.Neg(coloring.Power(v, p.left()-d)), gap)
	}
	return &palette{
		instance: p.instance,
		members:  append(slices.Clip(p.members), v),
		previous: p,
		quotient: quotient,
		gaps:     append(slices.Clip(quotient.Gaps), remainder.Fact()),
	}
}

// root returns the fact q_j(x_v), given e(v, c_i) for each member: v has one of the
// colours left. For a palette of k colours that is the fact 1.
func (p *palette) root(v int, differs []*proof.Fact) *proof.Fact {
	switch p.size() {
	case 0:
		return proof.Axiom(v)
	case 1:
		return differs[0]
	}
	product := p.multiple(v, p.previous.root(v, differs))
	return p.cancel(v, product, differs[p.size()-1])
}

// manyColors is the most for which the inverse of a difference is spelt out. It has k terms, and multiplies as many.
const manyColors = 8

// cancel returns the fact q_j(x_v), given that times x_v - c_j and the fact e(v, c_j).
func (p *palette) cancel(v int, product, differs *proof.Fact) *proof.Fact {
	c := p.instance
	if c.K <= manyColors {
		return proof.Later([]*proof.Fact{product, differs}, func() []algebra.Poly {
			return []algebra.Poly{c.Apart(v, p.newest()), c.Ring.Mul(c.OverK(v), p.quotient.At(v))}
		})
	}
	inverse, definition := c.Definitions.Define(c.Apart(v, p.newest()))
	difference := c.Ring.Sub(algebra.Variable(v), algebra.Variable(p.newest()))
	inverts := proof.Times(c.OverK(v), differs).Add(difference, definition).Fact() // 1 - inverse·difference
	return proof.Later([]*proof.Fact{product, inverts}, func() []algebra.Poly {
		return []algebra.Poly{algebra.Variable(inverse), p.quotient.At(v)}
	})
}

// multiple returns the fact (x_v - c_j)·q_j(x_v), given q_(j-1)(x_v).
func (p *palette) multiple(v int, previousRoot *proof.Fact) *proof.Fact {
	ring := p.instance.Ring
	ring.Run.Poll()
	product := proof.Times(algebra.Unit, previousRoot)
	for d, gap := range p.gaps {
		if gap != nil {
			product.Add(ring.Neg(coloring.Power(v, p.left()+1-d)), gap)
		}
	}
	return product.Fact()
}
