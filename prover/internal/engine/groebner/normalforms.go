package groebner

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/huge"
	"github.com/nullcert/nullcert/prover/internal/container/dag"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// normalForms remembers those of monomials. Each comes from that of a divisor, by
// one more variable, which keeps every quotient small however high the monomial is.
type normalForms struct {
	ring  algebra.Ring
	basis *Basis
	known map[algebra.Monomial]normalForm

	quotient *quotient // or nil; its matrices save time
}

// A normalForm is the remainder of a monomial, and the fact that is the monomial minus that.
type normalForm struct {
	remainder  algebra.Poly
	difference *proof.Fact // nil is 0
}

// newNormalForms is for a basis other than 1.
func (b *Basis) newNormalForms() *normalForms {
	known := map[algebra.Monomial]normalForm{"": {remainder: algebra.Unit}}
	return &normalForms{ring: b.ring, basis: b, known: known}
}

// of returns the normal form of a monomial.
func (n *normalForms) of(m algebra.Monomial) normalForm {
	dag.Walk(m, n.awaits, n.extend)
	return n.known[m]
}

// awaits returns the monomial whose form gives that of m, unless that of m is known.
func (n *normalForms) awaits(m algebra.Monomial) (parents []algebra.Monomial, isNew bool) {
	n.ring.Run.Poll()
	if _, ok := n.known[m]; ok {
		return nil, false
	}
	_, parent := splitFirst(m)
	return []algebra.Monomial{parent}, true
}

// extend works out the form of m from that of its parent. With m = x·u, and N for a
// normal form, m - N(m) = x·(u - N(u)) + (x·N(u) - N(m)).
func (n *normalForms) extend(m algebra.Monomial) {
	v, u := splitFirst(m)
	x := algebra.Variable(v)
	parent := n.known[u]
	remainder, difference := n.divideMultiple(v, parent.remainder)
	n.known[m] = normalForm{remainder, proof.Times(x, parent.difference).Add(algebra.Unit, difference).Fact()}
}

func (n *normalForms) divideMultiple(variable int, p algebra.Poly) (remainder algebra.Poly, difference *proof.Fact) {
	if n.quotient != nil && len(p) > 1 {
		return n.quotient.divideMultiple(variable, p)
	}
	return n.basis.Divide(n.ring.Mul(algebra.Variable(variable), p))
}

// splitFirst writes a monomial other than 1 as its first variable times the rest.
func splitFirst(m algebra.Monomial) (variable int, rest algebra.Monomial) {
	v, _ := m.At(0)
	return v, m.Over(algebra.Power(v, 1))
}

// derive returns p, which must be in the ideal, with its fact.
func (n *normalForms) derive(p algebra.Poly) proof.Known {
	sum := new(proof.Sum)
	for _, t := range p {
		sum.Add(algebra.Constant(t.Coefficient), n.of(t.Monomial).difference)
	}
	return proof.Known{Poly: p, Fact: sum.Fact()}
}

// inIdeal reports whether the normal forms of the terms of p sum to 0. It clears all
// denominators first, as whole numbers add up without a division for each term.
func (n *normalForms) inIdeal(p algebra.Poly) bool {
	whole := n.ring.Export(p).Coefficients
	forms, common := n.exported(p)
	total := map[algebra.Monomial]algebra.Number{}
	for i, form := range forms {
		scale := n.ring.Times(n.ring.FromInt(whole[i]), n.cofactor(form.Denominator, common))
		for j, t := range n.of(p[i].Monomial).remainder {
			n.ring.Run.Poll()
			summand := n.ring.Times(scale, n.ring.FromInt(form.Coefficients[j]))
			total[t.Monomial] = n.ring.Plus(total[t.Monomial], summand)
		}
	}
	for _, c := range total {
		if !c.IsZero() {
			return false
		}
	}
	return true
}

// exported returns the normal forms of the monomials of p, each as integers over one
// denominator, and the least common multiple of those.
func (n *normalForms) exported(p algebra.Poly) (forms []format.Poly, common *big.Int) {
	common = big.NewInt(1)
	for _, t := range p {
		form := n.ring.Export(n.of(t.Monomial).remainder)
		forms = append(forms, form)
		if form.Denominator != nil {
			common = huge.LCM(n.ring.Run, common, form.Denominator)
		}
	}
	return forms, common
}

// cofactor returns what takes a denominator to a multiple of it. A nil denominator is 1.
func (n *normalForms) cofactor(denominator, multiple *big.Int) algebra.Number {
	if denominator != nil {
		multiple = huge.Div(n.ring.Run, multiple, denominator)
	}
	return n.ring.FromRat(new(big.Rat).SetInt(multiple))
}
