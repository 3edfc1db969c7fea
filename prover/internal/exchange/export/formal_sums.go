package export

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/exchange/formal"
)

// maxFormalDegree bounds what is spelt out for a proof assistant. Coq writes an exponent in unary,
// and to rewrite a power takes a multiplier with about as many terms.
const maxFormalDegree = 4096

// A multiple is a multiplier times an available polynomial.
type multiple struct {
	multiplier algebra.Poly
	of         equation
}

func (f *formalizer) total(multiples []multiple) algebra.Poly {
	sum := f.ring.NewSum()
	for _, m := range multiples {
		sum.AddProduct(m.multiplier, m.of.poly)
	}
	return sum.Total()
}

func requireLowDegree(p algebra.Poly) {
	if p.Degree() > maxFormalDegree {
		refuse("the proof has the degree %d, and a proof assistant gets at most %d", p.Degree(), maxFormalDegree)
	}
}

// rewritten returns the multiples of binomials that rewriting takes from p, and what it leaves.
func (f *formalizer) rewritten(p algebra.Poly) (multiples []multiple, rest algebra.Poly) {
	requireLowDegree(p)
	variables, quotients, rest := f.ring.DivideAll(p, func(v int) algebra.Poly { return f.rewrites[v].poly })
	for i, v := range variables {
		multiples = append(multiples, multiple{quotients[i], f.rewrites[v]})
	}
	return multiples, rest
}

// integral returns the multiple of p by its denominator, and that scale. All that is shown passes through here.
func (f *formalizer) integral(p algebra.Poly) (format.Poly, algebra.Number) {
	requireLowDegree(p)
	for _, v := range p.Variables() {
		f.occurs[v] = true
	}
	shown := f.ring.Export(p)
	scale := algebra.One
	if shown.Denominator != nil {
		scale = f.ring.FromInt(format.NewInt(shown.Denominator))
	}
	shown.Denominator = nil
	return shown, scale
}

// combination shows that scale times the goal is 0, from multiples whose sum differs from the goal only by rewriting.
func (f *formalizer) combination(goal algebra.Poly, scale algebra.Number, multiples []multiple) formal.Combination {
	ring := f.ring
	rewrites, _ := f.rewritten(ring.Sub(goal, f.total(multiples)))
	var scaled []multiple
	divisor := big.NewInt(1)
	for _, m := range append(multiples, rewrites...) {
		if len(m.multiplier) == 0 || len(m.of.poly) == 0 {
			continue
		}
		m.multiplier = ring.Scale(ring.Over(scale, m.of.scale), m.multiplier)
		for _, term := range m.multiplier {
			divisor = lcm(divisor, term.Coefficient.Rat().Denom())
		}
		scaled = append(scaled, m)
	}
	by := formal.Combination{Terms: len(goal)}
	if divisor.BitLen() > 1 {
		by.Divisor = divisor
	}
	for _, m := range scaled {
		shown, _ := f.integral(ring.Scale(ring.FromInt(format.NewInt(divisor)), m.multiplier))
		by.Multiples = append(by.Multiples, formal.Multiple{Multiplier: shown, Of: m.of.fact})
		by.Terms += len(m.multiplier) + len(m.of.poly)
	}
	return by
}

func lcm(a, b *big.Int) *big.Int {
	multiple := new(big.Int).GCD(nil, nil, a, b)
	multiple.Quo(a, multiple)
	return multiple.Mul(multiple, b)
}
