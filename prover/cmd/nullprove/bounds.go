package main

import (
	"errors"
	"fmt"
	"os"
	"sync/atomic"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover"
)

// bounds are the best results so far on the way to a chromatic number. The work may still be noting them.
type bounds struct{ lower, upper atomic.Pointer[prover.Result] }

func (b *bounds) note(result *prover.Result) {
	if result.Claim.Name == format.Infeasible {
		b.lower.Store(result)
	} else {
		b.upper.Store(result)
	}
}

// withBounds writes the certificates of the bounds if the job has given up, and adds them to the error.
func (j *job) withBounds(err error) error {
	if err == nil || classify(err).code != gaveUp || errors.Is(err, prover.ErrBug) {
		return err
	}
	if lower := j.bounds.lower.Load(); lower != nil {
		err = fmt.Errorf("%w; the chromatic number is at least %d (%s)", err, colorsOf(lower)+1, j.keep(lower, "lower"))
	}
	if upper := j.bounds.upper.Load(); upper != nil {
		err = fmt.Errorf("%w; the chromatic number is at most %d (%s)", err, colorsOf(upper), j.keep(upper, "upper"))
	}
	return err
}

func colorsOf(result *prover.Result) int {
	return result.Report.Statement.Problem.(*format.Graph).Colors
}

// keep writes the certificate of a bound, and says where it is or why it is not.
func (j *job) keep(result *prover.Result, side string) string {
	if info, err := os.Stat(j.output); j.output == "-" || err == nil && !info.Mode().IsRegular() {
		return "not kept, as the output is no file"
	}
	name := j.output
	if hasExtension(name, ".ncert") {
		name = stem(name)
	}
	name += "." + side + ".ncert"
	if err := save(j.flags, name, result.Certificate); err != nil {
		return fmt.Sprintf("not kept: %v", err)
	}
	return name
}
