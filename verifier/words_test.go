package verifier

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
)

// The words are all that a user sees of what has been proved.
func TestWords(t *testing.T) {
	const (
		theSystem      = "the system (1 variables, 0 polynomials)"
		theGraph       = "the graph (2 vertices, 0 edges)"
		theConstraints = "the problem (1 variables, 0 constraints)"
		inClosure      = " in the algebraic closure of Q"
		theIdeal       = "the ideal of " + theSystem + " over Q"
	)
	system := systemOf(1)
	graph := &format.Graph{Vertices: 2, Colors: 3}
	constraints := &format.Constraints{Variables: []string{"b"}, Domain: []int64{0, 1}}
	x := term(2, 0)
	overZ := stating(system, format.Feasible)
	overZ.Ring = format.Z
	basis := stating(system, format.Basis, x, x)
	basis.Claim.Order = format.Lex
	nine := stating(graph, format.Count)
	nine.Claim.Count = big.NewInt(9)
	least := stating(graph, format.LeastColors)
	least.Claim.Colors = 4
	sixth := stating(graph, format.LeastDegree)
	sixth.Claim.Degree = 6
	for _, c := range []struct {
		statement *format.Statement
		want      string
	}{
		{stating(system, format.Infeasible), theSystem + " has no solution" + inClosure},
		{stating(constraints, format.Infeasible), theConstraints + " has no solution"},
		{stating(graph, format.Feasible), theGraph + " has a proper 3-colouring"},
		{overZ, theSystem + " has a solution in the integers"},
		{stating(system, format.Member, x, x, x), "2*a and 2 more polynomials are in " + theIdeal},
		{stating(constraints, format.Member, x), "2*b is in the ideal of " + theConstraints + " over Q"},
		{stating(graph, format.Nonmember, x),
			"2*x1 is not in the ideal of the proper 3-colourings of " + theGraph + " over Q"},
		{basis, "the 2 polynomials stated are the reduced lex Gröbner basis of " + theIdeal},
		{stating(system, format.Count),
			"the number of solutions of " + theSystem + inClosure + " is infinite, counted with multiplicity"},
		{nine, "the number of proper 3-colourings of " + theGraph + " is 9"},
		{stating(graph, format.Unique),
			theGraph + " has exactly one proper 3-colouring, up to the names of the colours"},
		{least, theGraph + " has the chromatic number 4"},
		{stating(graph, format.NotUnique),
			theGraph + " has two proper 3-colourings that differ in more than the names of the colours"},
		{sixth, theGraph + " has no proper 3-colouring, and the least degree of a flat certificate over Q is 6"},
		{stating(system, format.Nonnegative, x), "2*a is nonnegative at each real zero of " + theIdeal},
		{stating(system, format.Nonnegative, term(-1)),
			theSystem + " has no real solution: at each, -1 would be nonnegative"},
	} {
		report := &Report{Statement: c.statement}
		if report.Words() != c.want {
			t.Errorf("got  %s\nwant %s", report.Words(), c.want)
		}
	}
}

// Each certificate is at fault, and has one long thing that the fault or the statement would quote.
func TestLongThingsAreCut(t *testing.T) {
	const many = 100_000
	name := strings.Repeat("x", many)
	number := new(big.Int).Lsh(big.NewInt(1), many-1)
	fraction := term(-1)
	fraction.Denominator = number
	var variables []uint32
	for v := range uint32(many) {
		variables = append(variables, v)
	}
	named := &format.System{Variables: []string{name}, Axioms: format.PolyList{term(1)}}
	graph := &format.Graph{Vertices: many, Colors: 1}
	claiming := func(problem format.Problem, claim format.Claim, steps ...format.Step) []byte {
		return certificate(&format.Statement{Problem: problem, Claim: claim}, steps...)
	}
	about := func(claim string, target format.Poly) format.Claim {
		return format.Claim{Name: claim, Polys: []format.Poly{target}}
	}
	axiom := format.Derived{format.Axiom(0)}
	basis := format.Groebner{Order: format.Lex, Elements: axiom}
	for i, c := range []struct {
		data []byte
		cut  string
	}{
		{claiming(named, about(format.Member, term(1, 0)), axiom), "... (100000 bytes)"},
		{claiming(named, format.Claim{Name: name}), "... (100000 bytes)"},
		{claiming(named, format.Claim{Name: format.Basis, Order: format.Order(name)}), "... (100000 bytes)"},
		{claiming(graph, about(format.Member, term(1, variables...)), axiom), "... (100000 variables)"},
		{claiming(named, about(format.Nonmember, constant(number)), basis), "... (a number of 100000 bits)"},
		{claiming(named, about(format.Nonnegative, fraction)), "-1/... (a number of 100000 bits)"},
		{claiming(named, format.Claim{Name: format.Count, Count: number}, basis), "... (a number of 100000 bits)"},
	} {
		report, err := check(t, c.data, Expect{})
		said := fmt.Sprint(err, report.Fields())
		if err == nil || len(said) > 1000 || !strings.Contains(said, c.cut) {
			t.Errorf("case %d says %d bytes: %.1000s", i, len(said), said)
		}
	}
}

// A hundred vertices without edges have 2^3000 colourings with 2^30 colours.
func TestVerifiedCountIsWhole(t *testing.T) {
	count := new(big.Int).Lsh(big.NewInt(1), 3000)
	s := &format.Statement{
		Problem: &format.Graph{Vertices: 100, Colors: 1 << 30},
		Claim:   format.Claim{Name: format.Count, Count: count},
	}
	basis := format.Groebner{Order: format.Lex}
	for v := range 100 {
		basis.Elements = append(basis.Elements, format.Axiom(v))
	}
	report, err := check(t, certificate(s, basis), Expect{})
	if err != nil {
		t.Fatal(err)
	}
	if got := report.Fields()["count"]; got != count.String() {
		t.Errorf("the count is %v", got)
	}
	if !strings.HasSuffix(report.Words(), "is ... (a number of 3001 bits)") {
		t.Errorf("the statement is: %s", report.Words())
	}
}
