package spec

import (
	"bytes"
	"errors"
	"math/big"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier"
)

// value returns p at a point of integers, in the ring.
func value(ring format.Ring, p format.Poly, point []int64) *big.Int {
	sum := new(big.Int)
	var modulus *big.Int
	if ring > 0 {
		modulus = big.NewInt(int64(ring))
	}
	for i, m := range p.Monomials {
		product := new(big.Int).Set(p.Coefficients[i].BigInt())
		for _, x := range m {
			product.Mul(product, new(big.Int).Exp(big.NewInt(point[x.Variable]), big.NewInt(int64(x.Exponent)), modulus))
		}
		sum.Add(sum, product)
	}
	if modulus != nil {
		sum.Mod(sum, modulus)
	}
	return sum
}

// refuted reports whether a search finds a zero of a small system at which the
// claim fails. It tries the points with coordinates from -1 to 1.
func refuted(s *format.Statement) bool {
	system, ok := s.Problem.(*format.System)
	if !ok || len(system.Variables) > 4 {
		return false
	}
	for code := range 81 {
		point := []int64{int64(code%3 - 1), int64(code/3%3 - 1), int64(code/9%3 - 1), int64(code/27 - 1)}
		nonzero, zero := func(p format.Poly) bool { return value(s.Ring, p, point).Sign() != 0 }, true
		for i := range system.Axioms.Len() {
			zero = zero && !nonzero(system.Axioms.At(i))
		}
		switch claim := s.Claim; {
		case !zero:
		case claim.Name == format.Infeasible, claim.Name == format.LeastDegree,
			claim.Name == format.Count && claim.Count != nil && claim.Count.Sign() == 0,
			(claim.Name == format.Member || claim.Name == format.Basis) && slices.ContainsFunc(claim.Polys, nonzero),
			claim.Name == format.Nonnegative && value(s.Ring, claim.Polys[0], point).Sign() < 0:
			return true
		}
	}
	return false
}

// requireSound reports whether the data is verified, and fails if it is also false.
func requireSound(t *testing.T, data []byte) bool {
	limits := format.Limits{Bytes: 1 << 20, Terms: 1 << 16, Bits: 1 << 12, Depth: 100, Orbit: 1 << 10, Work: 1 << 20}
	report, err := verifier.Check(t.Context(), bytes.NewReader(data), limits, verifier.Expect{})
	if _, classed := errors.AsType[*format.Error](err); err != nil && !classed {
		t.Fatalf("%x: %v has no class", data, err)
	} else if err == nil && refuted(report.Statement) {
		t.Fatalf("%x is verified, but it is false that %s", data, report.Words())
	}
	return err == nil
}

func TestChangedBytesProveNothingFalse(t *testing.T) {
	for _, s := range scenarios() {
		data := s.certificate.bytes()
		for i := 0; s.outcome != malformed && len(data) < 200 && i < len(data); i++ {
			for _, bit := range []byte{1, 2, 4} {
				data[i] ^= bit
				requireSound(t, data)
				data[i] ^= bit
			}
		}
	}
}

func TestGraftedProofsProveNothingFalse(t *testing.T) {
	var drafts []*draft
	for _, s := range scenarios() {
		if d, ok := s.certificate.(*draft); ok && (s.outcome == verified || s.outcome == wrong) {
			drafts = append(drafts, d)
		}
	}
	tried := 0
	for _, stock := range drafts {
		for _, scion := range drafts {
			graft := &draft{format.Statement{Ring: stock.Ring, Problem: stock.Problem, Claim: scion.Claim}, scion.steps}
			if scion.Ring == stock.Ring && !requireSound(t, graft.bytes()) && graft.Claim.Name == format.Infeasible && refuted(&graft.Statement) {
				tried++
			}
		}
	}
	if tried < 1000 {
		t.Errorf("only %d refutations were grafted onto problems with a known solution", tried)
	}
}

func FuzzVerifier(f *testing.F) {
	for _, s := range scenarios() {
		f.Add(s.certificate.bytes())
	}
	f.Fuzz(func(t *testing.T, data []byte) { requireSound(t, data) })
}
