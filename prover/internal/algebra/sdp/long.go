package sdp

import "math/big"

// long has any precision, and exponents that do not overflow. Nil is 0.
type long struct{ precision uint }

var zero big.Float

func (l long) fresh() *big.Float { return new(big.Float).SetPrec(l.precision) }

func (long) big(a *big.Float) *big.Float {
	if a == nil {
		return &zero
	}
	return a
}

func (l long) bits() int                      { return int(l.precision) }
func (l long) fromRat(q *big.Rat) *big.Float  { return l.fresh().SetRat(q) }
func (l long) fromFloat(a float64) *big.Float { return l.fresh().SetFloat64(finite(a)) }
func (l long) sign(a *big.Float) int          { return l.big(a).Sign() }
func (l long) add(a, b *big.Float) *big.Float { return l.fresh().Add(l.big(a), l.big(b)) }
func (l long) sub(a, b *big.Float) *big.Float { return l.fresh().Sub(l.big(a), l.big(b)) }
func (l long) mul(a, b *big.Float) *big.Float { return l.fresh().Mul(l.big(a), l.big(b)) }
func (l long) div(a, b *big.Float) *big.Float { return l.fresh().Quo(l.big(a), b) }
func (l long) sqrt(a *big.Float) *big.Float   { return l.fresh().Sqrt(a) }

func (l long) float(a *big.Float) float64 {
	value, _ := l.big(a).Float64()
	return value
}

func (l long) dot(x, y []*big.Float) *big.Float {
	return l.sum(x, func(i int) *big.Float { return y[i] })
}

func (l long) gather(x, y []*big.Float, at []int32) *big.Float {
	return l.sum(x, func(i int) *big.Float { return y[at[i]] })
}

// sum returns Σ x[i]·y(i). Two sums take turns, as to add in place would allocate.
func (l long) sum(x []*big.Float, y func(i int) *big.Float) *big.Float {
	sum, next, product := l.fresh(), l.fresh(), l.fresh()
	for i, a := range x {
		if b := y(i); a != nil && b != nil {
			next.Add(sum, product.Mul(a, b))
			sum, next = next, sum
		}
	}
	return sum
}

func (l long) addScaled(y []*big.Float, a *big.Float, x []*big.Float) {
	product := l.fresh()
	for i, b := range x {
		if a != nil && b != nil {
			y[i] = l.add(y[i], product.Mul(a, b))
		}
	}
}
