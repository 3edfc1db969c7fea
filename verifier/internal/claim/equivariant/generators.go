package equivariant

import (
	"fmt"
	"math"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// CheckGenerators checks that no fewer polynomials than the claim says generate the ideal, with
// their images. This is the proof of Theorem 4.2.2 in Windfeldt's thesis.
//
// No member of the ideal has a term below the least degree d that the axioms have. Let T keep the
// terms of degree d, and put the type of each monomial in its place. Then T(h·σf) = h(0)·T(f) for
// each member f. So T takes any generators to a list that spans the image of the ideal.
func CheckGenerators(p *claim.Proof) {
	refs := claim.Evidence[format.Independent](p.Records)
	if len(refs) != p.Statement.Claim.AtLeast {
		reject.Wrong("the claim needs %d polynomials, and %d are cited", p.Statement.Claim.AtLeast, len(refs))
	}
	r := newRenamer(p)
	degree := leastDegree(p)
	leads := map[algebra.Monomial]bool{}
	for _, ref := range refs {
		image := p.Algebra.Sorted(r.byType(p.Available.Cite(ref), degree), format.Grlex)
		if image.IsZero() || leads[image.Monomial(0)] {
			reject.Wrong("the terms of degree %d in %v, added up by type, have no new leading monomial", degree, ref)
		}
		leads[image.Monomial(0)] = true
	}
	p.Records.Advance()
}

// leastDegree returns that of any term of an axiom.
func leastDegree(p *claim.Proof) int64 {
	least := int64(math.MaxInt64)
	for i := range p.Axioms.Len() {
		f := p.Axioms.At(i)
		for t := range f.Len() {
			least = min(least, p.Algebra.Powers(f.Monomial(t)).Degree())
		}
	}
	return least
}

// byType returns T(f), for the terms of a degree.
func (r renamer) byType(f algebra.Poly, degree int64) algebra.Poly {
	a := r.algebra
	sum := a.NewSum()
	for t := range f.Len() {
		m := a.Powers(f.Monomial(t))
		a.Spend(1 + algebra.SortWork(m))
		if m.Degree() == degree {
			sum.Add(f.Coefficient(t), a.Term(a.Integer(1), r.typeOf(m)))
		}
	}
	return sum.Total()
}

// typeOf returns the image of m under a permutation of the indices that is the greatest in the format's lex.
func (r renamer) typeOf(m format.Monomial) (greatest format.Monomial) {
	families := uint32(r.families)
	var parts []format.Monomial // the powers at each index, moved to the index 0
	for i, x := range m {
		if i == 0 || x.Variable/families != m[i-1].Variable/families {
			parts = append(parts, nil)
		}
		last := &parts[len(parts)-1]
		*last = append(*last, format.Power{Variable: x.Variable % families, Exponent: x.Exponent})
	}
	slices.SortFunc(parts, func(p, q format.Monomial) int { return format.Lex.Compare(q, p) })
	for index, part := range parts {
		for _, x := range part {
			x.Variable += uint32(index) * families
			greatest = append(greatest, x)
		}
	}
	return greatest
}

// GeneratorsWords says what CheckGenerators proves.
func GeneratorsWords(s *format.Statement, w axioms.Wording) string {
	return fmt.Sprintf("%s needs at least %d generators, up to symmetry", w.Ideal, s.Claim.AtLeast)
}

// GeneratorsFields returns the claim's fields in JSON.
func GeneratorsFields(c format.Claim, _ bool) map[string]any {
	return map[string]any{"at_least": c.AtLeast}
}
