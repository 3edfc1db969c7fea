package usage

import (
	"regexp"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format/problem"
)

// A command is a program, or one of its commands.
type command struct {
	name, summary string
	synopsis      []string
	description   []string // lines as they are printed, without the indentation that all have
	options       []option
	commands      []command
}

// An option is a flag, under all its names.
type option struct {
	names []string
	value string // what its value is called, or "" if it takes none
	text  string
}

var (
	headingLine = regexp.MustCompile(`^([A-Z ]+):$`)
	optionLine  = regexp.MustCompile(`^ {2,3}(-.*?)(?: {2,}(.*))?$`)
	columns     = regexp.MustCompile(`^ *(\S+) {2,}(.*)$`)
	flagName    = regexp.MustCompile(`(--?[a-z][\w-]*)(?: (\w+))?`)
)

// parse reads a help text: that of urfave/cli, which has headings in capitals, or that of nullcheck, which has none.
func parse(name, help string) command {
	c := command{name: name}
	section := "NAME"
	for _, line := range strings.Split(help, "\n") {
		heading := headingLine.FindStringSubmatch(line)
		synopsis, isSynopsis := strings.CutPrefix(line, "Usage: ")
		switch {
		case heading != nil:
			section = heading[1]
		case isSynopsis:
			c.synopsis = []string{synopsis}
			section = "DESCRIPTION"
		default:
			section = c.add(section, line)
		}
	}
	return c
}

// add takes a line of a section, and returns the section that it is in.
func (c *command) add(section, line string) string {
	text := strings.TrimSpace(line)
	if match := optionLine.FindStringSubmatch(line); match != nil {
		c.options = append(c.options, newOption(match[1], match[2]))
		return "OPTIONS"
	}
	switch {
	case section == "DESCRIPTION":
		c.description = append(c.description, strings.TrimPrefix(line, "   "))
	case text == "":
	case section == "NAME":
		_, c.summary, _ = strings.Cut(text, " - ")
	case section == "USAGE":
		c.synopsis = append(c.synopsis, text)
	case section == "COMMANDS" && columns.MatchString(line): // which the line of help, with its two names, does not
		c.commands = append(c.commands, command{name: strings.Fields(text)[0]})
	case strings.HasPrefix(line, "Exit codes"):
		c.description = append(c.description, "", line)
		return "DESCRIPTION"
	case section == "OPTIONS" && strings.HasPrefix(line, "     "):
		c.options[len(c.options)-1].text += " " + text
	}
	return section
}

func newOption(flags, text string) option {
	o := option{text: strings.TrimSuffix(text, " (default: false)")}
	for _, match := range flagName.FindAllStringSubmatch(flags, -1) {
		if !slices.Contains(o.names, match[1]) {
			o.names = append(o.names, match[1])
		}
		o.value = match[2]
	}
	return o
}

// brief returns the text up to its details.
func (o option) brief() string {
	text, _, _ := strings.Cut(o.text, " (default")
	text, _, _ = strings.Cut(text, ": ")
	return text
}

// choices returns the values that an option takes, if they are a few words.
func (o option) choices() []string {
	switch o.names[0] {
	case "--format":
		return problem.Formats()
	case "--to", "--order", "--method":
		_, list, _ := strings.Cut(o.text, ": ")
		list, _, _ = strings.Cut(list, " (default")
		return strings.Fields(strings.NewReplacer(",", "", " or ", " ").Replace(list))
	}
	return nil
}
