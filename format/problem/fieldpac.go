package problem

import (
	"fmt"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// This file reads the problem in a proof of the finite-field dialect of PAC: "m p;", and an axiom in each
// "a i f;". Its rules "l …;" and its last word "unsat" say nothing about that.

var (
	fieldPACStart     = newPattern(`^\s*m\s+\d+\s*;`)
	fieldPACStatement = newPattern(`^(?:m\s+(\d+)\s*;|a\s+\d+\s|l\s+\d+\s|unsat\s*$)`)
)

// readFieldPAC adds x^p - x for each variable, unless p is more than any exponent.
func readFieldPAC(in *input) *File {
	s := newSystem(in)
	axioms := blanked(in.Content) // with all else blanked, so that each keeps its place
	count := int64(0)
	for at := skipSpace(in.Content, 0); at < len(in.Content); {
		match := fieldPACStatement.find(in.Content[at:])
		size := strings.IndexByte(in.Content[at:], ';') + 1
		if match == nil || (match[1] != "") != (s.ring == nil) {
			in.fail(at, `expected "m PRIME;" first, and then lines that start with "a INDEX" or "l INDEX", or "unsat"`)
		}
		switch kind := match[0][0]; {
		case kind == 'u':
			size = len(match[0])
		case size == 0:
			in.fail(at, "the file ends before the semicolon of this line")
		case kind == 'm':
			s.setRing(at+1, at+size)
		case kind == 'a':
			axiom := in.Content[at+len(match[0]) : at+size]
			if strings.ContainsAny(axiom, ",=#&") || strings.TrimSpace(axiom) == ";" {
				in.fail(at, "an axiom is one polynomial")
			}
			count++
			in.hold(at, 4*count)
			copy(axioms[at+len(match[0]):], axiom)
		}
		at = skipSpace(in.Content, at+size)
	}
	if s.ring == nil || s.ring.Prime() == nil {
		in.fail(0, `expected "m PRIME;" first`)
	}
	s.Variables = namesIn(in, string(axioms))
	if 0 < s.ring.Ring && s.ring.Ring <= format.MaxIndex {
		for _, name := range s.Variables {
			axioms = fmt.Appendf(axioms, "\n%s^%d - %[1]s;", name, int64(s.ring.Ring))
		}
	}
	s.text = &Text{Name: in.Name, Content: string(axioms)}
	s.declared = true
	s.layout = listLayout
	return s.file()
}

// namesIn returns the distinct ones of a text, as they first occur.
func namesIn(in *input, text string) (names []string) {
	isKnown := map[string]bool{}
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r > '~' || !continuesName(byte(r)) }) {
		name := word[digits(word):]
		if name != "" && !isKnown[name] {
			isKnown[name] = true
			names = append(names, name)
			in.holdVariables(0, len(names))
		}
	}
	return names
}

// blanked returns spaces in the place of all bytes but line ends.
func blanked(s string) []byte {
	b := []byte(s)
	for i, c := range b {
		if c != '\n' {
			b[i] = ' '
		}
	}
	return b
}

func skipSpace(s string, at int) int { return len(s) - len(strings.TrimLeft(s[at:], " \t\n")) }
