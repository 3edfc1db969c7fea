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
