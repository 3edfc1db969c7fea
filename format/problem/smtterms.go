package problem

import (
	"math/big"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// This file reads the terms of SMT-LIB. Each is read once, however often a let or a definition lets it be used.

// deepestTerm is how deep they may nest.
const deepestTerm = 1 << 17

// argumentTerms is the memory that a function keeps for each argument of each call.
const argumentTerms = 24

func (s *script) require(want sort, t term, e *expression) term {
	if t.sort != want {
		s.fail(e.at, "expected %v, found %v", want, t.sort)
	}
	return t
}

func (s *script) termOf(want sort, e *expression) term { return s.require(want, s.term(e), e) }

// spend counts what definitions make of a short text.
func (s *script) spend(e *expression, count int) {
	s.work += int64(count)
	s.hold(e.at, s.work+variableTerms*int64(len(s.graph.nodes)))
}

func (s *script) term(e *expression) term {
	s.spend(e, 1+len(e.word)/8)
	if e.kind != parenthesized {
		return s.word(e)
	}
	if len(e.items) < 2 || e.items[0].kind == parenthesized {
		s.fail(e.at, "expected the name of a function, and its arguments")
	}
	if s.depth++; s.depth > deepestTerm {
		s.overLimit(e.at, "over the limit on nested terms (%d)", deepestTerm)
	}
	t := s.compound(e)
	s.depth--
	return t
}

func (s *script) word(e *expression) term {
	if body, ok := strings.CutPrefix(e.word, "#f"); ok && e.kind == plainWord {
		value, order, _ := strings.Cut(body, "m")
		s.useField(e, order)
		return s.element(e, value)
	}
	if !e.isSymbol() {
		s.fail(e.at, "expected a term, found %.40q: an element of the field is written as (as ff1 F) or #f1m7", e.word)
	}
	if values := s.bound[e.word]; len(values) > 0 {
		return values[len(values)-1]
	}
	return s.apply(e, e, nil)
}

// element returns the one that an integer stands for.
func (s *script) element(e *expression, integer string) term {
	const mostDigits = 1 << 12
	if !isInteger(integer) || len(integer) > mostDigits {
		s.fail(e.at, "expected an integer of up to %d digits, found %.40q", mostDigits, integer)
	}
	value, _ := new(big.Int).SetString(integer, 10)
	return s.graph.element(value.Mod(value, s.field.Prime()))
}

func (s *script) compound(e *expression) term {
	switch head := e.items[0]; {
	case head.is("let"):
		fields := s.fields(e, 2)
		names, values := s.pairs(fields[0])
		return s.with(names, s.terms(values), fields[1])
	case head.is("as"):
		return s.qualified(s.fields(e, 2))
	case head.is("_") && len(e.items) == 3 && strings.HasPrefix(e.items[1].word, "ff"):
		s.useField(e.items[2], e.items[2].word)
		return s.element(e.items[1], e.items[1].word[len("ff"):])
	case head.is("!"):
		return s.annotated(e)
	case len(s.bound[s.symbol(head)]) > 0:
		s.fail(head.at, "%.40q is no function here", head.word)
	case s.functions[head.word] == nil && !isBuiltIn(head.word):
		s.fail(head.at, "nullcert does not know the function or binder %.40q", head.word)
	}
	return s.apply(e, e.items[0], s.terms(e.items[1:]))
}

func (s *script) terms(list []*expression) (terms []term) {
	for _, e := range list {
		terms = append(terms, s.term(e))
	}
	return terms
}

// with reads a term in which some names have values.
func (s *script) with(names []string, values []term, e *expression) term {
	for i, name := range names {
		s.bound[name] = append(s.bound[name], values[i])
	}
	t := s.term(e)
	for _, name := range names {
		s.bound[name] = s.bound[name][:len(s.bound[name])-1]
	}
	return t
}

// qualified reads (as ff3 F), or a name with its sort.
func (s *script) qualified(fields []*expression) term {
	name := s.symbol(fields[0])
	itsSort := s.sort(fields[1])
	integer, isElement := strings.CutPrefix(name, "ff")
	isElement = isElement && itsSort == fieldSort && isInteger(integer)
	switch {
	case !isElement:
		return s.termOf(itsSort, fields[0])
	case s.functions[name] != nil || len(s.bound[name]) > 0:
		s.fail(fields[0].at, "%.40q may be an element of the field, or what has that name", name)
	}
	return s.element(fields[0], integer)
}

// annotated reads (! t :named n), in which n stands for t from then on.
func (s *script) annotated(e *expression) term {
	if len(e.items) != 4 || !e.items[2].is(":named") {
		s.fail(e.at, "nullcert reads only the annotation :named")
	}
	if s.hasParameters {
		s.fail(e.at, "a term in a function with parameters cannot be named")
	}
	t := s.term(e.items[1])
	s.defineConstant(e.items[3], t)
	return t
}

// apply returns the value of the function with a name. The expression has the arguments, if there are any.
func (s *script) apply(e, name *expression, arguments []term) term {
	f := s.functions[name.word]
	if f == nil {
		return s.builtIn(e, name.word, arguments)
	}
	if len(arguments) != len(f.parameters) {
		s.fail(e.at, "%.40q takes %d argument(s), not %d", name.word, len(f.parameters), len(arguments))
	}
	for i, p := range f.parameters {
		s.require(p.sort, arguments[i], e.items[1+i])
		s.spend(e, argumentTerms)
	}
	return s.call(f, arguments)
}

// call reads the body of a function, which sees its parameters and no let around the call.
func (s *script) call(f *function, arguments []term) term {
	key := keyOf(arguments)
	if value, ok := f.values[key]; ok {
		return value
	}
	var names []string
	for _, p := range f.parameters {
		names = append(names, p.name)
	}
	outer := s.scope
	s.scope = scope{map[string][]term{}, names != nil}
	f.values[key] = s.with(names, arguments, f.body)
	s.scope = outer
	return f.values[key]
}

// A signature gives the sort of all arguments, unless that is up to the last, and how many there may be.
type signature struct {
	sort        *sort
	least, most int
}

var signatures = map[string]signature{
	"true":      {new(boolSort), 0, 0},
	"false":     {new(boolSort), 0, 0},
	"not":       {new(boolSort), 1, 1},
	"and":       {new(boolSort), 1, format.MaxIndex},
	"or":        {new(boolSort), 1, format.MaxIndex},
	"xor":       {new(boolSort), 2, format.MaxIndex},
	"=>":        {new(boolSort), 2, format.MaxIndex},
	"=":         {nil, 2, format.MaxIndex},
	"distinct":  {nil, 2, format.MaxIndex},
	"ite":       {nil, 3, 3},
	"ff.neg":    {new(fieldSort), 1, 1},
	"ff.add":    {new(fieldSort), 1, format.MaxIndex},
	"ff.mul":    {new(fieldSort), 1, format.MaxIndex},
	"ff.bitsum": {new(fieldSort), 1, format.MaxIndex},
}

func isBuiltIn(name string) bool { return signatures[name] != signature{} }

func (s *script) requireSignature(e *expression, name string, arguments []term) {
	signature, ok := signatures[name]
	switch {
	case !ok:
		s.fail(e.at, "%.40q has not been declared", name)
	case len(arguments) < signature.least || len(arguments) > signature.most:
		s.fail(e.at, "%q cannot take %d argument(s)", name, len(arguments))
	}
	for i, argument := range arguments {
		want := arguments[len(arguments)-1].sort
		if signature.sort != nil {
			want = *signature.sort
		} else if name == "ite" && i == 0 {
			want = boolSort
		}
		s.require(want, argument, e.items[1+i])
	}
}

func (s *script) builtIn(e *expression, name string, arguments []term) term {
	s.requireSignature(e, name, arguments)
	g := &s.graph
	last := len(arguments) - 1
	switch name {
	case "true":
		return g.all(nil)
	case "false":
		return g.any(nil)
	case "not":
		return g.not(arguments[0])
	case "and":
		return g.all(arguments)
	case "or":
		return g.any(arguments)
	case "=>":
		return g.any([]term{g.not(g.all(arguments[:last])), arguments[last]})
	case "xor":
		return fold(arguments, g.differ)
	case "=":
		return g.allEqual(arguments)
	case "distinct":
		s.spend(e, variableTerms*last*last)
		return g.allDiffer(arguments)
	case "ite":
		return g.apply(arguments[last].sort, format.Choice, arguments...)
	case "ff.neg":
		minusOne := g.element(new(big.Int).Sub(s.field.Prime(), big.NewInt(1)))
		return g.apply(fieldSort, format.Product, minusOne, arguments[0])
	case "ff.add":
		return g.apply(fieldSort, format.Sum, arguments...)
	case "ff.mul":
		return g.apply(fieldSort, format.Product, arguments...)
	}
	slices.Reverse(arguments) // ff.bitsum, by Horner's rule
	return fold(arguments, func(higher, bit term) term { return g.apply(fieldSort, format.Sum, higher, higher, bit) })
}
