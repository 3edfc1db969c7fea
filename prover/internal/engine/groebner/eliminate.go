package groebner

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
)

// This file does the arithmetic on a matrix.

// eliminate returns the new elements that the rows give, greatest first, each reduced by the others.
func (m *matrix) eliminate(sugar int32) []*element {
	numbers := m.cheapestFirst()
	if m.isDense() {
		numbers = m.independent(numbers)
	}
	rows := make([]row, len(numbers))
	reductions := make([]linear.Reduction, len(numbers))
	for i, number := range numbers {
		rows[i] = m.rows[number]
		reductions[i].Rest = m.vectors[number]
	}
	team := m.echelon.NewTeam(m.isDense())
	team.Reduce(reductions) // which is most of the work, and is shared out best while the pivots stay the same
	block := max(len(rows), 1)
	if !m.f4.isExact() {
		block = rowsPerDenominator
	}
	var leads []int32 // the columns of the new pivots
	settled := 0      // how many of them have been reduced by their neighbours
	for start := 0; start < len(rows); start += block {
		if len(leads)-settled >= block {
			m.reduceAmong(leads[settled:], team)
			settled = len(leads)
		}
		team.Extend(reductions[start:min(start+block, len(rows))], func(i int, r linear.Reduction) {
			m.insert(rows[start+i], r, sugar)
			leads = append(leads, r.Rest.Positions[0])
		})
	}
	return m.reduceAmong(leads, team)
}

// Over Q, pivots that have been reduced by each other share a denominator, and others do not. So that
// later rows meet few denominators, that is done whenever there are so many new ones.
const rowsPerDenominator = 8

// isDense reports whether the rows are many, and all are so long that each needs a good part of the pivots.
func (m *matrix) isDense() bool {
	const manyRows, longRow = 16, 12
	return len(m.rows) >= manyRows && m.entries >= longRow*len(m.monomials)
}

// cheapestFirst returns the numbers of the rows, by ascending lead and then by length.
// Short rows make the cheapest derivations.
func (m *matrix) cheapestFirst() []int {
	order := algebra.Range(len(m.rows))
	slices.SortStableFunc(order, func(i, j int) int {
		m.f4.ring.Run.Poll()
		v, w := m.vectors[i].Positions, m.vectors[j].Positions
		return cmp.Or(cmp.Compare(w[0], v[0]), cmp.Compare(len(v), len(w)))
	})
	return order
}

// independent leaves out of a list the rows that will reduce to 0.
func (m *matrix) independent(numbers []int) []int {
	vectors := make([]linear.Vector, len(numbers))
	for i, number := range numbers {
		vectors[i] = m.vectors[number]
	}
	kept := m.echelon.Independent(vectors, m.f4.seed+uint64(m.f4.work))
	for i, place := range kept {
		kept[i] = numbers[place]
	}
	return kept
}

// reduceAmong reduces the pivots at some columns by each other, and returns them as elements, greatest first.
// It takes them out, and puts them back from the last on, so that each is reduced by some that already are.
func (m *matrix) reduceAmong(leads []int32, team *linear.Team) []*element {
	slices.Sort(leads)
	if len(leads) > 1 {
		m.sources = slices.Clone(m.sources) // the records so far keep the old ones
	}
	last := len(leads) - 1
	reductions := make([]linear.Reduction, len(leads))
	for i, lead := range leads {
		reductions[last-i].Rest = m.echelon.Pivots[lead]
		m.echelon.Pivots[lead] = linear.Vector{}
	}
	found := make([]*element, len(leads))
	team.Extend(reductions, func(i int, r linear.Reduction) {
		lead := leads[last-i]
		h := m.sources[lead].element
		if len(r.Added) > 0 {
			h = m.insert(row{one, h}, r, h.sugar)
		} else {
			m.echelon.Insert(r.Rest)
		}
		found[last-i] = h
	})
	return found
}

// reduceTails returns the elements that are the rows, with no pivot left in their tails.
func (m *matrix) reduceTails() []*element {
	reductions := make([]linear.Reduction, len(m.rows))
	for i, v := range m.vectors {
		reductions[i].Rest = linear.Vector{Positions: v.Positions[1:], Values: v.Values[1:]}
		reductions[i].IsTail = true
	}
	m.echelon.NewTeam(m.isDense()).Reduce(reductions)
	elements := make([]*element, len(m.rows))
	for i, r := range reductions {
		elements[i] = m.rows[i].element
		if len(r.Added) > 0 {
			r.Rest.Positions = slices.Concat(m.vectors[i].Positions[:1], r.Rest.Positions)
			r.Rest.Values = slices.Concat(m.vectors[i].Values[:1], r.Rest.Values)
			elements[i] = m.newElement(m.rows[i], r, 1, elements[i].sugar)
		}
	}
	return elements
}

// insert makes what is left of a row monic, and the pivot at its lead. It returns that as an element.
func (m *matrix) insert(from row, r linear.Reduction, sugar int32) *element {
	scale := m.echelon.Insert(r.Rest) // which scales the values in place
	h := m.newElement(from, r, scale, sugar)
	m.sources[r.Rest.Positions[0]] = row{one, h}
	return h
}

// newElement returns what is left of a row, which a scale has made monic.
func (m *matrix) newElement(from row, r linear.Reduction, scale uint64, sugar int32) *element {
	h := &element{
		monomials: make([]monomial, len(r.Rest.Positions)),
		values:    r.Rest.Values,
		sugar:     sugar,
		scale:     scale,
		first:     from,
		added:     r.Added,
		pivots:    m.sources,
	}
	for i, column := range r.Rest.Positions {
		h.monomials[i] = m.monomials[column]
	}
	return h
}
