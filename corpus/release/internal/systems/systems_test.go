// Package systems only tests that the source suits each system that it is released for.
package systems

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const module = "github.com/nullcert/nullcert/"

// A listed is a package as go list describes it.
type listed struct {
	ImportPath, Dir string
	GoFiles         []string
	ImportMap       map[string]string
}

// listFor returns our packages and all that they need on a system. Each comes after those that it imports.
func listFor(t *testing.T, system, processor string) (packages []listed) {
	list := exec.Command("go", "list", "-deps", "-json=ImportPath,Dir,GoFiles,ImportMap", module+"...")
	list.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+processor, "CGO_ENABLED=0")
	output, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	for decoder := json.NewDecoder(bytes.NewReader(output)); decoder.More(); {
		var p listed
		if err := decoder.Decode(&p); err != nil {
			t.Fatal(err)
		}
		packages = append(packages, p)
	}
	return packages
}

// checked holds the packages whose types are known.
type checked map[string]*types.Package

func (c checked) Import(path string) (*types.Package, error) { return c[path], nil }

// add checks the types in one of our packages, or just declares those of another.
func (c checked) add(positions *token.FileSet, p listed) (err error) {
	files := make([]*ast.File, len(p.GoFiles))
	for i, name := range p.GoFiles {
		files[i], err = parser.ParseFile(positions, filepath.Join(p.Dir, name), nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
	}
	for written, meant := range p.ImportMap {
		c[written] = c[meant]
	}
	checker := types.Config{Importer: c, IgnoreFuncBodies: !strings.HasPrefix(p.ImportPath, module)}
	c[p.ImportPath], err = checker.Check(p.ImportPath, positions, files, nil)
	return err
}

// Checking the types finds what compiling would, in a tenth of the time.
func TestTheSourceSuitsOtherSystems(t *testing.T) {
	for system, processor := range map[string]string{"darwin": "arm64", "windows": "amd64"} {
		known, positions := checked{"unsafe": types.Unsafe}, token.NewFileSet()
		for _, p := range listFor(t, system, processor) {
			if known[p.ImportPath] == types.Unsafe {
				continue
			}
			if err := known.add(positions, p); err != nil {
				t.Fatalf("%s: %v", system, err)
			}
		}
	}
}
