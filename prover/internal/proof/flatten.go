package proof

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/container/dag"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// Flatten rewrites a proof of one goal, the target, as a single combination of axioms.
// If that is too large, it gives up and leaves the proof as it was. The proof must have no
// orbit step and no renaming.
func (p *Proof) Flatten(ring algebra.Ring, axioms func(int) algebra.Poly, target algebra.Poly) {
	if p.Flat {
		return
	}
	ring.Run.Report("multiplying the proof out into one identity")
	f := newFlattener(ring, p)
	total := f.inAxioms(p.Goals[0], algebra.Unit)
	if len(p.Rewrites) > 0 {
		f.makeExact(total, axioms, target)
	}
	sum := new(Sum)
	for _, i := range algebra.Sorted(total) {
		sum.Add(total[i], Axiom(i))
	}
	p.Goals = []*Fact{sum.Step()}
	p.Rewrites = nil
	p.Definitions = nil
	p.Flat = true
}

// An identity has the cofactors β in Σ β_i·f_i, by the number of the axiom f_i.
type identity map[int]algebra.Poly

// cofactors are the β in Σ β·g, where each g is a leaf.
type cofactors map[leaf]algebra.Poly

// A leaf is an axiom, a definition, or the assumption at a depth.
type leaf struct {
	kind  kind
	index int
}

func (f *Fact) leaf() leaf { return leaf{f.kind, f.index} }

// A flattener works modulo the rewrites, which keeps the cofactors short.
type flattener struct {
	ring        algebra.Ring
	definitions *Definitions
	rewrites    map[int]Known       // by their variable
	branches    map[*Fact]cofactors // those that have been worked out
	work        int
}

func newFlattener(ring algebra.Ring, p *Proof) *flattener {
	f := &flattener{ring: ring, definitions: p.Definitions, rewrites: map[int]Known{}, branches: map[*Fact]cofactors{}}
	for _, k := range p.Rewrites {
		ring.Run.Poll()
		v, _ := k.Poly.Univariate()
		f.rewrites[v] = k
	}
	return f
}

// maxFlatWork is the most products of terms that flattening may take.
const maxFlatWork = 1 << 23

func (f *flattener) spend(products int) {
	f.work += products
	if f.work > maxFlatWork {
		run.GiveUp("the proof found has too many terms when multiplied out into one identity")
	}
}

func (f *flattener) mul(p, q algebra.Poly) algebra.Poly {
	f.spend(len(p) * len(q))
	return f.ring.Mul(p, q)
}

func (f *flattener) rewriteOf(v int) algebra.Poly { return f.rewrites[v].Poly }

func (f *flattener) reduced(p algebra.Poly) algebra.Poly {
	if len(f.rewrites) > 0 {
		_, _, p = f.ring.DivideAll(p, f.rewriteOf)
	}
	return p
}

// makeExact is the last step, for an identity that holds only up to the rewrites.
// It adds the multiples of them that make up the difference.
func (f *flattener) makeExact(total identity, axioms func(int) algebra.Poly, target algebra.Poly) {
	difference := f.ring.NewSum()
	difference.Add(target...)
	for i, β := range total {
		difference.Add(f.ring.Neg(f.mul(β, axioms(i)))...)
	}
	variables, quotients, _ := f.ring.DivideAll(difference.Total(), f.rewriteOf)

	rewrites := f.rewrites
	f.rewrites = nil // they were derived with none in force
	for j, v := range variables {
		for i, β := range f.inAxioms(rewrites[v].Fact, quotients[j]) {
			total[i] = f.ring.Add(total[i], β)
		}
	}
}

// inAxioms returns the identity for multiplier·goal. With each defined variable replaced by
// its value, the definitions are 0 and drop out.
func (f *flattener) inAxioms(goal *Fact, multiplier algebra.Poly) identity {
	total := identity{}
	for l, β := range f.expand(goal, multiplier) {
		if l.kind == axiom {
			total[l.index] = f.reduced(f.withoutDefined(β))
		}
	}
	return total
}

