package algebra

import (
	"slices"

	"github.com/nullcert/nullcert/format"
)

// A Rewrite replaces x^From by x^To, which is lower. The zero value does nothing.
type Rewrite struct{ From, To uint32 }

// Rewrites holds the Rewrite of each variable, as far as the last that has one.
type Rewrites []Rewrite

func (r Rewrites) applyTo(p format.Power) bool {
	if int(p.Variable) >= len(r) {
		return false
	}
	from := r[p.Variable].From
	return 0 < from && from <= p.Exponent
}

// rewrittenAll is rewritten for a list. The result is only lent.
func (a *Algebra) rewrittenAll(monomials []Monomial, rewrites Rewrites) []Monomial {
	if len(rewrites) == 0 {
		return monomials
	}
	a.Spend(len(monomials) / 2)
	a.lowered = a.lowered[:0]
	for _, m := range monomials {
		a.lowered = append(a.lowered, a.rewritten(m, rewrites))
	}
	return a.lowered
}

// rewritten applies the rewrites to m until none applies.
func (a *Algebra) rewritten(m Monomial, rewrites Rewrites) Monomial {
	powers := a.Powers(m)
	if m == One || int(powers[0].Variable) >= len(rewrites) {
		return m
	}
	a.Spend(len(powers) / powersScanned)
	if !slices.ContainsFunc(powers, func(p format.Power) bool { return rewrites.applyTo(p) }) {
		return m
	}
	lowered := a.table.scratch[:0]
	for _, p := range powers {
		if rewrites.applyTo(p) {
			r := rewrites[p.Variable]
			p.Exponent = r.To + (p.Exponent-r.To)%(r.From-r.To)
		}
		if p.Exponent > 0 {
			lowered = append(lowered, p)
		}
	}
	a.table.scratch = lowered
	return a.Number(lowered)
}
