package kernel

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// orbit is combine, with each term c·m of the multiplier of an axiom f standing for its orbit.
//
//	          f_1  …  f_n
//	───────────────────────────────  (m′, f′) runs over the orbit of (m, f)
//	Σ c · Σ m′·f′,  over the c·m·f
//
// Each product added is a multiple of an axiom that the kernel has looked up, so the sum is in
// J whatever the generators are.
func (k *Kernel) orbit(step format.Orbit) {
	a := k.algebra
	group := k.newAction(step.Generators)
	sum := a.NewRewritingSum(k.rewrites)
	for _, summand := range step.Summands {
		multiplier := k.written(summand.Multiplier)
		f := k.Cite(summand.Ref)
		if summand.Ref.IsLemma() {
			reject.Wrong("%v is not an axiom", summand.Ref)
		}
		k.figures.Product(a, multiplier, f)
		axiom := group.first[a.Key(f)]
		for t := range multiplier.Len() {
			for _, image := range group.orbitOf(pair{multiplier.Monomial(t), axiom}) {
				term := a.Term(multiplier.Coefficient(t), a.Powers(image.monomial))
				sum.Add(term, group.axioms[image.axiom])
			}
		}
	}
	k.concludeSum(sum.Total(), step.Result)
}

// A pair is a monomial times an axiom. Of equal axioms it names the first.
type pair struct {
	monomial algebra.Monomial
	axiom    int
}

// An action is that of some permutations of the variables on the axioms.
type action struct {
	algebra    *algebra.Algebra
	generators []func(variable int) int
	axioms     []algebra.Poly
	first      map[string]int // of the axioms that have a key
	images     map[move]int   // as far as they are known
}

// A move is a generator applied to an axiom.
type move struct{ generator, axiom int }

// The work of an entry in a map.
const (
	keyWork  = 96
	pairWork = 24
)

func (k *Kernel) newAction(generators [][]int) *action {
	a := k.algebra
	group := &action{algebra: a, first: map[string]int{}, images: map[move]int{}}
	for _, generator := range generators {
		if !isPermutation(generator, k.axioms.Variables()) {
			reject.Wrong("a generator is not a permutation of the %d variables", k.axioms.Variables())
		}
		group.generators = append(group.generators, permutation(generator))
	}
	for i := range k.axioms.Len() {
		f := a.Hold(k.axioms.At(i))
		group.axioms = append(group.axioms, f)
		key := a.Key(f)
		if _, seen := group.first[key]; !seen {
			a.Spend(keyWork)
			a.HoldEntry(len(key))
			group.first[key] = i
		}
	}
	return group
}

func isPermutation(images []int, variables int) bool {
	if len(images) != variables {
		return false
	}
	hit := make([]bool, variables)
	for _, v := range images {
		if v >= variables || hit[v] {
			return false
		}
		hit[v] = true
	}
	return true
}

// permutation returns the map that has the given images, and fixes whatever lies past them.
func permutation(images []int) func(int) int {
	return func(i int) int {
		if i < len(images) {
			return images[i]
		}
		return i
	}
}

// orbitOf returns the least set that holds start and is closed under the generators.
func (g *action) orbitOf(start pair) []pair {
	a := g.algebra
	orbit := []pair{start}
	seen := map[pair]bool{start: true}
	for i := 0; i < len(orbit); i++ {
		a.LimitOrbit(len(orbit))
		a.Spend(pairWork * (1 + len(g.generators)))
		for j, generator := range g.generators {
			next := pair{
				monomial: a.Renamed(orbit[i].monomial, generator),
				axiom:    g.image(move{generator: j, axiom: orbit[i].axiom}),
			}
			if !seen[next] {
				seen[next] = true
				orbit = append(orbit, next)
			}
		}
	}
	return orbit
}

// image returns the axiom to which a generator maps another.
func (g *action) image(m move) int {
	if axiom, known := g.images[m]; known {
		return axiom
	}
	a := g.algebra
	p := a.RenamedPoly(g.axioms[m.axiom], g.generators[m.generator])
	axiom, ok := g.first[a.Key(p)]
	if !ok {
		reject.Wrong("generator %d maps axiom %d to %s, which is no axiom", m.generator, m.axiom, a.Text(p))
	}
	a.HoldEntry(0)
	g.images[m] = axiom
	return axiom
}
