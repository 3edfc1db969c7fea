// Package argv holds the conventions that the nullcert commands share. It is
// public because they are in different folders.
package argv

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
)

// FlagsFirst moves the flags, with their values, ahead of the other arguments
// and puts "--" between. A parser that stops at the first file name would
// otherwise ignore "--problem p" after it, and skip a check without a word.
func FlagsFirst(args []string, takesValue func(name string) bool) []string {
	var flags, files []string
	for len(args) > 0 && args[0] != "--" {
		arg := args[0]
		args = args[1:]
		if len(arg) < 2 || arg[0] != '-' {
			files = append(files, arg)
			continue
		}
		flags = append(flags, arg)
		if !takesValue(strings.TrimLeft(arg, "-")) {
			continue
		}
		if len(args) == 0 {
			return flags // the parser will say that the value is missing
		}
		flags = append(flags, args[0])
		args = args[1:]
	}
	if len(args) > 0 {
		files = append(files, args[1:]...) // all that follows "--"
	}
	return slices.Concat(flags, []string{"--"}, files)
}

// Text returns the value of a flag as a text, or for "@FILE" the text of that file.
func Text(flag, value string, limits format.Limits) (*problem.Text, error) {
	if name, ok := strings.CutPrefix(value, "@"); ok {
		return problem.OpenText(name, limits)
	}
	return &problem.Text{Name: flag, Content: value}, nil
}

// Printable escapes what could steer a terminal or forge a line of output.
func Printable(s string) string {
	var b strings.Builder
	for _, r := range s {
		if unicode.IsPrint(r) {
			b.WriteRune(r)
		} else {
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return b.String()
}

// CommandFirst is FlagsFirst for a program with commands: it also moves the
// first argument that is no flag to the front. Beside --help it drops the others,
// which a parser would take for topics of help.
func CommandFirst(args []string, takesValue func(name string) bool) []string {
	help := false
	args = FlagsFirst(args, func(name string) bool {
		help = help || name == "help" || name == "h"
		return takesValue(name)
	})
	end := slices.Index(args, "--") + 1
	if end == 0 || end == len(args) {
		return args
	}
	flags, others := args[:end], args[end:]
	if help {
		others = others[:1]
	}
	return slices.Concat(others[:1], flags, others[1:])
}
