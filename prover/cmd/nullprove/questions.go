package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover"
)

// The kinds of file that a command takes.
const (
	anyProblem     = "PROBLEM"
	onlyGraph      = "GRAPH"
	graphOrCircuit = "GRAPH|CIRCUIT"
)

// A questionCommand takes a problem and proves something about it.
type questionCommand struct {
	name      string
	takes     string
	usage     string
	examples  []string
	flags     []cli.Flag
	concludes bool  // its target is relations
	question  asker // which finds the problem read
}

func questionCommands() (commands []*cli.Command) {
	for _, q := range []questionCommand{{
		name:     "color",
		takes:    onlyGraph,
		usage:    "colour a graph, or prove that it has no colouring",
		examples: []string{"graph.col -k 4", "graph.col --least", "wheel.col --method orbit --field Q"},
		flags:    append(refutationFlags(), &cli.BoolFlag{Name: "least", Usage: "find the least number of colours"}),
		question: color,
	}, {
		name:     "refute",
		takes:    anyProblem,
		usage:    "prove that a problem has no solution, or that it has one",
		examples: []string{"system.ms", "formula.cnf --flat --field 2", "formula.smt2"},
		flags:    refutationFlags(),
		question: refute,
	}, {
		name:     "member",
		takes:    anyProblem,
		usage:    "prove that a polynomial is in the ideal, or that it is not",
		examples: []string{"ideal.poly --target 'x^2 - y' --flat", "parities.cnf --target @f.poly"},
		flags: []cli.Flag{
			&cli.StringFlag{Name: "target", Usage: "the polynomial `POLY`, or those in @FILE"},
			methodFlag(prover.Member{}),
			cuttersFlag(),
		},
		question: member,
	}, {
		name:      "prove",
		takes:     anyProblem,
		usage:     "prove that hypotheses imply a conclusion, or find a counterexample",
		examples:  []string{"hypotheses.poly --target 'x*y >= x + y - 1'", "triangle.poly --target 'a = b or c = 0'"},
		flags:     []cli.Flag{conclusionFlag()},
		concludes: true,
		question:  plainly(prover.Implies{}),
	}, {
		name:      "degree",
		takes:     anyProblem,
		usage:     "find the least degree of a certificate, and prove that it is least",
		examples:  []string{"k4.col --field Q", "circle.poly --sos --target 'x <= 5'"},
		flags:     []cli.Flag{&cli.BoolFlag{Name: "sos", Usage: "count proofs by sums of squares"}, conclusionFlag()},
		concludes: true,
		question:  degree,
	}, {
		name:     "basis",
		takes:    anyProblem,
		usage:    "compute the reduced Gröbner basis",
		examples: []string{"system.ms --order lex", "curve.poly --eliminate t", "parities.cnf --truncate 2"},
		flags: []cli.Flag{
			&cli.StringFlag{Name: "order", Usage: "the monomial `ORDER`: grevlex, grlex or lex", Value: "grevlex"},
			intFlag("truncate", "give only the elements of degree at most `D`", "all"),
			&cli.StringFlag{
				Name:  "eliminate",
				Usage: "give only the elements without `VARS`, of a lex basis with those first",
			},
			methodFlag(prover.Basis{}),
		},
		question: basis,
	}, {
		name:     "solve",
		takes:    anyProblem,
		usage:    "list the solutions of a system that has finitely many",
		examples: []string{"system.poly", "squares.poly --monomial 'x1*x2'"},
		flags: []cli.Flag{
			&cli.StringFlag{Name: "monomial", Usage: "prove the polynomial in `M` that is 0 at every solution"},
			intFlag("digits", "print each real solution over Q to `N` significant digits", "10"),
		},
		question: solve,
	}, {
		name:     "count",
		takes:    anyProblem,
		usage:    "count the solutions, or the colourings of a graph",
		examples: []string{"graph.col -k 3", "graph.col -k 2 --wildcards 1"},
		flags: []cli.Flag{
			intFlag("wildcards", "allow `L` further colours, which neighbours may share", "0"),
			methodFlag(prover.Count{}),
		},
		question: count,
	}, {
		name:     "chromatic",
		takes:    onlyGraph,
		usage:    "find the chromatic polynomial of a graph, in colours and wildcards",
		examples: []string{"graph.col"},
		question: plainly(prover.Chromatic{}),
	}, {
		name:     "complete",
		takes:    anyProblem,
		usage:    "complete a unimodular row or matrix to an invertible matrix",
		examples: []string{"row.poly", "columns.poly --target 'e1, e2'"},
		flags: []cli.Flag{
			&cli.StringFlag{
				Name:        "target",
				Usage:       "the variables `VARS` that mark the rows of a matrix",
				DefaultText: "1, for a row",
			},
		},
		question: plainly(prover.Complete{}),
	}, {
		name:     "generators",
		takes:    anyProblem,
		usage:    "prove that a symmetric ideal needs so many generators",
		examples: []string{"symmetric.poly"},
		question: plainly(prover.Generators{}),
	}, {
		name:     "unique",
		takes:    graphOrCircuit,
		usage:    "decide whether a graph has just one colouring, or a circuit's inputs determine its outputs",
		examples: []string{"graph.col -k 3", "circuit.r1cs"},
		question: unique,
	}} {
		commands = append(commands, q.command())
	}
	return commands
}

