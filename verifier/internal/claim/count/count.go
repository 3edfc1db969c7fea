// Package count checks the claim count: the number of solutions, with multiplicity.
//
// That is the dimension of the quotient by the ideal. The standard monomials, which no leading
// monomial of a Gröbner basis divides, are a basis of the quotient (Cox, Little and O'Shea,
// "Ideals, Varieties, and Algorithms"). They are counted a slab at a time, and never listed.
package count

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/claim/groebner"
)

// Check checks that the claim gives the number of standard monomials.
func Check(p *claim.Proof) {
	basis := groebner.Cited(p)
	var count *big.Int // nil is infinite
	if boundedVariables(basis.Leads()) == p.Axioms.Own() || basis.IsUnit() {
		count = standard(p.Algebra, slices.Clone(basis.Leads()), 0)
	}
	p.RequireCount("the basis", count)
	p.Records.Advance()
}

// boundedVariables returns the number of variables that have a power among the leads.
func boundedVariables(leads []format.Monomial) int {
	bounded := map[uint32]bool{}
	for _, lead := range leads {
		if len(lead) == 1 {
			bounded[lead[0].Variable] = true
		}
	}
	return len(bounded)
}

// standard counts the monomials in the variables from v on that none of the leads divides, if
// their powers of earlier variables are left out. The count must be finite. It reorders the leads.
func standard(a *algebra.Algebra, leads []format.Monomial, v uint32) *big.Int {
	const callWork, leadWork = 16, 4
	a.Spend(callWork + leadWork*len(leads))
	a.LimitDepth(int(v))
	dividesAll := func(m format.Monomial) bool { return len(m) == 0 || m[len(m)-1].Variable < v }
	if slices.ContainsFunc(leads, dividesAll) {
		return new(big.Int)
	}
	if len(leads) == 0 {
		return big.NewInt(1)
	}
	// A lead starts to count once the exponent of v reaches its own. Between two such
	// exponents lies a slab, whose layers are all alike.
	sortByExponent(a, leads, v)
	count := new(big.Int)
	var reached int64
	for i := range leads {
		next := exponent(leads[i], v)
		if next > reached {
			layer := standard(a, leads[:i], v+1)
			a.Spend(len(layer.Bits()) / 2)
			slab := layer.Mul(layer, big.NewInt(next-reached))
			count.Add(count, slab)
			reached = next
		}
	}
	return count
}

// sortByExponent sorts leads by their exponent of v. Most are free of v, and need only be moved to the front.
func sortByExponent(a *algebra.Algebra, leads []format.Monomial, v uint32) {
	free := 0
	for i, m := range leads {
		if exponent(m, v) == 0 {
			leads[free], leads[i] = leads[i], leads[free]
			free++
		}
	}
	slices.SortFunc(leads[free:], func(m, n format.Monomial) int {
		a.Spend(2)
		return cmp.Compare(exponent(m, v), exponent(n, v))
	})
}

// exponent returns that of a variable in m.
func exponent(m format.Monomial, variable uint32) int64 {
	compare := func(p format.Power, v uint32) int { return cmp.Compare(p.Variable, v) }
	i, found := slices.BinarySearchFunc(m, variable, compare)
	if !found {
		return 0
	}
	return int64(m[i].Exponent)
}

// Words says what Check proves.
func Words(s *format.Statement, w axioms.Wording) string {
	return fmt.Sprintf("the number of %ss of %s%s is %s%s",
		w.Solution, w.Subject, w.Where, claim.Count(s.Claim.Count), w.Counted)
}

// Fields returns the claim's fields in JSON. A long count takes long to write out, so it is cut
// unless the certificate has earned that.
func Fields(c format.Claim, verified bool) map[string]any {
	if verified && c.Count != nil {
		return map[string]any{"count": c.Count.String()}
	}
	return map[string]any{"count": claim.Count(c.Count)}
}
