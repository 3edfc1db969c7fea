package padic

import (
	"math/big"
	"math/bits"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/dense"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// primeBits is the length of the longest primes that package dense takes.
const primeBits = 31

// A system solves x·S = b for one b after another, where S has an inverse modulo a prime.
type system struct {
	run     *run.Run
	p       *big.Int
	matrix  *limbs
	inverse *dense.Matrix

	// The solutions tend to share their denominator. With that of the earlier ones, only
	// numerators are left to find, which takes half the digits.
	denominator *big.Int
}

func newSystem(r *run.Run, p algebra.Prime, size int, entry func(i, j int) format.Int, inverse *dense.Matrix) *system {
	return &system{
		run:         r,
		p:           big.NewInt(int64(p)),
		matrix:      newLimbs(r, size, entry),
		inverse:     inverse,
		denominator: big.NewInt(1),
	}
}

// solve returns the x for a b. It looks for fractions each time that there are an eighth more digits.
func (s *system) solve(b []format.Int) Vector {
	x := &expansion{run: s.run, modulus: big.NewInt(1), values: make([]big.Int, len(b))}
	rest := make([]big.Int, len(b)) // (b - x·S) / modulus
	entryBits := s.matrix.entryBits
	for j, n := range b {
		rest[j].Set(n.BigInt())
		entryBits = max(entryBits, bitLen(n))
	}
	// If n = d·x modulo the modulus, that divides n·S - d·b, which is at most so much longer than n and d.
	growthBits := entryBits + bits.Len(uint(len(b)+1))
	for due := s.denominator.BitLen() + growthBits; ; due += due / 8 {
		for x.shortBits() < due {
			s.appendDigits(x, rest)
		}
		solution, ok := x.fractions(s.denominator)
		if ok && solution.bitLen()+growthBits < x.modulus.BitLen() {
			s.denominator = solution.Denominator
			return solution
		}
		due = x.modulus.BitLen()
	}
}

// appendDigits gives each entry of x one more digit, and updates the rest.
func (s *system) appendDigits(x *expansion, rest []big.Int) {
	var quotient, remainder big.Int
	residues := make([]uint32, len(rest))
	for j := range rest {
		s.run.Poll()
		quotient.DivMod(&rest[j], s.p, &remainder)
		residues[j] = uint32(remainder.Uint64())
	}
	digits := s.inverse.Combine(residues)
	s.matrix.subtract(rest, digits)
	for j := range rest {
		rest[j].QuoRem(&rest[j], s.p, &remainder)
	}
	x.append(s.p, digits)
}

// bitLen returns the length of the longest integer in v.
func (v Vector) bitLen() int {
	longest := v.Denominator.BitLen()
	for _, n := range v.Numerators {
		longest = max(longest, n.BitLen())
	}
	return longest
}
