package problem

import "strings"

// An expression of SMT-LIB is a word, or a list in parentheses.
type expression struct {
	at    int
	kind  expressionKind
	word  string // a symbol has lost its bars
	items []*expression
}

type expressionKind int

const (
	plainWord expressionKind = iota // a symbol, a number or a keyword
	quotedSymbol
	stringLiteral
	parenthesized
)

// is reports whether e is a certain word, which no bars or quotes have made another.
func (e *expression) is(word string) bool { return e.kind == plainWord && e.word == word }

// isSymbol reports whether e can be a name.
func (e *expression) isSymbol() bool {
	if e.kind == plainWord {
		return !strings.ContainsAny(e.word[:1], "0123456789#:")
	}
	return e.kind == quotedSymbol && e.word != ""
}

// expressionTerms is how many terms an expression counts as.
const expressionTerms = 4

// readExpressions returns those of a text. It needs no stack for their depth.
func readExpressions(in *input) []*expression {
	open := []*expression{{kind: parenthesized}}
	count := int64(0)
	for at := 0; at < len(in.Content); {
		switch c := in.Content[at]; c {
		case ' ', '\t', '\n':
			at++
		case ';':
			at = in.lineEnd(at)
		case ')':
			if len(open) == 1 {
				in.fail(at, "this parenthesis closes nothing")
			}
			open = open[:len(open)-1]
			at++
		default:
			count++
			in.hold(at, count*expressionTerms)
			e := &expression{at: at}
			at = e.scan(in)
			innermost := open[len(open)-1]
			innermost.items = append(innermost.items, e)
			if e.kind == parenthesized {
				open = append(open, e)
			}
		}
	}
	if len(open) > 1 {
		in.fail(open[1].at, "the file ends before this parenthesis is closed")
	}
	return open[0].items
}

// scan reads a word or an opening parenthesis, and returns where that ends.
func (e *expression) scan(in *input) (end int) {
	rest := in.Content[e.at:]
	switch rest[0] {
	case '(':
		e.kind = parenthesized
		return e.at + 1
	case '|', '"': // A doubled quote makes two strings of one, and no command that takes them minds.
		word, _, isClosed := strings.Cut(rest[1:], rest[:1])
		if !isClosed {
			in.fail(e.at, "the file ends before this %c is closed", rest[0])
		}
		e.word = word
		e.kind = stringLiteral
		if rest[0] == '|' {
			e.kind = quotedSymbol
		}
		return e.at + len(word) + 2
	}
	e.word = rest
	if size := strings.IndexAny(rest, " \t\n;()|\""); size >= 0 {
		e.word = rest[:size]
	}
	return e.at + len(e.word)
}
