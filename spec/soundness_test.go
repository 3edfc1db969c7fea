package spec

import (
	"bytes"
	"errors"
	"reflect"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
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

// Each valid vector is offered as the answer to its own question about each other's problem.
func TestNoVectorAnswersAnotherQuestion(t *testing.T) {
	var stocks, answers []*draft
	for _, s := range scenarios() {
		d, ok := s.certificate.(*draft)
		if ok && (s.outcome == verified || s.outcome == wrong) {
			stocks = append(stocks, d)
		}
		if ok && s.outcome == verified {
			answers = append(answers, d)
		}
	}
	accepted, falsehoods := map[string]int{}, map[string]int{}
	for _, answer := range answers {
		data := answer.bytes()
		for _, stock := range stocks {
			asked := stock.Statement
			asked.Claim = answer.Claim
			_, err := verifier.Check(t.Context(), bytes.NewReader(data), tight, question(&asked))
			isFalse := isLike(&asked, &answer.Statement) && refuted(&asked)
			if err == nil && isFalse {
				t.Fatalf("%x passes for a problem of which it is false: %x", data, stock.bytes())
			}
			if err == nil {
				accepted[asked.Claim.Name]++
			}
			if isFalse {
				falsehoods[asked.Claim.Name]++
			}
		}
	}
	for _, answer := range answers {
		if name := answer.Claim.Name; accepted[name] == 0 || falsehoods[name] == 0 {
			t.Errorf("the claim %s passed %d times, and was false %d times", name, accepted[name], falsehoods[name])
		}
	}
}

// isLike reports whether the claim of one statement makes sense in the other, so that brute force can be tried.
func isLike(s, other *format.Statement) bool {
	isAsLarge := len(problem.Names(s.Problem)) >= len(problem.Names(other.Problem))
	return s.Scalars().Equal(other.Scalars()) && reflect.TypeOf(s.Problem) == reflect.TypeOf(other.Problem) && isAsLarge
}

// question returns all that a user can ask about a statement.
func question(s *format.Statement) verifier.Expect {
	file := problem.NewFile(s.Problem)
	file.Ring = &s.Ring
	file.Modulus = s.Modulus
	expect := verifier.Expect{Problem: file, Claim: s.Claim.Name}
	if len(s.Claim.Polys) == 0 || s.Claim.Name == format.Basis || s.Claim.Name == format.Chromatic {
		return expect
	}
	var targets []string
	separator := ", "
	for i, p := range s.Claim.Polys {
		target := p.Text(s.Problem.Name, len(p.Monomials))
		if s.Claim.Signs != nil {
			target += " " + string(s.Claim.Signs[i]) + " 0"
			separator = " or "
		}
		targets = append(targets, target)
	}
	expect.Target = &problem.Text{Content: strings.Join(targets, separator)}
	return expect
}

func FuzzVerifier(f *testing.F) {
	for _, s := range scenarios() {
		f.Add(s.certificate.bytes())
	}
	f.Fuzz(func(t *testing.T, data []byte) { requireSound(t, data) })
}
