package proof

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// A Link is one summand of a chain. Many chains may share it.
type Link struct {
	Fact    *Fact
	Without []int32 // the variables to leave out of its multiplier
	Gain    int32   // the variable that the later multipliers have too, or NoGain
}

// NoGain is the Gain of a link that leaves the product as it is.
const NoGain = -1

// Chain returns a sum in which each multiplier is a product of distinct variables: those
// of the start and those that the earlier links have gained, but for the link's own Without.
//
// A search may make millions of these, and their multipliers are long. So a chain is written
// straight from the lists, with no polynomials between.
func Chain(start []int32, links []*Link) *Fact {
	uses := make([]*Fact, len(links))
	for i, link := range links {
		uses[i] = link.Fact
	}
	c := &chain{start, links}
	return &Fact{kind: combination, uses: uses, assumed: assumedBy(uses), chain: c}
}

type chain struct {
	start []int32
	links []*Link
}

// multipliersOf returns those of a combination.
func multipliersOf(f *Fact) []algebra.Poly {
	if f.chain == nil {
		return f.multipliers()
	}
	var multipliers []algebra.Poly
	for _, m := range new(speller).spell(f.chain, func(v int) int { return v }) {
		multipliers = append(multipliers, algebra.Single(algebra.One, algebra.NewMonomial(m...)))
	}
	return multipliers
}

// A speller works out the multipliers of one chain after another, in the same memory.
type speller struct {
	product   []uint32 // ascending
	leftOut   []uint32
	isLeftOut []uint8 // by variable: 1 or 0, so that no branch depends on it
	powers    []format.Power
	monomials []format.Monomial
}

// spell returns the multipliers, with a number in the place of each variable. They are valid until the next call.
func (s *speller) spell(c *chain, number func(variable int) int) []format.Monomial {
	s.product = s.product[:0]
	s.powers = s.powers[:0]
	s.monomials = s.monomials[:0]
	for _, v := range c.start {
		s.product = append(s.product, s.admit(number(int(v))))
	}
	slices.Sort(s.product)
	for _, link := range c.links {
		s.leftOut = s.leftOut[:0]
		for _, v := range link.Without {
			s.leftOut = append(s.leftOut, s.admit(number(int(v))))
		}
		s.monomials = append(s.monomials, s.rest())
		if link.Gain != NoGain {
			s.gain(s.admit(number(int(link.Gain))))
		}
	}
	return s.monomials
}

// admit makes room for a variable.
func (s *speller) admit(variable int) uint32 {
	if variable >= len(s.isLeftOut) {
		s.isLeftOut = make([]uint8, 2*variable+1)
	}
	return uint32(variable)
}

func (s *speller) gain(variable uint32) {
	product := append(s.product, variable)
	at := len(product) - 1
	for ; at > 0 && product[at-1] > variable; at-- {
		product[at] = product[at-1]
	}
	product[at] = variable
	s.product = product
}

// rest returns the product without the variables that are left out.
func (s *speller) rest() format.Monomial {
	isLeftOut := s.isLeftOut
	for _, v := range s.leftOut {
		isLeftOut[v] = 1
	}
	s.powers = slices.Grow(s.powers, len(s.product))
	rest := s.powers[len(s.powers):cap(s.powers)]
	length := 0
	for _, v := range s.product {
		rest[length] = format.Power{Variable: v, Exponent: 1}
		length += 1 - int(isLeftOut[v])
	}
	for _, v := range s.leftOut {
		isLeftOut[v] = 0
	}
	s.powers = s.powers[:len(s.powers)+length]
	return rest[:length]
}
