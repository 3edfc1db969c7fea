package problem

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The kinds of token. Any other kind is an operator, in its spelling as one character.
const (
	endOfText        = -1
	nameToken        = -2
	numberToken      = -3
	superscriptToken = -4 // an exponent, such as ², whose text is in plain digits
	fractionToken    = -5 // \frac, in LaTeX
)

type token struct {
	kind       rune
	text       string
	start, end int
	touches    bool // nothing lies between the token and the one before
	newLine    bool // a line ends between them
	breaks     bool // and that ends a polynomial
}

// A lexer holds the current token of a text of polynomials.
type lexer struct {
	*Text
	token
	previous rune // the kind of the token before
	depth    int  // of the brackets that are open before the token
	source   *Equations
}

func newLexer(e *Equations) *lexer {
	l := &lexer{Text: e.text, token: token{kind: ',', end: e.start}, source: e}
	l.next()
	return l
}

func (l *lexer) next() {
	switch l.kind {
	case '(', '{':
		l.depth++
	case ')', '}':
		l.depth--
	}
	l.previous = l.kind
	l.skipSpace()
	l.scan(l.Content[l.start:])
	continues := l.depth != 0 || !endsFactor(l.previous) || isComparison(l.kind) || l.kind == '^' || l.kind == '∨'
	l.breaks = l.newLine && l.source.layout == lineLayout && !continues
}

// separates reports whether the token stands between two polynomials.
func (l *lexer) separates() bool { return l.depth == 0 && (l.kind == ',' || l.kind == ';') }

// atEq reports whether the token starts Eq(left, right), which is how SymPy prints an equation.
func (l *lexer) atEq() bool {
	return l.text == "Eq" && l.source.layout == listLayout && strings.HasPrefix(l.Content[l.end:], "(")
}

func isComparison(kind rune) bool {
	return kind == '=' || kind == '≠' || kind == '<' || kind == '>' || kind == '≤' || kind == '≥'
}

func endsFactor(kind rune) bool {
	return kind == nameToken || kind == numberToken || kind == superscriptToken || kind == ')' || kind == '}'
}

// skipSpace moves past spaces and comments, to where the next token starts.
func (l *lexer) skipSpace() {
	at := l.end
	l.newLine = false
	for at < len(l.Content) && !isPlain(l.Content[at]) {
		r, size := utf8.DecodeRuneInString(l.Content[at:])
		if r != '#' && !unicode.IsSpace(r) {
			break
		}
		if r == '#' {
			size = l.lineEnd(at) - at
		}
		l.newLine = l.newLine || r == '\n'
		at += size
	}
	l.start = at
	l.touches = at == l.end
}

// isPlain reports whether a byte surely starts a token.
func isPlain(c byte) bool { return '#' < c && c < utf8.RuneSelf }

// spellings are the other ways to write the operators.
var spellings = []struct {
	text string
	kind rune
}{
	{"**", '^'}, {"==", '='}, {"&&", ';'}, {"−", '-'}, {"–", '-'}, {"·", '*'}, {"×", '*'}, {"⋅", '*'},
	{">=", '≥'}, {"<=", '≤'}, {"!=", '≠'}, {"<>", '≠'}, {"⩾", '≥'}, {"⩽", '≤'}, {"||", '∨'}, {"∧", ';'},
}

// latexCommands are each read whole, so that \cdots is not \cdot and then a variable s.
var latexCommands = map[string]rune{
	`\ge`: '≥', `\geq`: '≥', `\geqq`: '≥', `\geqslant`: '≥', `\gt`: '>',
	`\le`: '≤', `\leq`: '≤', `\leqq`: '≤', `\leqslant`: '≤', `\lt`: '<',
	`\ne`: '≠', `\neq`: '≠',
	`\cdot`: '*', `\times`: '*', `\left(`: '(', `\right)`: ')', `\frac`: fractionToken,
}

var latexCommand = newPattern(`^\\(left\(|right\)|[A-Za-z]*)`)

// keywords are operators in a text that has relations, and else names.
var keywords = map[string]rune{"and": ';', "or": '∨'}

func (l *lexer) scan(rest string) {
	r, size := utf8.DecodeRuneInString(rest)
	l.kind = r
	l.text = rest[:size]
	switch {
	case rest == "":
		l.kind = endOfText
	case r == '+' || r == '-' || r == ',':
	case unicode.IsLetter(r) || r == '_':
		l.kind = nameToken
		l.text, size = scanName(rest)
		l.limitName(l.start, size)
		if l.source.keywords && keywords[l.text] != 0 {
			l.kind = keywords[l.text]
		}
	case digits(rest) > 0 || r == '.' && digits(rest[1:]) > 0:
		size = numberSize(rest, l.source.singular)
		l.kind = numberToken
		l.text = rest[:size]
	case strings.ContainsRune(superscripts, r):
		l.kind = superscriptToken
		l.text, size = plainDigits(rest, superscripts)
	case strings.HasPrefix(rest, "//") && l.touches && digits(rest[2:]) > 0:
		size = 2 // an exact fraction in Julia
	case r == '\\':
		l.text = latexCommand.find(rest)[0]
		l.kind = cmp.Or(latexCommands[l.text], r)
		size = len(l.text)
	default:
		for _, s := range spellings {
			if rest[0] == s.text[0] && strings.HasPrefix(rest, s.text) {
				l.kind = s.kind
				l.text = s.text
				size = len(s.text)
			}
		}
	}
	l.end = l.start + size
}

// numberSize returns the length of a number such as 12, 0.5, 1.5e-3 or Mathematica's 1.5*^-3.
// Singular gives no exponent to an integer.
func numberSize(s string, singular bool) int {
	size := digits(s)
	if strings.HasPrefix(s[size:], ".") {
		size += 1 + digits(s[size+1:])
	} else if singular {
		return size
	}
	exponent := s[size:]
	switch {
	case strings.HasPrefix(exponent, "e") || strings.HasPrefix(exponent, "E"):
		exponent = exponent[1:]
	case strings.HasPrefix(exponent, "*^"):
		exponent = exponent[2:]
	default:
		return size
	}
	if strings.HasPrefix(exponent, "-") || strings.HasPrefix(exponent, "+") {
		exponent = exponent[1:]
	}
	if digits(exponent) == 0 {
		return size
	}
	return len(s) - len(exponent) + digits(exponent)
}
