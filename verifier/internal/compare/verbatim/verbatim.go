// Package verbatim is the short way to see that a certificate's system is the user's.
//
// Most large files are plain sums of terms, and most certificates have those very terms. To see that
// takes no arithmetic, so the user's side can be got ready while the certificate is being read.
// Where it fails, package compare decides.
package verbatim

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
)

// A Transcript has the terms of each polynomial of a text just as they are written, in descending order.
type Transcript struct {
	variables []string
	spelling  []byte
}

// Beyond these, the time of an integer's digits and the memory of one polynomial have to be counted.
const (
	mostBits  = 1 << 12
	mostParts = 1 << 20 // terms and powers
)

var errNotPlain = errors.New("a polynomial is not a short sum of short terms")

// Transcribe returns nil unless the text is such sums. Its time and memory are in proportion to the text.
func Transcribe(text *problem.Equations) *Transcript {
	t := &Transcript{variables: text.Variables}
	s := new(scribe)
	err := problem.Expand(text, s, func(whole span) {
		require(whole == span{0, len(s.terms)})
		slices.SortFunc(s.terms, func(a, b term) int { return format.Grlex.Compare(b.monomial, a.monomial) })
		t.spelling = binary.AppendUvarint(t.spelling, uint64(len(s.terms)))
		for _, term := range s.terms {
			t.spelling = appendTerm(t.spelling, term.coefficient, term.monomial)
		}
		s.terms = s.terms[:0]
		s.powers = s.powers[:0]
	})
	if err != nil {
		return nil
	}
	return t
}

// Spells reports whether a system has the variables of the text, and its polynomials in order and term for term.
func (t *Transcript) Spells(system *format.System) bool {
	if t == nil || !slices.Equal(t.variables, system.Variables) {
		return false
	}
	rest := t.spelling
	var spelling []byte
	for i := range system.Axioms.Len() {
		p := system.Axioms.At(i)
		spelling = binary.AppendUvarint(spelling[:0], uint64(len(p.Monomials)))
		for j, m := range p.Monomials {
			spelling = appendTerm(spelling, p.Coefficients[j], m)
		}
		var matches bool
		rest, matches = bytes.CutPrefix(rest, spelling)
		if !matches || p.Denominator != nil {
			return false
		}
	}
	return len(rest) == 0
}

// appendTerm gives each part after its length, so that no term's bytes start another's.
func appendTerm(spelling []byte, c format.Int, m format.Monomial) []byte {
	var digits []byte
	if c.Big != nil {
		digits = c.Big.Append(nil, 16)
	}
	spelling = binary.AppendVarint(spelling, c.Small)
	spelling = binary.AppendUvarint(spelling, uint64(len(digits)))
	spelling = append(spelling, digits...)
	spelling = binary.AppendUvarint(spelling, uint64(len(m)))
	for _, x := range m {
		spelling = binary.AppendUvarint(spelling, uint64(x.Variable))
		spelling = binary.AppendUvarint(spelling, uint64(x.Exponent))
	}
	return spelling
}

// A scribe is a problem.Algebra that only lists the terms of one polynomial, and stops at any product.
type scribe struct {
	terms  []term
	powers []format.Power
}

type term struct {
	coefficient format.Int
	monomial    format.Monomial
}

// A span is the sum of some neighbours in the list.
type span struct{ start, end int }

func (s *scribe) Term(c format.Int, m format.Monomial) span {
	require(c.Big == nil || c.Big.BitLen() <= mostBits)
	require(len(s.terms)+len(s.powers) < mostParts)
	s.powers = append(s.powers, m...)
	s.terms = append(s.terms, term{c, s.powers[len(s.powers)-len(m):]})
	return span{len(s.terms) - 1, len(s.terms)}
}

func (s *scribe) Sum(parts []span) span {
	require(len(parts) > 0)
	for i, part := range parts[1:] {
		require(part.start == parts[i].end)
	}
	return span{parts[0].start, parts[len(parts)-1].end}
}

func (s *scribe) Product(p, _ span) span {
	require(false)
	return p
}

func (s *scribe) Inverse(p span) (span, bool) { return p, false }

func require(isPlain bool) {
	if !isPlain {
		fault.Raise(errNotPlain)
	}
}
