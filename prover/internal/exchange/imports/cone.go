package imports

import (
	"regexp"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/gram"
	"github.com/nullcert/nullcert/prover/internal/engine/sos"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// timesHeading starts the squares that multiply a product, and has its factors.
const timesHeading = `(?im)^[ \t]*times[ \t:]([^#\n]*)`

// Cone reads sums of squares, each in any form that [Squares] takes. One that follows a line such as "times x - 1, y"
// multiplies those polynomials, each of which a hypothesis must say is not negative. The cone also has the negated
// target, or else 1, so that it is in the ideal if the sums add up to the target, or to -1.
func Cone(t *ideal.Theorem, text *problem.Text) (cone sos.Cone, err error) {
	defer fault.Catch(&err)
	r := newSquareReader(t.Ideal, text)
	ring := t.Ideal.Ring
	target := algebra.Range(len(t.Relations))[t.Hypotheses:]
	cone = cone.With(ring, target, gram.Sum{{Weight: algebra.One, Root: algebra.Unit}})
	var factors []int
	scale := algebra.One
	start := 0
	add := func(end int) {
		own := r
		section := blank(text.Content[:start]) + text.Content[start:end]
		own.source.text = &problem.Text{Name: text.Name, Content: section}
		squares := own.readSum()
		for i := range squares {
			squares[i].Weight = ring.Times(scale, squares[i].Weight)
		}
		cone = cone.With(ring, factors, squares)
	}
	for _, match := range regexp.MustCompile(timesHeading).FindAllStringSubmatchIndex(text.Content, -1) {
		add(match[0])
		factors, scale = r.readFactors(t, span{}.part(match, 1))
		start = match[1]
	}
	add(len(text.Content))
	return cone, nil
}

// readFactors returns the hypotheses of which some polynomials are positive multiples, and the product of those
// numbers.
func (r squareReader) readFactors(t *ideal.Theorem, where span) (factors []int, scale algebra.Number) {
	ring := r.source.ring
	scale = algebra.One
	for _, p := range r.source.polys(where) {
		ratio := func(h ideal.Relation) algebra.Number { return ring.Over(p[0].Coefficient, h.Poly[0].Coefficient) }
		i := slices.IndexFunc(t.Relations[:t.Hypotheses], func(h ideal.Relation) bool {
			isCandidate := h.Sign.IsInequality() && len(p) > 0 && len(h.Poly) > 0
			return isCandidate && ratio(h).Rat().Sign() > 0 && p.Equal(ring.Scale(ratio(h), h.Poly))
		})
		if i < 0 {
			r.source.fail(where.start, format.Wrong, "no hypothesis says that %.60s is not negative "+
				"(put commas between the factors of a product)", t.Ideal.Text(p))
		}
		factors = append(factors, i)
		scale = ring.Times(scale, ratio(t.Relations[i]))
	}
	slices.Sort(factors)
	return factors, scale
}
