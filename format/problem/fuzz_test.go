package problem

import (
	"bytes"
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
)

func FuzzDIMACS(f *testing.F)   { fuzz(f, ".col") }
func FuzzEdgeList(f *testing.F) { fuzz(f, ".edges") }
func FuzzTable(f *testing.F)    { fuzz(f, ".csv") }
func FuzzGraph6(f *testing.F)   { fuzz(f, ".g6") }
func FuzzPoly(f *testing.F)     { fuzz(f, ".poly") }
func FuzzMsolve(f *testing.F)   { fuzz(f, ".ms") }
func FuzzPolys(f *testing.F)    { fuzz(f, ".polys") }
func FuzzCNF(f *testing.F)      { fuzz(f, ".cnf") }
func FuzzJSON(f *testing.F)     { fuzz(f, ".json") }

// fuzz holds that no text panics a reader, that each error has a class and names
// the file, and that each problem read is one that a certificate can state.
func fuzz(f *testing.F, extension string) {
	for _, file := range files {
		if filepath.Ext(file.name) == extension && len(file.content) < 1<<12 {
			f.Add(file.content)
		}
	}
	f.Fuzz(func(t *testing.T, content string) {
		for _, name := range []string{"file" + extension, "file"} {
			file, err := Read(name, strings.NewReader(content), limits)
			if err == nil && file.Equations != nil {
				file.Problem = &format.System{Variables: file.Equations.Variables, Axioms: format.PolyList{}}
				err = Expand(file.Equations, tree{file.Equations.Variables}, func(string) {})
			}
			if err == nil {
				requireStatable(t, file.Problem)
			} else if _, ok := errors.AsType[*format.Error](err); !ok || !strings.HasPrefix(err.Error(), name+":") {
				t.Errorf("%v has no class, or does not name the file", err)
			}
		}
	})
}

func requireStatable(t *testing.T, p format.Problem) {
	if g, ok := p.(*format.Graph); ok {
		g.Colors = 3
	}
	var stored bytes.Buffer
	encode.Certificate(&stored, &format.Statement{Problem: p, Claim: format.Claim{Name: format.Feasible}})
	s, err := format.NewReader(&stored, format.NoLimits()).Statement()
	if g, ok := p.(*format.Graph); err != nil || ok && !slices.Equal(g.Edges, s.Problem.(*format.Graph).Edges) {
		t.Errorf("%v does not survive as a statement (%v)", p, err)
	}
}
