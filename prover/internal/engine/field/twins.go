package field

import (
	"hash/fnv"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file finds equations that are the same but for one variable. Most questions about a
// circuit have two copies of it, and are settled by showing that those agree, wire by wire.

// A shape is an equation, with one variable left open unless it is noVariable.
type shape struct {
	number   int
	equation *equation
	variable int
}

const noVariable = -1

// Twins are two variables such that (u - v)·cofactor is a fact.
type twins struct {
	u, v     int
	cofactor algebra.Poly
	product  *proof.Fact
	tried    int // how many rounds have tried to show that they are equal
}

// mix is the finaliser of Steele, Lea and Flood's SplitMix.
func mix(h uint64) uint64 {
	h = (h ^ h>>30) * 0xbf58476d1ce4e5b9
	h = (h ^ h>>27) * 0x94d049bb133111eb
	return h ^ h>>31
}

func hashOfPower(v, exponent int) uint64 { return mix(uint64(v+2)<<20 + uint64(exponent)) }

// hashOfTerm returns a sum over the coefficient and the powers, each variable under some number.
func hashOfTerm(t algebra.Term, number func(v int) int) uint64 {
	coefficient := fnv.New64()
	coefficient.Write([]byte(algebra.Constant(t.Coefficient).Key()))
	sum := coefficient.Sum64()
	for v, e := range t.Monomial.All() {
		sum += hashOfPower(number(v), e)
	}
	return sum
}

// hashesOf returns that of a polynomial, and what it gains if a variable is left open.
func hashesOf(p algebra.Poly) (whole uint64, gains map[int]uint64) {
	gains = map[int]uint64{}
	for _, t := range p {
		sum := hashOfTerm(t, func(v int) int { return v })
		whole += mix(sum)
		for v, e := range t.Monomial.All() {
			gains[v] += mix(sum-hashOfPower(v, e)+hashOfPower(noVariable, e)) - mix(sum)
		}
	}
	return whole, gains
}

// mostAlike is how many equations of one shape a new one is compared with.
const mostAlike = 8

// alike notes a shape, and returns the others with its hash that are still in the system.
func (r *root) alike(hash uint64, s shape) []shape {
	others := slices.DeleteFunc(r.shapes[hash], func(t shape) bool { return r.equations[t.number] != t.equation })
	if slices.Contains(others, s) {
		r.shapes[hash] = others
		return nil
	}
	others = others[max(len(others)-mostAlike, 0):]
	r.shapes[hash] = append(others, s)
	return others
}

// compare drops an equation that is there twice, and else looks for twins in it.
func (r *root) compare(i int) {
	e := r.equations[i]
	if i < r.copies && len(e.variables) > widestShape {
		r.compareCopies(i)
		return
	}
	r.spend(8 * len(e.Poly))
	whole, gains := hashesOf(e.Poly)
	isSame := func(s shape) bool { return s.equation.Poly.Equal(e.Poly) }
	if slices.ContainsFunc(r.alike(whole, shape{i, e, noVariable}), isSame) {
		r.replace(i, nil)
		return
	}
	if len(e.variables) > widestShape && e.Poly.Degree() == 1 && len(r.others(e)) <= 1 {
		return // compareSums sees to it
	}
	for _, v := range e.variables {
		own := shape{i, e, v}
		for _, other := range r.alike(whole+gains[v], own) {
			r.pair(other, own)
		}
	}
}

// compareCopies is compare for an equation and its copy alone, which is far quicker.
func (r *root) compareCopies(i int) {
	e, other := r.equations[i], r.equations[i^1]
	if other == nil || r.waiting[i^1] {
		return
	}
	r.spend(len(e.Poly))
	own := slices.DeleteFunc(slices.Clone(e.variables), other.has)
	theirs := slices.DeleteFunc(slices.Clone(other.variables), e.has)
	switch {
	case e.Poly.Equal(other.Poly):
		r.replace(i, nil)
	case len(own) == 1 && len(theirs) == 1:
		r.pair(shape{i ^ 1, other, theirs[0]}, shape{i, e, own[0]})
	}
}

// widestShape is the most variables of a sum of bits, or of a copy, for which each is left open in turn.
const widestShape = 8

func (s *solver) difference(a, b proof.Known) proof.Known {
	fact := proof.Times(algebra.Unit, a.Fact).Add(s.ring.Neg(algebra.Unit), b.Fact).Fact()
	return proof.Known{Poly: s.ring.Sub(a.Poly, b.Poly), Fact: fact}
}

// pair makes use of two equations that have the same hash but for one variable each.
func (r *root) pair(a, b shape) {
	u, v := a.variable, b.variable
	if u == v || u == noVariable {
		return
	}
	product := r.difference(a.equation.Known, b.equation.Known)
	cofactor, rest := r.ring.Divide(product.Poly, r.ring.Sub(algebra.Variable(u), algebra.Variable(v)), u)
	switch {
	case len(rest) > 0:
	case cofactor.IsUnit():
		r.add(product)
	case r.mayPair(u, v):
		r.twins = append(r.twins, &twins{u: u, v: v, cofactor: cofactor, product: product.Fact})
	}
}
