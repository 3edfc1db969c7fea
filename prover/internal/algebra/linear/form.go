package linear

import (
	"math/bits"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// Value returns that of a linear form, which has a residue for each position, on v.
func (v Vector) Value(p algebra.Prime, form []uint64) uint64 {
	var low, middle, high uint64
	values := v.Values[:len(v.Positions)]
	for i, position := range v.Positions {
		upper, lower := bits.Mul64(form[position], values[i])
		var carry uint64
		low, carry = bits.Add64(low, lower, 0)
		middle, carry = bits.Add64(middle, upper, carry)
		high, _ = bits.Add64(high, 0, carry)
	}
	return bits.Rem64(bits.Rem64(high, middle, uint64(p)), low, uint64(p))
}

// Complete sets a form at the leads of the pivots, so that it is 0 on each of them.
func (e *Echelon) Complete(form []uint64) {
	for position, pivot := range slices.Backward(e.Pivots) {
		if !pivot.isZero() {
			e.count(len(pivot.Positions))
			form[position] = e.p.Neg(pivot.tail().Value(e.p, form))
		}
	}
}