// withoutDefined replaces the last variable first, as its value may hold earlier ones.
func (f *flattener) withoutDefined(p algebra.Poly) algebra.Poly {
	for !f.definitions.isEmpty() && p.Degree() > 0 {
		y := slices.Max(p.Variables())
		if y < f.definitions.First {
			break
		}
		divisor := f.ring.Sub(algebra.Variable(y), f.definitions.of(y).detail.poly)
		f.spend(len(p) * len(divisor))
		_, p = f.ring.Divide(p, divisor, y)
	}
	return p
}

// expand returns the cofactors of multiplier·goal. It hands each fact's
// multiplier down to the facts it uses, so a shared lemma is expanded once.
func (f *flattener) expand(goal *Fact, multiplier algebra.Poly) cofactors {
	multipliers := newTally[*Fact](f.ring)
	multipliers.add(goal, multiplier)
	leaves := newTally[leaf](f.ring)
	for _, g := range slices.Backward(dag.Sorted(goal, f.summands)) {
		β := f.reduced(multipliers.take(g))
		switch g.kind {
		case combination:
			for i, m := range multipliersOf(g) {
				multipliers.add(g.uses[i], f.mul(β, m))
			}
		case branching:
			for l, m := range f.branch(g) {
				leaves.add(l, f.mul(β, m))
			}
		default:
			leaves.add(g.leaf(), β)
		}
	}
	return f.totals(leaves)
}

// summands returns the facts that a combination adds up, and of any other fact none.
func (f *flattener) summands(g *Fact) []*Fact {
	f.ring.Run.Poll()
	if g.kind != combination {
		return nil
	}
	return g.uses
}

// branch returns the cofactors of a branch's 1. If case j has 1 = a_j + h_j·g_j,
// then 1 = a_1 + h_1g_1·a_2 + h_1g_1h_2g_2·a_3 + … + h_1⋯h_s·(g_1⋯g_s).
func (f *flattener) branch(b *Fact) cofactors {
	if known, ok := f.branches[b]; ok {
		return known
	}
	leaves := newTally[leaf](f.ring)
	allH, allHG := algebra.Unit, algebra.Unit // the products over the cases so far
	for j, assumed := range b.detail.cases {
		a := f.expand(b.oneOf(j), algebra.Unit)
		h := a[assumed.leaf()]
		delete(a, assumed.leaf())
		for l, β := range a {
			leaves.add(l, f.mul(allHG, β))
		}
		allH = f.reduced(f.mul(allH, h))
		allHG = f.reduced(f.mul(allHG, f.mul(h, assumed.detail.poly)))
	}
	for l, β := range f.expand(b.product(), allH) {
		leaves.add(l, β)
	}
	f.branches[b] = f.totals(leaves)
	return f.branches[b]
}

func (f *flattener) totals(leaves tally[leaf]) cofactors {
	totals := cofactors{}
	for l, sum := range leaves.sums {
		totals[l] = f.reduced(sum.Total())
	}
	return totals
}

// A tally adds up a polynomial for each key.
type tally[K comparable] struct {
	ring algebra.Ring
	sums map[K]*algebra.Sum
}

func newTally[K comparable](ring algebra.Ring) tally[K] { return tally[K]{ring, map[K]*algebra.Sum{}} }

func (t tally[K]) add(key K, p algebra.Poly) {
	t.ring.Run.Poll()
	sum, ok := t.sums[key]
	if !ok {
		sum = t.ring.NewSum()
		t.sums[key] = sum
	}
	sum.Add(p...)
}

// take removes the sum of a key.
func (t tally[K]) take(key K) algebra.Poly {
	sum, ok := t.sums[key]
	if !ok {
		return nil
	}
	delete(t.sums, key)
	return sum.Total()
}
