package problem

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
)

// This file reads Singular's listing of an ideal, whose lines are i[1]=…, i[2]=…,
// and its short form of a polynomial, in which 3x2y is 3·x²·y.

var (
	listingLabel = newPattern(`^([\pL_]\w*)\[(\d+(?:,\d+)?)\][ \t]*=[ \t]*`)
	// unknownStem is a name that people give to variables, and never to an ideal.
	unknownStem = newPattern(`^(?i:[xyz])$|` + greekLetters)
	// idealStem is a name that people give to ideals and matrices.
	idealStem = newPattern(`^(?i:[f-kmst]|_|..+)$`)
)

// A listing is the labels at the starts of a text's lines.
type listing struct {
	stem     string
	text     []byte // with commas in place of the labels, and spaces in place of comments
	entries  int
	last     string // the last polynomial
	constant bool   // no polynomial has a variable
	printed  bool   // it is as Singular prints it, with no spaces, and the stem only in labels
}

// findListing reads labels that count the lines from 1, as those of an ideal, a
// row or a column do. It reports whether every line has its label.
func (e *Equations) findListing(in *input) (l listing, whole bool) {
	l.constant = true
	l.printed = true
	for lines := (&scanner{input: in, end: e.start - 1}); lines.line(); {
		line := strings.TrimSpace(lines.rest())
		if l.text == nil {
			first := listingLabel.find(line)
			if first == nil {
				return l, false
			}
			l.stem = first[1]
			l.text = []byte(in.Content)
		}
		if strings.HasPrefix(line, "//") {
			l.blank(lines.at, len(line))
			continue
		}
		size := labelSize(line, l.stem, l.entries+1)
		if size == 0 {
			return l, false
		}
		l.blank(lines.at, size)
		if l.entries > 0 {
			l.text[lines.at] = ','
		}
		l.entries++
		l.last = line[size:]
		l.constant = l.constant && !strings.ContainsFunc(l.last, unicode.IsLetter)
		l.printed = l.printed && !strings.ContainsAny(line, " \t") && !strings.Contains(l.last, l.stem+"[")
		in.hold(lines.at, 4*int64(l.entries))
	}
	return l, l.entries > 0
}

func (l *listing) blank(offset, size int) { copy(l.text[offset:], strings.Repeat(" ", size)) }

// isUnit reports whether a listing is the one polynomial 1, as the basis of the whole ring is.
func (l *listing) isUnit() bool { return l.entries == 1 && l.last == "1" }

// labelSize returns the length of the label that entry n of a listing starts with, or 0.
func labelSize(line, stem string, n int) int {
	for _, form := range []string{"%s[%d]", "%s[%d,1]", "%s[1,%d]"} {
		if rest, ok := strings.CutPrefix(line, fmt.Sprintf(form, stem, n)); ok {
			entry, ok := strings.CutPrefix(strings.TrimLeft(rest, " \t"), "=")
			if ok && entry != "" && entry[0] != '=' {
				return len(line) - len(entry)
			}
		}
	}
	return 0
}

func (e *Equations) useListing(l listing) {
	e.text = &Text{Name: e.text.Name, Content: string(l.text)}
	e.layout = listLayout
	e.singular = true
}

// takeListing makes a list of the text if it is a listing, and not equations for
// variables such as x[1]. It reports whether it did.
func (e *Equations) takeListing(in *input) bool {
	l, ok := e.findListing(in)
	switch {
	case !ok:
		e.refuseBrokenListing(in, l)
		return false
	case e.declared:
		if _, variable := newVocabulary(e.Variables).find(l.stem + "[1]"); variable {
			return false
		}
	case l.stem == "_":
	case in.named || !l.printed || unknownStem.matches(l.stem):
		return false
	case l.constant && !l.isUnit():
		return false
	case !idealStem.matches(l.stem):
		in.fail(e.start, "%s[1] may be a variable (--format poly) "+
			"or the label in a listing by Singular (--format singular)", cut(l.stem))
	}
	e.useListing(l)
	return true
}

// refuseBrokenListing stops at a text that starts as a listing, but has other lines too.
func (e *Equations) refuseBrokenListing(in *input, l listing) {
	namesIdeal := idealStem.matches(l.stem) && !unknownStem.matches(l.stem)
	likely := l.stem == "_" || l.printed && !l.constant && !in.named && namesIdeal
	if l.text != nil && likely && !e.declared {
		in.fail(e.start, "%s[1] may be a variable (declare the variables) or the label in a listing by Singular, "+
			"but then every line needs the next label", cut(l.stem))
	}
}

// listingFile settles whether a listing is in the short form. Singular prints that
// form if all variables are single letters. A coefficient that touches a letter shows it.
func (s *system) listingFile() *File {
	if !s.declared && s.families == nil && !strings.ContainsAny(s.text.Content[s.start:], "*^") {
		names := s.takeCensus(s.in)
		if names.allShort() {
			s.doubtShort(names)
			return s.shortFile()
		}
	}
	f := s.file()
	f.Format = singularFormat
	return f
}

func (s *system) doubtShort(names *census) {
	uses := names.inOrder()
	long := slices.IndexFunc(uses, func(u *use) bool { return len(u.name) > 1 })
	if long >= 0 && !names.glued {
		s.in.warn(uses[long].at, "%.40q is read in Singular's short form, as a product of letters (--format "+
			"singular-short says so), but may be one variable (--format singular)", uses[long].name)
	}
}

// shortFile takes the letters that occur as the variables, unless those are declared.
func (s *system) shortFile() *File {
	if s.families != nil {
		s.in.fail(0, "the short form has no indices, which a symmetric file needs")
	}
	inferred := !s.declared
	if inferred {
		letters := map[string]bool{}
		for name := range s.takeCensus(s.in).uses {
			for _, r := range name {
				if unicode.IsLetter(r) {
					letters[string(r)] = true
				}
			}
		}
		s.Variables = slices.Sorted(maps.Keys(letters))
		s.declared = true
	}
	f := s.asFile(inferred)
	f.Format = shortFormat
	return f
}

// newSingular reads the headings, and then a listing or else polynomials between commas.
func newSingular(in *input) *system {
	s := newSystem(in)
	s.singular = true
	s.readHeadings()
	if l, ok := s.findListing(in); ok {
		s.useListing(l)
		return s
	}
	if strings.Contains(in.Content[s.start:], "]=") {
		in.fail(s.start, "expected a listing whose lines start with i[1]=, i[2]= and so on")
	}
	if !s.takeList(in, s) {
		s.checkLines(in)
	}
	return s
}

// readSingular reads a listing in which each name is one variable.
func readSingular(in *input) *File {
	s := newSingular(in)
	if s.families != nil {
		return s.symmetricFile()
	}
	inferred := !s.declared
	if inferred {
		s.Variables = s.takeCensus(in).variables()
		s.declared = true
	}
	return s.asFile(inferred)
}

func readSingularShort(in *input) *File { return newSingular(in).shortFile() }
