package groebner

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A monomial is a number in a table. It can serve as a position in a linear.Vector.
type monomial = int32

// one is the monomial 1, in every table.
const one monomial = 0

// A table numbers the monomials in a fixed list of variables, so that equal monomials
// are equal numbers. While none is added, any number of goroutines may read it.
type table struct {
	run       *run.Run
	order     format.Order
	variables []int       // greatest first
	places    map[int]int // of each variable in that list

	// These are by monomial.
	exponents []uint32 // one for each place, end to end
	hashes    []uint64
	masks     []uint64 // a divisor has no bit that its multiple lacks
	degrees   []int32
	exported  []algebra.Monomial // as far as they have been asked for

	index   index
	scratch []uint32 // the exponents of the monomial being looked up
}

func newTable(r *run.Run, order format.Order, variables []int) *table {
	t := &table{
		run:       r,
		order:     order,
		variables: variables,
		places:    map[int]int{},
		index:     newIndex(len(variables)),
		scratch:   make([]uint32, len(variables)),
	}
	for place, v := range variables {
		r.Poll()
		t.places[v] = place
	}
	t.intern(0) // which makes 1 the first
	return t
}

// len returns how many monomials have a number.
func (t *table) len() int { return len(t.hashes) }

// at returns the exponents of a monomial.
func (t *table) at(m monomial) []uint32 {
	n := len(t.variables)
	return t.exponents[int(m)*n:][:n]
}

// number returns the table's number for a monomial in its variables.
func (t *table) number(m algebra.Monomial) monomial {
	t.spread(m, t.scratch)
	return t.intern(t.hash(t.scratch))
}

// find is number for a monomial that has one. It only reads the table, and works in the exponents.
func (t *table) find(m algebra.Monomial, exponents []uint32) monomial {
	t.spread(m, exponents)
	return t.slotOf(exponents, t.hash(exponents)).next - 1
}

// spread writes out the exponents of a monomial.
func (t *table) spread(m algebra.Monomial, exponents []uint32) {
	clear(exponents)
	for v, e := range m.All() {
		exponents[t.places[v]] = uint32(e)
	}
}

// export is the inverse of number.
func (t *table) export(m monomial) algebra.Monomial {
	if int(m) >= len(t.exported) {
		t.exported = append(t.exported, make([]algebra.Monomial, t.len())...)
	}
	if t.exported[m] == "" {
		t.exported[m] = t.spell(m)
	}
	return t.exported[m]
}

func (t *table) spell(m monomial) algebra.Monomial {
	const fewPowers = 16 // which need no allocation
	powers := make([]format.Power, 0, fewPowers)
	for place, e := range t.at(m) {
		if e > 0 {
			powers = append(powers, format.Power{Variable: uint32(t.variables[place]), Exponent: e})
		}
	}
	return algebra.NewMonomial(powers...)
}

func (t *table) product(a, b monomial) monomial {
	if a == one {
		return b
	}
	x, y := t.at(a), t.at(b)
	for i := range t.scratch {
		t.scratch[i] = x[i] + y[i]
	}
	return t.intern(t.hashes[a] + t.hashes[b])
}

// quotient returns a/b, for a b that divides a.
func (t *table) quotient(a, b monomial) monomial {
	x, y := t.at(a), t.at(b)
	for i := range t.scratch {
		t.scratch[i] = x[i] - y[i]
	}
	return t.intern(t.hashes[a] - t.hashes[b])
}

func (t *table) lcm(a, b monomial) monomial {
	x, y := t.at(a), t.at(b)
	for i := range t.scratch {
		t.scratch[i] = max(x[i], y[i])
	}
	return t.intern(t.hash(t.scratch))
}

// divides reports whether a divides b. Mostly the masks can tell that it does not.
func (t *table) divides(a, b monomial) bool {
	if t.masks[a]&^t.masks[b] != 0 {
		return false
	}
	y := t.at(b)
	for i, e := range t.at(a) {
		if e > y[i] {
			return false
		}
	}
	return true
}

// dividesLCM reports whether c divides the least common multiple of a and b.
func (t *table) dividesLCM(c, a, b monomial) bool {
	if t.masks[c]&^(t.masks[a]|t.masks[b]) != 0 {
		return false
	}
	x, y := t.at(a), t.at(b)
	for i, e := range t.at(c) {
		if e > max(x[i], y[i]) {
			return false
		}
	}
	return true
}

// compare sorts monomials into the table's order. It polls, as one sort can be long.
func (t *table) compare(a, b monomial) int {
	t.run.Poll()
	if t.order != format.Lex && t.degrees[a] != t.degrees[b] {
		return cmp.Compare(t.degrees[a], t.degrees[b])
	}
	x, y := t.at(a), t.at(b)
	if t.order != format.Grevlex {
		return slices.Compare(x, y)
	}
	for i := len(x) - 1; i >= 0; i-- {
		if x[i] != y[i] {
			return cmp.Compare(y[i], x[i])
		}
	}
	return 0
}

// degreeOf gives up on a degree that the format cannot hold. So the sum of two exponents never overflows.
func degreeOf(exponents []uint32) int32 {
	var degree int64
	for _, e := range exponents {
		degree += int64(e)
	}
	if degree > format.MaxIndex {
		run.GiveUp("a degree is 2^31 or more")
	}
	return int32(degree)
}

// maskBits is the length of a mask.
const maskBits = 64

// maskOf gives each variable an equal share of the bits, and sets as many of those as
// its exponent. If there are more variables than bits, several have the same one.
func maskOf(exponents []uint32) (mask uint64) {
	share := max(maskBits/max(len(exponents), 1), 1)
	for place, e := range exponents {
		unary := uint64(1)<<min(e, uint32(share)) - 1
		mask |= unary << (place * share % maskBits)
	}
	return mask
}
