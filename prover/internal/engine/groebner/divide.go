package groebner

import (
	"math"
	"math/big"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// Divide returns the normal form of p, and the fact p minus that.
func (b *Basis) Divide(p algebra.Poly) (remainder algebra.Poly, difference *proof.Fact) {
	if len(p) == 0 {
		return nil, proof.Zero()
	}
	if b.plain != nil {
		return b.plain.Divide(p)
	}
	return b.f4.newDivision(p, math.MaxInt).carryOut()
}

// A division is that of a polynomial other than 0 by the basis as it stands.
type division struct {
	dividend algebra.Poly
	matrix   *matrix
	vector   linear.Vector // of the dividend, in that
}

// newDivision leaves the matrix nil if it would have more than so many entries.
func (f *f4) newDivision(p algebra.Poly, room int) division {
	dividend := new(element)
	dividend.monomials, dividend.values = f.residues(p)
	m := f.newMatrixWithin([]row{{one, dividend}}, room)
	if m == nil {
		return division{}
	}
	return division{p, m, m.vectors[0]}
}

// modulo divides modulo the prime.
func (d division) modulo() (r linear.Reduction) {
	r.Rest, r.Added = d.matrix.echelon.Reduce(d.vector, true, nil)
	return r
}

// A result is that of a division: the dividend plus Σ factors[i]·(the pivot at columns[i]) is the remainder.
type result struct {
	columns   []linear.Multiple // of which only the positions count
	factors   []algebra.Number
	remainder []algebra.Term
}

// carryOut returns the remainder, and the fact that is the dividend minus that.
func (d division) carryOut() (remainder algebra.Poly, difference *proof.Fact) {
	m := d.matrix
	f := m.f4
	var r result
	if f.isExact() {
		r = d.overPrime()
	} else {
		r = d.overQ()
	}
	remainder = f.ring.Collect(r.remainder)
	if len(r.columns) == 0 {
		return remainder, proof.Zero()
	}
	record := &element{first: m.sources[r.columns[0].Position], added: r.columns[1:], pivots: m.sources}
	f.derive(f.sourcesOf(record)...)
	return remainder, f.combination(record, func(row int) algebra.Number { return f.ring.Negative(r.factors[row]) })
}

// term returns a number times the monomial of a column.
func (d division) term(c algebra.Number, column int32) algebra.Term {
	return algebra.Term{Coefficient: c, Monomial: d.matrix.f4.table.export(d.matrix.monomials[column])}
}

func (d division) overPrime() (r result) {
	ring := d.matrix.f4.ring
	reduction := d.modulo()
	r.columns = reduction.Added
	for _, multiple := range reduction.Added {
		r.factors = append(r.factors, ring.Int(int64(multiple.Factor)))
	}
	for i, column := range reduction.Rest.Positions {
		ring.Run.Poll()
		r.remainder = append(r.remainder, d.term(ring.Int(int64(reduction.Rest.Values[i])), column))
	}
	return r
}

// overQ takes from the matrix only which row cancels which monomial, so it does not depend on the
// luck of the prime.
func (d division) overQ() (r result) {
	m := d.matrix
	f := m.f4
	rest := f.newSum()
	rest.load(d.dividend)
	var left []int32 // the columns of the remainder
	for column, t := range m.monomials {
		source := m.sources[column]
		switch {
		case rest.lacks(t):
		case source.element == nil:
			left = append(left, int32(column))
		default:
			f.derive(source.element)
			rest.take(rest.cancelling(source), source)
			r.columns = append(r.columns, linear.Multiple{Position: int32(column)})
		}
	}
	numerators := make([]*big.Int, len(left))
	for i, column := range left {
		numerators[i] = new(big.Int).Set(rest.at(m.monomials[column]))
	}
	factors := rest.factors()
	for _, factor := range factors[1:] {
		r.factors = append(r.factors, f.fraction(factor, factors[0]))
	}
	for i, column := range left {
		r.remainder = append(r.remainder, d.term(f.fraction(numerators[i], factors[0]), column))
	}
	return r
}
