package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/format/argv"
	"github.com/nullcert/nullcert/format/command"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover"
)

// A job is one run that reads a problem and, unless it only prints it, writes a certificate.
type job struct {
	flags   *cli.Context
	options prover.Options
	input   string
	file    *problem.File
	output  string
	draft   *command.Draft // nil if nothing is written

	progress *progress
	bounds   bounds
}

// newJob reads the flags that all jobs have. Nothing is written if the output is "".
func newJob(c *cli.Context, input, output string) (*job, error) {
	options, err := readOptions(c)
	if err != nil {
		return nil, err
	}
	j := &job{flags: c, options: options, input: input, output: output, progress: newProgress()}
	j.options.Progress = j.progress.set
	j.options.Note = func(note string) { j.progress.say("note", note) }
	if output == "" {
		return j, nil
	}
	j.draft, err = newDraft(c, output)
	j.options.Output = j.draft
	return j, err
}

// outputName returns where the certificate for an input goes.
func outputName(c *cli.Context, input string) string {
	if name := c.String("o"); name != "" {
		return name
	}
	if input == "-" {
		return "stdin.ncert"
	}
	base := unpacked(filepath.Base(input))
	if hasExtension(base, ".ncert") {
		return stem(base) + ".proof.ncert"
	}
	return stem(base) + ".ncert"
}

// unpacked returns a name without any .gz or .zst.
func unpacked(name string) string {
	if hasExtension(name, ".gz") || hasExtension(name, ".zst") {
		return stem(name)
	}
	return name
}

func hasExtension(name, extension string) bool {
	return strings.EqualFold(filepath.Ext(name), extension)
}

func stem(name string) string { return strings.TrimSuffix(name, filepath.Ext(name)) }

// newDraft starts an output, which is never one of the inputs.
func newDraft(c *cli.Context, output string) (*command.Draft, error) {
	out, err := os.Stat(output)
	if err != nil || !out.Mode().IsRegular() {
		return command.NewDraft(output)
	}
	for _, argument := range inputs(c) {
		if in, err := os.Stat(argument); err == nil && os.SameFile(in, out) {
			return nil, fmt.Errorf("will not write over the input %s", argument)
		}
	}
	return command.NewDraft(output)
}

// inputs returns the files that a command line names: as arguments, or in a flag as @FILE.
func inputs(c *cli.Context) []string {
	names := c.Args().Slice()
	for _, flag := range c.FlagNames() {
		if name, ok := strings.CutPrefix(c.String(flag), "@"); ok {
			names = append(names, name)
		}
	}
	return names
}

// A targetReader returns a file with a target: as polynomials, or as a conclusion.
type targetReader func(*problem.File, *problem.Text) (*problem.File, error)

// read reads the problem in a format, and polynomials as its target unless that is "".
func (j *job) read(formatName, target string) error {
	return j.readWith(formatName, target, (*problem.File).WithTarget)
}

func (j *job) readWith(formatName, target string, with targetReader) (err error) {
	j.progress.set("reading the problem")
	j.file, err = problem.OpenAs(j.input, formatName, limits(j.flags))
	if err == nil && target != "" {
		err = j.readTarget(target, with)
	}
	if err != nil {
		return err
	}
	for _, warning := range j.file.Warnings {
		j.progress.say("warning", warning)
	}
	return nil
}

func (j *job) readTarget(value string, with targetReader) error {
	text, err := argv.Text("--target", value, limits(j.flags))
	if err != nil {
		return err
	}
	j.file, err = with(j.file, text)
	return err
}

// An asker reads the problem and whatever else a question needs, and returns the question.
type asker func(*job) (prover.Question, error)

// prove runs a command that writes a certificate about an input, and prints the answer.
func prove(c *cli.Context, input string, ask asker) error {
	j, err := newJob(c, input, outputName(c, input))
	if err != nil {
		return err
	}
	err = j.watch(func(ctx context.Context) error {
		question, err := ask(j)
		if err != nil {
			return err
		}
		result, err := prover.Prove(ctx, j.file, question, j.options)
		if err != nil {
			return err
		}
		if err := j.draft.Commit(); err != nil {
			return err
		}
		return j.print(question, result)
	})
	return j.withBounds(err)
}
