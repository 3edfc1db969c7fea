package linear

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/huge"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// remainders are a vector that is known modulo a growing product of primes.
type remainders struct {
	run     *run.Run
	modulus *big.Int
	values  []big.Int
	primes  int // how many the modulus has
	due     int // how many it must have for the next guess
}

// newRemainders returns a vector of which nothing is known.
func newRemainders(r *run.Run, length int) *remainders {
	return &remainders{run: r, modulus: big.NewInt(1), values: make([]big.Int, length), due: 1}
}

// add takes in the residues modulo one more prime. To each value it adds the multiple of
// the old modulus that makes it right modulo the new prime too.
func (r *remainders) add(p algebra.Prime, residues []uint64) {
	inverse := p.Inv(p.ReduceBig(r.modulus))
	const wordsPerWorker = 1 << 14
	workers := min(r.run.Threads(), 1+len(r.values)*r.primes/wordsPerWorker)
	run.Parallel(workers, func(worker int) {
		var multiple big.Int
		for i := worker * len(r.values) / workers; i < (worker+1)*len(r.values)/workers; i++ {
			r.run.Poll()
			value := &r.values[i]
			missing := p.Add(residues[i], p.Neg(p.ReduceBig(value)))
			multiple.SetUint64(p.Mul(missing, inverse))
			value.Add(value, multiple.Mul(&multiple, r.modulus))
		}
	})
	r.modulus.Mul(r.modulus, new(big.Int).SetUint64(uint64(p)))
	r.primes++
}

// guess returns the small fractions that have these residues, or nil. A guess costs more
// than a prime, so after each it waits until there are a quarter more of those.
func (r *remainders) guess() []algebra.Number {
	if r.primes < r.due {
		return nil
	}
	r.due += 1 + r.due/4
	return r.rationals()
}

// marginBits is how many a fraction must fall short of the modulus by, so that
// a residue is unlikely to look like it by chance.
const marginBits = 24

// rationals returns nil if some entry has no small fraction. Entries tend to share their
// denominators, so each is first tried over those so far, which spares it Euclid's algorithm.
func (r *remainders) rationals() []algebra.Number {
	q := algebra.Ring{Name: format.Q, Run: r.run}
	values := make([]algebra.Number, len(r.values))
	common := big.NewInt(1)
	for i := range r.values {
		value, ok := r.over(common, &r.values[i])
		if !ok {
			value, ok = r.reconstruct(&r.values[i])
			if !ok {
				return nil
			}
			common = r.widened(common, value.denominator)
		}
		values[i] = q.FromRat(huge.Fraction(r.run, value.numerator, value.denominator))
	}
	return values
}

// A fraction has a positive denominator, but need not be in lowest terms.
type fraction struct{ numerator, denominator *big.Int }

// over returns the fraction with a given denominator and residue, and whether it is small.
func (r *remainders) over(denominator, residue *big.Int) (fraction, bool) {
	numerator := huge.Balanced(r.run, huge.Mul(r.run, residue, denominator), r.modulus)
	bits := numerator.BitLen() + denominator.BitLen()
	return fraction{numerator, denominator}, bits+marginBits <= r.modulus.BitLen()
}

// widened returns the common denominator with one more. It starts afresh rather than leave
// too little room for a numerator.
func (r *remainders) widened(common, denominator *big.Int) *big.Int {
	common = huge.LCM(r.run, common, denominator)
	if 2*common.BitLen() > r.modulus.BitLen() {
		return denominator
	}
	return common
}

// reconstruct returns the small fraction that has a residue, if there is one.
func (r *remainders) reconstruct(residue *big.Int) (fraction, bool) {
	const longModulus, longMargin = 1 << 10, 64 // bits. With that margin Euclid's algorithm can leap.
	margin := marginBits
	if r.modulus.BitLen() > longModulus {
		margin = longMargin
	}
	denominator, ok := huge.Denominator(r.run, residue, r.modulus, margin)
	if !ok {
		return fraction{new(big.Int), big.NewInt(1)}, residue.Sign() == 0
	}
	found, _ := r.over(denominator, residue)
	return found, true
}
