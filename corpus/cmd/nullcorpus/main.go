// Nullcorpus generates problems, has nullprove prove them, keeps their certificates
// in an archive, and shows how the certificates grow.
//
// This package is flags, signals and wording. Each command has a file of its name.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"syscall"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/format/argv"
)

const description = `An archive is a folder of verified certificates, named by their digests.

   nullcorpus build archive starter.toml
   nullcorpus report archive -o report.html
   nullcorpus pack archive -o archive.tar.zst
   nullcorpus gen kneser 8 3 -o kneser.col

Exit codes: 0 done; 1 a certificate is wrong, damaged or missing; 2 wrong usage, or
a file that cannot be read or written; 3 gave up (a limit, or an interruption).`

func main() {
	console := &console{}
	err := untilInterrupted(func(ctx context.Context) error {
		app := newApp(console)
		return app.RunContext(ctx, flagsFirst(app, os.Args))
	})
	console.clearProgress()
	os.Exit(int(console.complain(err)))
}

func newApp(console *console) *cli.App {
	app := &cli.App{
		Name:        "nullcorpus",
		Usage:       "build, keep and measure a corpus of certificates",
		UsageText:   "nullcorpus COMMAND [ARGUMENTS] [flags]",
		Description: description,
		Version:     argv.Build(),
		Commands: []*cli.Command{
			genCommand(console),
			buildCommand(console),
			addCommand(console),
			listCommand(console),
			getCommand(console),
			verifyCommand(console),
			statsCommand(console),
			reportCommand(console),
			packCommand(console),
			unpackCommand(console),
		},
		Action:                    noCommand,
		OnUsageError:              usageError,
		ExitErrHandler:            func(*cli.Context, error) {}, // Only main exits.
		DisableSliceFlagSeparator: true,                         // A tag or an option for sbatch may have a comma.
	}
	for _, command := range app.Commands {
		command.OnUsageError = usageError
		command.HideHelpCommand = true // An archive may be called "help".
	}
	return app
}

// usageError keeps package cli from printing the error, and the help, to standard output.
func usageError(_ *cli.Context, err error, _ bool) error { return err }

func noCommand(flags *cli.Context) error {
	if flags.Args().Present() {
		return fmt.Errorf("there is no command %q; see nullcorpus --help", flags.Args().First())
	}
	return errors.New("no command given; see nullcorpus --help")
}

// flagsFirst reorders a command line for package cli, which takes a flag after an argument for an argument.
func flagsFirst(app *cli.App, args []string) []string {
	valued := map[string]bool{}
	for _, command := range app.Commands {
		for _, flag := range command.Flags {
			for _, name := range flag.Names() {
				valued[name] = flag.(cli.DocGenerationFlag).TakesValue()
			}
		}
	}
	takesValue := func(name string) bool { return valued[name] }
	return slices.Concat(args[:1], argv.CommandFirst(args[1:], takesValue))
}

var errInterrupted = errors.New("interrupted by a signal")

// timeToTidyUp is how long a command gets to end by itself after a signal.
const timeToTidyUp = 2 * time.Second

// untilInterrupted runs a command with a context that a signal ends. If the command is
// blocked then, as on a pipe, it is left behind, and the process must exit.
func untilInterrupted(command func(context.Context) error) error {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	ctx, cancel := context.WithCancelCause(context.Background())
	defer cancel(nil)
	result := make(chan error, 1)
	go func() { result <- command(ctx) }()

	select {
	case err := <-result:
		return err
	case <-signals:
		cancel(errInterrupted)
	}
	select {
	case err := <-result:
		return err
	case <-time.After(timeToTidyUp):
		return errInterrupted
	}
}
