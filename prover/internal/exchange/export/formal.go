package export

import (
	"bufio"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/exchange/formal"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// Coq writes the statement as a theorem of Coq, with its proof.
func (c *Certificate) Coq(out *bufio.Writer) (err error) {
	defer fault.Catch(&err)
	return c.formalize().Coq(out)
}

// Lean writes the statement as a theorem of Lean, with its proof.
func (c *Certificate) Lean(out *bufio.Writer) (err error) {
	defer fault.Catch(&err)
	c.formalize().Lean(out)
	return nil
}

// A formalizer restates a certificate for a proof assistant. That has no rewrites, so
// each becomes a further multiple. And it has no fractions, so each equation is scaled.
type formalizer struct {
	*Certificate
	result *formal.Theorem

	relations []assumption // the hypotheses, and then the negated conclusions
	lemmas    map[int]equation
	rewrites  map[int]equation // by variable
	occurs    map[int]bool     // the variables that the proof has

	open []openCase // at the bottom, the proof itself
	cone format.Cone
}

// An assumption is a relation of the statement.
type assumption struct {
	ideal.Relation
	shown  formal.Factor
	scale  algebra.Number // of the polynomial that is shown, over the relation's
	axiom  equation
	helper int // the variable for its inverse, or -1
}

// An equation is a polynomial that is available. Its fact has sides that differ by scale times that.
type equation struct {
	fact  formal.Fact
	poly  algebra.Poly
	scale algebra.Number
}

func (c *Certificate) formalize() *formal.Theorem {
	f := &formalizer{
		Certificate: c,
		result:      &formal.Theorem{Domain: c.domain(), Variables: problem.Names(c.ideal.Problem)},
		lemmas:      map[int]equation{},
		rewrites:    map[int]equation{},
		occurs:      map[int]bool{},
		open:        make([]openCase, 1),
	}
	f.state()
	for step, at := range c.plainSteps() {
		f.step(step, at)
	}
	f.result.Steps = append(f.inverses(), f.open[0].steps...)
	return f.result
}

// domain returns what the variables range over, and refuses a statement that would lose its meaning.
func (c *Certificate) domain() formal.Domain {
	switch c.ideal.Problem.(type) {
	case *format.System, *format.Relations:
	default:
		refuse("only a theorem about a system of polynomials can be stated for a proof assistant")
	}
	switch c.claim.Name {
	case format.Implies, format.Member, format.Infeasible, format.Nonnegative:
	default:
		refuse("the claims implies, member, infeasible and nonnegative can be stated, but not %s", c.claim.Name)
	}
	switch {
	case c.ring.Name == format.Z:
		return formal.AnyRing
	case c.ring.Name != format.Q:
		refuse("only a theorem over Q, Z or the reals can be stated, and this is over %v", c.ring.Scalars())
	case c.claim.Name == format.Nonnegative, c.theorem != nil && c.theorem.Real:
		return formal.Reals
	}
	return formal.Complex
}

// state gives the theorem its hypotheses and conclusions.
func (f *formalizer) state() {
	relations, hypotheses := f.allRelations()
	helper := len(f.result.Variables)
	for i, r := range relations {
		a := assumption{Relation: r, helper: -1}
		a.shown.Relation.Sign = r.Sign
		a.shown.Relation.Poly, a.scale = f.integral(r.Poly)
		if i < hypotheses {
			a.shown.Fact = formal.Fact{Kind: formal.Hypothesis, Number: i}
			f.result.Hypotheses = append(f.result.Hypotheses, a.shown.Relation)
		} else {
			a.shown.Fact = formal.Fact{Kind: formal.Negation, Number: i - hypotheses}
		}
		a.axiom = equation{a.shown.Fact, r.Axiom, a.scale}
		if r.Sign != format.Zero && r.Axiom != nil {
			a.helper = helper
			a.axiom.fact = formal.Fact{Kind: formal.Inverse, Number: i}
			helper++
		}
		f.relations = append(f.relations, a)
	}
	for i, p := range f.claim.Polys {
		shown, _ := f.integral(f.ring.Import(p))
		f.result.Conclusions = append(f.result.Conclusions, formal.Relation{Poly: shown, Sign: f.conclusionSign(i)})
	}
}

// allRelations returns those of the statement, and how many are hypotheses. The claim
// nonnegative gets the negation of its conclusion, as implies has, but with no axiom.
func (f *formalizer) allRelations() (relations []ideal.Relation, hypotheses int) {
	if f.theorem != nil {
		return f.theorem.Relations, f.theorem.Hypotheses
	}
	for i := range f.ideal.Len {
		p := f.ideal.Axiom(i)
		relations = append(relations, ideal.Relation{Sign: format.Zero, Poly: p, Axiom: p})
	}
	if f.claim.Name == format.Nonnegative {
		negative := f.ring.Neg(f.ring.Import(f.claim.Polys[0]))
		relations = append(relations, ideal.Relation{Sign: format.Strict, Poly: negative})
	}
	return relations, f.ideal.Len
}

func (f *formalizer) conclusionSign(i int) format.Sign {
	switch f.claim.Name {
	case format.Member:
		return format.Zero
	case format.Nonnegative:
		return format.Weak
	}
	return f.claim.Signs[i]
}

// inverses returns the steps that make the helper variables which the proof has.
func (f *formalizer) inverses() (steps []formal.Step) {
	for _, a := range f.relations {
		if f.occurs[a.helper] {
			scale := a.scale.Rat().Num()
			steps = append(steps, formal.Invert{Fact: a.axiom.fact, Variable: a.helper, Of: a.shown, Scale: scale})
		}
	}
	return steps
}
