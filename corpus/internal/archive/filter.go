package archive

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// A Filter selects records and failures. A zero field selects all.
type Filter struct {
	Name, Family     string   // patterns, with * ? and [a-z]
	Tags             []string // all of them
	Ring             *format.Scalars
	Claim            string
	MinSize, MaxSize int64
}

var claims = []string{
	format.Infeasible, format.Feasible, format.Member, format.Nonmember, format.Basis,
	format.Count, format.Unique, format.NotUnique, format.LeastDegree, format.Nonnegative,
	format.Chromatic, format.Completion, format.Generators, format.LeastColors,
	format.Implies, format.Counterexample, format.LeastSOSDegree,
}

// Check returns an error if the filter could match nothing because it is misspelt.
func (f Filter) Check() error {
	for _, pattern := range []string{f.Name, f.Family} {
		if _, err := path.Match(pattern, ""); err != nil {
			return fmt.Errorf("%q: %w", pattern, err)
		}
	}
	if f.Claim != "" && !slices.Contains(claims, f.Claim) {
		return fmt.Errorf("there is no claim %q; there are %s", f.Claim, strings.Join(claims, ", "))
	}
	return nil
}

func (f Filter) matches(l Label, ring, claim string) bool {
	return glob(f.Name, l.Name) &&
		glob(f.Family, l.Family) &&
		containsAll(l.Tags, f.Tags) &&
		(f.Ring == nil || f.Ring.String() == ring) &&
		(f.Claim == "" || f.Claim == claim) &&
		f.MinSize <= l.Size &&
		(f.MaxSize == 0 || l.Size <= f.MaxSize)
}

func containsAll(tags, wanted []string) bool {
	for _, tag := range wanted {
		if !slices.Contains(tags, tag) {
			return false
		}
	}
	return true
}

// glob is path.Match, but with no special meaning for a slash.
func glob(pattern, text string) bool {
	if pattern == "" || pattern == text {
		return true
	}
	hideSlashes := func(s string) string { return strings.ReplaceAll(s, "/", "\x00") } // No label has that byte.
	matched, _ := path.Match(hideSlashes(pattern), hideSlashes(text))
	return matched
}
