package prover

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"math/big"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/exchange/export"
)

// A Statement is a problem as the prover understands it.
type Statement struct {
	Ring    format.Ring
	Modulus *big.Int // beside a Ring that is LargePrime
	Problem format.Problem
	Digest  [32]byte // the verifier's ProblemDigest of any certificate about it
	Text    string   // the problem in the plainest format that holds it
	Stored  []byte   // the problem as a certificate with no proof, which package problem reads too
}

// State returns a problem as it is read: over its ring, with its number of colours, and
// with its polynomials multiplied out.
func State(ctx context.Context, file *problem.File, options Options) (*Statement, error) {
	return work(ctx, file, options, (*job).state)
}

func (j *job) state() (*Statement, error) {
	if err := j.options.refuseShape("state"); err != nil {
		return nil, err
	}
	ring, posed, err := j.settle()
	if err != nil {
		return nil, err
	}
	stored, digest, err := store(ring, posed)
	if err != nil {
		return nil, err
	}
	remarks := []string{
		"read as " + cmp.Or(j.file.Format, "given") + j.file.Remark(false),
		fmt.Sprintf("problem sha256 %x", digest),
	}
	var text strings.Builder
	if err := export.Problem(&text, j.over(ring), posed, j.file.Labels, remarks); err != nil {
		return nil, err
	}
	return &Statement{
		Ring: ring.Ring, Modulus: ring.Modulus, Problem: posed,
		Digest: digest, Text: text.String(), Stored: stored,
	}, nil
}

// store returns a problem as a certificate with no proof, and the digest that a reader finds for it.
func store(ring format.Scalars, p format.Problem) (stored []byte, digest [32]byte, err error) {
	var buffer bytes.Buffer
	statement := &format.Statement{Ring: ring.Ring, Modulus: ring.Modulus, Problem: p}
	statement.Claim.Name = format.Infeasible
	if err := encode.Certificate(&buffer, statement); err != nil {
		return nil, digest, err
	}
	reader := format.NewReader(bytes.NewReader(buffer.Bytes()), format.NoLimits())
	_, err = reader.Statement()
	return buffer.Bytes(), reader.ProblemDigest, err
}
