package equivariant

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/claim/groebner"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// A truncation is the shifts of a basis that have only the first so many indices. No other has a
// leading monomial in those indices.
//
// The format's lex makes the first variable the greatest. So here the indices are mirrored.
type truncation struct {
	renamer     renamer
	indices     int
	shifts      *groebner.Basis
	sources     []int // by shift: the element that it is one of
	firstShifts []int // by element: the shift that is the element itself, if it has few enough indices
}

// truncation returns that to so many indices.
func (b *basis) truncation(indices int) *truncation {
	if t, ok := b.truncations[indices]; ok {
		return t
	}
	a := b.renamer.algebra
	a.LimitDepth(b.widest)
	t := &truncation{renamer: b.renamer, indices: indices}
	t.shifts = groebner.New(a, format.Lex, indices*b.renamer.families)
	for i, g := range b.elements {
		a.Spend(1)
		t.firstShifts = append(t.firstShifts, len(t.sources))
		eachShift(g.width, indices, func(images []int) {
			shift := b.renamer.renamed(g.poly, func(index int) int { return images[index] })
			if !t.shifts.Add(t.mirrored(shift)) {
				reject.Wrong("basis element %d is not monic", i+1)
			}
			t.sources = append(t.sources, i)
		})
	}
	b.truncations[indices] = t
	return t
}

// mirrored returns f with its indices in the opposite order. That undoes itself.
func (t *truncation) mirrored(f algebra.Poly) algebra.Poly {
	return t.renamer.renamed(f, func(index int) int { return t.indices - 1 - index })
}
