package algebra

import (
	"math/big"
	"math/bits"

	"github.com/nullcert/nullcert/format"
)

// Coefficients are integers, which over GF(p) are in [0, p), or for a large p below p/2 in magnitude. Those
// are added up as over Z, and reduced when they are read. Over Q the fractions live in each polynomial's one
// denominator.

// A Factor multiplies residues modulo p without dividing, by Shoup's method.
type Factor struct {
	value, p uint64
	scaled   uint64 // value·2^64/p, rounded down
}

// NewFactor takes a value below p, which must be below 2^63.
func NewFactor(value, p uint64) Factor {
	scaled, _ := bits.Div64(value, 0, p)
	return Factor{value, p, scaled}
}

// MulAdd returns sum + f·x modulo p, for two residues. Each min takes p away unless that wraps round.
func (f Factor) MulAdd(sum, x uint64) uint64 {
	quotient, _ := bits.Mul64(f.scaled, x) // that of f·x by p, or 1 less
	product := f.value*x - quotient*f.p
	sum += min(product, product-f.p)
	return min(sum, sum-f.p)
}

// mulAdd adds x·y to sum, over Q or Z. No one else may hold the sum's Big, which is changed in
// place and may be left with a value that would fit Small.
func (a *Algebra) mulAdd(sum *format.Int, x, y format.Int) {
	if sum.Big == nil && x.Big == nil && y.Big == nil && fitsWord(sum.Small, x.Small, y.Small) {
		sum.Small += x.Small * y.Small
	} else {
		a.mulAddLong(sum, x, y)
	}
}

// fitsWord reports whether sum and x·y are so short that to add them cannot overflow.
func fitsWord(sum, x, y int64) bool {
	const safeBits = 62
	return bitLen(x)+bitLen(y) < safeBits && bitLen(sum) < safeBits
}

func bitLen(n int64) int { return bits.Len64(uint64(max(n, -n))) }

func (a *Algebra) mulAddLong(sum *format.Int, x, y format.Int) {
	longX := Widen(x, &a.scratch.x)
	longY := Widen(y, &a.scratch.y)
	if *sum == (format.Int{}) {
		a.Spend(allocationWork)
		sum.Big = a.multiply(new(big.Int), longX, longY)
		return
	}
	if sum.Big == nil {
		a.Spend(allocationWork)
		*sum = format.Int{Big: big.NewInt(sum.Small)}
	}
	a.Spend(len(sum.Big.Bits()) / wordsAdded)
	sum.Big.Add(sum.Big, a.multiply(&a.scratch.product, longX, longY))
	if sum.Big.Sign() == 0 {
		sum.Big = nil
	}
}

// Widen returns n as a long integer, which is in scratch if n is small.
func Widen(n format.Int, scratch *big.Int) *big.Int {
	if n.Big != nil {
		return n.Big
	}
	return scratch.SetInt64(n.Small)
}

// narrow restores the invariant of format.Int, which mulAdd does not keep.
func narrow(n format.Int) format.Int {
	if n.Big != nil {
		return format.NewInt(n.Big)
	}
	return n
}

func isZero(n format.Int) bool { return narrow(n) == format.Int{} }

func (a *Algebra) times(x, y format.Int) format.Int {
	var product format.Int
	a.mulAdd(&product, x, y)
	return narrow(product)
}

// multiply sets z to x·y, within the limits.
func (a *Algebra) multiply(z, x, y *big.Int) *big.Int {
	a.Spend(MultiplyWork(len(x.Bits()), len(y.Bits())))
	z.Mul(x, y)
	a.limitBits(int64(z.BitLen()))
	return z
}

// gcd is quick if y, which must be positive, divides x.
func (a *Algebra) gcd(x, y *big.Int) *big.Int { return GCD(x, y, a.Spend) }

// GCD is gcd for a caller that counts its own work. The result may be y itself.
func GCD(x, y *big.Int, spend func(work int)) *big.Int {
	spend(DivideWork(x, y))
	rest := new(big.Int).Rem(x, y)
	if rest.Sign() == 0 {
		return y
	}
	spend(gcdWork(rest, y))
	return rest.GCD(nil, nil, rest, y)
}

func (a *Algebra) quotient(x, y *big.Int) *big.Int {
	a.Spend(DivideWork(x, y))
	return new(big.Int).Quo(x, y)
}

// isUnit reports whether n is 1 or -1.
func isUnit(n *big.Int) bool { return n.BitLen() == 1 }

// bigOne is never changed.
var bigOne = big.NewInt(1)

func orOne(denominator *big.Int) *big.Int {
	if denominator == nil {
		return bigOne
	}
	return denominator
}

// Constant returns the image of an integer in the ring.
func (a *Algebra) Constant(n format.Int) Poly {
	if a.ring > 0 {
		n = residue(n, int64(a.ring))
	}
	n = a.reduced(n)
	if n == (format.Int{}) {
		return Poly{}
	}
	return Poly{monomials: justOne, coefficients: []format.Int{n}}
}

// residue returns n modulo p, in [0, p).
func residue(n format.Int, p int64) format.Int {
	if n.Big != nil {
		return format.NewInt(new(big.Int).Mod(n.Big, big.NewInt(p)))
	}
	n.Small %= p
	if n.Small < 0 {
		n.Small += p
	}
	return n
}

// reduced returns an integer as a coefficient of a large ring. In any other it does nothing.
func (a *Algebra) reduced(n format.Int) format.Int {
	const surelyReduced = 62 // bits
	if a.ring != format.LargePrime || n.Big == nil && bitLen(n.Small) <= surelyReduced {
		return n
	}
	long := Widen(n, &a.scratch.x)
	a.Spend(2 * DivideWork(long, a.scalars.Modulus))
	return a.scalars.Residue(long)
}

// Integer is Constant for a small integer.
func (a *Algebra) Integer(n int64) Poly {
	switch n { // every sum and difference asks for these
	case 1:
		return a.Ones(justOne)
	case -1:
		return Poly{monomials: justOne, coefficients: a.minusOne}
	}
	return a.Constant(format.Int{Small: n})
}

// Inverse returns 1/p, if p is a constant and a unit.
func (a *Algebra) Inverse(p Poly) (Poly, bool) {
	if p.Len() != 1 || p.monomials[0] != One {
		return Poly{}, false
	}
	a.Spend(inverseWork)
	n := p.coefficients[0].BigInt()
	switch a.ring {
	case format.Z:
		return p, isUnit(n)
	case format.Q:
		overN := a.Integer(int64(n.Sign()))
		overN.denominator = new(big.Int).Abs(n)
		return a.Product(overN, a.Constant(format.NewInt(orOne(p.denominator)))), true
	default:
		prime := a.scalars.Prime()
		a.Spend(gcdWork(n, prime))
		inverse := new(big.Int)
		isUnit := inverse.ModInverse(n, prime) != nil
		return a.Constant(format.NewInt(inverse)), isUnit
	}
}
