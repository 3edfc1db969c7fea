package export

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// Show writes the certificate as readable identities, in the problem's own names.
func (c *Certificate) Show(w *bufio.Writer) (err error) {
	defer fault.Catch(&err)
	p := page{w}
	p.line("%s: %s", c.claim.Name, c.report.Words())
	p.line("over %v; problem sha256 %x\n", c.ring.Scalars(), c.report.ProblemDigest)
	c.narrate(plainText{p, c.name})
	return nil
}

// Lines are indented for up to so many cases, and sums are aligned under a left side
// of up to so many bytes.
const (
	maxTextDepth = 40
	maxAligned   = 8
)

// plainText is the notation for a terminal.
type plainText struct {
	page page
	name func(variable int) string
}

func (t plainText) poly(p format.Poly) string       { return whole(p, t.name) }
func (plainText) lemma(number int) string           { return fmt.Sprint("L", number) }
func (plainText) sigma(number int) string           { return fmt.Sprint("S", number) }
func (plainText) product(left, right string) string { return left + "*" + right }
func (plainText) modulo(divisor string) string      { return "mod " + divisor }
func (plainText) indent(depth int) string           { return strings.Repeat("  ", min(depth, maxTextDepth)) }

func (t plainText) line(depth int, before, formula, after string) {
	t.page.line("%s%s%s%s", t.indent(depth), before, formula, after)
}

func (t plainText) sum(depth int, left string, products []string) {
	margin := t.indent(depth) + strings.Repeat(" ", min(len(left), maxAligned))
	t.page.line("%s%s = %s", t.indent(depth), left, strings.Join(products, "\n"+margin+" + "))
}
