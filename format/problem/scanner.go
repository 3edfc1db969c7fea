package problem

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/nullcert/nullcert/format"
)

// A scanner splits a text into lines and words. A word that starts with # starts
// a comment, to the end of its line.
type scanner struct {
	*input
	at, end int // the rest of the current line
	start   int // of the last word
}

func newScanner(in *input) *scanner { return &scanner{input: in, end: -1} }

// anyLine moves to the next line, and reports whether there is one.
func (s *scanner) anyLine() bool {
	if s.end >= len(s.Content) {
		return false
	}
	s.at = s.end + 1
	s.end = s.lineEnd(s.at)
	return true
}

// line moves to the next line that has a word, and reports whether there is one.
func (s *scanner) line() bool {
	for s.anyLine() {
		if s.more() {
			return true
		}
	}
	return false
}

// dataLine is line for the formats in which % also starts a comment line.
func (s *scanner) dataLine() bool {
	for s.line() {
		if s.Content[s.at] != '%' {
			return true
		}
	}
	return false
}

// rest returns what is left of the line.
func (s *scanner) rest() string { return s.Content[s.at:s.end] }

func separates(c byte) bool { return c <= ' ' || c == ',' || c == ';' }

func isSeparator(r rune) bool { return r < utf8.RuneSelf && separates(byte(r)) }

// more moves to the next word of the line, and reports whether there is one.
func (s *scanner) more() bool {
	for s.at < s.end && separates(s.Content[s.at]) {
		s.at++
	}
	s.start = s.at
	return s.at < s.end && s.Content[s.at] != '#'
}

// word returns the next word of the line, or "".
func (s *scanner) word() string {
	if s.more() {
		for s.at < s.end && !separates(s.Content[s.at]) {
			s.at++
		}
	}
	return s.Content[s.start:s.at]
}

// finish requires the line to have no further word.
func (s *scanner) finish(after string) {
	if s.more() {
		s.fail(s.start, "expected nothing after %s, found %.40q", after, s.word())
	}
}

// number reads the next word as an integer from lo to hi.
func (s *scanner) number(what string, lo, hi int) int {
	word := s.word()
	n, err := strconv.Atoi(word)
	if err != nil || n < lo || n > hi {
		s.fail(s.start, "expected %s from %d to %d, found %.40q", what, lo, hi, word)
	}
	return n
}

// count reads how many things of some kind a header announces.
func (s *scanner) count(what string) int { return s.number(what, 0, math.MaxInt) }

// size reads a number of vertices or variables.
func (s *scanner) size(what string) int {
	n := s.count(what)
	s.holdVariables(s.start, n)
	return n
}

// holdVariables stops if so many vertices or variables are too many.
func (in *input) holdVariables(offset, n int) {
	in.hold(offset, variableTerms*int64(min(n, format.MaxIndex)))
	if n > format.MaxIndex {
		in.overLimit(offset, "over the limit of 2^31 - 1 variables")
	}
}

// digits returns the number of decimal digits that s starts with.
func digits(s string) (n int) {
	for n < len(s) && s[n]-'0' < 10 {
		n++
	}
	return n
}

// isASCIILetter sets the bit that makes a letter small.
func isASCIILetter(c byte) bool { return c|0x20-'a' < 26 }

func continuesName(c byte) bool { return isASCIILetter(c) || '0' <= c && c <= '9' || c == '_' }

func isNatural(s string) bool { return s != "" && digits(s) == len(s) }

func isInteger(s string) bool { return isNatural(strings.TrimPrefix(s, "-")) }

// isNumber reports whether s is made as a number is, such as -3, 0.5, 0,5 or 1e-3.
func isNumber(s string) bool {
	s = strings.TrimLeft(s, "+-.")
	return digits(s) > 0 && strings.Trim(s, "0123456789.,eE+-") == ""
}

// isZero reports whether a number is 0.
func isZero(number string) bool {
	rest := strings.TrimLeft(number, "+-0.,")
	return rest == "" || rest[0] == 'e' || rest[0] == 'E'
}

// closer returns the offset of the bracket that closes the one at an offset, or -1.
// It counts all kinds of bracket alike.
func closer(s string, opening int) int {
	depth := 0
	for i := opening; i < len(s); i++ {
		switch s[i] {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
			if depth == 0 {
				return i
			}
		}
	}
	return -1
}
