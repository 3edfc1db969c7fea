package claim

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// RequireCount rejects unless the claim states the count that some evidence gives. Nil is infinite.
func (p *Proof) RequireCount(evidence string, count *big.Int) {
	stated := p.Statement.Claim.Count
	equal := count == stated || count != nil && stated != nil && count.Cmp(stated) == 0
	if !equal {
		reject.Wrong("%s gives the count %s", evidence, Count(count))
	}
}

// Count writes out a count, for a verdict.
func Count(count *big.Int) string {
	if count == nil {
		return "infinite"
	}
	constant := format.Poly{Monomials: []format.Monomial{nil}, Coefficients: []format.Int{format.NewInt(count)}}
	return constant.Brief(nil, 1)
}
