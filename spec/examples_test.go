package spec

import (
	"bytes"
	"encoding/hex"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
)

// block returns the fenced block of a language in examples.md.
func block(t *testing.T, language string) string {
	text, err := os.ReadFile("examples.md")
	if err != nil {
		t.Fatal(err)
	}
	_, code, _ := strings.Cut(string(text), "```"+language+"\n")
	code, _, _ = strings.Cut(code, "```")
	return code
}

func TestAnnotatedBytes(t *testing.T) {
	var digits string
	for _, match := range regexp.MustCompile(`(?m)^ *([0-9a-f]+( [0-9a-f]+)*)  `).FindAllStringSubmatch(block(t, "hex"), -1) {
		digits += strings.ReplaceAll(match[1], " ", "")
	}
	if want := hex.EncodeToString(example().bytes()); digits != want {
		t.Errorf("the page has\n%s, and the example is\n%s", digits, want)
	}
}

// python returns the interpreter that Debian's packages are for.
func python(t *testing.T) string {
	const path = "/usr/bin/python3"
	if err := exec.Command(path, "-c", "import cbor2, zstandard").Run(); err != nil && os.Getenv("CI") == "true" {
		t.Fatalf("%s lacks cbor2 or zstandard: %v", path, err)
	} else if err != nil {
		t.Skipf("%s lacks cbor2 or zstandard", path)
	}
	return path
}

func TestPythonWriter(t *testing.T) {
	if got, err := exec.Command(python(t), "-c", block(t, "python")).Output(); err != nil || !bytes.Equal(got, example().bytes()) {
		t.Errorf("the program wrote %x (%v)", got, err)
	}
}

func TestSecondChecker(t *testing.T) {
	args, want := []string{"checker.py"}, []format.Class{}
	for _, s := range scenarios() {
		args, want = append(args, "vectors/"+s.name+".ncert"), append(want, s.outcome)
	}
	output, _ := exec.Command(python(t), args...).Output()
	lines := strings.Split(string(output), "\n")
	for i, outcome := range want {
		if i >= len(lines) || !strings.HasPrefix(lines[i], args[i+1]+"\t"+string(outcome)) {
			t.Fatalf("%s should be %s:\n%s", args[i+1], outcome, lines[min(i, len(lines)-1)])
		}
	}
}
