package realroot

import (
	"slices"
	"sort"

	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
)

// A Quotient is a rational function of one variable.
type Quotient struct{ numerator, denominator polynomial }

// NewQuotient returns that of two polynomials over Q, which may have leading zeros.
func NewQuotient(m *meter.Meter, numerator, denominator univariate.Dense) Quotient {
	both, _ := m.Clear(slices.Concat(numerator, denominator))
	return Quotient{numerator: both[:len(numerator)], denominator: both[len(numerator):]}
}

// firstPrecision is that of the first try to tell roots apart, in bits.
const firstPrecision = 64

// Locate returns which of some roots is the value of q at x. It must be one of them, and they
// must be as Isolate returns them. The value's ball shrinks until it meets the bounds of only one.
func (q Quotient) Locate(x *Root, among []*Root) int {
	m := x.meter
	for precision := firstPrecision; len(among) > 1; precision *= 2 {
		g := grid{meter: m, precision: precision}
		argument := x.on(g)
		denominator := g.value(q.denominator, argument)
		if !denominator.isAccurate(0) {
			continue
		}
		value := g.over(g.value(q.numerator, argument), denominator)
		low := dyadic(m, minus(value.centre, value.radius), precision)
		high := dyadic(m, plus(value.centre, value.radius), precision)
		first := sort.Search(len(among), func(i int) bool { return among[i].high.Cmp(low) >= 0 })
		end := sort.Search(len(among), func(i int) bool { return among[i].low.Cmp(high) > 0 })
		switch end - first {
		case 0:
			panic("a value is none of the roots that it must be among")
		case 1:
			return first
		}
	}
	return 0
}
