package algebra

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
)

// A Sum adds up products. Its terms keep their positions as it grows, and may be zero.
type Sum struct {
	algebra   *Algebra
	terms     Poly
	positions []int32 // by monomial: 1 + the position of its term, or 0
	rewrites  Rewrites
}

// NewSum returns the sum 0.
func (a *Algebra) NewSum() *Sum { return a.NewRewritingSum(nil) }

// NewRewritingSum returns the sum 0, which rewrites each product that is added to it.
func (a *Algebra) NewRewritingSum(rewrites Rewrites) *Sum {
	last := len(a.idleSums) - 1
	if last < 0 {
		return &Sum{algebra: a, rewrites: rewrites}
	}
	s := a.idleSums[last]
	a.idleSums = a.idleSums[:last]
	s.rewrites = rewrites
	return s
}

// Len returns the number of terms so far, with those that have cancelled.
func (s *Sum) Len() int { return len(s.terms.monomials) }

// Monomial returns the monomial of term i.
func (s *Sum) Monomial(i int) Monomial { return s.terms.monomials[i] }

// Cancelled reports whether term i is zero.
func (s *Sum) Cancelled(i int) bool {
	s.terms.coefficients[i] = s.algebra.reduced(s.terms.coefficients[i])
	return isZero(s.terms.coefficients[i])
}

// Coefficient returns that of a term that has not cancelled. It is valid until the next Add.
func (s *Sum) Coefficient(i int) Poly { return s.terms.Coefficient(i) }

// Add adds p·q. It is the one place where polynomials are multiplied.
func (s *Sum) Add(p, q Poly) {
	a := s.algebra
	a.Spend(1)
	scale := s.align(p.denominator, q.denominator)
	for i, x := range p.monomials {
		c := p.coefficients[i]
		if scale != (format.Int{Small: 1}) {
			c = a.times(c, scale)
		}
		monomials := a.rewrittenAll(a.shifted(x, q), s.rewrites)
		a.Spend(a.rowWork(q.Len()))
		a.table.uses += q.Len()
		if a.ring > 0 {
			s.addResidues(NewFactor(uint64(c.Small), uint64(a.ring)), monomials, q.coefficients)
		} else {
			s.addIntegers(c, monomials, q.coefficients)
		}
	}
}

// addResidues adds a multiple of some terms, over GF(p).
func (s *Sum) addResidues(c Factor, monomials []Monomial, coefficients []format.Int) {
	for j, m := range monomials {
		if int(m) >= len(s.positions) || s.positions[m] == 0 {
			s.insert(m)
		}
		sum := &s.terms.coefficients[s.positions[m]-1].Small
		*sum = int64(c.MulAdd(uint64(*sum), uint64(coefficients[j].Small)))
	}
}

// addIntegers is addResidues over Q, Z or a large ring.
func (s *Sum) addIntegers(c format.Int, monomials []Monomial, coefficients []format.Int) {
	for j, m := range monomials {
		if int(m) >= len(s.positions) || s.positions[m] == 0 {
			s.insert(m)
		}
		s.algebra.mulAdd(&s.terms.coefficients[s.positions[m]-1], c, coefficients[j])
	}
}

// insert gives a monomial a term, with the coefficient 0.
func (s *Sum) insert(m Monomial) {
	if int64(s.Len()) > s.algebra.meter.mostInSum {
		s.algebra.limitSum(int64(s.Len()))
	}
	if int(m) >= len(s.positions) {
		s.positions = append(s.positions, make([]int32, int(m)+1)...)
	}
	s.terms.monomials = append(s.terms.monomials, m)
	s.terms.coefficients = append(s.terms.coefficients, format.Int{})
	s.positions[m] = int32(s.Len())
}

// align makes the sum's denominator a multiple of d·e, and returns their quotient.
func (s *Sum) align(d, e *big.Int) format.Int {
	a := s.algebra
	own := orOne(s.terms.denominator)
	if d == nil && e == nil {
		return format.NewInt(own)
	}
	added := a.multiply(new(big.Int), orOne(d), orOne(e))
	common := a.gcd(own, added)
	missing := a.quotient(added, common)
	if !isUnit(missing) {
		s.expand(missing)
	}
	return format.NewInt(a.quotient(own, common))
}

// expand multiplies the numerators and the denominator by a factor.
func (s *Sum) expand(factor *big.Int) {
	a := s.algebra
	a.Spend(s.Len())
	s.terms.denominator = a.multiply(new(big.Int), orOne(s.terms.denominator), factor)
	for i, c := range s.terms.coefficients {
		switch {
		case c.Big != nil:
			c.Big.Set(a.multiply(&a.scratch.product, c.Big, factor))
		case c.Small != 0:
			s.terms.coefficients[i] = a.times(c, format.NewInt(factor))
		}
	}
}

// Total returns the sum in lowest terms. The Sum must not be used again.
func (s *Sum) Total() Poly {
	a := s.algebra
	a.Spend(totalWork + s.Len())
	if a.ring == format.LargePrime {
		for i, c := range s.terms.coefficients {
			s.terms.coefficients[i] = a.reduced(c)
		}
	}
	total := s.terms.withoutZeros()
	s.recycle()
	if total.denominator != nil {
		a.cancel(&total)
	}
	return total
}

// recycle empties the sum, and leaves its memory for the next.
func (s *Sum) recycle() {
	for _, m := range s.terms.monomials {
		s.positions[m] = 0
	}
	s.terms = Poly{s.terms.monomials[:0], s.terms.coefficients[:0], nil}
	s.algebra.idleSums = append(s.algebra.idleSums, s)
}

// cancel brings p to lowest terms.
func (a *Algebra) cancel(p *Poly) {
	common := p.denominator
	divided := make([]format.Int, 0, p.Len()) // by the common divisor so far, which soon stops shrinking
	var rest big.Int
	for _, c := range p.coefficients {
		if isUnit(common) {
			break
		}
		n := c.BigInt()
		a.Spend(DivideWork(n, common))
		quotient, _ := new(big.Int).QuoRem(n, common, &rest)
		if rest.Sign() != 0 {
			less := a.gcd(&rest, common)
			excess := format.NewInt(a.quotient(common, less))
			a.Spend(len(divided))
			for i, earlier := range divided {
				divided[i] = a.times(earlier, excess)
			}
			common = less
			quotient = a.quotient(n, common)
		}
		divided = append(divided, format.NewInt(quotient))
	}
	if !isUnit(common) {
		p.coefficients = divided
		p.denominator = a.quotient(p.denominator, common)
	}
	if isUnit(p.denominator) {
		p.denominator = nil
	}
}

// Product returns p·q.
func (a *Algebra) Product(p, q Poly) Poly {
	sum := a.NewSum()
	sum.Add(p, q)
	return sum.Total()
}

// Sum returns the sum of the parts.
func (a *Algebra) Sum(parts ...Poly) Poly {
	sum := a.NewSum()
	for _, p := range parts {
		sum.Add(a.Integer(1), p)
	}
	return sum.Total()
}

// Difference returns p - q.
func (a *Algebra) Difference(p, q Poly) Poly { return a.RewrittenDifference(p, q, nil) }

// RewrittenDifference returns p - q, rewritten.
func (a *Algebra) RewrittenDifference(p, q Poly, rewrites Rewrites) Poly {
	sum := a.NewRewritingSum(rewrites)
	sum.Add(a.Integer(1), p)
	sum.Add(a.Integer(-1), q)
	return sum.Total()
}
