package algebra

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
)

// Figures measure a proof and its sum of squares, if it has one. The claim least-degree,
// which has none, relies on Degree. No other verdict depends on them.
type Figures struct {
	Degree  int64 // the highest of a product or a lemma, before rewriting
	Terms   int64 // in the polynomials that the steps spell out
	MaxBits int   // of a numerator or denominator in those or in a lemma

	// Observer, unless nil, sees the coefficients that MaxBits is taken from.
	Observer func(numerators []format.Int, denominator *big.Int)
}

// Written counts a polynomial that a step spells out.
func (f *Figures) Written(a *Algebra, p Poly) {
	f.Terms += int64(p.Len())
	f.coefficients(a, p)
}

// Lemma counts a lemma.
func (f *Figures) Lemma(a *Algebra, p Poly) {
	f.Degree = max(f.Degree, a.Degree(p))
	f.coefficients(a, p)
}

// Product counts the degree of p·q.
func (f *Figures) Product(a *Algebra, p, q Poly) {
	if !p.IsZero() && !q.IsZero() {
		f.Degree = max(f.Degree, a.Degree(p)+a.Degree(q))
	}
}

func (f *Figures) coefficients(a *Algebra, p Poly) {
	if f.Observer != nil {
		f.Observer(p.coefficients, p.denominator)
	}
	for _, c := range p.coefficients {
		if c.Big == nil && p.denominator == nil {
			f.MaxBits = max(f.MaxBits, bitLen(c.Small))
		} else {
			f.fraction(a, Widen(c, &a.scratch.x), orOne(p.denominator))
		}
	}
}

// fraction counts one coefficient in lowest terms. It spares the gcd where that cannot matter.
func (f *Figures) fraction(a *Algebra, numerator, denominator *big.Int) {
	if max(numerator.BitLen(), denominator.BitLen()) <= f.MaxBits {
		return
	}
	common := a.gcd(numerator, denominator)
	f.MaxBits = max(f.MaxBits, a.quotient(numerator, common).BitLen(), a.quotient(denominator, common).BitLen())
}
