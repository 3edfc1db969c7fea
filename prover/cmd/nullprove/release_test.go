package main

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/peer"
)

// firstRelease is the commit that released certificate format 1.
const firstRelease = "4d1416c"

// buildRelease returns a folder with the commands of a commit.
func buildRelease(t *testing.T, commit string) string {
	source := t.TempDir()
	archive := filepath.Join(source, "source.tar")
	if code, output := run("git", "-C", peer.Root(), "archive", "-o", archive, commit); code != 0 {
		t.Skipf("this copy has no history: %s", output)
	}
	succeed(t, "tar", "-xf", archive, "-C", source)
	commands := t.TempDir()
	succeed(t, "go", "build", "-C", source, "-o", commands, "./prover/cmd/nullprove", "./verifier/cmd/nullcheck")
	return commands
}

// Each release checks what the other proves, against the same file, and finds the same claim and problem.
func TestTheFirstReleaseAndThisOneCheckEachOther(t *testing.T) {
	peer.SkipUnlessLong(t)
	old := buildRelease(t, firstRelease)
	t.Chdir(t.TempDir())
	for _, k := range kindsOfTheFirstRelease(t) {
		succeed(t, slices.Concat([]string{"nullprove", "-o", "new.ncert"}, k.arguments)...)
		succeed(t, slices.Concat([]string{filepath.Join(old, "nullprove"), "-o", "old.ncert"}, k.arguments)...)
		ours := fields(t, succeed(t, filepath.Join(old, "nullcheck"), "new.ncert", "--problem", k.problem(), "--json"))
		theirs := check(t, "old.ncert", "--problem", k.problem())
		for _, key := range []string{"claim", "ring", "problem_sha256"} {
			if ours[key] == nil || ours[key] != theirs[key] {
				t.Errorf("%v: %s was %v, and is %v", k.arguments, key, theirs[key], ours[key])
			}
		}
	}
}
