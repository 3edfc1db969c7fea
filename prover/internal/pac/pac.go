// Package pac turns proofs in the practical algebraic calculus into certificates.
//
// It reads the rules of Pacheck 1 and of LPAC, which may be mixed:
//
//	i + j, k, p;          p is the sum of j and k
//	i * j, q, p;          p is q times j
//	i % j *(q) + …, p;    p is the combination
//	i = v, p;             v is new, and p - v is available
//	i d;                  i is deleted
package pac

import (
	"io"
	"math/big"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
)

// A premise is a polynomial that the proof may cite by its index.
type premise struct {
	terms []term
	ref   format.Ref
}

// An importer writes the certificate as it reads the proof.
type importer struct {
	scanner
	*fingerprinter
	out       *encode.Writer
	variables names
	premises  map[int]premise
	lemmas    int
	dead      []format.Ref
	deadTerms int
	buffer    []term

	target uint64
	goal   *format.Ref // where the target was first derived
	rule   int         // the offset of the rule being read
}

// Import writes the certificate, over Z, that the target is in the ideal of the
// polynomials and, if the variables are Boolean, of each x² - x. A proof that is
// well formed but wrong gives an error of class format.Wrong.
func Import(out io.Writer, polys, proof, target *problem.Text, boolean bool) (err error) {
	defer fault.Catch(&err)
	im := &importer{fingerprinter: newFingerprinter(boolean), out: encode.NewWriter(out), variables: names{others: map[string]uint32{}}, premises: map[int]premise{}}
	im.numbers = map[string]*big.Int{}
	im.statement(polys, target)
	im.Text, im.at = proof, 0
	im.variable = func(name string) uint32 {
		v, ok := im.variables.find(name)
		if !ok { // a variable from nowhere may as well stand for 0
			v, _ = im.extend(name, nil)
		}
		return v
	}
	for !im.atEnd() {
		im.step()
	}
	if im.goal == nil {
		im.raise(format.Wrong, im.at, "the proof ends without deriving the target in %s", target.Name)
	}
	im.emit(format.Derived{*im.goal})
	im.emit(format.End{})
	return nil
}

func (im *importer) emit(step format.Step) { fault.Check(im.out.Step(step)) }

func (im *importer) declare(name string) uint32 {
	v := im.addVariable()
	im.variables.set(name, v)
	return v
}

// square returns the terms of x² - x.
func square(x uint32) []term {
	powers := format.Monomial{{Variable: x, Exponent: 2}, {Variable: x, Exponent: 1}}
	return []term{{format.Int{Small: 1}, powers[:1]}, {format.Int{Small: -1}, powers[1:]}}
}

// axioms are the polynomials given, and then x² - x for so many variables.
type axioms struct {
	given    [][]term
	booleans int
}

func (a axioms) Len() int { return len(a.given) + a.booleans }

func (a axioms) At(i int) format.Poly {
	if i < len(a.given) {
		return canonical(a.given[i])
	}
	return canonical(square(uint32(i - len(a.given))))
}

// statement reads the polynomials and the target, and writes all before the proof's first rule.
func (im *importer) statement(polys, target *problem.Text) {
	// Variables are numbered as they come, and then renumbered in natural order.
	var names []string
	im.variable = func(name string) uint32 {
		v, ok := im.variables.find(name)
		if !ok {
			v, names = im.declare(name), append(names, name)
		}
		return v
	}
	var list axioms
	for im.Text = polys; !im.atEnd(); im.expect(';') {
		im.rule = im.at
		index := im.natural("the index of a polynomial")
		im.buffer = im.poly(im.buffer[:0])
		list.given = append(list.given, slices.Clone(im.buffer))
		im.store(index, premise{list.given[len(list.given)-1], format.Axiom(len(list.given) - 1)})
	}
	slices.SortFunc(names, problem.NaturalOrder)
	renumber := make([]uint32, len(names))
	for v, name := range names {
		old, _ := im.variables.find(name)
		renumber[old] = uint32(v)
		im.variables.set(name, uint32(v))
	}
	for _, terms := range list.given {
		for _, t := range terms {
			for i := range t.monomial {
				t.monomial[i].Variable = renumber[t.monomial[i].Variable]
			}
			slices.SortFunc(t.monomial, func(a, b format.Power) int { return int(a.Variable) - int(b.Variable) })
		}
	}
	if im.boolean {
		list.booleans = len(names)
	}

	im.Text, im.at = target, 0
	goal := im.poly(nil)
	if im.accept(';'); !im.atEnd() {
		im.expected("the end of the target")
	}
	im.target = im.sum(goal, nil)
	if i := slices.IndexFunc(list.given, func(terms []term) bool { return im.sum(terms, nil) == im.target }); i >= 0 {
		im.goal = new(format.Axiom(i))
	}
	fault.Check(im.out.Statement(&format.Statement{Ring: format.Z, Problem: &format.System{Variables: names, Axioms: list},
		Claim: format.Claim{Name: format.Member, Polys: []format.Poly{canonical(goal)}}}))
	var rewrites format.Reduce
	for v := range list.booleans {
		rewrites = append(rewrites, format.Axiom(len(list.given)+v))
	}
	if rewrites != nil {
		im.emit(rewrites)
	}
}

