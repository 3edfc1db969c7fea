package rur_test

import (
	"maps"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
	"github.com/nullcert/nullcert/prover/internal/algebra/rur"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
)

var q = algebra.Ring{Name: format.Q}

// corner returns the quotient for (0, 0) with multiplicity 3, (1/2, 0) and (0, 3), which no variable separates.
func corner(t *testing.T) *rur.Quotient {
	var basis []rur.Element
	for _, g := range enginetest.Polys(t, format.Q, "x y", "x*y, x^3 - x^2/2, y^3 - 3y^2") {
		basis = append(basis, rur.Element{Poly: g, Lead: g[0].Monomial})
	}
	return rur.NewQuotient(&meter.Meter{Allowance: meter.Unlimited}, basis, []int{0, 1})
}

func TestEliminantsCountMultiplicities(t *testing.T) {
	for v, want := range enginetest.Polys(t, format.Q, "T", "T^4*(T - 1/2), T^4*(T - 3)") {
		got := corner(t).Eliminant(v).In(0)
		if !got.Equal(want) {
			t.Errorf("variable %d has the eliminant %v", v, got)
		}
	}
}

func TestEachRootGivesOneSolution(t *testing.T) {
	r := corner(t).Represent()
	field := univariate.Field{Ring: q}
	got := map[string]int{}
	for _, factor := range univariate.Squarefree(&meter.Meter{Allowance: meter.Unlimited}, r.Polynomial) {
		for _, root := range field.Roots(factor.Poly) {
			at := func(p univariate.Dense) algebra.Number { return q.Evaluate(p.In(0), []algebra.Number{root}) }
			x := q.Over(at(r.Numerators[0]), at(r.Denominator))
			y := q.Over(at(r.Numerators[1]), at(r.Denominator))
			got[x.Rat().RatString()+" "+y.Rat().RatString()] += factor.Multiplicity
		}
	}
	if !maps.Equal(got, map[string]int{"0 0": 3, "1/2 0": 1, "0 3": 1}) {
		t.Errorf("the solutions are %v", got)
	}
}
