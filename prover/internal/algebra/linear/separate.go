package linear

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// Separate returns a value for each row, 1 for the last, such that each column
// sums to 0 against them. That proves the last unit vector to be outside the
// span. It returns nil if it is not.
func (m *Matrix) Separate() []algebra.Number {
	useful, peeled := m.prune([]Entry{{int32(m.Rows - 1), algebra.One}})
	s := separation{matrix: m, columns: useful}
	values := s.values()
	if values == nil {
		return nil
	}
	// A peeled column shares its own row only with those peeled before it, so it is free to set that.
	for _, peel := range slices.Backward(peeled) {
		column := m.column(int(peel.column))
		own := column[slices.IndexFunc(column, func(e Entry) bool { return e.Row == peel.ownRow })]
		excess := m.dot(column, values)
		values[own.Row] = m.Ring.Minus(values[own.Row], m.Ring.Over(excess, own.Value))
	}
	return values
}

// A separation is the search for values against which some of the columns sum to 0.
type separation struct {
	matrix  *Matrix
	columns []int
	leads   []int32 // modulo the last prime
}

func (s *separation) values() []algebra.Number {
	ring := s.matrix.Ring
	if ring.IsLarge() {
		return s.matrix.separatePlainly(s.columns)
	}
	if ring.Prime() == 0 {
		return Lift(ring.Run, s.matrix.drawPrimes(s.columns), s.modulo, s.check)
	}
	residues, luck := s.modulo(ring.Prime())
	if luck == impossible {
		return nil
	}
	return Numbers(ring, residues)
}

// modulo returns the values modulo a prime. Two primes give images of the same values
// if they have pivots in the same rows.
func (s *separation) modulo(p algebra.Prime) ([]uint64, Luck) {
	span, ok := s.matrix.spanOf(p, s.columns)
	if !ok {
		return nil, Unlucky
	}
	last := s.matrix.Rows - 1
	if !span.pivots.at(int32(last)).isZero() {
		return nil, impossible
	}
	previous := s.leads
	s.leads = span.leads()
	if !slices.Equal(s.leads, previous) {
		return span.orthogonal(last), Restart
	}
	return span.orthogonal(last), Lucky
}

func (s *separation) check(values []algebra.Number) bool {
	m := s.matrix
	return !slices.ContainsFunc(s.columns, func(j int) bool { return !m.dot(m.column(j), values).IsZero() })
}
