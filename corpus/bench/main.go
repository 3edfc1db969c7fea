//go:build bench

// Bench measures the nullcert commands beside their peers, as whole processes and
// in one run, and prints Markdown tables.
//
//	go run -tags bench ./corpus/bench [-shared DIR] [-runs N] [SECTION...]
//
// It takes each peer from PATH, and says when one is absent.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
)

type section struct {
	name    string
	measure func(*bench)
	large   bool // run only when named
}

var sections = []section{
	{"cadical", versusCadical, false}, {"lift", versusLift, false}, {"scale", scale, false},
	{"hard", hardGraphs, false}, {"symmetry", symmetry, false}, {"groebner", versusLiftstd, false},
	{"membership", membership, false}, {"growth", growth, false}, {"pac", versusPacheck, false},
	{"fewnomial", versusFlint, false}, {"success", successRates, false}, {"fewnomial-30000", largestFewnomial, true},
}

func main() {
	if len(os.Args) > 1 && os.Args[1] == runnerFlag {
		runner(os.Args[2:])
		return
	}
	log.SetFlags(0)
	shared := flag.String("shared", filepath.Join("..", "shared"), "the `folder` that holds data/graphs, data/systems and data/pac")
	runs := flag.Int("runs", 5, "how often to repeat a quick command; the median counts")
	flag.Parse()
	for _, name := range flag.Args() {
		if !slices.ContainsFunc(sections, func(s section) bool { return s.name == name }) {
			log.Fatalf("there is no section %q", name)
		}
	}
	b := &bench{runs: max(*runs, 1), data: must(filepath.Abs(filepath.Join(*shared, "data"))), folder: must(os.MkdirTemp("", "nullbench"))}
	defer os.RemoveAll(b.folder)
	build := exec.Command("go", "build", "-o", b.folder, "github.com/nullcert/nullcert/prover/cmd/nullprove", "github.com/nullcert/nullcert/verifier/cmd/nullcheck")
	build.Stderr = os.Stderr
	check(build.Run())
	check(os.Chdir(b.folder))
	check(os.Setenv("PATH", b.folder+string(filepath.ListSeparator)+os.Getenv("PATH")))
	for _, s := range sections {
		if slices.Contains(flag.Args(), s.name) || flag.NArg() == 0 && !s.large {
			fmt.Printf("## %s\n\n", s.name)
			s.measure(b)
			fmt.Println()
		}
	}
}

func check(err error) {
	if err != nil {
		log.Panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
