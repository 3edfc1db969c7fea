package imports

import (
	"regexp"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/gram"
)

// A matrix is a symmetric one G, which stands for bᵀ·G·b with the basis b.
type matrix struct {
	source  source
	basis   []algebra.Poly
	entries [][]algebra.Number
	rows    []span
}

func (r squareReader) readGram(basis []algebra.Poly, heading span, rows []span) matrix {
	if len(rows) != len(basis) {
		r.source.fail(heading.start, format.Malformed,
			"the basis has %d polynomials, and the matrix %d rows", len(basis), len(rows))
	}
	g := matrix{source: r.source, basis: basis, rows: rows}
	entry := regexp.MustCompile(`[^\s,;\[\]{}]+`)
	for _, row := range rows {
		r.source.ring.Run.Poll()
		var entries []algebra.Number
		for _, match := range entry.FindAllStringIndex(r.source.at(row), -1) {
			entries = append(entries, r.readNumber(row.part(match, 0)))
		}
		g.addRow(entries)
	}
	return g
}

func (g *matrix) addRow(entries []algebra.Number) {
	i := len(g.entries)
	start := g.rows[i].start
	if len(entries) != len(g.basis) {
		g.source.fail(start, format.Malformed, "the row has %d entries, not %d", len(entries), len(g.basis))
	}
	for j, earlier := range g.entries {
		if !entries[j].Equal(earlier[i]) {
			g.source.fail(start, format.Malformed,
				"the matrix is not symmetric: entries (%d,%d) and (%[2]d,%[1]d) differ", i+1, j+1)
		}
	}
	g.entries = append(g.entries, entries)
}

// factor returns the squares of the matrix, which must be positive semidefinite.
func (g matrix) factor() gram.Sum {
	squares, failure := gram.Form{Ring: g.source.ring, Basis: g.basis, Matrix: g.entries}.Eliminate()
	if failure != nil {
		g.source.fail(g.rows[failure.Row].start, format.Wrong, "the Gram matrix is not positive semidefinite: "+
			"elimination leaves the pivot %s in this row", failure.Pivot.Rat().RatString())
	}
	return squares
}
