// Package groebner tests that polynomials are a Gröbner basis of the problem's ideal, and checks
// the claim basis.
//
// The test is Buchberger's (thesis, 1965): polynomials are a Gröbner basis just if the
// S-polynomial of each pair leaves no remainder on division by them. If the axioms leave none
// either, their ideal holds the problem's. If the proof has derived them, it is no larger.
package groebner

import (
	"fmt"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Check checks that the polynomials of the claim are the reduced Gröbner basis of the ideal.
func Check(p *claim.Proof) {
	basis := test(p, p.Polys, p.Statement.Claim.Order)
	for i := range basis.elements {
		j, found := basis.Reducer(i)
		if found {
			reject.Wrong("the basis is not reduced: element %d reduces element %d", j+1, i+1)
		}
	}
	p.RequireDerived(p.Polys...)
}

// Words says what Check proves.
func Words(s *format.Statement, w axioms.Wording) string {
	eliminated := s.Claim.Order.Eliminated()
	if eliminated == nil {
		return fmt.Sprintf("the %d polynomials stated are the reduced %s Gröbner basis of %s",
			len(s.Claim.Polys), s.Claim.Order, w.Ideal)
	}
	var product format.Monomial
	for _, v := range eliminated {
		product = append(product, format.Power{Variable: uint32(v), Exponent: 1})
	}
	first := format.Poly{Monomials: []format.Monomial{product}, Coefficients: []format.Int{{Small: 1}}}
	return fmt.Sprintf(
		"the %d polynomials stated are the reduced lex Gröbner basis of %s, with the variables of %s first",
		len(s.Claim.Polys), w.Ideal, first.Brief(s.Problem.Name, 1))
}

// A Basis is a list of monic polynomials. One that Cited returns has passed Buchberger's test.
type Basis struct {
	algebra  *algebra.Algebra
	order    format.Order
	elements []algebra.Poly // monic, with the leading term first
	bits     []int          // of the longest numerator of each
	terms    int            // in all of them
	leads    leads

	// These are by monomial, as far as they have been asked for.
	reducers   []int32
	remainders map[algebra.Monomial]algebra.Poly
}

// New returns the empty list. Its elements should be in the first so many variables, or it will be slower.
func New(a *algebra.Algebra, order format.Order, variables int) *Basis {
	return &Basis{
		algebra:    a,
		order:      order,
		leads:      leads{algebra: a, variables: uint32(min(max(variables, 1), 64))},
		remainders: map[algebra.Monomial]algebra.Poly{},
	}
}

// Leads returns the leading monomials, which the caller must not change.
func (b *Basis) Leads() []format.Monomial { return b.leads.monomials }

// IsUnit reports whether the basis generates the whole ring.
func (b *Basis) IsUnit() bool { return b.reducer(algebra.One) != irreducible }

// Cited checks that the current record cites a Gröbner basis of the ideal. It does not advance.
func Cited(p *claim.Proof) *Basis {
	elements, order := Elements(p)
	return test(p, elements, order)
}

// Elements returns the polynomials that the current record cites as a basis, and its order.
func Elements(p *claim.Proof) (elements []algebra.Poly, order format.Order) {
	record := claim.Evidence[format.Groebner](p.Records)
	for _, ref := range record.Elements {
		elements = append(elements, p.Algebra.Hold(p.Available.Cite(ref)))
	}
	return elements, record.Order
}

// test checks that the elements are a Gröbner basis of an ideal that holds the problem's. It is
// for the caller to know that they are in the problem's ideal.
func test(p *claim.Proof, elements []algebra.Poly, order format.Order) *Basis {
	a := p.Algebra
	if a.Ring() == format.Z {
		reject.Wrong("a Gröbner basis needs a field")
	}
	p.SawBasis(len(elements))
	b := New(a, order, p.Axioms.Own())
	for i, g := range elements {
		a.RequireOver(p.Axioms.Own(), g)
		if !b.Add(g) {
			reject.Wrong("basis element %d is not monic", i+1)
		}
	}
	axioms := func(yield func(dividend) bool) {
		for i := range p.Axioms.Len() {
			if !yield(dividend{poly: b.lowered(p.Axioms.Plain(i)), i: i}) {
				return
			}
		}
	}
	axiom, rest := b.firstWithRemainder(axioms)
	if !rest.IsZero() {
		reject.Wrong("the basis reduces axiom %d to %s, not to 0", axiom.i, a.Text(rest))
	}
	pair, fails := b.FailingPair()
	if fails {
		reject.Wrong("the S-polynomial of basis elements %d and %d reduces to %s, not to 0",
			pair.I+1, pair.J+1, a.Text(pair.Rest))
	}
	return b
}

// Add appends an element if it is monic, and reports whether it is. No division may have begun.
func (b *Basis) Add(g algebra.Poly) (isMonic bool) {
	a := b.algebra
	g = a.Hold(a.Sorted(g, b.order))
	if g.IsZero() || !a.Difference(g.Coefficient(0), a.Integer(1)).IsZero() {
		return false
	}
	b.elements = append(b.elements, g)
	b.bits = append(b.bits, g.Bits())
	b.terms += g.Len()
	b.leads.add(a.Powers(g.Monomial(0)))
	return true
}

// Reducer returns another element whose leading monomial divides a term of element i, if there is one.
func (b *Basis) Reducer(i int) (j int, found bool) {
	g := b.elements[i]
	for j := range b.leads.dividing(b.leads.monomials[i]) {
		if j != i {
			return j, true
		}
	}
	b.algebra.Spend(g.Len())
	for t := 1; t < g.Len(); t++ { // which its own lead is too great to divide
		if j := b.reducer(g.Monomial(t)); j != irreducible {
			return j, true
		}
	}
	return 0, false
}
