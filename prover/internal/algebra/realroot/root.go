package realroot

import (
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
)

// A cell is the open interval from index/2^scale to (index + 1)/2^scale.
type cell struct {
	index *big.Int
	scale int // of either sign
}

func (c cell) low(m *meter.Meter) *big.Rat { return dyadic(m, c.index, c.scale) }

// part cuts c into 2^bits cells, and returns the one at a position, counting from 0.
func (c cell) part(m *meter.Meter, bits int, position *big.Int) cell {
	return cell{index: plus(m.Shift(c.index, bits), position), scale: c.scale + bits}
}

// next returns the cell that starts where c ends.
func (c cell) next() cell { return cell{index: plus(c.index, one), scale: c.scale} }

// A Root is a real algebraic number. Its methods narrow its bounds as far as they need to.
type Root struct {
	Multiplicity int

	meter     *meter.Meter
	low, high *big.Rat // one and the same once the root is known to be rational

	// Until then it is the only root in a cell, of a polynomial with no repeated one.
	poly   polynomial
	cell   cell
	before int // the polynomial's sign in the cell, below the root
	stride int // how many bits the next step tries to gain
	guard  int // how many bits an evaluation is expected to lose
}

// Rational returns a rational as a simple root. It keeps q.
func Rational(m *meter.Meter, q *big.Rat) *Root {
	return &Root{Multiplicity: 1, meter: m, low: q, high: q}
}

// firstGuard is enough unless the terms of a polynomial nearly cancel.
const firstGuard = 64

// inCell returns the only root of p in a cell, given the sign of p just below it.
func inCell(m *meter.Meter, p polynomial, c cell, before int) *Root {
	r := &Root{meter: m, poly: p, before: before, stride: 1, guard: firstGuard}
	r.moveTo(c)
	return r
}

// Bounds returns rationals with low ≤ root ≤ high, which are equal if the root is rational.
// They must not be changed.
func (r *Root) Bounds() (low, high *big.Rat) { return r.low, r.high }

// IsRational reports whether the root is. Only while Isolate is at work can that change.
func (r *Root) IsRational() bool { return r.low == r.high }

func (r *Root) moveTo(c cell) {
	r.cell = c
	r.low = c.low(r.meter)
	r.high = c.next().low(r.meter)
}

// negated returns -r, as a root of the mirror image of its polynomial.
func (r *Root) negated(mirrored polynomial) *Root {
	if r.IsRational() {
		return Rational(r.meter, new(big.Rat).Neg(r.low))
	}
	opposite := cell{index: minus(zero, r.cell.next().index), scale: r.cell.scale}
	return inCell(r.meter, mirrored, opposite, -r.before)
}

// settleBits is how much narrower than it must be a cell is made, so that it seldom holds a candidate by chance.
const settleBits = 8

// settle finds out whether the root is rational. If so it is a multiple of 1/lead,
// and a narrow cell holds at most one of those. The lead must be positive.
func (r *Root) settle() {
	if r.IsRational() {
		return
	}
	m := r.meter
	lead := r.poly.lead()
	r.narrowTo(lead.BitLen() + settleBits)
	if r.IsRational() {
		return
	}
	candidate := m.Fraction(m.Shift(m.Mul(r.cell.next().index, lead), -r.cell.scale), lead)
	isInside := r.low.Cmp(candidate) < 0 && candidate.Cmp(r.high) < 0
	if isInside && r.poly.hasRoot(m, candidate) {
		r.low, r.high = candidate, candidate
	}
}

func (r *Root) narrowBy(bits int) { r.narrowTo(r.cell.scale + bits) }

// narrowTo brings the bounds within 2^-scale of each other.
func (r *Root) narrowTo(scale int) {
	for !r.IsRational() && r.cell.scale < scale {
		bits := r.nextStep(scale)
		if r.step(bits) {
			r.stride += bits
		} else {
			r.stride = bits / 2
		}
	}
}

// nextStep returns how many bits to try for, on the way to a scale. The last steps cost most, so where
// it can it stops at about a half or a quarter of that, from where full strides arrive with none to spare.
func (r *Root) nextStep(scale int) int {
	for scale-r.cell.scale > r.stride {
		half := scale/2 + stepSlack
		if half >= scale || half <= r.cell.scale {
			return r.stride
		}
		scale = half
	}
	return scale - r.cell.scale
}

// stepSlack is by how many bits a secant may fall short of doubling those that are known.
const stepSlack = 32

// step tries to narrow the cell by so many bits. With one bit it bisects, and cannot fail.
func (r *Root) step(bits int) bool {
	position := one
	if bits > 1 {
		position = r.secant(bits)
	}
	guess := r.cell.part(r.meter, bits, position)
	var found bool
	if r.isAbove(guess) {
		found = !r.isAbove(guess.next())
	} else {
		guess.index = minus(guess.index, one)
		found = r.isAbove(guess)
	}
	if found && !r.IsRational() {
		r.moveTo(guess)
	}
	return found
}

// secant cuts the cell into 2^bits parts, and returns the inner cut that is nearest to where
// the secant is 0. It is only a guess.
func (r *Root) secant(bits int) *big.Int {
	m := r.meter
	atLow, lowPrecision := r.valueAt(r.cell, bits+2)
	atHigh, highPrecision := r.valueAt(r.cell.next(), bits+2)
	rise := m.Shift(abs(atLow), highPrecision-lowPrecision)
	total := plus(plus(rise, abs(atHigh)), one) // not 0, even if both ends are other roots
	position := m.Shift(plus(m.Div(m.Shift(rise, bits+1), total), one), -1)
	switch {
	case position.Sign() == 0:
		return one
	case position.BitLen() > bits:
		return minus(position, one)
	}
	return position
}

// isAbove reports whether the root is above the low end of a cell, which must be in or at an end of
// its own. If that is the root itself, it becomes exact.
func (r *Root) isAbove(c cell) bool {
	m := r.meter
	finer := c.scale - r.cell.scale
	switch {
	case c.index.Cmp(m.Shift(r.cell.index, finer)) == 0:
		return true
	case c.index.Cmp(m.Shift(r.cell.next().index, finer)) == 0:
		return false
	}
	value, _ := r.valueAt(c, 0)
	if value.Sign() == 0 {
		r.low = c.low(m)
		r.high = r.low
	}
	return value.Sign() == r.before
}

// valueAt returns the polynomial's value at the low end of a cell, in units of 2^-precision.
// Its sign is right, and so are as many leading bits as are asked for.
func (r *Root) valueAt(c cell, bits int) (value *big.Int, precision int) {
	m := r.meter
	for {
		g := grid{meter: m, precision: max(c.scale, 0) + bits + r.guard}
		x := ball{centre: m.Shift(c.index, g.precision-c.scale), radius: zero}
		y := g.value(r.poly, x)
		if y.isAccurate(bits) {
			return y.centre, g.precision
		}
		if r.poly.hasRoot(m, c.low(m)) {
			return zero, g.precision
		}
		r.guard *= 2
	}
}

// on returns the root as a ball of radius 1.
func (r *Root) on(g grid) ball {
	r.narrowTo(g.precision)
	m := r.meter
	if r.IsRational() {
		return ball{centre: m.Div(m.Shift(r.low.Num(), g.precision), r.low.Denom()), radius: one}
	}
	return ball{centre: m.Shift(r.cell.index, g.precision-r.cell.scale), radius: one}
}
