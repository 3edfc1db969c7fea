package export

import (
	"fmt"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// A singular is a script being written. F holds the axioms, and L the lemmas.
type singular struct {
	ideal        *ideal.Ideal
	claim        format.Claim
	script       page
	coefficients string
	families     int   // of a symmetric problem
	written      int64 // the highest degree of a polynomial in the script so far
}

func singularName(v int) string { return fmt.Sprintf("x(%d)", v+1) }

func (s *singular) poly(p format.Poly) string {
	for _, m := range p.Monomials {
		s.written = max(s.written, int64(m.Degree()))
	}
	denominator := p.Denominator
	p.Denominator = nil
	text := "poly(" + whole(p, singularName) + ")"
	if denominator == nil {
		return text
	}
	return fmt.Sprintf("%s/number(%v)", text, denominator) // so that Singular does not divide integers
}

func (s *singular) cited(ref format.Ref) string {
	if ref.IsLemma() {
		return fmt.Sprintf("L[%d]", ref.Index()+1)
	}
	return fmt.Sprintf("F[%d]", ref.Index()+1)
}

// need writes the check of a condition.
func (s *singular) need(condition, what string) { s.script.line("need(%s, %q);", condition, what) }

func (s *singular) needEqual(a, b, what string) {
	s.need(fmt.Sprintf("rewritten(%s - %s) == 0", a, b), what)
}

func (s *singular) step(step format.Step, at place) {
	lemma := s.cited(format.Lemma(at.lemma))
	switch step := step.(type) {
	case format.Combine:
		s.combine(step, lemma)
	case format.Branch:
		s.factors(step)
		s.script.line("saved[%d] = R;", at.depth+1)
	case format.Close:
		s.needEqual(s.cited(step.One), "1", "a case ends in 1")
		s.script.line("R = saved[%d];", at.depth+1)
		s.script.line("%s = 1;", lemma)
	case format.Define:
		s.script.line("%s = %s - %s;", lemma, s.poly(step.Value), singularName(at.variable))
	case format.Reduce:
		for _, ref := range step {
			s.script.line("rewrite(%s);", s.cited(ref))
		}
	case format.Rename:
		s.rename(step, lemma)
	default:
		s.evidence(step)
	}
	if at.assumed != nil {
		s.script.line("%s = %s;", lemma, s.poly(*at.assumed))
	}
}

func (s *singular) combine(step format.Combine, lemma string) {
	products := []string{"poly(0)"}
	for _, summand := range step.Summands {
		products = append(products, s.poly(summand.Multiplier)+"*"+s.cited(summand.Ref))
	}
	s.script.line("%s = rewritten(%s);", lemma, strings.Join(products, "\n  + "))
	if step.Result != nil {
		result := s.poly(*step.Result)
		s.needEqual(lemma, result, "a sum is as stated")
		s.script.line("%s = %s;", lemma, result)
	}
}

func (s *singular) rename(step format.Rename, lemma string) {
	s.script.line("ideal images = maxideal(1);")
	for index, image := range step.Permutation {
		for family := range s.families {
			s.script.line("images[%d] = %s;", index*s.families+family+1, singularName(image*s.families+family))
		}
	}
	s.script.line("map renaming = r, images;\npoly before = %s;", s.cited(step.Of))
	s.script.line("%s = renaming(before);\nkill images, renaming, before;", lemma)
}

func (s *singular) factors(step format.Branch) {
	s.script.line("factors = 1;")
	for _, factor := range step.Factors {
		s.script.line("factors = rewritten(factors*%s);", s.poly(factor))
	}
	s.needEqual("factors", s.cited(step.Product), "the factors multiply out")
}
