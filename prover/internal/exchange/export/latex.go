package export

import (
	"bufio"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

const latexPreamble = `\documentclass{article}
\usepackage{amsmath}
\setlength{\parindent}{0pt}
\begin{document}
\raggedright`

// LaTeX writes the certificate as a document that needs only amsmath.
func (c *Certificate) LaTeX(w *bufio.Writer) (err error) {
	defer fault.Catch(&err)
	p := page{w}
	p.line("%s", latexPreamble)
	p.line(`\textbf{Claim.} Over %v, %s.\par\medskip`, c.ring.Scalars(), escapeLaTeX(c.report.Words()))
	c.narrate(latex{p, c.name, regexp.MustCompile(`v\d+|\d+/\d+|\^\d+|\*`)})
	p.line(`\end{document}`)
	return nil
}

// maxLaTeXDepth is the most cases for which a line is indented.
const maxLaTeXDepth = 20

// latex is the notation for a paper.
type latex struct {
	page  page
	name  func(variable int) string
	token *regexp.Regexp // what needs marking up in the plain text of a polynomial in v0, v1, …
}

func (l latex) poly(p format.Poly) string {
	plain := whole(p, func(v int) string { return fmt.Sprint("v", v) })
	return l.token.ReplaceAllStringFunc(plain, l.markUp)
}

func (l latex) markUp(token string) string {
	switch token[0] {
	case 'v':
		v, _ := strconv.Atoi(token[1:])
		return latexName(l.name(v))
	case '*':
		return `\,`
	case '^':
		return "^{" + token[1:] + "}"
	}
	numerator, denominator, _ := strings.Cut(token, "/")
	return fmt.Sprintf(`\tfrac{%s}{%s}`, numerator, denominator)
}

func (latex) lemma(number int) string           { return fmt.Sprintf("L_{%d}", number) }
func (latex) sigma(number int) string           { return fmt.Sprintf(`\sigma_{%d}`, number) }
func (latex) product(left, right string) string { return left + `\,` + right }
func (latex) modulo(divisor string) string      { return `\bmod ` + divisor }

func (latex) indent(depth int) string {
	return fmt.Sprintf(`\leftskip=%dem\hangindent=2em `, min(depth, maxLaTeXDepth))
}

func (l latex) line(depth int, before, formula, after string) {
	breakable := strings.ReplaceAll(formula, ", ", `,\allowbreak `)
	l.page.line(`%s%s$%s$%s\par`, l.indent(depth), escapeLaTeX(before), breakable, escapeLaTeX(after))
}

func (l latex) sum(depth int, left string, products []string) {
	l.page.line(`%s$%s = %s$\par\smallskip`, l.indent(depth), left, strings.Join(products, "\n + "))
}

// latexName writes x12 as x_{12}, and any name that is not so simple as upright text.
func latexName(name string) string {
	letter := name[:1]
	index := strings.Trim(name[1:], "_()[]")
	switch {
	case !strings.Contains(letters, letter):
	case name == letter:
		return letter
	case index != "" && strings.Trim(index, digits+",") == "":
		return letter + "_{" + index + "}"
	}
	return `\text{` + escapeLaTeX(name) + "}"
}

// escapeLaTeX keeps text from being read as commands.
func escapeLaTeX(s string) string {
	var b strings.Builder
	for _, r := range s {
		switch {
		case r == 'ö':
			b.WriteString(`\"o`)
		case r < ' ' || r > '~':
			fmt.Fprintf(&b, "U+%04X", r)
		case strings.ContainsRune(`\{}$&#^_%~"<>|`, r):
			fmt.Fprintf(&b, `\texttt{\char%d}`, r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
