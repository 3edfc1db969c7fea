package problem

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// This file reads the binary format of iden3's r1csfile, which circom writes. Its numbers are little-endian.

// The types of its sections. Any other, such as those of custom gates, could add constraints.
const (
	headerSection = 1 + iota
	constraintSection
	labelSection
)

var sectionNames = [...]string{"file", "header", "constraints", "labels"}

// A section is what is left of one, or of the whole file.
type section struct {
	*input
	kind    int
	at, end int
}

func (s *section) failAt(at int, cause string, args ...any) {
	place := fmt.Sprintf("%s: byte %d", s.Name, at)
	fault.Raise(&format.Error{Class: format.Malformed, Place: place, Cause: fmt.Sprintf(cause, args...)})
}

func (s *section) take(size uint64) string {
	if size > uint64(s.end-s.at) {
		s.failAt(s.at, "%d more bytes are needed, past the end of the %s", size, sectionNames[s.kind])
	}
	s.at += int(size)
	return s.Content[s.at-int(size) : s.at]
}

func (s *section) long(size uint64) *big.Int {
	bytes := []byte(s.take(size))
	slices.Reverse(bytes)
	return new(big.Int).SetBytes(bytes)
}

func (s *section) count() uint64 { return s.long(4).Uint64() }
func (s *section) size() uint64  { return s.long(8).Uint64() }

func (s *section) requireEnd() {
	if s.at < s.end {
		s.failAt(s.at, "%d bytes are left over in the %s", s.end-s.at, sectionNames[s.kind])
	}
}

// sections returns each by its type. They may come in any order.
func (s *section) sections() (sections [len(sectionNames)]*section) {
	if s.take(uint64(len(r1csMagic))) != r1csMagic || s.count() != 1 {
		s.failAt(0, "not an R1CS file of version 1")
	}
	for range s.count() {
		start := s.at
		kind := s.count()
		switch {
		case kind < headerSection || kind > labelSection:
			s.failAt(start, "nullcert does not read a section of type %d, such as custom gates have", kind)
		case sections[kind] != nil:
			s.failAt(start, "there is a second section for the %s", sectionNames[kind])
		}
		size := len(s.take(s.size()))
		sections[kind] = &section{s.input, int(kind), s.at - size, s.at}
	}
	s.requireEnd()
	for _, kind := range []int{headerSection, constraintSection} {
		if sections[kind] == nil {
			s.failAt(s.at, "there is no section for the %s", sectionNames[kind])
		}
	}
	return sections
}

// An r1csHeader is that of a file. Its wires include the constant one.
type r1csHeader struct {
	field                               format.Scalars
	width                               uint64 // of a coefficient, in bytes
	wires, outputs, inputs, constraints uint64
}

func (s *section) header() (h r1csHeader) {
	const widest = 512
	start := s.at
	if h.width = s.count(); h.width > widest {
		s.failAt(start, "the prime has over %d bytes", widest)
	}
	field, err := format.ParseScalars(s.long(h.width).String())
	if err != nil || field.Prime() == nil {
		s.failAt(start, "the order of the field is not a prime")
	}
	h.field = field
	start = s.at
	h.wires = s.count()
	h.outputs = s.count()
	h.inputs = s.count() + s.count() // public and private
	s.size()                         // of the labels
	h.constraints = s.count()
	s.requireEnd()
	if h.outputs >= h.wires || h.wires > format.MaxIndex {
		s.failAt(start, "there cannot be %d wires, with the constant one and %d outputs", h.wires, h.outputs)
	}
	checkFile(s.Name, format.Within(variableTerms*int64(h.wires), s.limits.Terms, "max-terms"))
	return h
}

func readR1CS(in *input) *File {
	sections := (&section{input: in, end: len(in.Content)}).sections()
	h := sections[headerSection].header()
	if labels := sections[labelSection]; labels != nil {
		kept := labels.keptInputs(h)
		if kept < h.inputs {
			in.warnOfFile("an optimiser has removed %d input(s), without which the outputs may be free; "+
				"compile with --O0", h.inputs-kept)
		}
		h.inputs = kept
	}
	if h.outputs+h.inputs >= h.wires {
		sections[headerSection].failAt(sections[headerSection].at, "there are more outputs and inputs than wires")
	}
	var sides format.PolyList
	terms := int64(0)
	for range 3 * h.constraints {
		side := sections[constraintSection].side(h)
		sides = append(sides, side)
		terms += int64(1 + len(side.Monomials))
		checkFile(in.Name, format.Within(terms, in.limits.Terms, "max-terms"))
	}
	sections[constraintSection].requireEnd()
	circuit := &format.Circuit{Wires: int(h.wires - 1), Outputs: int(h.outputs), Inputs: int(h.inputs), Sides: sides}
	return NewFile(circuit).over(&h.field)
}

// keptInputs returns how many inputs have a wire. The header also counts those that an optimiser has removed, and
// then it is only by their labels that the wires which moved up are seen to be no inputs.
func (s *section) keptInputs(h r1csHeader) (kept uint64) {
	for wire := range h.wires {
		label := s.size()
		isNext := wire == 1+h.outputs+kept && kept < h.inputs
		if isNext && label <= h.outputs+h.inputs {
			kept++
		}
	}
	s.requireEnd()
	return kept
}

// side reads a linear combination of wires, in any order.
func (s *section) side(h r1csHeader) (p format.Poly) {
	type entry struct {
		at          int
		variable    uint32 // the constant one wraps round, and so comes last
		coefficient *big.Int
	}
	var entries []entry
	for range s.count() {
		at, wire, coefficient := s.at, s.count(), s.long(h.width)
		if wire >= h.wires || coefficient.Cmp(h.field.Prime()) >= 0 {
			s.failAt(at, "there is no wire %d, or its coefficient is not below the prime", wire)
		}
		entries = append(entries, entry{at, uint32(wire - 1), coefficient})
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(a.variable, b.variable) })
	for i, e := range entries {
		if i > 0 && entries[i-1].variable == e.variable {
			s.failAt(e.at, "wire %d is twice in one combination", e.variable+1)
		}
		var m format.Monomial
		if e.variable+1 != 0 {
			m = format.Monomial{{Variable: e.variable, Exponent: 1}}
		}
		if e.coefficient.Sign() != 0 {
			p.Monomials = append(p.Monomials, m)
			p.Coefficients = append(p.Coefficients, h.field.Residue(e.coefficient))
		}
	}
	return p
}
