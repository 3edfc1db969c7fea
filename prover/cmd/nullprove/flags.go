package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/argv"
	"github.com/nullcert/nullcert/format/command"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover"
	"github.com/nullcert/nullcert/prover/internal/run/memory"
)

// sharedFlags returns the flags of every command that writes a certificate.
func sharedFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{
			Name:        "o",
			Aliases:     []string{"output"},
			Usage:       "write the certificate to `CERT`, or - for standard output",
			DefaultText: "the input's name, with .ncert",
		},
		&cli.StringFlag{
			Name:        "format",
			Usage:       "read the problem as `NAME`: " + strings.Join(problem.Formats(), ", "),
			DefaultText: "by its extension or content",
		},
		&cli.StringFlag{
			Name:        "field",
			Usage:       "work over `F`: Q, a prime, or for relations R",
			DefaultText: "the file's, or Q; for a graph the least prime that does not divide k",
		},
		&cli.BoolFlag{Name: "flat", Usage: "write one identity over the axioms, or give up"},
		intFlag("max-degree", "write a flat certificate of degree at most `D`, or give up", "none"),
		&cli.BoolFlag{Name: "core", Usage: "state just the edges, equations or constraints used"},
		&cli.StringFlag{Name: "timeout", Usage: "give up after `TIME`, such as 90 or 5m"},
		&cli.StringFlag{
			Name:        "max-memory",
			Usage:       "give up at `SIZE`, such as 500M or 4G",
			DefaultText: "80% of what the machine, cgroup and Slurm job allow",
		},
		intFlag("threads", "use at most `N` threads", "all processors"),
		&cli.BoolFlag{Name: "json", Usage: "print the result as one JSON object"},
		noLimitsFlag(),
	}
}

func intFlag(name, usage, otherwise string) cli.Flag {
	return &cli.GenericFlag{Name: name, Value: new(argv.Int), Usage: usage, DefaultText: otherwise}
}

func noLimitsFlag() cli.Flag {
	return &cli.BoolFlag{Name: "no-limits", Usage: "read inputs that are past nullcheck's default limits"}
}

const defaultColors = 3

func colorsFlag() cli.Flag {
	return intFlag("k", "the number of colours, `K`, for a graph", fmt.Sprint(defaultColors))
}

func methodFlag(question prover.Question) cli.Flag {
	methods := prover.Methods(question)
	list := strings.Join(methods, ", ")
	check := func(_ *cli.Context, method string) error { // before a large file is read
		if !slices.Contains(methods, method) {
			return fmt.Errorf("--method %q is not one of %s", method, list)
		}
		return nil
	}
	return &cli.StringFlag{Name: "method", Value: methods[0], Usage: "force `METHOD`: " + list, Action: check}
}

const variantCategory = "variants of NulLA"

func cuttersFlag() cli.Flag {
	return &cli.BoolFlag{Name: "cutters", Category: variantCategory, Usage: "add a degree-cutter for each k-clique"}
}

func refutationFlags() []cli.Flag {
	const category = variantCategory
	text := func(name, usage string) cli.Flag {
		return &cli.StringFlag{Name: name, Category: category, Usage: usage}
	}
	toggle := func(name, usage string) cli.Flag { return &cli.BoolFlag{Name: name, Category: category, Usage: usage} }
	return []cli.Flag{
		methodFlag(prover.Refute{}),
		text("symmetry", "solve the orbit matrix for `GENERATORS` such as '(2 3 4); (1 2)', or those in @FILE"),
		cuttersFlag(),
		text("fix", "fix the colours of `WHAT`: vertex, clique, or vertices such as 2,5,6"),
		toggle("alternative", "let any monomial that is a unit stand for 1"),
		toggle("literal", "keep axioms in one variable as columns, as the paper does"),
	}
}

// limits returns those on reading.
func limits(c *cli.Context) format.Limits {
	if c.Bool("no-limits") {
		return format.NoLimits()
	}
	return format.DefaultLimits()
}

// flagText returns the value of a flag, or the file that it names, or nil if it is not set.
func flagText(c *cli.Context, flag string) (*problem.Text, error) {
	if !c.IsSet(flag) {
		return nil, nil
	}
	return argv.Text("--"+flag, c.String(flag), limits(c))
}

// readOptions returns those that the flags give.
func readOptions(c *cli.Context) (options prover.Options, err error) {
	for _, flag := range []string{"--max-degree", "--threads", "-k"} {
		if name := strings.TrimLeft(flag, "-"); c.IsSet(name) && c.Int(name) < 1 {
			return options, fmt.Errorf("%s must be positive", flag)
		}
	}
	options = prover.Options{
		Colors:    c.Int("k"),
		Method:    c.String("method"),
		Flat:      c.Bool("flat"),
		MaxDegree: c.Int("max-degree"),
		Core:      c.Bool("core"),
		Threads:   c.Int("threads"),
	}
	if strings.EqualFold(c.String("field"), "R") {
		options.Reals = true
		options.Field = new(format.Q)
	} else if c.IsSet("field") {
		field, err := format.ParseScalars(c.String("field"))
		if err != nil {
			return options, err
		}
		options.Field = &field.Ring
		options.Modulus = field.Modulus
	}
	options.MaxMemory, err = maxMemory(c)
	return options, err
}

func maxMemory(c *cli.Context) (int64, error) {
	if c.String("max-memory") == "" {
		return memory.Default()
	}
	size, err := command.ParseSize(c.String("max-memory"))
	if err != nil {
		return 0, fmt.Errorf("--max-memory %w", err)
	}
	return size, nil
}

func timeout(c *cli.Context) (time.Duration, error) {
	if c.String("timeout") == "" {
		return math.MaxInt64, nil
	}
	duration, err := command.ParseDuration(c.String("timeout"))
	if err != nil {
		return 0, fmt.Errorf("--timeout %w", err)
	}
	return duration, nil
}
