package main

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/corpus/internal/archive"
	"github.com/nullcert/nullcert/format/argv"
)

const addDescription = `nullcorpus add archive m6.ncert --family mycielski --size 6 --tag paper

A certificate is safely stored once its digest is printed.`

func addCommand(console *console) *cli.Command {
	return &cli.Command{
		Name:        "add",
		ArgsUsage:   "DIR CERT...",
		Usage:       "verify certificates and put them in an archive",
		Description: addDescription,
		Action:      action(console, atLeast(2), add),
		Flags: []cli.Flag{
			&cli.StringFlag{
				Name:        "name",
				Usage:       "call the one certificate `NAME`",
				DefaultText: "the file's, without .ncert",
			},
			&cli.StringFlag{Name: "family", Usage: "plot it with the family `NAME`"},
			&cli.GenericFlag{
				Name:        "size",
				Value:       sizeValue(0),
				Usage:       "plot it at size `N`",
				DefaultText: "the number of variables",
			},
			&cli.StringSliceFlag{Name: "tag", Usage: "give it the tag `WORD`"},
			noLimitsFlag(),
			jsonFlag("print each record as a JSON object"),
		},
	}
}

// add goes on to the next file whatever is wrong with one.
func add(c *call) error {
	files := c.args[1:]
	if c.flags.IsSet("name") && len(files) > 1 {
		return errors.New("--name is for one certificate")
	}
	// The flags are checked before the archive is made. The name of a file can be wrong only for that file.
	if err := labelFor(c, standardStream).Check(); err != nil {
		return err
	}
	a, err := archive.Create(c.root())
	if err != nil {
		return err
	}
	worst := done
	for _, file := range files {
		err := addFile(c, a, file)
		if errors.Is(err, errInterrupted) {
			return err
		}
		worst = worst.worse(c.console.complain(err))
	}
	return worst
}

func addFile(c *call, a *archive.Archive, file string) error {
	provenance := archive.Provenance{
		Command: []string{"nullcorpus", "add", file},
		Version: "nullcorpus " + argv.Build(),
	}
	return input(file, func(r io.Reader) error {
		record, err := a.Add(c.ctx, r, c.limits(), labelFor(c, file), provenance)
		if err != nil {
			return err
		}
		return c.say(record, "%s  %s", record.Figures.Digest, record.Label.Name)
	})
}

func labelFor(c *call, file string) archive.Label {
	return archive.Label{
		Name:   cmp.Or(c.flags.String("name"), defaultName(file)),
		Family: c.flags.String("family"),
		Size:   c.flags.Int64("size"),
		Tags:   c.flags.StringSlice("tag"),
	}
}

func defaultName(file string) string {
	if file == standardStream {
		return "stdin"
	}
	base := argv.Printable(filepath.Base(file))
	return cmp.Or(strings.TrimSuffix(base, ".ncert"), base)
}
