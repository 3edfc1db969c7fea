// Package peer gives tests the outside programs and data that they compare against, seeded
// trials, and a context to stop a run with. A test skips without a program or data,
// but fails if CI is "true".
package peer

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

// Missing ends a test that lacks something.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatalf("%s is missing", what)
	}
	t.Skipf("%s is missing", what)
}

// Need ends the test unless a program is on PATH.
func Need(t testing.TB, program string) {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		Missing(t, program)
	}
}

// start is the folder of the package under test, whichever the test has gone to since.
var start, _ = os.Getwd()

// Root returns the folder of the module.
func Root() string {
	folder := start
	for folder != filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			break
		}
		folder = filepath.Dir(folder)
	}
	return folder
}

// Data returns the path of a file in the data folder beside the module.
func Data(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(Root(), "..", "shared", "data", name)
	if _, err := os.Stat(path); err != nil {
		Missing(t, path)
	}
	return path
}

// Expected returns the rows of a data folder's table of expected results.
func Expected(t testing.TB, folder string) (rows [][]string) {
	t.Helper()
	text, err := os.ReadFile(Data(t, folder+"/expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(text)), "\n")[1:] {
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows
}

// Singular runs a script and returns what it prints.
func Singular(t testing.TB, script string) string {
	t.Helper()
	Need(t, "Singular")
	command := exec.Command("Singular", "-q", "--no-rc", "--no-tty")
	command.Stdin = strings.NewReader(script + "\nquit;\n")
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("Singular: %v\n%s", err, output)
	}
	return strings.TrimSpace(string(output))
}

// Long reports whether the long runs are wanted: if NULLCERT_LONG is 1, as it is in CI.
func Long() bool { return os.Getenv("NULLCERT_LONG") == "1" }

// SkipUnlessLong skips a test that takes long.
func SkipUnlessLong(t testing.TB) {
	t.Helper()
	if !Long() {
		t.Skip("set NULLCERT_LONG=1 for this test")
	}
}

// factor returns how many times the usual instances this run tries.
func factor() int {
	switch {
	case !Long():
		return 1
	case testing.Short():
		return 2
	}
	return 5
}

// Trials runs a test on seeded random instances: on so many, on more in a long run, or
// on as many as NULLCERT_TRIALS says. It stops at the first seed that fails.
func Trials(t testing.TB, count int, test func(*rand.Rand)) {
	t.Helper()
	count *= factor()
	if given, err := strconv.Atoi(os.Getenv("NULLCERT_TRIALS")); err == nil {
		count = given
	}
	seed := 0
	defer func() {
		if t.Failed() {
			t.Logf("the seed was %d", seed)
		}
	}()
	for ; seed < count; seed++ {
		test(rand.New(rand.NewPCG(uint64(seed), 0)))
		if t.Failed() {
			t.FailNow()
		}
	}
}

// Pick returns one of the choices.
func Pick[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }
