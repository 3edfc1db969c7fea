package kernel

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// This file has the rules that rest on a^p = a. They are only for a problem whose variables range over
// GF(p) itself, and there J also has x^p - x for each variable.

// prime returns p, if the problem is such a one.
func (k *Kernel) prime() *big.Int {
	if _, ok := k.axioms.(axioms.InField); !ok {
		reject.Wrong("the rule is only for variables that range over GF(p) itself")
	}
	return k.algebra.Scalars().Prime()
}

// fermat gives x^p - x, or its remainder by a monic polynomial in x. That takes log p products.
//
//	───────            g
//	x^p - x    (x^p - x) mod g
func (k *Kernel) fermat(step format.Fermat) {
	a := k.algebra
	p := k.prime()
	if step.Variable >= k.variables() {
		reject.Wrong("there is no variable %d", step.Variable)
	}
	x := a.Power(step.Variable, 1)
	remainder := func(f algebra.Poly) algebra.Poly { return f }
	if step.Modulo != nil {
		remainder = k.division(k.Cite(*step.Modulo), step.Variable)
	}
	power := a.Integer(1)
	for bit := p.BitLen() - 1; bit >= 0; bit-- {
		power = remainder(a.Product(power, power))
		if p.Bit(bit) == 1 {
			power = remainder(a.Product(power, x))
		}
	}
	k.conclude(remainder(a.Difference(power, x)))
}

// division returns the function that takes a polynomial in a variable to its remainder by g.
func (k *Kernel) division(g algebra.Poly, variable int) func(algebra.Poly) algebra.Poly {
	a := k.algebra
	for i := range g.Len() {
		powers := a.Powers(g.Monomial(i))
		if len(powers) > 1 || len(powers) == 1 && int(powers[0].Variable) != variable {
			reject.Wrong("%s has another variable", a.Text(g))
		}
	}
	lead := func(f algebra.Poly) algebra.Poly { return a.Sorted(f, format.Grlex).Coefficient(0) }
	degree := a.Degree(g)
	if degree == 0 || !a.Difference(lead(g), a.Integer(1)).IsZero() {
		reject.Wrong("%s is a constant, or is not monic", a.Text(g))
	}
	return func(f algebra.Poly) algebra.Poly {
		for a.Degree(f) >= degree {
			quotient := lead(f)
			if excess := a.Degree(f) - degree; excess > 0 {
				quotient = a.Product(quotient, a.Power(variable, int(excess)))
			}
			f = a.Difference(f, a.Product(quotient, g))
		}
		return f
	}
}

// invert is a^p = a, with a name for f^(p-2) in the place of a chain of squarings. To branch on its
// lemma is to take the cases f = 0 and f ≠ 0.
//
//	───────────  y is the first variable that does not exist yet
//	f·(f·y - 1)
func (k *Kernel) invert(step format.Invert) {
	a := k.algebra
	k.prime()
	f := k.written(step.Value)
	inverse := a.Difference(a.Product(f, k.newVariable()), a.Integer(1))
	k.conclude(a.Product(f, inverse))
}
