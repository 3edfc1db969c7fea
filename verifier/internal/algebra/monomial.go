package algebra

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// A Monomial is a number in the algebra's table. Equal monomials have equal numbers.
type Monomial uint32

// One is the monomial 1.
const One Monomial = 0

const (
	monomialTerms  = 4       // the memory of a monomial, beside its powers
	mostTableTerms = 1 << 29 // so that positions in the table fit 32 bits
)

// Powers returns the powers of a monomial, which the caller must not change.
func (a *Algebra) Powers(m Monomial) format.Monomial { return a.table.at(m) }

// Number returns the number of a monomial.
func (a *Algebra) Number(powers format.Monomial) Monomial {
	if len(powers) == 0 {
		return One
	}
	hash, degree := a.table.measure(powers)
	return a.measured(powers, hash, degree)
}

// measured is Number for a monomial other than 1, whose hash and degree are known.
func (a *Algebra) measured(powers format.Monomial, hash uint64, degree int64) Monomial {
	t := &a.table
	a.Spend(t.findWork(powers))
	slot := t.find(powers, hash)
	if *slot != One {
		return *slot
	}
	a.Spend(newMonomialWork)
	terms := int64(len(t.powers) + len(powers) + monomialTerms*t.len())
	a.Reserve(terms)
	reject.Above(terms, mostTableTerms, "on monomials")
	return t.add(powers, hash, degree, slot)
}

// Compare returns a negative number, zero or a positive number as m is less than, equal to
// or greater than n.
func (a *Algebra) Compare(order format.Order, m, n Monomial) int {
	x, y := a.Powers(m), a.Powers(n)
	a.Spend(a.table.compareWork(x, y))
	return order.Compare(x, y)
}

// AppendProducts appends x times each monomial of p.
func (a *Algebra) AppendProducts(products []Monomial, x Monomial, p Poly) []Monomial {
	a.Spend(p.Len())
	for _, y := range p.monomials {
		products = append(products, a.monomialProduct(x, y))
	}
	return products
}

// A long list is worth remembering the multiples of, up to so many monomials in all.
const (
	longList    = 32
	mostShifted = 1 << 23
)

// shifted returns x times each monomial of p. The result is only lent.
func (a *Algebra) shifted(x Monomial, p Poly) []Monomial {
	if x == One {
		return p.monomials
	}
	if p.Len() < longList {
		a.products = a.AppendProducts(a.products[:0], x, p)
		return a.products
	}
	t := &a.table
	key := shift{x, &p.monomials[0], p.Len()}
	a.Spend(shiftWork)
	products, known := t.shifts[key]
	if !known {
		if t.shifted > mostShifted {
			t.forgetShifts()
		}
		products = a.AppendProducts(make([]Monomial, 0, p.Len()), x, p)
		t.shifts[key] = products
		t.shifted += p.Len() + longList
	}
	return products
}

func (a *Algebra) monomialProduct(x, y Monomial) Monomial {
	if x == One {
		return y
	}
	if y == One {
		return x
	}
	t := &a.table
	recent := t.recent(x, y)
	if recent.x != x || recent.y != y {
		t.scratch = appendProduct(t.scratch[:0], t.at(x), t.at(y))
		*recent = product{x, y, a.measured(t.scratch, t.hashes[x]+t.hashes[y], t.degrees[x]+t.degrees[y])}
	}
	return recent.xy
}

// appendProduct merges the powers of x and y. It copies each run of the longer at once, as
// the monomial of a clause is long and what multiplies it is not.
func appendProduct(merged, x, y format.Monomial) format.Monomial {
	if len(x) < len(y) {
		x, y = y, x
	}
	for _, power := range y {
		run := 0
		for run < len(x) && x[run].Variable < power.Variable {
			run++
		}
		merged = append(merged, x[:run]...)
		x = x[run:]
		if len(x) > 0 && x[0].Variable == power.Variable {
			power.Exponent += x[0].Exponent // below 2^32, as each is below 2^31
			reject.Above(int64(power.Exponent), format.MaxIndex, "on exponents")
			x = x[1:]
		}
		merged = append(merged, power)
	}
	return append(merged, x...)
}

// Renamed returns m with an image in the place of each variable. They must have distinct images.
func (a *Algebra) Renamed(m Monomial, image func(variable int) int) Monomial {
	powers := append(a.table.scratch[:0], a.Powers(m)...)
	a.table.scratch = powers
	for i, p := range powers {
		variable := image(int(p.Variable))
		reject.Above(int64(variable), format.MaxIndex, "on variables")
		powers[i].Variable = uint32(variable)
	}
	a.Spend(SortWork(powers))
	Sort(powers)
	return a.Number(powers)
}

// Sort puts powers of distinct variables in the order of a monomial.
func Sort(powers []format.Power) {
	slices.SortFunc(powers, func(p, q format.Power) int { return cmp.Compare(p.Variable, q.Variable) })
}
