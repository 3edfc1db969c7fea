package spec

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
)

// This file refutes small statements by brute force.

// tuples returns all lists of n numbers below a bound, or nil if they are many.
func tuples(n, bound int) [][]int {
	all := [][]int{nil}
	for i := range n {
		if i > 12 || len(all)*bound > 1<<10 {
			return nil
		}
		var longer [][]int
		for _, t := range all {
			for a := range bound {
				longer = append(longer, append(slices.Clip(t), a))
			}
		}
		all = longer
	}
	return all
}

func satisfies(a []int, constraint format.Constraint) bool {
	switch c := constraint.(type) {
	case format.Clause:
		return slices.ContainsFunc(c, func(l int) bool { return l > 0 && a[l-1] == 1 || l < 0 && a[-l-1] == 0 })
	case format.Parity:
		sum := 0
		for _, v := range c.Scope {
			sum += a[v]
		}
		return sum%2 == 1 == c.Odd
	}
	var values []int
	for _, v := range constraint.(format.Table).Scope {
		values = append(values, a[v])
	}
	return slices.ContainsFunc(constraint.(format.Table).Tuples, func(t []int) bool { return slices.Equal(t, values) })
}

// sign returns the sign of p at a point of integers, in the ring.
func sign(ring format.Ring, p format.Poly, point []int64) int { return valueAt(ring, p, point).Sign() }

// valueAt returns that of the numerator of p.
func valueAt(ring format.Ring, p format.Poly, point []int64) *big.Int {
	sum := new(big.Int)
	var modulus *big.Int
	if ring > 0 {
		modulus = big.NewInt(int64(ring))
	}
	for i, m := range p.Monomials {
		product := new(big.Int).Set(p.Coefficients[i].BigInt())
		for _, x := range m {
			power := new(big.Int).Exp(big.NewInt(point[x.Variable]), big.NewInt(int64(x.Exponent)), modulus)
			product.Mul(product, power)
		}
		sum.Add(sum, product)
	}
	if modulus != nil {
		sum.Mod(sum, modulus)
	}
	return sum
}

// smallValues returns how many of -1, 0 and 1 differ in a ring.
func smallValues(ring format.Ring) int {
	if ring == 2 {
		return 2
	}
	return 3
}

func vanish(ring format.Ring, axioms format.Polys, point []int64) bool {
	for i := range axioms.Len() {
		if sign(ring, axioms.At(i), point) != 0 {
			return false
		}
	}
	return true
}

// holding returns how many of some relations hold at a point.
func holding(ring format.Ring, signs []format.Sign, polys format.Polys, point []int64) (count int) {
	allowed := map[format.Sign][]int{"=": {0}, "!=": {-1, 1}, ">=": {0, 1}, ">": {1}}
	for i, s := range signs {
		if slices.Contains(allowed[s], sign(ring, polys.At(i), point)) {
			count++
		}
	}
	return count
}

// symmetricZeros returns the starts of some zeros: those that have the same values at all indices
// but one. They are long enough for the variables of any vector or mutant.
func symmetricZeros(ring format.Ring, p *format.Symmetric) (zeros [][]int64) {
	const indices = 10
	families := len(p.Families)
	for _, values := range tuples(2*families, smallValues(ring)) {
		var images [][]int64
		for special := range indices + 1 {
			point := make([]int64, indices*families)
			for v := range point {
				point[v] = int64(values[v%families] - 1)
				if v/families == special {
					point[v] = int64(values[families+v%families] - 1)
				}
			}
			images = append(images, point)
		}
		if !slices.ContainsFunc(images, func(point []int64) bool { return !vanish(ring, p.Axioms, point) }) {
			zeros = append(zeros, images...)
		}
	}
	return zeros
}

// miscounts reports whether a polynomial differs from the number of colourings, for some small
// numbers of colours and of wildcards.
func miscounts(g *format.Graph, chromatic format.Poly) bool {
	for _, numbers := range tuples(2, 4) {
		colors, wildcards := numbers[0], numbers[1]
		candidates := tuples(g.Vertices, colors+wildcards)
		if candidates == nil && colors+wildcards > 0 {
			continue
		}
		count := 0
		for _, a := range candidates {
			if !slices.ContainsFunc(g.Edges, func(e format.Edge) bool { return a[e.U] == a[e.V] && a[e.U] < colors }) {
				count++
			}
		}
		if valueAt(q, chromatic, []int64{int64(colors), int64(wildcards)}).Cmp(big.NewInt(int64(count))) != 0 {
			return true
		}
	}
	return false
}

// hasOtherZeros reports whether the axioms and some targets vanish at different points, as they
// cannot if an invertible matrix takes the ones to the others.
func hasOtherZeros(s *format.Statement) bool {
	p := s.Problem.(*format.System)
	return slices.ContainsFunc(tuples(len(p.Variables), 3), func(a []int) bool {
		var point []int64
		for _, value := range a {
			point = append(point, int64(value-1))
		}
		return vanish(s.Ring, p.Axioms, point) != vanish(s.Ring, format.PolyList(s.Claim.Polys), point)
	})
}

