// Nullcheck verifies nullcert certificates.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/argv"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier"
)

// The exit codes. Of several failures, the lowest counts.
const (
	verified = iota
	rejected
	unusable
	undecided
)

const description = `Multiplies out each step of a certificate exactly, and says what it proves.

   nullcheck g.ncert
   nullcheck g.ncert --problem g.col -k 3 --claim infeasible
   nullcheck m.ncert --problem ideal.poly --target 'x^2 - y' --json

Exit codes: 0 verified; 1 rejected; 2 wrong usage or an unreadable file;
3 no verdict (over a limit, or unsupported).`

func main() {
	debug.SetGCPercent(60) // collecting runs on another processor, and fresh memory is slow
	limits := format.DefaultLimits()
	limit := func(name string, value *int64, usage string) cli.Flag {
		return &cli.Int64Flag{Name: name, Value: *value, Destination: value, Usage: usage, Category: "limits"}
	}
	given := map[string]int{}
	code := unusable
	if len(os.Args) == 2 {
		code = verified // for --help or --version alone; beside a file, they must not pass for a verdict
	}
	app := &cli.App{
		Name: "nullcheck", Usage: "verify algebraic proof certificates", UsageText: "nullcheck CERT... [flags]",
		Description: description, Version: argv.Version, HideHelpCommand: true,
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "problem", Usage: "reject unless the certificate is about the problem in `FILE`"},
			&cli.IntFlag{Name: "k", Usage: "reject unless it is about `K` colours", DefaultText: "any"},
			&cli.StringFlag{Name: "field", Usage: "reject unless it is over `F`: Q, Z or a prime"},
			&cli.StringFlag{Name: "target", Usage: "reject unless it is about `POLY`, or the polynomials in @FILE"},
			&cli.StringFlag{Name: "claim", Usage: "reject unless it makes the claim `NAME`"},
			&cli.BoolFlag{Name: "json", Usage: "print one JSON object for each certificate"},
			limit("max-bytes", &limits.Bytes, "size of a file, uncompressed"),
			limit("max-ratio", &limits.Ratio, "MiB of content for each MiB of a compressed file"),
			limit("max-terms", &limits.Terms, "memory, in units of about one term"),
			limit("max-bits", &limits.Bits, "size of one integer"),
			limit("max-depth", &limits.Depth, "nested cases"),
			limit("max-orbit", &limits.Orbit, "members of one orbit"),
			limit("max-work", &limits.Work, "operations for each MiB of the file"),
		},
		OnUsageError: func(_ *cli.Context, err error, _ bool) error { return err },
		Action: func(c *cli.Context) (err error) {
			defer fault.Catch(&err)
			if c.NArg() == 0 {
				return errors.New("no certificate given; see nullcheck --help")
			}
			for _, name := range []string{"problem", "k", "field", "target", "claim"} {
				if given[name] > 1 {
					return fmt.Errorf("--%s is given twice, and only one could be checked", name)
				}
			}
			expect := expectation(c, limits)
			code = verified
			for _, name := range c.Args().Slice() {
				if next := check(name, limits, expect, c.Bool("json")); next != verified && (code == verified || next < code) {
					code = next
				}
			}
			return nil
		},
	}
	args := argv.FlagsFirst(os.Args[1:], func(name string) bool {
		given[strings.Split(name, "=")[0]]++
		return name != "json" && slices.ContainsFunc(app.Flags, func(f cli.Flag) bool { return f.Names()[0] == name })
	})
	if err := app.Run(append(os.Args[:1:1], args...)); err != nil {
		fmt.Fprintln(os.Stderr, "nullcheck: error:", argv.Printable(err.Error()))
		if code = unusable; exitCode(err) == undecided {
			code = undecided
		}
	}
	os.Exit(code)
}

func expectation(c *cli.Context, limits format.Limits) (e verifier.Expect) {
	var err error
	if e.Colors, e.Claim = c.Int("k"), c.String("claim"); c.IsSet("k") && e.Colors < 1 || c.IsSet("claim") && e.Claim == "" {
		fault.Raise(errors.New("-k must be positive, and --claim must name a claim"))
	}
	if c.IsSet("field") {
		ring, err := format.ParseRing(c.String("field"))
		fault.Check(err)
		e.Ring = &ring
	}
	if c.IsSet("target") {
		e.Target, err = argv.Text("--target", c.String("target"), limits)
		fault.Check(err)
	}
	if c.IsSet("problem") {
		e.Problem, err = problem.Open(c.String("problem"), limits)
		fault.Check(err)
		for _, warning := range e.Problem.Warnings {
			fmt.Fprintln(os.Stderr, "nullcheck: warning:", argv.Printable(warning))
		}
	}
	return e
}

func exitCode(err error) int {
	e, ok := errors.AsType[*format.Error](err)
	switch {
	case err == nil:
		return verified
	case !ok:
		return unusable
	case e.Class == format.OverLimit || e.Class == format.Unsupported:
		return undecided
	}
	return rejected
}

func verify(name string, limits format.Limits, expect verifier.Expect) (*verifier.Report, error) {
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

// check checks one file, prints the verdict and returns its exit code.
func check(name string, limits format.Limits, expect verifier.Expect, asJSON bool) int {
	report, err := verify(name, limits, expect)
	code, reason := exitCode(err), ""
	verdict := [...]string{"verified", "rejected", "undecided", "undecided"}[code]
	if err != nil {
		reason = err.Error()
	} else if reason = report.Words(); report.Part {
		reason += "; it is a part of the given problem, for which the claim therefore holds too"
	}
	if err == nil && expect.Problem != nil && expect.Problem.Loops > 0 {
		reason += fmt.Sprintf(" (not counting %d loop(s) in the file)", expect.Problem.Loops)
	}
	if code == unusable {
		fmt.Fprintln(os.Stderr, "nullcheck: error:", argv.Printable(reason))
	}
	if asJSON {
		fields := report.Fields()
		fields["file"], fields["verdict"], fields["reason"], fields["part"] = name, verdict, reason, report.Part
		if e, ok := errors.AsType[*format.Error](err); ok {
			fields["class"] = e.Class
		}
		fault.Check(json.NewEncoder(os.Stdout).Encode(fields))
	} else if code != unusable {
		fmt.Println(argv.Printable(fmt.Sprintf("%s: %s: %s", name, verdict, reason)))
		if code == verified {
			fmt.Printf("  over %v; problem sha256 %x\n", report.Statement.Ring, report.ProblemDigest)
		}
	}
	return code
}
