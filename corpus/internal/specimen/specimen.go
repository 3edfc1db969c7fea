// Package specimen makes tiny certificates, as many distinct ones as a test needs.
package specimen

import (
	"bytes"
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
)

// Constant returns the polynomial p/q, which must be in lowest terms and not 0.
func Constant(p, q *big.Int) format.Poly {
	c := format.Poly{Monomials: []format.Monomial{nil}, Coefficients: []format.Int{format.NewInt(p)}}
	if q.Cmp(big.NewInt(1)) != 0 {
		c.Denominator = q
	}
	return c
}

// Refutation returns the certificate over Q that starts from one axiom, multiplies
// by each multiplier in turn, and claims to have reached 1.
func Refutation(axiom format.Poly, multipliers ...format.Poly) []byte {
	system := &format.System{Variables: []string{"x"}, Axioms: format.PolyList{axiom}}
	var steps []format.Step
	last := format.Axiom(0)
	for i, m := range multipliers {
		steps, last = append(steps, format.Combine{Summands: []format.Summand{{Ref: last, Multiplier: m}}}), format.Lemma(i)
	}
	var out bytes.Buffer
	statement := &format.Statement{Ring: format.Q, Problem: system, Claim: format.Claim{Name: format.Infeasible}}
	if err := encode.Certificate(&out, statement, append(steps, format.Derived{last})...); err != nil {
		panic(err)
	}
	return out.Bytes()
}

func fraction(p, q int) format.Poly { return Constant(big.NewInt(int64(p)), big.NewInt(int64(q))) }

// Sound returns the certificate that the positive number n is not 0.
func Sound(n int) []byte { return Refutation(fraction(n, 1), fraction(1, n)) }

// Unsound returns a well-formed certificate whose proof is wrong.
func Unsound() []byte { return Refutation(fraction(2, 1), fraction(1, 3)) }
