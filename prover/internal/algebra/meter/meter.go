// Package meter does arithmetic on integers against an allowance of work, for a computation
// that is worth having only if it is cheap. The count depends on the lengths of the numbers
// alone, so the same computation gives up at the same point on every machine.
package meter

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/huge"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// Unlimited is more work than can be done.
const Unlimited = 1 << 62

// A Meter counts operations on words. Its methods poll the run, and give up when the
// allowance is spent. Each result is the caller's own. A Meter is not safe for concurrent use.
type Meter struct {
	Run       *run.Run
	Allowance int64 // what is left

	product big.Int // room for AddProduct
}

// What operations cost, beside a product of two words.
const (
	callCost    = 100 // to make a result, however short
	inPlaceCost = 30  // to change one
	divisorCost = 8   // a common divisor, for each pair of words
)

// Words returns the length of an integer, which is at least 1.
func Words(a *big.Int) int64 { return int64(a.BitLen()>>6 + 1) }

// Q returns the rationals, whose arithmetic is not counted.
func (m *Meter) Q() algebra.Ring { return algebra.Ring{Name: format.Q, Run: m.Run} }

// Charge counts work that the caller is about to do.
func (m *Meter) Charge(work int64) {
	m.Run.Poll()
	m.Allowance -= work
	if m.Allowance < 0 {
		run.GiveUp("that would take too much work")
	}
}

// Mul returns a·b.
func (m *Meter) Mul(a, b *big.Int) *big.Int {
	m.Charge(callCost + Words(a)*Words(b))
	return huge.Mul(m.Run, a, b)
}

// shortWork is so little that it needs no poll in its midst.
const shortWork = 1 << 20

// AddProduct adds a·b to a sum, in place.
func (m *Meter) AddProduct(sum, a, b *big.Int) {
	work := Words(a) * Words(b)
	if work > shortWork {
		sum.Add(sum, m.Mul(a, b))
		return
	}
	m.Charge(inPlaceCost + work)
	sum.Add(sum, m.product.Mul(a, b))
}

// Div returns a/b rounded down, for a positive b.
func (m *Meter) Div(a, b *big.Int) *big.Int {
	m.Charge(2*callCost + 2*max(1, Words(a)-Words(b))*Words(b))
	return huge.Div(m.Run, a, b)
}

// Exact returns a/b for a positive b, and whether that leaves no remainder.
func (m *Meter) Exact(a, b *big.Int) (*big.Int, bool) {
	if b.BitLen() == 1 {
		return m.Shift(a, 0), true
	}
	quotient := m.Div(a, b)
	return quotient, m.Mul(quotient, b).Cmp(a) == 0
}

// Shift returns a·2^n rounded down, for an n of either sign.
func (m *Meter) Shift(a *big.Int, n int) *big.Int {
	m.Charge(callCost + Words(a) + int64(max(n, 0)/64))
	if n < 0 {
		return new(big.Int).Rsh(a, uint(-n))
	}
	return new(big.Int).Lsh(a, uint(n))
}

// Fraction returns a/b in lowest terms, for a positive b.
func (m *Meter) Fraction(a, b *big.Int) *big.Rat {
	m.Charge(divisorCost * (callCost + Words(a)*Words(b)))
	return huge.Fraction(m.Run, a, b)
}

// GCD returns the greatest common divisor of a and a positive b. It is quick if that is b.
func (m *Meter) GCD(a, b *big.Int) *big.Int {
	_, divides := m.Exact(a, b)
	if divides {
		return new(big.Int).Set(b)
	}
	return m.Div(b, m.Fraction(a, b).Denom())
}

// LCM returns the least common multiple of positive integers. It is quick if that is a.
func (m *Meter) LCM(a, b *big.Int) *big.Int { return m.Mul(a, m.Div(b, m.GCD(a, b))) }

// Clear writes rationals as integers over their least common denominator.
func (m *Meter) Clear(numbers []algebra.Number) (numerators []*big.Int, denominator *big.Int) {
	denominator = big.NewInt(1)
	for _, c := range numbers {
		denominator = m.LCM(denominator, c.Rat().Denom())
	}
	for _, c := range numbers {
		q := c.Rat()
		numerators = append(numerators, m.Mul(q.Num(), m.Div(denominator, q.Denom())))
	}
	return numerators, denominator
}
