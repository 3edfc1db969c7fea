package sdp

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra/guess"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Face has, for each block, integer vectors that span the columns of its solutions.
type Face [][][]*big.Int

// Face guesses the one that a search with no interior has found: the rational vectors that S annihilates.
// It reports false if the precision, in bits, does not show them.
func (result Result) Face(r *run.Run, bits int) (face Face, ok bool) {
	d := dense[*big.Float]{long{uint(bits)}, r}
	var eliminations []elimination
	pivots := []float64{result.Gap}
	for _, s := range result.S {
		e := eliminate(d, s, result.Gap)
		eliminations = append(eliminations, e)
		pivots = append(pivots, e.pivots...)
	}
	for _, c := range cuts(pivots) {
		if face, ok := c.face(d, eliminations); ok {
			return face, true
		}
	}
	return nil, false
}

// A cut says which pivots of S are taken to stay, as the search goes on, while the others tend to 0.
type cut struct {
	least    float64 // the logarithm of the least that stays
	accuracy int     // of their rows, in bits
}

// cuts returns the widest gaps among the logarithms of some pivots. Those with more above them count for less: a step
// of facial reduction may well leave a second, while one that goes too far is lost.
func cuts(pivots []float64) (cuts []cut) {
	const leastAccuracy, mostCuts = 4, 4
	slices.Sort(pivots)
	for i := len(pivots) - 1; i > 0; i-- {
		if accuracy := int((pivots[i]-pivots[i-1])/2) - 2; accuracy >= leastAccuracy {
			cuts = append(cuts, cut{pivots[i], accuracy})
		}
	}
	merit := func(c cut) float64 { return float64(c.accuracy) * (1 - 0.3*c.least/pivots[0]) }
	slices.SortStableFunc(cuts, func(a, b cut) int { return cmp.Compare(merit(b), merit(a)) })
	return cuts[:min(len(cuts), mostCuts)]
}

func (c cut) face(d dense[*big.Float], eliminations []elimination) (face Face, ok bool) {
	for _, e := range eliminations {
		rows, columns := e.reduced(d, c.least)
		vectors, ok := guess.Kernel(d.run, len(e.rows), rows, columns, c.accuracy)
		if !ok {
			return nil, false
		}
		face = append(face, vectors)
	}
	return face, true
}

// An elimination is that of a positive semidefinite matrix, with the greatest pivot first.
type elimination struct {
	rows    Square    // each divided by its pivot, in the matrix's own order
	columns []int     // of the pivots, in their order
	pivots  []float64 // their logarithms
}

// eliminate stops at pivots whose logarithm is below a floor.
func eliminate(d dense[*big.Float], s Square, floor float64) elimination {
	e := elimination{rows: make(Square, len(s))}
	var open []int
	for i, row := range s {
		e.rows[i] = slices.Clone(row)
		open = append(open, i)
	}
	for len(open) > 0 {
		d.run.Poll()
		p := slices.MaxFunc(open, func(i, j int) int { return e.rows[i][i].Cmp(e.rows[j][j]) })
		pivot := e.rows[p][p]
		if pivot.Sign() <= 0 || math.IsInf(floor, 0) || Log(pivot) <= floor {
			break
		}
		for j, a := range e.rows[p] {
			e.rows[p][j] = d.div(a, pivot)
		}
		open = slices.DeleteFunc(open, func(i int) bool { return i == p })
		for _, i := range open {
			d.addScaled(e.rows[i], d.sub(nil, e.rows[i][p]), e.rows[p])
		}
		e.columns = append(e.columns, p)
		e.pivots = append(e.pivots, Log(pivot))
	}
	return e
}

// reduced returns the rows of the pivots down to a logarithm, in reduced echelon form, and their columns.
func (e elimination) reduced(d dense[*big.Float], least float64) (rows Square, columns []int) {
	for i, p := range e.columns {
		if e.pivots[i] < least {
			break
		}
		for _, earlier := range rows {
			d.addScaled(earlier, d.sub(nil, earlier[p]), e.rows[p])
		}
		rows = append(rows, slices.Clone(e.rows[p]))
		columns = append(columns, p)
	}
	return rows, columns
}