// search returns solutions, and whether they are all. Of a system it tries only
// the points with coordinates from -1 to 1. A colouring is given by its colours.
func search(s *format.Statement) (solutions [][]int64, all bool) {
	var candidates [][]int
	var solves func(a []int, point []int64) bool
	value := func(a int) int64 { return int64(a) }
	switch p := s.Problem.(type) {
	case *format.Graph:
		candidates = tuples(p.Vertices, p.Colors)
		all = true
		solves = func(a []int, _ []int64) bool {
			return !slices.ContainsFunc(p.Edges, func(e format.Edge) bool { return a[e.U] == a[e.V] })
		}
	case *format.Constraints:
		candidates = tuples(len(p.Variables), len(p.Domain))
		all = true
		value = func(a int) int64 { return p.Domain[a] }
		solves = func(a []int, _ []int64) bool {
			return !slices.ContainsFunc(p.List, func(c format.Constraint) bool { return !satisfies(a, c) })
		}
	case *format.System:
		candidates = tuples(len(p.Variables), smallValues(s.Ring))
		value = func(a int) int64 { return int64(a - 1) }
		solves = func(_ []int, point []int64) bool { return vanish(s.Ring, p.Axioms, point) }
	case *format.Relations:
		candidates = tuples(len(p.Variables), smallValues(s.Ring))
		value = func(a int) int64 { return int64(a - 1) }
		solves = func(_ []int, point []int64) bool { return holding(s.Ring, p.Signs, p.Polys, point) == len(p.Signs) }
	case *format.Symmetric:
		return symmetricZeros(s.Ring, p), false
	}
	for _, a := range candidates {
		var point []int64
		for _, position := range a {
			point = append(point, value(position))
		}
		if solves(a, point) {
			solutions = append(solutions, point)
		}
	}
	return solutions, all && candidates != nil
}

// partitions returns the number of colourings that differ in more than names.
func partitions(colorings [][]int64) int {
	distinct := map[string]bool{}
	for _, c := range colorings {
		var first []int
		for _, color := range c {
			first = append(first, slices.Index(c, color))
		}
		distinct[fmt.Sprint(first)] = true
	}
	return len(distinct)
}

// isNotLeast reports whether a search finds no colouring with so many colours, or one with fewer.
func isNotLeast(g format.Graph, colors int) bool {
	for g.Colors = 0; g.Colors <= colors; g.Colors++ {
		colorings, all := search(&format.Statement{Problem: &g})
		if len(colorings) > 0 {
			return g.Colors < colors
		}
		if !all && g.Colors > 0 {
			return false
		}
	}
	return true
}

// refuted reports whether a search shows that a statement is false.
func refuted(s *format.Statement) bool {
	switch p := s.Problem.(type) {
	case *format.Formula:
		found, all := hasModel(s.Scalars().Prime(), p)
		return found && s.Claim.Name != format.Feasible || all && !found && s.Claim.Name != format.Infeasible
	case *format.Circuit:
		found, all := hasTwoWitnesses(s.Scalars().Prime(), p)
		return found && s.Claim.Name != format.NotUnique || all && !found && s.Claim.Name != format.Unique
	}
	solutions, all := search(s)
	found := big.NewInt(int64(len(solutions)))
	claim := s.Claim
	switch claim.Name {
	case format.Infeasible, format.LeastDegree:
		return len(solutions) > 0
	case format.Feasible:
		return all && len(solutions) == 0
	case format.Count:
		if claim.Count == nil {
			return all
		}
		return claim.Count.Cmp(found) < 0 || all && claim.Count.Cmp(found) > 0
	case format.Unique:
		return all && partitions(solutions) != 1
	case format.NotUnique:
		return all && partitions(solutions) < 2
	case format.LeastColors:
		return isNotLeast(*s.Problem.(*format.Graph), claim.Colors)
	case format.Chromatic:
		return claim.Polys[0].Denominator != nil || miscounts(s.Problem.(*format.Graph), claim.Polys[0])
	case format.Completion:
		return hasOtherZeros(s)
	case format.Generators:
		return claim.AtLeast > s.Problem.(*format.Symmetric).Axioms.Len()
	}
	_, graph := s.Problem.(*format.Graph)
	isHigh := func(p format.Poly) bool { return len(p.Monomials) > 0 && p.Monomials[0].Degree() > 1<<12 }
	if graph || all && slices.ContainsFunc(claim.Polys, isHigh) {
		return false // colours are no numbers, and high powers of a domain are costly
	}
	fails := func(point []int64) bool {
		return holding(s.Ring, claim.Signs, format.PolyList(claim.Polys), point) == 0
	}
	switch claim.Name {
	case format.Implies, format.LeastSOSDegree:
		return slices.ContainsFunc(solutions, fails)
	case format.Counterexample:
		return all && !slices.ContainsFunc(solutions, fails)
	}
	signs := map[int]bool{}
	for _, point := range solutions {
		for _, p := range claim.Polys {
			signs[sign(s.Ring, p, point)] = true
		}
	}
	switch claim.Name {
	case format.Nonmember:
		return all && !signs[1] && !signs[-1] // the ideal of constraints is radical
	case format.Nonnegative:
		return signs[-1]
	}
	return signs[1] || signs[-1]
}
