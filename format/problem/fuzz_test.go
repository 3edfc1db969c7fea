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

func FuzzGraphs(f *testing.F)      { fuzz(f, graphs) }
func FuzzEdgeLists(f *testing.F)   { fuzz(f, edgeLists) }
func FuzzSystems(f *testing.F)     { fuzz(f, slices.Concat(systems, printedSystems)) }
func FuzzConstraints(f *testing.F) { fuzz(f, constraints) }
func FuzzSMTLIB(f *testing.F)      { fuzz(f, formulas) }
func FuzzR1CS(f *testing.F)        { fuzz(f, circuits) }
func FuzzFieldPAC(f *testing.F)    { fuzz(f, fieldProofs) }

// fuzz holds that no text panics a reader, that each error has a class and names
// the file, and that each problem read is one that a certificate can state.
func fuzz(f *testing.F, seeds []sample) {
	readings := map[[2]string]bool{{"file", ""}: true}
	for _, s := range seeds {
		name, formatName, _ := strings.Cut(s.name, " as ")
		readings[[2]string{"file" + filepath.Ext(name), formatName}] = true
		if len(s.content) < 1<<12 {
			f.Add(s.content)
		}
	}
	f.Fuzz(func(t *testing.T, content string) {
		for reading := range readings {
			name := reading[0]
			file, err := read(name, reading[1], strings.NewReader(content), limits)
			if err == nil && file.Equations != nil {
				file.Problem = &format.System{Variables: file.Equations.Variables, Axioms: format.PolyList{}}
				err = Expand(file.Equations, tree{file.Equations.Variables}, func(string) {})
			}
			if err == nil {
				requireStatable(t, file)
			} else if _, ok := errors.AsType[*format.Error](err); !ok || !strings.HasPrefix(err.Error(), name+":") {
				t.Errorf("%v has no class, or does not name the file", err)
			}
		}
	})
}

func FuzzTargets(f *testing.F) {
	for _, s := range slices.Concat(systems, printedSystems) {
		f.Add(s.content[:min(len(s.content), 1<<8)])
	}
	f.Fuzz(func(t *testing.T, target string) {
		for name, content := range map[string]string{"s.poly": "variables x, y, e, x_1\n", "s.polys": "1 x*y;\n"} {
			file, err := Read(name, strings.NewReader(content), limits)
			if err == nil {
				file, err = file.WithTarget(&Text{Name: "target", Content: target})
			}
			if err == nil {
				err = Expand(file.Targets, tree{file.Targets.Variables}, func(string) {})
			}
			_, ok := errors.AsType[*format.Error](err)
			if err != nil && (!ok || !strings.HasPrefix(err.Error(), "target:")) {
				t.Errorf("%v has no class, or does not name the target", err)
			}
		}
	})
}

func requireStatable(t *testing.T, file *File) {
	p := file.Problem
	if g, ok := p.(*format.Graph); ok {
		g.Colors = 3
	}
	var stored bytes.Buffer
	statement := &format.Statement{Problem: p, Claim: format.Claim{Name: format.Feasible}}
	if file.Ring != nil {
		statement.Ring, statement.Modulus = *file.Ring, file.Modulus
	}
	encode.Certificate(&stored, statement)
	s, err := format.NewReader(&stored, format.NoLimits()).Statement()
	if g, ok := p.(*format.Graph); err != nil || ok && !slices.Equal(g.Edges, s.Problem.(*format.Graph).Edges) {
		t.Errorf("%v does not survive as a statement (%v)", p, err)
	}
}
