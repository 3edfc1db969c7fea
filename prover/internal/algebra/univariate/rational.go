package univariate

import (
	"math"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/huge"
	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// hopefulPrimes is how many are tried before a polynomial is taken to have a repeated
// factor. Removing one takes a common divisor over Q, which is slower.
const hopefulPrimes = 2

// rationalRoots lifts each root modulo a prime to a candidate, and checks that.
func (f Field) rationalRoots(a Dense) (roots []algebra.Number) {
	finite, image := f.squarefreeImage(a, hopefulPrimes)
	if image == nil {
		a = Radical(&meter.Meter{Run: f.Ring.Run, Allowance: meter.Unlimited}, a)
		finite, image = f.squarefreeImage(a, math.MaxInt)
	}
	integral := f.cleared(a)
	for _, root := range finite.Roots(image) {
		candidate, ok := integral.lift(finite.Ring.Prime(), root.Rat().Num())
		if ok && f.isRoot(a, f.Ring.FromRat(candidate)) {
			roots = append(roots, f.Ring.FromRat(candidate))
		}
	}
	return roots
}

// imagePrimes bounds the primes of the images. Each bit more would cost one more square to find a root.
const imagePrimes = 1 << 31

// squarefreeImage returns a prime field over which a keeps its degree and has no
// repeated factor, and its image there. That is nil if so many primes fail.
func (f Field) squarefreeImage(a Dense, tries int) (Field, Dense) {
	p := algebra.Prime(imagePrimes)
	for range tries {
		p = algebra.PrimeBelow(uint64(p))
		finite := Field{algebra.Ring{Name: format.Ring(p), Run: f.Ring.Run}}
		image, ok := finite.image(a)
		if ok && finite.repeated(image).degree() == 0 {
			return finite, image
		}
	}
	return Field{}, nil
}

// image returns a rational polynomial over a prime field, if it has one of the same degree there.
func (f Field) image(a Dense) (Dense, bool) {
	image := make(Dense, len(a))
	for e, c := range a {
		f.Ring.Run.Poll()
		residue, ok := c.Residue(f.Ring.Prime())
		if !ok {
			return nil, false
		}
		image[e] = f.Ring.Int(int64(residue))
	}
	return image, !image.lead().IsZero()
}

// An integral polynomial has integer coefficients. Its leading one times any rational
// root is an integer, and is no larger than the sum of all their magnitudes.
type integral struct {
	run          *run.Run
	coefficients []*big.Int // from the constant up
	bound        *big.Int   // that sum
}

// cleared returns a times its common denominator.
func (f Field) cleared(a Dense) integral {
	r := f.Ring.Run
	denominator := big.NewInt(1)
	for _, c := range a {
		denominator = huge.LCM(r, denominator, c.Rat().Denom())
	}
	g := integral{run: r, bound: new(big.Int)}
	for _, c := range a {
		n := huge.Mul(r, c.Rat().Num(), huge.Div(r, denominator, c.Rat().Denom()))
		g.coefficients = append(g.coefficients, n)
		g.bound.Add(g.bound, new(big.Int).Abs(n))
	}
	return g
}

// lift returns the one rational, if any, that may be a root and is a given simple root modulo p.
func (g integral) lift(p algebra.Prime, root *big.Int) (*big.Rat, bool) {
	x, modulus := g.refine(p, root)
	lead := g.coefficients[len(g.coefficients)-1]
	denominator := new(big.Int).Abs(lead)
	numerator := huge.Balanced(g.run, huge.Mul(g.run, x, denominator), modulus)
	if numerator.CmpAbs(g.bound) > 0 {
		return nil, false
	}
	return huge.Fraction(g.run, numerator, denominator), true
}

// refine is Newton's method. It squares the modulus of a simple root until that is over twice the bound.
func (g integral) refine(p algebra.Prime, root *big.Int) (x, modulus *big.Int) {
	x = root
	modulus = new(big.Int).SetUint64(uint64(p))
	_, slope := g.at(x, modulus)
	inverse := new(big.Int).ModInverse(slope, modulus)
	for modulus.BitLen() <= g.bound.BitLen()+1 {
		square := huge.Mul(g.run, modulus, modulus)
		value, slope := g.at(x, square)
		// The inverse of the slope is needed only to the old modulus, and gets there by the same method.
		defect := new(big.Int).Sub(big.NewInt(2), huge.Mul(g.run, slope, inverse))
		inverse = huge.Mod(g.run, huge.Mul(g.run, inverse, defect), modulus)
		modulus = square
		x = huge.Mod(g.run, new(big.Int).Sub(x, huge.Mul(g.run, value, inverse)), modulus)
	}
	return x, modulus
}

// at returns the value of g and of its derivative, by Horner's rule.
func (g integral) at(x, modulus *big.Int) (value, slope *big.Int) {
	step := func(sum, addend *big.Int) *big.Int {
		product := huge.Mul(g.run, sum, x)
		return huge.Mod(g.run, product.Add(product, addend), modulus)
	}
	value, slope = new(big.Int), new(big.Int)
	for _, c := range slices.Backward(g.coefficients) {
		slope = step(slope, value)
		value = step(value, c)
	}
	return value, slope
}
