package report

import (
	"math"

	"github.com/nullcert/nullcert/corpus/internal/archive"
	"github.com/nullcert/nullcert/format"
)

type record = archive.Record

// A figure is one thing that is plotted against size.
type figure struct {
	title string
	of    func(*record) float64
	bound func(claim string) bound
}

var (
	largestBits = proofSize("Largest coefficient, in bits", func(r *record) int64 { return r.Figures.MaxBits() })
	totalBits   = proofSize("All coefficients, in bits", func(r *record) int64 { return r.Figures.TotalBits() })
	magnitude   = proofSize("Largest magnitude, as log₁₀", magnitudeLog10)
	terms       = proofSize("Terms", func(r *record) int64 { return r.Figures.Terms })
	steps       = proofSize("Steps", func(r *record) int64 { return r.Figures.Steps })
	fileSize    = proofSize("Bytes", func(r *record) int64 { return r.Figures.Bytes })

	squareBits   = proofSize("Largest coefficient of a square, in bits", maxSquareBits)
	cofactorBits = proofSize("Largest coefficient of a cofactor, in bits", maxCofactorBits)

	degree  = figure{"Degree", func(r *record) float64 { return float64(r.Figures.Degree) }, degreeBound}
	seconds = figure{"Seconds", func(r *record) float64 { return r.Provenance.Seconds }, noBound}

	chartedFigures    = []figure{largestBits, totalBits, magnitude, degree, terms, steps, fileSize, seconds}
	squareFigures     = []figure{squareBits, cofactorBits}   // charted too, for a family that has squares
	summarisedFigures = []figure{largestBits, degree, terms} // as the heading in page.html has them
)

func magnitudeLog10(r *record) float64 { return r.Figures.MagnitudeLog10() }

func maxSquareBits(r *record) float64   { return ifSquares(r, r.Figures.MaxSquareBits) }
func maxCofactorBits(r *record) float64 { return ifSquares(r, r.Figures.MaxCofactorBits) }

// ifSquares returns NaN, which is not plotted, for a proof with no squares.
func ifSquares(r *record, bits int64) float64 {
	if !r.Figures.HasSquares() {
		return math.NaN()
	}
	return float64(bits)
}

// proofSize returns a figure that no claim proves least.
func proofSize[T int64 | float64](title string, of func(*record) T) figure {
	return figure{
		title: title,
		of:    func(r *record) float64 { return float64(of(r)) },
		bound: func(string) bound { return upperBound },
	}
}

// A bound is what a figure of one proof says about the best proof of its claim.
type bound struct{ Sign, Words string }

var (
	upperBound  = bound{"≤", "upper bound"}
	provedLeast = bound{"=", "proved least"}
)

// Least reports whether no proof does better.
func (b bound) Least() bool { return b == provedLeast }

func noBound(string) bound { return bound{} }

// degreeBound rests on the verifier, which holds a proof of least degree to the very one that it claims.
func degreeBound(claim string) bound {
	if claim == format.LeastDegree || claim == format.LeastSOSDegree {
		return provedLeast
	}
	return upperBound
}
