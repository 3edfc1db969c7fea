// Nullcheck verifies nullcert certificates. Its manual is the README of the folder verifier.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/argv"
	"github.com/nullcert/nullcert/verifier"
)

// The exit codes. Of several failures, the lowest counts.
const (
	verified = iota
	rejected
	unusable
	undecided
)

// The collector's percentage is below Go's 100, as it runs on another processor and fresh memory is slow.
// In a web page there is no other processor.
const (
	gcPercent       = 60
	gcPercentInPage = 200
)

func main() {
	if runtime.GOARCH == "wasm" {
		debug.SetGCPercent(gcPercentInPage)
	} else {
		debug.SetGCPercent(gcPercent)
	}
	os.Exit(run(os.Args[1:], os.Stdout, os.Stderr))
}

// run returns the exit code for a command line.
func run(args []string, stdout, stderr io.Writer) int {
	out := &printer{stdout: stdout, stderr: stderr, warned: map[string]bool{}}
	o, err := parse(args)
	if err != nil {
		return out.refuse(err)
	}
	if o.help || o.version {
		return describe(o, len(args) == 1, stdout)
	}
	expect, err := o.question()
	if err != nil {
		return out.refuse(err)
	}
	out.expect = expect
	out.asJSON = o.json
	return checkAll(o.certificates, o.limits, expect, out)
}

// describe prints the help or the version. Beside any other argument, that must not pass for a verdict.
func describe(o *options, alone bool, stdout io.Writer) int {
	if o.help {
		fmt.Fprint(stdout, help())
	} else {
		fmt.Fprintln(stdout, "nullcheck version", argv.Build())
	}
	if alone {
		return 0
	}
	return unusable
}

// checkAll checks each of one or more files, and prints its verdict. It is the one path to the
// exit code verified.
func checkAll(names []string, limits format.Limits, expect verifier.Expect, out *printer) int {
	if expect.Problem != nil {
		out.warn(expect.Problem.Warnings)
	}
	var failures []int
	for _, name := range names {
		report, failure := check(name, limits, expect)
		if failure != nil {
			failures = append(failures, exitCode(failure))
		}
		if err := out.verdict(name, report, failure); err != nil {
			return out.refuse(err)
		}
	}
	if len(failures) > 0 {
		return slices.Min(failures)
	}
	return verified
}

func check(name string, limits format.Limits, expect verifier.Expect) (*verifier.Report, error) {
	if name == "-" {
		return verifier.Check(context.Background(), os.Stdin, limits, expect)
	}
	file, err := os.Open(name)
	if err != nil {
		return &verifier.Report{}, err
	}
	defer file.Close()
	return verifier.Check(context.Background(), file, limits, expect)
}

// exitCode returns that of a failure, which is never verified.
func exitCode(failure error) int {
	cause, inContent := errors.AsType[*format.Error](failure)
	if !inContent {
		return unusable
	}
	if cause.Class == format.OverLimit || cause.Class == format.Unsupported {
		return undecided
	}
	return rejected
}
