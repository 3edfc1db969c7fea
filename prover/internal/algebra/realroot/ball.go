package realroot

import (
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
)

// A ball holds the numbers within its radius of its centre, both in the units of some grid.
type ball struct{ centre, radius *big.Int }

// isAccurate reports whether the ball is clear of 0 by over 2^bits times its radius.
func (b ball) isAccurate(bits int) bool { return b.centre.BitLen() > b.radius.BitLen()+bits+1 }

// A grid does arithmetic on balls in units of 2^-precision. A result holds all that
// the operation can give on members of its arguments.
type grid struct {
	meter     *meter.Meter
	precision int // not negative
}

// times returns a·b.
func (g grid) times(a, b ball) ball {
	m := g.meter
	centre := m.Mul(a.centre, b.centre)
	centre.Rsh(centre, uint(g.precision))
	radius := m.Mul(a.radius, b.centre)
	radius.Abs(radius)
	if b.radius.Sign() > 0 {
		m.AddProduct(radius, b.radius, abs(a.centre))
		m.AddProduct(radius, b.radius, a.radius)
	}
	radius.Rsh(radius, uint(g.precision))
	return ball{centre: centre, radius: radius.Add(radius, two)} // a unit for each of the two roundings
}

// timesPower returns a·x^e.
func (g grid) timesPower(a, x ball, e int) ball {
	for ; e > 0; e /= 2 {
		if e%2 == 1 {
			a = g.times(a, x)
		}
		if e > 1 {
			x = g.times(x, x)
		}
	}
	return a
}

// value returns p(x), by Horner's rule. It leaps over the coefficients that are 0.
func (g grid) value(p polynomial, x ball) ball {
	value := ball{centre: zero, radius: zero}
	previous := p.degree()
	for e := p.degree(); e >= 0; e-- {
		if p[e].Sign() != 0 || e == 0 {
			value = g.timesPower(value, x, previous-e)
			coefficient := g.meter.Shift(p[e], g.precision)
			value.centre = coefficient.Add(coefficient, value.centre)
			previous = e
		}
	}
	return value
}

// over returns a/b, for a b that is clear of 0. In the grid's units, that is no further
// from the quotient q of the centres than (radius of a + |q|·radius of b)/min |b|.
func (g grid) over(a, b ball) ball {
	m := g.meter
	centre := m.Div(m.Shift(a.centre, g.precision), abs(b.centre))
	if b.centre.Sign() < 0 {
		centre.Neg(centre)
	}
	spread := plus(m.Shift(a.radius, g.precision), m.Mul(plus(abs(centre), one), b.radius))
	radius := m.Div(spread, minus(abs(b.centre), b.radius))
	return ball{centre: centre, radius: plus(radius, two)}
}

// These integers are shared, and never written to.
var (
	zero = big.NewInt(0)
	one  = big.NewInt(1)
	two  = big.NewInt(2)
)

func plus(a, b *big.Int) *big.Int  { return new(big.Int).Add(a, b) }
func minus(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }
func abs(a *big.Int) *big.Int      { return new(big.Int).Abs(a) }

// dyadic returns n/2^scale.
func dyadic(m *meter.Meter, n *big.Int, scale int) *big.Rat {
	if scale <= 0 || n.Sign() == 0 {
		return new(big.Rat).SetInt(m.Shift(n, -scale))
	}
	common := min(scale, int(n.TrailingZeroBits()))
	q := new(big.Rat).SetInt(m.Shift(n, -common))
	q.Denom().Set(m.Shift(one, scale-common)) // a reference; SetFrac would look for a common divisor
	return q
}
