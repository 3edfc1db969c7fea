package batch

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/nullcert/nullcert/corpus/internal/manifest"
	"github.com/nullcert/nullcert/format/command"
)

// A Prover is the nullprove program. It runs as a process of its own, so that it
// can be held to a memory limit, be killed, and crash, all without harm to the build.
type Prover struct {
	Path    string
	Version string
	shares  int64 // it may use one of so many equal parts of the memory
}

// FindProver looks for nullprove beside this program, and then on PATH.
func FindProver() (Prover, error) {
	shares, err := inheritedShares()
	if err != nil {
		return Prover{}, err
	}
	path, err := proverPath()
	if err != nil {
		return Prover{}, err
	}
	answer, err := exec.Command(path, "--version").Output()
	if err != nil {
		return Prover{}, fmt.Errorf("%s --version: %w", path, err)
	}
	// Records are only to show it, and spell it "nullprove 1.0.0".
	version := strings.Replace(strings.TrimSpace(string(answer)), " version ", " ", 1)
	return Prover{Path: path, Version: version, shares: shares}, nil
}

func proverPath() (string, error) {
	self, err := os.Executable()
	if err != nil {
		return "", err
	}
	for _, name := range []string{filepath.Join(filepath.Dir(self), "nullprove"), "nullprove"} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", fmt.Errorf("nullprove is neither in %s nor on PATH", filepath.Dir(self))
}

const (
	// grace is how long a prover may outlive its own timeout before it is killed.
	grace = 30 * time.Second

	// lateMessages is how long the prover's standard error may stay open after it has ended.
	lateMessages = time.Second
)

// prove proves one job on one thread, within the job's limits alone, and returns the path of the
// certificate. It writes only in the given folder, which must be new. Unless ctx ends, its error is a *setback.
func (p Prover) prove(ctx context.Context, j *manifest.Job, problem, folder string) (string, error) {
	deadline := time.Now().Add(j.Limits.Duration()).Add(grace)
	limited, cancel := context.WithDeadline(ctx, deadline)
	defer cancel()

	certificate := filepath.Join(folder, "proof.ncert")
	messages := &excerpt{}
	child := exec.CommandContext(limited, p.Path, arguments(j, problem, certificate)...)
	child.Dir = j.Folder
	child.Env = append(child.Environ(), p.shareSetting(), command.OutcomeVariable+"="+outcomePath(folder))
	child.Stderr = messages
	child.SysProcAttr = dieWithParent()
	child.WaitDelay = lateMessages

	err := child.Run()
	switch {
	case err == nil, errors.Is(err, exec.ErrWaitDelay): // The second says that only its messages were late.
		return certificate, nil
	case ctx.Err() != nil:
		return "", context.Cause(ctx)
	case limited.Err() != nil:
		return "", newSetback(GaveUp, "killed %v after the time limit of %s", grace, j.Limits.Timeout)
	}
	return "", explain(folder, err, messages.String())
}

func arguments(j *manifest.Job, problem, certificate string) []string {
	words := strings.Fields(j.Command)
	own := []string{
		words[0], "--json", "--no-limits", "--threads", "1", "--timeout", j.Limits.Timeout, "-o", certificate,
	}
	if j.Limits.MaxMemory != "" {
		own = append(own, "--max-memory", j.Limits.MaxMemory)
	}
	return slices.Concat(own, j.Flags, []string{"--"}, words[1:], []string{problem}, j.Proof)
}
