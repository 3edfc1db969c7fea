package sweep

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// CheckCount checks that the claim gives the number of proper colourings.
func CheckCount(p *claim.Proof) {
	g, order := evidence(p)
	counts := colorings(p.Algebra, g, order, big.NewInt(int64(g.Colors)), false)
	p.RequireCount("the sweep", &counts[0])
	p.Records.Advance()
}

// evidence returns the graph, and the order of its vertices that the current record gives.
func evidence(p *claim.Proof) (*format.Graph, []int) {
	order := claim.Evidence[format.VertexOrder](p.Records)
	g, ok := p.Statement.Problem.(*format.Graph)
	if !ok {
		reject.Wrong("a sweep is only for graphs")
	}
	isPermutation := len(order) == g.Vertices
	for v, least := range slices.Sorted(slices.Values(order)) {
		isPermutation = isPermutation && least == v
	}
	if !isPermutation {
		reject.Wrong("the order does not have each of the %d vertices once", g.Vertices)
	}
	return g, order
}
