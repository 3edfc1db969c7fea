//go:build bench

package main

import (
	"slices"
	"strings"
	"time"
)

const (
	nullprove = "nullprove"
	nullcheck = "nullcheck"

	// certificate stands, among the arguments of our commands, for that of the build which runs them.
	certificate = "CERT"

	exitGaveUp        = 3  // of nullprove
	exitUnsatisfiable = 20 // of a SAT solver
)

const (
	// patience is how long a command may take that is expected to finish.
	patience = 20 * time.Minute

	// shortLimit is for one that may well not. It is then known to be far slower than one that does.
	shortLimit = 20 * time.Second
)

// An invocation is a command line to be timed.
type invocation struct {
	program string
	args    []string
	success int  // the exit code that says so
	mayStop bool // it has only shortLimit, and to run out of time or give up is a result
}

func invoke(program string, args ...string) invocation {
	return invocation{program: program, args: args}
}

// prove runs nullprove, which writes the certificate and prints JSON.
func prove(args ...string) invocation {
	return invoke(nullprove, slices.Concat(args, []string{"-o", certificate, "--json"})...)
}

// verify runs nullcheck on the certificate that was last written.
func verify(args ...string) invocation {
	return invoke(nullcheck, append([]string{certificate}, args...)...)
}

// singular runs a script, which it keeps under a name.
func singular(name, script string) invocation {
	return invoke("Singular", "-q", write(name+".sing", script+"\nquit;\n"))
}

const dratFile = "proof.drat"

// cadical refutes a formula, and writes a DRAT proof that nothing checks.
func cadical(formula string) invocation {
	in := invoke("cadical", "-q", formula, dratFile)
	in.success = exitUnsatisfiable
	return in
}

// orStop returns the invocation with the short time limit.
func (in invocation) orStop() invocation {
	in.mayStop = true
	return in
}

func (in invocation) isOurs() bool { return in.program == nullprove || in.program == nullcheck }

func (in invocation) limit() time.Duration {
	if in.mayStop {
		return shortLimit
	}
	return patience
}

// runWith runs the command once, from a build if it is one of ours.
func (in invocation) runWith(b *build) result {
	if !in.isOurs() {
		return timeProcess(in.limit(), in.program, in.args)
	}
	args := slices.Clone(in.args)
	for i, arg := range args {
		if arg == certificate {
			args[i] = b.certificate
		}
	}
	return timeProcess(in.limit(), b.path(in.program), args)
}

// ending returns how a run of the command ended.
func (in invocation) ending(r result) ending {
	switch {
	case r.TimedOut:
		return timedOut
	case r.Code == in.success:
		return succeeded
	case r.Code == exitGaveUp && in.isOurs():
		return gaveUp
	}
	return failed
}

func (in invocation) String() string { return in.program + " " + strings.Join(in.args, " ") }
