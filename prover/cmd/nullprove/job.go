package main

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/argv"
	"github.com/nullcert/nullcert/format/encode"
	"github.com/nullcert/nullcert/format/fault"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/status"
	"github.com/nullcert/nullcert/prover/internal/store"
	"github.com/nullcert/nullcert/prover/internal/strategy"
	"github.com/nullcert/nullcert/verifier"
)

// A job is one run that reads a problem and writes a certificate.
type job struct {
	*strategy.Task
	context  *cli.Context
	file     *problem.File
	output   string
	imported string // the file that the proof is from, if it is not our own
}

// startJob reads the flags that all jobs have. The input gives the output its name.
func startJob(c *cli.Context, input string) *job {
	options := strategy.Options{Method: cmp.Or(c.String("method"), strategy.Auto), Flat: c.Bool("flat"), Core: c.Bool("core"),
		MaxDegree: c.Int("max-degree"), MaxMemory: watch(c)}
	if c.IsSet("max-degree") && options.MaxDegree < 1 {
		fault.Raise(errors.New("--max-degree must be positive"))
	}
	return &job{Task: &strategy.Task{Options: options, Details: map[string]any{}}, context: c, file: new(problem.File), output: outputName(c, input)}
}

// newJob is startJob for an input that is a problem, which it reads.
func newJob(c *cli.Context, input string) *job {
	j := startJob(c, input)
	status.Set("reading the problem")
	var err error
	j.file, err = problem.Open(input, limits(c))
	fault.Check(err)
	for _, warning := range j.file.Warnings {
		warn("warning", warning)
	}
	ring, posed := j.pose()
	j.Task = strategy.New(ring, posed, j.Options)
	j.Note = func(note string) { warn("note", note) }
	return j
}

// outputName returns where the certificate goes, which is never over the input.
func outputName(c *cli.Context, input string) string {
	base := filepath.Base(input)
	if extension := strings.ToLower(filepath.Ext(base)); extension == ".gz" || extension == ".zst" {
		base = base[:len(base)-len(extension)]
	}
	stem, extension := strings.TrimSuffix(base, filepath.Ext(base)), ".ncert"
	if input == "-" {
		stem = "stdin"
	} else if strings.EqualFold(filepath.Ext(base), extension) {
		extension = ".proof.ncert"
	}
	name := cmp.Or(c.String("o"), stem+extension)
	refuseInput(c, name)
	fault.Check(store.Writable(name))
	return name
}

// refuseInput stops if an output file is one of the inputs.
func refuseInput(c *cli.Context, output string) {
	if out, err := os.Stat(output); err == nil && out.Mode().IsRegular() {
		for _, argument := range c.Args().Slice() {
			if in, err := os.Stat(argument); err == nil && os.SameFile(in, out) {
				fault.Raise(fmt.Errorf("will not write over the input %s", argument))
			}
		}
	}
}

// pose settles the ring and the number of colours, and expands the equations.
func (j *job) pose() (format.Ring, format.Problem) {
	c, ring := j.context, j.file.Ring
	if c.IsSet("field") {
		given, err := format.ParseRing(c.String("field"))
		fault.Check(err)
		ring = &given
	}
	if _, ok := j.file.Problem.(*format.Graph); !ok && c.IsSet("k") {
		fault.Raise(errors.New("-k is for graphs"))
	}
	switch p := j.file.Problem.(type) {
	case *format.Graph:
		g := *p
		if c.IsSet("k") || g.Colors == 0 {
			g.Colors = c.Int("k")
		}
		if g.Colors < 1 || g.Colors > format.MaxIndex {
			fault.Raise(errors.New("-k must be from 1 to 2^31 - 1"))
		}
		for candidate := 2; ring == nil; candidate++ {
			if prime, err := format.ParseRing(fmt.Sprint(candidate)); err == nil && g.Colors%candidate != 0 {
				ring = &prime
			}
		}
		if *ring > 0 && int64(g.Colors)%int64(*ring) == 0 {
			fault.Raise(fmt.Errorf("%d colours cannot be encoded over %v, as its characteristic divides %[1]d", g.Colors, *ring))
		}
		return *ring, &g
	case *format.Constraints:
		field, images := algebra.Ring{Ring: *cmp.Or(ring, new(format.Q))}, map[algebra.Number]bool{}
		for _, value := range p.Domain {
			images[field.Int(value)] = true
		}
		if len(images) < len(p.Domain) {
			fault.Raise(fmt.Errorf("two values of the domain are equal in %v; choose a larger field", field.Ring))
		}
		return field.Ring, p
	case *format.System:
		if *ring != *j.file.Ring {
			fault.Raise(fmt.Errorf("the stored system is over %v, and --field cannot change that", *j.file.Ring))
		}
		return *ring, p
	}
	field := algebra.Ring{Ring: *cmp.Or(ring, new(format.Q))}
	polys, err := field.Expand(j.file.Equations)
	fault.Check(err)
	return field.Ring, &format.System{Variables: j.file.Equations.Variables, Axioms: format.PolyList(algebra.ExportAll(polys))}
}

