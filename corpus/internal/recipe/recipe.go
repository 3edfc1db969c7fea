// Package recipe says how a series makes its certificates: a command line with
// the size left open. Only figures that come from one recipe belong on one curve.
//
// A build records its recipe. For a record that has only its command, [Recover]
// works backwards, and finds a recipe that gives the commands at many sizes.
package recipe

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// The marks that a flag, or the name of a proof, may have.
const (
	SizeMark = "{N}"
	StemMark = "{STEM}" // the name of a problem's file, without its extension
)

// A Recipe is what the jobs of a series have in common: all but the size, seed, field and limits.
// The zero Recipe is that of certificates that were added, and not built.
type Recipe struct {
	Generator string   `json:"generator,omitempty"` // empty for a series of files
	Arguments []string `json:"arguments,omitempty"` // numbers, and forms such as 2N+1
	Command   string   `json:"command"`
	Proof     []string `json:"proof,omitempty"` // the files that an import takes after the problem
	Flags     []string `json:"flags,omitempty"`
	Files     string   `json:"files_sha256,omitempty"` // of those that it names alike for all problems
}

// At returns the recipe with a size put into its arguments and flags.
func (r Recipe) At(size int64) (Recipe, error) {
	r.Arguments = slices.Clone(r.Arguments)
	for i, word := range r.Arguments {
		if decimalNumber.MatchString(word) {
			continue
		}
		f, ok := parseForm(word)
		if !ok {
			return Recipe{}, fmt.Errorf("arguments: %q is not a number or a form such as N, 2N+1 or 3N/4", word)
		}
		r.Arguments[i] = f.at(size)
	}
	return r.With(SizeMark, strconv.FormatInt(size, 10)), nil
}

// With returns the recipe with some text in place of a mark.
func (r Recipe) With(mark, text string) Recipe {
	replaced := func(words []string) (with []string) {
		for _, word := range words {
			with = append(with, strings.ReplaceAll(word, mark, text))
		}
		return with
	}
	r.Proof = replaced(r.Proof)
	r.Flags = replaced(r.Flags)
	return r
}

var decimalNumber = regexp.MustCompile(`^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$`)

func flagAt(flag string, size int64) string {
	return strings.ReplaceAll(flag, SizeMark, strconv.FormatInt(size, 10))
}

// String returns words that tell the recipe from others, such as "kneser 2N+1 N; color -k 2".
func (r Recipe) String() string {
	if r.Command == "" {
		return "added"
	}
	instance := "files"
	if r.Generator != "" {
		instance = commandLine([]string{r.Generator}, r.Arguments)
	}
	text := instance + "; " + commandLine(strings.Fields(r.Command), r.Proof, r.Flags)
	if r.Files != "" {
		text += fmt.Sprintf(" (contents %.8s)", r.Files)
	}
	return text
}

var plainWord = regexp.MustCompile(`^[\w@%+=:,./{}*^-]+$`)

func commandLine(parts ...[]string) string {
	words := slices.Concat(parts...)
	for i, word := range words {
		if !plainWord.MatchString(word) {
			words[i] = strconv.Quote(word)
		}
	}
	return strings.Join(words, " ")
}
