package univariate_test

import (
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
)

// Modulo the first primes that are tried, factors merge and leading coefficients vanish.
func TestSquarefreeSortsFactorsByMultiplicity(t *testing.T) {
	enginetest.WithUnluckyN(t, func(t *testing.T, fill func(string) string) {
		m := &meter.Meter{Allowance: meter.Unlimited}
		parse := func(text string) algebra.Poly { return enginetest.Polys(t, format.Q, "x", fill(text))[0] }
		for text, want := range map[string]map[int]string{
			"7":                                 {},
			"3x^9":                              {9: "x"},
			"x^2*(x - N)":                       {1: "x - N", 2: "x"},
			"(N*x - 1)^3*(x^2 + 1)*(x^2 - 2)^3": {1: "x^2 + 1", 3: "(x - 1/N)*(x^2 - 2)"},
		} {
			factors := univariate.Squarefree(m, univariate.From(parse(text)))
			if len(factors) != len(want) {
				t.Fatalf("%s has %d factors", text, len(factors))
			}
			for _, f := range factors {
				if !f.Poly.In(0).Equal(parse(want[f.Multiplicity])) {
					t.Errorf("%s has the wrong factor of multiplicity %d", text, f.Multiplicity)
				}
			}
		}
	})
}
