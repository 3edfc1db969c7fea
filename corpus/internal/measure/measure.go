// Package measure verifies a certificate and takes its figures.
//
// A short proof can pass through huge numbers, so its bytes do not show how large
// its coefficients get. The verifier computes every lemma anyway, and this package
// watches each polynomial go by.
package measure

import (
	"context"
	"encoding/hex"
	"io"
	"math"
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
	SquareFigures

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
	exponent, _ := strconv.Atoi(right) // 0 if there is none
	return math.Log10(mantissa) + float64(exponent)
}

// Certificate verifies the certificate in r. Its errors are those of [verifier.Check].
func Certificate(ctx context.Context, r io.ReadSeeker, limits format.Limits) (Figures, error) {
	coefficients := newTally()
	report, err := verifier.Observe(ctx, r, limits, verifier.Expect{}, coefficients.addPolynomial)
	if err != nil {
		return Figures{}, err
	}
	var squares SquareFigures
	if mayHaveSquares(report.Statement) {
		if squares, err = measureSquares(ctx, r, limits); err != nil {
			return Figures{}, err
		}
	}
	return Figures{
		Digest:    hex.EncodeToString(report.Digest[:]),
		Problem:   hex.EncodeToString(report.ProblemDigest[:]),
		Claim:     report.Statement.Claim.Name,
		Ring:      report.Statement.Scalars().String(),
		Variables: int64(countVariables(report.Statement.Problem)),

		Flat:   report.Flat,
		Degree: report.Degree,
		Terms:  report.Terms,
		Steps:  report.Steps,

		MaxNumeratorBits:     coefficients.numerators.longest,
		MaxDenominatorBits:   coefficients.denominators.longest,
		TotalNumeratorBits:   coefficients.numerators.total,
		TotalDenominatorBits: coefficients.denominators.total,
		MaxMagnitude:         scientific(coefficients.largest()),
		SquareFigures:        squares,

		Bytes: report.Bytes,
	}, nil
}

func countVariables(problem format.Problem) int {
	switch p := problem.(type) {
	case *format.Graph:
		return p.Vertices
	case *format.Constraints:
		return len(p.Variables)
	case *format.System:
		return len(p.Variables)
	case *format.Relations:
		return len(p.Variables)
	case *format.Formula:
		return len(p.Variables)
	case *format.Circuit:
		return p.Wires
	case *format.Symmetric: // those at one index
		return len(p.Families)
	}
	return 0
}
