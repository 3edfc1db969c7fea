package problem

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// Equations are polynomials as someone wrote them, for [Expand] to read.
type Equations struct {
	Variables []string

	text     *Text
	start    int  // of the first polynomial
	declared bool // the variables were given, not collected
	pac      bool // each polynomial follows its number, and the variables are Boolean
	byLine   bool // the end of a line ends a polynomial
}

// NewEquations returns the polynomials in a text, over the given variables.
// Commas, semicolons and line ends separate them.
func NewEquations(t *Text, variables []string) *Equations {
	return &Equations{Variables: variables, text: t, declared: true, byLine: true}
}

// index numbers names, which must be distinct.
func (t *Text) index(offset int, names []string) map[string]int {
	numbers := make(map[string]int, len(names))
	for i, name := range names {
		if numbers[name] = i; name == "" || len(numbers) <= i {
			t.fail(offset, "the variable %q is empty or declared twice", name)
		}
	}
	return numbers
}

// declare reads the rest of the line as the names of the variables.
func (e *Equations) declare(s *scanner) {
	e.declared = true
	for s.more() {
		name, size := scanName(s.Content[s.at:s.end])
		if size == 0 {
			s.fail(s.start, "expected the name of a variable, found %.40q", s.word())
		}
		e.Variables, s.at = append(e.Variables, name), s.at+size
		s.hold(s.start, 8*int64(len(e.Variables)))
	}
	s.index(s.start, e.Variables)
}

func readRing(s *scanner) *format.Ring {
	ring, err := format.ParseRing(s.word())
	if err != nil {
		s.fail(s.start, "expected the characteristic: %v", err)
	}
	if s.more() {
		s.fail(s.start, "expected nothing after the characteristic")
	}
	return &ring
}

// readMsolve reads a line of variables, a line with the characteristic, and
// polynomials separated by commas.
func readMsolve(t *Text) *File {
	e, s := &Equations{text: t}, newScanner(t)
	s.line()
	e.declare(s)
	s.line()
	f := &File{Equations: e, Ring: readRing(s)}
	e.start = s.end
	return f
}

func readPoly(t *Text) *File {
	e := &Equations{text: t, byLine: true}
	f := &File{Equations: e}
	heading := regexp.MustCompile(`(?i)^(field|ring|variables|vars)(\s*[:=]|\s)`)
	for s := newScanner(t); s.line(); e.start = s.end {
		keyword := strings.ToLower(heading.FindString(t.Content[s.at:s.end]))
		if keyword == "" {
			break
		}
		switch s.at += len(keyword); {
		case keyword[0] == 'v' && !e.declared:
			e.declare(s)
		case keyword[0] != 'v' && f.Ring == nil:
			f.Ring = readRing(s)
		default:
			s.fail(s.start, "the field or the variables are given twice")
		}
	}
	if !e.declared {
		e.collect()
	}
	return f
}

func readPolys(t *Text) *File {
	e, ring := &Equations{text: t, pac: true}, format.Z
	e.collect()
	return &File{Equations: e, Ring: &ring}
}

// collect takes the names that occur as the variables, in natural order.
func (e *Equations) collect() {
	first := map[string]int{}
	for l := newLexer(e); l.kind != endOfText; l.next() {
		if l.kind == nameToken {
			first[l.token] = cmp.Or(first[l.token], l.start+1)
		}
	}
	e.Variables = slices.SortedFunc(maps.Keys(first), NaturalOrder)
	if e.pac {
		return
	}
	variables := e.text.index(0, e.Variables)
	for _, name := range e.Variables {
		if len(name) > 1 && splitProduct(name, variables) != nil {
			e.text.fail(first[name]-1, "%q may be one variable or a product: write * and ^, or %s", name, declareHint)
		}
	}
}

const declareHint = `start the file with a line such as "variables x, y"`

// NaturalOrder compares names so that x2 comes before x10.
func NaturalOrder(a, b string) int {
	for i := range min(len(a), len(b)) {
		if a[i] != b[i] {
			if m, n := digits(a[i:]), digits(b[i:]); m > 0 && n > 0 || i > 0 && digits(a[i-1:]) > 0 {
				return cmp.Or(m-n, int(a[i])-int(b[i]))
			}
			break
		}
	}
	return strings.Compare(a, b)
}
