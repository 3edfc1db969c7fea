package nulla

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// syzygies know of products that earlier ones span. Elimination would spend most of its time
// on reducing those to 0, and leaving them out changes no solution.
//
// Products are ordered by weight, then by axiom, and then by multiplier. Multiplying by a
// monomial keeps that order, and taking remainders only lowers a multiplier. So if earlier
// products span δ·f, earlier ones span each multiple of it, and a small matrix tells which
// columns a large one can do without. This is the syzygy criterion of Faugère's F5.
type syzygies struct {
	system   *system
	spanned  [][][]bool  // by axiom, by the degree of a multiplier, and by its place in that layer
	divisors [][][]int32 // by degree and place, those of the monomials one degree down that divide it
}

const (
	// minEntriesToStudy is the size from which a matrix is worth solving smaller ones for.
	minEntriesToStudy = 1 << 16
	// studyShare is the most entries that those may have in all, for each of its own.
	studyShare = 0.25
	// studyWork is the most operations that one of them may take, for each of its entries.
	studyWork = 16
)

// findSyzygies returns those that are cheap to find, beside the matrix of a scope.
// It returns nil for a small matrix, and for one of orbits or with fixed variables.
func (s *system) findSyzygies(within scope) *syzygies {
	entries := s.entries(within)
	if entries < minEntriesToStudy || !s.options.isPlain() {
		return nil
	}
	z := newSyzygies(s)
	allowance := studyShare * entries
	for lower := slices.Min(s.weights); lower < within.degree; lower++ {
		allowance -= s.entries(s.grading.topPiece(lower))
		if allowance < 0 {
			break
		}
		z.study(lower, int64(studyWork*entries))
	}
	return z
}

func newSyzygies(s *system) *syzygies {
	return &syzygies{system: s, spanned: make([][][]bool, len(s.axioms))}
}

// study notes the dependent columns of a degree, within a budget of operations. Degrees must ascend.
func (z *syzygies) study(degree int, budget int64) {
	s := z.system
	m := s.newMatrix(s.grading.topPiece(degree), nil, z)
	for _, j := range m.linear.Dependent(budget) {
		s.ring.Run.Poll()
		p := m.products[j]
		z.layer(p.axiom, p.δ.Degree())[s.place(p.δ)] = true
	}
}

// spans reports whether earlier products are known to span that of an axiom and the monomial
// at a place in the layer of a degree. With nil syzygies none is.
func (z *syzygies) spans(axiom, degree, place int) bool {
	return z != nil && z.layer(axiom, degree)[place]
}

// layer returns what spans says of each place. At first, that is what the layer below implies.
func (z *syzygies) layer(axiom, degree int) []bool {
	for d := len(z.spanned[axiom]); d <= degree; d++ {
		z.system.ring.Run.Poll()
		isSpanned := func(below int32) bool { return z.spanned[axiom][d-1][below] }
		spanned := make([]bool, len(z.system.layer(d)))
		for place, divisors := range z.divisorsIn(d) {
			spanned[place] = slices.ContainsFunc(divisors, isSpanned)
		}
		z.spanned[axiom] = append(z.spanned[axiom], spanned)
	}
	return z.spanned[axiom][degree]
}

// divisorsIn returns, for each monomial m in the layer of a degree, the place of each m/x.
func (z *syzygies) divisorsIn(degree int) [][]int32 {
	s := z.system
	for d := len(z.divisors); d <= degree; d++ {
		divisors := make([][]int32, len(s.layer(d)))
		for place, m := range s.layer(d) {
			s.ring.Run.Poll()
			for v := range m.All() {
				divisors[place] = append(divisors[place], int32(s.place(m.Over(algebra.Power(v, 1)))))
			}
		}
		z.divisors = append(z.divisors, divisors)
	}
	return z.divisors[degree]
}
