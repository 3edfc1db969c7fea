//go:build bench

package main

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/nullcert/nullcert/corpus/internal/family"
	"github.com/nullcert/nullcert/format/encode"
)

// A bench works in a scratch folder, which is the current one.
type bench struct {
	runs         int
	data, folder string
}

// A result is what one process took.
type result struct {
	Seconds   float64
	Megabytes float64
	Code      int // -1 if it ran out of time
	Output    string
}

func (r result) String() string {
	if r.Code < 0 {
		return fmt.Sprintf("> %.0f s", r.Seconds)
	} else if r.Seconds < 1 {
		return fmt.Sprintf("%.0f ms", 1000*r.Seconds)
	}
	return fmt.Sprintf("%.2f s", r.Seconds)
}

func (r result) memory() string { return fmt.Sprintf("%.0f MB", r.Megabytes) }

// field returns a field of the JSON that the process printed.
func (r result) field(name string) string {
	var fields map[string]json.RawMessage
	check(json.Unmarshal([]byte(r.Output), &fields))
	return strings.Trim(string(fields[name]), `"`)
}

// A child's peak memory starts from its parent's, so each is started by a fresh
// copy of this program that does nothing else.
const runnerFlag = "-runner"

func runner(args []string) {
	// The first process that a Go program starts takes longer, so spend that on another.
	check(exec.Command("true").Run())
	ctx, cancel := context.WithTimeout(context.Background(), must(time.ParseDuration(args[0])))
	defer cancel()
	command, output := exec.CommandContext(ctx, args[1], args[2:]...), must(os.Create("output"))
	command.Stdout = output
	start := time.Now()
	command.Run() // its exit code tells all
	r := result{time.Since(start).Seconds(), float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1000,
		command.ProcessState.ExitCode(), string(must(os.ReadFile(output.Name())))}
	if runtime.GOOS == "darwin" {
		r.Megabytes /= 1000
	}
	check(json.NewEncoder(os.Stdout).Encode(r))
}

// patience is how long one of our commands, or a peer with a speed target, may take.
const patience = 20 * time.Minute

func once(limit time.Duration, command ...string) (r result) {
	check(json.Unmarshal(must(exec.Command(must(os.Executable()), append([]string{runnerFlag, limit.String()}, command...)...).Output()), &r))
	return r
}

// race runs the commands in turn, several times over unless they are slow, and
// returns the median run of each. Ours must succeed.
func (b *bench) race(commands ...[]string) (medians []result) {
	runs := make([][]result, len(commands))
	for range b.runs {
		for i, command := range commands {
			if len(runs[i]) == 0 || runs[i][0].Seconds < 4 {
				r := once(patience, command...)
				if runs[i] = append(runs[i], r); r.Code != 0 && strings.HasPrefix(command[0], "null") {
					log.Panicf("%v exited with %d", command, r.Code)
				}
			}
		}
	}
	for _, results := range runs {
		slices.SortFunc(results, func(a, b result) int { return int(math.Copysign(1, a.Seconds-b.Seconds)) })
		medians = append(medians, results[len(results)/2])
	}
	return medians
}

const certificate = "out.ncert"

func prove(args ...string) []string {
	return slices.Concat([]string{"nullprove"}, args, []string{"-o", certificate, "--json"})
}

func verify(args ...string) []string { return append([]string{"nullcheck", certificate}, args...) }

// has reports whether the programs and the data folders are all there, and says so if not.
func (b *bench) has(needs ...string) bool {
	for _, need := range needs {
		_, err := exec.LookPath(need)
		if folder, ok := strings.CutPrefix(need, "data/"); ok {
			_, err = os.Stat(filepath.Join(b.data, folder))
		}
		if err != nil {
			fmt.Printf("Not measured: %s is absent.\n", need)
			return false
		}
	}
	return true
}

// expected returns the rows of a folder's expected.tsv, with the path of each file first.
func (b *bench) expected(folder string) (rows [][]string) {
	for _, line := range strings.Split(strings.TrimSpace(string(must(os.ReadFile(filepath.Join(b.data, folder, "expected.tsv"))))), "\n")[1:] {
		row := strings.Split(line, "\t")
		row[0] = filepath.Join(b.data, folder, row[0])
		rows = append(rows, row)
	}
	return rows
}

// generate writes an instance such as "wheel 151", and returns the file's name.
func generate(instance string, seed uint64) string {
	words := strings.Fields(instance)
	f := must(family.Find(words[0]))
	in, name := must(f.Generate(words[1:], seed)), strings.Join(words, "_")+f.Extension
	if in.Statement != nil {
		name = strings.Join(words, "_") + ".ncert"
	}
	file := must(os.Create(name))
	if in.Statement != nil {
		check(encode.Certificate(file, in.Statement))
	} else {
		check(in.WriteText(file))
	}
	check(file.Close())
	return name
}

func write(name, content string) string {
	check(os.WriteFile(name, []byte(content), 0o666))
	return name
}

func heading(titles ...any) {
	row(titles...)
	fmt.Println(strings.Repeat("|---", len(titles)) + "|")
}

func row(cells ...any) {
	for _, cell := range cells {
		if x, ok := cell.(float64); ok {
			cell = fmt.Sprintf("%.3g", x)
		}
		fmt.Printf("| %v ", cell)
	}
	fmt.Println("|")
}

func geometricMean(ratios []float64) float64 {
	sum := 0.0
	for _, ratio := range ratios {
		sum += math.Log(ratio)
	}
	return math.Exp(sum / float64(len(ratios)))
}
