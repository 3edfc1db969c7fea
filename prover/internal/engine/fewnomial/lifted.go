package fewnomial

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/huge"
	"github.com/nullcert/nullcert/prover/internal/algebra/padic"
)

// A liftedMatrix is a reducedMatrix over Q, of which each part is lifted from a prime.
// Its rows are the numerators of the axioms.
type liftedMatrix struct {
	ring         algebra.Ring
	form         *padic.Echelon
	denominators []*big.Int // of each axiom; nil is 1
}

// liftingPays reports whether no coefficient is very long for the number of equations.
// Lifting finds a few digits at a time, and passes over the longest entry each time.
func (s *system) liftingPays() bool {
	const bitsPerEquation = 256
	for i := range s.equations() {
		s.ring.Run.Poll()
		for _, c := range s.axioms.At(i).Coefficients {
			if c.Big != nil && c.Big.BitLen() > bitsPerEquation*s.equations() {
				return false
			}
		}
	}
	return true
}

func (s *system) eliminateLifted(c columns) *liftedMatrix {
	m := &liftedMatrix{ring: s.ring}
	numerators := padic.New(s.ring.Run, s.equations(), len(c.monomials))
	s.eachRow(c, func(i int, axiom format.Poly, places []int) {
		row := numerators.Row(i)
		for j, coefficient := range axiom.Coefficients {
			row[places[j]] = coefficient
		}
		m.denominators = append(m.denominators, axiom.Denominator)
	})
	m.form = padic.Eliminate(numerators, s.reportEliminated)
	return m
}

func (m *liftedMatrix) pivots() []int { return m.form.Pivots }

func (m *liftedMatrix) entry(row, free int) algebra.Number {
	column := m.form.Column(free)
	return m.ring.FromRat(huge.Fraction(m.ring.Run, column.Numerators[row], column.Denominator))
}

func (m *liftedMatrix) combination(row int) (factors []algebra.Number, multiple algebra.Number) {
	combination := m.form.Combination(row)
	for i, numerator := range combination.Numerators {
		if m.denominators[i] != nil {
			numerator = huge.Mul(m.ring.Run, numerator, m.denominators[i])
		}
		factors = append(factors, m.ring.FromInt(format.NewInt(numerator)))
	}
	return factors, m.ring.FromInt(format.NewInt(combination.Denominator))
}
