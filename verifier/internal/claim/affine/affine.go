// Package affine checks the claim count, for Boolean constraints that are linear equations modulo 2.
//
// If r of the equations in n variables are independent, and they do not add up to 0 = 1, there
// are 2^(n-r) solutions. A parity is such an equation. Tables and clauses on one set of variables
// are a system of them just if their solutions are an affine space.
package affine

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/claim/solution"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// CheckCount checks that the claim gives the number of solutions.
func CheckCount(p *claim.Proof) {
	claim.Evidence[format.Affine](p.Records)
	problem, ok := p.Statement.Problem.(*format.Constraints)
	if !ok || !problem.Boolean() {
		reject.Wrong("the problem is not one of Boolean constraints")
	}
	s := &system{algebra: p.Algebra, byLength: map[int]*big.Int{}}
	parities, groups := sort(p.Algebra, problem.List)
	positions := make(format.Assignment, len(problem.Variables))
	for _, g := range groups {
		parities = append(parities, g.parities(p.Algebra, positions)...)
	}
	for _, parity := range parities {
		s.add(parity)
	}
	count := new(big.Int)
	if s.byLength[1] == nil { // which would be 0 = 1
		count.SetBit(count, len(problem.Variables)-len(s.byLength), 1)
	}
	p.RequireCount("elimination", count)
	p.Records.Advance()
}

// A system is independent equations. Each is a row of bits: its right side, and then one for
// each variable. No two have the same length.
type system struct {
	algebra  *algebra.Algebra
	byLength map[int]*big.Int
	words    int // in all of them
}

// How many words of a row one unit of work pays for, and one term of the limit on memory.
const (
	wordsPerUnit = 8
	wordsPerTerm = 4
)

// add adds what the equations so far leave of a parity, unless that is 0 = 0.
func (s *system) add(parity format.Parity) {
	row := new(big.Int)
	if parity.Odd {
		row.SetBit(row, 0, 1)
	}
	for _, v := range parity.Scope {
		s.algebra.Spend(1 + max(v, row.BitLen())/bits.UintSize/wordsPerUnit)
		row.SetBit(row, 1+v, 1-row.Bit(1+v))
	}
	words := len(row.Bits())
	for s.byLength[row.BitLen()] != nil {
		s.algebra.Spend(4 + words/wordsPerUnit)
		row.Xor(row, s.byLength[row.BitLen()])
	}
	if row.Sign() != 0 {
		s.words += words
		s.algebra.Reserve(int64(s.words / wordsPerTerm))
		s.byLength[row.BitLen()] = new(big.Int).Set(row)
	}
}

// A group is the tables and clauses on one set of variables.
type group struct {
	first       int // the position of its first constraint
	variables   []int
	constraints []format.Constraint
	size        int // the literals and the entries of tuples that they have
}

// sort returns the parities, and the other constraints in groups.
func sort(a *algebra.Algebra, list []format.Constraint) (parities []format.Parity, groups []*group) {
	byVariables := map[string]*group{}
	for i, constraint := range list {
		if parity, ok := constraint.(format.Parity); ok {
			parities = append(parities, parity)
			continue
		}
		variables, size := variablesOf(constraint)
		key := fmt.Sprint(variables)
		a.Spend(32 + 4*len(key))
		g := byVariables[key]
		if g == nil {
			a.HoldEntry(8 * len(key))
			g = &group{first: i, variables: variables}
			byVariables[key] = g
			groups = append(groups, g)
		}
		g.constraints = append(g.constraints, constraint)
		g.size += 1 + size
	}
	return parities, groups
}

// variablesOf returns the distinct variables of a table or a clause, in ascending order, and its size.
func variablesOf(constraint format.Constraint) (variables []int, size int) {
	switch c := constraint.(type) {
	case format.Table:
		variables = slices.Clone(c.Scope)
		size = len(c.Tuples) * len(c.Scope)
	case format.Clause:
		for _, literal := range c {
			variables = append(variables, max(literal, -literal)-1)
		}
		size = len(c)
	}
	slices.Sort(variables)
	return slices.Compact(variables), size
}

// widest is the most variables in a group. It keeps the work of trying all their values within an int.
const widest = 24

// parities returns equations that have just the solutions of the group. It writes to the positions.
//
// Here a point is a word that has the bit 1, and then the value of each variable of the group.
// An equation is a word too, and holds at a point with which it shares an even number of bits.
func (g *group) parities(a *algebra.Algebra, positions format.Assignment) (parities []format.Parity) {
	width := len(g.variables)
	reject.Above(int64(width), widest, "on the variables of an affine constraint")
	var equations []uint64 // a basis of those that hold at each solution so far
	for i := range 1 + width {
		equations = append(equations, 1<<i)
	}
	solutions := 0
	for values := range uint64(1) << width {
		a.Spend(4 + width + g.size/4)
		if g.holds(values, positions) {
			solutions++
			equations = holdingAt(values<<1|1, equations)
		}
	}
	// The equations hold at the solutions. It is left to see that they hold at no more points.
	if solutions > 0 && solutions != 1<<(width-len(equations)) {
		reject.Wrong("constraint %d, with any others on its variables, is no system of parities", g.first+1)
	}
	for _, equation := range equations {
		a.HoldEntry(8 * width)
		parities = append(parities, g.parity(equation))
	}
	return parities
}

// holds reports whether some values of the variables, one in each bit, meet the constraints.
func (g *group) holds(values uint64, positions format.Assignment) bool {
	for i, v := range g.variables {
		positions[v] = int(values >> i & 1)
	}
	return !slices.ContainsFunc(g.constraints, func(c format.Constraint) bool { return !solution.Holds(c, positions) })
}

// holdingAt returns a basis of those sums of the equations that hold at a point. It reuses their slice.
func holdingAt(point uint64, equations []uint64) []uint64 {
	holding := equations[:0]
	var firstFailing uint64
	for _, equation := range equations {
		switch {
		case bits.OnesCount64(equation&point)%2 == 0:
			holding = append(holding, equation)
		case firstFailing == 0:
			firstFailing = equation
		default:
			holding = append(holding, equation^firstFailing)
		}
	}
	return holding
}

// parity returns an equation in the problem's own numbers of the variables.
func (g *group) parity(equation uint64) format.Parity {
	parity := format.Parity{Odd: equation&1 == 1}
	for i, v := range g.variables {
		if equation>>(1+i)&1 == 1 {
			parity.Scope = append(parity.Scope, v)
		}
	}
	return parity
}
