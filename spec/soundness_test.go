package spec

import (
	"bytes"
	"errors"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier"
)

// tight keeps each of many trials short.
var tight = format.Limits{Bytes: 1 << 20, Terms: 1 << 16, Bits: 1 << 12, Depth: 100, Orbit: 1 << 10, Work: 1 << 20}

// requireSound reports whether the data is verified, and fails if it is also false.
func requireSound(t *testing.T, data []byte) bool {
	report, err := verifier.Check(t.Context(), bytes.NewReader(data), tight, verifier.Expect{})
	_, classed := errors.AsType[*format.Error](err)
	if err != nil && !classed {
		t.Fatalf("%x: %v has no class", data, err)
	}
	if err == nil && refuted(report.Statement) {
		t.Fatalf("%x is verified, but it is false that %s", data, report.Words())
	}
	return err == nil
}

func TestChangedBytesProveNothingFalse(t *testing.T) {
	const longest = 200 // bytes
	for _, s := range sample(scenarios(), 10) {
		data := s.certificate.bytes()
		if s.outcome == malformed || len(data) >= longest {
			continue
		}
		for i := range data {
			for _, bit := range []byte{1, 2, 4} {
				data[i] ^= bit
				requireSound(t, data)
				data[i] ^= bit
			}
		}
	}
}

// Each vector's claim and proof, the scion, is put on each other's problem, the stock.
func TestGraftedProofsProveNothingFalse(t *testing.T) {
	const oneIn = 5
	var drafts []*draft
	for _, s := range scenarios() {
		d, ok := s.certificate.(*draft)
		if ok && (s.outcome == verified || s.outcome == wrong) {
			drafts = append(drafts, d)
		}
	}
	tried := 0
	for _, stock := range sample(drafts, oneIn) {
		for _, scion := range drafts {
			if !scion.Scalars().Equal(stock.Scalars()) {
				continue
			}
			graft := &draft{stock.Statement, scion.steps}
			graft.Claim = scion.Claim
			requireSound(t, graft.bytes())
			if graft.Claim.Name == format.Infeasible && refuted(&graft.Statement) {
				tried++
			}
		}
	}
	if tried < 1000/stride(oneIn) {
		t.Errorf("only %d refutations were grafted onto problems with a known solution", tried)
	}
}

func FuzzVerifier(f *testing.F) {
	for _, s := range scenarios() {
		f.Add(s.certificate.bytes())
	}
	f.Fuzz(func(t *testing.T, data []byte) { requireSound(t, data) })
}
