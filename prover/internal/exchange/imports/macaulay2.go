package imports

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra/gram"
)

// This file reads an SOSPoly of Macaulay2's package SumsOfSquares: as toString gives it, or as a session draws it.

var (
	sosPolyString = regexp.MustCompile(`(?s)^\s*(?:o\d+ = )?new SOSPoly from \{ring => .*?, ` +
		`coefficients => \{([^{}]*)\},\s*generators => \{(.*)\}\}\s*$`)
	sosPolyLabel = regexp.MustCompile(`(?m)^o\d+ = `)
	sosPolyType  = regexp.MustCompile(`(?m)^o\d+ : SOSPoly\s*\z`)
	wrapLine     = regexp.MustCompile(`(?m)^ *-{20,}$`)
)

// readSOSPoly reports whether the text is one, and returns its squares.
func (r squareReader) readSOSPoly() (_ gram.Sum, ok bool) {
	content := r.source.text.Content
	if match := sosPolyString.FindStringSubmatchIndex(content); match != nil {
		return r.readLists(span{}.part(match, 1), span{}.part(match, 2)), true
	}
	if !sosPolyLabel.MatchString(content) && !sosPolyType.MatchString(content) {
		return nil, false
	}
	var flat string
	for _, piece := range wrapLine.Split(sosPolyType.ReplaceAllString(content, ""), -1) {
		flat += r.flatten(strings.Split(piece, "\n")) + " "
	}
	r.source.text = &problem.Text{
		Name:    r.source.text.Name + ", with each square on a line",
		Content: splitSum(sosPolyLabel.ReplaceAllString(flat, "")),
	}
	var squares gram.Sum
	for _, line := range r.source.lines() {
		squares = append(squares, r.readSquare(line))
	}
	return squares, true
}

func (r squareReader) readLists(weights, roots span) (squares gram.Sum) {
	polys := r.source.polys(roots)
	numbers := regexp.MustCompile(`[^\s,]+`).FindAllStringIndex(r.source.at(weights), -1)
	if len(numbers) != len(polys) {
		r.source.fail(weights.start, format.Malformed,
			"there are %d coefficients and %d generators", len(numbers), len(polys))
	}
	for i, match := range numbers {
		squares = append(squares, gram.Square{Weight: r.readWeight(weights.part(match, 0)), Root: polys[i]})
	}
	return squares
}

// A drawing is a formula over several lines. Exponents and numerators stand above its base line, and indices and
// denominators below.
type drawing struct{ above, base, below []byte }

// flatten writes a drawn formula on one line.
func (r squareReader) flatten(lines []string) string {
	isBase := func(line string) bool { return strings.Trim(line, " \r0123456789") != "" }
	at := slices.IndexFunc(lines, isBase)
	if at < 0 || slices.ContainsFunc(lines[at+1:], isBase) {
		r.source.fail(0, format.Malformed, "expected one drawn formula, with only numbers above and below its line")
	}
	width := len(slices.MaxFunc(lines, func(a, b string) int { return len(a) - len(b) })) + 1
	d := drawing{overlay(lines[:at], width), overlay(lines[at:at+1], width), overlay(lines[at+1:], width)}
	var flat strings.Builder
	for column := 0; column < width; {
		text, size := d.next(column)
		if size == 0 {
			r.source.fail(0, format.Malformed, "a number stands above or below column %d of the formula, "+
				"and is no exponent, index or part of a fraction", column+1)
		}
		flat.WriteString(text)
		column += size
	}
	return flat.String()
}

// overlay returns some lines as one, of a width. Where two have a character in one column, it has a question mark.
func overlay(lines []string, width int) []byte {
	merged := []byte(strings.Repeat(" ", width))
	for _, line := range lines {
		for i, c := range []byte(strings.TrimRight(line, "\r")) {
			if c != ' ' && merged[i] != ' ' {
				merged[i] = '?'
			} else if c != ' ' {
				merged[i] = c
			}
		}
	}
	return merged
}

// next returns what starts at a column, and how many columns it takes. That is 0 if it makes no sense.
func (d drawing) next(column int) (text string, size int) {
	c := d.base[column]
	size = 1
	for (c == '-' || c == ' ') && column+size < len(d.base) && d.base[column+size] == c {
		size++
	}
	above := strings.TrimSpace(string(d.above[column : column+size]))
	below := strings.TrimSpace(string(d.below[column : column+size]))
	switch {
	case above == "" && below == "":
		return string(d.base[column : column+size]), size
	case strings.ContainsAny(above+below, " ?"):
		return "", 0
	case c == '-' && above != "" && below != "":
		return fmt.Sprintf("%s/%s ", above, below), size
	case c != ' ':
		return "", 0
	}
	if below != "" {
		text = "_" + below
	}
	if above != "" {
		text += "^" + above
	}
	return text + " ", size
}

// splitSum starts a new line at each plus outside all parentheses.
func splitSum(s string) string {
	text := []byte(s)
	depth := 0
	for i, c := range text {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case c == '+' && depth == 0:
			text[i] = '\n'
		}
	}
	return string(text)
}
