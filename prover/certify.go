package prover

import (
	"bytes"
	"io"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/certify"
	"github.com/nullcert/nullcert/verifier"
)

// certify writes a proof, and has it checked against the job's file.
func (j *job) certify(task *engine.Task, p *proof.Proof) (*Result, error) {
	j.run.Report("writing and checking the certificate")
	id := task.Ideal
	scalars := id.Ring.Scalars()
	expect := verifier.Expect{Problem: j.file, Ring: &scalars.Ring, Modulus: scalars.Modulus, Reals: j.options.Reals}
	if g, ok := id.Problem.(*format.Graph); ok {
		expect.Colors = g.Colors
	}
	if p.Claim.Name == format.LeastColors {
		expect.Colors = p.Claim.Colors
	}
	if j.value != nil {
		expect.Colors = j.value.Colors
		expect.Wildcards = j.value.Wildcards
	}
	if p.Problem != nil { // the claim is about something else, and says so
		expect = verifier.Expect{}
	}
	result, err := j.write(p.Method, expect, func(w io.Writer) error { return task.Encode(w, p) })
	if err != nil {
		return nil, err
	}
	result.fill(task)
	return result, nil
}

// write sends a certificate to where the options say, if the verifier accepts it.
func (j *job) write(method string, expect verifier.Expect, produce func(io.Writer) error) (*Result, error) {
	var held bytes.Buffer
	out := j.options.Output
	if out == nil {
		out = &held
	}
	report, err := certify.Write(j.run, out, expect, produce)
	if err != nil {
		return nil, err
	}
	return &Result{
		Certificate: held.Bytes(),
		Claim:       report.Statement.Claim,
		Report:      report,
		Method:      method,
		Warnings:    slices.Clone(j.file.Warnings),
	}, nil
}
