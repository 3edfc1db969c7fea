package naming

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A boolean is a polynomial b that is 0 or 1.
type boolean struct {
	poly       algebra.Poly
	isBoolean  *proof.Fact // b·(1 - b), or nil if that is 0 outright
	variable   int         // b itself, if it is defined
	definition *proof.Fact // [b]
}

var yes = boolean{poly: algebra.Unit}

// define returns a new variable, of which the caller must show that it is 0 or 1.
func (n *Names) define(value algebra.Poly) boolean {
	variable, definition := n.instance.Definitions.Define(value)
	return boolean{poly: algebra.Variable(variable), variable: variable, definition: definition}
}

func (n *Names) not(b boolean) boolean {
	return boolean{poly: n.ring.Sub(algebra.Unit, b.poly), isBoolean: b.isBoolean}
}

// and defines h = f·g. Then h·(1 - h) = g·f·(1 - f) + f²·g·(1 - g) + (f·g + h - 1)·[h].
func (n *Names) and(f, g boolean) boolean {
	product := n.ring.Mul(f.poly, g.poly)
	h := n.define(product)
	h.isBoolean = proof.Times(g.poly, f.isBoolean).
		Add(n.ring.Mul(f.poly, f.poly), g.isBoolean).
		Add(n.ring.Sub(product, n.not(h).poly), h.definition).
		Fact()
	return h
}

// minus returns the negated product.
func (n *Names) minus(p algebra.Poly, others ...algebra.Poly) algebra.Poly {
	return n.ring.Neg(n.ring.Mul(p, others...))
}
