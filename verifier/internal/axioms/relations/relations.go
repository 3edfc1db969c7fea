// Package relations is the problem of equations, disequations and inequalities.
//
// A claim may add a conclusion: relations of which one is to hold. Their negations then join the problem's, so
// that a solution is a counterexample. They can join constraints too.
//
// The axiom of p = 0 is p. That of p ≠ 0, and of p > 0, is p·t - 1 with a helper variable t of its own, as
// Rabinowitsch has it. That of p ≥ 0 is 0. So each solution extends to a zero of the axioms, which is real if
// the solution is. Without inequalities, each zero is a solution. What an inequality says beyond that is for
// the claims, which see the relations themselves.
package relations

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// A Problem is a statement's relations, and the negations of those of its claim.
type Problem struct {
	Statement *format.Statement
	Relations *format.Relations
}

// Axioms implements axioms.Problem.
func (p Problem) Axioms(a *algebra.Algebra) axioms.List {
	if p.Statement.Ring == format.Z || p.Relations.Reals && p.Statement.Ring != format.Q {
		reject.Wrong("relations need a field, which for real variables is Q")
	}
	l := newList(a, none(len(p.Relations.Variables)), p.Statement.Claim, p.Relations.Reals)
	for i, sign := range p.Relations.Signs {
		l.add(sign, func() algebra.Poly { return a.Load(p.Relations.Polys.At(i)) })
	}
	l.negate(p.Statement.Claim)
	l.own = l.variables // as a basis has the helpers too
	return l
}

// A Concluding is a problem of constraints, and the negations of the relations of a claim.
type Concluding struct {
	axioms.Problem
	Statement *format.Statement
}

// Axioms implements axioms.Problem.
func (p Concluding) Axioms(a *algebra.Algebra) axioms.List {
	l := newList(a, p.Problem.Axioms(a), p.Statement.Claim, p.Statement.Ring == format.Q)
	l.negate(p.Statement.Claim)
	return l
}

// A list is an axioms.Signed. Its axioms are those of a base, and then one for each relation.
type list struct {
	algebra   *algebra.Algebra
	base      axioms.List
	relations []axioms.Relation
	helpers   []int // by relation, or noHelper

	own, variables int
	isReal         bool
	hasHelpers     bool
}

const noHelper = -1

func newList(a *algebra.Algebra, base axioms.List, c format.Claim, isReal bool) *list {
	return &list{
		algebra:    a,
		base:       base,
		own:        base.Own(),
		variables:  base.Variables(),
		isReal:     isReal,
		hasHelpers: c.Name != format.LeastSOSDegree, // which is about proofs in the problem's own variables
	}
}

func (l *list) add(sign format.Sign, poly func() algebra.Poly) {
	if sign.IsInequality() && !l.isReal {
		reject.Wrong("an inequality needs real variables")
	}
	l.algebra.Spend(axioms.BuildWork)
	helper := noHelper
	if l.hasHelpers && (sign == format.Nonzero || sign == format.Strict) {
		helper = l.variables
		l.variables++
	}
	l.relations = append(l.relations, axioms.Relation{Sign: sign, Poly: poly})
	l.helpers = append(l.helpers, helper)
}

// negate adds the negation of each relation of a claim. Those must be in the variables that the problem names.
func (l *list) negate(c format.Claim) {
	a := l.algebra
	for i, sign := range c.Signs {
		a.LoadOver(l.base.Own(), c.Polys[i])
		l.add(sign.Negation(), func() algebra.Poly {
			p := a.Load(c.Polys[i])
			if sign.IsInequality() {
				return a.Difference(algebra.Poly{}, p)
			}
			return p
		})
	}
}

func (l *list) Len() int                     { return l.base.Len() + len(l.relations) }
func (l *list) Own() int                     { return l.own }
func (l *list) Variables() int               { return l.variables }
func (l *list) Named() int                   { return l.base.Own() }
func (l *list) IsReal() bool                 { return l.isReal }
func (l *list) Relations() []axioms.Relation { return l.relations }

func (l *list) Plain(i int) algebra.Poly {
	if i < l.base.Len() {
		return l.base.Plain(i)
	}
	return l.At(i)
}

func (l *list) At(i int) algebra.Poly {
	if i < l.base.Len() {
		return l.base.At(i)
	}
	a := l.algebra
	a.Spend(axioms.BuildWork)
	relation := l.relations[i-l.base.Len()]
	helper := l.helpers[i-l.base.Len()]
	switch {
	case relation.Sign == format.Zero:
		return relation.Poly()
	case helper == noHelper:
		return algebra.Poly{}
	}
	return a.Difference(a.Product(relation.Poly(), a.Power(helper, 1)), a.Integer(1))
}

// none is the list of no axioms, in so many variables.
type none int

func (n none) Len() int               { return 0 }
func (n none) Own() int               { return int(n) }
func (n none) Variables() int         { return int(n) }
func (n none) At(int) algebra.Poly    { return algebra.Poly{} }
func (n none) Plain(int) algebra.Poly { return algebra.Poly{} }
