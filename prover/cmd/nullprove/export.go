package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/format/argv"
	"github.com/nullcert/nullcert/prover"
)

func showCommand() *cli.Command {
	return &cli.Command{
		Name:        "show",
		ArgsUsage:   "CERT",
		Usage:       "print a certificate as readable identities",
		Description: examples("show", "k4.ncert | less"),
		Flags:       []cli.Flag{noLimitsFlag()},
		Action:      func(c *cli.Context) error { return convert(c, prover.Identities, os.Stdout) },
	}
}

func exportCommand() *cli.Command {
	return &cli.Command{
		Name:      "export",
		ArgsUsage: "CERT",
		Usage:     "write a certificate for Coq, Lean, Singular, Pacheck, LaTeX or Graphviz",
		Description: examples("export",
			"t.ncert --to coq -o t.v && coqc t.v",
			"g.ncert --to singular | Singular -q",
			"g.ncert --to dot | dot -Tsvg > g.svg",
			"m.ncert --to lpac -o m    # writes m.polys, m.proof and m.spec"),
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "to", Usage: "the `FORMAT`: coq, lean, singular, lpac, latex or dot"},
			&cli.StringFlag{
				Name:        "o",
				Aliases:     []string{"output"},
				Usage:       "write to `FILE`; for lpac, the stem of three",
				DefaultText: "standard output; for lpac, CERT's stem and .lpac",
			},
			&cli.StringFlag{
				Name:        "draw",
				Usage:       "for dot: the `subgraph` or the tree",
				DefaultText: "the tree, if there is one",
			},
			noLimitsFlag(),
		},
		Action: export,
	}
}

func export(c *cli.Context) error {
	to, err := notation(c)
	if err != nil {
		return err
	}
	names, err := exportNames(c, to)
	if err != nil {
		return err
	}
	contents := make([]bytes.Buffer, len(names)) // nothing is written until the export has succeeded
	var outputs []io.Writer
	for i := range contents {
		outputs = append(outputs, &contents[i])
	}
	if err := convert(c, to, outputs...); err != nil {
		return err
	}
	for i, name := range names {
		if err := save(c, name, contents[i].Bytes()); err != nil {
			return err
		}
		if len(names) > 1 {
			fmt.Println(argv.Printable(name))
		}
	}
	return nil
}

func notation(c *cli.Context) (prover.Notation, error) {
	to := prover.Notation(c.String("to"))
	known := []prover.Notation{prover.Coq, prover.Lean, prover.Singular, prover.LPAC, prover.LaTeX, prover.Dot}
	if !slices.Contains(known, to) {
		return "", errors.New("export needs --to coq, lean, singular, lpac, latex or dot")
	}
	drawings := map[string]prover.Notation{"": prover.Dot, "subgraph": prover.DotSubgraph, "tree": prover.DotTree}
	drawing, ok := drawings[c.String("draw")]
	if !ok {
		return "", fmt.Errorf("--draw %q is neither subgraph nor tree", c.String("draw"))
	}
	if to == prover.Dot {
		return drawing, nil
	}
	return to, nil
}

func exportNames(c *cli.Context, to prover.Notation) ([]string, error) {
	if to != prover.LPAC {
		return []string{cmp.Or(c.String("o"), "-")}, nil
	}
	stem := cmp.Or(c.String("o"), strings.TrimSuffix(filepath.Base(c.Args().First()), ".ncert")+".lpac")
	if stem == "-" {
		return nil, errors.New("LPAC is three files, and cannot go to standard output")
	}
	return []string{stem + ".polys", stem + ".proof", stem + ".spec"}, nil
}

func save(c *cli.Context, name string, content []byte) error {
	draft, err := newDraft(c, name)
	if err != nil {
		return err
	}
	return commit(draft, content)
}

// convert writes the certificate that is the one argument in a notation.
func convert(c *cli.Context, to prover.Notation, outputs ...io.Writer) error {
	if c.NArg() != 1 {
		return fmt.Errorf("%s takes one certificate; see nullprove %[1]s --help", c.Command.Name)
	}
	name := c.Args().First()
	certificate, err := readAll(name)
	if err != nil {
		return err
	}
	if err := prover.Export(c.Context, certificate, limits(c), to, outputs...); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

func readAll(name string) ([]byte, error) {
	if name == "-" {
		return io.ReadAll(os.Stdin)
	}
	return os.ReadFile(name)
}
