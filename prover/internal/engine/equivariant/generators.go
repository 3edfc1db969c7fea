package equivariant

import (
	"math"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// Generators proves that the ideal needs so many generators, up to symmetry (Theorem 4.2.2 of the
// thesis). Take the terms of the least degree in each axiom, and add up those whose monomials are
// images of each other. No product and no permutation gives anything new there. So the rank of
// those sums is a lower bound.
type Generators struct{}

// Prove implements engine.Engine.
func (Generators) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, generators)
}

func generators(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	s, axioms := spaceOf(task)
	degree := math.MaxInt
	for _, k := range axioms {
		if len(k.Poly) > 0 {
			degree = min(degree, k.Poly[len(k.Poly)-1].Monomial.Degree())
		}
	}
	var independent []*proof.Fact
	pivots := map[algebra.Monomial]proof.Known{}
	for _, k := range axioms {
		rest := s.eliminate(proof.Known{Poly: s.byType(k.Poly, degree), Fact: k.Fact}, pivots)
		if len(rest.Poly) > 0 {
			pivots[rest.Poly[0].Monomial] = rest
			independent = append(independent, rest.Fact)
		}
	}
	return &proof.Proof{
		Claim:    format.Claim{Name: format.Generators, AtLeast: len(independent)},
		Method:   "the rank of the lowest terms, added up by type",
		Goals:    independent,
		Evidence: func(refs []format.Ref) []format.Step { return []format.Step{format.Independent(refs)} },
	}, nil
}

// eliminate subtracts pivots from a row until none has its first monomial. Each row is a sum by
// type, with the fact of the polynomial that it is made from.
func (s space) eliminate(row proof.Known, pivots map[algebra.Monomial]proof.Known) proof.Known {
	sum := proof.Times(algebra.Unit, row.Fact)
	rest := row.Poly
	for len(rest) > 0 {
		pivot, ok := pivots[rest[0].Monomial]
		if !ok {
			break
		}
		factor := s.ring.Negative(s.ring.Over(rest[0].Coefficient, pivot.Poly[0].Coefficient))
		rest = s.ring.Add(rest, s.ring.Scale(factor, pivot.Poly))
		sum.Add(algebra.Constant(factor), pivot.Fact)
	}
	return proof.Known{Poly: rest, Fact: sum.Fact()}
}

// byType returns the terms of a degree, with the type of each monomial in its place.
func (s space) byType(p algebra.Poly, degree int) algebra.Poly {
	others := func(t algebra.Term) bool { return t.Monomial.Degree() != degree }
	return s.ring.Map(slices.DeleteFunc(slices.Clone(p), others), s.typeOf)
}

// typeOf returns the image of m that is the greatest in the format's lex.
func (s space) typeOf(m algebra.Monomial) (greatest algebra.Monomial) {
	parts := s.parts(m)
	slices.SortFunc(parts, func(p, q part) int { return compareLex(q.powers, p.powers) })
	for index, p := range parts {
		greatest = greatest.Times(p.powers.Map(func(family, e int) (int, int) { return s.variable(index, family), e }))
	}
	return greatest
}
