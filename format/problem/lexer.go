package problem

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/nullcert/nullcert/format"
)

// The kinds of token. Any other kind is an operator, in its ASCII spelling.
const (
	endOfText   = -1
	nameToken   = -2
	numberToken = -3
)

// A lexer holds the current token of a text of polynomials.
type lexer struct {
	*Text
	kind       rune
	token      string
	start, end int
	touches    bool // nothing lies between the token and the one before
	newLine    bool // a line ends between them
}

func newLexer(e *Equations) *lexer {
	l := &lexer{Text: e.text, end: e.start}
	l.next()
	return l
}

func (l *lexer) next() {
	rest := l.Content[l.end:]
	l.newLine = false
	r, size := utf8.DecodeRuneInString(rest)
	for ; unicode.IsSpace(r) || r == '#'; r, size = utf8.DecodeRuneInString(rest) {
		if r == '#' {
			comment, _, _ := strings.Cut(rest, "\n")
			size = len(comment)
		}
		rest, l.newLine = rest[size:], l.newLine || r == '\n'
	}
	l.start = len(l.Content) - len(rest)
	l.touches, l.kind, l.token = l.start == l.end, r, rest[:size]
	switch {
	case rest == "":
		l.kind = endOfText
	case unicode.IsLetter(r) || r == '_':
		l.kind = nameToken
		l.token, size = scanName(rest)
	case digits(rest) > 0 || r == '.' && digits(rest[1:]) > 0:
		if size = digits(rest); strings.HasPrefix(rest[size:], ".") {
			size += 1 + digits(rest[size+1:])
		}
		l.kind, l.token = numberToken, rest[:size]
	case strings.HasPrefix(rest, "**"):
		l.kind, size = '^', 2
	case strings.HasPrefix(rest, "=="):
		size = 2
	case r == '−' || r == '–':
		l.kind = '-'
	case r == '·' || r == '×' || r == '⋅':
		l.kind = '*'
	}
	l.end = l.start + size
}

// scanName reads a name such as x, x_1, x(1)(2) or x[1, 2] from the start of s.
// It returns the name without spaces, and its length in s.
func scanName(s string) (name string, size int) {
	for i, r := range s {
		if !unicode.IsLetter(r) && r != '_' && (i == 0 || r < '0' || r > '9') {
			break
		}
		size = i + utf8.RuneLen(r)
	}
	for name = s[:size]; size > 0 && size < len(s) && (s[size] == '(' || s[size] == '['); {
		after := strings.TrimLeft(s[size+1:], "0123456789, ")
		if digits(s[size+1:]) == 0 || after == "" || after[0] != ')' && after[0] != ']' {
			break
		}
		size = len(s) - len(after) + 1
		name = strings.ReplaceAll(s[:size], " ", "")
	}
	return name, size
}

// bareName is what x1, x_1, x(1) and x[1] have in common.
func bareName(name string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune("_()[]", r) {
			return -1
		}
		return r
	}, strings.ReplaceAll(name, ")(", ","))
}

// splitProduct reads a name as Singular's short form, in which x2y is x^2*y.
// It returns nil unless each letter is a variable and each exponent is above 1.
func splitProduct(name string, variables map[string]int) (powers []format.Power) {
	for name != "" {
		v, ok := variables[name[:1]]
		size, exponent := digits(name[1:]), uint64(1)
		if size > 0 {
			exponent, _ = strconv.ParseUint(name[1:1+size], 10, 32)
		}
		if !ok || size > 0 && (exponent < 2 || exponent > format.MaxIndex) {
			return nil
		}
		powers, name = append(powers, format.Power{Variable: uint32(v), Exponent: uint32(exponent)}), name[1+size:]
	}
	return powers
}
