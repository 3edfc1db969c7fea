package formal

import (
	"bufio"
	"bytes"
	"cmp"
	_ "embed"
	"fmt"
	"math/big"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// The lemmas that a file starts with. The first three each say how to combine equations.
var (
	//go:embed coq/reals.v
	coqReals string
	//go:embed coq/integers.v
	coqIntegers string
	//go:embed coq/congruences.v
	coqCongruences string
	//go:embed coq/order.v
	coqOrder string
	//go:embed coq/long.v
	coqLong string
)

// ringTerms is the size of an identity up to which ring itself is quick.
const ringTerms = 16

// coqReserved has the keywords, and the names that a proof uses once the variables are bound.
const coqReserved = `
	as at by cofix else end exists exists2 fix for forall fun if IF in let match mod return then using where with
	Prop SProp Set Type Axiom CoFixpoint Definition Eval Fixpoint Hypothesis Parameter Theorem Variable
	R Z False modulus combination nothing scaled name quotient inverse integral one_ne_zero constant squares
	eq_or_ne ne_or_eq Rge_or_gt Rgt_or_ge ne_of_gt le_of_lt sub_ne_zero_of_ne sq_pos_of_ne_zero sub_pos_of_lt
	sub_nonneg_of_le mul_pos mul_nonneg add_nonneg add_pos_of_pos_of_nonneg`

// A coq is a file being written for Coq.
type coq struct {
	page
	*names
	theorem *Theorem
	signs   map[format.Sign]string
	isLong  bool // some identity is too long for ring
}

// Coq writes the theorem for Coq and its standard library.
func (t *Theorem) Coq(out *bufio.Writer) error {
	modulus := t.modulus()
	if modulus != nil && t.hasCases() {
		return format.Errorf(format.Unsupported, "the export to Coq has no proof by cases modulo %v", modulus)
	}
	c := &coq{names: newNames(t.Variables, coqReserved), theorem: t}
	c.signs = map[format.Sign]string{format.Zero: "=", format.Nonzero: "<>", format.Weak: ">=", format.Strict: ">"}
	if modulus != nil {
		c.signs[format.Zero] = "=="
	}
	var proof bytes.Buffer // it comes last, but shows which lemmas it needs
	c.out = &proof
	c.within(c.proof)
	c.out = out
	c.statement(c.preamble(modulus))
	c.line("Proof.")
	proof.WriteTo(out)
	c.line("Qed.")
	return nil
}

// modulus returns the gcd of the constants that are said to be 0 in any ring, if it is above 1. In the integers
// those would be false, and the theorem would say nothing.
func (t *Theorem) modulus() *big.Int {
	gcd := new(big.Int)
	for _, h := range t.Hypotheses {
		if len(h.Poly.Monomials) == 1 && len(h.Poly.Monomials[0]) == 0 {
			gcd.GCD(nil, nil, gcd, h.Poly.Coefficients[0].BigInt())
		}
	}
	if t.Domain != AnyRing || gcd.BitLen() < 2 {
		return nil
	}
	return gcd
}

// preamble writes all that comes before the theorem, and returns the type of the variables.
func (c *coq) preamble(modulus *big.Int) string {
	var remarks []string
	if c.theorem.Domain == Complex {
		remarks = append(remarks, "The certificate shows it for complex numbers too, which the library does not have.")
	}
	c.heading("(*", "*)", c.names, remarks...)
	switch {
	case modulus != nil:
		c.out.WriteString(strings.Replace(coqCongruences, "modulus := 2.", fmt.Sprintf("modulus := %v.", modulus), 1))
		return "Z"
	case c.theorem.Domain == AnyRing:
		c.out.WriteString(coqIntegers)
		return "Z"
	}
	c.out.WriteString(coqReals)
	if c.theorem.Domain == Reals {
		c.out.WriteString("\n" + coqOrder)
	}
	if c.isLong {
		c.out.WriteString("\n" + coqLong)
	}
	return "R"
}

func (c *coq) statement(domain string) {
	t := c.theorem
	c.line("\nTheorem certified :")
	c.within(func() {
		if len(t.Variables) > 0 {
			c.line("forall %s : %s,", strings.Join(c.variables, " "), domain)
		}
		for _, h := range t.Hypotheses {
			c.line("%s ->", c.relation(h))
		}
		c.line("%s.", t.conclusion(c.relation, ` /\ `, ` \/ `))
	})
}

func (c *coq) relation(r Relation) string {
	left, right := c.sides(r.Poly)
	return left + " " + c.signs[r.Sign] + " " + right
}

func (c *coq) proof() {
	t := c.theorem
	introduced := append([]string{"intros"}, c.variables...)
	for i := range t.Hypotheses {
		introduced = append(introduced, c.fact(Fact{Hypothesis, i}))
	}
	if len(introduced) > 1 {
		c.line("%s.", strings.Join(introduced, " "))
	}
	if !t.isMembership() {
		c.negate(t.Conclusions)
	}
	c.steps(t.Steps)
	switch ending := t.Ending.(type) {
	case Members:
		c.members(ending)
	case Absurd:
		c.line("apply one_ne_zero.")
		c.line("%s", c.combination(ending.One))
	case Cone:
		c.contradiction(ending)
	}
}

// negate leaves the goal False, with the negation of each conclusion as a fact.
func (c *coq) negate(conclusions []Relation) {
	dichotomy := map[format.Sign]string{
		format.Zero: "eq_or_ne", format.Nonzero: "ne_or_eq", format.Weak: "Rge_or_gt", format.Strict: "Rgt_or_ge",
	}
	for i, r := range conclusions {
		left, right := c.sides(r.Poly)
		name := c.fact(Fact{Negation, i})
		c.line("destruct (%s %s %s) as [%s | %[4]s].", dichotomy[r.Sign], operand(left), operand(right), name)
		if i < len(conclusions)-1 {
			c.line("{ left; exact %s. }", name)
			c.line("right.")
		} else {
			c.line("{ exact %s. }", name)
			c.line("exfalso.")
		}
	}
}

func (c *coq) steps(steps []Step) {
	for _, step := range steps {
		switch step := step.(type) {
		case Have:
			c.have(step.Fact, c.poly(step.Poly), step.By)
		case Define:
			c.define(step)
		case Invert:
			c.obtain(fmt.Sprintf("inverse %v %s", step.Scale, c.nonzero(step.Of)), step.Variable, step.Fact)
		case Split:
			c.split(step)
		}
	}
}

func (c *coq) have(fact Fact, poly string, by Combination) {
	c.line("assert (%s : %s %s 0).", c.fact(fact), poly, c.signs[format.Zero])
	c.line("{ %s }", c.combination(by))
}

func (c *coq) combination(by Combination) string {
	terms := each(by.Multiples, func(m Multiple) string {
		return operand(c.poly(m.Multiplier)) + " [*] " + c.fact(m.Of)
	})
	total := sum(terms, func(group []string) string { return strings.Join(group, " [+] ") })
	lemmas := "(combination " + operand(cmp.Or(total, "nothing")) + ")"
	if by.Divisor != nil {
		lemmas = fmt.Sprintf("(scaled %v), %s", by.Divisor, lemmas)
	}
	if by.Terms <= ringTerms || c.theorem.Domain == AnyRing {
		return "apply " + lemmas + "; ring."
	}
	c.isLong = true
	return "apply " + lemmas + "; long_ring."
}

func (c *coq) define(d Define) {
	lemma := "name"
	if d.Denominator != nil {
		lemma = fmt.Sprint("quotient ", d.Denominator)
	}
	c.obtain(lemma+" "+operand(c.poly(d.Value)), d.Variable, d.Fact)
}

func (c *coq) obtain(existence string, variable int, fact Fact) {
	c.line("destruct (%s) as [%s %s].", existence, c.variable(variable), c.fact(fact))
}

func (c *coq) split(s Split) {
	name := c.fact(s.Fact)
	c.line("assert (%s : 1 = 0). {", name)
	c.within(func() {
		c.have(s.Fact, c.product(s.Cases), s.By)
		for i, current := range s.Cases {
			if i < len(s.Cases)-1 {
				c.line("apply integral in %s as [%[1]s | %[1]s].", name)
			}
			c.line("{ (* %s = 0 *)", c.poly(current.Assumed))
			c.within(func() {
				c.steps(current.Steps)
				c.line("%s", c.combination(current.One))
			})
			c.line("}")
		}
	})
	c.line("}")
}

func (c *coq) members(members Members) {
	last := len(members) - 1
	for _, by := range members[:last] {
		c.line("split.")
		c.line("{ %s }", c.combination(by))
	}
	c.line("%s", c.combination(members[last]))
}

func (c *coq) contradiction(cone Cone) {
	c.line("assert (%s : 0 < %v) by apply constant.", c.fact(Fact{Bound, 0}), cone.Constant)
	for i, part := range cone.Parts {
		c.line("assert (%s : 0 <= %s) by squares.", c.fact(Fact{Bound, i + 1}), c.squares(part.Squares))
	}
	c.line("apply (ne_of_gt %s).", c.cone(cone))
	c.line("%s", c.combination(cone.Zero))
}
