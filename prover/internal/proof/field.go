package proof

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file has the facts that hold only if the variables range over GF(p) itself.

// Fermat returns the fact x^p - x, or unless modulo is nil its remainder by that monic polynomial in x.
func Fermat(variable int, modulo *Fact) *Fact {
	f := &Fact{kind: fermat, index: variable}
	if modulo != nil {
		f.uses = []*Fact{modulo}
		f.assumed = modulo.assumed
	}
	return f
}

// Bits returns the fact 1, given a linear sum that cannot be 0, and x² - x for each of its variables.
func Bits(sum *Fact, squares []*Fact) *Fact {
	uses := append([]*Fact{sum}, squares...)
	return &Fact{kind: bits, uses: uses, assumed: assumedBy(uses)}
}

// Invert returns a new variable y and the fact value·(value·y - 1).
func (d *Definitions) Invert(value algebra.Poly) (int, *Fact) {
	y, f := d.Define(value)
	f.detail.isInverse = true
	return y, f
}

func (w *writer) fieldRule(f *Fact) format.Step {
	refs := w.citeAll(f.uses)
	if f.kind == bits {
		return format.Bits{Sum: refs[0], Squares: refs[1:]}
	}
	step := format.Fermat{Variable: w.variable(f.index)}
	if len(refs) > 0 {
		step.Modulo = &refs[0]
	}
	return step
}
