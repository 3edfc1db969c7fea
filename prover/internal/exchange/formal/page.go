package formal

import (
	"fmt"
	"io"
	"slices"
	"strings"
)

// width is where a long line is broken, if it has a space.
const width = 100

// A page is indented output, whose errors show when it is flushed.
type page struct {
	out   io.StringWriter
	depth int
}

// line writes one command. What does not fit goes on below, further in than anything nested in the command.
func (p *page) line(layout string, args ...any) {
	indent := strings.Repeat("  ", p.depth)
	column := 0
	for i, word := range strings.Split(fmt.Sprintf(layout, args...), " ") {
		switch {
		case i == 0:
			p.out.WriteString(indent)
		case column+len(word) < width:
			p.out.WriteString(" ")
		default:
			p.out.WriteString("\n" + indent + "      ")
			column = 0
		}
		p.out.WriteString(word)
		column += len(word) + 1
	}
	p.out.WriteString("\n")
}

// within indents what a function writes.
func (p *page) within(write func()) {
	p.depth++
	write()
	p.depth--
}

// heading writes the comment at the top: where the file is from, remarks, and the names that were changed.
func (p *page) heading(open, close string, n *names, remarks ...string) {
	lines := slices.Concat([]string{"A theorem and its proof, from a nullcert certificate."}, remarks, n.changed)
	p.out.WriteString(open + " " + strings.Join(lines, "\n   ") + " " + close + "\n")
}
