// Package certify writes a certificate while the verifier reads along, so that what
// the verifier accepts is the very bytes.
package certify

import (
	"cmp"
	"errors"
	"io"
	"sync"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/run"
	"github.com/nullcert/nullcert/verifier"
)

// A Refusal is the verifier's verdict on what was written.
type Refusal struct{ Cause error }

func (e *Refusal) Error() string { return e.Cause.Error() }

// Write passes what produce writes on to out, compressed unless it is small. It is a
// certificate only if there is no error.
func Write(r *run.Run, out io.Writer, expect verifier.Expect, produce func(io.Writer) error) (*verifier.Report, error) {
	pipe := newPipe()
	var report *verifier.Report
	var refusal, crash error
	var checking sync.WaitGroup
	checking.Go(func() {
		defer close(pipe.done)
		crash = run.Catch(func() {
			limits := format.NoLimits()
			limits.Threads = r.Threads()
			report, refusal = verifier.Check(r.Context(), pipe, limits, expect)
		})
	})
	err := run.Catch(func() { compress(io.MultiWriter(out, pipe), produce) })
	close(pipe.chunks)
	checking.Wait()

	// If the verifier stops first, the writer finds the pipe closed.
	writerFailed := err != nil && !errors.Is(err, errUnread)
	switch {
	case writerFailed:
		return nil, err
	case crash != nil:
		return nil, crash
	case refusal != nil:
		return nil, cmp.Or[error](r.Err(), &Refusal{refusal})
	}
	return report, err
}
