package formal

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
)

// A long polynomial is written with common variables taken out, as in Horner's scheme.
// That halves its length, and with it the time that an assistant takes.

// maxBrackets bounds the nesting, which would otherwise follow the degree.
const maxBrackets = 16

type term struct {
	coefficient *big.Int
	monomial    format.Monomial
}

func (n *names) poly(p format.Poly) string {
	terms := make([]term, len(p.Monomials))
	for i, m := range p.Monomials {
		terms[i] = term{p.Coefficients[i].BigInt(), m}
	}
	if len(terms) <= groupSize {
		return n.factored(terms, 0)
	}
	return n.factored(terms, maxBrackets)
}

// factored writes a sum in at most so many levels of brackets.
func (n *names) factored(terms []term, levels int) string {
	var texts []string
	for rounds := 0; levels > 0 && rounds < groupSize; rounds++ {
		variable, count := commonest(terms)
		if count < 2 {
			break
		}
		var quotient []term
		quotient, terms = divide(terms, variable)
		texts = append(texts, n.variable(variable)+"*("+n.factored(quotient, levels-1)+")")
	}
	for _, t := range terms {
		texts = append(texts, n.term(t.coefficient, t.monomial))
	}
	return sum(texts, plus)
}

// commonest returns a variable that is in the most terms, and their number.
func commonest(terms []term) (variable, count int) {
	counts := map[int]int{}
	for _, t := range terms {
		for _, power := range t.monomial {
			v := int(power.Variable)
			counts[v]++
			if counts[v] > count {
				variable, count = v, counts[v]
			}
		}
	}
	return variable, count
}

// divide divides the terms that have a variable by it, and returns the others as they are.
func divide(terms []term, variable int) (quotient, rest []term) {
	for _, t := range terms {
		i := slices.IndexFunc(t.monomial, func(x format.Power) bool { return int(x.Variable) == variable })
		if i < 0 {
			rest = append(rest, t)
			continue
		}
		m := slices.Clone(t.monomial)
		m[i].Exponent--
		if m[i].Exponent == 0 {
			m = slices.Delete(m, i, i+1)
		}
		quotient = append(quotient, term{t.coefficient, m})
	}
	return quotient, rest
}
