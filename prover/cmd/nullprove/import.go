package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"sync"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover"
)

func importCommand() *cli.Command {
	flags := []cli.Flag{
		&cli.StringFlag{
			Name:        "target",
			Usage:       "the polynomial `POLY`, or that in @FILE",
			DefaultText: "1 for cofactors, -1 for sos",
		},
		&cli.BoolFlag{Name: "exponents", Usage: "for pac: variables are not Boolean"},
		colorsFlag(),
	}
	return &cli.Command{
		Name:  "import",
		Usage: "turn another tool's proof into a certificate",
		UsageText: examples("import",
			"pac POLYS PROOF TARGET",
			"pac FILE",
			"cofactors PROBLEM FILE [--target POLY]",
			"sos PROBLEM FILE [--target POLY]"),
		Description: examples("import",
			"pac mult.polys mult.proof mult.spec -o mult.ncert",
			"pac disequality.pac",
			"cofactors system.ms lift.txt",
			"sos circle.poly squares.txt --target '1 - x'"),
		Flags:  append(flags, sharedFlags()...),
		Action: importProof,
	}
}

func importProof(c *cli.Context) error {
	kind := c.Args().First()
	files := c.Args().Tail()
	switch {
	case kind == "pac" && len(files) == 3:
		return prove(c, files[0], askPAC)
	case kind == "pac" && len(files) == 1:
		return prove(c, files[0], askFieldPAC)
	case kind == "cofactors" && len(files) == 2:
		return prove(c, files[0], askCofactors)
	case kind == "sos" && len(files) == 2:
		return prove(c, files[0], askSquares)
	}
	return errors.New("import takes pac POLYS PROOF TARGET, pac FILE, cofactors PROBLEM FILE or sos PROBLEM FILE")
}

// The positions of the arguments after the kind and the problem.
const (
	proofArgument  = 2
	targetArgument = 3
)

// readImport reads the problem and the target, and returns the text of the proof.
func (j *job) readImport(formatName, target string, with targetReader) (*problem.Text, error) {
	name := j.flags.Args().Get(proofArgument)
	openProof := sync.OnceValues(func() (*problem.Text, error) { return problem.OpenText(name, limits(j.flags)) })
	if name != "-" { // unpacking a long proof takes as long as reading its problem
		go openProof()
	}
	if err := j.readWith(formatName, target, with); err != nil {
		return nil, err
	}
	return openProof()
}

func askPAC(j *job) (prover.Question, error) {
	c := j.flags
	for _, flag := range []string{"field", "flat", "core", "max-degree", "target", "k"} {
		if c.IsSet(flag) {
			return nil, fmt.Errorf("import pac does not take --%s: the proof is carried over as it is, over Z", flag)
		}
	}
	target := "@" + c.Args().Get(targetArgument)
	text, err := j.readImport(cmp.Or(c.String("format"), "pac"), target, (*problem.File).WithTarget)
	return prover.ImportPAC{Proof: text, Exponents: c.Bool("exponents")}, err
}

// askFieldPAC reads one text twice, as the problem and as the proof.
func askFieldPAC(j *job) (prover.Question, error) {
	c := j.flags
	if c.IsSet("target") || c.IsSet("exponents") || c.IsSet("format") {
		return nil, errors.New("import pac FILE takes no --target, --exponents or --format")
	}
	text, err := problem.OpenText(j.input, limits(c))
	if err != nil {
		return nil, err
	}
	j.file, err = problem.Read(text.Name, strings.NewReader(text.Content), limits(c))
	if err == nil && j.file.Format != "pac-field" {
		return nil, fmt.Errorf(`%s: does not start with "m PRIME;"; `+
			"other proofs need import pac POLYS PROOF TARGET", text.Name)
	}
	return prover.ImportPAC{Proof: text}, err
}

func askCofactors(j *job) (prover.Question, error) {
	text, err := j.readImport(j.flags.String("format"), j.flags.String("target"), (*problem.File).WithTarget)
	return prover.ImportCofactors{Cofactors: text}, err
}

func askSquares(j *job) (prover.Question, error) {
	// The target is a relation if the variables are real, or it makes them so.
	with := func(file *problem.File, target *problem.Text) (*problem.File, error) {
		concluding, err := file.WithConclusion(target)
		if file.Reals || j.options.Reals || err == nil && concluding.Reals {
			return concluding, err
		}
		return file.WithTarget(target)
	}
	text, err := j.readImport(j.flags.String("format"), j.flags.String("target"), with)
	return prover.ImportSquares{Squares: text}, err
}
