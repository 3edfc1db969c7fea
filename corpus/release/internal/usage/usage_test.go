package usage

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// run returns what a program prints in a folder. Without the program the test is skipped, or in CI fails.
func run(t *testing.T, folder, program string, args ...string) string {
	if _, err := exec.LookPath(program); err != nil && os.Getenv("CI") != "true" {
		t.Skip(err)
	}
	command := exec.Command(program, args...)
	command.Dir = folder
	command.Env = append(os.Environ(), "MANWIDTH=200", "LC_ALL=C.UTF-8", "HOME="+t.TempDir())
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v: %s", program, err, output)
	}
	return string(output)
}

// completions has a command line, and the one word that completes it.
var completions = map[string]string{
	"nullprove chr":                  "chromatic",
	"nullprove color g.col --lea":    "--least",
	"nullprove export --to co":       "coq",
	"nullprove basis --order grev":   "grevlex",
	"nullprove refute --format sm":   "smt-lib",
	"nullcheck --stri":               "--strict",
	"nullcheck g.ncert --max-o":      "--max-orbit",
	"nullcheck g.ncert --format dim": "dimacs",
	"nullcorpus list a --fam":        "--family",
}

// shells have a script that prints the completion of the line $1, whose program is $2.
var shells = map[string]string{
	"bash": `source bash/$2; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _$2; echo ${COMPREPLY[@]}`,
	"fish": `source fish/$argv[2].fish; complete --do-complete $argv[1] | cut -f 1`,
	// zsh completes only at a terminal. So type into one: a tab, and then what prints the line's last word.
	"zsh": `zmodload zsh/zpty
		zpty terminal zsh -fi
		zpty -w terminal 'fpath=($PWD/zsh $fpath); autoload compinit; compinit -uD; bindkey -e'
		zpty -w terminal 'last() { print -r -- $@[-1] > $HOME/word; exit }'
		zpty -w terminal "$1"$'\t\C-alast '
		while zpty -r terminal line; do :; done
		cat $HOME/word`,
}

func TestWhatIsWritten(t *testing.T) {
	folder := t.TempDir()
	if err := Write(folder); err != nil {
		t.Fatal(err)
	}
	for shell, script := range shells {
		t.Run(shell, func(t *testing.T) {
			for line, want := range completions {
				args := []string{"-c", script, shell, line, strings.Fields(line)[0]}
				if shell == "fish" { // which has no $0
					args = append(args[:2], args[3:]...)
				}
				if got := strings.TrimSpace(run(t, folder, shell, args...)); got != want {
					t.Errorf("%q is completed by %q, not %s", line, got, want)
				}
			}
		})
	}
	t.Run("man", func(t *testing.T) {
		for name, phrases := range map[string][]string{
			"nullprove":  {"--target 'x^2 - y'", "reduced Gröbner basis.", "-o, --output CERT", "Exit codes"},
			"nullcheck":  {"nullcheck - verify algebraic", "r1cs, ncert", "--max-work N", "3 no verdict"},
			"nullcorpus": {"nullcorpus list archive --failed", "--tag WORD", "nullprove(1), nullcheck(1)"},
		} {
			page := run(t, folder, "man", "--warnings", "-l", filepath.Join("man", "man1", name+".1.gz"))
			for _, phrase := range phrases {
				if !strings.Contains(page, phrase) || strings.Contains(page, "warning:") {
					t.Fatalf("there is a warning, or no %q, in\n%s", phrase, page)
				}
			}
		}
	})
}
