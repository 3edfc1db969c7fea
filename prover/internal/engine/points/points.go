// Package points looks for a solution of relations whose coordinates are in the field. It proves nothing if it fails.
//
// It gives values to some variables, and solves exactly for the others as their equations become linear or are left
// with one variable. The values are small numbers at first. Over Q they are then the fractions near a solution in
// floating point.
package points

import (
	"cmp"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/guess"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// A Search can be taken up again, and then tries other points.
type Search struct {
	ring      algebra.Ring
	variables int
	relations []ideal.Relation
	equations []algebra.Poly
	random    *rand.Rand
	tries     int

	zero []algebra.Number // of the equations, once there is one
}

// New returns the search for a solution of some relations.
func New(ring algebra.Ring, variables int, relations []ideal.Relation) *Search {
	s := &Search{ring: ring, variables: variables, relations: relations, random: rand.New(rand.NewPCG(0, 0))}
	for _, r := range relations {
		if r.Sign == format.Zero {
			s.equations = append(s.equations, r.Poly)
		}
	}
	return s
}

// smallTries is how many points of small numbers take about as long as one in floating point.
const smallTries = 8

// Find makes so many tries of each kind, and returns a solution or nil.
func (s *Search) Find(tries int) []algebra.Number {
	for range smallTries * tries {
		if point := s.solutionNear(s.smallPoint(), false); point != nil {
			return point
		}
	}
	for try := 0; try < tries && s.ring.Name == format.Q; try++ {
		if point := s.round(s.descend()); point != nil {
			return point
		}
	}
	return nil
}

// smallPoint returns 0, then 1, and then integers and halves from a range that slowly grows.
func (s *Search) smallPoint() []algebra.Number {
	point := make([]algebra.Number, s.variables)
	reach := 1 + s.random.IntN(1+s.tries/4)
	for v := range point {
		point[v] = s.ring.Int(int64(s.random.IntN(2*reach+1) - reach))
		switch {
		case s.tries < 2:
			point[v] = s.ring.Int(int64(s.tries))
		case s.ring.Name == format.Q && s.tries%4 == 3:
			point[v] = s.ring.Over(point[v], s.ring.Int(2))
		}
	}
	s.tries++
	return point
}

// round returns a solution near a point, by ever finer fractions.
func (s *Search) round(near []float64) []algebra.Number {
	const finest = 50 // bits
	for bits := 1; bits < finest && near != nil; bits += 1 + bits/2 {
		point := make([]algebra.Number, s.variables)
		for v, x := range near {
			point[v] = s.ring.FromRat(guess.Fraction(big.NewFloat(x), bits))
		}
		if solution := s.solutionNear(point, true); solution != nil {
			return solution
		}
	}
	return nil
}

// solutionNear moves a point onto the equations, and returns it if it is then a solution.
func (s *Search) solutionNear(point []algebra.Number, byChords bool) []algebra.Number {
	s.ring.Run.Poll()
	p := &projection{Search: s, point: point, equations: slices.Clone(s.equations), byChords: byChords}
	if !p.run(s.order()) {
		return nil
	}
	if s.zero == nil {
		s.zero = point
	}
	if slices.ContainsFunc(s.relations, func(r ideal.Relation) bool { return !r.Holds(s.ring, point) }) {
		return nil
	}
	return point
}

// order returns the variables, mostly with those first that would be hardest to solve for.
func (s *Search) order() []int {
	hardness := make([]float64, s.variables)
	for _, p := range s.equations {
		for _, t := range p {
			for v, exponent := range t.Monomial.All() {
				hardness[v] = max(hardness[v], float64(exponent))
			}
		}
	}
	for v := range hardness {
		hardness[v] += 1.5 * s.random.Float64()
	}
	order := algebra.Range(s.variables)
	slices.SortFunc(order, func(u, v int) int { return cmp.Compare(hardness[v], hardness[u]) })
	return order
}
