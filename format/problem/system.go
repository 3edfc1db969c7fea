package problem

import (
	"strings"

	"github.com/nullcert/nullcert/format"
)

// A system is a file of polynomials that is being read.
type system struct {
	*Equations
	in         *input
	ring       *format.Scalars
	reals      bool
	relational bool     // some relation is no equation
	families   []string // nil unless it is symmetric
}

func newSystem(in *input) *system { return &system{Equations: &Equations{text: in.Text}, in: in} }

// file infers the variables, unless they are declared, and returns what was read.
func (s *system) file() *File {
	if s.families != nil {
		return s.symmetricFile()
	}
	inferred := !s.declared
	if inferred {
		s.infer(s.in)
	}
	return s.asFile(inferred)
}

// asFile returns all that was read, once the variables are known.
func (s *system) asFile(inferred bool) *File {
	f := &File{Equations: s.Equations, Families: s.families, Inferred: inferred}
	f.Reals = s.reals
	f.Relational = s.relational
	return f.over(s.ring)
}

// declare reads the names of variables between two offsets.
func (s *system) declare(start, end int) {
	s.Variables = append(s.Variables, s.in.names(start, end)...)
	s.in.holdVariables(start, len(s.Variables))
	s.declared = true
}

// names reads a list of them between two offsets.
func (in *input) names(start, end int) (names []string) {
	words := &scanner{input: in, at: start, end: end}
	for words.more() {
		name, size := scanName(words.rest())
		if size == 0 {
			words.fail(words.start, "expected the name of a variable, found %.40q", words.word())
		}
		words.limitName(words.start, size)
		names = append(names, name)
		in.holdVariables(words.start, len(names))
		words.at += size
	}
	return names
}

// requireDistinct checks the variables that were declared before an offset.
func (s *system) requireDistinct(offset int) { s.in.index(offset, s.Variables) }

// ringNames are how algebra systems call the rings, and what is left for format.ParseScalars.
var ringNames = strings.NewReplacer(
	"Rational Field", "Q",
	"Integer Ring", "Z",
	"Finite Field of size ", "",
	"Finite field of size ", "",
	"ZZ/", "",
)

// setRing reads the name of the ring between two offsets.
func (s *system) setRing(start, end int) {
	if s.ring != nil {
		s.in.fail(start, "the field is given twice")
	}
	text, _, _ := strings.Cut(s.in.Content[start:end], "#")
	name := strings.Trim(text, " \t,;")
	if name == "R" {
		s.reals = true
		name = "Q" // in which the coefficients lie
	}
	ring, err := format.ParseScalars(ringNames.Replace(name))
	if err != nil {
		s.in.fail(start+strings.Index(text, name), "expected the characteristic: %v", err)
	}
	s.ring = &ring
}

// readPoly reads our own format: any headings, and then polynomials in lines, in
// a list, or in a listing by Singular.
func readPoly(in *input) *File {
	s := newSystem(in)
	s.readHeadings()
	if s.takeListing(in) {
		return s.listingFile()
	}
	isList := s.takeList(in, s)
	s.findRelations()
	if !isList {
		if s.start == 0 && !in.named {
			s.doubtFirstLines()
		}
		s.checkLines(in)
	}
	return s.file()
}
