package sdp

import (
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Cone is the lists of symmetric matrices, the blocks, that are positive semidefinite and meet some equations.
type Cone struct {
	Sizes     []int
	Equations [][]Entry // independent ones; each says that a sum is 0
}

// An Entry is a multiple of one entry of a block, on or above its diagonal. Those of an equation ascend by block.
type Entry struct {
	Block, Row, Column int
	Value              *big.Rat
}

// An Ending is what a search makes of a cone.
type Ending int

// The endings.
const (
	Singular Ending = iota // as far as the precision can tell, it has no interior
	Interior
	Empty // but for 0
)

// A Result has the last point of a search.
type Result struct {
	Ending Ending
	X      []Square     // for Interior, a solution that is positive definite
	S      []Square     // positive semidefinite, and nearly orthogonal to all solutions
	Y      []*big.Float // for Empty: with these weights the equations add up to positive definite matrices
	Gap    float64      // the binary logarithm of how near that nearly is
}

// A Square is a matrix, as a list of rows.
type Square [][]*big.Float

// The precisions, in bits, that the hardware serves.
const (
	Native  = 53
	Doubled = 104
)

// Search works at a precision, in bits. It unwinds if the run is cancelled.
func (c Cone) Search(r *run.Run, bits int) Result {
	switch {
	case bits <= Native:
		return newSolver(r, native{}, c).search()
	case bits <= Doubled:
		return newSolver(r, doubled{}, c).search()
	}
	return newSolver(r, long{uint(bits)}, c).search()
}

// Cost returns about how many nanoseconds Search takes.
func (c Cone) Cost(bits int) float64 {
	m := float64(len(c.Equations))
	operations := m * m * m / 6
	for _, size := range c.Sizes {
		n := float64(size)
		operations += 16*n*n*n + overhead
	}
	for _, equation := range c.Equations {
		for _, e := range equation {
			n := float64(c.Sizes[e.Block])
			operations += m + min(2*n*n, n*n*n*m/float64(1+len(equation)))
		}
	}
	each := 150 + float64(bits)/2
	switch {
	case bits <= Native:
		each = 0.7
	case bits <= Doubled:
		each = 5
	}
	return float64(10+bits/4) * operations * each
}

// overhead is the operations that a block costs, however small.
const overhead = 200
