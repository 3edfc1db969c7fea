// Nullprove answers questions about graphs, polynomial systems and constraint
// problems, and writes each answer as a certificate that nullcheck verifies.
//
// It is a shell over package prover, and adds flags, signals and wording.
package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/format/argv"
)

const description = `Each answer comes with a certificate, which the verifier has accepted before
it appears under its name.

   nullprove color graph.col -o g.ncert && nullcheck g.ncert --problem graph.col
   nullprove refute system.poly --field 7
   nullprove member ideal.poly --target 'x^2 - y'
   nullprove show g.ncert

Exit codes: 0 done; 1 an imported proof is wrong; 2 wrong usage, or a file that
cannot be read or written; 3 gave up (degree, time or memory).`

func main() {
	app := newApp()
	arguments := argv.CommandFirst(os.Args[1:], func(flag string) bool { return takesValue(app, flag) })
	if err := app.Run(append([]string{os.Args[0]}, arguments...)); err != nil {
		os.Exit(complain(err))
	}
}

func newApp() *cli.App {
	// Errors are left to main, which knows their exit codes.
	passOn := func(_ *cli.Context, err error, _ bool) error { return err }
	commands := append(questionCommands(), stateCommand(), importCommand(), showCommand(), exportCommand())
	for _, c := range commands {
		c.OnUsageError = passOn
		c.HideHelpCommand = true
	}
	return &cli.App{
		Name:           "nullprove",
		Usage:          "write algebraic proof certificates",
		UsageText:      "nullprove COMMAND FILE [flags]",
		Description:    description,
		Version:        argv.Build(),
		Commands:       commands,
		Action:         noCommand,
		OnUsageError:   passOn,
		ExitErrHandler: func(*cli.Context, error) {},
	}
}

func noCommand(c *cli.Context) error {
	if c.NArg() == 0 {
		return errors.New("no command given; see nullprove --help")
	}
	return fmt.Errorf("there is no command %q; see nullprove --help", c.Args().First())
}

// takesValue reports whether some command has a flag of the name that takes a value.
func takesValue(app *cli.App, name string) bool {
	for _, c := range app.Commands {
		for _, flag := range c.Flags {
			if slices.Contains(flag.Names(), name) && flag.(cli.DocGenerationFlag).TakesValue() {
				return true
			}
		}
	}
	return false
}
