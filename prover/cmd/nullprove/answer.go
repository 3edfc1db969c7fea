package main

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover"
)

// An answer is the parts of a result that its claim does not spell out, both as lines
// for people and as fields of the JSON.
type answer struct {
	result  *prover.Result
	heading string // goes before the verdict, unless it is empty
	lines   []string
	fields  map[string]any
}

func describe(question prover.Question, result *prover.Result) *answer {
	a := &answer{result: result, fields: map[string]any{}}
	a.addSearch()
	a.addCaveat(question)
	switch p := result.Report.Statement.Problem.(type) {
	case *format.Formula:
		a.addModel(p)
	case *format.Circuit:
		a.addWitnesses(p)
	default:
		a.addSolution()
	}
	a.addPolynomials()
	a.addSolutions()
	a.addSignOrbits()
	a.addMinimal()
	a.addChromatic()
	a.addCompletion()
	count := result.Claim.Count
	if result.Report.Value != nil {
		count = result.Report.Value.Count
	}
	if count != nil && !strings.Contains(result.Report.Words(), count.String()) {
		a.line("count: %v", count) // the verdict cuts a long one
	}
	return a
}

func (a *answer) line(layout string, args ...any) {
	a.lines = append(a.lines, fmt.Sprintf(layout, args...))
}

// addSearch adds what the engines saw on their way.
func (a *answer) addSearch() {
	if m := a.result.Matrix; m != nil {
		a.fields["matrix_rows"] = m.Rows
		a.fields["matrix_columns"] = m.Columns
		a.fields["matrix_degree"] = m.Degree
	}
	if s := a.result.Support; s != nil {
		a.addSupport(s)
	}
	names := a.result.Polymorphisms
	if names != nil {
		a.fields["polymorphisms"] = names
	}
	if len(names) > 0 {
		a.line("polymorphisms: %s", strings.Join(names, ", "))
	}
}

func (a *answer) addSupport(s *prover.Support) {
	a.fields["support"] = s.Monomials
	a.fields["matching_number"] = s.Matching
	a.fields["criterion"] = s.Criterion
	verdict := "fails"
	if s.Criterion {
		verdict = "holds"
	}
	a.line("fewnomial system: %d equations in %d monomials, matching number %d; "+
		"the criterion m >= |M| - (sqrt(1 + 8v) - 1)/2 %s", s.Equations, s.Monomials, s.Matching, verdict)
}

// addCaveat says where the claim is not quite what was asked.
func (a *answer) addCaveat(question prover.Question) {
	claim := a.result.Claim.Name
	switch q := question.(type) {
	case prover.Refute:
		if claim == format.Member {
			a.line("the target is the graph polynomial, so the graph has no colouring")
		}
	case prover.Solve:
		if claim == format.Count {
			a.line("there are infinitely many solutions, so none is listed; nullprove basis describes them")
		}
	case prover.Basis:
		if names := a.result.Eliminated; names != nil {
			a.fields["eliminated"] = names
			a.line("%d of them are free of %s, and are the basis of the part of the ideal that is:",
				len(a.result.Basis), strings.Join(names, ", "))
		}
	case prover.Complete:
		if claim != format.Completion {
			a.line("so the polynomials are not unimodular, and have no completion")
		}
	case prover.Generators:
		if a.result.Claim.AtLeast == a.result.Report.Statement.Problem.(*format.Symmetric).Axioms.Len() {
			a.line("the file has just so many, so that bound is exact")
		}
	case prover.TruncatedBasis:
		a.line("the %s basis has %d elements of degree at most %d; the certificate proves that they are in the ideal, "+
			"not that none is missing", cmp.Or(q.Order, format.Grlex), len(a.result.Basis), q.Degree)
	}
}

// addSolution adds a colouring or two, an assignment or a point.
func (a *answer) addSolution() {
	keys := []string{"coloring", "other_coloring"}
	for i, coloring := range a.result.Colorings {
		a.fields[keys[i]] = coloring
		a.line("coloring: %s", spaced(coloring))
	}
	if assignment := a.result.Assignment; assignment != nil {
		a.fields["assignment"] = assignment
		a.line("assignment: %s", spaced(assignment))
	}
	if point := a.result.Point; point != nil {
		a.fields["point"] = numbers(point)
		a.line("point: %s", a.equations(numbers(point)))
	}
}

func (a *answer) addPolynomials() {
	if a.result.Remainder != nil {
		remainder := a.result.Remainder.String()
		a.fields["remainder"] = remainder
		a.line("remainder: %s", remainder)
	}
	if a.result.Basis != nil {
		basis := texts(a.result.Basis)
		a.fields["basis"] = basis
		a.fields["basis_size"] = len(basis)
		a.lines = append(a.lines, basis...)
	}
	if a.result.Generators != nil {
		generators := texts(a.result.Generators)
		a.fields["generators"] = generators
		for v, g := range generators {
			a.line("g%d = %s", v+1, g)
		}
	}
}

func (a *answer) addChromatic() {
	c := a.result.Chromatic
	if c == nil {
		return
	}
	a.fields["ordinary_polynomial"] = c.Ordinary.String()
	a.fields["independence_polynomial"] = c.Independence.String()
	if a.result.Report.Value == nil { // the question was not for one value
		a.line("polynomial: %v", c.Whole)
		a.line("ordinary chromatic polynomial, at y = 0: %v", c.Ordinary)
		a.line("independence polynomial, which x = 1 gives backwards: %v", c.Independence)
	}
}

func (a *answer) addCompletion() {
	c := a.result.Completion
	if c == nil {
		return
	}
	a.addMatrix("U", c.U)
	a.addMatrix("V", c.V)
	var degree int64
	for _, entry := range slices.Concat(c.U...) {
		for _, m := range entry.Poly().Monomials {
			degree = max(degree, m.Degree())
		}
	}
	a.fields["completion_degree"] = degree
}

func (a *answer) addMatrix(name string, rows [][]prover.Polynomial) {
	var entries [][]string
	for i, row := range rows {
		entries = append(entries, texts(row))
		a.line("%s[%d] = (%s)", name, i+1, strings.Join(entries[i], ", "))
	}
	a.fields[strings.ToLower(name)] = entries
}

// equations writes the values of the variables as "x = 1, y = 2".
func (a *answer) equations(values []string) string {
	parts := make([]string, len(values))
	for v, value := range values {
		parts[v] = a.result.Report.Statement.Problem.Name(v) + " = " + value
	}
	return strings.Join(parts, ", ")
}

func numbers(point []*big.Rat) []string {
	list := make([]string, len(point))
	for v, x := range point {
		list[v] = x.RatString()
	}
	return list
}

func texts(polynomials []prover.Polynomial) []string {
	list := make([]string, len(polynomials))
	for i, p := range polynomials {
		list[i] = p.String()
	}
	return list
}

func spaced[N int | int64](values []N) string { return strings.Trim(fmt.Sprint(values), "[]") }
