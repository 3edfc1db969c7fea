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

// maxConverted is the most standard monomials for which FGLM changes the order. Its
// memory grows as their square, and its time as their cube.
const maxConverted = 1 << 12

// Lex returns the reduced lex basis of the same ideal, and how it was found.
func (b *Basis) Lex() (elements []proof.Known, method string) { return b.lexIn(b.variables()) }

// lexIn is Lex for another order of the same variables, greatest first.
func (b *Basis) lexIn(variables []int) (elements []proof.Known, method string) {
	if b.IsUnit() {
		return b.Elements, Method
	}
	if dimension, ok := b.dimensionUpTo(maxConverted); ok {
		b.ring().Run.Report("changing the order of a basis with %d standard monomials", dimension)
		return b.convert(variables), Method + " and FGLM"
	}
	return Compute(b.ring(), format.Lex, variables, b.Elements).Elements, Method
}

// convert is lexIn for a quotient of finite dimension.
func (b *Basis) convert(variables []int) (elements []proof.Known) {
	c := &conversion{basis: b, variables: variables, forms: b.newNormalForms()}
	for _, g := range c.elements(c.tails()) {
		elements = append(elements, c.forms.derive(g))
	}
	return elements
}

// A conversion is the search for a lex basis. Each element is a lead plus a tail in the
// standard monomials. So given the staircase, the basis is one long vector of coefficients:
// for each lead, one for each standard monomial.
type conversion struct {
	basis     *Basis
	variables []int // greatest first
	forms     *normalForms
	stairs    fglm.Staircase // as the last prime saw it, with the place of each variable in that list for its number
}

// tails returns that vector. Over Q it lifts it from as many primes as that takes.
func (c *conversion) tails() []algebra.Number {
	ring := c.basis.ring()
	if ring.Prime() == 0 {
		return linear.Lift(ring.Run, linear.NewPrimes(), c.tailsModulo, c.areRight)
	}
	var tails []uint64
	c.stairs, tails = c.basis.f4.lexTails(c.variables)
	return linear.Numbers(ring, tails)
}

// tailsModulo returns the image of the tails over Q, if the prime is lucky.
func (c *conversion) tailsModulo(p algebra.Prime) ([]uint64, linear.Luck) {
	image := c.basis.f4.image(p)
	if image == nil {
		return nil, linear.Unlucky
	}
	stairs, tails := image.lexTails(c.variables)
	fits := slices.Equal(stairs.Leads, c.stairs.Leads)
	c.stairs = stairs
	if !fits {
		return tails, linear.Restart
	}
	return tails, linear.Lucky
}

// areRight reports whether tails give elements of the ideal. Those are then its basis, as
// their leads leave no more standard monomials than the quotient has dimensions.
func (c *conversion) areRight(tails []algebra.Number) bool {
	outside := func(g algebra.Poly) bool { return !c.forms.inIdeal(g) }
	return !slices.ContainsFunc(c.elements(tails), outside)
}

// elements returns the polynomials that have these tails.
func (c *conversion) elements(tails []algebra.Number) (elements []algebra.Poly) {
	ring := c.basis.ring()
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

// image returns a basis that has been derived over Q, modulo another prime. It returns
// nil if that divides a denominator.
func (f *f4) image(p algebra.Prime) *f4 {
	image := &f4{ring: f.ring, prime: p, table: f.table}
	var elements []*element
	for _, g := range f.ascending() {
		denominator := p.ReduceBig(g.numerators[0])
		if denominator == 0 {
			return nil
		}
		scale := p.Inv(denominator)
		values := make([]uint64, len(g.numerators))
		for i, numerator := range g.numerators {
			f.ring.Run.Poll()
			values[i] = p.Mul(scale, p.ReduceBig(numerator))
		}
		elements = append(elements, &element{monomials: g.monomials, values: values})
	}
	image.setBasis(elements...)
	return image
}

// lexTails is FGLM modulo the prime. It returns the staircase in lex, and the tails.
func (f *f4) lexTails(variables []int) (fglm.Staircase, []uint64) {
	quotient := f.newQuotient()
	dimension := len(quotient.standard)
	d := &dependence{
		quotient:  quotient,
		variables: variables,
		dimension: dimension,
		echelon:   linear.NewEchelon(f.ring.Run, f.prime, 2*dimension+1),
	}
	stairs := fglm.Walk(f.ring.Run, format.Lex, algebra.Range(len(variables)), d.isIndependent)
	return stairs, d.tails
}

// A dependence finds the linear relations among monomials in a quotient. Each row of its
// echelon is a vector of the quotient, and then the combination of monomials that has it.
// So a row whose first part has been eliminated is an element of the ideal.
type dependence struct {
	quotient  *quotient
	variables []int // by their numbers in the walk
	dimension int
	echelon   *linear.Echelon
	standard  [][]uint64 // the vectors of the independent monomials
	tails     []uint64   // of the others, end to end
}

// isIndependent is an fglm.Oracle.
func (d *dependence) isIndependent(c fglm.Candidate) bool {
	vector := d.vectorOf(c)
	rest, _ := d.echelon.Reduce(d.newRow(vector), false, nil)
	if int(rest.Positions[0]) >= d.dimension {
		d.tails = append(d.tails, d.tailOf(rest)...)
		return false
	}
	d.echelon.Insert(rest)
	d.standard = append(d.standard, vector)
	return true
}

func (d *dependence) vectorOf(c fglm.Candidate) []uint64 {
	if c.Monomial == "" {
		return d.quotient.unit()
	}
	return d.quotient.times(d.variables[c.Variable], d.standard[c.Parent])
}

// newRow returns the row for the vector of the monomial that would be the next standard one.
func (d *dependence) newRow(vector []uint64) (row linear.Vector) {
	set := func(position int, value uint64) {
		row.Positions = append(row.Positions, int32(position))
		row.Values = append(row.Values, value)
	}
	for i, value := range vector {
		if value != 0 {
			set(i, value)
		}
	}
	set(d.dimension+len(d.standard), 1)
	return row
}

// tailOf returns the coefficients of a relation, but for the last, which is the lead's 1.
func (d *dependence) tailOf(relation linear.Vector) []uint64 {
	tail := make([]uint64, d.dimension)
	for i, position := range relation.Positions[:len(relation.Positions)-1] {
		tail[int(position)-d.dimension] = relation.Values[i]
	}
	return tail
}
