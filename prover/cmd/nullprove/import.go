package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/imports"
	"github.com/nullcert/nullcert/prover/internal/pac"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/status"
	"github.com/nullcert/nullcert/prover/internal/store"
	"github.com/nullcert/nullcert/verifier"
)

func importCommand() *cli.Command {
	return &cli.Command{Name: "import", Usage: "turn another tool's proof into a certificate",
		UsageText: "nullprove import pac POLYS PROOF TARGET\nnullprove import cofactors PROBLEM FILE [--target POLY]\nnullprove import sos PROBLEM FILE [--target POLY]",
		Description: "nullprove import pac mult.polys mult.proof mult.spec -o mult.ncert\nnullprove import cofactors system.ms lift.txt\n" +
			"nullprove import sos circle.poly squares.txt --target '1 - x'",
		Flags: slices.Concat([]cli.Flag{
			&cli.StringFlag{Name: "target", Usage: "the polynomial `POLY`, or that in @FILE", DefaultText: "1 for cofactors, -1 for sos"},
			&cli.BoolFlag{Name: "exponents", Usage: "for pac: variables are not Boolean"}, colorsFlag(),
		}, sharedFlags()),
		Action: func(c *cli.Context) error {
			switch args := c.Args().Slice(); {
			case len(args) == 4 && args[0] == "pac":
				importPAC(c, args[1:])
			case len(args) == 3 && args[0] == "cofactors":
				importCofactors(newJob(c, args[1]), readText(c, args[2]))
			case len(args) == 3 && args[0] == "sos":
				importSquares(newJob(c, args[1]), readText(c, args[2]))
			default:
				return errors.New("import takes pac POLYS PROOF TARGET, cofactors PROBLEM FILE or sos PROBLEM FILE")
			}
			return nil
		}}
}

func readText(c *cli.Context, name string) *problem.Text {
	text, err := problem.OpenText(name, limits(c))
	fault.Check(err)
	return text
}

func importPAC(c *cli.Context, files []string) {
	for _, flag := range []string{"field", "flat", "core", "max-degree", "target", "k"} {
		if c.IsSet(flag) {
			fault.Raise(fmt.Errorf("import pac does not take --%s: the proof is carried over as it is, over Z", flag))
		}
	}
	j := startJob(c, files[0])
	status.Set("importing the proof")
	report, err := store.Save(j.output, verifier.Expect{}, func(w io.Writer) error {
		return pac.Import(w, readText(c, files[0]), readText(c, files[1]), readText(c, files[2]), !c.Bool("exponents"))
	})
	fault.Check(err)
	j.print(report, "imported from PAC")
}

// target returns the one polynomial of --target, or else the default.
func (j *job) target(otherwise string) algebra.Poly {
	targets := j.polys("--target", cmp.Or(j.context.String("target"), otherwise))
	if len(targets) > 1 {
		fault.Raise(errors.New("--target must be one polynomial"))
	}
	return targets[0]
}

func importCofactors(j *job, text *problem.Text) {
	claim := format.Claim{Name: format.Infeasible}
	if j.context.IsSet("target") {
		claim = format.Claim{Name: format.Member, Polys: []format.Poly{j.target("1").Export()}}
	}
	j.imported = text.Name
	j.finish(proof.Derivation(claim, "imported cofactors", imports.Cofactors(j.Ideal, text)))
}

func importSquares(j *job, text *problem.Text) {
	if j.Ring.Ring != format.Q {
		fault.Raise(fmt.Errorf("a sum of squares must be over Q, not %v", j.Ring.Ring))
	}
	p := j.Nonnegative(j.target("-1"), imports.Squares(j.Ideal, text))
	if p == nil {
		fault.Raise(rejection{fmt.Errorf("%s: the target minus the squares is not in the ideal; %s", text.Name, j.Lines[len(j.Lines)-1])})
	}
	j.finish(p)
}
