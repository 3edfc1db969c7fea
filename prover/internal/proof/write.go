package proof

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// Write passes the steps, the evidence and the end record to emit. Axiom i is
// cited as renumber(i). It takes notes in the facts, so no other call may walk them meanwhile.
// The steps of chains are only lent.
func (p *Proof) Write(ring algebra.Ring, renumber func(int) int, emit func(format.Step) error) (err error) {
	defer fault.Catch(&err)
	w := &writer{ring: ring, definitions: p.Definitions, helpers: p.Helpers, renumber: renumber, emit: emit}
	if !p.Definitions.isEmpty() {
		w.numbers = slices.Repeat([]int{undefined}, len(p.Definitions.facts))
	}

	// Everything is walked first, so that each fact knows all its uses.
	all := &walk{run: ring.Run}
	rewrites := Facts(p.Rewrites)
	beforeRewrites := w.place(all.add(rewrites))
	afterRewrites := w.place(all.add(p.Goals))

	w.facts(beforeRewrites)
	if len(rewrites) > 0 {
		w.step(format.Reduce(w.citeAll(rewrites)))
	}
	w.facts(afterRewrites)
	for _, step := range p.Evidence(w.citeAll(p.Goals)) {
		w.step(step)
	}
	return emit(format.End{})
}

// A writer keeps track of what the verifier will have in scope.
type writer struct {
	ring        algebra.Ring
	definitions *Definitions
	helpers     int
	renumber    func(axiom int) int
	emit        func(format.Step) error

	lemmas  int          // the number that the next one gets
	dead    []format.Ref // lemmas past their last use, and not yet forgotten
	defined []int        // the engine's variables whose definitions are in force, in order
	numbers []int        // by definition: its variable in the certificate, or undefined

	speller  speller
	summands []format.Summand
}

const undefined = -1

// place puts each fact in the scope of its innermost assumption, and returns those that have none.
func (w *writer) place(facts []*Fact) (outermost []*Fact) {
	return slices.DeleteFunc(facts, func(f *Fact) bool {
		w.ring.Run.Poll()
		assumed := f.innermost()
		if assumed != nil {
			assumed.notes.scope = append(assumed.notes.scope, f)
		}
		return assumed != nil
	})
}

func (w *writer) step(s format.Step) {
	w.ring.Run.Poll()
	fault.Check(w.emit(s))
}

// facts writes those that take a step of their own. An assumption is made by its
// case, and a definition where it is first needed.
func (w *writer) facts(facts []*Fact) {
	for _, f := range facts {
		switch f.kind {
		case combination:
			w.forget()
			w.combine(f)
			w.number(f)
		case branching:
			w.forget()
			w.branch(f)
			w.number(f)
		case fermat, bits:
			w.forget()
			w.step(w.fieldRule(f))
			w.number(f)
		case renaming:
			w.forget()
			w.step(format.Rename{Of: w.cite(f.uses[0]), Permutation: f.detail.indices})
			w.number(f)
		}
	}
}

// number notes that a fact has become the next lemma.
func (w *writer) number(f *Fact) {
	f.notes.lemma = w.lemmas
	w.lemmas++
}

// cite returns the reference to a fact, and counts this use as written.
func (w *writer) cite(f *Fact) format.Ref {
	switch f.kind {
	case axiom:
		return format.Axiom(w.renumber(f.index))
	case definition: // never forgotten, as it may be in force for longer than it is cited
		w.variable(f.index)
		return format.Lemma(f.notes.lemma)
	}
	ref := format.Lemma(f.notes.lemma)
	f.notes.pending--
	if f.notes.pending == 0 {
		w.dead = append(w.dead, ref)
	}
	return ref
}

func (w *writer) citeAll(facts []*Fact) []format.Ref {
	refs := make([]format.Ref, len(facts))
	for i, f := range facts {
		refs[i] = w.cite(f)
	}
	return refs
}

// forgetEvery is how many dead lemmas are gathered for one forget step.
const forgetEvery = 64

// forget lets the verifier free the dead lemmas, if they are worth a step.
func (w *writer) forget() {
	if len(w.dead) >= forgetEvery {
		slices.Sort(w.dead)
		w.step(format.Forget(w.dead))
		w.dead = nil
	}
}

// chain is combine for a fact that has one.
func (w *writer) chain(f *Fact) {
	monomials := w.speller.spell(f.chain, w.variable)
	w.summands = w.summands[:0]
	for i, used := range f.uses {
		multiplier := format.Poly{Monomials: monomials[i : i+1], Coefficients: justOne}
		w.summands = append(w.summands, format.Summand{Ref: w.cite(used), Multiplier: multiplier})
	}
	w.step(format.Combine{Summands: w.summands})
}

var justOne = []format.Int{{Small: 1}}

func (w *writer) combine(f *Fact) {
	if f.chain != nil {
		w.chain(f)
		return
	}
	var step format.Combine
	refs := w.citeAll(f.uses)
	for i, multiplier := range f.multipliers() {
		if len(multiplier) > 0 {
			step.Summands = append(step.Summands, format.Summand{Ref: refs[i], Multiplier: w.export(multiplier)})
		}
	}
	switch {
	case f.detail == nil:
		w.step(step)
	case f.detail.generators != nil:
		w.step(format.Orbit{Generators: f.detail.generators, Combine: step})
	default:
		step.Result = new(w.export(f.detail.poly))
		w.step(step)
	}
}

func (w *writer) branch(f *Fact) {
	step := format.Branch{Product: w.cite(f.product())}
	for _, assumed := range f.detail.cases {
		step.Factors = append(step.Factors, w.export(assumed.detail.poly))
	}
	w.step(step)
	for i, assumed := range f.detail.cases {
		w.oneCase(assumed, f.oneOf(i))
	}
}

// oneCase writes what rests on an assumption. Then all that it has made leaves scope.
func (w *writer) oneCase(assumed, one *Fact) {
	outerLemmas := w.lemmas
	outerDefined := len(w.defined)

	w.number(assumed)
	w.facts(assumed.notes.scope)
	w.step(format.Close{One: w.cite(one)})

	w.lemmas = outerLemmas
	w.dead = slices.DeleteFunc(w.dead, func(r format.Ref) bool { return r.Index() >= outerLemmas })
	for _, y := range w.defined[outerDefined:] {
		w.numbers[y-w.definitions.First] = undefined
	}
	w.defined = w.defined[:outerDefined]
}

// export returns a polynomial in the certificate's variables.
func (w *writer) export(p algebra.Poly) format.Poly {
	if !w.definitions.isEmpty() {
		p = w.ring.Map(p, func(m algebra.Monomial) algebra.Monomial {
			return m.Map(func(v, e int) (int, int) { return w.variable(v), e })
		})
	}
	return w.ring.Export(p)
}

// variable returns the number of a variable in the certificate, and defines it now if need be.
func (w *writer) variable(v int) int {
	if w.numbers == nil || v < w.definitions.First {
		return v
	}
	number := &w.numbers[v-w.definitions.First]
	if *number != undefined {
		return *number
	}
	f := w.definitions.of(v)
	value := w.export(f.detail.poly) // which may define others first
	if f.detail.isInverse {
		w.step(format.Invert{Value: value})
	} else {
		w.step(format.Define{Value: value})
	}
	w.number(f)
	*number = w.definitions.First + w.helpers + len(w.defined)
	w.defined = append(w.defined, v)
	return *number
}
