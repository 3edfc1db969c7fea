package linear

import "slices"

// prune returns the columns that can have a part in making the targets, whose entries it
// is given. The others go for one of two reasons.
//
// A column that is alone in a row where the targets are zero can never be
// cancelled. These are peeled off, and returned in the order they were found.
//
// Of the rest, only those that shared rows link to a target matter. This finds
// every grading of a polynomial system, since each graded piece is such a block.
func (m *Matrix) prune(targets []Entry) (useful []int, peeled []peel) {
	p := m.peel(targets)
	return m.linked(targets, p.left()), p.peeled
}

// peel removes each column that is, or comes to be, alone in a row where the targets are zero.
func (m *Matrix) peel(targets []Entry) *peeling {
	p := m.newPeeling(targets)
	for row := range int32(m.Rows) {
		p.peelFrom(row)
	}
	return p
}

// A peel is a column that was alone in one of its rows.
type peel struct {
	column int32
	ownRow int32
}

// A peeling knows of each row how many columns are left in it, and the sum of their
// numbers. So when one is left, it knows which.
type peeling struct {
	matrix  *Matrix
	counts  []int32
	sums    []int
	gone    []bool // by column
	peeled  []peel
	changed []int32 // rows that are yet to be looked at
}

func (m *Matrix) newPeeling(targets []Entry) *peeling {
	p := &peeling{
		matrix: m,
		counts: make([]int32, m.Rows),
		sums:   make([]int, m.Rows),
		gone:   make([]bool, len(m.Columns)),
	}
	for _, e := range targets {
		p.counts[e.Row] += 2 // so that it never comes down to 1
	}
	for j := range m.Columns {
		for _, e := range m.column(j) {
			p.counts[e.Row]++
			p.sums[e.Row] += j
		}
	}
	return p
}

// peelFrom removes the column that is alone in a row, if one is, and all that this leaves alone.
func (p *peeling) peelFrom(start int32) {
	p.changed = append(p.changed, start)
	for len(p.changed) > 0 {
		last := len(p.changed) - 1
		row := p.changed[last]
		p.changed = p.changed[:last]
		if p.counts[row] == 1 {
			p.remove(p.sums[row], row)
		}
	}
}

func (p *peeling) remove(column int, ownRow int32) {
	p.gone[column] = true
	p.peeled = append(p.peeled, peel{column: int32(column), ownRow: ownRow})
	for _, e := range p.matrix.column(column) {
		p.counts[e.Row]--
		p.sums[e.Row] -= column
		p.changed = append(p.changed, e.Row)
	}
}

// left returns the columns that have not gone.
func (p *peeling) left() []int {
	columns := make([]int, 0, len(p.gone)-len(p.peeled))
	for j, isGone := range p.gone {
		if !isGone {
			columns = append(columns, j)
		}
	}
	return columns
}

// linked cuts some columns down to those in the block of the targets.
func (m *Matrix) linked(targets []Entry, columns []int) []int {
	if len(targets) == 0 {
		return nil
	}
	blocks := NewPartition(m.Rows)
	link := func(column []Entry) {
		for _, e := range column {
			blocks.Join(int(e.Row), int(column[0].Row))
		}
	}
	link(targets)
	for _, j := range columns {
		link(m.column(j))
	}
	blockOf := func(column []Entry) int { return blocks.Find(int(column[0].Row)) }
	wanted := blockOf(targets)
	return slices.DeleteFunc(columns, func(j int) bool {
		column := m.column(j)
		return len(column) == 0 || blockOf(column) != wanted
	})
}
