package export

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file tells a proof by squares as a paper would: f = σ_0 + Σ σ_i·g_i + Σ β_j·f_j.

// A positivity is what such a proof has in its evidence.
type positivity struct {
	cone   format.Cone
	target *format.Poly // that the claim nonnegative has
	member format.Ref   // the ideal's part
	// summands are those of the proof's one step, if it is no more than that member.
	summands []format.Summand
	isInline bool
}

// positivity returns that of the certificate, or nil.
func (c *Certificate) positivity() (p *positivity) {
	if c.theorem == nil && c.claim.Name != format.Nonnegative {
		return nil
	}
	var first format.Combine
	for step := range c.steps() {
		switch step := step.(type) {
		case format.Combine:
			first = step
		case format.Squares:
			p = &positivity{cone: format.Cone{{Squares: step}}, target: &c.claim.Polys[0]}
		case format.Cone:
			p = &positivity{cone: step}
		case format.Derived:
			if p != nil {
				p.member = step[0]
				p.isInline = c.report.Flat && p.member.IsLemma()
				p.summands = first.Summands
			}
		}
	}
	return p
}

// identityOfSquares names each sum of squares, and then writes the identity.
func (n narrator) identityOfSquares(p *positivity) {
	write := n.write
	left := "0"
	var right []string
	number := 0
	for i, part := range p.cone {
		multiplier := ""
		if !isJustOne(part.Squares) {
			multiplier = write.sigma(number)
			number++
			write.sum(0, multiplier, n.squares(part.Squares))
		}
		switch {
		case i == n.targetsPart(p.cone):
			left = n.times(multiplier, n.certificate.claim.Polys[0])
		case len(part.Factors) == 0 && multiplier == "":
			right = append(right, "1")
		default:
			right = append(right, n.timesFactors(multiplier, part.Factors))
		}
	}
	if p.target != nil {
		left = write.poly(*p.target)
	}
	right = append(right, n.idealsPart(p)...)
	if right == nil {
		right = []string{"0"}
	}
	write.sum(0, left, right)
	if left == "0" && p.target == nil {
		write.line(0, "but at a solution the right side would be above ", "0", "")
	}
}

// targetsPart returns the number of the part that is a multiple of a negated inequality alone, if no other has that.
// Else it is -1.
func (n narrator) targetsPart(cone format.Cone) int {
	signs := n.certificate.claim.Signs
	if len(signs) != 1 || !signs[0].IsInequality() {
		return -1
	}
	has := func(part format.ConePart) bool {
		return slices.Contains(part.Factors, n.certificate.theorem.Hypotheses)
	}
	i := slices.IndexFunc(cone, has)
	if i < 0 || len(cone[i].Factors) > 1 || slices.ContainsFunc(cone[i+1:], has) {
		return -1
	}
	return i
}

func isJustOne(s format.Squares) bool {
	return len(s.Roots) == 1 && isOne(s.Weights[0]) && isOne(s.Roots[0])
}

func (n narrator) squares(s format.Squares) (terms []string) {
	for j, root := range s.Roots {
		square := n.bracketed(root) + "^2"
		switch {
		case isOne(root):
			square = n.write.poly(s.Weights[j])
		case !isOne(s.Weights[j]):
			square = n.write.product(n.write.poly(s.Weights[j]), square)
		}
		terms = append(terms, square)
	}
	if terms == nil {
		return []string{"0"}
	}
	return terms
}

// times writes a multiplier, where "" is 1, times a polynomial.
func (n narrator) times(multiplier string, p format.Poly) string {
	if multiplier == "" {
		return n.write.poly(p)
	}
	return n.write.product(multiplier, n.bracketed(p))
}

func (n narrator) timesFactors(product string, factors []int) string {
	for _, i := range factors {
		relation := n.certificate.theorem.Relations[i]
		factor := n.bracketed(relation.Poly.Export())
		if relation.Sign == format.Nonzero {
			factor += "^2"
		}
		if product == "" {
			product = factor
		} else {
			product = n.write.product(product, factor)
		}
	}
	return product
}

// idealsPart returns the products that the right side needs beside the squares. For a cone, which is
// itself the member, those are negated.
func (n narrator) idealsPart(p *positivity) (products []string) {
	ring := n.certificate.ring
	summands := []format.Summand{{Ref: p.member, Multiplier: algebra.Unit.Export()}}
	if p.isInline {
		summands = p.summands
	}
	for _, s := range summands {
		if p.target == nil {
			s.Multiplier = ring.Export(ring.Neg(ring.Import(s.Multiplier)))
		}
		products = append(products, n.summand(s))
	}
	return products
}
