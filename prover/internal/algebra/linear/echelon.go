package linear

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Vector is a sparse vector of residues. Its positions ascend, and the first
// is its lead.
type Vector struct {
	Positions []int32
	Values    []uint64
}

func (v Vector) isZero() bool { return len(v.Positions) == 0 }
func (v Vector) lead() int32  { return v.Positions[0] }
func (v Vector) tail() Vector { return Vector{v.Positions[1:], v.Values[1:]} }

// push appends an entry.
func (v *Vector) push(position int32, value uint64) {
	v.Positions = append(v.Positions, position)
	v.Values = append(v.Values, value)
}

// A Multiple is a factor times the pivot at a position.
type Multiple struct {
	Position int32
	Factor   uint64
}

// An Echelon is a set of monic vectors, its pivots, with distinct leads.
type Echelon struct {
	Pivots []Vector // by lead; empty where there is none
	Work   int64    // operations on entries so far

	run      *run.Run
	p        algebra.Prime
	sum      []uint64 // the vector that is being reduced, in full; all 0 between calls
	support  marks    // where sum may be nonzero
	unpolled int      // operations since the last poll
}

// workPerPoll is the operations on entries that take about a millisecond.
const workPerPoll = 1 << 18

// NewEchelon returns an empty set for vectors of a dimension.
func NewEchelon(r *run.Run, p algebra.Prime, dimension int) *Echelon {
	return newEchelon(r, p, make([]Vector, dimension))
}

// Share returns an Echelon with the same pivots, for another goroutine to reduce by.
func (e *Echelon) Share() *Echelon { return newEchelon(e.run, e.p, e.Pivots) }

func newEchelon(r *run.Run, p algebra.Prime, pivots []Vector) *Echelon {
	return &Echelon{Pivots: pivots, run: r, p: p, sum: make([]uint64, len(pivots)), support: newMarks(len(pivots))}
}

// Insert scales v, whose lead has no pivot, and makes it one. It returns the scale.
func (e *Echelon) Insert(v Vector) uint64 {
	scale := e.p.Inv(v.Values[0])
	if scale != 1 {
		factor := e.p.Factor(scale)
		for i, value := range v.Values {
			v.Values[i] = factor.Times(value)
		}
	}
	e.Pivots[v.lead()] = v
	return scale
}

// Reduce returns v + Σ factor·pivot over the multiples that it appends to added.
// The result's lead has no pivot and, if full, nor has any of its positions.
func (e *Echelon) Reduce(v Vector, full bool, added []Multiple) (Vector, []Multiple) {
	e.run.Poll()
	e.add(1, v)
	var rest Vector
	for i := range e.support.drain() {
		value := e.sum[i] % uint64(e.p)
		e.sum[i] = 0
		if value == 0 {
			continue
		}
		pivot := &e.Pivots[i]
		if len(pivot.Positions) == 0 || !full && len(rest.Positions) > 0 {
			rest.push(i, value)
			continue
		}
		factor := e.p.Neg(value)
		added = append(added, Multiple{i, factor})
		e.add(factor, pivot.tail())
	}
	return rest, added
}

// add adds factor·v to the sum.
func (e *Echelon) add(factor uint64, v Vector) {
	if v.isZero() {
		return
	}
	e.count(len(v.Positions))
	if e.p < maxShortPrime {
		addLazily(e.p, e.sum, factor, v.Positions, v.Values)
	} else {
		addByShoup(e.p, e.sum, factor, v.Positions, v.Values)
	}
	e.support.add(v.Positions)
}

func (e *Echelon) count(operations int) {
	e.Work += int64(operations)
	e.unpolled += operations
	if e.unpolled > workPerPoll {
		e.unpolled = 0
		e.run.Poll()
	}
}

// maxShortPrime bounds the primes for which p·2^32 is below 2^63.
const maxShortPrime = 1 << 31

// addLazily keeps the entries of the sum below p·2^32, as products are, and reduces no further.
func addLazily(p algebra.Prime, sum []uint64, factor uint64, positions []int32, values []uint64) {
	limit := uint64(p) << 32
	values = values[:len(positions)]
	for j, i := range positions {
		entry := sum[i] + factor*values[j]
		sum[i] = min(entry, entry-limit)
	}
}

func addByShoup(p algebra.Prime, sum []uint64, factor uint64, positions []int32, values []uint64) {
	f := p.Factor(factor)
	values = values[:len(positions)]
	for j, i := range positions {
		sum[i] = p.Add(sum[i], f.Times(values[j]))
	}
}
