package padic

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/dense"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Matrix holds integers, row by row.
type Matrix struct {
	run           *run.Run
	rows, columns int
	data          []format.Int
}

// New returns a matrix of zeros. It gives up if that is over the run's limit on memory.
func New(r *run.Run, rows, columns int) *Matrix {
	return &Matrix{run: r, rows: rows, columns: columns, data: run.Table[format.Int](r, rows, columns)}
}

// Row returns a row, which the caller may fill in.
func (m *Matrix) Row(i int) []format.Int { return m.data[i*m.columns:][:m.columns] }

// lottery draws primes that the matrix cannot have been chosen to defeat.
func (m *Matrix) lottery() *algebra.Lottery {
	q := algebra.Ring{Name: format.Q, Run: m.run}
	lottery := new(algebra.Lottery)
	for i := range m.rows {
		m.run.Poll()
		for _, n := range m.Row(i) {
			if n != (format.Int{}) {
				lottery.AddNumber(q.FromInt(n))
			}
		}
	}
	return lottery
}

// modulo returns the residues of the entries.
func (m *Matrix) modulo(p algebra.Prime) *dense.Matrix {
	residues := dense.New(m.run, p, m.rows, m.columns)
	for i := range m.rows {
		m.run.Poll()
		row := residues.Row(i)
		for j, n := range m.Row(i) {
			if n.Big == nil {
				row[j] = uint32(p.Reduce(n.Small))
			} else {
				row[j] = uint32(p.ReduceBig(n.Big))
			}
		}
	}
	return residues
}
