package problem

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// Equations are polynomials as someone wrote them, for [Expand] to read.
type Equations struct {
	Variables []string

	text         *Text // ends where the last polynomial does
	start        int   // of the first polynomial
	layout       layout
	declared     bool  // the variables were given, not inferred
	singular     bool  // the text is by Singular, to which 2e2 is 2·e² and no number
	keywords     bool  // it may have any relations, and "and" and "or" are no names
	alternatives bool  // it is a conclusion
	indices      []int // of the polynomials in a PAC file, if they have any
	err          error // from finding the layout, for Expand to return
}

// A layout says what ends a polynomial.
type layout int

const (
	lineLayout      layout = iota // a comma, a semicolon or the end of a line
	listLayout                    // a comma or a semicolon
	pacLayout                     // a semicolon, in Pacheck's grammar; the variables are Boolean
	pacTargetLayout               // the same, for one polynomial and no axioms beside it
)

// NewEquations returns the polynomials in a text, over the given variables.
// Commas, semicolons and line ends separate them, or they are a list as in a
// problem file. To read the target of a [File], use [File.WithTarget].
func NewEquations(t *Text, variables []string) *Equations {
	e, err := findTargets(t, variables)
	if err != nil {
		return &Equations{Variables: variables, err: err}
	}
	return e
}

func findTargets(t *Text, variables []string) (_ *Equations, err error) {
	defer fault.Catch(&err)
	return readTargets(&input{Text: t, limits: format.NoLimits()}, variables), nil
}

// readTargets finds the polynomials in a text that can have no heading.
func readTargets(in *input, variables []string) *Equations {
	e := &Equations{Variables: variables, text: in.Text, declared: true}
	if !e.takeListing(in) && !e.takeList(in, nil) {
		e.checkLines(in)
	}
	return e
}

// Index returns the number that stands before polynomial i of a PAC file. Where
// there are none, it is i + 1.
func (e *Equations) Index(i int) int {
	if i < len(e.indices) {
		return e.indices[i]
	}
	return i + 1
}

// endAt drops the text from an offset on.
func (e *Equations) endAt(offset int) {
	e.text = &Text{Name: e.text.Name, Content: e.text.Content[:offset]}
}

// index numbers names, which must be distinct.
func (t *Text) index(offset int, names []string) map[string]int {
	numbers := make(map[string]int, len(names))
	for i, name := range names {
		_, repeated := numbers[name]
		if repeated || name == "" {
			t.fail(offset, "the variable %.40q is empty or declared twice", name)
		}
		numbers[name] = i
	}
	return numbers
}
