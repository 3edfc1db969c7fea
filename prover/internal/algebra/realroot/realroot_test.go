package realroot

import (
	"encoding/json"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

var q = algebra.Ring{Name: format.Q}

func unlimited() *meter.Meter { return &meter.Meter{Allowance: meter.Unlimited} }

func parse(t *testing.T, text string) algebra.Poly {
	return enginetest.Polys(t, format.Q, "x", text)[0]
}

func signAt(p algebra.Poly, x *big.Rat) int {
	return q.Evaluate(p, []algebra.Number{q.FromRat(x)}).Rat().Sign()
}

// sturmCount returns the number of distinct real roots, from the signs of Sturm's sequence at both infinities.
func sturmCount(p algebra.Poly) (count int) {
	var next algebra.Poly
	for _, t := range p {
		if e := t.Monomial.Degree(); e > 0 {
			next = q.Add(next, algebra.Single(q.Times(t.Coefficient, q.Int(int64(e))), algebra.Power(0, e-1)))
		}
	}
	for len(next) > 0 {
		if (p.Degree()-next.Degree())%2 == 1 {
			count += p[0].Coefficient.Rat().Sign() * next[0].Coefficient.Rat().Sign()
		}
		if next.Degree() == 0 {
			break
		}
		_, remainder := q.Divide(p, q.Monic(next), 0)
		p, next = next, q.Neg(remainder)
	}
	return count
}

// requireIsolated checks that there are as many roots as Sturm counts, apart, and each where it is said to be.
func requireIsolated(t *testing.T, p algebra.Poly, roots []*Root) {
	t.Helper()
	if want := sturmCount(p); len(roots) != want {
		t.Fatalf("%v has %d real roots, not %d", p, want, len(roots))
	}
	radical := univariate.Radical(unlimited(), univariate.From(p)).In(0)
	for i, root := range roots {
		low, high := root.Bounds()
		if low.Cmp(high) > 0 || signAt(radical, low)*signAt(radical, high) > 0 {
			t.Errorf("%v has no root from %v to %v", p, low, high)
		}
		if i > 0 && roots[i-1].high.Cmp(low) >= 0 {
			t.Errorf("%v: root %d is not above the one before", p, i)
		}
	}
}

func TestRandomRootsAgreeWithSturm(t *testing.T) {
	peer.Trials(t, 150, func(r *rand.Rand) {
		p := algebra.Unit
		for range 1 + r.IntN(4) {
			factor := univariate.Dense{}
			for range 1 + r.IntN(4) {
				factor = append(factor, q.Int(r.Int64N(17)-8))
			}
			factor = append(factor, q.Int(1+r.Int64N(8)))
			for range peer.Pick(r, 1, 1, 1, 2) {
				p = q.Mul(p, factor.In(0))
			}
		}
		roots := Isolate(unlimited(), univariate.From(p))
		requireIsolated(t, p, roots)
		rational := 0
		for _, root := range roots {
			root.Decimal(1 + r.IntN(30))
			if root.IsRational() {
				rational++
			}
		}
		requireIsolated(t, p, roots)
		if want := len(univariate.Field{Ring: q}.Roots(univariate.From(p))); rational != want {
			t.Errorf("%v has %d rational roots, not %d", p, want, rational)
		}
	})
}

func TestClusteredRootsAreToldApart(t *testing.T) {
	wilkinson := algebra.Unit
	for k := range int64(20) {
		wilkinson = q.Mul(wilkinson, q.Sub(algebra.Variable(0), algebra.Constant(q.Int(k+1))))
	}
	for _, p := range []algebra.Poly{
		wilkinson,
		q.Sub(wilkinson, parse(t, "x^19/2^23")),
		parse(t, "x^30 - 2*(100*x - 1)^2"), // Mignotte's
		parse(t, "(x^2 - 2)^2*(x^2 - 2 - 1/10^90)"),
		parse(t, "(x^2 - 3*10^400)*(10^400*x^2 - 3)*x"),
		parse(t, "(x - 1)*(x - 2)*((x - 1)^2 - 2/10^80)"),
	} {
		requireIsolated(t, p, Isolate(unlimited(), univariate.From(p)))
	}
}

func TestDecimals(t *testing.T) {
	for _, c := range []struct {
		poly   string // whose greatest root is rounded
		digits int
		want   string
	}{
		{"x", 4, "0"},
		{"x - 1200", 2, "1200"},
		{"x - 1201", 2, "1.2e3"},
		{"x - 1201", 4, "1201"},
		{"x - 10^20", 3, "100000000000000000000"},
		{"x + 10^21", 3, "-1e21"},
		{"8x - 1", 9, "0.125"},
		{"8x - 1", 2, "0.12"},
		{"8x + 3", 2, "-0.38"},
		{"2x - 19", 1, "1e1"},
		{"10000x - 9999", 3, "1.00"},
		{"3*10^5*x - 1", 2, "0.0000033"},
		{"3*10^6*x - 1", 2, "3.3e-7"},
		{"x^2 - 2", 1, "1"},
		{"x^2 - 2", 21, "1.41421356237309504880"},
		{"10^60*x^3 + 2", 4, "-1.260e-20"},
		{"x^2 - 100 + 1/10^70", 3, "10.0"},
		{"x^2 - 1/64 - 1/10^70", 2, "0.13"},
		{"x^2 - 9/400 + 1/10^70", 1, "0.1"},
		{"(20x - 3)*(x^2 + 1)", 1, "0.2"},
	} {
		roots := Isolate(unlimited(), univariate.From(parse(t, c.poly)))
		got := roots[len(roots)-1].Decimal(c.digits)
		if got != c.want || !json.Valid([]byte(got)) {
			t.Errorf("%s to %d digits: %s", c.poly, c.digits, got)
		}
	}
}

// A coarse grid makes each rounding count.
func TestBallsHoldTheResultsOfTheirEnds(t *testing.T) {
	peer.Trials(t, 300, func(r *rand.Rand) {
		g := grid{meter: unlimited(), precision: r.IntN(5)}
		random := func() ball { return ball{centre: big.NewInt(r.Int64N(99) - 49), radius: big.NewInt(r.Int64N(4))} }
		ends := func(b ball) []*big.Rat {
			return []*big.Rat{
				dyadic(g.meter, minus(b.centre, b.radius), g.precision),
				dyadic(g.meter, plus(b.centre, b.radius), g.precision),
			}
		}
		holds := func(b ball, x *big.Rat) bool {
			return slices.IsSortedFunc(slices.Insert(ends(b), 1, x), (*big.Rat).Cmp)
		}
		a, b := random(), random()
		for _, x := range ends(a) {
			for _, y := range ends(b) {
				if !holds(g.times(a, b), new(big.Rat).Mul(x, y)) {
					t.Errorf("%v times %v is %v", a, b, g.times(a, b))
				}
				if b.isAccurate(0) && !holds(g.over(a, b), new(big.Rat).Quo(x, y)) {
					t.Errorf("%v over %v is %v", a, b, g.over(a, b))
				}
			}
		}
	})
}

// Bisection would take a step for each of the 33,000 bits, and a product of 500 words is 250,000 units.
func TestNarrowingIsQuadratic(t *testing.T) {
	m := &meter.Meter{Allowance: 1e8}
	err := run.Catch(func() { Isolate(m, univariate.From(parse(t, "x^7 - x - 1")))[0].Decimal(10_000) })
	if err != nil {
		t.Error(err)
	}
}

func TestASpentMeterGivesUp(t *testing.T) {
	m := &meter.Meter{Allowance: 1e6}
	err := run.Catch(func() { Isolate(m, univariate.From(parse(t, "x^500 - 2*(100*x - 1)^2"))) })
	if !run.GaveUp(err) {
		t.Errorf("the error is %v", err)
	}
}
