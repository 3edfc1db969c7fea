package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/argv"
	"github.com/nullcert/nullcert/verifier"
)

// A printer says what became of each certificate.
type printer struct {
	stdout, stderr io.Writer
	asJSON         bool
	expect         verifier.Expect
	warned         map[string]bool
}

// warn prints each warning that has not been printed yet.
func (p *printer) warn(warnings []string) {
	for _, warning := range warnings {
		if !p.warned[warning] {
			fmt.Fprintln(p.stderr, "nullcheck: warning:", argv.Printable(warning))
		}
		p.warned[warning] = true
	}
}

// refuse prints an error that is no verdict on a certificate, and returns its exit code.
func (p *printer) refuse(err error) int {
	fmt.Fprintln(p.stderr, "nullcheck: error:", argv.Printable(err.Error()))
	return max(unusable, exitCode(err))
}

// verdict prints what a check has found. It returns an error if the JSON cannot be written.
func (p *printer) verdict(name string, report *verifier.Report, failure error) error {
	p.warn(report.Warnings)
	isUnusable := failure != nil && exitCode(failure) == unusable
	if isUnusable {
		p.refuse(failure)
	}
	if p.asJSON {
		return json.NewEncoder(p.stdout).Encode(p.fields(name, report, failure))
	}
	if !isUnusable {
		p.text(name, report, failure)
	}
	return nil
}

// words returns the verdict, and its reason: the failure, or else what has been proved.
func (p *printer) words(report *verifier.Report, failure error) (verdict, reason string) {
	if failure != nil && exitCode(failure) == rejected {
		return "rejected", failure.Error()
	}
	if failure != nil {
		return "undecided", failure.Error()
	}
	reason = report.Words()
	if report.Part {
		reason += "; it is a part of the given problem, for which the claim therefore holds too"
	}
	if p.expect.Problem != nil {
		reason += p.expect.Problem.Remark(p.expect.Target != nil)
	}
	return "verified", reason
}

func (p *printer) text(name string, report *verifier.Report, failure error) {
	verdict, reason := p.words(report, failure)
	fmt.Fprintln(p.stdout, argv.Printable(name+": "+verdict+": "+reason))
	if failure != nil {
		return
	}
	fmt.Fprintf(p.stdout, "  over %v; problem sha256 %x\n", report.Statement.Scalars(), report.ProblemDigest)
	if len(report.Supplied) > 0 {
		fmt.Fprintln(p.stdout, "  not given, and so taken from the certificate:", strings.Join(report.Supplied, ", "))
	}
}

func (p *printer) fields(name string, report *verifier.Report, failure error) map[string]any {
	fields := report.Fields()
	fields["file"] = name
	fields["verdict"], fields["reason"] = p.words(report, failure)
	fields["part"] = report.Part
	fields["supplied"] = jsonList(report.Supplied)
	fields["warnings"] = jsonList(report.Warnings)
	if cause, ok := errors.AsType[*format.Error](failure); ok {
		fields["class"] = cause.Class
	}
	file := p.expect.Problem
	if file != nil && file.Inferred {
		fields["inferred_variables"] = jsonList(file.Equations.Variables)
	}
	return fields
}

// jsonList returns a list that is not null in JSON, even if it is empty.
func jsonList(words []string) []string { return append([]string{}, words...) }
