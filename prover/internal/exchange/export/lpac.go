package export

import (
	"bufio"
	"fmt"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

const (
	letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	digits  = "0123456789"
)

// LPAC writes the three files that Pacheck 2 takes: the axioms, the proof and the target.
//
// LPAC has integer coefficients, Boolean variables and no cases. So the ring must
// be Z or Q, with no fraction anywhere, and the axioms must make each variable
// Boolean: otherwise Pacheck would confirm less than the certificate claims.
func (c *Certificate) LPAC(axioms, proof, target *bufio.Writer) (err error) {
	defer fault.Catch(&err)
	goals := c.goals()
	if c.ring.Scalars().Prime() != nil {
		refuse("LPAC is over the integers, and the certificate is over %v", c.ring.Scalars())
	}
	if c.claim.Name != format.Infeasible && c.claim.Name != format.Member || len(goals) != 1 {
		refuse("LPAC can say only that one polynomial is in the ideal")
	}
	if c.families() > 0 {
		refuse("LPAC cannot rename the variables of a symmetric ideal")
	}
	l := &lpac{
		ideal:     c.ideal,
		ring:      c.ring,
		proof:     page{proof},
		lemmas:    map[int]algebra.Poly{},
		keepNames: !slices.ContainsFunc(problem.Names(c.ideal.Problem), unfitForLPAC),
	}
	l.requireBoolean()
	for i := range c.ideal.Len {
		if !l.isSign(i) {
			page{axioms}.line("%d %s;", i+1, l.text(c.ideal.Axiom(i)))
		}
	}
	page{target}.line("%s;", l.text(c.ring.Import(goals[0])))
	for step, at := range c.plainSteps() {
		l.step(step, at)
	}
	return nil
}

// unfitForLPAC reports whether Pacheck would not read a name as one. A d deletes.
func unfitForLPAC(name string) bool {
	return !strings.Contains(letters, name[:1]) || strings.Trim(name, letters+digits) != "" || name == "d"
}

// An lpac is a proof being written. Its rules spell out their conclusions, so it works out each lemma.
type lpac struct {
	ideal     *ideal.Ideal
	ring      algebra.Ring
	proof     page
	lemmas    map[int]algebra.Poly
	keepNames bool
}

// isSign reports whether v is a sign variable, or the axiom that defines one.
func (l *lpac) isSign(v int) bool { return l.ideal.Sign(0) <= v && v < l.ideal.Variables }

func (l *lpac) requireBoolean() {
	boolean := make([]bool, l.ideal.Own)
	for i := range l.ideal.Len {
		p := l.ideal.Axiom(i)
		v, univariate := p.Univariate()
		if univariate && v < l.ideal.Own && p.Degree() == 2 && l.vanishes(p) {
			boolean[v] = true
		}
	}
	if v := slices.Index(boolean, false); v >= 0 {
		refuse("LPAC has only Boolean variables, and no axiom says x^2 = x for %q", l.ideal.Problem.Name(v))
	}
}

// multilinear cuts each exponent to 1.
func (l *lpac) multilinear(p algebra.Poly) algebra.Poly {
	return l.ring.Map(p, func(m algebra.Monomial) algebra.Monomial {
		return m.Map(func(v, _ int) (int, int) { return v, 1 })
	})
}

// vanishes reports whether a polynomial is 0 at every Boolean point.
func (l *lpac) vanishes(p algebra.Poly) bool { return len(l.multilinear(p)) == 0 }

func (l *lpac) name(v int) string {
	if l.isSign(v) {
		refuse("LPAC has only Boolean variables, and the signs of a parity constraint are not")
	}
	if l.keepNames && v < l.ideal.Own {
		return l.ideal.Problem.Name(v)
	}
	return fmt.Sprint("v_", v+1)
}

func (l *lpac) text(p algebra.Poly) string {
	exported := l.multilinear(p).Export()
	if exported.Denominator != nil {
		refuse("LPAC is over the integers, and the certificate has a fraction")
	}
	return strings.ReplaceAll(whole(exported, l.name), " ", "")
}

// index numbers the axioms from 1, and the lemmas after them.
func (l *lpac) index(ref format.Ref) int {
	if ref.IsLemma() {
		return l.ideal.Len + ref.Index() + 1
	}
	return ref.Index() + 1
}

func (l *lpac) cited(ref format.Ref) algebra.Poly {
	if ref.IsLemma() {
		return l.lemmas[ref.Index()]
	}
	return l.ideal.Axiom(ref.Index())
}

func (l *lpac) step(step format.Step, at place) {
	made := format.Lemma(at.lemma)
	switch step := step.(type) {
	case format.Combine:
		l.combine(step, made)
	case format.Define:
		l.define(l.ring.Import(step.Value), at.variable, made)
	case format.Reduce: // LPAC has the Boolean rewrites built in, and no others
		for _, ref := range step {
			if !l.vanishes(l.cited(ref)) {
				refuse("LPAC can rewrite only x^a to x^b with b > 0")
			}
		}
	case format.Forget:
		for _, ref := range step {
			l.proof.line("%d d;", l.index(ref))
			delete(l.lemmas, ref.Index())
		}
	case format.Branch:
		refuse("LPAC has no proof by cases; a certificate made with --flat may do")
	case format.Derived: // Pacheck wants a rule to conclude the target
		l.proof.line("%d %% %d, %s;", l.index(made), l.index(step[0]), l.text(l.cited(step[0])))
	}
}

func (l *lpac) combine(step format.Combine, made format.Ref) {
	sum := l.ring.NewSum()
	var products []string
	for _, summand := range step.Summands {
		multiplier := l.ring.Import(summand.Multiplier)
		sum.AddProduct(multiplier, l.cited(summand.Ref))
		products = append(products, fmt.Sprintf("%d *(%s)", l.index(summand.Ref), l.text(multiplier)))
	}
	if products == nil {
		products = []string{"1 *(0)"}
	}
	lemma := l.multilinear(sum.Total())
	l.lemmas[made.Index()] = lemma
	l.proof.line("%d %% %s, %s;", l.index(made), strings.Join(products, " + "), l.text(lemma))
}

func (l *lpac) define(value algebra.Poly, variable int, made format.Ref) {
	if !l.vanishes(l.ring.Sub(l.ring.Mul(value, value), value)) {
		refuse("LPAC can define a variable only as a polynomial p with p^2 = p")
	}
	l.lemmas[made.Index()] = l.ring.Sub(value, algebra.Variable(variable))
	l.proof.line("%d = %s, %s;", l.index(made), l.name(variable), l.text(value))
}
