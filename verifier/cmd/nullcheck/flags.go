package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/argv"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier"
)

// options are what a command line says.
type options struct {
	certificates []string
	given        map[string]int // how often each flag is

	problem, format, field, target, claim string
	colors, wildcards, threads            argv.Int

	strict, json, help, version bool
	limits                      format.Limits
}

// flags returns the flags, which write to the options. The function help says what they mean.
func (o *options) flags() *flag.FlagSet {
	set := flag.NewFlagSet("nullcheck", flag.ContinueOnError)
	set.SetOutput(io.Discard)
	set.StringVar(&o.problem, "problem", "", "")
	set.StringVar(&o.format, "format", "", "")
	set.StringVar(&o.field, "field", "", "")
	set.StringVar(&o.target, "target", "", "")
	set.StringVar(&o.claim, "claim", "", "")
	set.Var(&o.colors, "k", "")
	set.Var(&o.wildcards, "wildcards", "")
	set.Var(&o.threads, "threads", "")
	for name, value := range map[string]*bool{
		"strict": &o.strict, "json": &o.json,
		"help": &o.help, "h": &o.help,
		"version": &o.version, "v": &o.version,
	} {
		set.BoolVar(value, name, false, "")
	}
	for name, limit := range map[string]*int64{
		"max-bytes": &o.limits.Bytes,
		"max-ratio": &o.limits.Ratio,
		"max-terms": &o.limits.Terms,
		"max-bits":  &o.limits.Bits,
		"max-depth": &o.limits.Depth,
		"max-orbit": &o.limits.Orbit,
		"max-work":  &o.limits.Work,
	} {
		set.Var((*argv.Int)(limit), name, "")
	}
	return set
}

// parse reads a command line, in which flags may stand before or after the certificates.
func parse(args []string) (*options, error) {
	o := &options{given: map[string]int{}, limits: format.DefaultLimits()}
	set := o.flags()
	args = argv.FlagsFirst(args, func(word string) bool {
		name, _, hasValue := strings.Cut(word, "=")
		o.given[name]++
		return !hasValue && takesValue(set.Lookup(name))
	})
	if err := set.Parse(args); err != nil {
		return nil, err
	}
	for _, name := range []string{"help", "version"} {
		if o.has(name) && o.has(name[:1]) {
			return nil, fmt.Errorf("-%s and --%s are the same flag", name[:1], name)
		}
	}
	o.certificates = set.Args()
	o.limits.Threads = int(o.threads)
	return o, nil
}

func takesValue(f *flag.Flag) bool {
	if f == nil {
		return false
	}
	_, isSwitch := f.Value.(interface{ IsBoolFlag() bool })
	return !isSwitch
}

func (o *options) has(name string) bool { return o.given[name] > 0 }

// validate refuses a command line by which less would be checked than it seems to ask.
func (o *options) validate() error {
	if len(o.certificates) == 0 {
		return errors.New("no certificate given; see nullcheck --help")
	}
	for _, name := range []string{"problem", "format", "k", "wildcards", "field", "target", "claim"} {
		if o.given[name] > 1 {
			return fmt.Errorf("--%s is given twice, and only one could be checked", name)
		}
	}
	switch {
	case o.has("k") && o.colors < 1:
		return errors.New("-k must be positive")
	case o.threads < 0:
		return errors.New("--threads must not be negative")
	case o.wildcards < 0:
		return errors.New("--wildcards must not be negative")
	case o.has("claim") && o.claim == "":
		return errors.New("--claim must name a claim")
	case o.has("format") && (o.format == "" || !o.has("problem")):
		return errors.New("--format must name the format of a --problem")
	}
	return nil
}

// question reads the question from the flags, and from the files that they name.
func (o *options) question() (e verifier.Expect, err error) {
	defer fault.Catch(&err)
	fault.Check(o.validate())
	e = verifier.Expect{Colors: int(o.colors), Wildcards: int(o.wildcards), Claim: o.claim, Strict: o.strict}
	if strings.EqualFold(o.field, "R") {
		e.Reals = true
		e.Ring = new(format.Q)
	} else if o.has("field") {
		scalars, err := format.ParseScalars(o.field)
		fault.Check(err)
		e.Ring = &scalars.Ring
		e.Modulus = scalars.Modulus
	}
	if o.has("target") {
		e.Target, err = argv.Text("--target", o.target, o.limits)
		fault.Check(err)
	}
	if o.has("problem") {
		e.Problem, err = problem.OpenAs(o.problem, o.format, o.limits)
		fault.Check(err)
	}
	return e, nil
}
