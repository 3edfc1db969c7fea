package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/peer"
)

// The manuals show commands after "$ ", and then what they print. A line "..." ends that early.
func TestManuals(t *testing.T) {
	session := regexp.MustCompile("(?m)^\\$ (.*)\n((?:[^$`].*\n)*)")
	for _, page := range []string{
		"README.md", "prover/README.md", "prover/methods.md", "prover/exchange.md", "prover/theorems.md",
		"prover/assistants.md", "prover/fields.md", "format/fields.md",
		"verifier/README.md", "verifier/limits.md", "format/README.md", "format/graphs.md",
	} {
		sessions := session.FindAllStringSubmatch(read(t, filepath.Join(peer.Root(), page)), -1)
		if len(sessions) == 0 {
			t.Errorf("%s has no example", page)
		}
		t.Chdir(t.TempDir())
		if err := os.CopyFS("prover/examples", os.DirFS(example(""))); err != nil {
			t.Fatal(err)
		}
		for _, s := range sessions {
			_, output := run("sh", "-c", s[1])
			if !strings.HasPrefix(output, strings.TrimSuffix(s[2], "...\n")) {
				t.Errorf("%s: %s prints\n%s", page, s[1], output)
			}
		}
	}
}

// Each field that the command can print has a row in the manual, its own or the verifier's.
func TestTheManualHasEachField(t *testing.T) {
	manual := read(t, filepath.Join(peer.Root(), "prover", "README.md"))
	manual += read(t, filepath.Join(peer.Root(), "verifier", "README.md"))
	field := regexp.MustCompile(`fields\["(\w+)"\]|(?m)^\t\t"(\w+)": `)
	found := 0
	for _, source := range []string{"answer.go", "field.go", "print.go", "state.go"} {
		for _, match := range field.FindAllStringSubmatch(read(t, source), -1) {
			found++
			name := match[1] + match[2]
			if !regexp.MustCompile("(?m)^\\|[^|]*`" + name + "`").MatchString(manual) {
				t.Errorf("no table explains the field %s", name)
			}
		}
	}
	if found < 20 {
		t.Errorf("only %d fields were found in the source", found)
	}
}
