package dense

import "github.com/nullcert/nullcert/prover/internal/algebra"

// Eliminate brings m to row echelon form, in place. Unless nil, progress is told
// how many columns are done.
func Eliminate(m *Matrix, progress func(columns int)) *Echelon {
	return eliminate(m, progress, hasKernel() && m.p < maxKernelPrime)
}

func eliminate(m *Matrix, progress func(columns int), withKernel bool) *Echelon {
	form := &Echelon{matrix: m, origins: algebra.Range(m.rows)}
	e := elimination{matrix: m, form: form, progress: progress, update: form.updatePortably}
	if withKernel {
		e.update = newTiler(form).update
	}
	e.clear(span{0, m.columns})
	return form
}

// An elimination is an echelon form in the making.
type elimination struct {
	matrix   *Matrix
	form     *Echelon
	progress func(columns int)
	update   func(block)
}

// A span is the indices from lo up to but not including hi.
type span struct{ lo, hi int }

func (s span) len() int { return s.hi - s.lo }

// split returns the first n indices, and the others.
func (s span) split(n int) (first, rest span) { return span{s.lo, s.lo + n}, span{s.lo + n, s.hi} }

// pieces returns how many pieces of a size it takes to cover s.
func (s span) pieces(size int) int { return (s.len() + size - 1) / size }

// piece returns one of those. The last may be short.
func (s span) piece(i, size int) span { return span{s.lo + i*size, min(s.lo+(i+1)*size, s.hi)} }

const (
	// narrowColumns is the most that are cleared without a matrix product.
	narrowColumns = 8
	// quietColumns is the most that are cleared without a word of progress.
	quietColumns = 256
)

// clear eliminates within some columns, below the pivots that there are.
func (e *elimination) clear(columns span) {
	if columns.len() <= narrowColumns {
		for c := columns.lo; c < columns.hi; c++ {
			e.clearColumn(c, columns.hi)
		}
		return
	}
	half, _ := columns.split(columns.len() / 2)
	left, right := columns.split(half.pieces(narrowColumns) * narrowColumns)

	before := len(e.form.Pivots)
	e.clear(left)
	found := span{before, len(e.form.Pivots)}

	e.catchUp(found, right)
	e.update(block{rows: span{found.hi, e.matrix.rows}, pivots: found, columns: right})
	if e.progress != nil && columns.len() > quietColumns {
		e.progress(left.hi)
	}
	e.clear(right)
}

// catchUp does to some columns of the pivot rows what was done to those before.
func (e *elimination) catchUp(pivots, columns span) {
	if pivots.len() <= 1 {
		return
	}
	upper, lower := pivots.split(pivots.len() / 2)
	e.catchUp(upper, columns)
	e.update(block{rows: lower, pivots: upper, columns: columns})
	e.catchUp(lower, columns)
}

// clearColumn eliminates below a pivot in column c, but only in the columns before end.
func (e *elimination) clearColumn(c, end int) {
	m := e.matrix
	m.run.Poll()
	top, ok := e.raisePivot(c)
	if !ok {
		return
	}
	pivot := m.Row(top)[c:end]
	scale := m.p.Neg(m.p.Inv(uint64(pivot[0])))
	e.form.scales = append(e.form.scales, scale)
	modulus := newModulus(m.p)
	for i := top + 1; i < m.rows; i++ {
		row := m.Row(i)[c:end]
		factor := modulus.reduce(uint64(row[0]) * scale)
		row[0] = factor
		for j := 1; j < len(row); j++ {
			row[j] = modulus.reduce(uint64(row[j]) + uint64(factor)*uint64(pivot[j]))
		}
	}
}

// raisePivot makes a pivot of the first row that can be one in column c, if any can,
// and returns where that row now is.
func (e *elimination) raisePivot(c int) (top int, ok bool) {
	form := e.form
	top = len(form.Pivots)
	for i := top; i < e.matrix.rows; i++ {
		if e.matrix.Row(i)[c] == 0 {
			continue
		}
		if i != top {
			e.matrix.swapRows(i, top)
			form.origins[i], form.origins[top] = form.origins[top], form.origins[i]
		}
		form.Pivots = append(form.Pivots, c)
		return top, true
	}
	return 0, false
}
