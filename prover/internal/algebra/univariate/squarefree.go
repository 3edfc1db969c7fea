package univariate

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
)

// A Factor has as its roots, each once, those of one multiplicity in some polynomial.
type Factor struct {
	Poly         Dense // monic, and not constant
	Multiplicity int
}

// Squarefree sorts the roots of a nonzero polynomial over Q by ascending multiplicity.
//
// With a = Π p_i^i, each round starts from rest = Π p_j and sum = rest·Σ (j - i + 1)·p_j'/p_j,
// both over j ≥ i. Taking rest' from the sum removes the one summand that p_i does not divide.
func Squarefree(m *meter.Meter, a Dense) (factors []Factor) {
	f := Field{Ring: m.Q()}
	a = f.monic(a)
	_, rest, sum := cancel(m, a, f.derivative(a))
	for multiplicity := 1; rest.degree() > 0; multiplicity++ {
		var factor Dense
		factor, rest, sum = cancel(m, rest, f.minus(sum, f.derivative(rest)))
		if factor.degree() > 0 {
			factors = append(factors, Factor{Poly: factor, Multiplicity: multiplicity})
		}
	}
	return factors
}

// Radical returns a nonzero polynomial over Q without its repeated factors.
func Radical(m *meter.Meter, a Dense) Dense {
	f := Field{Ring: m.Q()}
	_, radical, _ := cancel(m, a, f.derivative(a))
	return radical
}

// The work of a product and a sum, beside that on long words.
const (
	residueCost  = 20
	fractionCost = 500
)

// size returns how many coefficients of a polynomial over Q are not 0, and their length in all.
func (d Dense) size() (terms, words int64) {
	for _, c := range d {
		if !c.IsZero() {
			terms++
			words += meter.Words(c.Rat().Num()) + meter.Words(c.Rat().Denom())
		}
	}
	return terms, words
}

// cancel returns the monic greatest common divisor over Q of a nonzero a and any b, and what
// it leaves of each. Euclid's fractions would swell, so the divisor is lifted from its images.
// No image has a lower degree than it has, and so a candidate that divides both is right.
func cancel(m *meter.Meter, a, b Dense) (divisor, ofA, ofB Dense) {
	f := Field{Ring: m.Q()}
	if len(b) == 0 {
		return f.monic(a), Dense{a.lead()}, nil
	}
	least := len(a) // the lowest degree of an image so far
	terms, words := a.size()
	modulo := func(p algebra.Prime) ([]uint64, linear.Luck) {
		image := f.gcdModulo(p, a, b)
		degree := len(image) - 1
		m.Charge(residueCost * (words + terms*int64(len(a)-degree)))
		switch {
		case image == nil || degree > least:
			return nil, linear.Unlucky
		case degree < least:
			least = degree
			return image, linear.Restart
		}
		return image, linear.Lucky
	}
	dividesBoth := func(candidate []algebra.Number) bool {
		candidateTerms, candidateWords := Dense(candidate).size()
		steps := int64(len(a) - len(candidate) + 1)
		m.Charge(2 * steps * (fractionCost*candidateTerms + candidateWords*words/terms))
		var leftOfA, leftOfB Dense
		ofA, leftOfA = f.divide(a, candidate)
		ofB, leftOfB = f.divide(b, candidate)
		return len(leftOfA) == 0 && len(leftOfB) == 0
	}
	divisor = linear.Lift(f.Ring.Run, linear.NewPrimes(), modulo, dividesBoth)
	return divisor, ofA, ofB
}

// gcdModulo returns the greatest common divisor of the images of nonzero polynomials
// over Q, or nil if either has no image of its own degree.
func (f Field) gcdModulo(p algebra.Prime, a, b Dense) []uint64 {
	finite := Field{algebra.Ring{Name: format.Ring(p), Run: f.Ring.Run}}
	imageOfA, hasA := finite.image(a)
	imageOfB, hasB := finite.image(b)
	if !hasA || !hasB {
		return nil
	}
	var residues []uint64
	for _, c := range finite.GCD(imageOfA, imageOfB) {
		residue, _ := c.Residue(p)
		residues = append(residues, residue)
	}
	return residues
}
