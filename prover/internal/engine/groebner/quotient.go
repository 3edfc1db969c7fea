package groebner

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A quotient is the ring modulo a reduced basis other than 1, as a space of finite dimension.
// It has a coordinate for each standard monomial, and is the same for every prime.
type quotient struct {
	f4          *f4
	standard    []monomial // by coordinate, descending, so that the last is 1
	coordinates map[monomial]int32
	matrices    map[int]*matrix // by variable: the rows are it times the standard monomials, and those alone
}

// newQuotient lists the standard monomials, breadth first from 1.
func (f *f4) newQuotient() *quotient {
	q := &quotient{f4: f, standard: []monomial{one}, coordinates: map[monomial]int32{}, matrices: map[int]*matrix{}}
	seen := map[monomial]bool{}
	for i := 0; i < len(q.standard); i++ {
		for _, v := range f.table.variables {
			m := f.table.product(q.monomialOf(v), q.standard[i])
			if !seen[m] && f.reducer(m) == nil {
				q.standard = append(q.standard, m)
			}
			seen[m] = true
		}
	}
	slices.SortFunc(q.standard, func(a, b monomial) int { return f.table.compare(b, a) })
	for i, m := range q.standard {
		q.coordinates[m] = int32(i)
	}
	return q
}

func (q *quotient) monomialOf(variable int) monomial {
	return q.f4.table.number(algebra.Power(variable, 1))
}

func (q *quotient) matrixOf(variable int) *matrix {
	if q.matrices[variable] == nil {
		all := &element{monomials: q.standard}
		q.matrices[variable] = q.f4.newMatrix([]row{{q.monomialOf(variable), all}, {one, all}})
	}
	return q.matrices[variable]
}

// divideMultiple is Divide for a variable times a remainder other than 0. It needs no matrix of its own.
func (q *quotient) divideMultiple(variable int, p algebra.Poly) (remainder algebra.Poly, difference *proof.Fact) {
	d := division{dividend: q.f4.ring.Mul(algebra.Variable(variable), p), matrix: q.matrixOf(variable)}
	products := d.matrix.vectors[0].Positions
	monomials, values := q.f4.residues(p)
	d.vector.Values = values
	for _, m := range monomials {
		d.vector.Positions = append(d.vector.Positions, products[q.coordinates[m]])
	}
	return d.carryOut()
}

// An image is a quotient modulo one prime.
type image struct {
	quotient *quotient
	prime    algebra.Prime
	values   map[*element][]uint64 // of the basis
	actions  map[int]*action       // by variable, once needed
}

// modulo returns nil if the prime divides a denominator. Over GF(p) it must be p.
func (q *quotient) modulo(p algebra.Prime) *image {
	f := q.f4
	im := &image{quotient: q, prime: p, values: map[*element][]uint64{}, actions: map[int]*action{}}
	for _, g := range f.ascending() {
		if f.isExact() {
			im.values[g] = g.values
			continue
		}
		denominator := p.ReduceBig(g.numerators[0])
		if denominator == 0 {
			return nil
		}
		scale := p.Factor(p.Inv(denominator))
		values := make([]uint64, len(g.numerators))
		for i, numerator := range g.numerators {
			f.ring.Run.Poll()
			values[i] = scale.Times(p.ReduceBig(numerator))
		}
		im.values[g] = values
	}
	return im
}

// unit returns the vector of 1.
func (im *image) unit() linear.Vector {
	return linear.Vector{Positions: []int32{im.quotient.coordinates[one]}, Values: []uint64{1}}
}

// vectorOf returns that of a variable. Unless it is standard, it leads an element of the basis.
func (im *image) vectorOf(variable int) (v linear.Vector) {
	q := im.quotient
	x := q.monomialOf(variable)
	g := q.f4.reducer(x)
	if g == nil {
		return linear.Vector{Positions: []int32{q.coordinates[x]}, Values: []uint64{1}}
	}
	for i := 1; i < len(g.monomials); i++ {
		v.Positions = append(v.Positions, q.coordinates[g.monomials[i]])
		v.Values = append(v.Values, im.prime.Neg(im.values[g][i]))
	}
	return v
}

// An action is the multiplication by one variable.
type action struct {
	echelon            *linear.Echelon
	products, standard []int32  // by coordinate: the columns of the variable times its monomial, and of that alone
	form               []uint64 // by column; it only saves memory
}

func (im *image) actionOf(variable int) *action {
	if im.actions[variable] != nil {
		return im.actions[variable]
	}
	m := im.quotient.matrixOf(variable)
	a := &action{
		echelon:  linear.NewEchelon(m.f4.ring.Run, im.prime, len(m.monomials)),
		products: m.vectors[0].Positions,
		standard: m.vectors[1].Positions,
		form:     make([]uint64, len(m.monomials)),
	}
	for column, pivot := range m.echelon.Pivots {
		values := im.values[m.sources[column].element]
		a.echelon.Pivots[column] = linear.Vector{Positions: pivot.Positions, Values: values}
	}
	im.actions[variable] = a
	return a
}

// times returns the variable times a vector.
func (a *action) times(v linear.Vector) linear.Vector {
	columns := make([]int32, len(v.Positions))
	for i, coordinate := range v.Positions {
		columns[i] = a.products[coordinate]
	}
	product, _ := a.echelon.Reduce(linear.Vector{Positions: columns, Values: v.Values}, true, nil)
	coordinate := 0
	for i, column := range product.Positions {
		for a.standard[coordinate] != column {
			coordinate++
		}
		product.Positions[i] = int32(coordinate)
	}
	return product
}

// pullBack changes a linear form to the one that multiplies by the variable first.
func (a *action) pullBack(form []uint64) {
	for coordinate, column := range a.standard {
		a.form[column] = form[coordinate]
	}
	a.echelon.Complete(a.form)
	for coordinate, column := range a.products {
		form[coordinate] = a.form[column]
	}
}
