package nulla

import (
	"fmt"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/algebra/slab"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A matrix is the linear system of one degree. Its rows descend in grlex, so the last is that of 1.
type matrix struct {
	system   *system
	scope    scope
	target   algebra.Poly
	goal     []linear.Entry // the remainder of the target
	linear   linear.Matrix
	products []product // of each column
	rows     rows
}

// matrix returns the system that writes the target with products of at most the
// given degree. With symmetry the target must be invariant.
func (s *system) matrix(degree int, target algebra.Poly) *matrix {
	within := s.grading.scope(degree, target)
	return s.newMatrix(within, target, s.findSyzygies(within))
}

// newMatrix returns that of a scope, without the products that are known to be spanned.
func (s *system) newMatrix(within scope, target algebra.Poly, known *syzygies) *matrix {
	m := &matrix{system: s, scope: within, target: target, linear: linear.Matrix{Ring: s.ring}}
	b := &builder{catalog: s.newCatalog(within)}
	b.catalog.add("")
	m.goal = b.column(s.quotient.remainder(target))
	m.addColumns(b, known)
	m.sortRows(b.catalog)
	return m
}

// A builder makes columns, whose entries have the number of a monomial in place of its row.
type builder struct {
	catalog catalog
	entries slab.Slab[linear.Entry]
}

func (b *builder) column(p algebra.Poly) []linear.Entry {
	column := b.entries.Make(len(p))
	for i, t := range p {
		column[i] = linear.Entry{Row: b.catalog.add(t.Monomial), Value: t.Coefficient}
	}
	return column
}

// addColumns adds those that are not 0.
func (m *matrix) addColumns(b *builder, known *syzygies) {
	s := m.system
	most := 0
	s.eachProduct(m.scope, known, func(product) { most++ })
	m.products = run.Table[product](s.ring.Run, most, 1)[:0]
	m.linear.Columns = run.Table[[]linear.Entry](s.ring.Run, most, 1)[:0]

	appendColumn := s.plainColumns()
	if s.options.symmetry != nil {
		appendColumn = newOrbits(s).appendColumn
	}
	var terms []algebra.Term
	s.eachProduct(m.scope, known, func(p product) {
		terms = appendColumn(terms[:0], p)
		sum := s.ring.Collect(terms)
		if len(sum) > 0 {
			m.products = append(m.products, p)
			m.linear.Columns = append(m.linear.Columns, b.column(sum))
		}
	})
}

// sortRows turns the numbers that a catalog has given into rows.
func (m *matrix) sortRows(c catalog) {
	r := m.system.ring.Run
	m.rows = newRows(r, c)
	m.linear.Rows = len(m.rows.ascending)
	renumber := func(column []linear.Entry) {
		r.Poll()
		for i := range column {
			column[i].Row = m.rows.byNumber[column[i].Row]
		}
	}
	renumber(m.goal)
	for _, column := range m.linear.Columns {
		renumber(column)
	}
}

// solve returns the target as a fact, or nil if this degree is too low.
func (m *matrix) solve() *proof.Fact {
	solution := m.linear.Solve(m.goal)
	if solution == nil {
		return nil
	}
	return m.fact(solution, m.target)
}

// fact returns a target, given the columns that make its remainder.
func (m *matrix) fact(solution *linear.Solution, target algebra.Poly) *proof.Fact {
	s := m.system
	sum := new(proof.Sum)
	missing := s.ring.NewSum()
	missing.Add(target...)
	multipliers := m.multipliers(solution)
	for _, i := range algebra.Sorted(multipliers) {
		β := s.ring.Collect(multipliers[i])
		sum.Add(β, s.axioms[i].Fact)
		missing.AddProduct(s.ring.Neg(β), s.axioms[i].Poly)
	}
	if s.options.symmetry != nil { // the verifier will divide, by the rewrites
		return sum.Orbits(s.options.symmetry)
	}
	return s.quotient.complete(sum, missing.Total())
}

// multipliers returns the terms of each β_i.
func (m *matrix) multipliers(solution *linear.Solution) map[int][]algebra.Term {
	terms := map[int][]algebra.Term{}
	for i, j := range solution.Columns {
		m.system.ring.Run.Poll()
		p := m.products[j]
		terms[p.axiom] = append(terms[p.axiom], algebra.Term{Coefficient: solution.Factors[i], Monomial: p.δ})
	}
	return terms
}

// describe returns the method of a proof from the matrix.
func (m *matrix) describe(name string) string {
	return fmt.Sprintf("%s at degree %d, with a %d x %d matrix", name, m.scope.degree, m.linear.Rows, len(m.products))
}
