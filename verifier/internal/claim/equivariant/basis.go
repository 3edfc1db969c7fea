// Package equivariant checks the claims about a symmetric ideal that need more than a derivation:
// basis, nonmember, feasible and generators.
//
// A shift of a polynomial is its image under a map of its indices that keeps their order. Take lex,
// with higher indices greater. A shift then keeps the leading term, and a division brings in no
// higher index. Finitely many polynomials are an equivariant basis if all their shifts together are a
// Gröbner basis. Section 6 of the specification shows that a few indices are enough to test that.
package equivariant

import (
	"fmt"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/claim/groebner"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// CheckBasis checks that the polynomials of the claim are the reduced equivariant basis of the ideal.
func CheckBasis(p *claim.Proof) {
	b := test(p, p.Polys, p.Statement.Claim.Order)
	b.requireReduced(p.Polys)
	p.RequireDerived(p.Polys...)
}

// BasisWords says what CheckBasis proves.
func BasisWords(s *format.Statement, w axioms.Wording) string {
	return fmt.Sprintf("the %d polynomials stated are the reduced equivariant Gröbner basis of %s",
		len(s.Claim.Polys), w.Ideal)
}

// CheckNonmember checks that the target is not in the ideal.
func CheckNonmember(p *claim.Proof) { requireOutside(p, p.Polys[0]) }

// CheckFeasible checks that 1 is not in the ideal.
func CheckFeasible(p *claim.Proof) { requireOutside(p, p.Algebra.Integer(1)) }

// requireOutside checks that the current record cites a basis by which the target leaves a remainder.
func requireOutside(p *claim.Proof, target algebra.Poly) {
	elements, order := groebner.Elements(p)
	if test(p, elements, order).holds(target) {
		reject.Wrong("the evidence gives 0 for %s", p.Algebra.Text(target))
	}
	p.Records.Advance()
}

// A basis is a list of polynomials, which stands for all their shifts.
type basis struct {
	renamer     renamer
	elements    []packed
	widest      int
	truncations map[int]*truncation // by their numbers of indices
}

// test checks that the shifts of the elements are a Gröbner basis of a symmetric ideal that holds
// the problem's.
func test(p *claim.Proof, elements []algebra.Poly, order format.Order) *basis {
	if order != format.Lex {
		reject.Wrong("the order of an equivariant basis must be lex")
	}
	p.SawBasis(len(elements))
	b := &basis{renamer: newRenamer(p), truncations: map[int]*truncation{}}
	for i, g := range elements {
		b.elements = append(b.elements, b.renamer.pack(g))
		b.widest = max(b.widest, b.elements[i].width)
	}
	b.requirePairs()
	b.requireSymmetric()
	for i := range p.Axioms.Len() {
		if !b.holds(p.Axioms.At(i)) {
			reject.Wrong("the basis does not reduce axiom %d to 0", i)
		}
	}
	return b
}

// requirePairs is Buchberger's test. Two shifts whose leading monomials share a variable have
// at most 2w - 1 indices between them, if none has more than w.
func (b *basis) requirePairs() {
	t := b.truncation(max(2*b.widest-1, 0))
	pair, fails := t.shifts.FailingPair()
	if fails {
		reject.Wrong("the S-polynomial of shifts of basis elements %d and %d reduces to %s, not to 0",
			t.sources[pair.I]+1, t.sources[pair.J]+1, b.renamer.algebra.Text(t.mirrored(pair.Rest)))
	}
}

// requireSymmetric checks that the ideal of the shifts is symmetric. Exchanges of neighbouring
// indices generate all permutations. One takes a shift to another, unless it has both indices.
func (b *basis) requireSymmetric() {
	for i, g := range b.elements {
		for index := 1; index < g.width; index++ {
			if !b.holds(b.renamer.swapped(g.poly, index)) {
				reject.Wrong("the basis does not reduce element %d to 0, once two of its indices are exchanged", i+1)
			}
		}
	}
}

// holds reports whether f, with its indices moved down, leaves no remainder by the shifts.
func (b *basis) holds(f algebra.Poly) bool {
	g := b.renamer.pack(f)
	t := b.truncation(g.width)
	return t.shifts.Remainder(t.mirrored(g.poly)).IsZero()
}

// requireReduced checks that the elements were stated with no gaps in their indices, and that the
// leading monomial of no other shift divides a term of one.
func (b *basis) requireReduced(stated []algebra.Poly) {
	for i, g := range b.elements {
		if !b.renamer.algebra.Difference(g.poly, stated[i]).IsZero() {
			reject.Wrong("the basis is not reduced: element %d skips an index", i+1)
		}
		t := b.truncation(g.width)
		reducer, found := t.shifts.Reducer(t.firstShifts[i])
		if found {
			reject.Wrong("the basis is not reduced: element %d reduces element %d", t.sources[reducer]+1, i+1)
		}
	}
}
