package equivariant

import (
	"maps"
	"slices"

	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
)

// A renamer moves the indices of polynomials.
type renamer struct {
	algebra  *algebra.Algebra
	families int
}

func newRenamer(p *claim.Proof) renamer {
	return renamer{p.Algebra, p.Axioms.(axioms.Symmetric).Families()}
}

// indices returns those that occur in f, in ascending order. Their number is the width of f.
func (r renamer) indices(f algebra.Poly) []int {
	occurring := map[int]bool{}
	for t := range f.Len() {
		powers := r.algebra.Powers(f.Monomial(t))
		r.algebra.Spend(1 + 4*len(powers))
		for _, x := range powers {
			occurring[int(x.Variable)/r.families] = true
		}
	}
	return slices.Sorted(maps.Keys(occurring))
}

// renamed returns f with an image in the place of each index. Those of f must have distinct images.
func (r renamer) renamed(f algebra.Poly, image func(index int) int) algebra.Poly {
	return r.algebra.RenamedPoly(f, func(v int) int { return image(v/r.families)*r.families + v%r.families })
}

// A packed polynomial has each of the first so many indices, and no other.
type packed struct {
	poly  algebra.Poly
	width int
}

// pack moves the indices of f down, and keeps their order.
func (r renamer) pack(f algebra.Poly) packed {
	indices := r.indices(f)
	position := func(index int) int {
		at, _ := slices.BinarySearch(indices, index)
		return at
	}
	return packed{r.algebra.Hold(r.renamed(f, position)), len(indices)}
}

// swapped returns f with the indices i - 1 and i exchanged.
func (r renamer) swapped(f algebra.Poly, i int) algebra.Poly {
	return r.renamed(f, func(index int) int {
		switch index {
		case i - 1:
			return i
		case i:
			return i - 1
		}
		return index
	})
}

// eachShift passes on each ascending list of so many of the first n indices. It starts with the
// least. The lists are only lent.
func eachShift(width, n int, each func(images []int)) {
	images := make([]int, width)
	var choose func(position, least int)
	choose = func(position, least int) {
		if position == width {
			each(images)
			return
		}
		for index := least; index+width-position <= n; index++ {
			images[position] = index
			choose(position+1, index+1)
		}
	}
	choose(0, 0)
}
