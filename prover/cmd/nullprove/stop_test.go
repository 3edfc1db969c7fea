//go:build linux

package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// hardFormula puts 13 pigeons in 12 holes, which no method here soon refutes.
func hardFormula() string {
	const holes = 12
	var clauses []string
	for pigeon := range holes + 1 {
		somewhere := ""
		for hole := 1; hole <= holes; hole++ {
			somewhere += fmt.Sprint(pigeon*holes+hole, " ")
			for other := range pigeon {
				clauses = append(clauses, fmt.Sprintf("-%d -%d 0", other*holes+hole, pigeon*holes+hole))
			}
		}
		clauses = append(clauses, somewhere+"0")
	}
	return fmt.Sprintf("p cnf %d %d\n%s\n", holes*(holes+1), len(clauses), strings.Join(clauses, "\n"))
}

// interrupter signals a process once it has written something.
type interrupter struct {
	output  bytes.Buffer
	command *exec.Cmd
}

func (i *interrupter) Write(p []byte) (int, error) {
	i.command.Process.Signal(syscall.SIGINT)
	return i.output.Write(p)
}

func TestStoppingLeavesTheEarlierFile(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "hard.cnf", hardFormula())
	write(t, "out.ncert", "earlier")
	hard := []string{"nullprove", "refute", "hard.cnf", "-o", "out.ncert"}
	require := func(code int, output string, wantCode int, want string) {
		t.Helper()
		entries, _ := os.ReadDir(".")
		if content, _ := os.ReadFile("out.ncert"); code != wantCode || !strings.Contains(output, want) || string(content) != "earlier" || len(entries) != 2 {
			t.Errorf("exit code %d, files %v and %q, after\n%s", code, entries, content, output)
		}
	}
	code, output := run(append(hard, "--timeout", "0.2")...)
	require(code, output, 3, "(--timeout) ran out, while learning clauses")
	code, output = run(append(hard, "--max-memory", "30M", "--timeout", "60")...)
	require(code, output, 3, "(--max-memory) was reached")
	code, output = run("sh", "-c", "trap '' XFSZ; ulimit -f 0; exec nullprove color "+example("groetzsch.col")+" -o out.ncert")
	require(code, output, 2, "cannot write out.ncert: file too large")
	code, output = run("nullprove", "color", example("groetzsch.col"), "-o", "/dev/full")
	require(code, output, 2, "cannot write /dev/full: no space left on device")

	stderr := &interrupter{command: exec.Command(hard[0], hard[1:]...)} // the note on polymorphisms comes first
	stderr.command.Stderr = stderr
	stderr.command.Run()
	require(stderr.command.ProcessState.ExitCode(), stderr.output.String(), 3, "interrupted")
}
