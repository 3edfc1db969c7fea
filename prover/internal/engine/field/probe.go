package field

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file shows that two variables are equal, by refuting that they differ.

// differing opens the cases d·y - 1 and d, for the difference d of two variables, and returns y too.
func (r *root) differing(u, v int) (_ *proof.Split, inverse algebra.Poly) {
	d := r.ring.Sub(algebra.Variable(u), algebra.Variable(v))
	y, product := r.definitions.Invert(d)
	inverse = algebra.Variable(y)
	return r.open(product, r.ring.Sub(r.ring.Mul(d, inverse), algebra.Unit), d), inverse
}

// areEqual reports whether two variables are known to be.
func (r *root) areEqual(u, v int) bool {
	return len(r.current(r.ring.Sub(algebra.Variable(u), algebra.Variable(v)))) == 0
}

// probeTwins tries each that this round has not, and reports whether it has shown any to be equal.
func (r *root) probeTwins(round int) (hasAdded bool) {
	for i := 0; i < len(r.twins) && r.one == nil; i++ {
		t := r.twins[i]
		if t.tried > round || r.areEqual(t.u, t.v) {
			continue
		}
		t.tried = round + 1
		if r.probe(t, round) {
			hasAdded = true
			r.propagate()
		}
	}
	return hasAdded
}

// A probe gets this part of a round's work, and in the first round so many equations.
const (
	probesPerRound = 8
	firstNeighbors = 8
)

// probe searches among the equations that are near to twins.
func (r *root) probe(t *twins, round int) (areEqual bool) {
	split, inverse := r.differing(t.u, t.v)
	differ := split.Cases[0]
	fact := proof.Times(inverse, t.product).Add(r.ring.Neg(t.cofactor), differ.Fact).Fact()
	cofactor := proof.Known{Poly: t.cofactor, Fact: fact}
	given := []*equation{r.reduced(newEquation(differ)), r.reduced(newEquation(cofactor))}
	near := r.near(variablesOf(given), firstNeighbors<<round)
	o := r.part(append(near, given...)).decide(workOf(round) / probesPerRound)
	if o.one != nil {
		r.add(r.kept.Keep(split, o.one))
	}
	return o.one != nil
}

// near returns so many equations about some variables, and any in one of their variables alone. Each in turn is
// one that brings the fewest further variables.
func (r *root) near(variables []int, count int) (near []*equation) {
	isMet := map[int]bool{}
	isSeen := map[int]bool{} // by equation
	var waiting []*equation
	meet := func(v int) {
		for _, i := range r.equationsOf(v) {
			switch e := r.equations[i]; {
			case isSeen[i]:
			case len(e.variables) == 1:
				near = append(near, e)
			default:
				waiting = append(waiting, e)
			}
			isSeen[i] = true
		}
		isMet[v] = true
	}
	further := func(e *equation) []int {
		r.spend(len(e.variables) / 4)
		return slices.DeleteFunc(slices.Clone(e.variables), func(v int) bool { return isMet[v] })
	}
	for ; count > 0; count-- {
		for _, v := range variables {
			meet(v)
		}
		best, fewest := -1, 0
		for i, e := range waiting {
			if brought := len(further(e)); best < 0 || brought < fewest {
				best, fewest = i, brought
			}
		}
		if best < 0 {
			break
		}
		near = append(near, waiting[best])
		variables = further(waiting[best])
		waiting = slices.Delete(waiting, best, best+1)
	}
	return near
}
