package fewnomial

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/dense"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// An echelon is the reduced row echelon form of the system, with a column for each monomial.
// Each row says that a monomial, its pivot, equals a linear form in the free monomials.
type echelon struct {
	system  *system
	ring    algebra.Ring
	columns columns
	matrix  reducedMatrix
	free    []int          // the columns with no pivot, ascending
	axioms  []*proof.Fact  // which each row is a combination of
	facts   []*proof.Fact  // by row, once needed
	forms   []algebra.Poly // likewise
}

// columns puts the monomials of the support in an order.
type columns struct {
	monomials []algebra.Monomial
	index     map[algebra.Monomial]int
}

// A reducedMatrix is a matrix of coefficients in reduced row echelon form. It may
// work out only those of its parts that are asked for.
type reducedMatrix interface {
	// pivots returns the column of each nonzero row, ascending.
	pivots() []int
	// entry returns one in a free column.
	entry(row, free int) algebra.Number
	// combination returns a factor for each equation, such that they sum to a multiple of a row.
	combination(row int) (factors []algebra.Number, multiple algebra.Number)
}

// newEchelon eliminates the monomials in the order of the support, except that
// those given and then 1 come last, and so stay free if any can.
func (s *system) newEchelon(last []algebra.Monomial) *echelon {
	e := &echelon{system: s, ring: s.ring, columns: s.newColumns(last)}
	e.matrix = s.eliminate(e.columns)
	for column, m := range e.columns.monomials {
		if _, ok := e.rowOf(m); !ok {
			e.free = append(e.free, column)
		}
	}
	for i := range s.equations() {
		e.axioms = append(e.axioms, proof.Axiom(i))
	}
	e.facts = make([]*proof.Fact, len(e.matrix.pivots()))
	e.forms = make([]algebra.Poly, len(e.matrix.pivots()))
	return e
}

// eliminate uses the method that suits the field.
func (s *system) eliminate(c columns) reducedMatrix {
	p := s.ring.Prime()
	switch {
	case p != 0 && p < dense.MaxPrime:
		return s.eliminateModular(c)
	case p == 0 && s.liftingPays():
		return s.eliminateLifted(c)
	}
	return s.eliminateExact(c)
}

// eachRow visits each axiom with the columns of its terms. It reads the axioms as they
// are stored, as there may be a billion coefficients.
func (s *system) eachRow(c columns, visit func(i int, axiom format.Poly, places []int)) {
	var monomials []format.Monomial // of the last axiom
	var places []int                // their columns
	for i := range s.equations() {
		s.ring.Run.Poll()
		axiom := s.axioms.At(i)
		if !shared(axiom.Monomials, monomials) {
			monomials = axiom.Monomials
			places = places[:0]
			for _, m := range monomials {
				places = append(places, c.index[algebra.NewMonomial(m...)])
			}
		}
		visit(i, axiom, places)
	}
}

func (s *system) newColumns(last []algebra.Monomial) columns {
	isLate := map[algebra.Monomial]bool{"": true}
	for _, m := range last {
		isLate[m] = true
	}
	var early, late []algebra.Monomial
	for _, m := range s.support {
		if isLate[m] {
			late = append(late, m)
		} else {
			early = append(early, m)
		}
	}
	c := columns{monomials: append(early, late...), index: map[algebra.Monomial]int{}}
	for column, m := range c.monomials {
		c.index[m] = column
	}
	return c
}

// reportEliminated tells how far an elimination has got.
func (s *system) reportEliminated(columns int) {
	s.ring.Run.Report("eliminating monomial %d of %d", columns, len(s.support))
}

// rowOf returns the row whose pivot is a monomial, unless that is free.
func (e *echelon) rowOf(m algebra.Monomial) (int, bool) {
	return slices.BinarySearch(e.matrix.pivots(), e.columns.index[m])
}

// form returns what the equations make of a monomial, in the free ones.
func (e *echelon) form(m algebra.Monomial) algebra.Poly {
	row, ok := e.rowOf(m)
	if !ok {
		return algebra.Single(algebra.One, m)
	}
	if e.forms[row] != nil {
		return e.forms[row]
	}
	terms := make([]algebra.Term, len(e.free))
	for i, column := range e.free {
		terms[i].Coefficient = e.ring.Negative(e.matrix.entry(row, column))
		terms[i].Monomial = e.columns.monomials[column]
	}
	e.forms[row] = e.ring.Collect(terms)
	return e.forms[row]
}

// fact returns the monomial minus its form, or nil, which is 0, if it is free.
func (e *echelon) fact(m algebra.Monomial) *proof.Fact {
	row, ok := e.rowOf(m)
	if !ok {
		return nil
	}
	if e.facts[row] == nil {
		e.facts[row] = proof.Later(e.axioms, func() []algebra.Poly { return e.multipliers(row) })
	}
	return e.facts[row]
}

// multipliers returns one for each axiom, such that they sum to a row.
func (e *echelon) multipliers(row int) (multipliers []algebra.Poly) {
	e.ring.Run.Poll()
	factors, multiple := e.matrix.combination(row)
	scale := e.ring.Reciprocal(multiple)
	for _, factor := range factors {
		multipliers = append(multipliers, algebra.Constant(e.ring.Times(scale, factor)))
	}
	return multipliers
}

// equation returns the monomial minus its form, with its fact.
func (e *echelon) equation(m algebra.Monomial) proof.Known {
	return proof.Known{Poly: e.ring.Sub(algebra.Single(algebra.One, m), e.form(m)), Fact: e.fact(m)}
}
