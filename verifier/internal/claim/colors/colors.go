// Package colors checks the claim least-colors: that a graph's chromatic number is some c.
//
// A colouring shows that c colours suffice. The problem is the graph with c - 1 colours, so
// deriving 1 shows that those do not. Nor then do fewer, as a colouring need not use all.
package colors

import (
	"fmt"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/claim/solution"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Check checks both bounds. A problem has at least one colour, but below 2 there is nothing to derive.
func Check(p *claim.Proof) {
	g := solution.Graph(p)
	least := p.Statement.Claim.Colors
	if fewer := max(least-1, 1); g.Colors != fewer {
		reject.Wrong("the problem has %d colours, where the claim needs %d", g.Colors, fewer)
	}
	solution.Coloring(p, least)
	if least > g.Vertices {
		reject.Wrong("the graph has fewer vertices than %d", least)
	}
	if least >= 2 {
		p.RequireDerived(p.Algebra.Integer(1))
	}
}

// Words says what Check proves.
func Words(s *format.Statement, w axioms.Wording) string {
	return fmt.Sprintf("%s has the chromatic number %d", w.Subject, s.Claim.Colors)
}

// Fields returns those that the claim has in JSON.
func Fields(c format.Claim, _ bool) map[string]any { return map[string]any{"colors": c.Colors} }
