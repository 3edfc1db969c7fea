package problem

import (
	"iter"
	"strconv"
	"strings"
)

// Where the end of a line ends a polynomial, a text can fall apart in the wrong
// places and still be polynomials. This file looks for the signs of that.

// An outline is how a polynomial sits in a text.
type outline struct {
	first, second, last token
	beforeLast          rune
	tokens, names       int
	equation            bool
	spaced              bool  // there is a space between two of its tokens
	separator           token // the comma or semicolon that ends it, if any
}

func (o *outline) isConstant() bool {
	return o.last.kind == numberToken && (o.tokens == 1 || o.tokens == 2 && o.first.kind == '-')
}

// outlines yields each polynomial with the one before it, which at first has no tokens.
func (e *Equations) outlines() iter.Seq2[*outline, *outline] {
	return func(yield func(before, current *outline) bool) {
		before := new(outline)
		current := new(outline)
		for l := newLexer(e); l.kind != endOfText; before, current = current, before {
			*current = outline{first: l.token}
			for ; l.kind != endOfText && !l.separates() && (current.tokens == 0 || !l.breaks); l.next() {
				current.note(l)
			}
			if l.separates() {
				current.separator = l.token
				l.next()
			}
			if !yield(before, current) {
				return
			}
		}
	}
}

func (o *outline) note(l *lexer) {
	o.tokens++
	if o.tokens == 2 {
		o.second = l.token
	}
	if l.kind == nameToken {
		o.names++
	}
	o.beforeLast = l.previous
	o.last = l.token
	o.equation = o.equation || isComparison(l.kind)
	o.spaced = o.spaced || o.tokens > 1 && !l.touches
}

// checkLines refuses a text whose lines may not be one polynomial each.
func (e *Equations) checkLines(in *input) {
	separated := false
	warned := false
	minus := -1 // the first line that could go on from the one above
	numbered := 0
	for before, current := range e.outlines() {
		separated = separated || current.separator.kind != 0
		if couldContinue(before, current) {
			refuseContinuation(in, before, current)
			if minus < 0 {
				minus = current.first.start
			}
		}
		if isDecimalComma(before, current) {
			refuseDecimalComma(in, before, current)
			if !warned {
				in.warn(before.separator.start, "the comma is read as the end of a polynomial (put a space after it), "+
					"but may be a decimal comma (write a point)")
			}
			warned = true
		}
		if current.tokens == 1 && current.first.kind == numberToken {
			refuseRaisedNumber(in, before, current.first)
		}
		if hasNumber(in, current, numbered+1) {
			numbered++
		}
		if numbered == 2 {
			in.fail(current.first.start, "the lines may be numbered (remove the numbers, or give --format pac), "+
				"or the numbers may be factors (write *)")
		}
	}
	if separated && minus >= 0 {
		refuseMinus(in, minus)
	}
}

// couldContinue reports whether a line starts with a minus, and would make one polynomial with the line above.
func couldContinue(before, current *outline) bool {
	return current.first.breaks && current.first.kind == '-' && !(before.equation && current.equation)
}

// refuseContinuation stops at a line that is indented under the one above, or
// whose minus stands apart as if between two terms and leaves a line unlike that above.
func refuseContinuation(in *input, before, current *outline) {
	indented := indentation(in.Text, current.first.start) > indentation(in.Text, before.first.start)
	unlike := current.isConstant() || current.equation != before.equation
	if indented || unlike && !current.second.touches {
		refuseMinus(in, current.first.start)
	}
}

func refuseMinus(in *input, offset int) {
	in.fail(offset, "the line may go on from the one above (end that with the minus) "+
		"or start a polynomial (end that with a comma)")
}

func indentation(t *Text, offset int) (width int) {
	const tab = 8
	for _, c := range []byte(t.Content[t.lineStart(offset):offset]) {
		switch c {
		case ' ':
			width++
		case '\t':
			width += tab - width%tab
		default:
			return width
		}
	}
	return width
}

// isDecimalComma reports whether the comma between two polynomials could be inside a number.
func isDecimalComma(before, current *outline) bool {
	between := before.separator.kind == ',' && before.separator.touches && current.first.touches
	whole := before.last.kind == numberToken && isNatural(before.last.text) && before.beforeLast != '^'
	return between && whole && current.first.kind == numberToken && !(before.equation && current.equation)
}

// refuseDecimalComma stops unless the text is as Singular prints polynomials between commas.
func refuseDecimalComma(in *input, before, current *outline) {
	zeros := before.last.text == "0" || current.first.text[0] == '0'
	if zeros || before.spaced || current.spaced || before.isConstant() || current.isConstant() {
		in.fail(before.separator.start, "the comma may be inside a number (write 0.5 or 1000) "+
			"or end a polynomial (put a space after it)")
	}
}

// refuseRaisedNumber stops at a number on a line of its own that stands over or
// under the gap after a name, as an exponent or an index does in a drawn formula.
func refuseRaisedNumber(in *input, before *outline, number token) {
	if !number.newLine && before.tokens > 0 {
		return
	}
	start, end := in.lineStart(number.start), in.lineEnd(number.start)
	column := number.start - start
	var neighbours []string
	if start > 0 {
		neighbours = append(neighbours, in.Content[in.lineStart(start-1):start-1])
	}
	if end < len(in.Content) {
		neighbours = append(neighbours, in.Content[end+1:in.lineEnd(end+1)])
	}
	for _, line := range neighbours {
		afterName := column > 0 && column <= len(line) && (isASCIILetter(line[column-1]) || line[column-1] == ')')
		if afterName && (column == len(line) || strings.HasPrefix(line[column:], "  ")) {
			in.fail(number.start, "the number may be a polynomial (do not indent it) "+
				"or part of a formula drawn over several lines (print that on one)")
		}
	}
}

// hasNumber reports whether a polynomial starts a line with "n x", "n." or "(n)", or ends it with "(n)".
func hasNumber(in *input, o *outline, n int) bool {
	if o.tokens < 2 || o.first.kind != numberToken && o.first.kind != '(' && o.last.kind != ')' {
		return false
	}
	text := in.Content[o.first.start:o.last.end]
	number := strconv.Itoa(n)
	bracketed := "(" + number + ")"
	bare := o.first.text == number && !o.second.touches && (o.second.kind == nameToken || o.second.kind == '(')
	before := strings.HasPrefix(text, number+". ") || strings.HasPrefix(text, bracketed+" ")
	return bare || before || strings.HasSuffix(text, " "+bracketed)
}
