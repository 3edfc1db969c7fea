package export

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/argv"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// Problem writes a problem in the plainest format that holds it, under remarks:
// DIMACS for a graph, whose vertices may have labels; lines of polynomials for a
// system; CNF or JSON for constraints; and a listing for a formula or a circuit.
// Errors are left for w to remember.
func Problem(w io.Writer, ring algebra.Ring, p format.Problem, labels, remarks []string) (err error) {
	defer fault.Catch(&err)
	switch p := p.(type) {
	case *format.Graph:
		remarks = append(remarks, fmt.Sprintf("the digest is for %d colours over %v", p.Colors, ring.Scalars()))
		for v, label := range labels {
			remarks = append(remarks, fmt.Sprintf("vertex %d is %s", v+1, label))
		}
		comments(w, "c", remarks)
		writeGraph(w, p)
	case *format.System:
		comments(w, "#", remarks)
		writeSystem(w, ring, p, "variables", p.Variables, p.Axioms)
	case *format.Relations:
		comments(w, "#", remarks)
		writeSystem(w, ring, p, "variables", p.Variables, p.Polys)
	case *format.Symmetric:
		comments(w, "#", remarks)
		writeSystem(w, ring, p, "symmetric", p.Families, p.Axioms)
	case *format.Formula:
		comments(w, "#", remarks)
		listFormula(w, ring, p)
	case *format.Circuit:
		comments(w, "#", remarks)
		listCircuit(w, ring, p)
	case *format.Constraints:
		remarks = append(remarks, fmt.Sprintf("the digest is for the ring %v", ring.Scalars()))
		if isCNF(p) {
			comments(w, "c", remarks)
			writeCNF(w, p)
		} else {
			writeTables(w, p, strings.Join(remarks, "; "))
		}
	}
	return nil
}

func comments(w io.Writer, mark string, remarks []string) {
	for _, remark := range remarks {
		fmt.Fprintln(w, mark, argv.Printable(remark))
	}
}

func writeGraph(w io.Writer, g *format.Graph) {
	fmt.Fprintln(w, "p edge", g.Vertices, len(g.Edges))
	for _, e := range g.Edges {
		fmt.Fprintln(w, "e", e.U+1, e.V+1)
	}
}

// writeSystem writes the field, a heading with some names, and the axioms of a problem.
func writeSystem(
	w io.Writer, ring algebra.Ring, p format.Problem, heading string, names []string, axioms format.Polys,
) {
	relations, isRelations := p.(*format.Relations)
	if isRelations && relations.Reals {
		fmt.Fprintln(w, "field R")
	} else {
		fmt.Fprintln(w, "field", ring.Scalars())
	}
	quoted := func(name string) string { // unless it is plain
		return whole(algebra.Variable(0).Export(), func(int) string { return name })
	}
	if len(names) > 0 {
		fmt.Fprintln(w, heading, strings.Join(texts(names, quoted), ", "))
	}
	for i := range axioms.Len() {
		ring.Run.Poll()
		sparse := ring.Import(axioms.At(i)).Export() // without the zeros of a dense row
		if isRelations {
			fmt.Fprintln(w, whole(sparse, p.Name), relations.Signs[i], 0)
		} else {
			fmt.Fprintln(w, whole(sparse, p.Name))
		}
	}
}

// isCNF reports whether the variables are x1, x2, …, and each constraint is a line of CNF.
func isCNF(c *format.Constraints) bool {
	for v, name := range c.Variables {
		if name != fmt.Sprint("x", v+1) {
			return false
		}
	}
	return c.Boolean() && !slices.ContainsFunc(c.List, func(constraint format.Constraint) bool {
		_, table := constraint.(format.Table)
		parity, ok := constraint.(format.Parity)
		return table || ok && len(parity.Scope) == 0
	})
}

func writeCNF(w io.Writer, c *format.Constraints) {
	fmt.Fprintln(w, "p cnf", len(c.Variables), len(c.List))
	for _, constraint := range c.List {
		literals, _ := constraint.(format.Clause)
		if parity, ok := constraint.(format.Parity); ok {
			fmt.Fprint(w, "x")
			literals = xorLiterals(parity)
		}
		for _, literal := range literals {
			fmt.Fprint(w, literal, " ")
		}
		fmt.Fprintln(w, 0)
	}
}

// xorLiterals returns literals of which an odd number are true just if the parity holds.
func xorLiterals(parity format.Parity) (literals []int) {
	for _, v := range parity.Scope {
		literals = append(literals, v+1)
	}
	if !parity.Odd {
		literals[0] = -literals[0]
	}
	return literals
}

// writeTables writes JSON. A clause or a parity, which only a stored statement
// can have beside tables, is shown by its fields.
func writeTables(w io.Writer, c *format.Constraints, remark string) {
	fmt.Fprintf(w, "{\"comment\": %s,\n \"domain\": %s,\n", asJSON(remark), asJSON(c.Domain))
	fmt.Fprintf(w, " \"variables\": %s,\n \"constraints\": [", asJSON(append([]string{}, c.Variables...)))
	for i, constraint := range c.List {
		if i > 0 {
			fmt.Fprint(w, ",")
		}
		fmt.Fprint(w, "\n  ", asJSON(constraintFields(c, constraint)))
	}
	fmt.Fprintln(w, "]}")
}

func constraintFields(c *format.Constraints, constraint format.Constraint) map[string]any {
	names := func(scope []int) []string { return texts(scope, c.Name) }
	switch constraint := constraint.(type) {
	case format.Parity:
		return map[string]any{"parity": names(constraint.Scope), "odd": constraint.Odd}
	case format.Table:
		tuples := [][]int64{}
		for _, tuple := range constraint.Tuples {
			values := []int64{}
			for _, position := range tuple {
				values = append(values, c.Domain[position])
			}
			tuples = append(tuples, values)
		}
		return map[string]any{"scope": names(constraint.Scope), "tuples": tuples}
	}
	return map[string]any{"clause": constraint}
}

// asJSON also escapes what JSON allows as it is, but a terminal would act on.
func asJSON(value any) string {
	data, err := json.Marshal(value)
	fault.Check(err)
	var b strings.Builder
	for _, r := range string(data) {
		if unicode.IsPrint(r) {
			b.WriteRune(r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&b, `\u%04x`, unit)
		}
	}
	return b.String()
}
