package nulla

import (
	"math"
	"slices"
	"sort"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// minEntriesToRank is the size from which a matrix is worth the tables of a rankedCatalog.
const minEntriesToRank = 1 << 12

// newCatalog returns one for the matrix of a scope. It ranks the monomials if those that
// could occur are no more than the entries.
func (s *system) newCatalog(within scope) catalog {
	entries := s.entries(within)
	if entries < minEntriesToRank || len(s.options.fixed) > 0 {
		return newHashedCatalog(s.ring.Run)
	}
	possible := 0.0
	for _, count := range s.hilbertSeries(within.degree) {
		possible += count
	}
	if possible <= min(entries, math.MaxInt32) {
		return newRankedCatalog(s, within.degree)
	}
	return newHashedCatalog(s.ring.Run)
}

// A rankedCatalog is for the monomials in a system's variables, up to a degree, whose exponents
// are within its bounds. The number of each is its rank, which is how many of them are less in
// grlex. That comes from counting, so no monomial is hashed, stored or sorted.
type rankedCatalog struct {
	run       *run.Run
	variables []int
	places    []int32   // of each variable among those
	below     [][]int32 // by degree and place, the monomials of lower degree in the variables from there on
	isAdded   []bool    // by rank
}

// newRankedCatalog is for a system with no fixed variable, and a degree whose ranks fit an int32.
func newRankedCatalog(s *system, degree int) *rankedCatalog {
	c := &rankedCatalog{run: s.ring.Run, variables: s.variables}
	for place, v := range s.variables {
		c.places = append(c.places, make([]int32, v-len(c.places))...)
		c.places = append(c.places, int32(place))
	}
	c.below = [][]int32{make([]int32, len(s.variables)+1)}
	for d := range degree + 1 {
		c.count(d, s.bound)
	}
	c.isAdded = run.Table[bool](c.run, int(c.below[degree+1][0]), 1)
	return c
}

// count adds the monomials of the next degree to the table, given the bound on each exponent.
func (c *rankedCatalog) count(degree int, bound func(v int) int) {
	next := slices.Clone(c.below[degree])
	c.below = append(c.below, next)
	next[len(c.variables)] = 1 // with no variable left there is just 1
	for place, v := range slices.Backward(c.variables) {
		c.run.Poll()
		next[place] += c.withLowerPower(degree, place, min(degree+1, bound(v)))
	}
}

// withLowerPower counts the monomials of a degree, in the variables from a place on, in which
// the first of those has less than an exponent.
func (c *rankedCatalog) withLowerPower(degree, place, exponent int) int32 {
	return c.below[degree+1][place+1] - c.below[degree+1-exponent][place+1]
}

func (c *rankedCatalog) rank(m algebra.Monomial) int32 {
	degree := m.Degree()
	rank := c.below[degree][0]
	for v, e := range m.All() {
		rank += c.withLowerPower(degree, int(c.places[v]), e)
		degree -= e
	}
	return rank
}

func (c *rankedCatalog) add(m algebra.Monomial) int32 {
	rank := c.rank(m)
	c.isAdded[rank] = true
	return rank
}

func (c *rankedCatalog) find(m algebra.Monomial) (int32, bool) {
	rank := c.rank(m)
	return rank, c.isAdded[rank]
}

func (c *rankedCatalog) monomial(rank int32) algebra.Monomial {
	degree := sort.Search(len(c.below), func(d int) bool { return c.below[d][0] > rank }) - 1
	rank -= c.below[degree][0]
	var powers []format.Power
	for place := 0; degree > 0; place++ {
		exponent := 0
		for c.withLowerPower(degree, place, exponent+1) <= rank {
			exponent++
		}
		rank -= c.withLowerPower(degree, place, exponent)
		degree -= exponent
		if exponent > 0 {
			powers = append(powers, format.Power{Variable: uint32(c.variables[place]), Exponent: uint32(exponent)})
		}
	}
	return algebra.NewMonomial(powers...)
}

func (c *rankedCatalog) ascending() (ranks []int32) {
	for rank, isAdded := range c.isAdded {
		if isAdded {
			ranks = algebra.Append(c.run, ranks, int32(rank))
		}
	}
	return ranks
}
