package fewnomial

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/dense"
)

// A modularMatrix is a reducedMatrix over a prime that package dense can work with.
// It eliminates forwards only, and substitutes back for each row or column that is asked for.
type modularMatrix struct {
	ring    algebra.Ring
	forward *dense.Echelon
	kernels map[int][]uint32 // by free column, once needed
}

func (s *system) eliminateModular(c columns) *modularMatrix {
	forward := dense.Eliminate(s.residues(c), s.reportEliminated)
	return &modularMatrix{ring: s.ring, forward: forward, kernels: map[int][]uint32{}}
}

// residues returns the matrix of the system. Each coefficient is stored as a least residue.
func (s *system) residues(c columns) *dense.Matrix {
	matrix := dense.New(s.ring.Run, s.ring.Prime(), s.equations(), len(c.monomials))
	s.eachRow(c, func(i int, axiom format.Poly, places []int) {
		row := matrix.Row(i)
		for j, coefficient := range axiom.Coefficients {
			row[places[j]] = uint32(coefficient.Small)
		}
	})
	return matrix
}

func (m *modularMatrix) pivots() []int { return m.forward.Pivots }

// entry reads the kernel vector that is 1 in the free column. At each pivot it is minus the row's entry.
func (m *modularMatrix) entry(row, free int) algebra.Number {
	kernel, ok := m.kernels[free]
	if !ok {
		m.ring.Run.Poll()
		kernel = m.forward.Kernel(free)
		m.kernels[free] = kernel
	}
	return m.ring.Int(-int64(kernel[m.forward.Pivots[row]]))
}

func (m *modularMatrix) combination(row int) (factors []algebra.Number, multiple algebra.Number) {
	for _, factor := range m.forward.Combination(row) {
		factors = append(factors, m.ring.Int(int64(factor)))
	}
	return factors, algebra.One
}
