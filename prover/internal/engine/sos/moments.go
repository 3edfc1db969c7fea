package sos

import (
	"math"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/gram"
	"github.com/nullcert/nullcert/prover/internal/algebra/guess"
	"github.com/nullcert/nullcert/prover/internal/algebra/sdp"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Level is the proofs of one degree that have no products, and a number for the target's multiplier.
// There is one of those, or else as a rule a pseudo-expectation.
type Level struct {
	degree int
	whole  *program
	pruned *program // nil if there is plainly no proof
}

// NewLevel gives up if the degree has too many monomials.
func NewLevel(t *ideal.Theorem, degree int) *Level {
	q := boundedQuotient(t, degree)
	blocks := shape{degree: degree, factors: 1}.blocks(t, q)
	if blocks == nil {
		run.GiveUp("a sum of squares of degree %d has over %d monomials", degree, mostMonomials)
	}
	const bytesPerUnknown = 500
	q.ring.Run.Require(entries(blocks), bytesPerUnknown)
	return &Level{degree: degree, whole: newProgram(q, blocks), pruned: prunedProgram(q, blocks)}
}

// levelAllowance is the most nanoseconds that a precision beyond the first may cost.
const levelAllowance = 3e10

// Settle returns a proof, or else a pseudo-expectation as the sum of each monomial times its value. It returns
// neither if no precision that it can afford finds one.
func (l *Level) Settle() (found *Found, moments algebra.Poly) {
	r := l.whole.quotient.ring.Run
	for bits := sdp.Native; bits <= mostBits; bits = nextPrecision(bits) {
		if bits > sdp.Native && l.whole.cone.Cost(bits) > levelAllowance {
			break
		}
		r.Report("looking for sums of squares of degree %d, at %d bits", l.degree, bits)
		result := l.whole.cone.Search(r, bits)
		var cone Cone
		switch {
		case result.Ending == sdp.Empty:
			moments = l.whole.pseudoExpectation(result.Y, bits)
		case l.pruned == nil:
		case len(l.pruned.unknowns) == len(l.whole.unknowns):
			cone, _ = l.whole.finish(result, bits)
		default:
			cone, _ = l.pruned.solve(bits)
		}
		if cone != nil {
			return &Found{cone, describe(l.degree, l.pruned, bits)}, nil
		}
		if moments != nil {
			return nil, moments
		}
	}
	return nil, nil
}

// A functional has a value for each monomial of a remainder. Those that it lacks are 0.
type functional map[algebra.Monomial]algebra.Number

func (f functional) of(ring algebra.Ring, remainder algebra.Poly) (value algebra.Number) {
	for _, t := range remainder {
		value = ring.Plus(value, ring.Times(t.Coefficient, f[t.Monomial]))
	}
	return value
}

// pseudoExpectation returns one with few bits, or nil. The weights which show that the cone is empty are its values
// on the equations' monomials, and need only be rounded.
func (p *program) pseudoExpectation(weights []*big.Float, precision int) algebra.Poly {
	ring := p.quotient.ring
	unit := new(big.Float)
	for _, e := range p.column(p.quotient.reduce(algebra.Unit)) {
		unit.Add(unit, new(big.Float).Mul(weights[e.Row], new(big.Float).SetRat(e.Value.Rat())))
	}
	for bits := 0; bits < 2*precision && unit.Sign() > 0; bits += 1 + bits/3 {
		f := functional{}
		for i, m := range p.rows {
			rounded := new(big.Rat).SetInt(guess.Nearest(new(big.Float).Quo(weights[i], unit), bits))
			f[m] = ring.FromRat(rounded.Mul(rounded, guess.Power(-bits)))
		}
		if p.isPositive(f) {
			return p.moments(f)
		}
	}
	return nil
}

// isPositive reports whether a functional is positive on each strict block, and not negative on the others.
func (p *program) isPositive(f functional) bool {
	ring := p.quotient.ring
	values := make([]algebra.Number, len(p.unknowns))
	for i, u := range p.unknowns {
		ring.Run.Poll()
		values[i] = f.of(ring, u.remainder)
		if u.row != u.column {
			values[i] = ring.Over(values[i], ring.Int(2))
		}
		if p.blocks[u.block].isStrict && values[i].IsZero() {
			return false
		}
	}
	return !slices.ContainsFunc(p.forms(values), func(form gram.Form) bool {
		_, ok := form.Shortest()
		return !ok
	})
}

// moments returns the sum of each monomial up to the bound times its value, which for 1 is 1.
func (p *program) moments(f functional) algebra.Poly {
	q := p.quotient
	ring := q.ring
	unit := f.of(ring, q.reduce(algebra.Unit))
	var terms []algebra.Term
	for _, m := range monomials(ring, q.variables, q.bound, math.MaxInt, func(algebra.Monomial) bool { return true }) {
		value := f.of(ring, q.remainder(q.padded(m, q.bound)))
		terms = append(terms, algebra.Term{Coefficient: ring.Over(value, unit), Monomial: m})
	}
	return ring.Collect(terms)
}
