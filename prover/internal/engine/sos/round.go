package sos

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/gram"
	"github.com/nullcert/nullcert/prover/internal/algebra/guess"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/algebra/sdp"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// A Cone is a sum that is positive at each solution.
type Cone []Part

// A Part is a sum of squares, times a product of relations.
type Part struct {
	Factors []int
	Squares gram.Sum
}

// With returns the cone with further squares for a product.
func (c Cone) With(ring algebra.Ring, factors []int, squares gram.Sum) Cone {
	for i, part := range c {
		if slices.Equal(part.Factors, factors) {
			c[i].Squares = append(part.Squares, squares...).Tidy(ring)
			return c
		}
	}
	if len(squares) == 0 {
		return c
	}
	return append(c, Part{factors, squares.Tidy(ring)})
}

// Expand multiplies the cone out.
func (c Cone) Expand(t *ideal.Theorem) algebra.Poly {
	sum := t.Ideal.Ring.NewSum()
	for _, part := range c {
		sum.AddProduct(part.Squares.Expand(t.Ideal.Ring), t.Product(part.Factors))
	}
	return sum.Total()
}

// Export converts the cone to the format.
func (c Cone) Export() (cone format.Cone) {
	for _, part := range c {
		cone = append(cone, format.ConePart{Factors: part.Factors, Squares: part.Squares.Export()})
	}
	return cone
}

// A rounding is that of a program's solution. Each entry is rounded to some bits of its scale, which is about the
// geometric mean of the two on the diagonal. So large and small entries each keep as much as matters.
type rounding struct {
	*program
	values  []*big.Float  // by unknown
	scales  []int         // by unknown: a binary logarithm
	anchor  int           // the strict unknown, which is 1
	menders []int         // the others, those of the largest scale first
	matrix  linear.Matrix // of those
}

// round returns the cone with the fewest bits that is near a solution, or nil if none is exact.
func (p *program) round(x []sdp.Square, precision int) Cone {
	r := p.newRounding(x)
	for bits := 0; bits < precision; bits += 1 + bits/3 {
		if cone := r.at(bits); cone != nil {
			return cone
		}
	}
	return nil
}

func (p *program) newRounding(x []sdp.Square) *rounding {
	r := &rounding{program: p}
	for i, u := range p.unknowns {
		// The last strict block with one factor is the negated target's, if that is there.
		b := p.blocks[u.block]
		if b.isStrict && (len(b.factors) <= 1 || !p.blocks[p.unknowns[r.anchor].block].isStrict) {
			r.anchor = i
		}
	}
	unit := x[p.unknowns[r.anchor].block][0][0]
	half := func(block, i int) int { return int(math.Floor((sdp.Log(x[block][i][i]) - sdp.Log(unit)) / 2)) }
	for i, u := range p.unknowns {
		r.values = append(r.values, new(big.Float).Quo(x[u.block][u.row][u.column], unit))
		r.scales = append(r.scales, half(u.block, u.row)+half(u.block, u.column))
		if i != r.anchor {
			r.menders = append(r.menders, i)
		}
	}
	slices.SortStableFunc(r.menders, func(i, j int) int { return cmp.Compare(r.scales[j], r.scales[i]) })
	r.matrix = linear.Matrix{Ring: p.quotient.ring, Rows: len(p.rows)}
	for _, i := range r.menders {
		r.matrix.Columns = append(r.matrix.Columns, r.column(p.unknowns[i].remainder))
	}
	return r
}

// column returns a remainder's coefficients in the equations of the cone.
func (p *program) column(remainder algebra.Poly) (column []linear.Entry) {
	for _, t := range slices.Backward(remainder) {
		if row, ok := slices.BinarySearch(p.rows, t.Monomial); ok {
			column = append(column, linear.Entry{Row: int32(row), Value: t.Coefficient})
		}
	}
	return column
}

// at returns the cone at so many bits, or nil if that is not positive semidefinite once it is mended.
func (r *rounding) at(bits int) (cone Cone) {
	ring := r.quotient.ring
	values := make([]algebra.Number, len(r.values))
	sum := ring.NewSum()
	for i, value := range r.values {
		ring.Run.Poll()
		shift := bits - r.scales[i]
		rounded := new(big.Rat).SetInt(guess.Nearest(value, shift))
		values[i] = ring.FromRat(rounded.Mul(rounded, guess.Power(-shift)))
		sum.Add(ring.Scale(values[i], r.unknowns[i].remainder)...)
	}
	if excess := r.column(sum.Total()); len(excess) > 0 {
		mending := r.matrix.Solve(excess)
		if mending == nil {
			return nil
		}
		for i, column := range mending.Columns {
			values[r.menders[column]] = ring.Minus(values[r.menders[column]], mending.Factors[i])
		}
	}
	for number, form := range r.forms(values) {
		squares, ok := form.Shortest()
		if !ok {
			return nil
		}
		cone = cone.With(ring, r.blocks[number].factors, squares)
	}
	return cone
}

// forms returns that of each block, given a value for each unknown.
func (p *program) forms(values []algebra.Number) []gram.Form {
	forms := make([]gram.Form, len(p.blocks))
	for number, b := range p.blocks {
		forms[number] = gram.Form{Ring: p.quotient.ring, Basis: b.basis}
		for range b.basis {
			forms[number].Matrix = append(forms[number].Matrix, make([]algebra.Number, len(b.basis)))
		}
	}
	for i, u := range p.unknowns {
		forms[u.block].Matrix[u.row][u.column] = values[i]
		forms[u.block].Matrix[u.column][u.row] = values[i]
	}
	return forms
}
