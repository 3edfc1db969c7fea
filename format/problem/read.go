// Package problem reads the files that problems come in: graphs, systems of
// polynomials, constraints and stored statements.
//
// It does no arithmetic. A system is returned as [Equations], which each caller
// expands with an [Algebra] of its own, so that the prover and the verifier
// never share a product.
package problem

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// A File is the content of a problem file. It has either Problem or Equations.
type File struct {
	Problem   format.Problem // a graph in a text file has Colors = 0
	Equations *Equations
	Ring      *format.Ring // nil if the file names none
	Digest    [32]byte     // of the problem, if the file is a stored statement
	Labels    []string     // of the vertices, unless they are 1, 2, 3, ...
	Loops     int          // the number of loops dropped from a graph
	Warnings  []string
}

// Open reads the named file, or standard input for "-".
func Open(name string, limits format.Limits) (*File, error) {
	return open(name, func(name string, file io.Reader) (*File, error) { return Read(name, file, limits) })
}

func open[T any](name string, read func(string, io.Reader) (*T, error)) (*T, error) {
	if name == "-" {
		return read("standard input", os.Stdin)
	}
	f, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return read(name, f)
}

// Read reads a problem, which may be compressed. Its format is taken from the
// name's extension or, failing that, from the content. A fault in the content
// is a *format.Error.
func Read(name string, r io.Reader, limits format.Limits) (_ *File, err error) {
	defer fault.Catch(&err)
	in := bufio.NewReader(format.Decompress(r, limits))
	if magic, _ := in.Peek(len(format.Magic)); string(magic) == format.Magic {
		stored := format.NewReader(in, limits)
		s, err := stored.Statement()
		checkFile(name, err)
		_, err = in.WriteTo(io.Discard) // a compressed stream ends with its checksum
		checkFile(name, err)
		return &File{Problem: s.Problem, Ring: &s.Ring, Digest: stored.ProblemDigest}, nil
	}
	t := decode(name, in, min(sizeOf(r), limits.Bytes))
	if t.limits = limits; strings.TrimSpace(t.Content) == "" {
		t.fail(0, "the file is empty")
	}
	return reader(t)(t), nil
}

// checkFile raises err with the name of its file, unless it is nil.
func checkFile(name string, err error) {
	if err != nil {
		fault.Raise(fmt.Errorf("%s: %w", name, err))
	}
}

// reader picks the reader for a text.
func reader(t *Text) func(*Text) *File {
	name := strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(t.Name), ".gz"), ".zst")
	extension := filepath.Ext(name)
	formats := []struct {
		extensions, start string
		read              func(*Text) *File
	}{
		{".col .clq", `(?i)^(\s*[c%#].*\n)*\s*p\s+(edges?|col)\s`, readDIMACS},
		{".cnf", `(?i)^(\s*[c%#].*\n)*\s*p\s+cnf\s`, readCNF},
		{".json", `^\s*\{\s*"`, readJSON},
		{".g6 .graph6", `^>>graph6<<|^[?-~]*[?@\\{|}~` + "`" + `][?-~]*\s*$`, readGraph6},
		{".edges .edgelist .el", `^(\s*[%#].*\n)*\s*\d+[ \t,]+\d+([ \t,][-\d.{}]*)?[ \t]*(\n|$)`, readEdgeList},
		{".ms", `^\s*\pL[^-+*^=\n]*\n\s*\d+[ \t]*\n`, readMsolve},
		{".polys", `^\s*\d+\s+[^\s*/^=].*;\s*\d+\s+\S`, readPolys},
	}
	switch extension { // nothing in the content tells these
	case ".poly":
		return readPoly
	case ".csv", ".tsv":
		return readTable
	}
	for _, f := range formats {
		if extension != "" && strings.Contains(f.extensions+" ", extension+" ") {
			return f.read
		}
	}
	for _, f := range formats {
		if regexp.MustCompile(f.start).MatchString(t.Content) {
			return f.read
		}
	}
	return readPoly
}

// Names returns the names of a problem's variables.
func Names(p format.Problem) []string {
	switch p := p.(type) {
	case *format.System:
		return p.Variables
	case *format.Constraints:
		return p.Variables
	}
	return numbered(p.(*format.Graph).Vertices)
}

func numbered(n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = fmt.Sprint("x", i+1)
	}
	return names
}
