package verifier

import (
	"encoding/hex"
	"fmt"
	"maps"
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/claim"
)

// A Report describes a certificate. After an error it holds what was known by then.
type Report struct {
	Statement     *format.Statement
	ProblemDigest [32]byte
	Digest        [32]byte
	Part          bool // the problem is a proper part of the expected one
	// Supplied lists what the claim depends on and Expect left open, so that the
	// certificate chose it: some of "problem", "claim", "k", "field" and "target".
	Supplied []string
	// Warnings say where such a choice changes the meaning of what was expected.
	Warnings []string
	// Value is that of a chromatic polynomial, if Expect has Colors or Wildcards.
	Value *Value

	Flat               bool  // the proof is one combine step
	Steps              int64 // rules applied
	Degree             int64 // the highest of a product or a lemma, before rewriting
	Terms              int64 // in the polynomials that the steps spell out
	MaxCoefficientBits int   // of a numerator or denominator in those or in a lemma
	BasisSize          int   // elements of the Gröbner basis, if the evidence is one
	Bytes              int64 // of the file as stored
	Work               int64 // roughly, the operations that format.Limits.Work counts

	// Needs holds the least limits under which Check, with the same Expect, verifies
	// the same bytes. They depend neither on the limits given nor on how the bytes arrive.
	Needs format.Limits

	failed bool
}

// A Value is the number of colourings with so many colours and wildcards.
type Value struct {
	Colors, Wildcards int
	Count             *big.Int
}

// completeReport adds what the reader and the algebra have counted.
func (c *checker) completeReport(err error) {
	r := &c.report
	r.failed = err != nil
	r.ProblemDigest = c.reader.ProblemDigest
	r.Digest = c.reader.Digest
	r.Bytes = c.reader.Size()
	r.Degree = c.figures.Degree
	r.Terms = c.figures.Terms
	r.MaxCoefficientBits = c.figures.MaxBits
	r.Needs = c.reader.Needs()
	if c.algebra != nil {
		needs := c.algebra.Needs()
		r.Needs.Terms = max(r.Needs.Terms, needs.Terms)
		r.Needs.Bits = max(r.Needs.Bits, needs.Bits)
		r.Needs.Depth = needs.Depth
		r.Needs.Orbit = needs.Orbit
	}
}

// Words says what the statement claims, as a sentence without a full stop. Long names, numbers
// and polynomials are cut. It returns "" if no statement was read.
func (r *Report) Words() string {
	s := r.Statement
	if s == nil {
		return ""
	}
	problem, knownProblem := problemOf(s)
	module, knownClaim := moduleOf(s)
	kind := claims[s.Claim.Name]
	lacksTarget := kind.takesTarget() && !kind.mayLackTarget && len(s.Claim.Polys) == 0
	if !knownProblem || !knownClaim || lacksTarget {
		return "" // no certificate proves such a statement
	}
	words := module.words(s, problem.Wording())
	if v := r.Value; v != nil {
		words += fmt.Sprintf("; at x = %d and y = %d that is %s", v.Colors, v.Wildcards, claim.Count(v.Count))
	}
	return words
}

// Fields returns the report as the commands print it in JSON.
func (r *Report) Fields() map[string]any {
	fields := map[string]any{
		"claim":                nil,
		"problem_sha256":       nil,
		"flat":                 r.Flat,
		"degree":               r.Degree,
		"terms":                r.Terms,
		"steps":                r.Steps,
		"max_coefficient_bits": r.MaxCoefficientBits,
		"bytes":                r.Bytes,
	}
	if r.Digest != [32]byte{} {
		fields["certificate_sha256"] = hex.EncodeToString(r.Digest[:])
	}
	s := r.Statement
	if s == nil {
		return fields
	}
	fields["claim"] = s.Claim.Name
	fields["statement"] = r.Words()
	fields["ring"] = s.Scalars().String()
	fields["problem_sha256"] = hex.EncodeToString(r.ProblemDigest[:])
	kind := claims[s.Claim.Name]
	if kind.hasBasis || r.BasisSize > 0 {
		fields["basis_size"] = r.BasisSize
	}
	if kind.fields != nil {
		maps.Copy(fields, kind.fields(s.Claim, !r.failed))
	}
	if r.Value != nil {
		fields["count"] = r.Value.Count.String()
	}
	return fields
}
