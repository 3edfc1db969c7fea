package groebner

import (
	"iter"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// An element is a monic polynomial modulo the prime, and the record of how it was made.
type element struct {
	monomials []monomial // descending
	values    []uint64
	sugar     int32 // the degree that it would have if the generators were homogeneous

	// It is scale times a generator, or else scale times the sum of a first row and the added
	// multiples of pivots. Each of those is there to cancel its own leading monomial.
	scale     uint64
	generator *proof.Known
	first     row
	added     []linear.Multiple
	pivots    []row // of its matrix, by column

	// These are set once it has been derived. Over Q the numerators are its coefficients times their
	// least common denominator, which is therefore the first of them, and the fact derives those.
	fact       *proof.Fact
	numerators []*big.Int
	replayed   chan struct{} // closed once the numerators are there, or will never be

	isListed bool // a note of sourcesOf
}

// rows yields those that it is made from, the first one first.
func (g *element) rows() iter.Seq[row] {
	return func(yield func(row) bool) {
		if g.generator != nil || !yield(g.first) {
			return
		}
		for _, multiple := range g.added {
			if !yield(g.pivots[multiple.Position]) {
				return
			}
		}
	}
}

func (g *element) lead() monomial { return g.monomials[0] }

// A row is a monomial times an element.
type row struct {
	multiplier monomial
	element    *element
}

// rowLedBy returns the multiple of g that a multiple of its lead leads.
func (f *f4) rowLedBy(m monomial, g *element) row { return row{f.table.quotient(m, g.lead()), g} }

// newGenerator returns a nonzero polynomial as an element. The prime must spare all its terms.
func (f *f4) newGenerator(k proof.Known) *element {
	g := &element{generator: &k, sugar: int32(k.Poly.Degree())}
	g.monomials, g.values = f.residues(k.Poly)
	if slices.Contains(g.values, 0) {
		unlucky()
	}
	g.scale = f.prime.Inv(g.values[0])
	for i, value := range g.values {
		g.values[i] = f.prime.Mul(g.scale, value)
	}
	return g
}

// residues returns the monomials of p, descending, and their coefficients modulo the
// prime. A coefficient whose denominator the prime divides is given as 0.
func (f *f4) residues(p algebra.Poly) (monomials []monomial, values []uint64) {
	type term struct {
		monomial monomial
		value    uint64
	}
	terms := make([]term, len(p))
	for i, t := range p {
		f.ring.Run.Poll()
		terms[i].monomial = f.table.number(t.Monomial)
		terms[i].value, _ = t.Coefficient.Residue(f.prime)
	}
	slices.SortFunc(terms, func(s, t term) int { return f.table.compare(t.monomial, s.monomial) })
	for _, t := range terms {
		monomials = append(monomials, t.monomial)
		values = append(values, t.value)
	}
	return monomials, values
}
