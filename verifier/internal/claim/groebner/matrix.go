package groebner

import (
	"slices"

	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/claim/pivots"
)

// A matrix holds dividends as rows, with a column for each monomial. As in Faugère's F4, it also
// has a row, the pivot, for each monomial that the basis can cancel. So each multiple of an
// element is worked out once, and a division is arithmetic on numbers alone.
type matrix struct {
	basis     *Basis
	room      int // the size at which it takes no more pivots
	size      int // its entries, and some more for each row and column
	bytes     int
	dividends []dividend
	divisions []*pivots.Dividend // of those
	rows      []*pivots.Row
	multiples map[multiple]*pivots.Row

	monomials []algebra.Monomial // by column; once they are arranged, descending
	pivots    []*pivots.Row      // by column: nil, or a multiple of an element with that leading monomial
	columns   []algebra.Monomial // by monomial: 1 + its column, or 0
}

// A multiple is that of an element, which has some leading monomial.
type multiple struct {
	element int
	lead    algebra.Monomial
}

// What things count for in the size of a matrix, and the memory of that unit.
const (
	rowSize    = 64
	columnSize = 128
	entryBytes = 4
)

func newMatrix(b *Basis, room int) *matrix {
	return &matrix{basis: b, room: room, multiples: map[multiple]*pivots.Row{}}
}

// add adds a dividend other than 0 and, as far as there is room, the pivots that its division could need.
func (m *matrix) add(d dividend) {
	division := new(pivots.Dividend)
	if d.isPair() {
		division.First = m.multiple(d.i, d.lcm)
		division.Partner = m.multiple(d.j, d.lcm)
	} else {
		division.First = m.newRow(algebra.One, m.basis.algebra.Hold(d.poly), d.poly.Bits())
	}
	m.dividends = append(m.dividends, d)
	m.divisions = append(m.divisions, division)
	m.grow(rowSize)
	for len(m.pivots) < len(m.monomials) && m.size < m.room {
		lead := m.monomials[len(m.pivots)]
		var pivot *pivots.Row
		if i := m.basis.reducer(lead); i != irreducible {
			pivot = m.multiple(i, lead)
		}
		m.pivots = append(m.pivots, pivot)
	}
}

// multiple returns the row of an element that has a leading monomial.
func (m *matrix) multiple(element int, lead algebra.Monomial) *pivots.Row {
	b := m.basis
	key := multiple{element, lead}
	if m.multiples[key] == nil {
		multiplier := b.algebra.Number(b.multiplier(element, lead))
		m.multiples[key] = m.newRow(multiplier, b.elements[element], b.bits[element])
	}
	return m.multiples[key]
}

// newRow returns that of a monomial times a polynomial, whose numerators have up to so many bits.
func (m *matrix) newRow(multiplier algebra.Monomial, p algebra.Poly, bits int) *pivots.Row {
	m.grow(rowSize + p.Len())
	r := &pivots.Row{Numerators: p.Numerators(), Bits: bits}
	r.Columns = m.basis.algebra.AppendProducts(make([]algebra.Monomial, 0, p.Len()), multiplier, p)
	for t, product := range r.Columns {
		r.Columns[t] = m.columnOf(product)
	}
	m.rows = append(m.rows, r)
	return r
}

func (m *matrix) columnOf(t algebra.Monomial) algebra.Monomial {
	if int(t) >= len(m.columns) {
		m.basis.algebra.Spend(int(t) / 16)
		m.columns = append(m.columns, make([]algebra.Monomial, t+1)...)
	}
	if m.columns[t] == 0 {
		m.grow(columnSize)
		m.monomials = append(m.monomials, t)
		m.columns[t] = algebra.Monomial(len(m.monomials))
	}
	return m.columns[t] - 1
}

func (m *matrix) grow(size int) {
	m.size += size
	m.hold(entryBytes * size)
}

func (m *matrix) hold(bytes int) {
	m.bytes += bytes
	m.basis.algebra.HoldBytes(bytes)
	m.basis.algebra.Spend(bytes / 32)
}

// arrange puts the columns in descending order. Then a pivot changes none before its own.
func (m *matrix) arrange() {
	b := m.basis
	slices.SortFunc(m.monomials, func(s, t algebra.Monomial) int { return b.algebra.Compare(b.order, t, s) })
	images := make([]algebra.Monomial, len(m.monomials))
	arranged := make([]*pivots.Row, len(m.monomials))
	for column, t := range m.monomials {
		old := m.columns[t] - 1
		images[old] = algebra.Monomial(column)
		if int(old) < len(m.pivots) {
			arranged[column] = m.pivots[old]
		}
	}
	m.pivots = arranged
	for _, r := range m.rows {
		for t, old := range r.Columns {
			r.Columns[t] = images[old]
		}
		m.hold(r.Seal())
	}
}

// sharedSize is about the size of a matrix that keeps one goroutine busy for long enough to start it.
const sharedSize = 1 << 15

// unsettled returns the dividends that the pivots are not known to take to 0.
func (m *matrix) unsettled() (dividends []dividend) {
	m.arrange()
	pivots.Reduce(m.basis.algebra, m.pivots, m.divisions, 1+m.size/sharedSize)
	for i, d := range m.divisions {
		if !d.Vanishes {
			dividends = append(dividends, m.dividends[i])
		}
	}
	return dividends
}
