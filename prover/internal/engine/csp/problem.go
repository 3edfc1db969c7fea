package csp

import (
	"slices"
	"sync"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/resolution"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// A problem has its constraints sorted by the form that they come in.
type problem struct {
	ideal    *ideal.Ideal
	ring     algebra.Ring
	resolver resolution.Prover
	boolean  bool             // whether the domain is {0, 1}
	values   []algebra.Number // of the domain

	tables   []relation // with the short parities
	clauses  []resolution.Clause
	parities []parity // the long ones

	// relations is listRelations, remembered.
	relations func() ([]relation, bool)
}

// A parity says that an odd number of some variables are 1, or an even number.
type parity struct {
	scope []int
	odd   bool
	axiom int
}

// shortParity is the most variables of a parity that may have a polymorphism besides minority.
const shortParity = 2

func newProblem(id *ideal.Ideal) *problem {
	constraints := id.Problem.(*format.Constraints)
	p := &problem{
		ideal:    id,
		ring:     id.Ring,
		resolver: resolution.Prover{Ideal: id},
		boolean:  constraints.Boolean(),
		values:   id.Values(),
	}
	p.relations = sync.OnceValues(p.listRelations)
	for i, constraint := range constraints.List {
		p.ring.Run.Poll()
		p.add(constraint, id.Variables+i)
	}
	return p
}

func (p *problem) add(constraint format.Constraint, axiom int) {
	switch c := constraint.(type) {
	case format.Table:
		p.addTable(c, axiom)
	case format.Clause:
		if clause, ok := p.resolver.Clause(axiom, c); ok {
			p.clauses = append(p.clauses, clause)
		}
	case format.Parity:
		p.addParity(parity{c.Scope, c.Odd, axiom})
	}
}

func (p *problem) addTable(c format.Table, axiom int) {
	r := p.newRelation(c.Scope, c.Tuples, func() proof.Known { return p.ideal.Known(axiom) })
	if len(r.scope) == len(c.Scope) {
		r.table = proof.Axiom(axiom)
	}
	p.tables = append(p.tables, r)
}

func (p *problem) addParity(c parity) {
	if len(c.scope) > shortParity {
		p.parities = append(p.parities, c)
		return
	}
	tuples := slices.DeleteFunc(cube(len(c.scope)), func(tuple []int) bool { return isOdd(tuple) != c.odd })
	outside := func() proof.Known { return p.outsideParity(c) }
	p.tables = append(p.tables, p.newRelation(c.scope, tuples, outside))
}

// outsideParity scales the axiom of a parity to be 1 where that fails. Over GF(2) it
// is so already. Elsewhere it is Π s - ε in the signs, which is then -2ε.
func (p *problem) outsideParity(c parity) proof.Known {
	axiom := p.ideal.WithoutHelpers(p.ideal.Known(c.axiom))
	scale := algebra.One
	if p.ring.Name != 2 {
		scale = p.ring.Reciprocal(p.ring.Times(p.ring.Int(-2), p.sign(c.odd)))
	}
	return proof.Known{
		Poly: p.ring.Scale(scale, axiom.Poly),
		Fact: proof.Times(algebra.Constant(scale), axiom.Fact).Fact(),
	}
}

// sign returns -1 for odd, and 1 for even.
func (p *problem) sign(odd bool) algebra.Number {
	if odd {
		return p.ring.Int(-1)
	}
	return algebra.One
}

// variablesIn returns those of a monomial, with each twin or sign as the variable that it is of.
func (p *problem) variablesIn(m algebra.Monomial) []int {
	variables := make([]int, 0, m.Len())
	for v := range m.All() {
		variables = append(variables, v%p.ideal.Own)
	}
	return variables
}

// reduceByDomain divides g by the axioms that keep the variables in the domain. It returns
// the fact that is g minus the rest, and the rest, which is 0 if g is 0 all over the domain.
func (p *problem) reduceByDomain(g algebra.Poly) (*proof.Fact, algebra.Poly) {
	return p.rewriteBy(g, func(v int) int { return v })
}

// rewriteBy divides g, in each of the problem's own variables v, by the axiom numbered
// axiom(v). With ideal.Twin or ideal.Sign, that puts g in terms of those variables.
func (p *problem) rewriteBy(g algebra.Poly, axiom func(v int) int) (*proof.Fact, algebra.Poly) {
	return p.ideal.Split(g, func(v int) int {
		if v >= p.ideal.Own {
			return -1
		}
		return axiom(v)
	})
}

// withoutHelpers replaces each twin and sign variable by its value. It returns the fact
// that is g minus the result, and the result.
func (p *problem) withoutHelpers(g algebra.Poly) (*proof.Fact, algebra.Poly) {
	return p.ideal.Split(g, p.ideal.Helper)
}
