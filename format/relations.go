package format

import (
	"math/big"
	"slices"
)

// A Sign says how a polynomial compares with 0.
type Sign string

// The signs.
const (
	Zero    Sign = "="
	Nonzero Sign = "!="
	Weak    Sign = ">="
	Strict  Sign = ">"
)

// IsInequality reports whether the sign has a meaning only for real numbers.
func (s Sign) IsInequality() bool { return s == Weak || s == Strict }

// Negation returns the sign that holds just if s fails: of the same polynomial or, for an inequality, of its negative.
func (s Sign) Negation() Sign {
	return map[Sign]Sign{Zero: Nonzero, Nonzero: Zero, Weak: Strict, Strict: Weak}[s]
}

// Relations are polynomials, each with its sign.
type Relations struct {
	Variables []string
	Reals     bool // the variables range over the reals, and not over the algebraic closure of the field
	Signs     []Sign
	Polys     Polys
}

// Name implements Problem. The helper variables are named as defined ones.
func (r *Relations) Name(v int) string { return (&System{Variables: r.Variables}).Name(v) }

func (*Relations) problem() {}

// A Cone is a sum of parts, none of which is negative at a real solution.
type Cone []ConePart

// A ConePart is a sum of squares, times the relations that its factors number.
type ConePart struct {
	Factors []int
	Squares Squares
}

// Name implements Step.
func (Cone) Name() string { return "cone" }

// relations reads the fields of that record, and the polynomials that follow it.
func (r *Reader) relations() *Relations {
	r.arity(4)
	variables := r.names()
	isReal := r.index()
	r.require(isReal <= 1, "relations are neither real nor not")
	signs := r.signs()
	polys := r.axioms(len(variables))
	r.require(len(signs) == polys.Len(), "there is not one sign for each polynomial")
	return &Relations{Variables: variables, Reals: isReal == 1, Signs: signs, Polys: polys}
}

func (r *Reader) signs() []Sign {
	return array(r, func() Sign {
		s := Sign(r.text())
		r.require(slices.Contains([]Sign{Zero, Nonzero, Weak, Strict}, s), "a sign is none of =, !=, >= and >")
		return s
	})
}

// conclusion reads the relations of a claim.
func (r *Reader) conclusion(c *Claim) {
	c.Signs = r.signs()
	c.Polys = r.polys()
	r.require(len(c.Signs) == len(c.Polys), "there is not one sign for each polynomial")
}

func (r *Reader) part() ConePart {
	r.require(r.head(majorArray) == 3, "a part of a cone is not a triple")
	return ConePart{Factors: r.indices(), Squares: Squares{Weights: r.polys(), Roots: r.polys()}}
}

// Text writes that p has the sign, with its negative terms taken to the right and each side cut to so many terms.
func (s Sign) Text(p Poly, name func(int) string, terms int) string {
	left := Poly{Denominator: p.Denominator}
	right := left
	for i, c := range p.Coefficients {
		switch n := c.BigInt(); n.Sign() {
		case 1:
			left.Monomials = append(left.Monomials, p.Monomials[i])
			left.Coefficients = append(left.Coefficients, c)
		case -1:
			right.Monomials = append(right.Monomials, p.Monomials[i])
			right.Coefficients = append(right.Coefficients, NewInt(new(big.Int).Neg(n)))
		}
	}
	return left.Brief(name, terms) + " " + string(s) + " " + right.Brief(name, terms)
}
