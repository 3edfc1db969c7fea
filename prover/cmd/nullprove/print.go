package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"os"
	"strings"

	"github.com/nullcert/nullcert/format/argv"
	"github.com/nullcert/nullcert/prover"
)

// messages returns standard output, unless the certificate goes there.
func (j *job) messages() io.Writer {
	if j.output == "-" {
		return os.Stderr
	}
	return os.Stdout
}

// print says what has been proved, and how.
func (j *job) print(question prover.Question, result *prover.Result) error {
	j.progress.end()
	a := describe(question, result)
	if flags := j.neededFlags(result.Report); flags != nil {
		a.fields["nullcheck_flags"] = flags
		say("note", "this certificate is costly for its size; give nullcheck "+strings.Join(flags, " "))
	}
	if !j.flags.Bool("json") {
		return j.printLines(a)
	}
	fields := result.Report.Fields()
	fields["file"] = j.output
	fields["method"] = result.Method
	maps.Copy(fields, a.fields)
	return j.printJSON(fields)
}

func (j *job) printLines(a *answer) error {
	result := a.result
	out := bufio.NewWriter(j.messages())
	line := func(text string) { fmt.Fprintln(out, argv.Printable(text)) }
	report := result.Report

	if a.heading != "" {
		line(a.heading)
	}
	line(result.Claim.Name + ": " + report.Words() + j.file.Remark(false))
	for _, detail := range a.lines {
		line(detail)
	}
	if j.file.Labels != nil {
		line("vertices 1, 2, ... are: " + strings.Join(j.file.Labels, " "))
	}
	line("method: " + result.Method)
	shape := fmt.Sprintf("%d steps", report.Steps)
	if report.Flat {
		shape = "flat"
	}
	line(fmt.Sprintf("certificate: %s (over %v, %s, degree %d, %d terms, %d bytes)",
		j.output, report.Statement.Scalars(), shape, report.Degree, report.Terms, report.Bytes))
	return out.Flush()
}

// printJSON prints an object, to which it adds what the reader made of the problem's file.
func (j *job) printJSON(fields map[string]any) error {
	if j.file.Labels != nil {
		fields["vertices"] = j.file.Labels
	}
	if j.file.Inferred {
		fields["inferred_variables"] = append([]string{}, j.file.Equations.Variables...)
	}
	if j.file.Warnings != nil {
		fields["warnings"] = j.file.Warnings
	}
	return json.NewEncoder(j.messages()).Encode(fields)
}
