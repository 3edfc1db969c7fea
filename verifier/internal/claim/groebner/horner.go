package groebner

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/claim/monomial"
)

// This file is for axioms such as those of tables: dense, and with high powers of a variable.
// Division would spread one over all monomials of its degree, with ever longer fractions. Horner's
// rule multiplies by one variable at a time, and so only ever divides what is nearly a remainder.

// The degrees for which that pays.
const (
	lowestPower   = 6
	highestDegree = 1 << 10
)

// lowered returns a polynomial that differs from f by multiples of the elements.
func (b *Basis) lowered(f algebra.Poly) algebra.Poly {
	a := b.algebra
	degree := a.Degree(f)
	if degree < lowestPower || degree > int64(min(f.Len(), highestDegree)) {
		return f
	}
	first := a.Powers(a.Sorted(f, format.Lex).Monomial(0))[0] // the highest power of its first variable
	if first.Exponent < lowestPower {
		return f
	}
	layers := make([][]int, first.Exponent+1)   // the terms with each power of that
	others := make([]algebra.Monomial, f.Len()) // the rest of each monomial
	for t := range f.Len() {
		m := a.Powers(f.Monomial(t))
		var exponent uint32
		if len(m) > 0 && m[0].Variable == first.Variable {
			exponent, m = m[0].Exponent, m[1:]
		}
		layers[exponent] = append(layers[exponent], t)
		others[t] = a.Number(m)
	}
	var rest algebra.Poly
	for _, layer := range slices.Backward(layers) {
		sum := a.NewSum()
		sum.Add(a.Power(int(first.Variable), 1), rest)
		for _, t := range layer {
			sum.Add(f.Coefficient(t), b.loweredMonomial(others[t]))
		}
		rest = b.Remainder(sum.Total())
	}
	return rest
}

// loweredMonomial is lowered for a monomial. It remembers its results.
func (b *Basis) loweredMonomial(m algebra.Monomial) algebra.Poly {
	a := b.algebra
	if b.reducer(m) == irreducible || m == algebra.One {
		return a.Ones([]algebra.Monomial{m})
	}
	if _, known := b.remainders[m]; !known {
		x := a.Power(int(a.Powers(m)[0].Variable), 1)
		divisor := a.Number(monomial.Quotient(a, a.Powers(m), a.Powers(x.Monomial(0))))
		b.remainders[m] = a.Hold(b.Remainder(a.Product(x, b.loweredMonomial(divisor))))
	}
	return b.remainders[m]
}
