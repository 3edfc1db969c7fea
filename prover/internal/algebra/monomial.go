package algebra

import (
	"cmp"
	"encoding/binary"
	"iter"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Monomial is packed so that it can be a map key, and so that strings compare
// as their monomials do in grlex: the degree, and then for each variable its
// complement and its exponent, all in big-endian words. The empty string is 1.
type Monomial string

// The sizes of the parts of a Monomial.
const (
	wordBytes  = 4
	powerBytes = 2 * wordBytes
)

// usualPowers is how many powers are worked on without an allocation.
const usualPowers = 12

// A packing is a monomial under construction, whose first word is kept for the degree.
type packing []byte

// with appends a power, whose variable must follow those that there are.
func (p packing) with(variable, exponent int) packing {
	return binary.BigEndian.AppendUint64(p, uint64(^uint32(variable))<<32|uint64(exponent))
}

// finish returns the monomial, or gives up if the format cannot hold its degree.
func (p packing) finish(degree int) Monomial {
	if degree == 0 {
		return ""
	}
	if degree > format.MaxIndex {
		run.GiveUp("a degree is 2^31 or more")
	}
	binary.BigEndian.PutUint32(p, uint32(degree))
	return Monomial(p)
}

// NewMonomial returns the product of the powers, which it may reorder.
func NewMonomial(powers ...format.Power) Monomial {
	slices.SortFunc(powers, func(a, b format.Power) int { return cmp.Compare(a.Variable, b.Variable) })
	packed := make(packing, wordBytes, wordBytes+usualPowers*powerBytes)
	var degree, exponent int
	for i, power := range powers {
		exponent += int(power.Exponent)
		isLastOfVariable := i+1 == len(powers) || powers[i+1].Variable != power.Variable
		if isLastOfVariable && exponent > 0 {
			packed = packed.with(int(power.Variable), exponent)
			degree += exponent
			exponent = 0
		}
	}
	return packed.finish(degree)
}

func newPower(variable, exponent int) format.Power {
	return format.Power{Variable: uint32(variable), Exponent: uint32(exponent)}
}

// Power returns a variable raised to an exponent.
func Power(variable, exponent int) Monomial { return NewMonomial(newPower(variable, exponent)) }

// Product returns the product of the variables, which may repeat.
func Product(variables ...int) Monomial {
	powers := make([]format.Power, 0, usualPowers)
	for _, v := range variables {
		powers = append(powers, newPower(v, 1))
	}
	return NewMonomial(powers...)
}

// word returns the one at an offset in bytes.
func (m Monomial) word(offset int) uint32 {
	w := m[offset : offset+wordBytes]
	return uint32(w[0])<<24 | uint32(w[1])<<16 | uint32(w[2])<<8 | uint32(w[3])
}

func (m Monomial) variableAt(i int) int { return int(^m.word(wordBytes + i*powerBytes)) }
func (m Monomial) exponentAt(i int) int { return int(m.word((i + 1) * powerBytes)) }

// powersFrom returns the packed powers from a position on.
func (m Monomial) powersFrom(i int) string { return string(m[wordBytes+i*powerBytes:]) }

// Degree returns the sum of the exponents.
func (m Monomial) Degree() int {
	if m == "" {
		return 0
	}
	return int(m.word(0))
}

// Len returns the number of distinct variables.
func (m Monomial) Len() int { return len(m) / powerBytes }

// At returns the variable at a position, in ascending order, and its exponent.
func (m Monomial) At(i int) (variable, exponent int) { return m.variableAt(i), m.exponentAt(i) }

// All yields each variable, in ascending order, with its exponent.
func (m Monomial) All() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for i := range m.Len() {
			if !yield(m.variableAt(i), m.exponentAt(i)) {
				return
			}
		}
	}
}

// Append appends the powers of m.
func (m Monomial) Append(powers format.Monomial) format.Monomial {
	for v, e := range m.All() {
		powers = append(powers, newPower(v, e))
	}
	return powers
}

// Exponent returns the exponent of a variable. It bisects, as one clause can make
// a monomial of a million variables.
func (m Monomial) Exponent(variable int) int {
	low, high := 0, m.Len()
	for low < high {
		middle := (low + high) >> 1
		found := m.variableAt(middle)
		switch {
		case found < variable:
			low = middle + 1
		case found > variable:
			high = middle
		default:
			return m.exponentAt(middle)
		}
	}
	return 0
}

// Times returns m·n.
func (m Monomial) Times(n Monomial) Monomial {
	if m == "" || n == "" {
		return m + n
	}
	packed := make(packing, wordBytes, wordBytes+usualPowers*powerBytes)
	var i, j int
	for i < m.Len() && j < n.Len() {
		u, v := m.variableAt(i), n.variableAt(j)
		exponent := 0
		if u <= v {
			exponent += m.exponentAt(i)
			i++
		}
		if v <= u {
			exponent += n.exponentAt(j)
			j++
		}
		packed = packed.with(min(u, v), exponent)
	}
	packed = append(packed, m.powersFrom(i)...)
	packed = append(packed, n.powersFrom(j)...)
	return packed.finish(m.Degree() + n.Degree())
}

// Divides reports whether m divides n.
func (m Monomial) Divides(n Monomial) bool {
	for v, e := range m.All() {
		if n.Exponent(v) < e {
			return false
		}
	}
	return true
}

// Over returns m/n, for an n that divides m.
func (m Monomial) Over(n Monomial) Monomial {
	return m.Map(func(v, e int) (int, int) { return v, e - n.Exponent(v) })
}

// Map replaces each power by another.
func (m Monomial) Map(f func(variable, exponent int) (int, int)) Monomial {
	powers := make([]format.Power, 0, usualPowers)
	for v, e := range m.All() {
		powers = append(powers, newPower(f(v, e)))
	}
	return NewMonomial(powers...)
}

// Renamed replaces each variable v by image[v], if the image is that long.
func (m Monomial) Renamed(image []int) Monomial {
	return m.Map(func(v, e int) (int, int) {
		if v < len(image) {
			return image[v], e
		}
		return v, e
	})
}

// Comparison returns the function that compares monomials in an order.
func Comparison(order format.Order) func(m, n Monomial) int {
	if order == format.Grlex { // which is how the strings compare
		return cmp.Compare[Monomial]
	}
	return func(m, n Monomial) int { return order.Compare(m.Append(nil), n.Append(nil)) }
}
