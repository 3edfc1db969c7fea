package problem

import (
	"cmp"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// readCNF reads DIMACS CNF, where a line that starts with x says that an odd
// number of its literals hold.
func readCNF(t *Text) *File {
	c := &format.Constraints{Domain: []int64{0, 1}}
	var literals []int
	var read int64 // literals, and the zeros that end clauses
	announced, parity := -1, false
	s := newScanner(t)
	for s.line() && (announced < 0 || t.Content[s.at] != '%') { // SATLIB ends its files with %
		switch first := t.Content[s.at]; {
		case strings.IndexByte("cC%", first) >= 0:
			continue
		case announced < 0:
			if !strings.EqualFold(s.word()+" "+s.word(), "p cnf") {
				s.fail(s.start, `expected the line "p cnf VARIABLES CLAUSES"`)
			}
			c.Variables, announced = numbered(s.size("a number of variables")), s.number("a number of clauses", 0, math.MaxInt)
			continue
		case (first == 'x' || first == 'X') && literals == nil:
			s.at, parity = s.at+1, true
		}
		for s.more() {
			read++
			s.hold(s.at, read+4*int64(len(c.List)))
			if l := s.number("a literal", -len(c.Variables), len(c.Variables)); l != 0 {
				literals = append(literals, l)
			} else {
				c.List = append(c.List, newClause(literals, parity))
				literals, parity = nil, false
			}
		}
	}
	if announced < 0 || literals != nil || parity {
		t.fail(s.at, "the file ends before its header, or before the 0 that ends a clause")
	}
	f := &File{Problem: c}
	if announced != len(c.List) {
		f.warn(t, "the header announces %d clauses, but the file has %d", announced, len(c.List))
	}
	return f
}

func newClause(literals []int, parity bool) format.Constraint {
	slices.SortFunc(literals, func(a, b int) int { return cmp.Or(max(a, -a)-max(b, -b), a-b) })
	if !parity {
		return format.Clause(slices.Compact(literals))
	}
	p := format.Parity{Odd: true}
	for _, l := range literals {
		p.Scope, p.Odd = append(p.Scope, max(l, -l)-1), p.Odd != (l < 0)
	}
	return p
}

func readJSON(t *Text) *File {
	var file struct {
		Domain      []json.Number
		Variables   []string
		Constraints *[]struct {
			Scope  *[]string
			Tuples *[][]json.Number
		}
	}
	t.hold(0, 2*int64(strings.Count(t.Content, ",")))
	if err := json.Unmarshal([]byte(t.Content), &file); err != nil {
		if e, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
			t.fail(int(e.Offset), "%q cannot hold a JSON %s", e.Field, e.Value)
		} else if e, ok := errors.AsType[*json.SyntaxError](err); ok {
			t.fail(max(int(e.Offset)-1, 0), "%v", e)
		}
		t.fail(0, "%v", err)
	}
	if len(file.Domain) == 0 || file.Variables == nil || file.Constraints == nil {
		t.fail(0, `expected "domain" (not empty), "variables" and "constraints"`)
	}
	integer := func(n json.Number) int64 {
		value, err := n.Int64()
		if err != nil {
			t.fail(max(strings.Index(t.Content, cmp.Or(string(n), "null")), 0), "the value %q is not an integer of 64 bits", n)
		}
		return value
	}
	c := &format.Constraints{Variables: file.Variables}
	for _, n := range file.Domain {
		c.Domain = append(c.Domain, integer(n))
	}
	c.Domain = slices.Compact(slices.Sorted(slices.Values(c.Domain)))
	variables := t.index(0, c.Variables)
	at := 0
	for i, given := range *file.Constraints {
		at += strings.Index(t.Content[at:], `"scope"`) + 1 // near enough to report a place
		if given.Scope == nil || given.Tuples == nil {
			t.fail(at, `constraint %d needs "scope" and "tuples"`, i+1)
		}
		var table format.Table
		for _, name := range *given.Scope {
			v, ok := variables[name]
			if !ok {
				t.fail(at, "constraint %d names %q, which is not a variable", i+1, name)
			}
			table.Scope = append(table.Scope, v)
		}
		for _, values := range *given.Tuples {
			var tuple []int
			for _, n := range values {
				if position, ok := slices.BinarySearch(c.Domain, integer(n)); ok {
					tuple = append(tuple, position)
				}
			}
			if len(tuple) != len(values) || len(tuple) != len(table.Scope) {
				t.fail(at, "constraint %d has the tuple %v, which is not %d values of the domain", i+1, values, len(table.Scope))
			}
			table.Tuples = append(table.Tuples, tuple)
		}
		slices.SortFunc(table.Tuples, slices.Compare)
		table.Tuples = slices.CompactFunc(table.Tuples, slices.Equal)
		c.List = append(c.List, table)
	}
	return &File{Problem: c}
}
