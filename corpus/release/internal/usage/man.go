package usage

import (
	"fmt"
	"path"
	"strings"
	"unicode"

	"github.com/nullcert/nullcert/format/argv"
)

// manual returns the program's man page, with a subsection for each command.
func (c command) manual() string {
	var b strings.Builder
	fmt.Fprintf(&b, ".TH %s 1 \"\" \"nullcert %s\"\n.ad l\n.nh\n", strings.ToUpper(c.name), argv.Version)
	fmt.Fprintf(&b, ".SH NAME\n%s \\- %s\n", c.name, roff(c.summary))
	fmt.Fprintf(&b, ".SH SYNOPSIS\n%s", verbatim(c.synopsis))
	fmt.Fprintf(&b, ".SH DESCRIPTION\n%s", paragraphs(c.description))
	fmt.Fprintf(&b, ".SH OPTIONS\n%s", c.optionList())
	if c.commands != nil {
		b.WriteString(".SH COMMANDS\n")
	}
	for _, sub := range c.commands {
		fmt.Fprintf(&b, ".SS %s\n%s.\n", sub.name, roff(strings.ToUpper(sub.summary[:1])+sub.summary[1:]))
		fmt.Fprintf(&b, ".PP\n%s%s%s", verbatim(sub.synopsis), paragraphs(sub.description), sub.optionList())
	}
	var others []string
	for _, folder := range folders {
		if name := path.Base(folder); name != c.name {
			others = append(others, `\fB`+name+`\fP(1)`)
		}
	}
	fmt.Fprintf(&b, ".SH SEE ALSO\n%s\n", strings.Join(others, ", "))
	return b.String()
}

func (c command) optionList() string {
	var b strings.Builder
	for _, o := range c.options {
		fmt.Fprintf(&b, ".TP\n\\fB%s\\fP \\fI%s\\fP\n%s\n", roff(strings.Join(o.names, ", ")), o.value, roff(o.text))
	}
	return b.String()
}

// paragraphs fills those that are prose. One that is indented or starts with a program's name keeps its lines.
func paragraphs(lines []string) string {
	var b strings.Builder
	for paragraph := range strings.SplitSeq(strings.Trim(strings.Join(lines, "\n"), "\n"), "\n\n") {
		paragraph = strings.Trim(paragraph, "\n")
		if strings.HasPrefix(paragraph, " ") || strings.HasPrefix(paragraph, "null") {
			fmt.Fprintf(&b, ".PP\n.RS 2\n%s.RE\n", verbatim(strings.Split(paragraph, "\n")))
		} else if paragraph != "" {
			fmt.Fprintf(&b, ".PP\n%s\n", roff(strings.ReplaceAll(paragraph, "\n", " ")))
		}
	}
	return b.String()
}

func verbatim(lines []string) string {
	text := ".nf\n"
	for _, line := range lines {
		text += roff(line) + "\n"
	}
	return text + ".fi\n"
}

// roff escapes a line, so that it is printed as it is and can be pasted into a shell.
func roff(line string) string {
	escapes := map[rune]string{'\\': `\e`, '-': `\-`, '\'': `\(aq`, '^': `\(ha`, '`': `\(ga`, '~': `\(ti`}
	var b strings.Builder
	b.WriteString(`\&`)
	for _, r := range line {
		switch {
		case escapes[r] != "":
			b.WriteString(escapes[r])
		case r > unicode.MaxASCII:
			fmt.Fprintf(&b, `\[u%04X]`, r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
