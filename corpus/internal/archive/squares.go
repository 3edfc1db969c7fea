package archive

import (
	"context"

	"github.com/nullcert/nullcert/corpus/internal/measure"
	"github.com/nullcert/nullcert/format"
)

// omitsSquares reports whether a record's figures leave out the weights and roots of a
// sum of squares. Such a record stays as it is on disk, and is measured afresh whenever it is listed.
func (r *Record) omitsSquares() bool {
	return r.Figures.Claim == format.Nonnegative && !r.SquaresCounted
}

// withSquares returns the record with figures that count any squares.
func (a *Archive) withSquares(r *Record) (*Record, error) {
	if !r.omitsSquares() {
		return r, nil
	}
	figures, err := a.measureStored(context.Background(), r.Figures.Digest, format.DefaultLimits())
	if err != nil || !r.describes(figures) {
		return nil, damage(a.certificatePath(r.Figures.Digest),
			"the figures of %q leave out its squares, and could not be taken again; add it again", r.Label.Name)
	}
	current := *r
	current.Figures = figures
	current.SquaresCounted = true
	return &current, nil
}

// describes reports whether a record has the figures of its certificate or, if
// it leaves out squares, has all that those do not bear on and none that is higher.
func (r *Record) describes(actual measure.Figures) bool {
	recorded := r.Figures
	if r.omitsSquares() {
		actual.Degree = min(actual.Degree, recorded.Degree)
		actual.Terms = min(actual.Terms, recorded.Terms)
		actual.MaxNumeratorBits = min(actual.MaxNumeratorBits, recorded.MaxNumeratorBits)
		actual.MaxDenominatorBits = min(actual.MaxDenominatorBits, recorded.MaxDenominatorBits)
		actual.TotalNumeratorBits = min(actual.TotalNumeratorBits, recorded.TotalNumeratorBits)
		actual.TotalDenominatorBits = min(actual.TotalDenominatorBits, recorded.TotalDenominatorBits)
		actual.MaxMagnitude = recorded.MaxMagnitude
		actual.SquareFigures = measure.SquareFigures{}
	}
	return recorded == actual
}
