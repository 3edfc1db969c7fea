package problem

import (
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// This file reads relations, which are
//
//	hypothesis = polynomial | sum "!=" sum | sum less sum { less sum } | sum greater sum { greater sum }
//	conclusion = relation { "or" relation }
//
// where a relation is a hypothesis with just two sides. In a text that has them, or that joins equations so,
// "and" and "or" are no names.

// A comparison is what a token says of the left side minus the right one.
type comparison struct {
	sign    format.Sign
	reverse bool // it is the right side minus the left one that has the sign
}

var comparisons = map[rune]comparison{
	'=': {format.Zero, false},
	'≠': {format.Nonzero, false},
	'≥': {format.Weak, false},
	'>': {format.Strict, false},
	'≤': {format.Weak, true},
	'<': {format.Strict, true},
}

// findSigns returns the places of the first relation that is no equation, and of the first inequality, or else -1.
func (e *Equations) findSigns() (relation, inequality int) {
	relation = -1
	if !strings.ContainsAny(e.text.Content[e.start:], `<>!\≠≤≥⩽⩾`) {
		return relation, -1
	}
	for l := newLexer(e); l.kind != endOfText; l.next() {
		sign := comparisons[l.kind].sign
		if relation < 0 && isComparison(l.kind) && sign != format.Zero {
			relation = l.start
		}
		if sign.IsInequality() {
			return relation, l.start
		}
	}
	return relation, -1
}

// findRelations notes whether a file has any. An inequality makes its variables real.
func (s *system) findRelations() {
	relation, inequality := s.findSigns()
	s.relational = relation >= 0
	s.keywords = s.relational || s.joinsEquations()
	s.reals = s.reals || inequality >= 0
	switch {
	case s.relational && s.families != nil:
		s.in.fail(relation, "a symmetric ideal has only equations")
	case s.reals && s.ring != nil && s.ring.Ring != format.Q:
		s.in.fail(max(inequality, s.start), "an inequality needs the field R, not %v", *s.ring)
	}
}

// joinsEquations reports whether "and" or "or" stands between two signs = in what would else be one polynomial.
func (e *Equations) joinsEquations() bool {
	text := e.text.Content[e.start:]
	if !strings.Contains(text, "and") && !strings.Contains(text, "or") {
		return false
	}
	isEquation, isJoined := false, false
	for l := newLexer(e); l.kind != endOfText; l.next() {
		if l.breaks || l.separates() {
			isEquation, isJoined = false, false
		}
		if l.kind == '=' && isJoined {
			return true
		}
		isJoined = isJoined || isEquation && keywords[l.text] != 0
		isEquation = isEquation || l.kind == '='
	}
	return false
}

// WithConclusion returns a copy of the file whose Targets are the relations of a text, one of which is to hold.
// [ExpandRelations] reads them. If the file's variables are inferred, it gains those that only the text has.
func (f *File) WithConclusion(t *Text) (_ *File, err error) {
	defer fault.Catch(&err)
	_, isGraph := f.Problem.(*format.Graph)
	if isGraph || f.Families != nil || f.Equations != nil && f.Equations.layout == pacLayout {
		t.fail(0, "a relation cannot be the target of a graph, a symmetric ideal or a PAC file")
	}
	with := *f
	in := &input{Text: t, limits: format.NoLimits()}
	e := &Equations{text: t, declared: !f.Inferred, keywords: true, alternatives: true}
	if f.Equations == nil {
		e.Variables = Names(f.Problem)
	} else {
		with.Equations = new(*f.Equations)
		if f.Inferred {
			with.Equations.Variables = e.adjoinTo(in, f.Equations.Variables)
		}
		e.Variables = with.Equations.Variables
	}
	if slices.Contains(e.Variables, "or") || slices.Contains(e.Variables, "and") {
		t.fail(0, `the problem has a variable "and" or "or", which a relation would read as a word`)
	}
	_, inequality := e.findSigns()
	with.Reals = f.Reals || inequality >= 0
	with.Targets = e
	with.Warnings = slices.Concat(f.Warnings, in.warnings)
	return &with, nil
}

// adjoinTo returns some variables, and then the names in the text that stand for none of them.
func (e *Equations) adjoinTo(in *input, variables []string) []string {
	known := newVocabulary(variables)
	isKnown := func(name string) bool {
		_, found := known.find(name)
		return found || known.split(name) != nil
	}
	fresh := slices.DeleteFunc(e.takeCensus(in).variables(), isKnown)
	if len(fresh) > 0 {
		e.infer(in) // for its doubts
	}
	return slices.Concat(variables, fresh)
}

// ExpandRelations is [Expand] for a text that may have any relations. It passes on each as a polynomial and
// its sign: l - r, or for l <= r and l < r the polynomial r - l.
func ExpandRelations[P any](e *Equations, algebra Algebra[P], each func(P, format.Sign)) error {
	if !e.keywords {
		return Expand(e, algebra, func(p P) { each(p, format.Zero) })
	}
	return expand(e, algebra, nil, func(p *parser[P]) {
		if e.alternatives {
			p.conclusion(each)
			return
		}
		for p.kind != endOfText {
			p.relations(each)
			if p.kind == '∨' {
				p.fail(p.start, `only a target may have "or"`)
			}
			p.endPolynomial()
		}
	})
}

func (p *parser[P]) conclusion(each func(P, format.Sign)) {
	p.relations(each)
	for p.accept('∨') {
		p.relations(each)
	}
	if p.kind != endOfText {
		p.expected(`"or" or the end of the target, which is one statement (prove the parts of an "and" one by one)`)
	}
}

// relations reads one, or a chain such as 0 <= x < 1.
func (p *parser[P]) relations(each func(P, format.Sign)) {
	if p.atEq() {
		each(p.equation(), format.Zero)
		return
	}
	left := p.side()
	first, ok := comparisons[p.kind]
	if !ok {
		each(left, format.Zero)
		return
	}
	for links := 0; isComparison(p.kind); links++ {
		c := comparisons[p.kind]
		isChain := c.sign.IsInequality() && first.sign.IsInequality() && c.reverse == first.reverse
		if links > 0 && (!isChain || p.source.alternatives) {
			p.fail(p.start, "only hypotheses may form a chain, and only of inequalities that all point one way")
		}
		p.next()
		right := p.side()
		if c.reverse {
			each(p.difference(right, left), c.sign)
		} else {
			each(p.difference(left, right), c.sign)
		}
		left = right
	}
}

func (p *parser[P]) side() P {
	sum := &partialSum[P]{Algebra: p.Algebra}
	p.sum(sum, 1)
	return sum.total()
}

func (p *parser[P]) difference(a, b P) P {
	return p.Sum([]P{a, p.Product(p.Term(format.Int{Small: -1}, nil), b)})
}