func (q questionCommand) command() *cli.Command {
	return &cli.Command{
		Name:        q.name,
		ArgsUsage:   q.takes,
		Usage:       q.usage,
		Description: examples(q.name, q.examples...),
		Flags:       slices.Concat([]cli.Flag{colorsFlag()}, q.flags, sharedFlags()),
		Action: func(c *cli.Context) error {
			if c.NArg() != 1 {
				return fmt.Errorf("%s takes one file, %s; see nullprove %[1]s --help", q.name, q.takes)
			}
			return prove(c, c.Args().First(), q.ask)
		},
	}
}

// examples returns command lines for the help of a command.
func examples(name string, arguments ...string) string {
	start := "nullprove " + name + " "
	return start + strings.Join(arguments, "\n"+start)
}

func (q questionCommand) ask(j *job) (prover.Question, error) {
	with := (*problem.File).WithTarget
	if q.concludes {
		with = (*problem.File).WithConclusion
	}
	if err := j.readWith(j.flags.String("format"), j.flags.String("target"), with); err != nil {
		return nil, err
	}
	_, isGraph := j.file.Problem.(*format.Graph)
	_, isCircuit := j.file.Problem.(*format.Circuit)
	if !isGraph && (q.takes == onlyGraph || q.takes == graphOrCircuit && !isCircuit) {
		return nil, fmt.Errorf("%s: not a graph, as it is read as %s: name its --format, "+
			"or for other problems use nullprove refute", j.input, j.file.Format)
	}
	return q.question(j)
}

// plainly is for a question that no flag changes.
func plainly(question prover.Question) asker {
	return func(*job) (prover.Question, error) { return question, nil }
}

func color(j *job) (prover.Question, error) {
	question, err := refute(j)
	if err != nil || !j.flags.Bool("least") {
		return question, err
	}
	if question != (prover.Refute{}) {
		return nil, errors.New("the variants of NulLA do not go with --least")
	}
	return prover.LeastColors{Bound: j.bounds.note}, nil
}

func refute(j *job) (prover.Question, error) {
	c := j.flags
	symmetry, err := flagText(c, "symmetry")
	return prover.Refute{Variant: prover.Variant{
		Symmetry:    symmetry,
		Cutters:     c.Bool("cutters"),
		Fix:         c.String("fix"),
		Alternative: c.Bool("alternative"),
		Literal:     c.Bool("literal"),
	}}, err
}

func conclusionFlag() cli.Flag {
	return &cli.StringFlag{Name: "target", Usage: "the conclusion `RELATION`, or several with or; or that in @FILE"}
}

func degree(j *job) (prover.Question, error) {
	switch {
	case j.flags.Bool("sos"):
		return prover.LeastSOSDegree{}, nil
	case j.flags.IsSet("target"):
		return nil, errors.New("degree takes --target only with --sos")
	}
	return prover.LeastDegree{}, nil
}

// unique takes the names of a circuit's signals from the .sym file beside it, if there is one.
func unique(j *job) (prover.Question, error) {
	if _, isCircuit := j.file.Problem.(*format.Circuit); !isCircuit || j.input == "-" {
		return prover.Unique{}, nil
	}
	signals, err := problem.OpenText(stem(unpacked(j.input))+".sym", limits(j.flags))
	if errors.Is(err, fs.ErrNotExist) {
		return prover.Unique{}, nil
	}
	return prover.Unique{Signals: signals}, err
}

func member(j *job) (prover.Question, error) {
	return prover.Member{Cutters: j.flags.Bool("cutters")}, nil
}

func basis(j *job) (prover.Question, error) {
	c := j.flags
	var order format.Order // each question has its own default
	if c.IsSet("order") {
		order = format.Order(c.String("order"))
		if order == "" {
			return nil, errors.New(`--order "" is not grevlex, grlex or lex`)
		}
	}
	if c.IsSet("truncate") && c.IsSet("eliminate") {
		return nil, errors.New("--truncate does not go with --eliminate")
	}
	if c.IsSet("truncate") {
		return prover.TruncatedBasis{Order: order, Degree: c.Int("truncate")}, nil
	}
	variables, err := flagText(c, "eliminate")
	return prover.Basis{Order: order, Eliminate: variables}, err
}

func solve(j *job) (prover.Question, error) {
	if j.flags.IsSet("digits") && j.flags.Int("digits") < 1 {
		return nil, errors.New("--digits must be positive")
	}
	monomial, err := flagText(j.flags, "monomial")
	return prover.Solve{Monomial: monomial, Digits: j.flags.Int("digits")}, err
}

// count asks for the whole chromatic polynomial if there are wildcards, and for its value.
func count(j *job) (prover.Question, error) {
	if !j.flags.IsSet("wildcards") {
		return prover.Count{}, nil
	}
	j.options.Colors = cmp.Or(j.options.Colors, defaultColors)
	return prover.Chromatic{Wildcards: j.flags.Int("wildcards")}, nil
}
