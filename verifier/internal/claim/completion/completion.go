// Package completion checks the claim completion: that an invertible matrix takes the row of
// the axioms to the targets, followed by zeros.
//
// With the target 1, the inverse has the axioms as its first row, and so completes them to an
// invertible matrix. Quillen and Suslin showed that this can be done whenever they generate 1
// (Windfeldt's thesis, Theorem 3.1.2). The check is two products: over a commutative ring, a
// square matrix with an inverse on one side is invertible.
package completion

import (
	"fmt"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Check checks that the axioms times U are the targets and then zeros, and that V·U is the identity.
func Check(p *claim.Proof) {
	record := claim.Evidence[format.Matrices](p.Records)
	size := p.Axioms.Len()
	if _, ok := p.Statement.Problem.(*format.System); !ok || len(p.Polys) > size {
		reject.Wrong("a completion needs a system, with no more targets than polynomials")
	}
	u := load(p, record.U, size)
	v := load(p, record.V, size)

	row := make([]algebra.Poly, size)
	for i := range row {
		row[i] = p.Algebra.Hold(p.Axioms.At(i))
	}
	targets := make([]algebra.Poly, size)
	copy(targets, p.Polys)
	requireProduct(p, row, u, targets, "the axioms")

	for i := range v {
		unit := make([]algebra.Poly, size)
		unit[i] = p.Algebra.Integer(1)
		requireProduct(p, v[i], u, unit, fmt.Sprintf("row %d of V", i+1))
	}
	p.Records.Advance()
}

// load takes in a matrix, which must have so many rows and columns.
func load(p *claim.Proof, rows [][]format.Poly, size int) [][]algebra.Poly {
	if len(rows) != size {
		reject.Wrong("a matrix has %d rows, and not %d", len(rows), size)
	}
	matrix := make([][]algebra.Poly, size)
	for i, row := range rows {
		if len(row) != size {
			reject.Wrong("a matrix has a row of %d entries, and not %d", len(row), size)
		}
		for _, written := range row {
			entry := p.Algebra.Hold(p.Own(written))
			p.Figures.Written(p.Algebra, entry)
			matrix[i] = append(matrix[i], entry)
		}
	}
	return matrix
}

// requireProduct rejects unless a row, which has a name, times U is the result.
func requireProduct(p *claim.Proof, row []algebra.Poly, u [][]algebra.Poly, result []algebra.Poly, name string) {
	a := p.Algebra
	for j := range result {
		sum := a.NewSum()
		for i := range row {
			p.Figures.Product(a, row[i], u[i][j])
			sum.Add(row[i], u[i][j])
		}
		entry := sum.Total()
		if !a.Difference(entry, result[j]).IsZero() {
			reject.Wrong("%s times column %d of U is %s, and not %s", name, j+1, a.Text(entry), a.Text(result[j]))
		}
	}
}

// Words says what Check proves.
func Words(s *format.Statement, w axioms.Wording) string {
	const shownTargets, shownTerms = 8, 3
	var targets []string
	for _, target := range s.Claim.Polys[:min(len(s.Claim.Polys), shownTargets)] {
		targets = append(targets, target.Brief(s.Problem.Name, shownTerms))
	}
	if len(s.Claim.Polys) > shownTargets {
		targets = append(targets, fmt.Sprintf("%d more", len(s.Claim.Polys)-shownTargets))
	}
	return fmt.Sprintf("an invertible matrix over %v takes the row of the polynomials of %s to (%s), with any others 0",
		s.Scalars(), w.Subject, strings.Join(targets, ", "))
}
