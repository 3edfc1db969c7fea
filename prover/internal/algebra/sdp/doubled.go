package sdp

import (
	"math"
	"math/big"
)

// doubled holds a number as a sum of two, after Dekker, "A floating-point technique for extending
// the available precision" (1971). It is some twenty times as quick as long.
type doubled struct{}

// A pair is high + low, where low is what high leaves over.
type pair struct{ high, low float64 }

// exactSum returns a + b.
func exactSum(a, b float64) pair {
	high := a + b
	ofB := high - a
	return pair{high, (a - (high - ofB)) + (b - ofB)}
}

// orderedSum is exactSum for an a that is the larger.
func orderedSum(a, b float64) pair {
	high := a + b
	return pair{high, b - (high - a)}
}

func (doubled) add(a, b pair) pair {
	sum := exactSum(a.high, b.high)
	return orderedSum(sum.high, sum.low+a.low+b.low)
}

func (doubled) mul(a, b pair) pair {
	high := float64(a.high * b.high) // the conversion keeps a compiler from fusing it with a sum
	return orderedSum(high, math.FMA(a.high, b.high, -high)+a.high*b.low+a.low*b.high)
}

func (d doubled) sub(a, b pair) pair { return d.add(a, pair{-b.high, -b.low}) }

func (d doubled) div(a, b pair) pair {
	first := a.high / b.high
	rest := d.sub(a, d.mul(b, pair{high: first}))
	return orderedSum(first, rest.high/b.high)
}

func (d doubled) sqrt(a pair) pair {
	first := pair{high: math.Sqrt(a.high)}
	rest := d.sub(a, d.mul(first, first))
	return orderedSum(first.high, rest.high/(2*first.high))
}

func (doubled) bits() int                { return Doubled }
func (doubled) fromFloat(a float64) pair { return pair{high: a} }
func (doubled) float(a pair) float64     { return a.high }
func (doubled) sign(a pair) int          { return native{}.sign(a.high) }

func (doubled) big(a pair) *big.Float {
	return new(big.Float).SetPrec(Doubled).Add(native{}.big(a.high), native{}.big(a.low))
}

func (doubled) fromRat(q *big.Rat) pair {
	high := finite(native{}.fromRat(q))
	rest := new(big.Rat).Sub(q, new(big.Rat).SetFloat64(high))
	return pair{high, native{}.fromRat(rest)}
}

func (d doubled) dot(x, y []pair) (sum pair) {
	for i, a := range x {
		sum = d.add(sum, d.mul(a, y[i]))
	}
	return sum
}

func (d doubled) gather(x, y []pair, at []int32) (sum pair) {
	for i, j := range at {
		sum = d.add(sum, d.mul(x[i], y[j]))
	}
	return sum
}

func (d doubled) addScaled(y []pair, a pair, x []pair) {
	for i, b := range x {
		y[i] = d.add(y[i], d.mul(a, b))
	}
}
