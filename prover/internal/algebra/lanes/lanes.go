// Package lanes applies a sparse vector to several dense ones at once, modulo a prime.
//
// The dense vectors are interleaved, so that their entries at one position fill a line of the cache.
// Each entry of the sparse vector is then read once for all of them. For a prime below 2^31, a
// processor with AVX2 works on four lanes in one instruction. Any other gives the same results.
package lanes

import (
	"math/bits"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// Width is the number of dense vectors.
const Width = 8

// An Entry has a number for each.
type Entry [Width]uint64

// shortPrime bounds the primes for which p·2^32 is below 2^63, and above any product.
const shortPrime = 1 << 31

// useKernels is a variable so that tests can do without them.
var useKernels = hasKernels()

// Add adds factors times a sparse vector to sums, which are congruent to their residues. If the prime is
// short they are kept below p·2^32, and else below p. The positions must ascend.
func Add(p algebra.Prime, sums []Entry, factors *Entry, positions []int32, values []uint64) {
	switch {
	case len(positions) == 0:
	case p >= shortPrime:
		addByShoup(p, sums, factors, positions, values)
	case useKernels:
		requireInside(sums, positions, values)
		addKernel(&sums[0], factors, &positions[0], &values[0], len(positions), uint64(p)<<32)
	default:
		addLazily(sums, factors, positions, values, uint64(p)<<32)
	}
}

// requireInside does for a kernel what the compiler does for Go.
func requireInside(dense []Entry, positions []int32, values []uint64) {
	last := len(positions) - 1
	_ = dense[positions[0]]
	_ = dense[positions[last]]
	_ = values[last]
}

func addLazily(sums []Entry, factors *Entry, positions []int32, values []uint64, limit uint64) {
	for i, position := range positions {
		entry := &sums[position]
		for lane, factor := range factors {
			sum := entry[lane] + factor*values[i]
			entry[lane] = min(sum, sum-limit)
		}
	}
}

func addByShoup(p algebra.Prime, sums []Entry, factors *Entry, positions []int32, values []uint64) {
	var prepared [Width]algebra.Factor
	for lane, factor := range factors {
		prepared[lane] = p.Factor(factor)
	}
	for i, position := range positions {
		entry := &sums[position]
		for lane := range prepared {
			entry[lane] = p.Add(entry[lane], prepared[lane].Times(values[i]))
		}
	}
}

// Dot returns the scalar products of a sparse vector with dense ones, all of residues. The positions must ascend.
func Dot(p algebra.Prime, dense []Entry, positions []int32, values []uint64) (products Entry) {
	if len(positions) == 0 || p >= shortPrime || !useKernels {
		return dotPlainly(p, dense, positions, values)
	}
	requireInside(dense, positions, values)
	var wrapped, upper Entry
	dotKernel(&wrapped, &upper, &dense[0], &positions[0], &values[0], len(positions))
	for lane := range products {
		lower := wrapped[lane] - upper[lane]<<32 // the sum of the lower halves, which is below 2^63
		products[lane] = (upper[lane]%uint64(p)<<32 + lower) % uint64(p)
	}
	return products
}

// dotPlainly adds up in two words, of which it keeps the upper below p.
func dotPlainly(p algebra.Prime, dense []Entry, positions []int32, values []uint64) (products Entry) {
	var upper, lower Entry
	for i, position := range positions {
		for lane, x := range &dense[position] {
			high, low := bits.Mul64(x, values[i])
			var carry uint64
			lower[lane], carry = bits.Add64(lower[lane], low, 0)
			upper[lane] = p.Add(upper[lane], high+carry)
		}
	}
	for lane := range products {
		products[lane] = bits.Rem64(upper[lane], lower[lane], uint64(p))
	}
	return products
}
