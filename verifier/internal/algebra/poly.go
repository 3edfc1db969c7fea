package algebra

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// A Poly is a polynomial: distinct monomials in no particular order, each with a nonzero
// coefficient, all over one denominator. The zero value is 0. Polys share their slices, and
// never change them.
type Poly struct {
	monomials    []Monomial
	coefficients []format.Int
	denominator  *big.Int // nil is 1
}

// justOne is the monomials of every constant but 0.
var justOne = []Monomial{One}

// Len returns the number of terms.
func (p Poly) Len() int { return len(p.monomials) }

// IsZero reports whether p is 0.
func (p Poly) IsZero() bool { return len(p.monomials) == 0 }

// Monomial returns the monomial of term i.
func (p Poly) Monomial(i int) Monomial { return p.monomials[i] }

// Coefficient returns the coefficient of term i, as a constant.
func (p Poly) Coefficient(i int) Poly {
	return Poly{justOne, p.coefficients[i : i+1], p.denominator}
}

// Numerators returns those of all the terms, which the caller must not change.
func (p Poly) Numerators() []format.Int { return p.coefficients }

// Bits returns the length of the longest numerator.
func (p Poly) Bits() (longest int) {
	for _, c := range p.coefficients {
		longest = max(longest, bitLen(c.Small))
		if c.Big != nil {
			longest = max(longest, c.Big.BitLen())
		}
	}
	return longest
}

// Term returns the constant c times a monomial.
func (a *Algebra) Term(c Poly, powers format.Monomial) Poly {
	if !c.IsZero() {
		a.Spend(termWork)
		c.monomials = []Monomial{a.Number(powers)}
	}
	return c
}

// Power returns a variable raised to a positive exponent.
func (a *Algebra) Power(variable, exponent int) Poly {
	a.Spend(termWork)
	m := a.Number(format.Monomial{{Variable: uint32(variable), Exponent: uint32(exponent)}})
	return a.Ones([]Monomial{m})
}

// Ones returns the sum of distinct monomials.
func (a *Algebra) Ones(monomials []Monomial) Poly {
	for len(a.ones) < len(monomials) {
		a.ones = append(a.ones, format.Int{Small: 1})
	}
	return Poly{monomials, a.ones[:len(monomials)], nil}
}

// Load takes in a polynomial. Its work includes unpacking, which an axiom needs each time.
func (a *Algebra) Load(p format.Poly) Poly {
	a.Spend(len(p.Monomials) + bytesOf(p.Denominator)/wordBytes)
	loaded := Poly{a.numbers(p.Monomials), p.Coefficients, p.Denominator}
	if a.ring <= 0 {
		for _, c := range p.Coefficients {
			a.Spend(1 + bytesOf(c.Big)/wordBytes)
		}
	}
	if slices.Contains(p.Coefficients, format.Int{}) { // as a row of a dense system may
		return loaded.withoutZeros()
	}
	return loaded
}

// LoadOver is Load for a polynomial that must be in the first so many variables.
func (a *Algebra) LoadOver(variables int, p format.Poly) Poly {
	loaded := a.Load(p)
	a.RequireOver(variables, loaded)
	return loaded
}

// RequireOver rejects p unless it is in the first so many variables.
func (a *Algebra) RequireOver(variables int, p Poly) {
	for _, m := range p.monomials {
		powers := a.Powers(m)
		if m != One && int(powers[len(powers)-1].Variable) >= variables {
			reject.Wrong("%s has a variable that is not allowed here", a.Text(p))
		}
	}
}

// numbers is Number for a list. The rows of a dense system share theirs, which is numbered once.
func (a *Algebra) numbers(list []format.Monomial) []Monomial {
	if len(list) > 0 && len(list) == len(a.frame) && &list[0] == &a.frame[0] {
		return a.frameNumbers
	}
	numbers := make([]Monomial, len(list))
	for i, m := range list {
		a.Spend(1 + len(m)/powersHashed)
		numbers[i] = a.Number(m)
	}
	if len(list) >= format.MinFrame {
		a.frame = list
		a.frameNumbers = numbers
	}
	return numbers
}

// withoutZeros copies the terms whose coefficient is not zero.
func (p Poly) withoutZeros() Poly {
	n := 0
	for _, c := range p.coefficients {
		if !isZero(c) {
			n++
		}
	}
	q := Poly{make([]Monomial, 0, n), make([]format.Int, 0, n), p.denominator}
	for i, c := range p.coefficients {
		if !isZero(c) {
			q.monomials = append(q.monomials, p.monomials[i])
			q.coefficients = append(q.coefficients, narrow(c))
		}
	}
	return q
}

// Detached returns p with coefficients of its own. Those from Load may keep alive the memory
// of the polynomials that were read beside them.
func (p Poly) Detached() Poly {
	p.coefficients = slices.Clone(p.coefficients)
	return p
}

// Degree returns the highest degree of a term, and 0 for the polynomial 0.
func (a *Algebra) Degree(p Poly) (degree int64) {
	for _, m := range p.monomials {
		degree = max(degree, a.table.degrees[m])
	}
	return degree
}

// Sorted returns p with its terms in descending order.
func (a *Algebra) Sorted(p Poly, order format.Order) Poly {
	sorted := Poly{make([]Monomial, p.Len()), make([]format.Int, p.Len()), p.denominator}
	for i, from := range a.descending(p, order) {
		sorted.monomials[i] = p.monomials[from]
		sorted.coefficients[i] = p.coefficients[from]
	}
	return sorted
}

// descending returns the positions of the terms of p, from the greatest monomial to the least.
func (a *Algebra) descending(p Poly, order format.Order) []int {
	a.Spend(arrangeWork(p.Len()))
	positions := make([]int, p.Len())
	for i := range positions {
		positions[i] = i
	}
	slices.SortFunc(positions, func(i, j int) int { return a.Compare(order, p.monomials[j], p.monomials[i]) })
	return positions
}

// RenamedPoly is Renamed for each monomial of p.
func (a *Algebra) RenamedPoly(p Poly, image func(variable int) int) Poly {
	a.Spend(termWork + p.Len())
	p.monomials = slices.Clone(p.monomials)
	for i, m := range p.monomials {
		p.monomials[i] = a.Renamed(m, image)
	}
	return p
}

// Binomial reports whether p is the difference of two monomials, and returns them. Over
// GF(2), where signs do not tell them apart, plus is one of the higher degree.
func (a *Algebra) Binomial(p Poly) (plus, minus format.Monomial, ok bool) {
	if p.Len() != 2 || p.denominator != nil {
		return nil, nil, false
	}
	first, second := a.Powers(p.monomials[0]), a.Powers(p.monomials[1])
	one := format.Int{Small: 1}
	minusOne := a.minusOne[0]
	inOrder := p.coefficients[0] == one && p.coefficients[1] == minusOne
	reversed := p.coefficients[1] == one && p.coefficients[0] == minusOne
	if reversed && (!inOrder || first.Degree() < second.Degree()) {
		return second, first, true
	}
	return first, second, inOrder
}
