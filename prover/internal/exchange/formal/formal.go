// Package formal writes a theorem and its proof for Coq or for Lean.
//
// Neither is asked to search. Each step states an equation and the multiples of earlier ones that give it,
// so that multiplying out checks it. All coefficients are integers, since Coq's ring does not divide.
//
// A proof of an implication assumes that the conclusion fails, and ends in a contradiction:
// either 1 = 0, or a sum that is both positive and 0.
package formal

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
)

// A Domain is what the variables range over.
type Domain int

// The domains. Coq's library has neither of the last two, and takes the reals and the integers for them.
const (
	Reals   Domain = iota
	Complex        // for the algebraic closure of Q
	AnyRing        // for an ideal over Z
)

// A Theorem says that hypotheses imply a conclusion, and proves it.
type Theorem struct {
	Domain     Domain
	Variables  []string // as the user wrote them; the proof's own are numbered after these
	Hypotheses []Relation

	// Some conclusion holds, so with none the hypotheses are contradictory. If the ending is Members, all hold.
	Conclusions []Relation

	Steps  []Step
	Ending Ending
}

// A Relation compares a polynomial with 0.
type Relation struct {
	Poly format.Poly
	Sign format.Sign
}

// A Fact names a relation that holds at some point of the proof.
type Fact struct {
	Kind   Kind
	Number int // from 0
}

// A Kind of fact is the letter that its name starts with.
type Kind byte

// The kinds.
const (
	Hypothesis Kind = 'h'
	Negation   Kind = 'n' // of a conclusion
	Inverse    Kind = 'i'
	Lemma      Kind = 'l'
	Bound      Kind = 's' // of a sum of squares
)

// A Combination shows an equation: Divisor times the difference of its sides is the sum of the multiples.
type Combination struct {
	Divisor   *big.Int // nil for 1
	Multiples []Multiple
	Terms     int // about how many the identity has, written out
}

// A Multiple is a multiplier times the difference of the sides of an equation.
type Multiple struct {
	Multiplier format.Poly
	Of         Fact
}

// A Step adds a fact.
type Step interface{ step() }

// The steps.
type (
	// Have shows that Poly = 0.
	Have struct {
		Fact Fact
		Poly format.Poly
		By   Combination
	}

	// Define makes a variable y with Denominator·y = Value. A nil denominator is 1.
	Define struct {
		Fact        Fact
		Variable    int
		Value       format.Poly
		Denominator *big.Int
	}

	// Invert makes a variable t with p·t = Scale, for the p of a relation that keeps it from 0.
	Invert struct {
		Fact     Fact
		Variable int
		Of       Factor
		Scale    *big.Int
	}

	// Split shows that 1 = 0, by cases. By shows that the product of their polynomials is 0.
	Split struct {
		Fact  Fact // which within a case names its assumption
		By    Combination
		Cases []Case
	}
)

// A Case assumes that a polynomial is 0, and shows by One that 1 = 0.
type Case struct {
	Assumed format.Poly
	Steps   []Step
	One     Combination
}

// A Factor is a known relation that is no equation. In a product, a disequation stands for its square.
type Factor struct {
	Fact     Fact
	Relation Relation
}

// An Ending completes a proof.
type Ending interface{ ending() }

// The endings.
type (
	// Members shows each conclusion, which is an equation.
	Members []Combination

	// Absurd shows that 1 = 0.
	Absurd struct{ One Combination }

	// Cone shows by Zero that a positive sum is 0: Constant times the Strict factors, plus the parts.
	Cone struct {
		Constant *big.Int
		Strict   []Factor
		Parts    []Part
		Zero     Combination
	}
)

// A Part is a sum of squares, times some factors.
type Part struct {
	Squares []Square
	Factors []Factor
}

// A Square has a positive weight.
type Square struct {
	Weight *big.Int
	Root   format.Poly
}

func (Have) step()   {}
func (Define) step() {}
func (Invert) step() {}
func (Split) step()  {}

func (Members) ending() {}
func (Absurd) ending()  {}
func (Cone) ending()    {}

func (t *Theorem) hasCases() bool {
	for _, step := range t.Steps {
		if _, ok := step.(Split); ok {
			return true
		}
	}
	return false
}

func (t *Theorem) isMembership() bool {
	_, ok := t.Ending.(Members)
	return ok
}
