package problem

import (
	"slices"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// This file reads the heading "symmetric x, y", and the variables x1, y1, x2, … that it declares.

var symmetricHeading = newPattern(`(?i)^symmetric(?:\s*:|\s+\pL|\s*(?:#|$))`)

// declareFamilies reads the heading, which lies between two offsets.
func (s *system) declareFamilies(start, end int) {
	if s.families != nil {
		s.in.fail(start, "the families are given twice")
	}
	afterWord := s.in.Content[start+len("symmetric") : end]
	afterColon := strings.TrimPrefix(strings.TrimLeft(afterWord, " \t"), ":")
	s.families = s.in.names(end-len(afterColon), end)
	if len(s.families) == 0 {
		s.in.fail(start, `expected the names of the families, as in "symmetric x, y"`)
	}
	s.in.index(start, s.families)
	for _, name := range s.families {
		if strings.ContainsAny(name[len(name)-1:], "0123456789_)]") {
			s.in.fail(start, "the family %.40q has an index already; name x for x1, x2, ...", name)
		}
	}
}

// symmetricFile returns what was read, with the variables that the families give.
func (s *system) symmetricFile() *File {
	if s.declared {
		s.in.fail(0, "the variables are given as well as the families, which have one for every index")
	}
	if s.reals {
		s.in.fail(s.start, "a symmetric ideal has no real variables")
	}
	s.takeIndices(s.in, s.families)
	return s.asFile(false)
}

// readSymmetricTargets is readTargets for the variables of some families, at any indices.
func readSymmetricTargets(in *input, families []string) *Equations {
	in.limits = format.DefaultLimits() // for a short name can have a high index
	e := readTargets(in, nil)
	e.takeIndices(in, families)
	return e
}

// takeIndices takes as the variables those of the families, up to the highest index that occurs.
// So their numbers are the ones that they have in a certificate.
func (e *Equations) takeIndices(in *input, families []string) {
	highest := 1 // so that 2e1 is in doubt if e is a family
	for _, u := range e.takeCensus(in).inOrder() {
		highest = max(highest, in.indexOf(u, families))
		in.holdVariables(u.at, highest*len(families))
	}
	e.Variables = indexedNames(families, highest)
	e.declared = true
}

// indexOf returns the index in a name such as x3, x_3, x(3) or x[3].
func (in *input) indexOf(u *use, families []string) int {
	bare := bareName(u.name)
	family := strings.TrimRight(bare, "0123456789")
	number := bare[len(family):]
	if number == "" || !slices.Contains(families, family) {
		in.fail(u.at, "%.40q is not a family of the heading with one index, such as %s1", u.name, cut(families[0]))
	}
	if number[0] == '0' {
		in.fail(u.at, "the index of %.40q starts with 0; indices count from 1, "+
			"since some programs permute the index 0 and others fix it", u.name)
	}
	index, err := strconv.ParseInt(number, 10, 32)
	if err != nil {
		in.overLimit(u.at, "an index is 2^31 or more")
	}
	return int(index)
}

// indexedNames returns the names of the variables of some families, at the first so many indices.
func indexedNames(families []string, indices int) []string {
	problem := &format.Symmetric{Families: families}
	names := make([]string, indices*len(families))
	for v := range names {
		names[v] = problem.Name(v)
	}
	return names
}
