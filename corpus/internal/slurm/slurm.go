// Package slurm runs the shards of a command as a Slurm job array.
package slurm

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

// An Array is a command to be run once for each shard, with --shard I/N added.
// Its paths must be absolute, and mean the same on every node.
type Array struct {
	Name     string
	Program  string
	Args     []string
	Shards   int
	Options  []string // for sbatch; they override the array's own
	Folder   string   // receives I.out and I.log, the two streams of shard I
	ID       string   // set by Submit
	clusters []string // the option that leads squeue to the job
}

// quote makes one word for the shell of any text.
func quote(word string) string { return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'" }

// script returns the batch script. Its second line is a command, which ends
// sbatch's search for #SBATCH lines before any text of the user's.
func (a *Array) script() string {
	words := []string{quote(a.Program)}
	for _, arg := range a.Args {
		words = append(words, quote(arg))
	}
	return fmt.Sprintf("#!/bin/sh\nshard=$SLURM_ARRAY_TASK_ID\nexec %s --shard \"$shard/%d\" >%s/\"$shard.out\"\n",
		strings.Join(words, " "), a.Shards, quote(a.Folder))
}

// Output returns the name of the file with a shard's standard output.
func (a *Array) Output(shard int) string { return filepath.Join(a.Folder, fmt.Sprint(shard, ".out")) }

// Submit hands the array to sbatch.
func (a *Array) Submit(ctx context.Context) error {
	if strings.Contains(a.Folder, `\`) {
		return fmt.Errorf("%s: Slurm cannot write logs to a path with a backslash; give --logs", a.Folder)
	}
	if err := os.WriteFile(filepath.Join(a.Folder, "job.sh"), []byte(a.script()), 0o666); err != nil {
		return err
	}
	own := []string{"--parsable", "--job-name=" + a.Name, fmt.Sprint("--array=1-", a.Shards),
		"--output=" + strings.ReplaceAll(a.Folder, "%", "%%") + "/%a.log"}
	answer, err := call(ctx, "sbatch", slices.Concat(own, a.Options, []string{filepath.Join(a.Folder, "job.sh")})...)
	if err != nil {
		return err
	}
	m := regexp.MustCompile(`(?m)^(\d+)(?:;(\S+))?$`).FindStringSubmatch(answer)
	if m == nil {
		return fmt.Errorf("sbatch gave no job number, but %.200q", answer)
	}
	if a.ID = m[1]; m[2] != "" && slices.ContainsFunc(a.Options, namesCluster) {
		a.clusters = []string{"--clusters=" + m[2]}
	}
	return nil
}

func namesCluster(option string) bool {
	return strings.HasPrefix(option, "-M") || strings.HasPrefix(option, "--cluster")
}

// patience is how many times in a row squeue may fail.
const patience = 10

// Wait returns once no shard is queued or running, and meanwhile reports how many
// are. It says nothing of how they ended: only what they wrote can show that.
func (a *Array) Wait(ctx context.Context, left func(shards int)) error {
	failures := 0
	// The pauses grow, to spare a controller that many people share.
	for pause := 500 * time.Millisecond; ; pause = min(pause+pause/8, 30*time.Second) {
		select {
		case <-ctx.Done():
			return context.Cause(ctx)
		case <-time.After(pause):
		}
		answer, err := call(ctx, "squeue", append([]string{"--noheader", "--array", "--format=%i", "--jobs=" + a.ID}, a.clusters...)...)
		if err != nil && !strings.Contains(err.Error(), "Invalid job id") { // as it says of a job long over
			if failures++; failures == patience {
				return err
			}
			continue
		}
		shards := strings.Count(answer, a.ID+"_")
		if failures = 0; shards == 0 {
			return nil
		}
		left(shards)
	}
}

func call(ctx context.Context, program string, args ...string) (string, error) {
	command := exec.CommandContext(ctx, program, args...)
	// A user's defaults for squeue could hide the job, and so end the wait early.
	command.Env = slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "SQUEUE_") })
	out, err := command.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return "", fmt.Errorf("%s failed: %s", program, cmp.Or(string(bytes.Join(bytes.Fields(exit.Stderr), []byte(" "))), exit.Error()))
	}
	return string(out), err
}
