// Package univariate finds common divisors and roots of polynomials in one variable.
//
// Roots modulo a prime come from splitting at random, as in D. G. Cantor and
// H. Zassenhaus, "A new algorithm for factoring polynomials over finite fields" (1981).
// Rational roots are lifted from those by Newton's method, as in R. Loos, "Computing
// rational zeros of integral polynomials by p-adic expansion" (1983). Repeated factors over Q
// are told apart as in D. Y. Y. Yun, "On square-free decomposition algorithms" (1976).
package univariate

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// MaxDegree is the highest degree that callers should make dense.
const MaxDegree = 1 << 14

// A Dense polynomial lists its coefficients from the constant up. The last is not 0.
type Dense []algebra.Number

// From returns a polynomial in at most one variable in dense form.
func From(p algebra.Poly) Dense {
	if len(p) == 0 {
		return nil
	}
	d := make(Dense, p.Degree()+1)
	for _, t := range p {
		d[t.Monomial.Degree()] = t.Coefficient
	}
	return d
}

// In returns d as a polynomial in the variable v.
func (d Dense) In(v int) (p algebra.Poly) {
	for e, c := range slices.Backward(d) {
		if !c.IsZero() {
			p = append(p, algebra.Term{Coefficient: c, Monomial: algebra.Power(v, e)})
		}
	}
	return p
}

// degree is -1 for the polynomial 0.
func (d Dense) degree() int { return len(d) - 1 }

func (d Dense) lead() algebra.Number { return d[d.degree()] }

func (d Dense) trimmed() Dense {
	for len(d) > 0 && d.lead().IsZero() {
		d = d[:d.degree()]
	}
	return d
}

// A Field does arithmetic on dense polynomials.
type Field struct{ Ring algebra.Ring }

// GCD returns the monic greatest common divisor, by Euclid's algorithm.
func (f Field) GCD(a, b Dense) Dense {
	for len(b) > 0 {
		b = f.monic(b) // which keeps fractions short
		_, remainder := f.divide(a, b)
		a, b = b, remainder
	}
	return f.monic(a)
}

// shortDegree is so low that a whole product or division by such a polynomial needs no poll.
const shortDegree = 32

// addMultiple adds c·a to a sum that is at least as long. It is the inner loop of all else.
func (f Field) addMultiple(sum Dense, c algebra.Number, a Dense) {
	if c.IsZero() {
		return
	}
	if a.degree() > shortDegree {
		f.Ring.Run.Poll()
	}
	for e, x := range a {
		sum[e] = f.Ring.Plus(sum[e], f.Ring.Times(c, x))
	}
}

func (f Field) monic(a Dense) Dense {
	if len(a) == 0 || a.lead() == algebra.One {
		return a
	}
	inverse := f.Ring.Reciprocal(a.lead())
	scaled := make(Dense, len(a))
	for e, c := range a {
		scaled[e] = f.Ring.Times(c, inverse)
	}
	return scaled
}

func (f Field) minus(a, b Dense) Dense {
	difference := make(Dense, max(len(a), len(b)))
	copy(difference, a)
	f.addMultiple(difference, f.Ring.Int(-1), b)
	return difference.trimmed()
}

func (f Field) times(a, b Dense) Dense {
	product := make(Dense, len(a)+len(b))
	for e, c := range a {
		f.addMultiple(product[e:], c, b)
	}
	return product.trimmed()
}

func (f Field) divide(a, b Dense) (quotient, remainder Dense) {
	f.Ring.Run.Poll()
	quotient = make(Dense, max(0, len(a)-b.degree()))
	remainder = slices.Clone(a)
	inverse := f.Ring.Reciprocal(b.lead())
	for e := range slices.Backward(quotient) {
		quotient[e] = f.Ring.Times(remainder[e+b.degree()], inverse)
		f.addMultiple(remainder[e:], f.Ring.Negative(quotient[e]), b)
	}
	return quotient, remainder.trimmed()
}

// power returns base^e modulo m. It reads e from the top, so that a short base stays short.
func (f Field) power(base Dense, e *big.Int, m Dense) Dense {
	power := Dense{algebra.One}
	for bit := e.BitLen() - 1; bit >= 0; bit-- {
		power = f.times(power, power)
		if e.Bit(bit) == 1 {
			power = f.times(base, power)
		}
		_, power = f.divide(power, m)
	}
	return power
}

func (f Field) derivative(a Dense) (d Dense) {
	for e := 1; e < len(a); e++ {
		d = append(d, f.Ring.Times(f.Ring.Int(int64(e)), a[e]))
	}
	return d.trimmed()
}

// repeated returns the factor that a shares with its derivative.
func (f Field) repeated(a Dense) Dense { return f.GCD(a, f.derivative(a)) }

func (f Field) isRoot(a Dense, x algebra.Number) bool {
	var value algebra.Number
	for _, c := range slices.Backward(a) {
		value = f.Ring.Plus(f.Ring.Times(value, x), c)
	}
	return value.IsZero()
}
