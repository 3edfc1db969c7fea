// Package imports reads the proofs that computer algebra systems print.
package imports

import (
	"regexp"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/ideal"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// Cofactors returns Σ β_i f_i for the β_i in a text: as Singular shows a matrix
// (_[1,1]=…) or prints it, as Macaulay2's toString gives one (matrix {{…}, {…}}),
// as a Sage list ([…, …]), or one to a line.
func Cofactors(id *ideal.Ideal, text *problem.Text) *proof.Fact {
	// What is not polynomial turns into spaces, so that places stay right.
	wrappers := regexp.MustCompile(`(?m)^[ \t]*(//.*|\w*\[\d+(,\d+)?\] *=)|\A\s*(o\d+ *=)?\s*matrix|[{}]`)
	content := wrappers.ReplaceAllStringFunc(text.Content, blank)
	if list := strings.TrimSpace(content); strings.HasPrefix(list, "[") && strings.HasSuffix(list, "]") {
		first, last := strings.IndexByte(content, '['), strings.LastIndexByte(content, ']')
		content = content[:first] + " " + content[first+1:last]
	}
	cofactors := expand(id, &problem.Text{Name: text.Name, Content: content})
	if len(cofactors) != id.Len {
		fail(text, len(text.Content), format.Malformed, "there are %d cofactors for %d polynomials", len(cofactors), id.Len)
	}
	sum := new(proof.Sum)
	for i, β := range cofactors {
		sum.Add(β, proof.Axiom(i))
	}
	return sum.Step()
}

// blank returns spaces in place of all but the line ends.
func blank(s string) string {
	return strings.Map(func(r rune) rune {
		if r == '\n' {
			return r
		}
		return ' '
	}, s)
}

func expand(id *ideal.Ideal, text *problem.Text) []algebra.Poly {
	polys, err := id.Expand(problem.NewEquations(text, problem.Names(id.Problem)))
	fault.Check(err)
	return polys
}

func fail(text *problem.Text, offset int, class format.Class, cause string, args ...any) {
	fault.Raise(text.Errorf(class, offset, cause, args...))
}
