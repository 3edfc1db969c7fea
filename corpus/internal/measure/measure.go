// Package measure verifies a certificate and takes its figures in the same pass.
package measure

import (
	"context"
	"encoding/hex"
	"fmt"
	"io"
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier"
)

// Figures describe a verified certificate. They depend on its bytes alone.
//
// The coefficients counted are those that the steps spell out and those of every
// lemma, each in lowest terms. A whole number has no denominator, and so no bits in one.
type Figures struct {
	Digest    string `json:"certificate_sha256"`
	Problem   string `json:"problem_sha256"`
	Claim     string `json:"claim"`
	Ring      string `json:"ring"`
	Variables int64  `json:"variables"`

	Flat   bool  `json:"flat"`
	Degree int64 `json:"degree"`
	Terms  int64 `json:"terms"`
	Steps  int64 `json:"steps"`

	MaxNumeratorBits     int64  `json:"max_numerator_bits"`
	MaxDenominatorBits   int64  `json:"max_denominator_bits"`
	TotalNumeratorBits   int64  `json:"total_numerator_bits"`
	TotalDenominatorBits int64  `json:"total_denominator_bits"`
	MaxMagnitude         string `json:"max_magnitude"` // cut to six digits, as 1.23456e+789

	Bytes int64 `json:"bytes"`
}

// MaxBits returns the length of the longest numerator or denominator.
func (f *Figures) MaxBits() int64 { return max(f.MaxNumeratorBits, f.MaxDenominatorBits) }

// TotalBits returns the length of all numerators and denominators together.
func (f *Figures) TotalBits() int64 { return f.TotalNumeratorBits + f.TotalDenominatorBits }

// MagnitudeLog10 returns the logarithm of MaxMagnitude, which unlike the number
// itself fits a float. It is -Inf for a proof without coefficients.
func (f *Figures) MagnitudeLog10() float64 {
	left, right, _ := strings.Cut(f.MaxMagnitude, "e")
	mantissa, _ := strconv.ParseFloat(left, 64)
	exponent, _ := strconv.Atoi(right)
	return math.Log10(mantissa) + float64(exponent)
}

// Certificate verifies the certificate in r. Its errors are those of verifier.Check.
func Certificate(ctx context.Context, r io.Reader, limits format.Limits) (Figures, error) {
	t := &tally{}
	t.largestDenominator.SetInt64(1)
	report, err := verifier.Observe(ctx, r, limits, verifier.Expect{}, t.polynomial)
	if err != nil {
		return Figures{}, err
	}
	t.compare(new(big.Int).SetUint64(t.largestWord), one)
	f, s := t.Figures, report.Statement
	f.Digest, f.Problem = hex.EncodeToString(report.Digest[:]), hex.EncodeToString(report.ProblemDigest[:])
	f.Claim, f.Ring, f.Variables = s.Claim.Name, s.Ring.String(), int64(variables(s.Problem))
	f.Flat, f.Degree, f.Terms, f.Steps, f.Bytes = report.Flat, report.Degree, report.Terms, report.Steps, report.Bytes
	f.MaxMagnitude = scientific(&t.largestNumerator, &t.largestDenominator)
	return f, nil
}

func variables(p format.Problem) int {
	switch p := p.(type) {
	case *format.Graph:
		return p.Vertices
	case *format.Constraints:
		return len(p.Variables)
	}
	return len(p.(*format.System).Variables)
}

var one = big.NewInt(1)

// A tally gathers the figures of coefficients as the verifier meets them.
type tally struct {
	Figures
	largestWord                          uint64  // of the whole numbers that fit one
	largestNumerator, largestDenominator big.Int // of the others
	numerator, denominator, left, right  big.Int // scratch
}

func (t *tally) polynomial(numerators []format.Int, denominator *big.Int) {
	for _, c := range numerators {
		if c.Big == nil && denominator == nil {
			word := uint64(max(c.Small, -c.Small))
			t.count(bits.Len64(word), 0)
			t.largestWord = max(t.largestWord, word)
			continue
		}
		p, q := t.numerator.Abs(c.BigInt()), t.denominator.Set(one)
		if denominator != nil {
			common := t.left.GCD(nil, nil, p, denominator)
			p.Quo(p, common)
			q.Quo(denominator, common)
		}
		if q.Cmp(one) == 0 {
			t.count(p.BitLen(), 0)
		} else {
			t.count(p.BitLen(), q.BitLen())
		}
		t.compare(p, q)
	}
}

func (t *tally) count(numeratorBits, denominatorBits int) {
	t.MaxNumeratorBits = max(t.MaxNumeratorBits, int64(numeratorBits))
	t.MaxDenominatorBits = max(t.MaxDenominatorBits, int64(denominatorBits))
	t.TotalNumeratorBits += int64(numeratorBits)
	t.TotalDenominatorBits += int64(denominatorBits)
}

// compare keeps p/q if it is the largest so far. Lengths settle most cases.
func (t *tally) compare(p, q *big.Int) {
	a, b := &t.largestNumerator, &t.largestDenominator
	if a.Sign() > 0 && p.BitLen()-q.BitLen() < a.BitLen()-b.BitLen()-1 {
		return
	}
	if t.left.Mul(p, b).Cmp(t.right.Mul(a, q)) > 0 {
		a.Set(p)
		b.Set(q)
	}
}

// scientific writes p/q, which is not negative, cut to six digits. The digits come
// from exact arithmetic, so every machine writes the same ones.
func scientific(p, q *big.Int) string {
	if p.Sign() == 0 {
		return "0"
	}
	const kept = 6
	scale := int64(float64(p.BitLen()-q.BitLen())*math.Log10(2)) - kept - 2 // leaves a few digits to spare
	power := new(big.Int).Exp(big.NewInt(10), big.NewInt(max(scale, -scale)), nil)
	if scale < 0 {
		p = power.Mul(power, p)
	} else {
		q = power.Mul(power, q)
	}
	digits := new(big.Int).Quo(p, q).String()
	mantissa, exponent := digits[:1]+"."+digits[1:kept], scale+int64(len(digits))-1
	if -4 <= exponent && exponent < kept {
		value, _ := strconv.ParseFloat(fmt.Sprint(mantissa, "e", exponent), 64)
		return strconv.FormatFloat(value, 'f', -1, 64)
	}
	return fmt.Sprintf("%se%+d", strings.TrimSuffix(strings.TrimRight(mantissa, "0"), "."), exponent)
}
