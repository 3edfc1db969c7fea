package csp

import (
	"slices"
	"sync"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/fglm"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file builds the Gröbner basis for the dual discriminator (§4.3 of Bharathi and Mastrolilli).
//
// Variables that determine each other form a chain, which has no more solutions
// than the domain has values. The basis has the few elements that cut out each
// chain's solutions, and (x - a)(y - b) for each two-fan between chains.

// An element of the basis is monic, and is derived only if it is used.
type element struct {
	poly algebra.Poly
	lead algebra.Monomial
	fact func() *proof.Fact
}

// reducedBasis returns the reduced Gröbner basis, by ascending leading monomial, and those monomials.
func (d *discriminator) reducedBasis(order format.Order) (known []proof.Known, leads []algebra.Monomial) {
	refute := d.solve()
	if refute != nil {
		return []proof.Known{{Poly: algebra.Unit, Fact: refute()}}, []algebra.Monomial{""}
	}
	basis := d.basisAround(algebra.Range(d.problem.ideal.Own), order)
	compare := algebra.Comparison(order)
	algebra.Sort(d.ring.Run, basis, func(g, h element) int { return compare(g.lead, h.lead) })
	for _, g := range basis {
		known = append(known, proof.Known{Poly: g.poly, Fact: g.fact()})
		leads = append(leads, g.lead)
	}
	return known, leads
}

// basisAround returns the elements that lie within the chains of some variables.
// The problem must have been solved, and have a solution.
func (d *discriminator) basisAround(variables []int, order format.Order) (basis []element) {
	heads := map[int]int{} // the first variable of each variable's chain
	var standard []int
	for _, x := range variables {
		if _, ok := heads[x]; ok {
			continue
		}
		chain := d.chainOf(x)
		for _, y := range chain {
			heads[y] = chain[0]
		}
		elements, stairs := d.chainBasis(chain, order)
		basis = append(basis, elements...)
		standard = append(standard, variablesAmong(stairs.Standard)...)
	}
	return append(basis, d.twoFans(standard, heads)...)
}

// chainOf returns the variables that x determines and that determine it, ascending.
// They are those to which two choices of x give different values.
func (d *discriminator) chainOf(x int) []int {
	live := d.live(x)
	if len(live) == 1 {
		return []int{x}
	}
	first, second := d.from(live[0]), d.from(live[1])
	return slices.DeleteFunc(algebra.Sorted(first.reached), func(y int) bool {
		return !second.reaches(y) || second.reached[y].force.to == first.reached[y].force.to
	})
}

// chainBasis returns the basis of a chain's solutions, and its staircase. It is the method
// of Möller and Buchberger: a monomial is standard if its values at the solutions are
// independent of those of the monomials before it.
func (d *discriminator) chainBasis(chain []int, order format.Order) (basis []element, stairs fglm.Staircase) {
	solutions := d.live(chain[0])
	values := linear.Matrix{Ring: d.ring, Rows: len(solutions)}
	var standard []interpolation // by column
	stairs = fglm.Walk(d.ring.Run, order, chain, func(c fglm.Candidate) bool {
		var next interpolation
		if c.Monomial == "" {
			next = d.interpolateOne(solutions)
		} else {
			next = d.interpolateProduct(solutions, c.Variable, standard[c.Parent])
		}
		combination := values.Solve(next.values)
		if combination != nil {
			basis = append(basis, d.minus(next, combination, standard))
			return false
		}
		values.Columns = append(values.Columns, next.values)
		standard = append(standard, next)
		return true
	})
	return basis, stairs
}

// minus returns a monomial minus a combination of others that has the same values. In the
// same combination of their facts, the δ cancel.
func (d *discriminator) minus(m interpolation, combination *linear.Solution, of []interpolation) element {
	terms := []algebra.Term{{Coefficient: algebra.One, Monomial: m.monomial}}
	for i, j := range combination.Columns {
		factor := d.ring.Negative(combination.Factors[i])
		terms = append(terms, algebra.Term{Coefficient: factor, Monomial: of[j].monomial})
	}
	derive := func() *proof.Fact {
		sum := proof.Times(algebra.Unit, m.fact())
		for i, j := range combination.Columns {
			sum.Add(algebra.Constant(d.ring.Negative(combination.Factors[i])), of[j].fact())
		}
		return sum.Fact()
	}
	return element{poly: d.ring.Collect(terms), lead: m.monomial, fact: sync.OnceValue(derive)}
}

// variablesAmong returns those of the monomials that are variables.
func variablesAmong(monomials []algebra.Monomial) (variables []int) {
	for _, m := range monomials {
		if m.Degree() == 1 {
			v, _ := m.At(0)
			variables = append(variables, v)
		}
	}
	return variables
}
