package completion

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file guesses the multiples of one entry that have been added to another.

// distinctFor returns the first order for each term of g that leads in some. The lead
// alone decides what a division by g gives.
func (a *arithmetic) distinctFor(g algebra.Poly, orders []order) (distinct []order) {
	seen := map[algebra.Monomial]bool{}
	for _, o := range orders {
		a.spend(len(g))
		lead := o.lead(g).Monomial
		if !seen[lead] {
			seen[lead] = true
			distinct = append(distinct, o)
		}
	}
	return distinct
}

// divisionGrowth is how many times the work of the product p·g a trial division may take.
const divisionGrowth = 4

// quotients returns some different nonzero q for which p - q·g may be simpler than p.
func (a *arithmetic) quotients(p, g algebra.Poly, orders []order) (found []algebra.Poly) {
	if len(p) == 0 {
		return nil
	}
	add := func(q algebra.Poly) {
		if len(q) > 0 && !slices.ContainsFunc(found, q.Equal) {
			found = append(found, q)
		}
	}
	for _, o := range orders {
		a.attempt(divisionGrowth*(1+a.bulk(p))*a.bulk(g), func(a *arithmetic) {
			q, _ := a.divide(p, g, o)
			add(q)
		})
	}
	for _, t := range a.cancelling(p, g) {
		add(algebra.Poly{t})
	}
	return found
}

// keptTerms is how many terms cancelling returns at most.
const keptTerms = 3

// cancelling returns the terms t for which t·g has most in common with p. A division takes out
// whatever the lead divides, and so can overshoot, where these take out only what looks added.
func (a *arithmetic) cancelling(p, g algebra.Poly) (terms []algebra.Term) {
	type vote struct {
		term  algebra.Term
		count int
	}
	var votes []vote
	places := map[string]int{}
	a.spend(len(p) * len(g))
	for _, s := range g {
		inverse := a.ring.Reciprocal(s.Coefficient)
		for _, t := range p {
			isTooHigh := t.Monomial.Degree()-s.Monomial.Degree()+g.Degree() > p.Degree()
			if isTooHigh || !s.Monomial.Divides(t.Monomial) {
				continue
			}
			q := algebra.Term{Coefficient: a.ring.Times(t.Coefficient, inverse), Monomial: t.Monomial.Over(s.Monomial)}
			name := algebra.Poly{q}.Key()
			if _, ok := places[name]; !ok {
				places[name] = len(votes)
				votes = append(votes, vote{term: q})
			}
			votes[places[name]].count++
		}
	}
	slices.SortStableFunc(votes, func(v, w vote) int { return cmp.Compare(w.count, v.count) })
	for _, v := range votes[:min(keptTerms, len(votes))] {
		terms = append(terms, v.term)
	}
	return terms
}
