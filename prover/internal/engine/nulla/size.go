package nulla

import (
	"math"
	"slices"
)

// entries returns an upper bound on those of the matrix of a scope, before
// any symmetry. It counts in floating point, as that can be far more than would fit anywhere.
func (s *system) entries(within scope) (entries float64) {
	multipliers := s.countStandard(within.degree)
	relevant := s.relevant(within)
	for i, a := range s.axioms {
		s.ring.Run.Poll()
		for w := s.weights[i]; w <= within.degree; w++ {
			if relevant[w] {
				entries += multipliers[w-s.weights[i]] * float64(len(a.Poly))
			}
		}
	}
	if math.IsNaN(entries) { // the series overflowed
		return math.Inf(1)
	}
	return entries
}

// maxListed is the most monomials that are looked at to count them exactly.
const maxListed = 1 << 22

// countStandard returns a bound on the standard monomials of each weight up to a degree.
// No formula allows for the zeros, so with those it lists the layers that are small enough.
func (s *system) countStandard(degree int) []float64 {
	counts := s.hilbertSeries(degree)
	if len(s.quotient.zeros) == 0 {
		return counts
	}
	for d := 1; d <= degree; d++ {
		if counts[d-1]*float64(len(s.variables)) >= maxListed {
			break
		}
		counts[d] = float64(len(s.layer(d)))
	}
	return counts
}

// hilbertSeries counts by weight the monomials within the bounds. They are the
// coefficients of Π (1 - t^bound)/(1 - t) over the variables, where t is 1 for a fixed one.
func (s *system) hilbertSeries(degree int) []float64 {
	series := make([]float64, degree+1)
	series[0] = 1
	for _, v := range s.options.fixed {
		series[0] *= float64(s.quotient.bound(v))
	}
	for _, v := range s.variables {
		s.ring.Run.Poll()
		for d := 1; d <= degree; d++ {
			series[d] += series[d-1]
		}
		bound := s.bound(v)
		for d := degree; d >= bound; d-- {
			series[d] -= series[d-bound]
		}
	}
	return series
}

// isSaturated reports whether every variable has a bound, and the degree is so
// high that no higher one has a further column.
func (s *system) isSaturated(degree int) bool {
	highest := 0 // the weight of the greatest standard monomial
	for _, v := range s.variables {
		highest += s.bound(v) - 1
	}
	isUnfinished := func(weight int) bool { return highest+weight > degree }
	return highest <= degree && !slices.ContainsFunc(s.weights, isUnfinished)
}
