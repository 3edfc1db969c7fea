package formal

import (
	"bufio"
	"fmt"
	"regexp"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// leanReserved has the names that a proof uses once the variables are bound.
const leanReserved = `
	Ring False Or rfl one_ne_zero mul_eq_zero eq_or_ne ne_or_eq le_or_gt lt_or_ge ne_of_gt le_of_lt
	sub_ne_zero_of_ne sq_pos_of_ne_zero sub_pos_of_lt sub_nonneg_of_le mul_pos mul_nonneg add_nonneg
	add_pos_of_pos_of_nonneg`

// Any import may make a word a keyword. So a name is written in «», unless it has the shape of a symbol:
// a letter, perhaps a second one that ends no keyword of two, and perhaps an index.
var leanSymbol = regexp.MustCompile(`^[` + letters + `][A-Za-cu-xz]?[0-9_']*$`)

var leanSigns = map[format.Sign]string{format.Zero: "=", format.Nonzero: "≠", format.Weak: "≥", format.Strict: ">"}

// A lean is a file being written for Lean.
type lean struct {
	page
	*names
	theorem *Theorem
	domain  string
}

// Lean writes the theorem for Lean 4 and Mathlib.
func (t *Theorem) Lean(out *bufio.Writer) {
	l := &lean{page: page{out: out}, names: newNames(t.Variables, leanReserved), theorem: t}
	l.domain = map[Domain]string{Reals: "ℝ", Complex: "ℂ", AnyRing: "Ring"}[t.Domain]
	for v, name := range l.variables {
		if !leanSymbol.MatchString(name) {
			l.variables[v] = "«" + name + "»"
		}
	}
	l.heading("/-", "-/", l.names)
	l.line("import Mathlib\n")
	l.line("set_option linter.unusedVariables false")
	l.line("set_option maxHeartbeats 0")
	l.line("set_option maxRecDepth 10000\n")
	l.statement()
	l.within(l.proof)
}

func (l *lean) statement() {
	t := l.theorem
	l.line("theorem certified")
	l.depth += 2
	if t.Domain == AnyRing {
		l.line("{Ring : Type} [CommRing Ring]%s", l.ringNeeds())
	}
	if len(t.Variables) > 0 {
		l.line("(%s : %s)", strings.Join(l.variables, " "), l.domain)
	}
	for i, h := range t.Hypotheses {
		l.line("(%s : %s)", l.fact(Fact{Hypothesis, i}), l.relation(h))
	}
	l.line(": %s := by", t.conclusion(l.relation, " ∧ ", " ∨ "))
	l.depth -= 2
}

// ringNeeds returns what the proof asks of a commutative ring.
func (l *lean) ringNeeds() string {
	switch {
	case l.theorem.hasCases():
		return " [IsDomain Ring]"
	case l.theorem.isMembership():
		return ""
	}
	return " [Nontrivial Ring]"
}

// typed gives a polynomial its type if it has no variable, which would.
func (l *lean) typed(text string) string {
	if strings.Trim(text, "0123456789 ()*^+-") == "" {
		return fmt.Sprintf("(%s : %s)", text, l.domain)
	}
	return text
}

func (l *lean) relation(r Relation) string {
	left, right := l.sides(r.Poly)
	return l.typed(left) + " " + leanSigns[r.Sign] + " " + right
}

func (l *lean) proof() {
	t := l.theorem
	if !t.isMembership() {
		l.negate(t.Conclusions)
	}
	l.steps(t.Steps)
	switch ending := t.Ending.(type) {
	case Members:
		l.members(ending)
	case Absurd:
		l.line("refine (one_ne_zero : %s ≠ 0) ?_", l.typed("1"))
		l.combination(ending.One)
	case Cone:
		l.contradiction(ending)
	}
}

// negate leaves the goal False, with the negation of each conclusion as a fact.
func (l *lean) negate(conclusions []Relation) {
	dichotomy := map[format.Sign]string{
		format.Zero: "eq_or_ne", format.Nonzero: "ne_or_eq", format.Weak: "le_or_gt", format.Strict: "lt_or_ge",
	}
	for i, r := range conclusions {
		first, second := l.sides(r.Poly)
		if r.Sign.IsInequality() {
			first, second = second, first
		}
		name := l.fact(Fact{Negation, i})
		l.line("rcases %s %s %s with %s | %[4]s", dichotomy[r.Sign], l.typed(operand(first)), operand(second), name)
		if i < len(conclusions)-1 {
			l.line("· exact Or.inl %s", name)
			l.line("right")
		} else {
			l.line("· exact %s", name)
			l.line("exfalso")
		}
	}
}

func (l *lean) steps(steps []Step) {
	for _, step := range steps {
		switch step := step.(type) {
		case Have:
			l.have(step.Fact, l.poly(step.Poly), step.By)
		case Define:
			l.define(step)
		case Invert:
			left, right := l.sides(step.Of.Relation.Poly)
			equation := fmt.Sprintf("(%s - %s) * %s = %v", left, operand(right), l.variable(step.Variable), step.Scale)
			l.obtain(step.Variable, step.Fact, equation, "mul_div_cancel₀ _ "+l.nonzero(step.Of))
		case Split:
			l.split(step)
		}
	}
}

func (l *lean) have(fact Fact, poly string, by Combination) {
	l.line("have %s : %s = 0 := by", l.fact(fact), l.typed(poly))
	l.within(func() { l.combination(by) })
}

func (l *lean) combination(by Combination) {
	terms := each(by.Multiples, func(m Multiple) string {
		return operand(l.poly(m.Multiplier)) + " * " + l.fact(m.Of)
	})
	switch {
	case len(terms) == 0:
		l.line("ring")
	case by.Divisor == nil:
		l.line("linear_combination %s", sum(terms, plus))
	default:
		l.line("linear_combination (%s) / %v", sum(terms, plus), by.Divisor)
	}
}

func (l *lean) define(d Define) {
	equation := l.variable(d.Variable) + " = " + l.poly(d.Value)
	if d.Denominator == nil {
		l.obtain(d.Variable, d.Fact, equation, "rfl")
	} else {
		l.obtain(d.Variable, d.Fact, fmt.Sprint(d.Denominator, " * ", equation), "mul_div_cancel₀ _ (by norm_num)")
	}
}

func (l *lean) obtain(variable int, fact Fact, equation, proof string) {
	name := l.variable(variable)
	l.line("obtain ⟨%s, %s⟩ : ∃ %[1]s : %[3]s, %s := ⟨_, %s⟩", name, l.fact(fact), l.domain, equation, proof)
}

func (l *lean) split(s Split) {
	name := l.fact(s.Fact)
	l.line("have %s : %s = 0 := by", name, l.typed("1"))
	l.within(func() {
		l.have(s.Fact, l.product(s.Cases), s.By)
		for i, current := range s.Cases {
			if i < len(s.Cases)-1 {
				l.line("rcases mul_eq_zero.mp %s with %[1]s | %[1]s", name)
			}
			l.line("· show %s = 0", l.typed("1"))
			l.within(func() {
				l.steps(current.Steps)
				l.combination(current.One)
			})
		}
	})
}

func (l *lean) members(members Members) {
	last := len(members) - 1
	for i, by := range members[:last] {
		l.line("constructor")
		l.line("· show %s", l.relation(l.theorem.Conclusions[i]))
		l.within(func() { l.combination(by) })
	}
	l.combination(members[last])
}

func (l *lean) contradiction(cone Cone) {
	zero := l.typed("0")
	l.line("have %s : %s < %v := by positivity", l.fact(Fact{Bound, 0}), zero, cone.Constant)
	for i, part := range cone.Parts {
		l.line("have %s : %s ≤ %s := by positivity", l.fact(Fact{Bound, i + 1}), zero, l.squares(part.Squares))
	}
	l.line("refine ne_of_gt %s ?_", l.cone(cone))
	l.combination(cone.Zero)
}
