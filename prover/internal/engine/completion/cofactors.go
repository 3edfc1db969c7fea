package completion

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A span is the ideal that some polynomials generate.
type span struct {
	ring       algebra.Ring
	generators []algebra.Poly
	basis      *groebner.Basis
}

// newSpan computes a Gröbner basis. The variables must include all that it will meet.
func (a *arithmetic) newSpan(generators []algebra.Poly, variables []int) span {
	basis := groebner.Compute(a.ring, format.Grevlex, variables, asAxioms(generators))
	a.spend(basisWork(generators, proof.Polys(basis.Elements)))
	return span{ring: a.ring, generators: generators, basis: basis}
}

// asAxioms numbers polynomials by their places.
func asAxioms(polys []algebra.Poly) []proof.Known {
	known := make([]proof.Known, len(polys))
	for i, p := range polys {
		known[i] = proof.Known{Poly: p, Fact: proof.Axiom(i)}
	}
	return known
}

// basisWork estimates the work that a basis has taken, as package groebner does not count it.
func basisWork(generators, basis []algebra.Poly) int {
	const least = 1 << 10
	terms := termsIn(generators) + termsIn(basis)
	return least + terms*(len(generators)+len(basis))*len(generators)
}

// isUnimodular reports whether some polynomials generate 1.
func (a *arithmetic) isUnimodular(row []algebra.Poly) bool {
	return a.newSpan(row, variablesOf(row)).basis.IsUnit()
}

// bezout returns a g with row·g = 1. The row must be unimodular.
func (a *arithmetic) bezout(row []algebra.Poly) []algebra.Poly {
	return a.newSpan(row, variablesOf(row)).cofactors(algebra.Unit)
}

// remainder returns the normal form of p.
func (s span) remainder(p algebra.Poly) algebra.Poly {
	remainder, _ := s.basis.Divide(p)
	return remainder
}

// cofactors returns a g with generators·g = p, for a p in the ideal. They are the
// multipliers in the one step of a flat proof of that.
func (s span) cofactors(p algebra.Poly) []algebra.Poly {
	ring := s.ring
	_, fact := s.basis.Divide(p)
	derivation := proof.Derivation(format.Claim{}, groebner.Method, fact)
	derivation.Flatten(ring, func(i int) algebra.Poly { return s.generators[i] }, p)

	g := make([]algebra.Poly, len(s.generators))
	read := func(step format.Step) error {
		if sum, ok := step.(format.Combine); ok {
			for _, summand := range sum.Summands {
				g[summand.Ref.Index()] = ring.Import(summand.Multiplier)
			}
		}
		return nil
	}
	fault.Check(derivation.Write(ring, func(axiom int) int { return axiom }, read))
	return g
}
