package equivariant

import (
	"iter"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// bases yields lists of monic members of the ideal that some generators and their images generate.
// The leads of their shifts divide ever more. The last is the reduced basis, by ascending lead.
func (s space) bases(generators []proof.Known) iter.Seq[[]element] {
	return func(yield func([]element) bool) {
		var known []element
		for _, k := range generators {
			if len(k.Poly) > 0 {
				known = append(known, s.newElement(k))
			}
		}
		for n := widest(known); ; {
			found := s.least(s.truncatedBasis(known, n))
			if !yield(found) {
				return
			}
			missed := s.remainders(append(knowns(known), s.exchanges(found)...), found)
			enough := n >= 2*widest(found)-1
			if len(missed) == 0 && enough && slices.EqualFunc(found, known, isSame) {
				return
			}
			if len(missed) == 0 && !enough {
				n++
			}
			known = append(found, missed...)
		}
	}
}

func isSame(g, h element) bool { return g.Poly.Equal(h.Poly) }

func widest(elements []element) (width int) {
	for _, g := range elements {
		width = max(width, g.width)
	}
	return width
}

func knowns(elements []element) (known []proof.Known) {
	for _, g := range elements {
		known = append(known, g.Known)
	}
	return known
}

// shiftBytes is about the least memory of a term in the search for a basis.
const shiftBytes = 128

// truncatedBasis returns the reduced basis of the shifts into the first n indices, by ascending lead.
func (s space) truncatedBasis(elements []element, n int) []proof.Known {
	s.ring.Run.Report("shifting %d polynomials into %d indices", len(elements), n)
	var shifts []proof.Known
	terms := 0
	for _, g := range elements {
		for indices := range subsets(g.width, n) {
			terms += len(g.Poly)
			s.ring.Run.Require(terms, shiftBytes)
			shifts = append(shifts, s.shifted(g, indices))
		}
	}
	basis, _ := groebner.Compute(s.ring, format.Grevlex, s.variables(n), shifts).Lex()
	return basis
}

// least returns those elements of a basis whose lead no shift of an earlier one divides.
func (s space) least(basis []proof.Known) (least []element) {
	for _, k := range basis {
		s.ring.Run.Poll()
		if _, _, divided := s.divisorOf(s.lead(k.Poly), least); !divided {
			least = append(least, s.newElement(k))
		}
	}
	return least
}

// exchanges returns each element with each two neighbouring indices exchanged. If those are in the
// ideal of the shifts, it is symmetric.
func (s space) exchanges(elements []element) (images []proof.Known) {
	for _, g := range elements {
		for i := 1; i < g.width; i++ {
			indices := algebra.Range(g.width)
			indices[i-1], indices[i] = indices[i], indices[i-1]
			images = append(images, s.shifted(g, indices))
		}
	}
	return images
}

// remainders returns those that members of the ideal leave, other than 0.
func (s space) remainders(members []proof.Known, divisors []element) (left []element) {
	minusOne := algebra.Constant(s.ring.Int(-1))
	for _, k := range members {
		remainder, difference := s.divide(k.Poly, divisors)
		if len(remainder) > 0 {
			fact := proof.Times(algebra.Unit, k.Fact).Add(minusOne, difference).Fact()
			left = append(left, s.newElement(proof.Known{Poly: remainder, Fact: fact}))
		}
	}
	return left
}
