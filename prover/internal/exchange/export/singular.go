package export

import (
	"bufio"
	"fmt"
	"iter"
	"strconv"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// Singular's limits.
const (
	singularVariables = 32767     // in a ring
	singularPrime     = 1<<31 - 1 // the greatest of its fast primes
	singularCountBits = 31        // it compares no longer counts
)

// An exponent that overflows is no error in Singular: it spills into the next variable.
//
// A narrow ring, the default, refuses to read an exponent over narrowDegree and has
// room for twice that. So no product overflows as long as each lemma is held to that
// degree. A wide ring has 63 bits for an exponent, which no proof can fill, but takes
// four times the memory.
const (
	narrowDegree = 1<<15 - 1
	wideBound    = "L(2147483647)"
)

// singularPrelude has the rules. R holds the rewrites in force; being in
// different variables, they are a Gröbner basis in any order.
const singularPrelude = `proc need(int holds, string what) {
  if (!holds) { failures++; "failed: " + what; }
}
proc rewritten(poly p) {
  if (maxDegree > 0 && deg(p) > maxDegree) { ERROR("an exponent may overflow"); }
  attrib(R, "isSB", 1);
  return(reduce(p, R));
}
proc rewrite(poly p) {
  int v = univariate(p);
  need(v > 0 && size(p) == 2 && p == leadmonom(p[1]) - leadmonom(p[2]), "a rewrite is x^a - x^b");
  R[v] = p;
}
proc reduced(ideal G, int n) {
  ideal leads = lead(G);
  ideal others;
  for (int i = 1; i <= n; i++) {
    others = leads[1..n];
    others[i] = 0;
    attrib(others, "isSB", 1);
    need(leadcoef(G[i]) == 1 && reduce(G[i], others) == G[i], "the basis is reduced");
  }
}`

// singularVerdict runs the check. An error ends every procedure that is running, so
// only a check that reaches its last line takes back the first failure.
const singularVerdict = `ideal R;
list saved;
int failures = 1;
check();
if (failures == 0) { "verified"; } else { "rejected"; }
quit;`

// Singular writes a script that multiplies out the proof again and prints
// "verified" or "rejected". It takes the axioms as it finds them in the script.
func (c *Certificate) Singular(w *bufio.Writer) (err error) {
	defer fault.Catch(&err)
	variables := c.requireSingular()
	s := &singular{
		ideal:        c.ideal,
		claim:        c.claim,
		script:       page{w},
		coefficients: singularCoefficients(c.ring.Scalars()),
		families:     c.families(),
	}
	s.script.line("// Claim: %s", strconv.QuoteToASCII(c.report.Words()))
	s.script.line("// Run with: Singular -q FILE")
	named := c.ideal.Variables
	if c.families() > 0 {
		named = variables
	}
	for v := range named {
		s.script.line("// %s is %s", singularName(v), strconv.QuoteToASCII(c.name(v)))
	}
	s.script.line("%s", singularPrelude)
	s.check(c.plainSteps())
	s.declareRing(variables, c.report.Degree)
	s.script.line("%s", singularVerdict)
	return nil
}

// requireSingular refuses what Singular cannot check, and returns the number of variables that it needs.
func (c *Certificate) requireSingular() (variables int) {
	if c.claim.Count != nil && c.claim.Count.BitLen() > singularCountBits {
		refuse("Singular cannot re-check a count of 2^%d or more", singularCountBits)
	}
	if c.families() > 0 && c.claim.Name != format.Infeasible && c.claim.Name != format.Member {
		refuse("of a symmetric ideal, a Singular script can re-check only that polynomials are in it")
	}
	if c.isInField() {
		refuse("a Singular script cannot re-check a formula or a circuit")
	}
	_, isGraph := c.ideal.Problem.(*format.Graph)
	variables = max(c.ideal.Variables, 1, variablesOf(c.claim.Polys...))
	for step, at := range c.steps() {
		switch step := step.(type) {
		case format.Combine:
			variables = max(variables, variablesOfSum(step))
		case format.Define:
			variables = max(variables, at.variable+1)
		case format.Rename:
			variables = max(variables, len(step.Permutation)*c.families())
		case format.Assignment:
			if isGraph {
				refuse("a colouring is no algebra for Singular to re-check")
			}
		case format.Orbit, format.Branch, format.Close, format.Reduce, format.Forget:
		case format.Derived, format.Point, format.Groebner, format.Squares, format.Matrices:
		default:
			refuse("a Singular script cannot re-check the claim %s by its evidence %q", c.claim.Name, step.Name())
		}
	}
	if variables > singularVariables {
		refuse("the proof has %d variables, and Singular allows %d", variables, singularVariables)
	}
	return variables
}

// variablesOf returns how many variables there are, as far as the last that occurs in some polynomials.
func variablesOf(polys ...format.Poly) (variables int) {
	for _, p := range polys {
		for _, m := range p.Monomials {
			if len(m) > 0 {
				variables = max(variables, int(m[len(m)-1].Variable)+1)
			}
		}
	}
	return variables
}

// variablesOfSum is variablesOf for a step, which in a symmetric problem may bring in any.
func variablesOfSum(step format.Combine) (variables int) {
	for _, summand := range step.Summands {
		variables = max(variables, variablesOf(summand.Multiplier))
	}
	if step.Result != nil {
		variables = max(variables, variablesOf(*step.Result))
	}
	return variables
}

func singularCoefficients(s format.Scalars) string {
	switch {
	case s.Ring == format.Z:
		return "integer"
	case s.Ring > singularPrime || s.Ring == format.LargePrime:
		return fmt.Sprintf("(integer, %d)", s.Prime())
	}
	return strconv.Itoa(int(s.Ring))
}

// check writes the procedure that holds all of the certificate.
func (s *singular) check(steps iter.Seq2[format.Step, place]) {
	s.script.line("proc check() {\nideal F;")
	for i := range s.ideal.Len {
		s.script.line("F[%d] = %s;", i+1, s.poly(s.ideal.Axiom(i).Export()))
	}
	target := algebra.Unit.Export()
	if len(s.claim.Polys) > 0 {
		target = s.claim.Polys[0]
	}
	s.script.line("ideal L;\npoly factors;\npoly target = %s;", s.poly(target))
	for step, at := range steps {
		s.step(step, at)
	}
	s.script.line("failures--;\n}")
}

// declareRing comes after the check, whose degrees are known by then.
func (s *singular) declareRing(variables int, proofDegree int64) {
	order := "dp"
	maxDegree := narrowDegree
	if max(proofDegree, 2*s.written) > narrowDegree {
		order = wide(order)
		maxDegree = 0
	}
	s.script.line("ring r = %s, (x(1..%d)), %s;", s.coefficients, variables, order)
	s.script.line("int maxDegree = %d; // of a lemma, or 0 if the ring has room for any", maxDegree)
}

func wide(order string) string { return fmt.Sprintf("(%s, %s)", order, wideBound) }
