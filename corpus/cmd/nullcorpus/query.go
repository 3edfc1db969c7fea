package main

import (
	"fmt"
	"runtime/debug"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/corpus/internal/archive"
	"github.com/nullcert/nullcert/format"
)

// The commands list, stats and report are queries: each shows the part of an archive that its filters select.

// queryFlags returns a query's own flags, and those that all have.
func queryFlags(own ...cli.Flag) []cli.Flag {
	const category = "filters"
	return append(own,
		outputFlag(),
		&cli.StringFlag{Category: category, Name: "name", Usage: "names that match `PATTERN`, with * ? and [a-z]"},
		&cli.StringFlag{Category: category, Name: "family", Usage: "families that match `PATTERN`"},
		&cli.StringSliceFlag{Category: category, Name: "tag", Usage: "those with the tag `WORD`"},
		&cli.StringFlag{Category: category, Name: "field", Usage: "those over `F`: Q, Z or a prime"},
		&cli.StringFlag{Category: category, Name: "claim", Usage: "those that make the claim `NAME`"},
		&cli.GenericFlag{
			Category:    category,
			Name:        "min-size",
			Value:       sizeValue(0),
			Usage:       "those of size `N` or more",
			DefaultText: "none",
		},
		&cli.GenericFlag{
			Category:    category,
			Name:        "max-size",
			Value:       sizeValue(1),
			Usage:       "those of size `N` or less",
			DefaultText: "none",
		},
	)
}

func (c *call) filter() (archive.Filter, error) {
	filter := archive.Filter{
		Name:    c.flags.String("name"),
		Family:  c.flags.String("family"),
		Tags:    c.flags.StringSlice("tag"),
		Claim:   c.flags.String("claim"),
		MinSize: c.flags.Int64("min-size"),
		MaxSize: c.flags.Int64("max-size"),
	}
	if c.flags.IsSet("field") {
		ring, err := format.ParseScalars(c.flags.String("field"))
		if err != nil {
			return filter, fmt.Errorf("--field %w", err)
		}
		filter.Ring = &ring
	}
	return filter, filter.Check()
}

// query returns the action of a command that shows a selection. What is damaged is
// left out and named, and makes the command fail once it has shown the rest.
func query(console *console, show func(*call, *selection) error) cli.ActionFunc {
	return action(console, exactly(1), func(c *call) error {
		s, err := newSelection(c)
		if err != nil {
			return err
		}
		if err := show(c, s); err != nil {
			return err
		}
		worst := done
		for _, damage := range s.listing.Damage {
			c.console.warn("left out", damage.Error())
			worst = worst.worse(statusOf(damage))
		}
		return worst
	})
}

// A selection is the part of an archive that the filters ask for.
type selection struct {
	archive *archive.Archive
	filter  archive.Filter
	listing *archive.Listing
}

// listingGCPercent lets the heap grow fourfold between collections. Nearly all that a listing allocates stays live.
const listingGCPercent = 300

func newSelection(c *call) (*selection, error) {
	filter, err := c.filter()
	if err != nil {
		return nil, err
	}
	a, err := c.openArchive()
	if err != nil {
		return nil, err
	}
	debug.SetGCPercent(listingGCPercent)
	listing, err := a.List(filter)
	if err != nil {
		return nil, err
	}
	return &selection{archive: a, filter: filter, listing: listing}, nil
}

// readFailures returns those of the selected jobs that have no whole certificate, and notes any that are damaged.
func (s *selection) readFailures() []*archive.Failure {
	failures, unread := s.archive.Failures(s.filter)
	s.listing.Damage = append(s.listing.Damage, unread...)

	records := s.listing.ByJob()
	isWhole := func(r *archive.Record) bool { return s.archive.Inspect(r) == nil }
	isBuilt := func(f *archive.Failure) bool { return slices.ContainsFunc(records[f.Label.Job], isWhole) }
	return slices.DeleteFunc(failures, isBuilt)
}
