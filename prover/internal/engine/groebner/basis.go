package groebner

import (
	"cmp"
	"math"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/buchberger"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A Basis is a reduced Gröbner basis. It is not safe for concurrent use.
type Basis struct {
	Elements []proof.Known // monic, by ascending leading monomial
	f4       *f4           // the search that found them, with all of its basis derived

	plain     *buchberger.Basis // in its place, in a large ring
	ring      algebra.Ring
	variables []int // greatest first
}

// Compute returns the reduced basis of the ideal that the batches generate. It
// completes the basis after each batch. The variables, greatest first, must
// include all that occur in them or in what the basis will divide.
func Compute(ring algebra.Ring, order format.Order, variables []int, batches ...[]proof.Known) *Basis {
	return question{ring: ring, order: order, variables: variables, batches: batches}.answer()
}

// UpTo returns the elements of a grevlex basis up to a degree. The generators must be homogeneous, and of no higher
// one.
func UpTo(ring algebra.Ring, degree int, variables []int, generators []proof.Known) *Basis {
	batches := [][]proof.Known{generators}
	return question{ring: ring, order: format.Grevlex, variables: variables, batches: batches, top: &degree}.answer()
}

// answer returns the basis, or nil if the watch has all its targets before that is complete.
func (q question) answer() *Basis {
	if q.ring.IsLarge() {
		return q.plainly()
	}
	if q.ring.Prime() == 0 {
		return q.overQ()
	}
	f := q.search(q.ring.Prime(), q.lottery().Seed(), q.watch)
	if q.watch.isDone() {
		return nil
	}
	return f.result()
}

// plainly answers without F4, whose numbers are words.
func (q question) plainly() *Basis {
	plain := buchberger.New(q.ring, q.order, q.variables, slices.Concat(q.batches...))
	plain.Complete(*cmp.Or(q.top, new(math.MaxInt)), math.MaxInt)
	return &Basis{Elements: plain.Reduced(), plain: plain, ring: q.ring, variables: q.variables}
}

// A question holds the arguments of Compute.
type question struct {
	ring      algebra.Ring
	order     format.Order
	variables []int
	batches   [][]proof.Known
	watch     *watch // or nil
	top       *int   // the highest degree of a pair that is wanted, or nil
}

// search runs F4 modulo a prime, until no pair is left or a watch is done.
func (q question) search(p algebra.Prime, seed uint64, w *watch) *f4 {
	f := q.newSearch(p, seed)
	for _, batch := range q.batches {
		for _, k := range batch {
			f.add(k)
		}
		for len(f.pairs) > 0 && !w.isDone() && (q.top == nil || int(f.lowestDegree()) <= *q.top) {
			f.advance()
			w.look(f)
		}
	}
	return f
}

func (q question) newSearch(p algebra.Prime, seed uint64) *f4 {
	return &f4{ring: q.ring, prime: p, seed: seed, table: newTable(q.ring.Run, q.order, q.variables)}
}

// result derives the reduced basis of a finished search.
func (f *f4) result() *Basis {
	f.interreduce()
	elements := f.ascending()
	f.derive(elements...)
	b := &Basis{f4: f, ring: f.ring, variables: f.table.variables}
	for _, g := range elements {
		b.Elements = append(b.Elements, f.known(g))
	}
	return b
}

// IsUnit reports whether the ideal holds 1, which is then the only element.
func (b *Basis) IsUnit() bool { return len(b.Elements) == 1 && b.Elements[0].Poly.IsUnit() }

// Leads returns the leading monomial of each element.
func (b *Basis) Leads() (leads []algebra.Monomial) {
	if b.plain != nil {
		return b.plain.Leads()
	}
	for _, g := range b.f4.basis {
		b.ring.Run.Poll()
		leads = append(leads, b.f4.table.export(g.lead))
	}
	return leads
}
