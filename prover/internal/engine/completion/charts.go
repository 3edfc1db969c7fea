package completion

import (
	"cmp"
	"iter"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file finds the local solutions that patching joins.

// A pivot is an entry that is monic in a variable x, up to a constant factor.
type pivot struct{ place, x int }

// A chart solves the problem where a polynomial r, free of x, is not 0. After its operations,
// which all add to the partner, r is a combination of the pivot and the partner.
type chart struct {
	partner int
	steps   []operation
	r       combination
}

// charts yields, for ever, the charts of a unimodular row of at least three entries. Some may have r = 0.
//
// With f1 the pivot, f2 a partner and (f1, f2, h) unimodular, they have r = Res(f1, f2 + a·h) for a = 0,
// 1, 2, …. At any point, each root of f1 rules out one value of a at most. So the first deg f1 + 1
// resultants have no common zero, if the field has so many elements. If not, a runs on through the
// polynomials in x, which take more values at a root than it has conjugates.
func (a *arithmetic) charts(row []algebra.Poly, at pivot) iter.Seq[chart] {
	partners := placesBut(len(row), at.place)
	weights := slices.Repeat([]algebra.Poly{algebra.Unit}, len(row)) // of the entries in h
	if len(row) > 3 {
		weights = a.bezout(row)
	}
	return func(yield func(chart) bool) {
		for k := 0; ; k++ {
			value := a.numbered(k, at.x)
			for _, partner := range partners {
				c := chart{partner: partner}
				for _, source := range placesBut(len(row), at.place, partner) {
					factor := a.mul(value, weights[source])
					c.steps = append(c.steps, operation{target: partner, source: source, factor: factor})
				}
				c.r = a.resultant(row[at.place], a.operated(row, c.steps...)[partner], at.x)
				if !yield(c) {
					return
				}
			}
		}
	}
}

// numbered returns k over Q. Over GF(p) it returns the polynomial in x whose coefficients
// are the digits of k in base p.
func (a *arithmetic) numbered(k, x int) algebra.Poly {
	p := int(a.ring.Prime())
	if p == 0 || k < p {
		return algebra.Constant(a.ring.Int(int64(k)))
	}
	return a.addProduct(a.numbered(k%p, x), algebra.Variable(x), a.numbered(k/p, x))
}

// cover returns few and small charts whose r's generate 1. It is one alone if its r is constant.
func (a *arithmetic) cover(row []algebra.Poly, at pivot) (cover []chart) {
	choice := 2 * (len(row) - 1) // to have one, it looks at a = 0 and a = 1 for each partner
	for c := range a.charts(row, at) {
		if c.r.value.IsUnit() {
			return []chart{c}
		}
		if len(c.r.value) > 0 {
			cover = append(cover, c)
		}
		choice--
		if choice <= 0 && a.isUnimodular(resultantsOf(cover)) {
			break
		}
	}
	slices.SortStableFunc(cover, func(c, d chart) int { return cmp.Compare(size(c.r.value), size(d.r.value)) })
	for i := len(cover) - 1; i >= 0; i-- {
		fewer := slices.Delete(slices.Clone(cover), i, i+1)
		if a.isUnimodular(resultantsOf(fewer)) {
			cover = fewer
		}
	}
	return cover
}

func resultantsOf(charts []chart) (resultants []algebra.Poly) {
	for _, c := range charts {
		resultants = append(resultants, c.r.value)
	}
	return resultants
}
