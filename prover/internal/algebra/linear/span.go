package linear

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// A span is that of some columns modulo a prime. It remembers how each pivot
// was made, so that it can write a vector in terms of the columns.
type span struct {
	matrix  *Matrix
	p       algebra.Prime
	pivots  pivots
	origins []origin // of each pivot in turn
	buffer  Vector
}

// An origin says which column the pivot with a lead was made of.
type origin struct {
	lead   int32
	column int32
}

func (m *Matrix) emptySpan(p algebra.Prime) *span {
	return &span{matrix: m, p: p, pivots: newPivots(m.Ring.Run, p, m.Rows)}
}

// spanOf returns the span of some columns, unless p divides a denominator.
func (m *Matrix) spanOf(p algebra.Prime, columns []int) (*span, bool) {
	s := m.emptySpan(p)
	for _, j := range columns {
		if _, lucky := s.add(j); !lucky {
			return nil, false
		}
	}
	return s, true
}

// add takes in a column, and returns the lead of the pivot that it makes, or noLead if the
// span had it already. The prime is unlucky if it divides a denominator.
func (s *span) add(column int) (lead int32, lucky bool) {
	if !s.buffer.setImage(s.matrix.Columns[column], s.p) {
		return noLead, false
	}
	lead = s.pivots.insert(s.buffer)
	if lead != noLead {
		s.origins = append(s.origins, origin{lead: lead, column: int32(column)})
	}
	return lead, true
}

// express returns the columns, in the order they were added, and the nonzero factors
// that sum to the target, if any do.
func (s *span) express(target Vector) (columns []int, factors []uint64, ok bool) {
	p := s.p
	rest, added := s.pivots.reduce(target)
	if !rest.isZero() {
		return nil, nil, false
	}
	weights := make([]uint64, s.matrix.Rows) // of each pivot in the target
	for _, a := range added {
		weights[a.Position] = p.Neg(a.Factor)
	}
	// From the last, each pivot becomes its column and hands the rest of itself on.
	for n, o := range slices.Backward(s.origins) {
		if weights[o.lead] == 0 {
			continue
		}
		s.matrix.Ring.Run.Poll()
		recipe := s.pivots.recipe(n)
		factor := p.Mul(weights[o.lead], recipe.scale)
		columns = append(columns, int(o.column))
		factors = append(factors, factor)
		for _, a := range recipe.added {
			weights[a.Position] = p.Add(weights[a.Position], p.Mul(factor, a.Factor))
		}
	}
	slices.Reverse(columns)
	slices.Reverse(factors)
	return columns, factors, true
}

// orthogonal returns a value for each row, such that each column sums to 0 against them.
// It is 1 for the given row, which must have no pivot, and 0 for the others that have none.
func (s *span) orthogonal(free int) []uint64 {
	p := s.p
	values := make([]uint64, s.matrix.Rows)
	values[free] = 1
	for _, lead := range slices.Backward(s.leads()) {
		s.matrix.Ring.Run.Poll()
		tail := s.pivots.at(lead).tail()
		var sum uint64
		for j, row := range tail.Positions {
			sum = p.Add(sum, p.Mul(tail.Values[j], values[row]))
		}
		values[lead] = p.Neg(sum)
	}
	return values
}

// leads returns the rows that have a pivot, in ascending order.
func (s *span) leads() []int32 {
	rows := newMarks(s.matrix.Rows)
	for _, o := range s.origins {
		rows.addOne(uint(o.lead))
	}
	return slices.Collect(rows.drain())
}