func (j *job) requireField() {
	if j.Ring.Ring == format.Z {
		fault.Raise(errors.New("the engines need a field, not Z: give --field Q or a prime"))
	}
}

// polys reads the value of a flag, or the file it names, as one or more polynomials.
func (j *job) polys(flag, value string) []algebra.Poly {
	text, err := argv.Text(flag, value, limits(j.context))
	fault.Check(err)
	targets, err := j.Expand(problem.NewEquations(text, problem.Names(j.Problem)))
	fault.Check(err)
	if len(targets) == 0 {
		fault.Raise(fmt.Errorf("%s: there is no polynomial in it", text.Name))
	}
	return targets
}

// finish writes the proof, has it checked against the input, and prints the result.
func (j *job) finish(p *proof.Proof) {
	statement := &format.Statement{Ring: j.Ring.Ring, Problem: j.Problem, Claim: p.Claim}
	expect, renumber := verifier.Expect{Problem: j.file, Ring: &statement.Ring}, func(i int) int { return i }
	if g, ok := j.Problem.(*format.Graph); ok {
		expect.Colors = g.Colors
	}
	if p.Problem != nil {
		statement.Problem, expect = p.Problem, verifier.Expect{}
	} else if j.Core && (p.Claim.Name == format.Infeasible || p.Claim.Name == format.Member) {
		statement.Problem, renumber = j.Part(p.Axioms())
	}
	status.Set("writing and checking the certificate")
	report, err := store.Save(j.output, expect, func(w io.Writer) error {
		writer := encode.NewWriter(w)
		if err := writer.Statement(statement); err != nil {
			return err
		}
		return p.Write(j.Ring, renumber, writer.Step)
	})
	if refusal, ok := errors.AsType[*store.CheckError](err); ok && j.imported != "" {
		err = rejection{fmt.Errorf("%s: %v", j.imported, refusal)}
	}
	fault.Check(err)
	j.print(report, p.Method)
}

func (j *job) print(report *verifier.Report, method string) {
	clearProgress()
	out := bufio.NewWriter(os.Stdout)
	if j.output == "-" {
		out = bufio.NewWriter(os.Stderr)
	}
	if allowed := format.DefaultLimits().Work; report.Work/(1+report.Bytes>>20) > allowed {
		warn("note", fmt.Sprintf("this certificate is costly for its size; give nullcheck --max-work %d", 2*report.Work))
	}
	if j.file.Labels != nil {
		j.Details["vertices"], j.Lines = j.file.Labels, append(j.Lines, "vertices 1, 2, ... are: "+strings.Join(j.file.Labels, " "))
	}
	if j.context.Bool("json") {
		fields := report.Fields()
		fields["file"], fields["method"] = j.output, method
		maps.Copy(fields, j.Details)
		fault.Check(json.NewEncoder(out).Encode(fields))
		fault.Check(out.Flush())
		return
	}
	verdict, shape := report.Statement.Claim.Name+": "+report.Words(), fmt.Sprintf("%d steps", report.Steps)
	if j.file.Loops > 0 {
		verdict += fmt.Sprintf(" (not counting %d loop(s) in the file)", j.file.Loops)
	}
	if report.Flat {
		shape = "flat"
	}
	lines := append(append([]string{verdict}, j.Lines...), "method: "+method, fmt.Sprintf("certificate: %s (over %v, %s, degree %d, %d terms, %d bytes)",
		j.output, report.Statement.Ring, shape, report.Degree, report.Terms, report.Bytes))
	for _, line := range lines {
		fmt.Fprintln(out, argv.Printable(line))
	}
	fault.Check(out.Flush())
}
