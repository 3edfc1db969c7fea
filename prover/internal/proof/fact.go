package proof

import (
	"sync"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// A kind is the rule by which a fact holds.
type kind uint8

const (
	axiom kind = iota
	combination
	assumption
	branching
	definition
	renaming
	fermat
	bits
)

// A Fact is the derivation of a polynomial. The polynomial itself is for the
// engine to remember. Facts are immutable, apart from the writer's notes.
type Fact struct {
	kind        kind
	index       int                   // of an axiom; the depth of an assumption; or a variable
	uses        []*Fact               // summands; or the product and each case's 1
	multipliers func() []algebra.Poly // for each summand, unless it has a chain
	chain       *chain
	assumed     []*Fact // the assumptions it rests on, outermost first
	detail      *detail
	notes       notes
}

// A detail holds what few facts have, as a search makes millions of the others.
type detail struct {
	poly       algebra.Poly // a stated result, an assumed factor or a defined value
	generators [][]int      // of the group of an orbit step
	indices    []int        // the images of a renaming
	cases      []*Fact      // the assumptions of a branching
	within     []*Fact      // the outer assumptions that this one stands for too, unless nil
	isInverse  bool         // a definition is that of the value's inverse
}

// A Known is a polynomial and the fact that derives it.
type Known struct {
	Poly algebra.Poly
	Fact *Fact
}

// Polys returns the polynomial of each.
func Polys(known []Known) []algebra.Poly {
	polys := make([]algebra.Poly, len(known))
	for i, k := range known {
		polys[i] = k.Poly
	}
	return polys
}

// Facts returns the fact of each.
func Facts(known []Known) []*Fact {
	facts := make([]*Fact, len(known))
	for i, k := range known {
		facts[i] = k.Fact
	}
	return facts
}

// Zero returns the fact 0, which is the empty sum.
func Zero() *Fact { return new(Sum).Fact() }

// Axiom returns the fact that is axiom i.
func Axiom(i int) *Fact { return &Fact{kind: axiom, index: i} }

// Later returns Σ multipliers()[i]·uses[i]. The multipliers are worked out only
// if the fact is written, which spares both time and memory in a search.
func Later(uses []*Fact, multipliers func() []algebra.Poly) *Fact {
	return &Fact{kind: combination, uses: uses, multipliers: multipliers, assumed: assumedBy(uses)}
}

// Renamed returns a fact of a symmetric problem, with images[i] in the place of each index i.
func Renamed(f *Fact, images []int) *Fact {
	return &Fact{kind: renaming, uses: []*Fact{f}, detail: &detail{indices: images}}
}

// Definitions gives out new variables. It is safe for concurrent use. The
// writer numbers them afresh, in the order they are first used.
type Definitions struct {
	First int // the number of variables that the axioms have
	mutex sync.Mutex
	facts []*Fact
}

// Define returns a new variable y and the fact value - y.
func (d *Definitions) Define(value algebra.Poly) (int, *Fact) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	y := d.First + len(d.facts)
	f := &Fact{kind: definition, index: y, detail: &detail{poly: value}}
	d.facts = append(d.facts, f)
	return y, f
}

// isEmpty reports whether no variable has been given out. A nil d has none.
func (d *Definitions) isEmpty() bool { return d == nil || len(d.facts) == 0 }

// of returns the definition of a variable that has been given out.
func (d *Definitions) of(y int) *Fact { return d.facts[y-d.First] }
