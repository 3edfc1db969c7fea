// Nullcorpus generates problems, keeps their certificates in an archive, and
// shows how the certificates grow.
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

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/argv"
)

// The exit codes.
const (
	done = iota
	wrong
	unusable
	gaveUp
)

const description = `An archive is a folder of verified certificates, named by their digests.

   nullcorpus build archive starter.toml
   nullcorpus report archive -o report.html
   nullcorpus pack archive -o archive.tar.zst
   nullcorpus gen kneser 8 3 -o kneser.col

Exit codes: 0 done; 1 a certificate is wrong, damaged or missing; 2 wrong usage, or
a file that cannot be read or written; 3 gave up (a limit, or an interruption).`

func main() {
	app := &cli.App{
		Name: "nullcorpus", Usage: "build, keep and measure a corpus of certificates", UsageText: "nullcorpus COMMAND [ARGUMENTS] [flags]",
		Description: description, Version: argv.Version, DisableSliceFlagSeparator: true,
		Commands: []*cli.Command{genCommand(), buildCommand(), addCommand(), listCommand(), getCommand(),
			verifyCommand(), statsCommand(), reportCommand(), packCommand(), unpackCommand()},
		ExitErrHandler: func(*cli.Context, error) {},
		OnUsageError:   func(_ *cli.Context, err error, _ bool) error { return err },
		Action: func(c *cli.Context) error {
			if c.Args().Present() {
				return fmt.Errorf("there is no command %q; see nullcorpus --help", c.Args().First())
			}
			return errors.New("no command given; see nullcorpus --help")
		},
	}
	valued := map[string]bool{}
	for _, command := range app.Commands {
		command.OnUsageError, command.HideHelpCommand = app.OnUsageError, true
		for _, flag := range command.Flags {
			for _, name := range flag.Names() {
				valued[name] = flag.(cli.DocGenerationFlag).TakesValue()
			}
		}
	}
	args := argv.CommandFirst(os.Args[1:], func(name string) bool { return valued[name] })
	exit(app.RunContext(interruptible(), slices.Concat(os.Args[:1], args)))
}

var errInterrupted = errors.New("interrupted by a signal")

// interruptible returns a context that a signal ends. A command that is blocked,
// and so cannot tidy up, is ended soon after.
func interruptible() context.Context {
	ctx, cancel := context.WithCancelCause(context.Background())
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signal.Notify(signals, syscall.SIGHUP)
	}
	go func() {
		<-signals
		cancel(errInterrupted)
		time.Sleep(2 * time.Second)
		exit(errInterrupted)
	}()
	return ctx
}

// A status is an exit code whose reasons have been printed already.
type status int

func (s status) Error() string { return fmt.Sprint("exit code ", int(s)) }

// worse returns the status that matters more.
func (s status) worse(other status) status {
	if s == done || other != done && other < s {
		return other
	}
	return s
}

func statusOf(err error) status {
	verdict, isVerdict := errors.AsType[*format.Error](err)
	switch s, ok := errors.AsType[status](err); {
	case ok || err == nil:
		return s
	case errors.Is(err, errInterrupted), isVerdict && (verdict.Class == format.OverLimit || verdict.Class == format.Unsupported):
		return gaveUp
	case isVerdict:
		return wrong
	}
	return unusable
}

// complain prints an error, unless it is a status, and returns its status.
func complain(err error) status {
	s := statusOf(err)
	if _, printed := errors.AsType[status](err); err != nil && !printed {
		warn([...]string{wrong: "rejected", unusable: "error", gaveUp: "gave up"}[s], err.Error())
	}
	return s
}

func exit(err error) {
	progress.clear()
	os.Exit(int(complain(err)))
}

// operands returns the arguments, of which a command takes from least to most.
func operands(c *cli.Context, least, most int) ([]string, error) {
	if c.NArg() < least || c.NArg() > most {
		return nil, fmt.Errorf("%s takes %s; see nullcorpus %[1]s --help", c.Command.Name, c.Command.ArgsUsage)
	}
	return c.Args().Slice(), nil
}
