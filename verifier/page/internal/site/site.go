// Package site puts the web page together: its markup, style and scripts, the examples, and two
// programs in WebAssembly. One is nullcheck itself, unchanged, which gives the verdict. The other illustrates a proof.
package site

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/nullcert/nullcert/format/fault"
)

//go:embed page.html page.css script/*.js examples
var sources embed.FS

const module = "github.com/nullcert/nullcert/"

// Build returns the page. It runs the go command, and so must be called within the module.
func Build() (page []byte, err error) {
	defer fault.Catch(&err)
	style := read("page.css")
	script := bundle("checker", "question", "elements", "graph", "verdict", "main")
	parts := strings.NewReplacer(
		"{{policy}}", policy(style, script),
		"{{style}}", style,
		"{{script}}", script,
		"{{worker}}", bundle("wasi", "worker"),
		"{{examples}}", examples(),
		"{{nullcheck}}", packed(compile("verifier/cmd/nullcheck")),
		"{{sketch}}", packed(compile("prover/internal/exchange/sketch")),
	)
	return []byte(parts.Replace(read("page.html"))), nil
}

func must[T any](value T, err error) T {
	fault.Check(err)
	return value
}

// read returns a source with the line ends that a browser gives it, on which the policy's hashes depend.
func read(name string) string {
	return strings.ReplaceAll(string(must(sources.ReadFile(name))), "\r\n", "\n")
}

var linkage = regexp.MustCompile(`(?m)^import .*\n|^export `)

// bundle joins modules into one script, as a page that is opened from the disk cannot import any.
func bundle(modules ...string) string {
	script := "\"use strict\";\n"
	for _, name := range modules {
		script += linkage.ReplaceAllString(read("script/"+name+".js"), "")
	}
	return script
}

// policy lets the page run its own style and script, and connect to nothing.
func policy(style, script string) string {
	hash := func(text string) string {
		sum := sha256.Sum256([]byte(text))
		return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
	}
	return strings.Join([]string{
		"default-src 'none'",
		"style-src " + hash(style),
		"script-src 'wasm-unsafe-eval' " + hash(script),
		"worker-src blob:",
		"img-src data:",
		"base-uri 'none'",
		"form-action 'none'",
	}, "; ")
}

// examples returns the files of those in JSON, by name and in base64.
func examples() string {
	files := map[string][]byte{}
	for _, entry := range must(fs.ReadDir(sources, "examples")) {
		files[entry.Name()] = must(sources.ReadFile("examples/" + entry.Name()))
	}
	return string(must(json.Marshal(files)))
}

// compile returns a command of the module in WebAssembly.
func compile(folder string) []byte {
	scratch := must(os.MkdirTemp("", "nullpage"))
	defer os.RemoveAll(scratch)
	program := filepath.Join(scratch, "program.wasm")
	command := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", program, module+folder)
	command.Env = append(os.Environ(), "GOOS=wasip1", "GOARCH=wasm")
	if output, err := command.CombinedOutput(); err != nil {
		fault.Raise(fmt.Errorf("building %s: %w\n%s", folder, err, output))
	}
	return must(os.ReadFile(program))
}

// packed returns data in gzip and base64.
func packed(data []byte) string {
	var compressed bytes.Buffer
	writer := must(gzip.NewWriterLevel(&compressed, gzip.BestCompression))
	must(writer.Write(data))
	fault.Check(writer.Close())
	return base64.StdEncoding.EncodeToString(compressed.Bytes())
}
