package groebner

import (
	"cmp"
	"math/rand/v2"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

// randomMonomial has up to three powers. Some exponents are longer than a mask.
func randomMonomial(r *rand.Rand, variables int) (m algebra.Monomial) {
	for range r.IntN(4) {
		m = m.Times(algebra.Power(r.IntN(variables), peer.Pick(r, 1, 1, 2, 3, 63, 64, 65, r.IntN(1000))))
	}
	return m
}

// Each trial makes enough monomials for the table to grow.
func TestTheTableAgreesWithPlainMonomials(t *testing.T) {
	peer.Trials(t, 12, func(r *rand.Rand) {
		variables := peer.Pick(r, 1, 2, 5, maskBits, maskBits+6)
		order := peer.Pick(r, format.Lex, format.Grlex, format.Grevlex)
		table := newTable(nil, order, algebra.Range(variables))
		for range firstSlots {
			m, n := randomMonomial(r, variables), randomMonomial(r, variables)
			a, b := table.number(m), table.number(n)
			lcm := m.Times(n.Map(func(v, e int) (int, int) { return v, max(e-m.Exponent(v), 0) }))
			c := table.number(randomMonomial(r, variables))
			found := []monomial{absent}
			table.findProducts(found, a, []monomial{b})
			known := monomial(table.len())
			product := table.product(a, b)
			for operation, agrees := range map[string]bool{
				"number":     (a == b) == (m == n) && table.export(a) == m,
				"product":    product == table.number(m.Times(n)),
				"find":       found[0] == product || found[0] == absent && product == known,
				"dividesLCM": table.dividesLCM(c, a, b) == table.export(c).Divides(lcm),
				"lcm":        table.lcm(a, b) == table.number(lcm),
				"quotient":   table.quotient(table.number(lcm), a) == table.number(lcm.Over(m)),
				"divides":    table.divides(a, b) == m.Divides(n) && table.divides(a, table.number(lcm)),
				"compare":    table.compare(a, b) == cmp.Compare(order.Compare(m.Append(nil), n.Append(nil)), 0),
			} {
				if !agrees {
					t.Fatalf("in %s, %s is wrong for %v and %v", order, operation, m.Append(nil), n.Append(nil))
				}
			}
		}
	})
}
