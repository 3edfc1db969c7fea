package measure

import (
	"context"
	"io"

	"github.com/nullcert/nullcert/format"
)

// SquareFigures keep apart the two halves of a proof by squares: the weights and roots, and the
// multipliers that its steps spell out. They are all 0 for any other proof.
type SquareFigures struct {
	MaxSquareBits     int64 `json:"max_square_bits,omitempty"`
	TotalSquareBits   int64 `json:"total_square_bits,omitempty"`
	MaxCofactorBits   int64 `json:"max_cofactor_bits,omitempty"`
	TotalCofactorBits int64 `json:"total_cofactor_bits,omitempty"`
}

// HasSquares reports whether the proof is by squares.
func (f SquareFigures) HasSquares() bool { return f.TotalSquareBits > 0 }

// mayHaveSquares spares most certificates a second reading.
func mayHaveSquares(s *format.Statement) bool {
	_, isRelations := s.Problem.(*format.Relations)
	return isRelations || len(s.Claim.Signs) > 0 ||
		s.Claim.Name == format.Nonnegative || s.Claim.Name == format.LeastSOSDegree
}

// measureSquares reads a certificate that has been verified again, from its start.
func measureSquares(ctx context.Context, r io.ReadSeeker, limits format.Limits) (SquareFigures, error) {
	if _, err := r.Seek(0, io.SeekStart); err != nil {
		return SquareFigures{}, err
	}
	reader := format.NewReader(r, limits)
	if _, err := reader.Statement(); err != nil {
		return SquareFigures{}, err
	}
	h := halves{squares: newTally(), cofactors: newTally()}
	for ctx.Err() == nil {
		step, err := reader.Step()
		if _, isEnd := step.(format.End); isEnd || err != nil {
			return h.figures(), err
		}
		h.add(step)
	}
	return SquareFigures{}, context.Cause(ctx)
}

type halves struct{ squares, cofactors *tally }

func (h halves) add(step format.Step) {
	switch step := step.(type) {
	case format.Combine:
		for _, s := range step.Summands {
			h.cofactors.addPolynomial(s.Multiplier.Coefficients, s.Multiplier.Denominator)
		}
	case format.Orbit:
		h.add(step.Combine)
	case format.Squares:
		for j, root := range step.Roots {
			h.squares.addPolynomial(step.Weights[j].Coefficients, step.Weights[j].Denominator)
			h.squares.addPolynomial(root.Coefficients, root.Denominator)
		}
	case format.Cone:
		for _, part := range step {
			h.add(part.Squares)
		}
	}
}

func (h halves) figures() SquareFigures {
	if h.squares.total() == 0 {
		return SquareFigures{}
	}
	return SquareFigures{
		MaxSquareBits:     h.squares.longest(),
		TotalSquareBits:   h.squares.total(),
		MaxCofactorBits:   h.cofactors.longest(),
		TotalCofactorBits: h.cofactors.total(),
	}
}
