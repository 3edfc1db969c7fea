// Package export writes a certificate out for people and for other tools.
//
// Each notation reads the steps afresh from the bytes, which the verifier has accepted,
// so none holds more of a long proof than it needs. A notation that cannot express a
// certificate returns a format.Error of the class Unsupported. Errors in writing are
// left for the bufio.Writer to remember.
package export

import (
	"bufio"
	"fmt"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
	"github.com/nullcert/nullcert/prover/internal/run"
	"github.com/nullcert/nullcert/verifier"
)

// A Certificate is one that the verifier has accepted.
type Certificate struct {
	report  *verifier.Report
	claim   format.Claim
	ideal   *ideal.Ideal
	theorem *ideal.Theorem // unless the statement has no relations
	ring    algebra.Ring
	data    []byte
}

// New returns the certificate in the data, which has the given report.
func New(r *run.Run, data []byte, report *verifier.Report) *Certificate {
	statement := report.Statement
	ring := algebra.NewRing(statement.Scalars(), r)
	id := ideal.New(ring, statement.Problem)
	c := &Certificate{report: report, claim: statement.Claim, ideal: id, ring: ring, data: data}
	_, isRelations := statement.Problem.(*format.Relations)
	if isRelations || len(c.claim.Signs) > 0 || c.claim.Name == format.LeastSOSDegree {
		c.theorem = ideal.NewTheorem(c.ideal, c.claim)
	}
	return c
}

// HasRelations reports whether the statement has any.
func (c *Certificate) HasRelations() bool { return c.theorem != nil }

func (c *Certificate) axiom(i int) algebra.Poly {
	if c.theorem != nil {
		return c.theorem.Axiom(i)
	}
	return c.ideal.Axiom(i)
}

// variables returns how many the axioms have.
func (c *Certificate) variables() int {
	if c.theorem != nil {
		return c.theorem.Variables
	}
	return c.ideal.Variables
}

func (c *Certificate) name(variable int) string { return c.ideal.Problem.Name(variable) }

// families returns the number of those in a symmetric problem, and else 0.
func (c *Certificate) families() int {
	if symmetric, ok := c.ideal.Problem.(*format.Symmetric); ok {
		return len(symmetric.Families)
	}
	return 0
}

// goals returns the polynomials that the claim says are in the ideal, if it spells them out.
func (c *Certificate) goals() []format.Poly {
	switch c.claim.Name {
	case format.Infeasible, format.LeastDegree, format.Implies:
		return []format.Poly{algebra.Unit.Export()}
	case format.Member, format.Basis:
		return c.claim.Polys
	case format.Unique:
		if c.isInField() {
			return []format.Poly{algebra.Unit.Export()}
		}
	}
	return nil
}

// refuse stops at a certificate that a notation cannot express.
func refuse(reason string, args ...any) {
	fault.Raise(format.Errorf(format.Unsupported, reason, args...))
}

// A page is buffered output, whose errors show when it is flushed.
type page struct{ out *bufio.Writer }

func (p page) line(layout string, args ...any) { fmt.Fprintf(p.out, layout+"\n", args...) }

// whole writes out a polynomial, however long it is.
func whole(p format.Poly, name func(int) string) string { return p.Text(name, len(p.Monomials)) }

// texts returns the text of each item.
func texts[T any](items []T, text func(T) string) []string {
	list := make([]string, len(items))
	for i, item := range items {
		list[i] = text(item)
	}
	return list
}
