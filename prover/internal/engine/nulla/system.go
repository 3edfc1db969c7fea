package nulla

import (
	"cmp"
	"maps"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// options vary the matrix.
type options struct {
	// literal keeps axioms in one variable as columns, as De Loera et al. do.
	literal bool
	// fixed variables do not count towards the degree. Each needs an axiom in it
	// alone. Fixing the colour of a vertex has this effect.
	fixed []int
	// symmetry has generators of a group that permutes the axioms, which must be the problem's own.
	symmetry [][]int
	// target is what the matrices are to make, unless that is 1.
	target algebra.Poly
}

// isPlain reports whether each product up to the degree can have a column of its own.
func (o options) isPlain() bool { return len(o.fixed) == 0 && o.symmetry == nil }

// A system is a list of axioms, prepared for matrices of any degree.
type system struct {
	ring      algebra.Ring
	options   options
	quotient  *quotient     // by the axioms that divide the matrix
	axioms    []proof.Known // the others, which make its columns
	weights   []int         // of each of those
	grading   grading
	variables []int                // ascending, without the fixed ones
	strangers map[int]int          // those that only the target has, each with its highest exponent there
	layers    [][]algebra.Monomial // the standard monomials in those, by degree, as far as they are needed
}

func newSystem(ring algebra.Ring, axioms []proof.Known, o options) *system {
	s := &system{ring: ring, options: o, layers: [][]algebra.Monomial{{""}}}
	s.quotient, s.axioms = newQuotient(ring, axioms, o)
	for _, a := range s.axioms {
		s.weights = append(s.weights, s.weight(a.Poly))
	}
	for _, a := range axioms {
		ring.Run.Poll()
		s.grading = s.grading.coarsened(a.Poly)
	}
	s.listVariables(axioms)
	return s
}

// listVariables sets the variables and the strangers.
func (s *system) listVariables(axioms []proof.Known) {
	seen := map[int]bool{}
	for _, v := range s.options.fixed {
		seen[v] = true
	}
	for _, a := range axioms {
		s.ring.Run.Poll()
		for _, v := range a.Poly.Variables() {
			if !seen[v] {
				seen[v] = true
				s.variables = append(s.variables, v)
			}
		}
	}
	s.strangers = map[int]int{}
	for _, t := range s.options.target {
		s.ring.Run.Poll()
		for v, e := range t.Monomial.All() {
			if !seen[v] {
				s.strangers[v] = max(s.strangers[v], e)
			}
		}
	}
	s.variables = slices.AppendSeq(s.variables, maps.Keys(s.strangers))
	algebra.Sort(s.ring.Run, s.variables, cmp.Compare)
}

// bound returns the least exponent of a variable that no multiplier needs. A stranger has
// the same exponent throughout a product, which must then be one that the target has.
func (s *system) bound(v int) int {
	if highest, ok := s.strangers[v]; ok {
		return highest + 1
	}
	return s.quotient.bound(v)
}

// weight is the degree of p in the variables that are not fixed.
func (s *system) weight(p algebra.Poly) (weight int) {
	if len(s.options.fixed) == 0 {
		return p.Degree()
	}
	for _, t := range p {
		s.ring.Run.Poll()
		w := t.Monomial.Degree()
		for _, v := range s.options.fixed {
			w -= t.Monomial.Exponent(v)
		}
		weight = max(weight, w)
	}
	return weight
}