// wrong rejects the rule being read.
func (im *importer) wrong(cause string, args ...any) {
	head, _, _ := strings.Cut(im.Content[im.rule:], "\n")
	im.raise(format.Wrong, im.rule, "in the rule %.32q: "+cause, append([]any{head}, args...)...)
}

func (im *importer) store(index int, p premise) {
	if _, taken := im.premises[index]; taken {
		im.wrong("the index %d is already in use", index)
	}
	im.premises[index] = p
}

func (im *importer) cite() premise {
	index := im.natural("an index")
	p, ok := im.premises[index]
	if !ok {
		im.wrong("there is no polynomial %d, or it has been deleted", index)
	}
	return p
}

func (im *importer) newLemma() format.Ref {
	im.lemmas++
	return format.Lemma(im.lemmas - 1)
}

var one = []term{{coefficient: format.Int{Small: 1}}}

func (im *importer) step() {
	im.rule = im.at
	index := im.natural("the index of a rule")
	var summands []format.Summand
	var value uint64
	add := func(p premise, multiplier []term) {
		value = im.p.Add(value, im.product(multiplier, p.terms))
		summands = append(summands, format.Summand{Ref: p.ref, Multiplier: canonical(multiplier)})
	}
	factor := func() []term {
		im.buffer = im.poly(im.buffer[:0])
		return im.buffer
	}
	switch {
	case im.accept('d'):
		im.delete(index)
	case im.accept('='):
		im.extension(index)
	case im.accept('+'):
		add(im.cite(), one)
		im.expect(',')
		add(im.cite(), one)
	case im.accept('*'):
		p := im.cite()
		im.expect(',')
		add(p, factor())
	case im.accept('%'):
		for more := true; more; more = im.accept('+') {
			if p := im.cite(); im.accept('*') {
				im.expect('(')
				add(p, factor())
				im.expect(')')
			} else {
				add(p, one)
			}
		}
	default:
		im.expected("one of the rules + * % = d")
	}
	if summands != nil {
		im.expect(',')
		conclusion := slices.Clone(factor())
		if im.sum(conclusion, nil) != value {
			im.wrong("the conclusion is not what the premises give")
		}
		im.conclude(index, premise{conclusion, im.combine(summands)}, value)
	}
	im.expect(';')
}

func (im *importer) conclude(index int, p premise, value uint64) {
	if im.store(index, p); im.goal == nil && value == im.target {
		im.goal = new(p.ref)
	}
}

// forgetTerms is how many terms of deleted lemmas are gathered for one forget step.
const forgetTerms = 1 << 13

// delete, like Pacheck's, passes over an index that is not in use.
func (im *importer) delete(index int) {
	p := im.premises[index]
	if delete(im.premises, index); !p.ref.IsLemma() || im.goal != nil && *im.goal == p.ref {
		return
	}
	if im.dead, im.deadTerms = append(im.dead, p.ref), im.deadTerms+len(p.terms); im.deadTerms >= forgetTerms {
		slices.Sort(im.dead)
		im.emit(format.Forget(im.dead))
		im.dead, im.deadTerms = im.dead[:0], 0
	}
}

func (im *importer) extension(index int) {
	name := im.name()
	im.expect(',')
	value := im.poly(nil)
	if _, used := im.variables.find(name); used {
		im.wrong("the variable %s is not new", name)
	} else if im.boolean && im.product(value, value) != im.sum(value, nil) {
		im.wrong("the polynomial p does not have p^2 = p")
	}
	_, p := im.extend(name, value)
	im.conclude(index, p, im.sum(p.terms, nil))
}

// extend defines a variable y as a value p, and returns the premise p - y. For
// a Boolean y it also rewrites by y² - y = (1 - p - y)(p - y) + p² - p.
func (im *importer) extend(name string, value []term) (uint32, premise) {
	y := im.declare(name)
	im.emit(format.Define{Value: canonical(value)})
	minusY := square(y)[1:]
	p := premise{slices.Concat(value, minusY), im.newLemma()}
	if im.boolean {
		multiplier := slices.Concat(one, minusY)
		for _, t := range value {
			multiplier = append(multiplier, term{format.NewInt(new(big.Int).Neg(t.coefficient.BigInt())), t.monomial})
		}
		im.emit(format.Combine{Summands: []format.Summand{{Ref: p.ref, Multiplier: canonical(multiplier)}}, Result: new(canonical(square(y)))})
		im.emit(format.Reduce{im.newLemma()})
	}
	return y, p
}
