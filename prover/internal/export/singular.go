package export

import (
	"bufio"
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// The most variables in a ring of Singular, and the greatest of its fast primes.
const (
	singularVariables = 32767
	singularPrime     = 1<<31 - 1
)

// singularPrelude has the rules. R holds the rewrites in force; being in
// different variables, they are a Gröbner basis in any order.
const singularPrelude = `proc need(int holds, string what) {
  if (!holds) { failures++; "failed: " + what; }
}
proc rewritten(poly p) {
  attrib(R, "isSB", 1);
  return(reduce(p, R));
}
proc rewrite(poly p) {
  int v = univariate(p);
  need(v > 0 && size(p) == 2 && p == leadmonom(p[1]) - leadmonom(p[2]), "a rewrite is x^a - x^b");
  R[v] = p;
}
int failures;
ideal R;
list saved;`

// Singular writes a script that multiplies out the proof again and prints
// "verified" or "rejected". It takes the axioms as it finds them in the script.
func (c *Certificate) Singular(w *bufio.Writer) {
	claim, variables := c.Statement.Claim, max(c.Variables, 1)
	c.walk(func(step format.Step, at place) {
		switch step.(type) {
		case format.Define:
			variables = max(variables, at.variable+1)
		case format.Functional:
			refuse("a Singular script cannot re-check the claim %s", claim.Name)
		case format.Assignment:
			if _, ok := c.Problem.(*format.Graph); ok {
				refuse("a colouring is no algebra for Singular to re-check")
			}
		}
	})
	if variables > singularVariables {
		refuse("the proof has %d variables, and Singular allows %d", variables, singularVariables)
	}
	s := singular{c, page{w}, strconv.Itoa(int(c.Statement.Ring))}
	if c.Statement.Ring == format.Z {
		s.coefficients = "integer"
	} else if c.Statement.Ring > singularPrime {
		s.coefficients = fmt.Sprintf("(integer, %d)", c.Statement.Ring)
	}
	s.line("// Claim: %s\n// Run with: Singular -q FILE", strconv.QuoteToASCII(c.Words()))
	for v := range c.Variables {
		s.line("// x(%d) is %s", v+1, strconv.QuoteToASCII(c.Problem.Name(v)))
	}
	s.line("ring r = %s, (x(1..%d)), dp;\n%s\nideal F;", s.coefficients, variables, singularPrelude)
	for i := range c.Len {
		s.line("F[%d] = %s;", i+1, s.poly(c.Axiom(i).Export()))
	}
	// An error ends a procedure, so the last line is reached only if every step has run.
	s.line("proc check() {\nideal L;\npoly target = %s;", s.poly(append(slices.Clip(claim.Polys), algebra.Unit.Export())[0]))
	c.walkExpanded(s.step)
	s.line("failures--;\n}\nfailures = 1;\ncheck();\nif (failures == 0) { \"verified\"; } else { \"rejected\"; }\nquit;")
}

type singular struct {
	*Certificate
	page
	coefficients string
}

func (s singular) poly(p format.Poly) string {
	name := func(v int) string { return fmt.Sprintf("x(%d)", v+1) }
	if d := p.Denominator; d != nil { // so that Singular does not divide integers
		p.Denominator = nil
		return fmt.Sprintf("poly(%s)/number(%v)", whole(p, name), d)
	}
	return "poly(" + whole(p, name) + ")"
}

func (s singular) cited(ref format.Ref) string {
	if ref.IsLemma() {
		return fmt.Sprintf("L[%d]", ref.Index()+1)
	}
	return fmt.Sprintf("F[%d]", ref.Index()+1)
}

func (s singular) equal(a, b, what string) { s.line("need(rewritten(%s - %s) == 0, %q);", a, b, what) }

func (s singular) step(step format.Step, at place) {
	lemma := s.cited(format.Lemma(at.lemma))
	switch step := step.(type) {
	case format.Combine:
		products := []string{"poly(0)"}
		for _, summand := range step.Summands {
			products = append(products, s.poly(summand.Multiplier)+"*"+s.cited(summand.Ref))
		}
		if s.line("%s = rewritten(%s);", lemma, strings.Join(products, "\n  + ")); step.Result != nil {
			s.equal(lemma, s.poly(*step.Result), "a sum is as stated")
			s.line("%s = %s;", lemma, s.poly(*step.Result))
		}
	case format.Branch:
		var factors []string
		for _, factor := range step.Factors {
			factors = append(factors, s.poly(factor))
		}
		s.equal(strings.Join(factors, "*"), s.cited(step.Product), "the factors multiply out")
		s.line("saved[%d] = R;", at.depth+1)
	case format.Close:
		s.equal(s.cited(step.One), "1", "a case ends in 1")
		s.line("R = saved[%d];\n%s = 1;", at.depth+1, lemma)
	case format.Define:
		s.line("%s = %s - x(%d);", lemma, s.poly(step.Value), at.variable+1)
	case format.Reduce:
		for _, ref := range step {
			s.line("rewrite(%s);", s.cited(ref))
		}
	default:
		s.evidence(step)
	}
	if at.assumed != nil {
		s.line("%s = %s;", lemma, s.poly(*at.assumed))
	}
}

func (s singular) evidence(step format.Step) {
	claim := s.Statement.Claim
	var values []string
	switch step := step.(type) {
	case format.Squares:
		for j, root := range step.Roots {
			s.line("need(leadcoef(%s) >= 0, \"a weight is not negative\");\ntarget = target - %[1]s*(%s)^2;", s.poly(step.Weights[j]), s.poly(root))
		}
	case format.Derived:
		for i, ref := range step {
			if i > 0 {
				s.line("target = %s;", s.poly(claim.Polys[i]))
			}
			s.equal(s.cited(ref), "target", "the target is derived")
		}
		if claim.Name == format.Basis {
			for _, element := range claim.Polys {
				values = append(values, s.poly(element))
			}
			s.basis(claim.Order, values)
		}
	case format.Groebner:
		for _, ref := range step.Elements {
			values = append(values, s.cited(ref))
		}
		s.basis(step.Order, values)
		if claim.Name != format.Count {
			s.line("need(reduce(plain(target), G) != 0, \"the target is outside the ideal\");")
		} else {
			s.line("need(vdim(G) == %v, \"the count is right\");", cmp.Or(claim.Count, big.NewInt(-1)))
		}
	case format.Point:
		for _, value := range step {
			values = append(values, s.poly(value))
		}
		s.point(values)
	case format.Assignment:
		for _, position := range step {
			values = append(values, s.poly(algebra.Constant(s.Values()[position]).Export()))
		}
		s.point(values)
	}
}

// substitute writes the map that takes the problem's variables to the values, and
// so its twins and signs to theirs.
func (s singular) substitute(name string, values []string) {
	for v := s.Own; v < s.Variables; v++ {
		values = append(values, fmt.Sprintf("1 - %d*%s", v/s.Own, values[v%s.Own]))
	}
	s.line("map %s = r, %s;", name, strings.Join(append(values, "0"), ", "))
}

func (s singular) point(values []string) {
	s.substitute("at", values)
	s.line("need(size(at(F)) == 0, \"the point is a solution\");\nneed(at(target) != 0, \"the target is not 0 there\");")
}

// basis moves to a ring of the problem's own variables and leaves the basis in G.
func (s singular) basis(order format.Order, elements []string) {
	orders, variables := map[format.Order]string{format.Lex: "lp", format.Grlex: "Dp", format.Grevlex: "dp"}, []string{}
	for v := range s.Own {
		variables = append(variables, fmt.Sprintf("x(%d)", v+1))
	}
	if s.Own == 0 { // Singular's ring has one variable all the same
		elements, variables = append(elements, "x(1)"), []string{"x(1)"}
	}
	s.line("ideal B = %s;\nring own = %s, (x(1..%d)), %s;", strings.Join(append(elements, "0"), ", "), s.coefficients, max(s.Own, 1), orders[order])
	s.substitute("plain", variables)
	s.line(`ideal G = plain(B);
need(size(reduce(lead(std(G)), std(lead(G)))) == 0, "the basis is a Groebner basis");
attrib(G, "isSB", 1);
need(size(reduce(plain(F), G)) == 0, "the basis generates the axioms");`)
}
