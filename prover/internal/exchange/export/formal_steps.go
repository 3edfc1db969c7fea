package export

import (
	"maps"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/exchange/formal"
)

// An openCase has the steps so far of one case of a split.
type openCase struct {
	steps    []formal.Step
	split    formal.Split     // with the cases up to this one
	rewrites map[int]equation // those before the split
}

func (f *formalizer) current() *openCase { return &f.open[len(f.open)-1] }

func (f *formalizer) add(step formal.Step) { f.current().steps = append(f.current().steps, step) }

func lemmaAt(at place) formal.Fact { return formal.Fact{Kind: formal.Lemma, Number: at.lemma} }

func (f *formalizer) step(step format.Step, at place) {
	switch step := step.(type) {
	case format.Combine:
		f.combine(step, at)
	case format.Define:
		f.define(step, at)
	case format.Branch:
		f.branch(step, at)
	case format.Close:
		f.close(step, at)
	case format.Reduce:
		for _, ref := range step {
			binomial := f.cited(ref)
			variable, _ := binomial.poly.Univariate()
			f.rewrites[variable] = binomial
		}
	case format.Cone:
		f.cone = step
	case format.Squares: // the target is σ plus a member, and so is the negative of its negation plus σ
		unit := []format.Poly{algebra.Unit.Export()}
		negation := format.ConePart{Factors: []int{f.ideal.Len}, Squares: format.Squares{Weights: unit, Roots: unit}}
		f.cone = format.Cone{negation, {Squares: step}}
	case format.Derived:
		f.result.Ending = f.ending(step)
	}
}

func (f *formalizer) cited(ref format.Ref) equation {
	if ref.IsLemma() {
		return f.lemmas[ref.Index()]
	}
	a := f.relations[ref.Index()]
	if a.helper >= 0 {
		f.occurs[a.helper] = true
	}
	return a.axiom
}

// once returns a cited polynomial as a sum.
func (f *formalizer) once(ref format.Ref) []multiple { return []multiple{{algebra.Unit, f.cited(ref)}} }

// record makes p the lemma at a place, and returns what is shown of it.
func (f *formalizer) record(p algebra.Poly, at place) (format.Poly, algebra.Number) {
	shown, scale := f.integral(p)
	f.lemmas[at.lemma] = equation{lemmaAt(at), p, scale}
	return shown, scale
}

func (f *formalizer) combine(step format.Combine, at place) {
	var multiples []multiple
	for _, s := range step.Summands {
		multiples = append(multiples, multiple{f.ring.Import(s.Multiplier), f.cited(s.Ref)})
	}
	var lemma algebra.Poly
	if step.Result != nil {
		lemma = f.ring.Import(*step.Result)
	} else {
		_, lemma = f.rewritten(f.total(multiples))
	}
	if f.alias(lemma, multiples, at) {
		return
	}
	shown, scale := f.record(lemma, at)
	f.add(formal.Have{Fact: lemmaAt(at), Poly: shown, By: f.combination(lemma, scale, multiples)})
}

// alias lets a lemma do without a fact of its own, if it is 0 or a constant times a polynomial that has one.
func (f *formalizer) alias(lemma algebra.Poly, multiples []multiple, at place) bool {
	if len(lemma) == 0 {
		f.lemmas[at.lemma] = equation{}
		return true
	}
	if len(multiples) != 1 || !multiples[0].multiplier.IsUnit() || f.ring.Name == format.Z {
		return false
	}
	factor, of := multiples[0].multiplier[0].Coefficient, multiples[0].of
	if !lemma.Equal(f.ring.Scale(factor, of.poly)) {
		return false
	}
	f.lemmas[at.lemma] = equation{of.fact, lemma, f.ring.Over(of.scale, factor)}
	return true
}

func (f *formalizer) define(step format.Define, at place) {
	value := f.ring.Import(step.Value)
	shown, scale := f.integral(value)
	lemma := f.ring.Sub(value, algebra.Variable(at.variable))
	f.lemmas[at.lemma] = equation{lemmaAt(at), lemma, f.ring.Negative(scale)}
	f.add(formal.Define{Fact: lemmaAt(at), Variable: at.variable, Value: shown, Denominator: step.Value.Denominator})
}

func (f *formalizer) branch(step format.Branch, at place) {
	product, scale := algebra.Unit, algebra.One
	for _, factor := range step.Factors {
		p := f.ring.Import(factor)
		_, own := f.integral(p)
		product = f.ring.Mul(product, p)
		scale = f.ring.Times(scale, own)
	}
	split := formal.Split{Fact: lemmaAt(at), By: f.combination(product, scale, f.once(step.Product))}
	f.open = append(f.open, openCase{split: split, rewrites: maps.Clone(f.rewrites)})
	f.assume(at)
}

// assume starts the case that a step opens.
func (f *formalizer) assume(at place) {
	shown, _ := f.record(f.ring.Import(*at.assumed), at)
	c := f.current()
	c.split.Cases = append(c.split.Cases, formal.Case{Assumed: shown})
	c.steps = nil
}

func (f *formalizer) close(step format.Close, at place) {
	c := f.current()
	closed := &c.split.Cases[len(c.split.Cases)-1]
	closed.Steps = c.steps
	closed.One = f.one(step.One)
	f.rewrites = maps.Clone(c.rewrites)
	if at.assumed != nil {
		f.assume(at)
		return
	}
	f.open = f.open[:len(f.open)-1]
	f.record(algebra.Unit, at)
	f.add(c.split)
}

// one shows that 1 = 0, from a polynomial that rewrites to 1.
func (f *formalizer) one(ref format.Ref) formal.Combination {
	return f.combination(algebra.Unit, algebra.One, f.once(ref))
}
