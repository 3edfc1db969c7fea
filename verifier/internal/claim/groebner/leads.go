package groebner

import (
	"iter"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/claim/monomial"
)

// leads are the leading monomials of the elements.
type leads struct {
	algebra   *algebra.Algebra
	monomials []format.Monomial
	masks     []uint64
	variables uint32 // from 1 to 64: how many have bits of their own in a mask
}

func (l *leads) add(m format.Monomial) {
	l.monomials = append(l.monomials, m)
	l.masks = append(l.masks, l.maskOf(m))
}

// maskOf returns a word that has all the bits of the mask of any divisor. So most monomials that
// do not divide another can be told at a glance. Each power sets a bit for each factor, up to its share.
func (l *leads) maskOf(m format.Monomial) (mask uint64) {
	share := 64 / l.variables
	for _, x := range m {
		factors := uint64(1)<<min(x.Exponent, share) - 1
		mask |= factors << (x.Variable % l.variables * share)
	}
	return mask
}

// masksPerUnit is how many are looked at for a unit of work.
const masksPerUnit = 16

// dividing yields the numbers of those that divide m.
func (l *leads) dividing(m format.Monomial) iter.Seq[int] {
	return func(yield func(int) bool) {
		l.algebra.Spend(1 + len(m) + len(l.masks)/masksPerUnit)
		lacking := ^l.maskOf(m)
		for i, mask := range l.masks {
			if mask&lacking == 0 && monomial.Divides(l.algebra, l.monomials[i], m) && !yield(i) {
				return
			}
		}
	}
}
