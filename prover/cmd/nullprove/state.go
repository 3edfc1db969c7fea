package main

import (
	"context"
	"encoding/hex"
	"errors"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/command"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover"
)

func stateCommand() *cli.Command {
	return &cli.Command{
		Name:      "state",
		ArgsUsage: anyProblem,
		Usage:     "print a problem as it is read",
		Description: examples("state",
			"basis.txt",
			"roads.txt --format matrix > roads.col",
			"graph.col -k 4 -o graph.ncert    # also stores the problem, with no proof"),
		Flags:  append([]cli.Flag{colorsFlag()}, sharedFlags()...),
		Action: state,
	}
}

func state(c *cli.Context) error {
	if c.NArg() != 1 {
		return errors.New("state takes one file, PROBLEM; see nullprove state --help")
	}
	input := c.Args().First()
	output := ""
	if c.IsSet("o") {
		output = outputName(c, input)
	}
	j, err := newJob(c, input, output)
	if err != nil {
		return err
	}
	return j.watch(j.state)
}

func (j *job) state(ctx context.Context) error {
	if err := j.read(j.flags.String("format"), ""); err != nil {
		return err
	}
	statement, err := prover.State(ctx, j.file, j.options)
	if err != nil {
		return err
	}
	if j.draft != nil {
		if err := commit(j.draft, statement.Stored); err != nil {
			return err
		}
	}
	j.progress.end()
	if !j.flags.Bool("json") {
		_, err := io.WriteString(j.messages(), statement.Text)
		return err
	}
	return j.printJSON(map[string]any{
		"claim":          nil,
		"format":         j.file.Format,
		"ring":           format.Scalars{Ring: statement.Ring, Modulus: statement.Modulus}.String(),
		"problem_sha256": hex.EncodeToString(statement.Digest[:]),
		"variables":      append([]string{}, problem.Names(statement.Problem)...),
		"text":           statement.Text,
	})
}

// commit makes a draft the file with the given content.
func commit(draft *command.Draft, content []byte) error {
	defer draft.Discard()
	if _, err := draft.Write(content); err != nil {
		return err
	}
	return draft.Commit()
}
