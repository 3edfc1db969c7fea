package equivariant

import (
	"cmp"
	"iter"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A space is the polynomials in some families of variables. Indices count from 0.
type space struct {
	ring     algebra.Ring
	families int
}

func (s space) variable(index, family int) int { return index*s.families + family }

// variables returns those at the first n indices, from the greatest to the least.
func (s space) variables(n int) (variables []int) {
	for index := n - 1; index >= 0; index-- {
		for family := range s.families {
			variables = append(variables, s.variable(index, family))
		}
	}
	return variables
}

// indices returns those that occur, in ascending order.
func (s space) indices(p algebra.Poly) (indices []int) {
	for _, v := range p.Variables() {
		indices = append(indices, v/s.families)
	}
	return slices.Compact(indices)
}

// parts splits a monomial by index, in ascending order. It moves each part to the index 0.
func (s space) parts(m algebra.Monomial) (parts []part) {
	for v, e := range m.All() {
		if len(parts) == 0 || parts[len(parts)-1].index != v/s.families {
			parts = append(parts, part{index: v / s.families})
		}
		last := &parts[len(parts)-1]
		last.powers = last.powers.Times(algebra.Power(v%s.families, e))
	}
	return parts
}

// A part is the powers that a monomial has at one index.
type part struct {
	index  int
	powers algebra.Monomial
}

// compare orders monomials in lex, with higher indices greater, and earlier families.
func (s space) compare(m, n algebra.Monomial) int {
	p, q := s.parts(m), s.parts(n)
	slices.Reverse(p)
	slices.Reverse(q)
	return slices.CompareFunc(p, q, func(a, b part) int {
		return cmp.Or(cmp.Compare(a.index, b.index), compareLex(a.powers, b.powers))
	})
}

// lead returns the greatest monomial of p, which must not be 0.
func (s space) lead(p algebra.Poly) algebra.Monomial {
	return slices.MaxFunc(p, func(a, b algebra.Term) int { return s.compare(a.Monomial, b.Monomial) }).Monomial
}

// moved returns k with the index to[i] in the place of each from[i]. The first list must have
// all that occur, and neither may have one twice.
func (s space) moved(k proof.Known, from, to []int) proof.Known {
	if slices.Equal(from, to) {
		return k
	}
	images := extended(from, to)
	rename := func(v, e int) (int, int) { return s.variable(images[v/s.families], v%s.families), e }
	return proof.Known{
		Poly: s.ring.Map(k.Poly, func(m algebra.Monomial) algebra.Monomial { return m.Map(rename) }),
		Fact: proof.Renamed(k.Fact, images),
	}
}

// extended returns a permutation that takes each from[i] to to[i].
func extended(from, to []int) []int {
	const open = -1
	n := 1 + max(slices.Max(from), slices.Max(to))
	images := slices.Repeat([]int{open}, n)
	taken := make([]bool, n)
	for i, index := range from {
		images[index] = to[i]
		taken[to[i]] = true
	}
	free := 0
	for index, image := range images {
		if image != open {
			continue
		}
		free += slices.Index(taken[free:], false)
		images[index] = free
		free++
	}
	return images
}

// An element is a member of the ideal, other than 0, that has each of the first so many indices and no other.
type element struct {
	proof.Known
	width int
	lead  algebra.Monomial
	parts []algebra.Monomial // of the lead, for each index
}

// newElement moves the indices of k down, and keeps their order.
func (s space) newElement(k proof.Known) element {
	indices := s.indices(k.Poly)
	g := element{Known: s.moved(k, indices, algebra.Range(len(indices))), width: len(indices)}
	g.lead = s.lead(g.Poly)
	g.parts = make([]algebra.Monomial, g.width)
	for _, p := range s.parts(g.lead) {
		g.parts[p.index] = p.powers
	}
	return g
}

// shifted returns g with some indices in the place of its own.
func (s space) shifted(g element, indices []int) proof.Known {
	return s.moved(g.Known, algebra.Range(g.width), indices)
}

// shiftInto returns the least indices at which the lead of g divides a monomial with some parts, if any will do.
func (g element) shiftInto(parts []part) (indices []int, ok bool) {
	next := 0
	for _, own := range g.parts {
		if own != "" {
			fits := slices.IndexFunc(parts, func(p part) bool { return p.index >= next && own.Divides(p.powers) })
			if fits < 0 {
				return nil, false
			}
			next = parts[fits].index
		}
		indices = append(indices, next)
		next++
	}
	return indices, true
}

// subsets yields each ascending list of so many of the first n indices. The lists are only lent.
func subsets(size, n int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		subset := algebra.Range(size)
		for size <= n && yield(subset) {
			last := size - 1 // that can still rise
			for last >= 0 && subset[last] == n-size+last {
				last--
			}
			if last < 0 {
				return
			}
			subset[last]++
			for i := last + 1; i < size; i++ {
				subset[i] = subset[i-1] + 1
			}
		}
	}
}

var compareLex = algebra.Comparison(format.Lex)
