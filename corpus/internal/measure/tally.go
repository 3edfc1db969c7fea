package measure

import (
	"math/big"
	"math/bits"

	"github.com/nullcert/nullcert/format"
)

// A tally gathers the figures of coefficients as the verifier meets them.
type tally struct {
	numerators, denominators lengths

	largestWord  uint64   // among the whole numbers that fit a word, which most do
	largestOther fraction // among the rest

	// Scratch space, so that a coefficient costs no allocation.
	current     fraction
	left, right big.Int
}

// lengths are the greatest and the sum of some lengths, in bits.
type lengths struct{ longest, total int64 }

func (l *lengths) add(bits int) {
	l.longest = max(l.longest, int64(bits))
	l.total += int64(bits)
}

// A fraction is not negative. Unlike a big.Rat, it is not reduced each time that it is set.
type fraction struct{ numerator, denominator big.Int }

// log2 returns the logarithm of a positive fraction, with an error of less than 1.
func (f *fraction) log2() int { return f.numerator.BitLen() - f.denominator.BitLen() }

func (f *fraction) isWhole() bool { return f.denominator.BitLen() == 1 }

func newTally() *tally {
	t := &tally{}
	t.largestOther.denominator.SetInt64(1)
	return t
}

// longest returns the length of the longest numerator or denominator.
func (t *tally) longest() int64 { return max(t.numerators.longest, t.denominators.longest) }

// total returns the length of all of them together.
func (t *tally) total() int64 { return t.numerators.total + t.denominators.total }

// addPolynomial counts the coefficients of a polynomial, whose common denominator is nil if it is 1.
func (t *tally) addPolynomial(numerators []format.Int, denominator *big.Int) {
	for _, numerator := range numerators {
		if numerator.Big == nil && denominator == nil {
			t.addWord(uint64(max(numerator.Small, -numerator.Small)))
		} else {
			t.addFraction(t.lowestTerms(numerator.BigInt(), denominator))
		}
	}
}

func (t *tally) addWord(word uint64) {
	t.numerators.add(bits.Len64(word))
	t.largestWord = max(t.largestWord, word)
}

func (t *tally) addFraction(f *fraction) {
	t.numerators.add(f.numerator.BitLen())
	if !f.isWhole() {
		t.denominators.add(f.denominator.BitLen())
	}
	if t.exceeds(f, &t.largestOther) {
		t.largestOther.numerator.Set(&f.numerator)
		t.largestOther.denominator.Set(&f.denominator)
	}
}

// lowestTerms returns the absolute value of a coefficient. The result lasts until the next call.
func (t *tally) lowestTerms(numerator, denominator *big.Int) *fraction {
	f := &t.current
	f.numerator.Abs(numerator)
	f.denominator.SetInt64(1)
	if denominator != nil {
		common := t.left.GCD(nil, nil, &f.numerator, denominator)
		f.numerator.Quo(&f.numerator, common)
		f.denominator.Quo(denominator, common)
	}
	return f
}

// exceeds reports whether f > g. Lengths settle most cases, without a multiplication.
func (t *tally) exceeds(f, g *fraction) bool {
	if g.numerator.Sign() > 0 && f.log2() < g.log2()-1 {
		return false
	}
	t.left.Mul(&f.numerator, &g.denominator)
	t.right.Mul(&g.numerator, &f.denominator)
	return t.left.Cmp(&t.right) > 0
}

// largest returns the greatest absolute value of a coefficient, or 0 if there was none.
func (t *tally) largest() *fraction {
	word := &fraction{}
	word.numerator.SetUint64(t.largestWord)
	word.denominator.SetInt64(1)
	if t.exceeds(word, &t.largestOther) {
		return word
	}
	return &t.largestOther
}
