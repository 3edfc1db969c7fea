package univariate

import (
	"math/big"
	"math/rand/v2"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// smallField bounds those in which it is quickest to try each element.
const smallField = 64

// Roots returns the distinct roots in the field of a nonzero polynomial, ascending.
func (f Field) Roots(a Dense) (roots []algebra.Number) {
	switch {
	case a.degree() < 1:
		return nil
	case a.degree() == 1:
		return []algebra.Number{f.Ring.Negative(f.Ring.Over(a[0], a[1]))}
	case f.Ring.Name == format.Q:
		roots = f.rationalRoots(a)
	case !f.Ring.IsLarge() && f.Ring.Prime() < smallField:
		roots = f.tryAll(a)
	default:
		roots = f.split(f.linearPart(a), rand.New(rand.NewPCG(0, 0)))
	}
	algebra.Sort(f.Ring.Run, roots, func(x, y algebra.Number) int { return f.Ring.Least(x).Cmp(f.Ring.Least(y)) })
	return roots
}

func (f Field) tryAll(a Dense) (roots []algebra.Number) {
	for n := range int64(f.Ring.Prime()) {
		x := f.Ring.Int(n)
		if f.isRoot(a, x) {
			roots = append(roots, x)
		}
	}
	return roots
}

// xPlus returns x + c.
func xPlus(c algebra.Number) Dense { return Dense{c, algebra.One} }

// linearPart returns the product of the distinct linear factors of a. That of all there are is x^p - x.
func (f Field) linearPart(a Dense) Dense {
	return f.GCD(a, f.Fermat(a))
}

// Fermat returns x^p - x modulo a polynomial whose degree is not 0.
func (f Field) Fermat(a Dense) Dense {
	x := xPlus(algebra.Number{})
	_, remainder := f.divide(f.minus(f.power(x, f.Ring.Scalars().Prime(), a), x), a)
	return remainder
}

// split returns the roots of a product of distinct linear factors. For a random c, about
// half of them make x + c a square, and so are roots of (x + c)^((p-1)/2) - 1.
func (f Field) split(a Dense, random *rand.Rand) []algebra.Number {
	for a.degree() > 1 {
		c := f.Ring.Int(random.Int64())
		character := f.power(xPlus(c), new(big.Int).Rsh(f.Ring.Scalars().Prime(), 1), a)
		part := f.GCD(a, f.minus(character, Dense{algebra.One}))
		if 0 < part.degree() && part.degree() < a.degree() {
			rest, _ := f.divide(a, part)
			return append(f.split(part, random), f.split(rest, random)...)
		}
	}
	return f.Roots(a)
}
