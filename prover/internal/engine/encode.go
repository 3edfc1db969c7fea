package engine

import (
	"io"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// Encode writes a proof for the task as a certificate, uncompressed and unchecked.
func (t *Task) Encode(w io.Writer, p *proof.Proof) error {
	scalars := t.Ideal.Ring.Scalars()
	statement := &format.Statement{
		Ring: scalars.Ring, Modulus: scalars.Modulus,
		Problem: t.Ideal.Problem, Claim: p.Claim,
	}
	renumber := func(axiom int) int { return axiom }
	holdsOfMore := p.Claim.Name == format.Infeasible || p.Claim.Name == format.Member
	switch {
	case p.Problem != nil:
		statement.Problem = p.Problem
	case t.Options.Core && holdsOfMore:
		statement.Problem, renumber = t.Ideal.Part(p.Axioms(t.Run))
	}
	writer := encode.NewWriter(w)
	if err := writer.Statement(statement); err != nil {
		return err
	}
	return p.Write(t.Ideal.Ring, renumber, writer.Step)
}
