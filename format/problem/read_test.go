package problem

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/nullcert/nullcert/format"
)

var limits = format.Limits{Bytes: 1 << 20, Terms: 1 << 16, Bits: 1 << 20}

// tree shows how a polynomial was understood, without working it out.
type tree struct{ names []string }

func (t tree) Term(c format.Int, m format.Monomial) string {
	term := format.Poly{Monomials: []format.Monomial{m}, Coefficients: []format.Int{c}}
	return term.Text(func(v int) string { return t.names[v] }, 1)
}

func (tree) Sum(parts []string) string { return "[" + strings.Join(parts, " ") + "]" }

func (tree) Product(a, b string) string {
	return fmt.Sprintf("%.200s·%.200s", a, b)
}

func (tree) Inverse(a string) (string, bool) {
	return "/" + a, !strings.ContainsAny(a, "xy") && a != "0"
}

// describe returns all that was read from a file, or the error. A name such as
// "g.txt as csv" names the format.
func describe(name, content string) string {
	name, formatName, _ := strings.Cut(name, " as ")
	f, err := read(name, formatName, strings.NewReader(content), limits)
	if err != nil {
		return "error " + strings.TrimPrefix(err.Error(), name+":")
	}
	var parts []string
	if f.Ring != nil {
		parts = append(parts, f.Scalars().String())
	}
	if listing, ok := listed(f.Problem); ok {
		parts = append(parts, listing)
	} else if f.Equations == nil {
		parts = append(parts, fmt.Sprint(f.Problem)[1:])
	} else {
		parts = append(parts, strings.Join(f.Equations.Variables, ","))
		each := func(p string) { parts = append(parts, p) }
		if err := Expand(f.Equations, tree{f.Equations.Variables}, each); err != nil {
			return "error " + strings.TrimPrefix(err.Error(), name+":")
		}
	}
	parts = append(parts, f.Labels...)
	for _, warning := range f.Warnings {
		parts = append(parts, "warning "+strings.TrimPrefix(warning, name+":"))
	}
	return strings.Join(parts, " ")
}

// A sample is a file and its description. That of an error or a warning may leave words out, with "…".
type sample struct{ name, content, want string }

func (s sample) isClean() bool {
	return !strings.Contains(s.want, "error ") && !strings.Contains(s.want, "warning ")
}

func (s sample) fits(got string) bool {
	if s.isClean() {
		return got == s.want
	}
	for i, part := range strings.Split(s.want, "…") {
		before, after, found := strings.Cut(got, part)
		if !found || i == 0 && before != "" {
			return false
		}
		got = after
	}
	return true
}

var samples = slices.Concat(graphs, edgeLists, systems, printedSystems, constraints, foreign, formulas, circuits,
	fieldProofs)

func TestSamples(t *testing.T) {
	for _, s := range samples {
		if got := describe(s.name, s.content); !s.fits(got) {
			t.Errorf("%s, %.200q gives\n%.300s, not\n%s", s.name, s.content, got, s.want)
		}
	}
}

func TestEachFormatHasASample(t *testing.T) {
	found := map[string]bool{storedFormat: true}
	for _, s := range samples {
		name, formatName, _ := strings.Cut(s.name, " as ")
		if f, err := read(name, formatName, strings.NewReader(s.content), limits); err == nil {
			found[f.Format] = true
		}
	}
	manual, err := os.ReadFile("../README.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range Formats() {
		if !found[name] || !strings.Contains(string(manual), "| `"+name+"` |") {
			t.Errorf("%s has no sample, or is not in the manual", name)
		}
	}
}

// A message stays short, whatever is long in the file.
func TestMessagesAreShort(t *testing.T) {
	for _, s := range samples {
		if s.isClean() || len(s.content) > 200 {
			continue
		}
		for _, long := range []string{"a", "x", "1", "7"} {
			content := strings.ReplaceAll(s.content, long, strings.Repeat(long, 2000))
			_, message, _ := strings.Cut(strings.Replace(describe(s.name, content), "warning ", "error ", 1), "error ")
			if len(message) > 600 {
				t.Errorf("%s, %q with a long %s: %.600s", s.name, s.content, long, message)
			}
		}
	}
}

func TestDamagedStatement(t *testing.T) {
	stored, err := os.ReadFile("../../spec/vectors/gzip.ncert")
	if err != nil {
		t.Fatal(err)
	}
	stored[len(stored)-5] ^= 1
	if got := describe("s.ncert", string(stored)); !strings.HasPrefix(got, "error  cannot decompress") {
		t.Errorf("a wrong checksum gives %s", got)
	}
}

func TestVariablesPastTheFormat(t *testing.T) {
	_, err := Read("g.col", strings.NewReader("p edge 4294967298 0"), format.NoLimits())
	if err == nil || !strings.Contains(err.Error(), "2^31 - 1") {
		t.Errorf("got %v", err)
	}
}

func inUTF16(s string, bigEndian bool) string {
	var b []byte
	for _, unit := range utf16.Encode([]rune(s)) {
		b = append(b, byte(unit), byte(unit>>8))
		if bigEndian {
			b[len(b)-2], b[len(b)-1] = b[len(b)-1], b[len(b)-2]
		}
	}
	return string(b)
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for _, s := range samples {
		if !s.isClean() {
			continue
		}
		isText := !strings.HasSuffix(s.name, ".r1cs")
		var zipped bytes.Buffer
		w := gzip.NewWriter(&zipped)
		w.Write([]byte(s.content))
		w.Close()
		variants := map[string]string{
			"BOM":              "\ufeff" + s.content,
			"CRLF":             strings.ReplaceAll(s.content, "\n", "\r\n"),
			"CR":               strings.ReplaceAll(s.content, "\n", "\r"),
			"spaces at ends":   strings.ReplaceAll(s.content, "\n", " \n"),
			"blank lines":      "\n" + strings.ReplaceAll(s.content, "\n", "\n\n"),
			"no final newline": strings.TrimSuffix(s.content, "\n"),
			"Latin-1":          strings.ReplaceAll(s.content, "a comment", "Gr\xf6tzsch"),
			"UTF-16LE":         inUTF16("\ufeff"+s.content, false),
			"UTF-16BE":         inUTF16("\ufeff"+s.content, true),
			"bare UTF-16":      inUTF16(s.content, false),
			"gzip":             zipped.String(),
		}
		if strings.Contains(s.name, "metis") || strings.Contains(s.name, ".graph") {
			delete(variants, "blank lines") // each is a vertex
		}
		for variant, content := range variants {
			name := "My " + strings.Replace(strings.ToUpper(s.name), " AS ", " as ", 1)
			if got := describe(name, content); got != s.want && (isText || variant == "gzip") {
				t.Errorf("%q with %s gives %s", s.content, variant, got)
			}
		}
	}
}

// Without its extension a file may be refused, or taken for polynomials with a
// warning, but it never silently becomes another problem.
func TestFilesWithNoName(t *testing.T) {
	for _, s := range samples {
		if s.name == "g.adjlist" || strings.HasPrefix(s.content, "16;") {
			continue // names alone, and PAC axioms with no indices, are polynomials as they stand
		}
		got := describe("standard input", s.content)
		if s.isClean() && !strings.Contains(s.name, " as ") && got != s.want && (sample{want: got}).isClean() {
			t.Errorf("%s, %q with no name gives %s", s.name, s.content, got)
		}
	}
}
