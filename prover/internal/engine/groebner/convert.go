package groebner

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/fglm"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file changes the order of a basis to lex. FGLM finds the new elements modulo
// primes, and the old basis then derives them.

// mostConverted returns the most standard monomials for which FGLM changes the order. A basis with
// far fewer terms than that is so sparse that F4 is the quicker.
func (b *Basis) mostConverted() int {
	const always, perTerm = 1 << 12, 1 << 6
	most := always
	for _, g := range b.Elements {
		most += perTerm * len(g.Poly)
	}
	return most
}

// Lex returns the reduced lex basis of the same ideal, and how it was found.
func (b *Basis) Lex() (elements []proof.Known, method string) { return b.lexIn(b.variables) }

// lexIn is Lex for another order of the same variables, greatest first.
func (b *Basis) lexIn(variables []int) (elements []proof.Known, method string) {
	if b.IsUnit() || len(variables) == 0 {
		return b.Elements, Method
	}
	if dimension, ok := b.dimensionUpTo(b.mostConverted()); ok {
		b.ring.Run.Report("changing the order of a basis with %d standard monomials", dimension)
		if b.plain != nil {
			return b.plain.Lex(variables), Method + " and FGLM"
		}
		return b.convert(variables), Method + " and FGLM"
	}
	return Compute(b.ring, format.Lex, variables, b.Elements).Elements, Method
}

// convert is lexIn for a quotient of finite dimension.
func (b *Basis) convert(variables []int) (elements []proof.Known) {
	c := &conversion{basis: b, quotient: b.f4.newQuotient(), variables: variables, forms: b.newNormalForms()}
	c.forms.quotient = c.quotient
	for _, g := range c.elements(c.tails()) {
		elements = append(elements, c.forms.derive(g))
	}
	return elements
}

// A conversion is the search for a lex basis. Given its staircase, that is one long vector: the tails of a lexImage.
type conversion struct {
	basis        *Basis
	quotient     *quotient
	variables    []int // greatest first
	isOutOfShape bool
	forms        *normalForms
	stairs       fglm.Staircase // as the last prime saw it
}

// tails returns that vector. Over Q it lifts it from as many primes as that takes.
func (c *conversion) tails() []algebra.Number {
	ring := c.basis.ring
	if ring.Prime() == 0 {
		return linear.Lift(ring.Run, linear.NewPrimes(), c.tailsModulo, c.areRight)
	}
	tails, _ := c.tailsModulo(ring.Prime())
	return linear.Numbers(ring, tails)
}

// tailsModulo returns the image of the tails, if the prime is lucky.
func (c *conversion) tailsModulo(p algebra.Prime) ([]uint64, linear.Luck) {
	image := c.quotient.modulo(p)
	if image == nil {
		return nil, linear.Unlucky
	}
	var lex *lexImage
	if !c.isOutOfShape {
		lex = image.inShape(c.variables)
	}
	if lex == nil {
		c.isOutOfShape = true
		lex = image.walk(c.variables)
	}
	fits := slices.Equal(lex.stairs.Leads, c.stairs.Leads)
	c.stairs = lex.stairs
	if !fits {
		return lex.tails, linear.Restart
	}
	return lex.tails, linear.Lucky
}

// areRight reports whether tails give elements of the ideal. Those are then its basis, as
// their leads leave no more standard monomials than the quotient has dimensions.
func (c *conversion) areRight(tails []algebra.Number) bool {
	outside := func(g algebra.Poly) bool { return !c.forms.inIdeal(g) }
	return !slices.ContainsFunc(c.elements(tails), outside)
}

// elements returns the polynomials that have these tails.
func (c *conversion) elements(tails []algebra.Number) (elements []algebra.Poly) {
	ring := c.basis.ring
	dimension := len(c.stairs.Standard)
	for i, lead := range c.stairs.Leads {
		terms := []algebra.Term{{Coefficient: algebra.One, Monomial: lead}}
		for j, m := range c.stairs.Standard {
			terms = append(terms, algebra.Term{Coefficient: tails[i*dimension+j], Monomial: m})
		}
		elements = append(elements, ring.Renamed(ring.Collect(terms), c.variables))
	}
	return elements
}
