package groebner

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// Dimension returns that of the quotient, or nil if it is infinite. The variables
// must be the first so many, in any order.
func (b *Basis) Dimension() *big.Int { return Dimension(b.ring.Run, b.Leads(), len(b.variables)) }

// dimensionUpTo returns the dimension of the quotient, unless that is over a limit.
func (b *Basis) dimensionUpTo(limit int) (int, bool) {
	dimension := b.Dimension()
	if dimension == nil || dimension.Cmp(big.NewInt(int64(limit))) > 0 {
		return 0, false
	}
	return int(dimension.Int64()), true
}

// Dimension returns the number of monomials in so many variables that no lead
// divides, or nil if there is no end to them. It is the number of solutions,
// with multiplicity.
func Dimension(r *run.Run, leads []algebra.Monomial, variables int) *big.Int {
	if slices.Contains(leads, "") {
		return new(big.Int)
	}
	b := box{run: r, bounds: make([]int, variables)}
	var mixed []algebra.Monomial
	for _, m := range leads {
		if m.Len() > 1 {
			mixed = append(mixed, m)
		} else {
			b.limit(m.At(0))
		}
	}
	if slices.Contains(b.bounds, unbounded) {
		return nil
	}
	return b.count(mixed)
}

// A box is the monomials whose exponents are below some bounds.
type box struct {
	run    *run.Run
	bounds []int // by variable
}

// unbounded is the bound of a variable that has none.
const unbounded = 0

// limit leaves out the multiples of a power.
func (b box) limit(variable, exponent int) {
	if b.bounds[variable] == unbounded || exponent < b.bounds[variable] {
		b.bounds[variable] = exponent
	}
}

// count returns how many monomials of the box no lead divides. It cuts the box in two
// at a power that some lead has: below that power the lead divides nothing, and from
// there on it has one variable fewer.
func (b box) count(leads []algebra.Monomial) *big.Int {
	b.run.Poll()
	if slices.Contains(leads, "") {
		return new(big.Int)
	}
	inside := b.inside(leads)
	if len(inside) == 0 {
		return b.volume()
	}
	v, cut := slices.Min(inside).At(0)
	bound := b.bounds[v]

	b.bounds[v] = cut
	below := b.count(inside)

	b.bounds[v] = bound - cut
	for i, m := range inside {
		inside[i] = m.Over(algebra.Power(v, min(cut, m.Exponent(v))))
	}
	above := b.count(inside)

	b.bounds[v] = bound
	return below.Add(below, above)
}

// inside returns a new list of those monomials that are in the box.
func (b box) inside(monomials []algebra.Monomial) (inside []algebra.Monomial) {
	for _, m := range monomials {
		if b.has(m) {
			inside = append(inside, m)
		}
	}
	return inside
}

func (b box) has(m algebra.Monomial) bool {
	for v, e := range m.All() {
		if e >= b.bounds[v] {
			return false
		}
	}
	return true
}

// volume returns how many monomials the box has.
func (b box) volume() *big.Int {
	volume := big.NewInt(1)
	for _, bound := range b.bounds {
		if bound > 1 {
			b.run.Poll()
			volume.Mul(volume, big.NewInt(int64(bound)))
		}
	}
	return volume
}
