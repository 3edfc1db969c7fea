package problem

import (
	"maps"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// This file reads the axioms and the target of a proof in the practical algebraic
// calculus, in the grammar of Kaufmann, Fleury and Biere's checker Pacheck:
//
//	file       = { [index] polynomial ";" }
//	polynomial = [sign] term { sign term }
//	term       = (number ["*"] | power) { power }
//	power      = name ["^" number] ["*"]
//
// Exponents, a leading + and comments from # are our additions. Either every
// polynomial has an index, or none has, as in some files by AMulet 1.

type pacScanner struct {
	*Equations
	at     int
	powers []format.Power
}

func newPACScanner(e *Equations) *pacScanner { return &pacScanner{Equations: e} }

// peek returns the next byte that is neither space nor comment, or 0 at the end.
func (s *pacScanner) peek() byte {
	for content := s.text.Content; s.at < len(content); s.at++ {
		c := content[s.at]
		switch c {
		case ' ', '\t', '\n':
		case '#':
			s.at = s.text.lineEnd(s.at) - 1
		default:
			return c
		}
	}
	return 0
}

func (s *pacScanner) atEnd() bool { return s.peek() == 0 && s.at == len(s.text.Content) }

func (s *pacScanner) accept(c byte) bool {
	if s.peek() != c {
		return false
	}
	s.at++
	return true
}

func (s *pacScanner) expected(what string) {
	if s.atEnd() {
		s.text.fail(s.at, "expected %s, found the end of the text", what)
	}
	s.text.fail(s.at, "expected %s, found %.24q", what, s.text.Content[s.at:s.text.lineEnd(s.at)])
}

// number returns the next digits, or "".
func (s *pacScanner) number() string {
	s.peek()
	start := s.at
	s.at += digits(s.text.Content[start:])
	return s.text.Content[start:s.at]
}

func (s *pacScanner) natural(what string, least, most int) int {
	text := s.number()
	n, err := strconv.Atoi(text)
	if err != nil || n < least || n > most {
		s.at -= len(text)
		s.expected(what)
	}
	return n
}

// name returns the next name, or "".
func (s *pacScanner) name() string {
	c := s.peek()
	if !isASCIILetter(c) && c != '_' {
		return ""
	}
	rest := s.text.Content[s.at:]
	size := 1
	for size < len(rest) && continuesName(rest[size]) {
		size++
	}
	s.at += size
	return rest[:size]
}

// A pacTerm takes a term, with the digits of its coefficient. It must not keep m.
type pacTerm func(negative bool, digits string, m format.Monomial)

// polynomial reads a polynomial and its semicolon, which a target may lack. It
// passes on each term, in the variables that number gives.
func (s *pacScanner) polynomial(number func(name string) int, term pacTerm) {
	for first := true; ; first = false {
		negative := s.accept('-')
		if !negative && !s.accept('+') && !first {
			break
		}
		coefficient := s.number()
		s.text.limitDigits(s.at, coefficient)
		if coefficient != "" {
			s.accept('*')
		}
		s.readPowers(number)
		if coefficient == "" && len(s.powers) == 0 {
			s.expected("a number or a variable")
		}
		term(negative, coefficient, s.text.monomial(s.at, s.powers))
	}
	if !s.accept(';') && !(s.layout == pacTargetLayout && s.atEnd()) {
		s.expected("an operator or ;")
	}
}

func (s *pacScanner) readPowers(number func(name string) int) {
	s.powers = s.powers[:0]
	for name := s.name(); name != ""; name = s.name() {
		power := format.Power{Variable: uint32(number(name)), Exponent: 1}
		if s.accept('^') {
			power.Exponent = uint32(s.natural("an exponent from 1 to 2^31 - 1", 1, format.MaxIndex))
		}
		s.accept('*')
		s.powers = append(s.powers, power)
		s.text.limitFactors(s.at, len(s.powers))
	}
}

// collect reads a polynomial only for the names in it, and adds those that are new.
func (s *pacScanner) collect(in *input, known *vocabulary) {
	number := func(name string) int {
		v, ok := known.numbers[name]
		if !ok {
			v = len(known.names)
			known.numbers[name] = v
			known.names = append(known.names, name)
			in.holdVariables(s.at, len(known.names))
		}
		return v
	}
	s.polynomial(number, func(bool, string, format.Monomial) {})
}

func expandPAC[P any](s *pacScanner, known *vocabulary, algebra Algebra[P], each func(P)) {
	number := func(name string) int {
		v, ok := known.numbers[name]
		if !ok {
			s.text.fail(s.at-len(name), "%.40q is not a variable of the problem", name)
		}
		return v
	}
	for !s.atEnd() {
		if s.indices != nil {
			s.number()
		}
		const gateTerms = 5 // at most, in the polynomial of an and-gate
		sum := partialSum[P]{Algebra: algebra, parts: make([]P, 0, gateTerms)}
		s.polynomial(number, func(negative bool, digits string, m format.Monomial) {
			sum.add(algebra.Term(pacInteger(negative, digits), m))
		})
		each(sum.total())
	}
	if s.layout == pacLayout {
		expandBoolean(len(s.Variables), algebra, each)
	}
}

// expandBoolean passes on x² - x for each of so many variables.
func expandBoolean[P any](variables int, algebra Algebra[P], each func(P)) {
	m := make(format.Monomial, 1)
	for v := range uint32(variables) {
		m[0] = format.Power{Variable: v, Exponent: 2}
		square := algebra.Term(format.Int{Small: 1}, m)
		m[0] = format.Power{Variable: v, Exponent: 1}
		minusX := algebra.Term(format.Int{Small: -1}, m)
		each(algebra.Sum([]P{square, minusX}))
	}
}

// pacInteger returns a coefficient, which is 1 if it has no digits.
func pacInteger(negative bool, digits string) format.Int {
	sign := int64(1)
	if negative {
		sign = -1
	}
	if digits == "" {
		return format.Int{Small: sign}
	}
	if n, err := strconv.ParseInt(digits, 10, 64); err == nil {
		return format.Int{Small: sign * n}
	}
	n, _ := new(big.Int).SetString(digits, 10)
	return format.NewInt(n.Mul(n, big.NewInt(sign)))
}

func readPAC(in *input) *File {
	e := &Equations{text: in.Text, layout: pacLayout}
	indexed := e.hasIndices(in)
	known := newVocabulary(nil)
	var indices indexList
	s := newPACScanner(e)
	for count := int64(1); !s.atEnd(); count++ {
		in.hold(s.at, 4*count)
		if indexed {
			start := s.at
			index := s.natural("the index of a polynomial", 0, 1<<62)
			if !indices.add(index) {
				in.fail(start, "the index %d is already in use", index)
			}
		}
		s.collect(in, known)
	}
	e.indices = indices.list
	e.Variables = known.names
	slices.SortFunc(e.Variables, NaturalOrder) // quick, as a circuit names its gates nearly in order
	return &File{Equations: e, Ring: new(format.Z)}
}

// An indexList holds distinct indices.
type indexList struct {
	list  []int
	taken map[int]bool // nil while they ascend, as they nearly always do
}

// add appends an index, and reports whether it is new.
func (l *indexList) add(index int) bool {
	ascends := len(l.list) == 0 || index > l.list[len(l.list)-1]
	if l.taken == nil && !ascends {
		l.taken = map[int]bool{}
		for _, earlier := range l.list {
			l.taken[earlier] = true
		}
	}
	l.list = append(l.list, index)
	if l.taken == nil {
		return true
	}
	isNew := !l.taken[index]
	l.taken[index] = true
	return isNew
}

// hasIndices reports whether the polynomials follow indices. They do if a space
// follows the first number of any. They do not if none has that space and some
// cannot have an index, as AMulet prints them. Otherwise Pacheck would take indices.
func (e *Equations) hasIndices(in *input) bool {
	possible := true
	for s := newPACScanner(e); !s.atEnd(); {
		number := s.number()
		end := s.at
		next := s.peek()
		indexed := number != "" && next != ';' && next != '*'
		if indexed && s.at > end {
			return true
		}
		possible = possible && indexed
		for !s.atEnd() && !s.accept(';') {
			s.at++
		}
	}
	if possible && strings.Contains(in.Content, ";") {
		in.warn(0, "the first number of each polynomial is read as its index (put a space after it), "+
			"but may be part of it (put it last)")
	}
	return possible
}

// readPACTarget reads a target in Pacheck's grammar, and adds its variables to
// those of the axioms. Any other text is read as the targets of a system are.
func readPACTarget(in *input, axioms *Equations) (extended, target *Equations) {
	target = &Equations{text: in.Text, layout: pacTargetLayout}
	known := newVocabulary(nil)
	read := func(in *input) *File {
		s := newPACScanner(target)
		s.collect(in, known)
		if !s.atEnd() {
			s.expected("the end of the target")
		}
		return nil
	}
	// Without its semicolon, a text of several lines may be several targets.
	whole := strings.Contains(in.Content, ";") || !strings.Contains(strings.TrimSpace(in.Content), "\n")
	if !whole || !in.fits(read) {
		return axioms, readTargets(in, axioms.Variables)
	}
	for _, name := range axioms.Variables {
		delete(known.numbers, name)
	}
	extended = new(*axioms)
	extended.Variables = slices.Concat(axioms.Variables, slices.SortedFunc(maps.Keys(known.numbers), NaturalOrder))
	target.Variables = extended.Variables
	return extended, target
}
