// Package usage makes man pages and completions from what the programs print for --help.
// So those cannot fall behind, and nullcheck needs no code for them.
package usage

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"

	"github.com/nullcert/nullcert/format/fault"
)

const module = "github.com/nullcert/nullcert/"

var folders = []string{"prover/cmd/nullprove", "verifier/cmd/nullcheck", "corpus/cmd/nullcorpus"}

// Write fills the folders man, bash, zsh and fish in a folder. It builds the programs, and so must be
// called within the module.
func Write(folder string) (err error) {
	defer fault.Catch(&err)
	scratch, err := os.MkdirTemp("", "nullusage")
	fault.Check(err)
	defer os.RemoveAll(scratch)
	save := func(name string, content []byte) {
		name = filepath.Join(folder, name)
		fault.Check(os.MkdirAll(filepath.Dir(name), 0o755))
		fault.Check(os.WriteFile(name, content, 0o644))
	}
	for _, source := range folders {
		output("go", "build", "-o", scratch, module+source)
		p := describe(filepath.Join(scratch, path.Base(source)))
		save("man/man1/"+p.name+".1.gz", compressed(p.manual()))
		save("bash/"+p.name, []byte(p.bash()))
		save("zsh/_"+p.name, []byte(p.zsh()))
		save("fish/"+p.name+".fish", []byte(p.fish()))
	}
	return nil
}

// describe asks a program for its help, and for that of each command.
func describe(program string) command {
	p := parse(filepath.Base(program), output(program, "--help"))
	for i, c := range p.commands {
		p.commands[i] = parse(c.name, output(program, c.name, "--help"))
	}
	return p
}

func output(program string, args ...string) string {
	text, err := exec.Command(program, args...).CombinedOutput()
	if err != nil {
		fault.Raise(fmt.Errorf("%s %v: %w\n%s", program, args, err, text))
	}
	return string(text)
}

func compressed(text string) []byte {
	var b bytes.Buffer
	writer := gzip.NewWriter(&b)
	_, err := writer.Write([]byte(text))
	fault.Check(err)
	fault.Check(writer.Close())
	return b.Bytes()
}
