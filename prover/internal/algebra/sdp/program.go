package sdp

import (
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// A program is the one for a cone. Its last block is t, and its last constraint is that on the trace.
type program[T any] struct {
	dense[T]
	sizes       []int
	constraints int
	trace       int         // N
	parts       [][]part[T] // by block, and then by ascending constraint
}

// A part is the symmetric matrix that a constraint has for a block, as its nonzero entries.
type part[T any] struct {
	constraint int
	at         []int32
	values     []T
}

func newProgram[T any](d dense[T], c Cone) *program[T] {
	p := &program[T]{dense: d, sizes: append(c.Sizes[:len(c.Sizes):len(c.Sizes)], 1), constraints: len(c.Equations) + 1}
	p.parts = make([][]part[T], len(p.sizes))
	half := big.NewRat(1, 2)
	for i, equation := range c.Equations {
		d.run.Poll()
		ofT := new(big.Rat)
		for _, e := range equation {
			if e.Row == e.Column {
				p.set(i, e.Block, e.Row, e.Row, d.fromRat(e.Value))
				ofT.Sub(ofT, e.Value)
				continue
			}
			each := d.fromRat(new(big.Rat).Mul(e.Value, half))
			p.set(i, e.Block, e.Row, e.Column, each)
			p.set(i, e.Block, e.Column, e.Row, each)
		}
		if ofT.Sign() != 0 {
			p.set(i, len(c.Sizes), 0, 0, d.fromRat(ofT))
		}
	}
	for block, size := range c.Sizes {
		p.trace += size
		for i := range size {
			p.set(len(c.Equations), block, i, i, d.fromFloat(1))
		}
	}
	return p
}

func (p *program[T]) set(constraint, block, row, column int, value T) {
	parts := p.parts[block]
	if len(parts) == 0 || parts[len(parts)-1].constraint != constraint {
		parts = append(parts, part[T]{constraint: constraint})
	}
	last := &parts[len(parts)-1]
	last.at = append(last.at, int32(row*p.sizes[block]+column))
	last.values = append(last.values, value)
	p.parts[block] = parts
}

// residual returns, for each constraint, its right side minus its left one at the sum of some points.
func (p *program[T]) residual(points ...[]matrix[T]) []T {
	rest := make([]T, p.constraints)
	rest[p.constraints-1] = p.fromFloat(float64(p.trace))
	for _, point := range points {
		for block, parts := range p.parts {
			p.run.Poll()
			for _, a := range parts {
				rest[a.constraint] = p.sub(rest[a.constraint], p.gather(a.values, point[block].entries, a.at))
			}
		}
	}
	return rest
}

// minusCombination returns -Σ y_i·A_i in one block.
func (p *program[T]) minusCombination(block int, y []T) matrix[T] {
	p.run.Poll()
	sum := newMatrix[T](p.sizes[block])
	for _, a := range p.parts[block] {
		for k, at := range a.at {
			sum.entries[at] = p.sub(sum.entries[at], p.mul(y[a.constraint], a.values[k]))
		}
	}
	return sum
}

// schur returns the lower triangle of the matrix of the ⟨A_i, X·A_j·S⁻¹⟩.
func (p *program[T]) schur(x, inverses []matrix[T]) matrix[T] {
	m := matrix[T]{p.constraints, run.Table[T](p.run, p.constraints, p.constraints)}
	for block, parts := range p.parts {
		n := p.sizes[block]
		workers := 1
		if len(parts)*n >= panel*panel {
			workers = p.run.Threads()
		}
		products := make([]matrix[T], workers)
		for worker := range products {
			products[worker] = newMatrix[T](n)
		}
		run.Share(workers, len(parts), func(worker, job int) {
			p.run.Poll()
			p.sandwich(products[worker], x[block], parts[job], inverses[block])
			row := m.row(parts[job].constraint)
			for _, a := range parts[:job+1] {
				row[a.constraint] = p.add(row[a.constraint], p.gather(a.values, products[worker].entries, a.at))
			}
		})
	}
	return m
}

// sandwich sets product to X·A·S⁻¹. It takes time only for the rows of A that are not 0.
func (p *program[T]) sandwich(product, x matrix[T], a part[T], inverse matrix[T]) {
	n := x.n
	rows := make([][]T, n) // of A·S⁻¹
	for k, at := range a.at {
		i := int(at) / n
		if rows[i] == nil {
			rows[i] = make([]T, n)
		}
		p.addScaled(rows[i], a.values[k], inverse.row(int(at)%n))
	}
	clear(product.entries)
	for i, row := range rows {
		for j := 0; j < n && row != nil; j++ {
			p.addScaled(product.row(j), x.row(i)[j], row)
		}
	}
}
