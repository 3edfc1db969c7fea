package sos

import (
	"math"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/algebra/sdp"
)

// A program has the linear equations which say that the blocks add up to a member of the ideal: one for each
// monomial of the remainder.
type program struct {
	quotient *Quotient
	blocks   []block
	unknowns []unknown
	cone     sdp.Cone
	rows     []algebra.Monomial // of the cone's equations
}

// An unknown is an entry of a block's matrix, on or above the diagonal.
type unknown struct {
	block, row, column int
	remainder          algebra.Poly // of what it multiplies
}

// entries returns how many unknowns some blocks have.
func entries(blocks []block) (count int) {
	for _, b := range blocks {
		count += len(b.basis) * (len(b.basis) + 1) / 2
	}
	return count
}

// unknownsOf returns those of some blocks.
func unknownsOf(q *Quotient, blocks []block) (unknowns []unknown) {
	ring := q.ring
	for number, b := range blocks {
		for i, u := range b.basis {
			weighted := ring.Mul(b.product, u)
			twice := ring.Scale(ring.Int(2), weighted)
			unknowns = append(unknowns, unknown{number, i, i, q.reduce(ring.Mul(weighted, u))})
			for j := i + 1; j < len(b.basis); j++ {
				ring.Run.Poll()
				unknowns = append(unknowns, unknown{number, i, j, q.reduce(ring.Mul(twice, b.basis[j]))})
			}
		}
	}
	return unknowns
}

// newProgram returns that of some blocks, as they are.
func newProgram(q *Quotient, blocks []block) *program {
	p := &program{quotient: q, blocks: blocks, unknowns: unknownsOf(q, blocks)}
	p.pose()
	return p
}

// prunedProgram leaves out what is plainly 0 in each solution. It returns nil if that is all the strict blocks.
func prunedProgram(q *Quotient, blocks []block) *program {
	p := &program{quotient: q, blocks: blocks, unknowns: unknownsOf(q, blocks)}
	for p.prune() {
	}
	if !slices.ContainsFunc(p.blocks, func(b block) bool { return b.isStrict }) {
		return nil
	}
	p.pose()
	return p
}

// prune finds the equations that have only diagonal entries, all with one sign. Those are 0, and so their rows are.
// It reports whether there were any. This is from Kojima, Kim and Waki, "Sparsity in sums of squares of polynomials"
// (2005).
func (p *program) prune() bool {
	const mixed = 2
	signs := map[algebra.Monomial]int{}
	for _, u := range p.unknowns {
		p.quotient.ring.Run.Poll()
		for _, t := range u.remainder {
			sign := t.Coefficient.Rat().Sign()
			if earlier, known := signs[t.Monomial]; u.row != u.column || known && earlier != sign {
				sign = mixed
			}
			signs[t.Monomial] = sign
		}
	}
	isZero := map[[2]int]bool{}
	for _, u := range p.unknowns {
		if slices.ContainsFunc(u.remainder, func(t algebra.Term) bool { return signs[t.Monomial] != mixed }) {
			isZero[[2]int{u.block, u.row}] = true
		}
	}
	p.drop(isZero)
	return len(isZero) > 0
}

// drop takes some rows, each given with its block, out of the bases. A block that is left empty goes too.
func (p *program) drop(rows map[[2]int]bool) {
	var blocks []block
	places := map[[2]int][2]int{}
	for number, b := range p.blocks {
		basis := b.basis
		b.basis = nil
		for i, u := range basis {
			if !rows[[2]int{number, i}] {
				places[[2]int{number, i}] = [2]int{len(blocks), len(b.basis)}
				b.basis = append(b.basis, u)
			}
		}
		if b.basis != nil {
			blocks = append(blocks, b)
		}
	}
	var unknowns []unknown
	for _, u := range p.unknowns {
		row, hasRow := places[[2]int{u.block, u.row}]
		column, hasColumn := places[[2]int{u.block, u.column}]
		if hasRow && hasColumn {
			unknowns = append(unknowns, unknown{row[0], row[1], column[1], u.remainder})
		}
	}
	p.blocks = blocks
	p.unknowns = unknowns
}

// pose makes the cone, of those equations that the ones before them do not imply.
func (p *program) pose() {
	ring := p.quotient.ring
	equations := map[algebra.Monomial][]linear.Entry{}
	for i, u := range p.unknowns {
		ring.Run.Poll()
		for _, t := range u.remainder {
			equations[t.Monomial] = append(equations[t.Monomial], linear.Entry{Row: int32(i), Value: t.Coefficient})
		}
	}
	all := algebra.Sorted(equations)
	transposed := &linear.Matrix{Ring: ring, Rows: len(p.unknowns)}
	for _, m := range all {
		transposed.Columns = append(transposed.Columns, equations[m])
	}
	implied := transposed.Dependent(math.MaxInt64)
	for i, m := range all {
		if _, isImplied := slices.BinarySearch(implied, i); isImplied {
			continue
		}
		var equation []sdp.Entry
		for _, e := range equations[m] {
			u := p.unknowns[e.Row]
			equation = append(equation, sdp.Entry{Block: u.block, Row: u.row, Column: u.column, Value: e.Value.Rat()})
		}
		p.cone.Equations = append(p.cone.Equations, equation)
		p.rows = append(p.rows, m)
	}
	for _, b := range p.blocks {
		p.cone.Sizes = append(p.cone.Sizes, len(b.basis))
	}
}

// on returns the blocks, with their bases narrowed to a face.
func (p *program) on(face sdp.Face) (blocks []block) {
	ring := p.quotient.ring
	for number, b := range p.blocks {
		basis := b.basis
		b.basis = nil
		for _, vector := range face[number] {
			parts := make([]algebra.Poly, len(basis))
			for i, a := range vector {
				parts[i] = ring.Scale(ring.FromRat(new(big.Rat).SetInt(a)), basis[i])
			}
			b.basis = append(b.basis, primitive(ring, ring.Sum(parts)))
		}
		if b.basis != nil {
			blocks = append(blocks, b)
		}
	}
	return blocks
}

// primitive divides a polynomial over Z by the content that gives it a positive leading coefficient.
func primitive(ring algebra.Ring, p algebra.Poly) algebra.Poly {
	content := new(big.Int)
	for _, t := range p {
		content.GCD(nil, nil, content, t.Coefficient.Rat().Num())
	}
	return ring.Scale(ring.FromRat(new(big.Rat).SetFrac(big.NewInt(int64(p[0].Coefficient.Rat().Sign())), content)), p)
}
