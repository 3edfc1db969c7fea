//go:build bench

// Bench measures the nullcert commands beside their peers, as whole processes and
// in one run, and prints Markdown tables.
//
//	go run -tags bench ./corpus/bench [-shared DIR] [-runs N] [-against DIR] [-circuits DIR] [SECTION...]
//
// It takes each peer from PATH, and says when one is absent. A machine's speed drifts, so
// commands that are compared run in turn, and the median of each counts.
//
// With -against, another build of nullprove and nullcheck takes its turn too. Its time stands
// in brackets after each of ours, and a last table has the commands that slowed down most.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"

	"github.com/nullcert/nullcert/format/fault"
)

// A section is one table or a few.
type section struct {
	name    string
	measure func(*bench)
	large   bool // It runs only when it is named.
}

var sections = []section{
	{name: "cadical", measure: versusCadical},
	{name: "cadical-hard", measure: versusCadicalOnHardGraphs},
	{name: "cadical-cnf", measure: versusCadicalOnFormulas},
	{name: "least", measure: chromaticNumbers},
	{name: "lift", measure: versusLift},
	{name: "scale", measure: largeGraphs},
	{name: "hard", measure: hardGraphs},
	{name: "symmetry", measure: symmetry},
	{name: "groebner", measure: versusLiftstd},
	{name: "classics", measure: versusMsolve},
	{name: "large-bases", measure: largeBases},
	{name: "membership", measure: membership},
	{name: "growth", measure: growth},
	{name: "counting", measure: counting},
	{name: "completion", measure: versusQuillenSuslin},
	{name: "variants", measure: variants},
	{name: "theorems", measure: theorems},
	{name: "coq", measure: coqChecks},
	{name: "fields", measure: versusYices},
	{name: "circuits", measure: circuits},
	{name: "pac", measure: versusPacheck},
	{name: "fewnomial", measure: versusFlint},
	{name: "success", measure: successRates},
	{name: "fewnomial-30000", measure: largestFewnomial, large: true},
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("bench: ")
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

// run returns the first error that any step meets: a measurement cannot go on without its files.
func run() (err error) {
	defer fault.Catch(&err)
	if len(os.Args) > 1 && os.Args[1] == stopwatchFlag {
		stopwatch(os.Args[2], os.Args[3], os.Args[4:])
		return nil
	}
	shared := flag.String("shared", filepath.Join("..", "shared"),
		"the `folder` that holds the outside data")
	runs := flag.Int("runs", 5, "how often to repeat a quick command; the median counts")
	against := flag.String("against", "", "also time the nullprove and nullcheck in this `folder`")
	compiled := flag.String("circuits", "", "the `folder` that holds the circuits of data/circuits, as NAME.r1cs")
	flag.Parse()
	if *runs < 1 {
		return errors.New("-runs must be positive")
	}
	chosen := choose(flag.Args())

	b := &bench{runs: *runs, data: must(filepath.Abs(filepath.Join(*shared, "data")))}
	if *compiled != "" {
		b.circuits = must(filepath.Abs(*compiled))
	}
	if *against != "" {
		b.other = findBuild(*against)
	}
	scratch := must(os.MkdirTemp("", "nullbench"))
	defer os.RemoveAll(scratch)
	b.own = makeBuild(scratch)
	fault.Check(os.Chdir(scratch))

	for _, s := range chosen {
		fmt.Printf("## %s\n\n", s.name)
		s.measure(b)
		fmt.Println()
	}
	b.printComparison()
	return nil
}

// choose returns the sections that are named, or with no names all but the large ones.
func choose(names []string) (chosen []section) {
	for _, name := range names {
		if !slices.ContainsFunc(sections, func(s section) bool { return s.name == name }) {
			fail("there is no section %q", name)
		}
	}
	for _, s := range sections {
		if slices.Contains(names, s.name) || len(names) == 0 && !s.large {
			chosen = append(chosen, s)
		}
	}
	return chosen
}

// fail ends the benchmark with an error.
func fail(cause string, args ...any) { fault.Raise(fmt.Errorf(cause, args...)) }

// must returns the value, or ends the benchmark with the error.
func must[T any](value T, err error) T {
	fault.Check(err)
	return value
}
