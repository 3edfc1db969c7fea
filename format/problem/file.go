package problem

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// A File is the content of a problem file. It has either Problem or Equations.
type File struct {
	Problem    format.Problem // a graph in a text file has Colors = 0
	Equations  *Equations
	Targets    *Equations   // nil, but for the result of WithTarget or WithConclusion
	Ring       *format.Ring // nil if the file names none
	Modulus    *big.Int     // beside a Ring that is LargePrime
	Digest     [32]byte     // of the problem, if the file is a stored statement
	Format     string       // the one of Formats that it was read as
	Families   []string     // of a symmetric problem, and else nil. Its Equations are only the generators as written
	Reals      bool         // the variables are real, by the heading "field R" or by an inequality
	Relational bool         // some of the Equations is none, so that only ExpandRelations reads them
	Empty      bool         // it has no text at all
	Inferred   bool         // the variables are the names that occur, as the file does not declare them
	Labels     []string     // of the vertices, unless they are 1, 2, 3, ...
	Loops      int          // the number of loops dropped from a graph
	Warnings   []string
}

// NewFile returns a file that holds a problem, and says nothing else.
func NewFile(p format.Problem) *File {
	f := &File{Problem: p}
	if symmetric, ok := p.(*format.Symmetric); ok {
		f.Families = symmetric.Families
	}
	if relations, ok := p.(*format.Relations); ok {
		f.Reals = relations.Reals
	}
	return f
}

// Scalars returns the ring that the file names, or nil.
func (f *File) Scalars() *format.Scalars {
	if f.Ring == nil {
		return nil
	}
	return &format.Scalars{Ring: *f.Ring, Modulus: f.Modulus}
}

// over gives the file a ring, unless that is nil, and returns the file.
func (f *File) over(s *format.Scalars) *File {
	if s != nil {
		f.Ring = &s.Ring
		f.Modulus = s.Modulus
	}
	return f
}

// WithTarget returns a copy of the file that also has the polynomials of a text,
// in the file's variables, and any warnings about them. Only a PAC problem gains
// variables from its target: in that calculus every name is a Boolean variable.
func (f *File) WithTarget(t *Text) (_ *File, err error) {
	defer fault.Catch(&err)
	with := *f
	in := &input{Text: t, limits: format.NoLimits()}
	switch {
	case f.Families != nil:
		with.Targets = readSymmetricTargets(in, f.Families)
	case f.Equations == nil:
		with.Targets = readTargets(in, Names(f.Problem))
	case f.Equations.layout == pacLayout:
		with.Equations, with.Targets = readPACTarget(in, f.Equations)
	default:
		with.Targets = readTargets(in, f.Equations.Variables)
	}
	with.Warnings = slices.Concat(f.Warnings, in.warnings)
	return &with, nil
}

// Remark returns what a verdict about the file has to add, in parentheses after
// a space, if the problem is not just what the file spells out. Otherwise it is "".
// A verdict about a target also has to say which vertex each variable is.
func (f *File) Remark(aboutTarget bool) string {
	var remarks []string
	if f.Loops > 0 {
		remarks = append(remarks, fmt.Sprintf("not counting %d loop(s) in the file", f.Loops))
	}
	if f.Labels != nil && aboutTarget {
		remarks = append(remarks, "x1, x2, ... are the vertices "+firstOf(f.Labels))
	}
	if f.Inferred && len(f.Equations.Variables) > 0 {
		remarks = append(remarks, "variables inferred: "+firstOf(f.Equations.Variables))
	}
	if remarks == nil {
		return ""
	}
	return " (" + strings.Join(remarks, "; ") + ")"
}

// firstOf lists as many names as fit a message.
func firstOf(names []string) string {
	const most = 26
	var shown []string
	for _, name := range names[:min(len(names), most)] {
		shown = append(shown, cut(name))
	}
	if len(names) > most {
		shown = append(shown, fmt.Sprintf("and %d more", len(names)-most))
	}
	return strings.Join(shown, ", ")
}

// Names returns the names of a problem's variables. A symmetric one has no end of
// them, and for it Names returns nil.
func Names(p format.Problem) []string {
	switch p := p.(type) {
	case *format.System:
		return p.Variables
	case *format.Constraints:
		return p.Variables
	case *format.Relations:
		return p.Variables
	case *format.Formula:
		return p.Variables
	case *format.Graph:
		return numbered(p.Vertices)
	}
	return nil
}

func numbered(n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = fmt.Sprint("x", i+1)
	}
	return names
}
