package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/run"
	"github.com/nullcert/nullcert/prover/internal/run/memory"
	"github.com/nullcert/nullcert/verifier"
)

// Options say how a question is to be answered. The zero value leaves every choice to the prover.
type Options struct {
	// Field is the ring to work over. By default it is the file's, or else Q; for a
	// graph, the least prime that does not divide the number of colours.
	Field *format.Ring
	// Modulus is the prime of a Field that is format.LargePrime.
	Modulus *big.Int
	// Reals makes the variables of relations real, as an inequality does. The Field must then be Q.
	Reals bool
	// Colors is the number of colours, for a graph. By default it is the file's, or else 3.
	Colors int

	// Method is one of the question's [Methods].
	Method string
	// Flat asks for the classic identity, one combination of the axioms, rather than
	// for lemmas and cases.
	Flat bool
	// MaxDegree, if positive, asks for a flat certificate of at most that degree. With
	// a Method for Color or Refute, it bounds only that method's matrices.
	MaxDegree int
	// Core makes the certificate state just the edges, equations or constraints that its proof uses.
	Core bool

	// Threads is the most that search at once. By default it is GOMAXPROCS.
	Threads int
	// MaxMemory is the most bytes that one of the large matrices and tables may take. By default
	// it is 80% of what the machine, the cgroup and the Slurm job allow. The prover does not
	// watch the memory of the process: a program that wants that cancels the context.
	MaxMemory int64

	// Output, unless nil, gets the certificate in the place of Result.Certificate. What
	// it has been given is a certificate only if Prove returns no error.
	Output io.Writer
	// Progress, unless nil, hears what the prover is doing, as in "branching". Note
	// hears of what a user should know at once, such as that no quick method applies.
	// Neither is called twice at once, nor after the proof has ended. Their wording may change.
	Progress func(doing string)
	Note     func(note string)
}

// Prove answers a question about a problem. The result has a certificate that the
// verifier has accepted, and tied to the file.
func Prove(ctx context.Context, file *problem.File, question Question, options Options) (*Result, error) {
	if question == nil {
		return nil, errors.New("there is no question")
	}
	if methods := Methods(question); !slices.Contains(methods, cmp.Or(options.Method, methods[0])) {
		return nil, fmt.Errorf("--method %q is not one of %s", options.Method, strings.Join(methods, ", "))
	}
	return work(ctx, file, options, question.answer)
}

// Methods returns the values that Options.Method may have for a question. The first is
// "auto", which leaves the choice to the prover, as "" does.
func Methods(question Question) []string {
	if searched, ok := question.(search); ok {
		return searched.strategy().Methods()
	}
	return []string{"auto"}
}

// A job is one call of the library on a problem.
type job struct {
	run     *run.Run
	file    *problem.File
	options Options
	value   *verifier.Value // where a chromatic polynomial is to be evaluated, or nil
}

// work does a job, and turns whatever ends it early into an error.
func work[R any](ctx context.Context, file *problem.File, options Options, do func(*job) (*R, error)) (*R, error) {
	j, err := newJob(ctx, file, options)
	if err != nil {
		return nil, err
	}
	var result *R
	unwound := run.Catch(func() {
		j.run.Poll()
		result, err = do(j)
	})
	if err := cmp.Or(unwound, err); err != nil {
		return nil, classified(err)
	}
	return result, nil
}

func newJob(ctx context.Context, file *problem.File, options Options) (j *job, err error) {
	if file == nil || file.Problem == nil && file.Equations == nil {
		return nil, errors.New("there is no problem")
	}
	if symmetric, ok := file.Problem.(*format.Symmetric); ok && !slices.Equal(file.Families, symmetric.Families) {
		return nil, errors.New("the file lacks the families of its problem: make it with problem.NewFile")
	}
	if options.MaxDegree < 0 || options.Threads < 0 || options.MaxMemory < 0 {
		return nil, errors.New("--max-degree, --threads and --max-memory must not be negative")
	}
	settings := run.Settings{Threads: options.Threads, Memory: options.MaxMemory, Progress: options.Progress}
	if settings.Memory == 0 {
		settings.Memory, err = memory.Default()
	}
	return &job{run: run.New(ctx, settings), file: file, options: options}, err
}

func (o Options) isAuto() bool { return cmp.Or(o.Method, "auto") == "auto" }

// shapesProof reports whether an option is set that only a derivation can heed.
func (o Options) shapesProof() bool { return o.Flat || o.Core || o.MaxDegree > 0 }

// refuseShape is for a question whose answer is no derivation.
func (o Options) refuseShape(question string) error {
	if o.shapesProof() {
		return fmt.Errorf("--flat, --core and --max-degree do not apply to %s", question)
	}
	return nil
}
