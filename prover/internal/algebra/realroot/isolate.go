package realroot

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
)

// Isolate returns the distinct real roots of a nonzero polynomial over Q, ascending. Their
// bounds do not meet. The meter counts this work, and whatever the roots are later asked for.
func Isolate(m *meter.Meter, p univariate.Dense) (roots []*Root) {
	for _, factor := range univariate.Squarefree(m, p) {
		integral, _ := m.Clear(factor.Poly)
		for _, root := range simpleRoots(m, integral) {
			root.Multiplicity = factor.Multiplicity
			root.settle()
			roots = append(roots, root)
		}
	}
	separate(m, roots)
	return roots
}

// simpleRoots returns the real roots, in no order, of a polynomial that has no repeated one.
func simpleRoots(m *meter.Meter, p polynomial) (roots []*Root) {
	switch {
	case p.degree() == 0:
		return nil
	case p[0].Sign() == 0:
		return append(simpleRoots(m, p[1:]), Rational(m, new(big.Rat)))
	case p.degree() == 1:
		return []*Root{Rational(m, m.Fraction(minus(zero, p[0]), p[1]))}
	}
	for _, root := range positiveRoots(m, p.mirrored()) {
		roots = append(roots, root.negated(p))
	}
	return append(roots, positiveRoots(m, p)...)
}

// A piece is a cell that is still to be searched.
type piece struct {
	cell cell
	view polynomial // whose signs from 0 to 1 are those of the polynomial across the cell; not 0 at 0
}

// positiveRoots is simpleRoots for those above 0, where p must not be 0.
func positiveRoots(m *meter.Meter, p polynomial) (roots []*Root) {
	bits := p.rootBits()
	whole := cell{index: zero, scale: -bits}
	switch signChanges(slices.Values(p)) {
	case 0:
		return nil
	case 1:
		return []*Root{inCell(m, p, whole, p[0].Sign())}
	}
	pending := []piece{{cell: whole, view: p.scaled(m, bits)}}
	for len(pending) > 0 {
		next := pending[len(pending)-1]
		pending = slices.Delete(pending, len(pending)-1, len(pending))
		switch next.view.changesInUnitInterval(m) {
		case 1:
			roots = append(roots, inCell(m, p, next.cell, next.view[0].Sign()))
		case several:
			left, right := next.halves(m)
			if right.view[0].Sign() == 0 {
				roots = append(roots, Rational(m, right.cell.low(m)))
				right.view = right.view[1:]
			}
			pending = append(pending, left, right)
		}
	}
	return roots
}

// halves cuts a piece in the middle. If that is a root, the right view is 0 at 0.
func (p piece) halves(m *meter.Meter) (left, right piece) {
	left = piece{cell: p.cell.part(m, 1, zero), view: p.view.scaled(m, -1)}
	right = piece{cell: p.cell.part(m, 1, one), view: slices.Collect(left.view.shifted(m))}
	return left, right
}

// separate sorts distinct roots, and narrows them until no two have bounds that meet.
func separate(m *meter.Meter, roots []*Root) {
	for bits, apart := 1, false; !apart; bits *= 2 {
		algebra.Sort(m.Run, roots, func(a, b *Root) int { return a.low.Cmp(b.low) })
		apart = true
		for i := 1; i < len(roots); i++ {
			if roots[i-1].high.Cmp(roots[i].low) >= 0 {
				apart = false
				roots[i-1].narrowBy(bits)
				roots[i].narrowBy(bits)
			}
		}
	}
}
