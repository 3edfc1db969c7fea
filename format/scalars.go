package format

import (
	"fmt"
	"math/big"
	"strings"
)

// LargePrime is the Ring GF(p) for a prime p from 2^63 on, which a Modulus beside it gives. Its
// coefficients are the integers whose magnitude is below p/2.
const LargePrime Ring = -2

// mostModulusBits is the length of the longest prime.
const mostModulusBits = 4096

// Scalars are a Ring of any size.
type Scalars struct {
	Ring    Ring
	Modulus *big.Int // nil unless the Ring is LargePrime
}

// ParseScalars is [ParseRing] for a prime of up to 4,096 bits.
func ParseScalars(s string) (Scalars, error) {
	if ring, err := ParseRing(s); err == nil {
		return Scalars{Ring: ring}, nil
	}
	digits := strings.TrimSuffix(strings.TrimPrefix(strings.ToUpper(s), "GF("), ")")
	if len(digits) <= mostModulusBits {
		if p, ok := new(big.Int).SetString(digits, 10); ok && isLargePrime(p) {
			return Scalars{Ring: LargePrime, Modulus: p}, nil
		}
	}
	return Scalars{}, fmt.Errorf("%.100q is not Q, Z or a prime of up to %d bits", s, mostModulusBits)
}

// isLargePrime uses the test of Baillie, Pomerance, Selfridge and Wagstaff, which no known composite passes.
func isLargePrime(p *big.Int) bool {
	return p.BitLen() >= 64 && p.BitLen() <= mostModulusBits && p.ProbablyPrime(0)
}

// Prime returns the characteristic, which the caller must not change, or nil for Q and Z.
func (s Scalars) Prime() *big.Int {
	if s.Ring > 0 {
		return big.NewInt(int64(s.Ring))
	}
	return s.Modulus
}

// Equal reports whether two are the same ring.
func (s Scalars) Equal(other Scalars) bool { return s.String() == other.String() }

func (s Scalars) String() string {
	if s.Ring == LargePrime {
		return fmt.Sprintf("GF(%v)", s.Modulus)
	}
	return s.Ring.String()
}

// Residue returns the coefficient that stands for an integer in a finite field. It may keep n, but does not change it.
func (s Scalars) Residue(n *big.Int) Int {
	p := s.Prime()
	residue := new(big.Int).Mod(n, p)
	if s.Ring == LargePrime && !s.isResidue(residue) {
		residue.Sub(residue, p)
	}
	return NewInt(residue)
}

// isResidue reports whether an integer is a coefficient of a LargePrime ring.
func (s Scalars) isResidue(n *big.Int) bool {
	return n.BitLen() < s.Modulus.BitLen()-1 || new(big.Int).Lsh(n, 1).CmpAbs(s.Modulus) < 0
}

// Scalars returns the ring of the statement.
func (s *Statement) Scalars() Scalars { return Scalars{s.Ring, s.Modulus} }
