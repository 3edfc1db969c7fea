package sweep

import (
	"fmt"
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Variables are those of the chromatic polynomial: the number of colours, and that of wildcards.
var Variables = []string{"x", "y"}

func name(variable int) string { return Variables[variable] }

// CheckChromatic checks that the polynomial P of the claim is χ, which counts the colourings with
// x colours and y wildcards (Windfeldt's thesis, §1.1).
//
// One count settles that, with a number k of colours so large that its digits in base k keep the
// coefficients apart. Take n vertices and m edges. The part of χ with y^j is a sum of ordinary
// chromatic polynomials, one for each set of j vertices that is left out. Each of those is a sum
// of at most 2^m terms ±x^i, one for each set of edges (Whitney, "A logical expansion in
// mathematics", 1932). So no coefficient of χ exceeds 2^(m+n). Those of P must be below twice that.
// Then k = 2^(m+n+2) is above each coefficient of P - χ. But an integer root of a polynomial
// divides its lowest nonzero coefficient. So if P - χ is 0 at x = k, for each power of y, it is 0.
func CheckChromatic(p *claim.Proof) {
	g, order := evidence(p)
	if p.Statement.Ring != format.Q || g.Colors != 1 {
		reject.Wrong("a chromatic polynomial is stated over Q, for a graph with one colour")
	}
	stated := p.Statement.Claim.Polys[0]
	bits := len(g.Edges) + g.Vertices
	requireSmall(stated, g.Vertices, bits+1)

	k := new(big.Int).Lsh(big.NewInt(1), uint(bits+2))
	counts := colorings(p.Algebra, g, order, k, true)
	values := atColors(p.Algebra, stated, g.Vertices, k)
	for j := range values {
		if values[j].Cmp(&counts[j]) != 0 {
			reject.Wrong("the sweep gives other terms with y^%d", j)
		}
	}
	p.Records.Advance()
}

// requireSmall rejects a polynomial in x and y of a higher degree, or with any coefficient but
// an integer of so many bits.
func requireSmall(p format.Poly, degree, bits int) {
	if p.Denominator != nil {
		reject.Wrong("a chromatic polynomial has no fractions")
	}
	for i, m := range p.Monomials {
		if m.Degree() > int64(degree) || p.Coefficients[i].BigInt().BitLen() > bits {
			reject.Wrong("term %d is too large for the chromatic polynomial of this graph", i+1)
		}
	}
}

// atColors puts k for x in a polynomial of at most some degree. It returns the coefficient of each power of y.
func atColors(a *algebra.Algebra, p format.Poly, degree int, k *big.Int) []big.Int {
	powers := []*big.Int{big.NewInt(1)}
	for i := range degree {
		a.Spend(productWork(powers[i], k))
		powers = append(powers, new(big.Int).Mul(powers[i], k))
	}
	values := make([]big.Int, degree+1)
	for i, m := range p.Monomials {
		var exponents [2]uint32
		for _, power := range m {
			exponents[power.Variable] = power.Exponent
		}
		c := p.Coefficients[i].BigInt()
		a.Spend(productWork(powers[exponents[0]], c))
		value := &values[exponents[1]]
		value.Add(value, new(big.Int).Mul(powers[exponents[0]], c))
	}
	return values
}

// Value returns that of a polynomial that has passed CheckChromatic.
func Value(p *claim.Proof, colors, wildcards int) *big.Int {
	stated := p.Statement.Claim.Polys[0]
	coefficients := atColors(p.Algebra, stated, p.Axioms.Own(), big.NewInt(int64(colors)))
	value := new(big.Int)
	for j := len(coefficients) - 1; j >= 0; j-- {
		value.Mul(value, big.NewInt(int64(wildcards)))
		value.Add(value, &coefficients[j])
	}
	return value
}

const shownTerms = 8

// Words says what CheckChromatic proves.
func Words(s *format.Statement, w axioms.Wording) string {
	return fmt.Sprintf("the number of proper colourings of %s with x colours and y wildcards is %s",
		w.Subject, s.Claim.Polys[0].Brief(name, shownTerms))
}

// Fields returns the claim's fields in JSON. The polynomial is cut unless the certificate has
// earned the time to write it out.
func Fields(c format.Claim, verified bool) map[string]any {
	stated := c.Polys[0]
	if verified {
		return map[string]any{"polynomial": stated.Text(name, len(stated.Monomials))}
	}
	return map[string]any{"polynomial": stated.Brief(name, shownTerms)}
}
