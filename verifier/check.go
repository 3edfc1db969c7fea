package verifier

import (
	"cmp"
	"context"
	"errors"
	"io"
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/kernel"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Check reads one certificate. It returns a nil error exactly if the statement is as expected
// and the certificate proves it.
//
// A *format.Error is a verdict on the certificate, or the reason there is none. An *InputError
// is a fault in what expect holds. Any other error is r's or ctx's.
func Check(ctx context.Context, r io.Reader, limits format.Limits, expect Expect) (*Report, error) {
	return Observe(ctx, r, limits, expect, nil)
}

// Observe is Check, but also passes to each the coefficients of every polynomial that a step
// spells out and of every lemma, over their common denominator (nil for 1). They are only lent:
// each must neither change nor keep them.
func Observe(
	ctx context.Context, r io.Reader, limits format.Limits, expect Expect, each func([]format.Int, *big.Int),
) (*Report, error) {
	c := &checker{ctx: ctx, limits: limits, reader: format.NewReader(r, limits)}
	c.figures.Observer = each
	err := c.run(expect)
	c.completeReport(err)
	if unreadable, ok := errors.AsType[*reject.QuestionError](err); ok {
		err = &InputError{unreadable.Cause}
	}
	c.records.locate(err)
	return new(c.report), err
}

// A checker is the state of one call of Check.
type checker struct {
	ctx     context.Context
	limits  format.Limits
	reader  *format.Reader
	figures algebra.Figures
	report  Report

	// These are set once the statement is read.
	problem axioms.Problem
	axioms  axioms.List
	algebra *algebra.Algebra
	kernel  *kernel.Kernel
	records records
}

// run is the one path to a verified certificate. Each call in it raises a fault unless all is well.
func (c *checker) run(expect Expect) (err error) {
	defer fault.Catch(&err)
	question := ask(expect) // before a byte of the certificate is read
	if expect.Problem != nil && c.limits.Threads != 1 {
		go question.transcript()
	}
	statement := c.readStatement()
	c.prepare(statement)
	c.compare(question, statement)
	c.applyRules()
	c.checkClaim(statement, expect)
	claim.Evidence[format.End](&c.records)
	return nil
}

func (c *checker) readStatement() *format.Statement {
	c.poll(0, 0) // so that reading is held to the limit on work too
	statement, err := c.reader.Statement()
	fault.Check(err)
	c.report.Statement = statement
	return statement
}

// poll stops the check if it is cancelled, or if its work or memory is over the limits.
func (c *checker) poll(work, memory int64) {
	if c.kernel != nil {
		memory += c.kernel.Bytes()
	}
	total, err := c.reader.Charge(work, memory)
	c.report.Work = total
	fault.Check(cmp.Or(context.Cause(c.ctx), err))
}

// prepare makes the axioms of the statement's problem, and a kernel that starts from them.
func (c *checker) prepare(s *format.Statement) {
	problem, known := problemOf(s)
	if !known {
		reject.Wrong("the problem has no axioms")
	}
	a, store := algebra.New(s, c.limits, c.poll)
	c.problem = problem
	c.algebra = a
	c.axioms = problem.Axioms(a)
	if !isSymmetric(s) { // which has all variables, and no table of them
		a.Reserve(algebra.VariableTerms * int64(c.axioms.Own()))
		reject.Above(int64(c.axioms.Variables()), format.MaxIndex, "on variables")
	}
	c.kernel = kernel.New(a, store, c.axioms, &c.figures)
	c.records = records{reader: c.reader, algebra: a}
}

// applyRules hands records to the kernel, up to the first that is not a rule.
func (c *checker) applyRules() {
	c.records.Advance()
	for c.kernel.Apply(c.records.Current()) {
		c.report.Steps++
		_, isCombine := c.records.Current().(format.Combine)
		c.report.Flat = isCombine && c.report.Steps == 1
		c.records.Advance()
	}
	c.kernel.Finish()
}

// checkClaim hands the evidence to the module of the claim.
func (c *checker) checkClaim(s *format.Statement, expect Expect) {
	kind := claims[s.Claim.Name]
	module, known := moduleOf(s)
	if !known {
		reject.Wrong("the claim %q is not for this kind of problem", s.Claim.Name)
	}
	proof := &claim.Proof{
		Statement: s,
		Algebra:   c.algebra,
		Axioms:    c.axioms,
		Available: c.kernel,
		Records:   &c.records,
		Figures:   &c.figures,
		Flat:      c.report.Flat,
		SawBasis:  func(elements int) { c.report.BasisSize = elements },
	}
	if kind.variables == nil {
		for _, p := range s.Claim.Polys {
			proof.Polys = append(proof.Polys, proof.Own(p))
		}
	}
	module.check(proof)
	if kind.value != nil && max(expect.Colors, expect.Wildcards) > 0 {
		colors := cmp.Or(expect.Colors, usualColors)
		c.report.Value = &Value{colors, expect.Wildcards, kind.value(proof, colors, expect.Wildcards)}
	}
}
