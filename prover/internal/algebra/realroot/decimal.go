package realroot

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
)

// spareBits is how many more than its digits need a root is first narrowed to.
const spareBits = 8

// Decimal returns the root rounded to so many significant digits, at least 1, as a JSON number.
// A tie goes to the even digit. Trailing zeros are dropped only if the decimal is the root itself.
//
// Rounding is monotonic, so a root rounds as its bounds do once they agree. They will, as it is no tie.
func (r *Root) Decimal(digits int) string {
	if r.IsRational() {
		return round(r.meter, r.low, digits).String()
	}
	wanted := digits*10/3 + spareBits // 10^3 is less than 2^10
	r.narrowBy(wanted - r.cell.index.BitLen())
	for more := spareBits; ; more *= 2 {
		low := round(r.meter, r.low, digits)
		high := round(r.meter, r.high, digits)
		low.isExact, high.isExact = false, false
		if low == high {
			return low.String()
		}
		r.narrowBy(max(more, wanted-r.cell.index.BitLen()))
	}
}

// A decimal is ±d.ddd·10^exponent.
type decimal struct {
	sign     string // "-" or ""
	digits   string // the first is not 0, unless it is the only one
	exponent int
	isExact  bool // whether rounding changed nothing
}

// round returns the decimal of so many digits that is nearest to q.
func round(m *meter.Meter, q *big.Rat, digits int) decimal {
	if q.Sign() == 0 {
		return decimal{digits: "0", isExact: true}
	}
	magnitude := fraction{numerator: abs(q.Num()), denominator: q.Denom()}
	exponent := magnitude.exponent(m)
	nearest, isExact := magnitude.shifted(m, digits-1-exponent).nearest(m)
	d := decimal{digits: nearest.String(), exponent: exponent, isExact: isExact}
	if len(d.digits) > digits { // 9.99… became 10.0…
		d.digits = d.digits[:digits]
		d.exponent++
	}
	if q.Sign() < 0 {
		d.sign = "-"
	}
	return d
}

// The exponents of the decimals that may be written without one.
const (
	leastPlain    = -6
	greatestPlain = 20
)

// String writes no zero that could be taken for a significant digit, and is not one.
func (d decimal) String() string {
	digits := d.digits
	if d.isExact {
		digits = digits[:1] + strings.TrimRight(digits[1:], "0")
	}
	whole := d.exponent + 1 // the digits before the point
	padding := max(0, whole-len(digits))
	switch {
	case d.exponent < leastPlain || d.exponent > greatestPlain || padding > 0 && !d.isExact:
		return fmt.Sprintf("%s%se%d", d.sign, withPoint(digits, 1), d.exponent)
	case whole <= 0:
		return d.sign + "0." + strings.Repeat("0", -whole) + digits
	}
	return d.sign + withPoint(digits+strings.Repeat("0", padding), whole)
}

// withPoint puts a point after so many digits, unless no more follow.
func withPoint(digits string, whole int) string {
	return strings.TrimSuffix(digits[:whole]+"."+digits[whole:], ".")
}

// A fraction is positive, and need not be in lowest terms.
type fraction struct{ numerator, denominator *big.Int }

// exponent returns the e with 10^e ≤ f < 10^(e + 1), starting from an estimate.
func (f fraction) exponent(m *meter.Meter) int {
	isBelow := func(e int) bool {
		scaled := f.shifted(m, -e)
		return scaled.numerator.Cmp(scaled.denominator) < 0
	}
	bits := int64(f.numerator.BitLen() - f.denominator.BitLen())
	e := int(bits * 301_029_996 / 1_000_000_000) // log 2
	for isBelow(e) {
		e--
	}
	for !isBelow(e + 1) {
		e++
	}
	return e
}

// shifted returns f·10^e.
func (f fraction) shifted(m *meter.Meter, e int) fraction {
	if e < 0 {
		return fraction{numerator: f.numerator, denominator: m.Mul(f.denominator, powerOfTen(m, -e))}
	}
	return fraction{numerator: m.Mul(f.numerator, powerOfTen(m, e)), denominator: f.denominator}
}

// nearest returns the nearest integer, the even one if there are two, and whether that is f.
func (f fraction) nearest(m *meter.Meter) (n *big.Int, isExact bool) {
	n = m.Div(f.numerator, f.denominator)
	remainder := minus(f.numerator, m.Mul(n, f.denominator))
	side := m.Shift(remainder, 1).Cmp(f.denominator)
	if side > 0 || side == 0 && n.Bit(0) == 1 {
		n.Add(n, one)
	}
	return n, remainder.Sign() == 0
}

func powerOfTen(m *meter.Meter, e int) *big.Int {
	if e == 0 {
		return one
	}
	half := powerOfTen(m, e/2)
	power := m.Mul(half, half)
	if e%2 == 1 {
		return m.Mul(power, big.NewInt(10))
	}
	return power
}
