package completion

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// A matrix is a list of rows.
type matrix [][]algebra.Poly

func identity(m int) matrix {
	rows := make(matrix, m)
	for i := range rows {
		rows[i] = make([]algebra.Poly, m)
		rows[i][i] = algebra.Unit
	}
	return rows
}

func (m matrix) transposed() matrix {
	columns := make(matrix, len(m[0]))
	for _, row := range m {
		for j, entry := range row {
			columns[j] = append(columns[j], entry)
		}
	}
	return columns
}

// An invertible is a square matrix u, and its inverse v.
type invertible struct{ u, v matrix }

// dual returns the transpose of the inverse. If f·g = 1, and w completes g, then f times
// the dual of w has the first entry 1.
func (w invertible) dual() invertible { return invertible{u: w.v.transposed(), v: w.u.transposed()} }

// special returns the matrix with the rows (p, q) and (r, s), whose determinant must be 1.
func (a *arithmetic) special(p, q, r, s algebra.Poly) invertible {
	return invertible{
		u: matrix{{p, q}, {r, s}},
		v: matrix{{s, a.ring.Neg(q)}, {a.ring.Neg(r), p}},
	}
}

// An operation adds a multiple of one entry of a row to another.
type operation struct {
	target, source int
	factor         algebra.Poly
}

// operated returns a copy of a row, after some operations.
func (a *arithmetic) operated(row []algebra.Poly, operations ...operation) []algebra.Poly {
	a.spend(len(row))
	row = slices.Clone(row)
	for _, o := range operations {
		row[o.target] = a.addProduct(row[o.target], o.factor, row[o.source])
	}
	return row
}

// A tableau is a row on its way to (1, 0, …, 0). All its methods keep two things true:
// the row is the one that it began with times u, and v is the inverse of u.
type tableau struct {
	arithmetic *arithmetic
	row        []algebra.Poly
	change     invertible
}

func (a *arithmetic) newTableau(row []algebra.Poly) *tableau {
	const bytesPerEntry = 128 // in both matrices, and in their copies
	a.ring.Run.Require(len(row)*len(row), bytesPerEntry)
	a.spend(len(row) * len(row))
	change := invertible{u: identity(len(row)), v: identity(len(row))}
	return &tableau{arithmetic: a, row: slices.Clone(row), change: change}
}

// newProduct returns a tableau whose row is 0, for the sake of its matrices alone.
func (a *arithmetic) newProduct(m int) *tableau { return a.newTableau(make([]algebra.Poly, m)) }

// operate applies operations to the columns of u, and their inverses to the rows of v.
func (t *tableau) operate(operations ...operation) {
	a := t.arithmetic
	u, v := t.change.u, t.change.v
	for _, o := range operations {
		t.row = a.operated(t.row, o)
		opposite := a.ring.Neg(o.factor)
		for k := range u {
			u[k][o.target] = a.addProduct(u[k][o.target], o.factor, u[k][o.source])
			v[o.source][k] = a.addProduct(v[o.source][k], opposite, v[o.target][k])
		}
	}
}

// multiply multiplies the entries at some places, as a row of their own, by a matrix.
func (t *tableau) multiply(places []int, w invertible) {
	a := t.arithmetic
	columns := w.u.transposed()
	mix := func(vector []algebra.Poly, by matrix) {
		old := pick(vector, places)
		for i, place := range places {
			vector[place] = a.dot(old, by[i])
		}
	}
	mix(t.row, columns)
	for _, row := range t.change.u {
		mix(row, columns)
	}
	inverse := t.change.v.transposed()
	for _, column := range inverse {
		mix(column, w.v)
	}
	t.change.v = inverse.transposed()
}

// join makes the entries f1 and f2 at two places into (1, 0), given that p·f1 + q·f2 = 1.
func (t *tableau) join(i, j int, p, q algebra.Poly) {
	a := t.arithmetic
	t.multiply([]int{i, j}, a.special(p, a.ring.Neg(t.row[j]), q, t.row[i]))
}

// swap exchanges two entries.
func (t *tableau) swap(i, j int) {
	t.row[i], t.row[j] = t.row[j], t.row[i]
	for _, row := range t.change.u {
		row[i], row[j] = row[j], row[i]
	}
	v := t.change.v
	v[i], v[j] = v[j], v[i]
}

// clear makes the row (1, 0, …, 0), given that some entry is a nonzero constant.
func (t *tableau) clear() {
	ring := t.arithmetic.ring
	t.swap(0, slices.IndexFunc(t.row, algebra.Poly.IsUnit))
	unit := t.row[0]
	inverse := algebra.Constant(ring.Reciprocal(unit[0].Coefficient))
	t.multiply([]int{0}, invertible{u: matrix{{inverse}}, v: matrix{{unit}}})
	for j := 1; j < len(t.row); j++ {
		t.operate(operation{target: j, source: 0, factor: ring.Neg(t.row[j])})
	}
}

func hasUnit(row []algebra.Poly) bool { return slices.ContainsFunc(row, algebra.Poly.IsUnit) }

// pick returns the entries at some places.
func pick(row []algebra.Poly, places []int) []algebra.Poly {
	picked := make([]algebra.Poly, len(places))
	for i, place := range places {
		picked[i] = row[place]
	}
	return picked
}

// placesBut returns those of a row of m entries, without some.
func placesBut(m int, omitted ...int) []int {
	return slices.DeleteFunc(algebra.Range(m), func(i int) bool { return slices.Contains(omitted, i) })
}
