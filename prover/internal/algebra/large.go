package algebra

import (
	"errors"
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra/wide"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// This file has the arithmetic modulo a prime from 2^63 on. There a Number is the integer of least magnitude
// in its class, so that most are small, and have the form that they have over Q.

// NewRing returns a ring of any size.
func NewRing(s format.Scalars, r *run.Run) Ring {
	ring := Ring{Name: s.Ring, Run: r}
	if s.Ring == format.LargePrime {
		ring.wide = wide.New(s.Modulus)
	}
	return ring
}

// Scalars returns the name of a ring of any size.
func (r Ring) Scalars() format.Scalars {
	if r.IsLarge() {
		return format.Scalars{Ring: r.Name, Modulus: r.wide.Prime}
	}
	return format.Scalars{Ring: r.Name}
}

// IsLarge reports whether the ring is modulo a prime that is no [Prime].
func (r Ring) IsLarge() bool { return r.wide != nil }

// ErrLarge is what [Ring.Prime] unwinds with in such a ring.
var ErrLarge = errors.New("the method needs Q or a prime below 2^63")

// A cell is the memory of one residue, so that it takes one allocation up to 384 bits.
type cell struct {
	value big.Rat
	words [7]big.Word
}

// newResidue returns a rational that is 0, and its numerator.
func newResidue() (*big.Rat, *big.Int) {
	c := new(cell)
	return &c.value, c.value.Num().SetBits(c.words[:0])
}

// integer returns a whole number, which is in scratch if it is small.
func (a Number) integer(scratch *big.Int) *big.Int {
	if a.big != nil {
		return a.big.Num()
	}
	return scratch.SetInt64(a.small)
}

func (r Ring) largeFromRat(q *big.Rat) Number {
	residue, z := newResidue()
	r.wide.Reduce(z, q.Num())
	if q.IsInt() {
		return rational(residue)
	}
	return r.Over(rational(residue), r.largeFromRat(new(big.Rat).SetInt(q.Denom())))
}

func (r Ring) largePlus(a, b Number) Number {
	var x, y big.Int
	sum, z := newResidue()
	r.wide.Center(z.Add(a.integer(&x), b.integer(&y)))
	return rational(sum)
}

func (r Ring) largeTimes(a, b Number) Number {
	var x, y big.Int
	product, z := newResidue()
	r.wide.Mul(z, a.integer(&x), b.integer(&y))
	return rational(product)
}

func (r Ring) largeReciprocal(a Number) Number {
	if a.small == 1 || a.small == -1 {
		return a
	}
	r.Run.Poll()
	inverse, z := newResidue()
	r.wide.Center(z.ModInverse(a.integer(new(big.Int)), r.wide.Prime))
	return rational(inverse)
}

// Least returns a number as a rational, which over any GF(p) is from 0 to p - 1.
func (r Ring) Least(a Number) *big.Rat {
	least := new(big.Rat).Set(a.Rat())
	if r.IsLarge() && least.Sign() < 0 {
		least.Add(least, new(big.Rat).SetInt(r.wide.Prime))
	}
	return least
}

// Centered returns the integer of least magnitude that stands for a number over any GF(p). It must not be changed.
func (r Ring) Centered(a Number) *big.Int {
	if r.isFinite() && a.small > int64(r.Name)/2 {
		return big.NewInt(a.small - int64(r.Name))
	}
	return a.integer(new(big.Int))
}
