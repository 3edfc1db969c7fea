package algebra

import (
	"math/big"
	"math/bits"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/algebra/huge"
	"github.com/nullcert/nullcert/prover/internal/algebra/wide"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Ring does arithmetic on numbers and polynomials.
type Ring struct {
	Name format.Ring // Q, Z or a prime
	Run  *run.Run    // whose arithmetic it is, so that a long product stops with the run; may be nil
	wide *wide.Field // only if the Name is LargePrime, for which there is NewRing
}

// Prime returns the characteristic, or 0. In a large ring it unwinds, as its caller's method cannot go on.
func (r Ring) Prime() Prime {
	if r.IsLarge() {
		fault.Raise(ErrLarge)
	}
	return Prime(max(r.Name, 0))
}

// isFinite reports whether the numbers are residues in a word.
func (r Ring) isFinite() bool { return r.Name > 0 }

// A Number is an element of a ring. The zero value is 0. Numbers are immutable.
//
// Each value has one form, so == compares residues and small integers rightly.
type Number struct {
	small int64    // the residue over GF(p), or an integer of at most smallBits
	big   *big.Rat // any other rational
}

// smallBits is the length up to which the sum of two integers fits an int64.
const smallBits = 62

// One is the number 1 in every ring.
var One = Number{small: 1}

func residue(value uint64) Number { return Number{small: int64(value)} }

// rational returns q, which it may keep, in its one form.
func rational(q *big.Rat) Number {
	if q.IsInt() && q.Num().BitLen() <= smallBits {
		return Number{small: q.Num().Int64()}
	}
	return Number{big: q}
}

func bitLen(n int64) int { return bits.Len64(uint64(max(n, -n))) }

// IsZero reports whether a is 0.
func (a Number) IsZero() bool { return a == Number{} }

// Equal reports whether a and b are the same number.
func (a Number) Equal(b Number) bool {
	if a.big == nil || b.big == nil {
		return a == b
	}
	return a.big.Num().Cmp(b.big.Num()) == 0 && a.big.Denom().Cmp(b.big.Denom()) == 0
}

// Rat returns the value, or over GF(p) a residue. It must not be changed.
func (a Number) Rat() *big.Rat {
	if a.big != nil {
		return a.big
	}
	return new(big.Rat).SetInt64(a.small)
}

// Residue returns a modulo the prime p, unless p divides its denominator.
func (a Number) Residue(p Prime) (uint64, bool) {
	if a.big == nil {
		return p.Reduce(a.small), true
	}
	denominator := p.ReduceBig(a.big.Denom())
	if denominator == 0 {
		return 0, false
	}
	return p.Mul(p.ReduceBig(a.big.Num()), p.Inv(denominator)), true
}

// Int returns the image of an integer.
func (r Ring) Int(n int64) Number {
	switch {
	case r.isFinite():
		return residue(Prime(r.Name).Reduce(n))
	case -1<<smallBits < n && n < 1<<smallBits:
		return Number{small: n}
	case r.IsLarge():
		return r.largeFromRat(new(big.Rat).SetInt64(n))
	}
	return Number{big: new(big.Rat).SetInt64(n)}
}

// FromRat returns the image of a rational, which it may keep. Its denominator
// must be a unit.
func (r Ring) FromRat(q *big.Rat) Number {
	r.Run.Poll()
	if r.isFinite() {
		value, _ := Number{big: q}.Residue(Prime(r.Name))
		return residue(value)
	}
	if r.IsLarge() {
		return r.largeFromRat(q)
	}
	return rational(q)
}

// FromInt returns the image of an integer of any size.
func (r Ring) FromInt(n format.Int) Number {
	if n.Big == nil {
		return r.Int(n.Small)
	}
	return r.FromRat(new(big.Rat).SetInt(n.Big))
}

// Plus returns a + b.
func (r Ring) Plus(a, b Number) Number {
	switch {
	case r.isFinite():
		return residue(Prime(r.Name).Add(uint64(a.small), uint64(b.small)))
	case a.big == nil && b.big == nil:
		return r.Int(a.small + b.small)
	case r.IsLarge():
		return r.largePlus(a, b)
	}
	return rational(huge.Sum(r.Run, a.Rat(), b.Rat()))
}

// Negative returns -a.
func (r Ring) Negative(a Number) Number {
	if a.big != nil {
		return Number{big: new(big.Rat).Neg(a.big)}
	}
	return r.Int(-a.small)
}

// Minus returns a - b.
func (r Ring) Minus(a, b Number) Number { return r.Plus(a, r.Negative(b)) }

// Times returns a·b.
func (r Ring) Times(a, b Number) Number {
	switch {
	case a == One:
		return b
	case b == One:
		return a
	case r.isFinite():
		return residue(Prime(r.Name).Mul(uint64(a.small), uint64(b.small)))
	case a.big == nil && b.big == nil && bitLen(a.small)+bitLen(b.small) <= smallBits:
		return Number{small: a.small * b.small}
	case r.IsLarge():
		return r.largeTimes(a, b)
	}
	return rational(huge.Product(r.Run, a.Rat(), b.Rat()))
}

// Reciprocal returns 1/a, for a unit a.
func (r Ring) Reciprocal(a Number) Number {
	if r.isFinite() {
		return residue(Prime(r.Name).Inv(uint64(a.small)))
	}
	if r.IsLarge() {
		return r.largeReciprocal(a)
	}
	return r.FromRat(new(big.Rat).Inv(a.Rat()))
}

// Over returns a/b, for a unit b.
func (r Ring) Over(a, b Number) Number { return r.Times(a, r.Reciprocal(b)) }

// Raise returns a^e.
func (r Ring) Raise(a Number, e int) Number {
	power := One
	for ; e > 0; e /= 2 {
		if e%2 == 1 {
			power = r.Times(power, a)
		}
		if e > 1 { // a last square would cost more than all the rest
			a = r.Times(a, a)
		}
	}
	return power
}
