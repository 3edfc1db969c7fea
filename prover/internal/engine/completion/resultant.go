package completion

import "github.com/nullcert/nullcert/prover/internal/algebra"

// A combination is the polynomial p·f + q·g, for two polynomials f and g.
type combination struct{ value, p, q algebra.Poly }

// resultant returns that of f and g in x, up to its sign, as a combination of the two. The
// polynomial f must be monic in x, up to a constant factor, and have a positive degree in it.
//
// It follows the subresultant sequence of Collins and Brown: Euclid's algorithm without
// fractions, in which each remainder is divided by a factor that it is known to have.
func (a *arithmetic) resultant(f, g algebra.Poly, x int) combination {
	high := remainder{value: f}
	low := a.pseudoRemainder(remainder{value: g, q: algebra.Unit}, high, x)
	lead, scale := algebra.Unit, algebra.Unit // of the last divisor, and of its subresultant
	for low.value.DegreeIn(x) > 0 {
		gap := high.value.DegreeIn(x) - low.value.DegreeIn(x)
		next := a.pseudoRemainder(high, low, x)
		known := a.mul(lead, a.raise(scale, gap))
		high = low
		low = remainder{value: a.over(next.value, known), q: a.over(next.q, known)}
		lead = leadingIn(high.value, x)
		scale = a.over(a.raise(lead, gap), a.raise(scale, gap-1))
	}
	if len(low.value) == 0 {
		return combination{}
	}
	gap := high.value.DegreeIn(x)
	above, below := a.raise(low.value, gap-1), a.raise(scale, gap-1)
	r := a.over(a.mul(low.value, above), below)
	q := a.over(a.mul(low.q, above), below)
	return combination{value: r, p: a.over(a.addProduct(r, a.ring.Neg(q), g), f), q: q}
}

// A remainder is a polynomial that is q·g modulo f.
type remainder struct{ value, q algebra.Poly }

// pseudoRemainder divides in x. To spare fractions, it multiplies the dividend by the
// divisor's leading coefficient once for each power that the quotient can have.
func (a *arithmetic) pseudoRemainder(dividend, divisor remainder, x int) remainder {
	degree := divisor.value.DegreeIn(x)
	lead := leadingIn(divisor.value, x)
	for e := dividend.value.DegreeIn(x); e >= degree; e-- {
		a.spend(1)
		shift := algebra.Term{Coefficient: algebra.One, Monomial: algebra.Power(x, e-degree)}
		top := a.ring.Shift(shift, coefficientsIn(dividend.value, x)[e])
		dividend = remainder{
			value: a.determinant(lead, top, divisor.value, dividend.value),
			q:     a.determinant(lead, top, divisor.q, dividend.q),
		}
	}
	return dividend
}
