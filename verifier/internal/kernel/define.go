package kernel

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// define names a polynomial.
//
//	─────  y is the first variable that does not exist yet
//	p - y
func (k *Kernel) define(step format.Define) {
	p := k.written(step.Value) // before y exists, so that p is free of it
	k.conclude(k.algebra.Difference(p, k.newVariable()))
}

// newVariable makes the first that does not exist yet.
func (k *Kernel) newVariable() algebra.Poly {
	y := k.variables()
	reject.Above(int64(y), format.MaxIndex, "on variables")
	k.defined++
	return k.algebra.Power(y, 1)
}
