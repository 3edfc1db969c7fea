package problem

import (
	"slices"
	"unicode/utf8"

	"github.com/nullcert/nullcert/format"
)

// This file reads the commands of SMT-LIB, for the theory of finite fields of Hader and Ozdemir, "An SMT-LIB theory
// of finite fields" (2024).

// A script is what the commands so far have said.
type script struct {
	*input
	graph     termGraph
	field     *format.Scalars // nil until a sort names it
	sorts     map[string]sort
	functions map[string]*function // with the constants
	asserted  []term
	isChecked bool

	scope
	depth int
	work  int64
}

// A scope is that of a command, or of the body of a function.
type scope struct {
	bound         map[string][]term // by let or as a parameter, the innermost last
	hasParameters bool
}

type sort int

const (
	boolSort sort = iota
	fieldSort
)

func (s sort) String() string { return [...]string{"a truth value", "an element of the field"}[s] }

// A function is one that has been declared or defined.
type function struct {
	parameters []parameter
	body       *expression
	values     map[string]term // by the arguments that it has had
}

type parameter struct {
	name string
	sort sort
}

// readSMTLIB gives a formula without a field the ring GF(2).
func readSMTLIB(in *input) *File {
	s := &script{
		input:     in,
		graph:     termGraph{known: map[string]int{}},
		sorts:     map[string]sort{"Bool": boolSort},
		functions: map[string]*function{},
		scope:     scope{bound: map[string][]term{}},
	}
	commands := readExpressions(in)
	for i, command := range commands {
		if command.kind != parenthesized || len(command.items) == 0 || command.items[0].kind != plainWord {
			in.fail(command.at, "expected a command in parentheses")
		}
		if command.items[0].is("exit") && i+1 < len(commands) {
			in.fail(commands[i+1].at, "a command follows exit")
		}
		s.obey(command)
	}
	if !s.isChecked {
		in.warnOfFile("there is no check-sat, so the file may have been cut short")
	}
	if s.field == nil {
		s.field = &format.Scalars{Ring: 2}
	}
	return NewFile(s.graph.formula(s.graph.all(s.asserted))).over(s.field)
}

// idleCommands say nothing about the formula.
var idleCommands = []string{
	"set-logic", "set-info", "set-option", "echo", "exit",
	"get-model", "get-value", "get-info", "get-option", "get-proof", "get-unsat-core", "get-assignment",
}

func (s *script) obey(command *expression) {
	name := command.items[0].word
	switch {
	case slices.Contains(idleCommands, name):
		return
	case s.isChecked:
		s.fail(command.at, "%.40q follows check-sat, and nullcert takes one question in a file", name)
	}
	switch name {
	case "assert":
		s.asserted = append(s.asserted, s.termOf(boolSort, s.fields(command, 1)[0]))
	case "check-sat":
		s.fields(command, 0)
		s.isChecked = true
	case "declare-const":
		fields := s.fields(command, 2)
		s.declare(fields[0], fields[1])
	case "declare-fun":
		fields := s.fields(command, 3)
		s.requireNoParameters(fields[1], "uninterpreted functions")
		s.declare(fields[0], fields[2])
	case "define-const":
		fields := s.fields(command, 3)
		s.defineConstant(fields[0], s.termOf(s.sort(fields[1]), fields[2]))
	case "define-fun":
		s.defineFunction(s.fields(command, 4))
	case "define-sort":
		s.defineSort(s.fields(command, 3))
	default:
		s.fail(command.at, "nullcert does not read the command %.40q", name)
	}
}

// fields returns the items after the first, of which there must be so many.
func (s *script) fields(e *expression, count int) []*expression {
	if len(e.items) != count+1 {
		s.fail(e.at, "%.40q takes %d argument(s), not %d", e.items[0].word, count, len(e.items)-1)
	}
	return e.items[1:]
}

func (s *script) list(e *expression) []*expression {
	if e.kind != parenthesized {
		s.fail(e.at, "expected a list in parentheses, found %.40q", e.word)
	}
	return e.items
}

func (s *script) symbol(e *expression) string {
	if !e.isSymbol() || !utf8.ValidString(e.word) {
		s.fail(e.at, "expected a name")
	}
	return e.word
}

// pairs returns the names in a list such as ((x a) (y b)), which must differ, and what follows each.
func (s *script) pairs(e *expression) (names []string, values []*expression) {
	isTaken := map[string]bool{}
	for _, pair := range s.list(e) {
		if len(s.list(pair)) != 2 {
			s.fail(pair.at, "expected a name and one thing after it")
		}
		name := s.symbol(pair.items[0])
		if isTaken[name] {
			s.fail(pair.at, "the name %.40q is twice in one list", name)
		}
		isTaken[name] = true
		names = append(names, name)
		values = append(values, pair.items[1])
	}
	return names, values
}

func (s *script) requireNoParameters(e *expression, what string) {
	if len(s.list(e)) > 0 {
		s.fail(e.at, "nullcert does not read %s", what)
	}
}

func (s *script) defineSort(fields []*expression) {
	name := s.symbol(fields[0])
	s.requireNoParameters(fields[1], "sorts with parameters")
	if _, isTaken := s.sorts[name]; isTaken {
		s.fail(fields[0].at, "there already is a sort %.40q", name)
	}
	s.sorts[name] = s.sort(fields[2])
}

func (s *script) sort(e *expression) sort {
	if len(e.items) == 3 && e.items[0].is("_") && e.items[1].is("FiniteField") {
		s.useField(e.items[2], e.items[2].word)
		return fieldSort
	}
	known, ok := s.sorts[e.word]
	if !ok || !e.isSymbol() {
		found := s.Content[e.at:s.lineEnd(e.at)]
		s.fail(e.at, "nullcert reads only the sorts Bool and (_ FiniteField p), not %.40q", found)
	}
	return known
}

// useField notes the order of a field, which must be the only one.
func (s *script) useField(e *expression, order string) {
	if s.field != nil && s.field.Prime().String() == order {
		return
	}
	field, err := format.ParseScalars(order)
	switch {
	case err != nil || !isNatural(order) || field.Prime() == nil:
		s.fail(e.at, "the order of a field must be a prime of up to 4096 bits, not %.40q", order)
	case s.field != nil && !s.field.Equal(field):
		s.fail(e.at, "this is a second field, and nullcert takes one in a file")
	}
	s.field = &field
}

// name gives a function one that nothing has yet.
func (s *script) name(e *expression, f *function) {
	name := s.symbol(e)
	if s.functions[name] != nil || isBuiltIn(name) {
		s.fail(e.at, "the name %.40q is already in use", name)
	}
	s.functions[name] = f
}

func (s *script) defineConstant(name *expression, value term) {
	s.name(name, &function{values: map[string]term{keyOf(nil): value}})
}

func (s *script) declare(name, itsSort *expression) {
	s.defineConstant(name, s.graph.variable(s.symbol(name), s.sort(itsSort)))
}

// defineFunction reads the body once, to check it. Without parameters that gives its value.
func (s *script) defineFunction(fields []*expression) {
	f := &function{body: fields[3], values: map[string]term{}}
	names, sorts := s.pairs(fields[1])
	var standIns []term
	for i, name := range names {
		f.parameters = append(f.parameters, parameter{name, s.sort(sorts[i])})
		standIns = append(standIns, term{s.graph.number(0).number, f.parameters[i].sort})
	}
	s.require(s.sort(fields[2]), s.call(f, standIns), f.body)
	s.name(fields[0], f)
}
