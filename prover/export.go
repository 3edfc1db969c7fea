package prover

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/exchange/export"
	"github.com/nullcert/nullcert/prover/internal/run"
	"github.com/nullcert/nullcert/verifier"
)

// A Notation is a way to write a certificate out, for people or for another tool.
type Notation string

// The notations.
const (
	Identities  Notation = "identities"   // readable text; also for a statement with no proof
	Singular    Notation = "singular"     // a script that multiplies the proof out again
	LaTeX       Notation = "latex"        // a document
	LPAC        Notation = "lpac"         // three files for Pacheck: the axioms, the proof and the target
	Coq         Notation = "coq"          // a theorem and its proof, for Coq's standard library
	Lean        Notation = "lean"         // the same for Lean 4 with Mathlib
	Dot         Notation = "dot"          // for Graphviz: DotTree if there are cases, and else DotSubgraph
	DotSubgraph Notation = "dot-subgraph" // the part of a graph that the proof uses
	DotTree     Notation = "dot-tree"     // the tree of cases
)

// Export verifies a certificate within some limits, and writes it in a notation: to
// three outputs for LPAC, and else to one. After an error they may hold a part of it.
func Export(ctx context.Context, certificate []byte, limits format.Limits, to Notation, outputs ...io.Writer) error {
	if len(outputs) != to.files() {
		return fmt.Errorf("the notation %s needs %d outputs, not %d", to, to.files(), len(outputs))
	}
	r := run.New(ctx, run.Settings{})
	var err error
	unwound := run.Catch(func() { err = exportTo(r, certificate, limits, to, outputs) })
	return classified(cmp.Or(unwound, err))
}

func exportTo(r *run.Run, data []byte, limits format.Limits, to Notation, outputs []io.Writer) error {
	r.Report("checking the certificate")
	report, refusal := verifier.Check(r.Context(), bytes.NewReader(data), limits, verifier.Expect{})
	r.Report("exporting the certificate")
	switch {
	case refusal == nil:
	case !isStatement(data, limits):
		return rejected("%w", refusal)
	case to == Identities:
		_, err := fmt.Fprintf(outputs[0], "a statement with no proof: %s\n", report.Words())
		return err
	default:
		return rejected("the statement has no proof")
	}
	pages := each(outputs, bufio.NewWriter)
	if err := to.write(export.New(r, data, report), pages); err != nil {
		return err
	}
	return cmp.Or(each(pages, (*bufio.Writer).Flush)...)
}

func (n Notation) files() int {
	if n == LPAC {
		return 3
	}
	return 1
}

func (n Notation) write(c *export.Certificate, pages []*bufio.Writer) error {
	if c.HasRelations() && slices.Contains([]Notation{Singular, LPAC, Dot, DotSubgraph, DotTree}, n) {
		return format.Errorf(format.Unsupported, "the notation %s has no relations", n)
	}
	switch n {
	case Identities:
		return c.Show(pages[0])
	case Singular:
		return c.Singular(pages[0])
	case LaTeX:
		return c.LaTeX(pages[0])
	case LPAC:
		return c.LPAC(pages[0], pages[1], pages[2])
	case Coq:
		return c.Coq(pages[0])
	case Lean:
		return c.Lean(pages[0])
	case Dot:
		return c.Dot(pages[0])
	case DotSubgraph:
		return c.DotSubgraph(pages[0])
	case DotTree:
		return c.DotTree(pages[0])
	}
	return fmt.Errorf("there is no notation %q", n)
}

// isStatement reports whether the data is a statement with no proof.
func isStatement(data []byte, limits format.Limits) bool {
	reader := format.NewReader(bytes.NewReader(data), limits)
	if _, err := reader.Statement(); err != nil {
		return false
	}
	step, _ := reader.Step()
	_, end := step.(format.End)
	return end
}
