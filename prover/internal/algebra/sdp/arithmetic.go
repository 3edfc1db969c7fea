package sdp

import (
	"math"
	"math/big"

	"gonum.org/v1/gonum/floats"
)

// An arithmetic works with numbers of one precision. The zero value of T is 0, and no number is ever changed.
type arithmetic[T any] interface {
	bits() int
	fromRat(*big.Rat) T
	fromFloat(float64) T
	float(T) float64
	big(T) *big.Float

	sign(T) int
	add(a, b T) T
	sub(a, b T) T
	mul(a, b T) T
	div(a, b T) T
	sqrt(T) T

	dot(x, y []T) T
	// gather returns Σ x[i]·y[at[i]].
	gather(x, y []T, at []int32) T
	// addScaled adds a·x to y.
	addScaled(y []T, a T, x []T)
}

// native is the processor's own.
type native struct{}

func (native) bits() int                   { return Native }
func (native) fromFloat(a float64) float64 { return a }
func (native) float(a float64) float64     { return a }
func (native) big(a float64) *big.Float    { return big.NewFloat(finite(a)) }
func (native) add(a, b float64) float64    { return a + b }
func (native) sub(a, b float64) float64    { return a - b }
func (native) mul(a, b float64) float64    { return a * b }
func (native) div(a, b float64) float64    { return a / b }
func (native) sqrt(a float64) float64      { return math.Sqrt(a) }
func (native) dot(x, y []float64) float64  { return floats.Dot(x, y) }

func (native) addScaled(y []float64, a float64, x []float64) { floats.AddScaled(y, a, x) }

func (native) fromRat(q *big.Rat) float64 {
	a, _ := q.Float64()
	return a
}

// sign takes what has overflowed for 0, which no pivot may be. So the search ends there.
func (native) sign(a float64) int {
	switch a = finite(a); {
	case a > 0:
		return 1
	case a < 0:
		return -1
	}
	return 0
}

func finite(a float64) float64 {
	if math.IsNaN(a) || math.IsInf(a, 0) {
		return 0
	}
	return a
}

func (native) gather(x, y []float64, at []int32) (sum float64) {
	for i, j := range at {
		sum += x[i] * y[j]
	}
	return sum
}
