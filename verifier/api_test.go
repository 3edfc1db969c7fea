package verifier

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// exported describes each exported name of a package, a line to each.
func exported(p *types.Package) (lines []string) {
	short := func(p *types.Package) string { return p.Name() }
	for _, name := range p.Scope().Names() {
		object := p.Scope().Lookup(name)
		named, isType := object.Type().(*types.Named)
		if _, declares := object.(*types.TypeName); !object.Exported() {
			continue
		} else if !isType || !declares {
			lines = append(lines, types.ObjectString(object, short))
			continue
		}
		underlying := types.TypeString(named.Underlying(), short)
		if s, ok := named.Underlying().(*types.Struct); ok {
			underlying = "struct"
			for field := range s.Fields() {
				if field.Exported() {
					lines = append(lines, fmt.Sprintf("field %s.%s.%s %s", p.Name(), name, field.Name(), types.TypeString(field.Type(), short)))
				}
			}
		}
		lines = append(lines, fmt.Sprintf("type %s.%s %s", p.Name(), name, underlying))
		for method := range named.Methods() {
			if method.Exported() {
				lines = append(lines, types.ObjectString(method, short))
			}
		}
	}
	return lines
}

// testdata/api.txt is what programs may rely on. A line can be added, but never changed or removed.
func TestExportedAPI(t *testing.T) {
	files := map[string]string{}
	var public, lines []string
	for _, line := range list(t, "-export", "-deps", "-f", "{{.ImportPath}}|{{.Name}}|{{.Export}}", "../...") {
		fields := strings.Split(line, "|")
		if files[fields[0]] = fields[2]; strings.HasPrefix(line, module) && fields[1] != "main" && !strings.Contains(fields[0], "/internal/") {
			public = append(public, fields[0])
		}
	}
	load := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(files[path]) })
	for _, path := range public {
		p, err := load.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, exported(p)...)
	}
	stored, err := os.ReadFile("testdata/api.txt")
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.FieldsFunc(string(stored), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range slices.Concat(lines, promised) {
		if !slices.Contains(promised, line) {
			t.Errorf("exported, but not listed: %s", line)
		} else if !slices.Contains(lines, line) {
			t.Errorf("promised, but gone: %s", line)
		}
	}
}

func TestFromAnotherModule(t *testing.T) {
	root, err := filepath.Abs("..")
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	for name, source := range map[string]string{"go.mod": "../go.mod", "go.sum": "../go.sum", "main.go": "testdata/outsider.go"} {
		content, err := os.ReadFile(source)
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, name), content, 0o666)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	path := strings.TrimSuffix(module, "/")
	var output []byte
	for _, args := range [][]string{{"mod", "edit", "-module", "example.com/outsider", "-require", path + "@v0.0.0", "-replace", path + "=" + root}, {"run", "."}} {
		command := exec.Command("go", args...)
		command.Dir = folder
		if output, err = command.CombinedOutput(); err != nil {
			t.Fatalf("go %v: %v\n%s", args, err, output)
		}
	}
	if !strings.HasSuffix(string(output), "the graph (2 vertices, 1 edges) has a proper 2-colouring\n") {
		t.Errorf("the program printed %s", output)
	}
}
