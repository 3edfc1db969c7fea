package realroot

import (
	"iter"
	"math"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
)

// A polynomial lists integer coefficients from the constant up. Nothing writes to them.
type polynomial []*big.Int

func (p polynomial) degree() int { return len(p) - 1 }

func (p polynomial) lead() *big.Int { return p[p.degree()] }

// hasRoot reports whether p(x) = 0. For x = u/w in lowest terms, w·T - u then divides p
// over the integers, by Gauss's lemma. So most x fail at the first step of that division.
func (p polynomial) hasRoot(m *meter.Meter, x *big.Rat) bool {
	carry := zero
	for _, c := range slices.Backward(p[1:]) {
		quotient, ok := m.Exact(plus(c, carry), x.Denom())
		if !ok {
			return false
		}
		carry = m.Mul(quotient, x.Num())
	}
	return plus(p[0], carry).Sign() == 0
}

// rootBits returns a k such that all roots are less than 2^k in magnitude. From there on, the
// term that is i below the lead is less than 2^-i of it. The constant must not be 0, nor be the lead.
func (p polynomial) rootBits() int {
	bits := math.MinInt
	for e, c := range p[:p.degree()] {
		if c.Sign() != 0 {
			ratioBits := c.BitLen() - p.lead().BitLen() + 1
			bits = max(bits, ratioBits/(p.degree()-e)+2)
		}
	}
	return bits
}

// mirrored returns p(-T).
func (p polynomial) mirrored() polynomial {
	q := slices.Clone(p)
	for e := 1; e < len(p); e += 2 {
		q[e] = new(big.Int).Neg(p[e])
	}
	return q
}

// scaled returns p(2^k·T), times the power of 2 that makes it integral and not even.
func (p polynomial) scaled(m *meter.Meter, k int) polynomial {
	common := math.MaxInt
	for e, c := range p {
		if c.Sign() != 0 {
			common = min(common, int(c.TrailingZeroBits())+k*e)
		}
	}
	q := make(polynomial, len(p))
	for e, c := range p {
		q[e] = m.Shift(c, k*e-common)
	}
	return q
}

// additionCost is the work of a sum in place, beside that on its words.
const additionCost = 12

// shifted yields the coefficients of p(T + 1), from the constant up. Each is the remainder
// of one more division by T - 1.
func (p polynomial) shifted(m *meter.Meter) iter.Seq[*big.Int] {
	return func(yield func(*big.Int) bool) {
		q := make([]big.Int, len(p))
		for e, c := range p {
			q[e].Set(c)
		}
		for done := range q {
			var work int64
			for e := p.degree() - 1; e >= done; e-- {
				work += additionCost + meter.Words(q[e].Add(&q[e], &q[e+1]))
			}
			m.Charge(work)
			if !yield(&q[done]) {
				return
			}
		}
	}
}

// several stands for any number of sign changes above 1.
const several = 2

// signChanges counts those of a sequence, up to several.
func signChanges(coefficients iter.Seq[*big.Int]) (changes int) {
	last := 0
	for c := range coefficients {
		if c.Sign()*last < 0 {
			changes++
		}
		if changes == several {
			break
		}
		if c.Sign() != 0 {
			last = c.Sign()
		}
	}
	return changes
}

// changesInUnitInterval is Descartes's bound for the roots strictly between 0 and 1,
// which are the positive ones of p(1/(T + 1)).
func (p polynomial) changesInUnitInterval(m *meter.Meter) int {
	changes := signChanges(slices.Values(p))
	if changes < several { // there is at most one positive root, and the signs at 0 and 1 place it
		return signChanges(slices.Values([]*big.Int{p[0], p.sum()}))
	}
	reversed := slices.Clone(p)
	slices.Reverse(reversed)
	return signChanges(reversed.shifted(m))
}

// sum returns p(1).
func (p polynomial) sum() *big.Int {
	sum := new(big.Int)
	for _, c := range p {
		sum.Add(sum, c)
	}
	return sum
}
