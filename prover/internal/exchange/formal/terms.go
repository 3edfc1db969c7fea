package formal

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// This file writes the terms that read alike in both languages. The lemmas about order
// have the names that Mathlib gives them, under which order.v proves them for Coq.

// groupSize is the most terms that are summed without brackets. Both systems
// recurse on a sum, and take time quadratic in its depth.
const groupSize = 24

// sum joins terms by an operator, in brackets of brackets if they are many.
func sum(terms []string, join func([]string) string) string {
	for len(terms) > groupSize {
		var groups []string
		for group := range slices.Chunk(terms, groupSize) {
			groups = append(groups, "("+join(group)+")")
		}
		terms = groups
	}
	return join(terms)
}

// plus adds terms, and subtracts those with a minus sign.
func plus(terms []string) string {
	if len(terms) == 0 {
		return "0"
	}
	return strings.ReplaceAll(strings.Join(terms, " + "), " + -", " - ")
}

func (n *names) term(coefficient *big.Int, m format.Monomial) string {
	var factors []string
	for _, power := range m {
		factor := n.variable(int(power.Variable))
		if power.Exponent > 1 {
			factor += fmt.Sprint("^", power.Exponent)
		}
		factors = append(factors, factor)
	}
	product := strings.Join(factors, "*")
	switch number := coefficient.String(); {
	case product == "":
		return number
	case number == "1":
		return product
	case number == "-1":
		return "-" + product
	default:
		return number + "*" + product
	}
}

// sides returns the positive terms of p, and the negatives of its others.
func (n *names) sides(p format.Poly) (left, right string) {
	terms := map[int][]string{}
	for i, m := range p.Monomials {
		c := p.Coefficients[i].BigInt()
		terms[c.Sign()] = append(terms[c.Sign()], n.term(new(big.Int).Abs(c), m))
	}
	return sum(terms[1], plus), sum(terms[-1], plus)
}

// operand brackets a polynomial, unless it is one name or natural number.
func operand(text string) string {
	if strings.ContainsAny(text, " *^-") {
		return "(" + text + ")"
	}
	return text
}

// product returns that of the cases' polynomials, so that the first splits off first.
func (n *names) product(cases []Case) string {
	factors := each(cases, func(c Case) string { return operand(n.poly(c.Assumed)) })
	return nested(factors, "%s * (", ")")
}

// nested puts each item but the last in the layout open, and all that follow it before a close.
func nested(items []string, open, close string) string {
	var b strings.Builder
	last := len(items) - 1
	for _, item := range items[:last] {
		fmt.Fprintf(&b, open, item)
	}
	return b.String() + items[last] + strings.Repeat(close, last)
}

func (n *names) squares(squares []Square) string {
	square := func(s Square) string { return fmt.Sprintf("%v*%s^2", s.Weight, operand(n.poly(s.Root))) }
	return sum(each(squares, square), plus)
}

// nonzero proves that the sides of a disequation or a strict inequality do not differ by 0.
func (n *names) nonzero(f Factor) string {
	unequal := n.fact(f.Fact)
	if f.Relation.Sign == format.Strict {
		unequal = "(ne_of_gt " + unequal + ")"
	}
	return "(sub_ne_zero_of_ne " + unequal + ")"
}

// positive proves that a factor is, if it is no weak inequality.
func (n *names) positive(f Factor) string {
	if f.Relation.Sign == format.Nonzero {
		return "(sq_pos_of_ne_zero " + n.nonzero(f) + ")"
	}
	return "(sub_pos_of_lt " + n.fact(f.Fact) + ")"
}

func (n *names) nonnegative(f Factor) string {
	if f.Relation.Sign == format.Weak {
		return "(sub_nonneg_of_le " + n.fact(f.Fact) + ")"
	}
	return "(le_of_lt " + n.positive(f) + ")"
}

// cone proves that its sum is positive. The first bound is that of its constant, and then each part has one.
func (n *names) cone(c Cone) string {
	strict := n.fact(Fact{Bound, 0})
	for _, f := range c.Strict {
		strict = fmt.Sprintf("(mul_pos %s %s)", strict, n.positive(f))
	}
	var parts []string
	for i, part := range c.Parts {
		weak := n.fact(Fact{Bound, i + 1})
		for _, f := range part.Factors {
			weak = fmt.Sprintf("(mul_nonneg %s %s)", weak, n.nonnegative(f))
		}
		parts = append(parts, weak)
	}
	if parts == nil {
		return strict
	}
	return fmt.Sprintf("(add_pos_of_pos_of_nonneg %s %s)", strict, nested(parts, "(add_nonneg %s ", ")"))
}

// conclusion joins the relations of the theorem's by one of two connectives.
func (t *Theorem) conclusion(relation func(Relation) string, and, or string) string {
	relations := each(t.Conclusions, relation)
	if t.isMembership() {
		return strings.Join(relations, and)
	}
	return cmp.Or(strings.Join(relations, or), "False")
}

func each[T any](items []T, text func(T) string) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return texts
}
