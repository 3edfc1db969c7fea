// Package fglm finds the shape of a Gröbner basis by linear algebra alone. It is the
// walk of Faugère, Gianni, Lazard and Mora, "Efficient computation of zero-dimensional
// Gröbner bases by change of ordering".
//
// Go up the monomials in the order of the basis. Modulo the ideal, each is either
// independent of those before it, and so is standard, or it is a combination of them.
// Then it leads an element of the reduced basis, namely itself minus that combination,
// and its multiples need no visit.
//
// For the three points (0, 0), (1, 1) and (2, 4), in lex:
//
//	1    (1, 1, 1)    standard
//	y    (0, 1, 4)    standard
//	y²   (0, 1, 16)   standard
//	y³   (0, 1, 64)   leads y³ - 5y² + 4y
//	x    (0, 1, 2)    leads x + y²/6 - 7y/6
//
// The walk knows only monomials. How to tell independence, whether by values at points,
// by normal forms in another order or by something else, is for the caller.
package fglm

import (
	"math"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/container/queue"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Candidate is a monomial whose proper divisors are all standard.
type Candidate struct {
	Monomial algebra.Monomial

	// Unless the monomial is 1, it is this variable times an earlier standard monomial.
	// Parent says which, counting from 0, so that the caller can build on what it knows of that.
	Variable int
	Parent   int
}

// An Oracle reports whether a candidate is independent, modulo the ideal, of the standard
// monomials before it. It is asked once about each candidate, in ascending order.
type Oracle func(Candidate) (independent bool)

// A Staircase holds the candidates, by the oracle's answer. Both lists ascend.
type Staircase struct {
	Standard []algebra.Monomial // a basis of the quotient
	Leads    []algebra.Monomial // of the reduced Gröbner basis
}

// Walk returns the staircase of an ideal in some variables. It ends only if the
// quotient has finite dimension.
func Walk(r *run.Run, order format.Order, variables []int, independent Oracle) Staircase {
	return WalkUpTo(r, order, variables, math.MaxInt, independent)
}

// WalkUpTo is Walk, but leaves out the monomials over a degree. In a graded order
// the result is the lower part of the whole staircase.
func WalkUpTo(r *run.Run, order format.Order, variables []int, degree int, independent Oracle) Staircase {
	compare := algebra.Comparison(order)
	w := walk{
		run:        r,
		variables:  slices.Sorted(slices.Values(variables)),
		isStandard: map[algebra.Monomial]bool{},
		waiting:    queue.New(func(a, b Candidate) bool { return compare(a.Monomial, b.Monomial) < 0 }),
	}
	w.waiting.Push(Candidate{Monomial: ""})
	var stairs Staircase
	for w.waiting.Len() > 0 {
		r.Poll()
		next := w.waiting.Pop()
		m := next.Monomial
		if w.isMultipleOfLead(m) {
			continue
		}
		if !independent(next) {
			stairs.Leads = append(stairs.Leads, m)
			continue
		}
		if m.Degree() < degree {
			w.climbFrom(m, len(stairs.Standard))
		}
		stairs.Standard = append(stairs.Standard, m)
	}
	return stairs
}

// A walk holds the monomials that are yet to be visited.
type walk struct {
	run        *run.Run
	variables  []int                     // ascending
	isStandard map[algebra.Monomial]bool // of the monomials that have been climbed from
	waiting    *queue.Queue[Candidate]
}

// climbFrom queues the multiples of a standard monomial by one variable. So that each
// is queued just once, the variable must be the multiple's first.
func (w *walk) climbFrom(m algebra.Monomial, number int) {
	w.isStandard[m] = true
	first := math.MaxInt
	if m != "" {
		first, _ = m.At(0)
	}
	for _, v := range w.variables {
		if v > first {
			break
		}
		w.run.Poll()
		w.waiting.Push(Candidate{Monomial: m.Times(algebra.Power(v, 1)), Variable: v, Parent: number})
	}
}

// isMultipleOfLead reports whether a proper divisor of a queued monomial is not standard.
// Divisors are less in every order, so the walk has passed them all.
func (w *walk) isMultipleOfLead(m algebra.Monomial) bool {
	for i := 1; i < m.Len(); i++ { // without the first variable, it is the parent
		v, _ := m.At(i)
		if !w.isStandard[m.Over(algebra.Power(v, 1))] {
			return true
		}
	}
	return false
}
