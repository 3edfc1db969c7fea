package csp

import (
	"fmt"
	"slices"
	"sync"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/resolution"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

// A relation is a constraint given by its tuples.
type relation struct {
	scope  []int   // ascending
	tuples [][]int // distinct, of positions in the domain

	// outside is in the problem's own variables. On the domain it is 0 at the
	// tuples and 1 elsewhere. It is derived only if it is used.
	outside func() proof.Known
	// table is the axiom, if the constraint is a table whose scope repeats no variable.
	table *proof.Fact
}

// maxListed is the most variables over {0, 1} whose tuples are all gone through.
const maxListed = 12

// newRelation takes a scope in any order, which may repeat variables.
func (p *problem) newRelation(scope []int, tuples [][]int, outside func() proof.Known) relation {
	r := relation{scope: slices.Compact(slices.Sorted(slices.Values(scope))), outside: sync.OnceValue(outside)}
	places := make([]int, len(scope)) // in the relation's scope
	for i, v := range scope {
		places[i], _ = slices.BinarySearch(r.scope, v)
	}
	for _, tuple := range tuples {
		p.ring.Run.Poll()
		if short, ok := gather(tuple, places, len(r.scope)); ok {
			r.tuples = append(r.tuples, short)
		}
	}
	return r
}

// gather moves each entry of a tuple to its place. It fails if two that differ have the same one.
func gather(tuple, places []int, length int) ([]int, bool) {
	short := make([]int, length)
	for i, place := range places {
		short[place] = tuple[i]
	}
	for i, place := range places {
		if short[place] != tuple[i] {
			return nil, false
		}
	}
	return short, true
}

// implied returns the fact g, for a g that is 0 at the tuples of a relation. On
// the domain, g is g times the relation's outside.
func (p *problem) implied(r relation, g algebra.Poly) *proof.Fact {
	helpers, plain := p.withoutHelpers(g)
	outside := r.outside()
	domain, _ := p.reduceByDomain(p.ring.Sub(plain, p.ring.Mul(plain, outside.Poly)))
	return proof.Times(plain, outside.Fact).Add(algebra.Unit, domain).Add(algebra.Unit, helpers).Fact()
}

// listRelations returns one relation for the clauses on each set of variables, and the tables.
// It fails on clauses that are too long to list, or that plainly have neither minority nor
// majority as a polymorphism.
func (p *problem) listRelations() (relations []relation, ok bool) {
	tooLong := func(c resolution.Clause) bool { return len(c.Literals) > maxListed }
	if slices.ContainsFunc(p.clauses, tooLong) {
		return nil, false
	}
	for _, group := range p.clausesByScope() {
		isLoneClause := len(group) == 1
		if isLoneClause && len(group[0].Literals) > 2 { // which is neither affine nor a join of binary clauses
			return nil, false
		}
		relations = append(relations, p.relationOf(group))
	}
	return append(relations, p.tables...), true
}

// clausesByScope groups the clauses by their variables, and leaves out repeats.
func (p *problem) clausesByScope() (groups [][]resolution.Clause) {
	numbers := map[string]int{}
	for _, c := range p.clauses {
		p.ring.Run.Poll()
		key := fmt.Sprint(scopeOf(c))
		number, ok := numbers[key]
		if !ok {
			number = len(groups)
			numbers[key] = number
			groups = append(groups, nil)
		}
		same := func(other resolution.Clause) bool { return slices.Equal(c.Literals, other.Literals) }
		if !slices.ContainsFunc(groups[number], same) {
			groups[number] = append(groups[number], c)
		}
	}
	return groups
}

// relationOf returns the relation of distinct clauses on the same variables.
func (p *problem) relationOf(group []resolution.Clause) relation {
	scope := scopeOf(group[0])
	tuples := slices.DeleteFunc(cube(len(scope)), func(tuple []int) bool {
		p.ring.Run.Poll()
		return slices.ContainsFunc(group, func(c resolution.Clause) bool { return falsifies(scope, tuple, c.Literals) })
	})
	outside := func() proof.Known { return p.outsideClauses(group) }
	return relation{scope: scope, tuples: tuples, outside: sync.OnceValue(outside)}
}

// outsideClauses adds up the monomials of a group. No tuple breaks two of its clauses, so the sum is 0 or 1.
func (p *problem) outsideClauses(group []resolution.Clause) proof.Known {
	sum := new(proof.Sum)
	var monomials []algebra.Poly
	for _, c := range group {
		sum.Add(algebra.Unit, c.Fact)
		monomials = append(monomials, p.resolver.Monomial(c.Literals, nil))
	}
	return p.ideal.WithoutHelpers(proof.Known{Poly: p.ring.Sum(monomials), Fact: sum.Fact()})
}

func scopeOf(c resolution.Clause) (variables []int) {
	for _, l := range c.Literals {
		variables = append(variables, l.Variable())
	}
	return variables
}

// falsifies reports whether a tuple over a scope makes all the literals false.
func falsifies(scope, tuple []int, literals []sat.Literal) bool {
	for _, l := range literals {
		v := l.Variable()
		if l == literal(v, tuple[slices.Index(scope, v)]) {
			return false
		}
	}
	return true
}

// literal returns the one that says that a variable is 0, or that it is 1.
func literal(variable, value int) sat.Literal {
	if value == 0 {
		return sat.True(variable).Not()
	}
	return sat.True(variable)
}

// cube lists {0, 1}^n, so that each tuple comes after those below it.
func cube(n int) (tuples [][]int) {
	for bits := range 1 << n {
		tuple := make([]int, n)
		for i := range tuple {
			tuple[i] = bits >> i & 1
		}
		tuples = append(tuples, tuple)
	}
	return tuples
}

// isOdd reports whether a tuple of bits has an odd number of ones.
func isOdd(tuple []int) bool {
	sum := 0
	for _, bit := range tuple {
		sum ^= bit
	}
	return sum == 1
}
