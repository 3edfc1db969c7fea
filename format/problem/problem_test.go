package problem

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/nullcert/nullcert/format"
)

var limits = format.Limits{Bytes: 1 << 20, Terms: 1 << 16, Bits: 1 << 20}

// tree shows how a polynomial was understood, without working it out.
type tree struct{ names []string }

func (t tree) Term(c format.Int, m format.Monomial) string {
	return format.Poly{Monomials: []format.Monomial{m}, Coefficients: []format.Int{c}}.Text(func(v int) string { return t.names[v] }, 1)
}

func (tree) Sum(parts []string) string { return "[" + strings.Join(parts, " ") + "]" }

func (tree) Product(a, b string) string {
	return fmt.Sprintf("%.200s·%.200s", a, b)
}

func (tree) Inverse(a string) (string, bool) {
	return "/" + a, !strings.ContainsAny(a, "xy") && a != "0"
}

// describe returns all that was read from a file, or the error.
func describe(name, content string) string {
	f, err := Read(name, strings.NewReader(content), limits)
	if err != nil {
		return err.Error()
	}
	var parts []string
	if f.Ring != nil {
		parts = append(parts, f.Ring.String())
	}
	if f.Equations == nil {
		parts = append(parts, fmt.Sprint(f.Problem)[1:])
	} else {
		parts = append(parts, strings.Join(f.Equations.Variables, ","))
		if err := Expand(f.Equations, tree{f.Equations.Variables}, func(p string) { parts = append(parts, p) }); err != nil {
			return err.Error()
		}
	}
	return strings.Join(append(append(parts, f.Labels...), f.Warnings...), " ")
}

const path = "{3 0 [{0 1} {1 2}]}"

var files = []struct{ name, content, want string }{
	{"g.col", "c a comment\np edge 3 2\ne 1 2\ne 3 2\n", path},
	{"g.col", "p col 3 4\n\nn 1 7\ne 1 2\ne 2 1\ne 2 3\ne 3 2 5\n", path},
	{"g.clq", "p edges 3 4\ne 1 2\ne 2 3\n", path},
	{"g.col", "p edge 3 1\ne 1 3\n", "{3 0 [{0 2}]}"},
	{"g.col", "p edge 3 7\ne 1 2\ne 2 3\n", path + " g.col: the header announces 7 edges, but the file has 2 (2 distinct)"},
	{"g.col", "p edge 3 3\ne 1 2\ne 2 2\ne 2 3\n", path + " g.col: dropped 1 loop(s); a graph with a loop has no colouring at all"},
	{"g.col", "p edge 3 1\ne 0 1\n", `g.col:2:3: expected a vertex from 1 to 3, found "0"`},
	{"g.col", "p edge 3 1\ne 1 4294967298\n", `g.col:2:5: expected a vertex from 1 to 3, found "4294967298"`},
	{"g.col", "p edge 3 2\ne 1 2 e 2 3\n", "g.col:2:7: an edge line has more than two vertices and a weight"},
	{"g.col", "e 1 2\n", `g.col:1:1: expected the line "p edge VERTICES EDGES", found "e"`},
	{"g.col", "p edge 1 0\np edge 2 0\n", `g.col:2:1: expected an edge "e U V", found "p"`},
	{"g.col", "p edge 8193 0\n", "g.col:1:8: over the limit max-terms"},
	{"g.col", "p edge 2 1\n" + strings.Repeat("e 1 2\n", 1<<15+1), "g.col:32770:5: over the limit max-terms"},
	{"g.col", "c" + strings.Repeat(" ", 1<<20), "g.col: over the limit max-bytes"},
	{"g.col", "\x1f\x8b\x08", "g.col: the file ends too soon"},
	{"g.col", " \n", "g.col:1:1: the file is empty"},
	{"g.col", "p cnf 1 0\n", `g.col:1:3: expected "p edge", found the kind "cnf"`},
	{"g.col", "c only\n", `g.col:2:1: the line "p edge VERTICES EDGES" is missing`},
	{"g.col", "p edge 3 1\ne 1 2 2 3\n", "g.col:2:9: an edge line has more"},
	{"g.col", "p edge three 0\n", "g.col:1:8: expected a number of vertices"},
	{"g.col", format.Magic + "\x01", "g.col: byte 11: the file ends too soon"},
	{"g.edges", strings.Repeat("1 2\n", 1<<14), "g.edges:8193:1: over the limit max-terms"},
	{"g.edges", "# a comment\n1 2\n2 3 {}\n", path},
	{"g.csv", "source,target\n0,1\n1,2\n", path + " 0 1 2"},
	{"g.edges", "WA NT\nNT Q\n", path + " WA NT Q"},
	{"g.edges", "7 4194304\n4194304 5\n", path + " 7 4194304 5"},
	{"g.csv", "a;b;weight\n\"1.0\";2;0,5\n3; 2.0;1\n;;\n", path},
	{"g.csv", "From,To\nNew_York,\"WA\"\nWA,7th\n", path + " New_York WA 7th"},
	{"g.csv", "1,2\n,3,4\n", "g.csv:2:2: expected two vertices"},
	{"g.csv", "\"a,b\",c\n", "g.csv:1:1: expected two vertices"},
	{"g.csv", "1,2\nNaN,3\n", "g.csv:2:1: the vertices must be all numbers or all names"},
	{"g.csv", "a title,\n1,2\n", "g.csv:1:1: expected two vertices"},
	{"g.csv", "source,target\nkm,km\n1,2\n", "g.csv:3:1: the vertices must be all"},
	{"g.edges", "\"New York\" WA\n", "g.edges:1:1: expected two vertices"},
	{"g.edges", "-5 0\n0 3\n", path + " -5 0 3"},
	{"g.edges", "1 2\n3\n", "g.edges:2:1: expected two vertices on the line"},
	{"g.g6", "Bg\n", path},
	{"g.g6", ">>graph6<<Bg", path},
	{"g.g6", "Bg\nBg\n", "g.g6:1:3: more follows the graph of 3 vertices; a file may hold only one"},
	{"g.g6", "Bgg\n", "g.g6:1:3: more follows"},
	{"g.g6", "Bg Bg\n", "g.g6:1:3: more follows"},
	{"g.g6", "B5\n", "g.g6:1:2: expected a graph6 character"},
	{"g.g6", "~?D?" + strings.Repeat("~", 9000), "g.g6:1:5466: over the limit max-terms"},
	{"g.g6", "Z?\n", "g.g6:1:3: expected a graph6 character, from ? to ~"},

	{"s.ms", "y, x\n7\nx^2 -\n 3*y,\nx*y*x\n", "GF(7) y,x [x^2 -3*y] [y*x^2]"},
	{"s.ms", "x\n8\nx\n", `s.ms:2:1: expected the characteristic: "8" is not Q, Z or a prime below 2^63`},
	{"s.ms", "x,x\n0\nx\n", `s.ms:1:4: the variable "x" is empty or declared twice`},
	{"s.ms", "x\n0\nx,\nz\n", `s.ms:4:1: "z" is not a variable of the problem`},
	{"s.ms", "x, 2\n0\n", "s.ms:1:4: expected the name of a variable"},
	{"s.ms", "x\n0 x\n", "s.ms:2:3: expected nothing after the characteristic"},
	{"s.ms", strings.Repeat("x,", 1<<14), "s.ms:1:16385: over the limit max-terms"},
	{"s.poly", "field 5\nfield 7\n", "s.poly:2:1: the field or the variables are given twice"},
	{"s.poly", "vars x y\nx(y + 1) + 2 y^(2)\n", "x,y [x·[y 1] 2*y^2]"},
	{"s.poly", "2 ab (c) + 3**2\n", "ab,c [2*ab·[c] 1·3·3]"},
	{"s.poly", "x^(2 + y\n", "s.poly:1:6: expected )"},
	{"s.poly", "x + * y\n", "s.poly:1:5: expected a number"},
	{"s.poly", strings.Repeat("7", 1<<18+1), "s.poly:1:1: over the limit of 262144 digits"},
	{"c.polys", "1 a, 2 b;\n", "c.polys:1:4: expected an operator"},
	{"s.poly", "field 5\nvariables x, y\n2xy - x2y # short\n-x = y\n", "GF(5) x,y [2*x*y -x^2*y] [-x -y]"},
	{"s.poly", "x10 + x9 == x(1)**2 − x[2]*x_3\n", "x(1),x9,x10,x[2],x_3 [x10 x9 -x(1)^2 x[2]*x_3]"},
	{"s.poly", "x/2 + 0.25*y; 2 x y, -x^2\n", "x,y [x·/2 y·1·/4] [2*x*y] [-x^2]"},
	{"s.poly", "3*(x + 1)^2\n2^3*x +\n 1\n", "x [3·[x 1]·[x 1]] [x·2·2·2 1]"},
	{"s.poly", "010*x - 100000000000000000000 + 0100000000000000000000\n", "x [10*x -100000000000000000000 100000000000000000000]"},
	{"s.poly", "x + 1\n2xy\n", `s.poly:2:1: "2xy" is ambiguous`},
	{"s.poly", "2xy\n", `s.poly:1:1: "2xy" is ambiguous`},
	{"s.poly", "1e-5*x\n", `s.poly:1:1: "1e" is ambiguous`},
	{"s.poly", "x + y + x2y\n", `s.poly:1:9: "x2y" may be one variable or a product`},
	{"s.poly", "sin(x)\n", `s.poly:1:1: "sin" followed by ( is ambiguous`},
	{"s.poly", "x\n + y\n", "s.poly:2:2: a line starts with +"},
	{"s.poly", "x/(y + 1)\n", "s.poly:1:3: the divisor is not a constant"},
	{"s.poly", "x^-1\n", "s.poly:1:3: expected an exponent"},
	{"s.poly", "x^2^3\n", "s.poly:1:4: expected an operator"},
	{"s.poly", "x^2147483648\n", "s.poly:1:3: expected an exponent"},
	{"s.poly", "x^2147483647*x\n", "s.poly:2:1: an exponent is 2^31 or more"},
	{"s.poly", "x >= 0\n", `s.poly:1:3: expected an operator or the end of the polynomial, found ">"`},
	{"s.poly", "(x + 1\n", "s.poly:2:1: expected an operator or ), found the end of the text"},
	{"s.poly", strings.Repeat("(", 2000), "s.poly:1:1001: over the limit of 1000 nested parentheses"},
	{"c.polys", "1 4;\n2 -g+b*a;\n", "Z a,b,g [4] [-g a*b] [a^2 -a] [b^2 -b] [g^2 -g]"},

	{"f.cnf", "c a comment\np cnf 3 3\n2 -1\n2 0 3 0\nx-1 2 0\n%\n0\n", "{[x1 x2 x3] [0 1] [[-1 2] [3] {[0 1] false}]}"},
	{"f.cnf", "p cnf 1 2\n1 0\n", "{[x1] [0 1] [[1]]} f.cnf: the header announces 2 clauses, but the file has 1"},
	{"f.cnf", "p cnf 1 1\n2 0\n", `f.cnf:2:1: expected a literal from -1 to 1, found "2"`},
	{"f.cnf", "p cnf 1 1\n1", "f.cnf:2:2: the file ends before"},
	{"f.cnf", "p cnf 1 1\nx", "f.cnf:2:2: the file ends before"},
	{"f.cnf", "c only", "f.cnf:1:1: the file ends before"},
	{"f.cnf", "p wcnf 1 1\n", `f.cnf:1:3: expected the line "p cnf`},
	{"f.cnf", "p cnf 1 1\n" + strings.Repeat("0\n", 1<<14), "f.cnf:13110:1: over the limit max-terms"},
	{"t.json", "[" + strings.Repeat("0,", 1<<16), "t.json:1:1: over the limit max-terms"},
	{"t.json", `{"domain": 3}`, `t.json:1:13: "Domain" cannot hold a JSON number`},
	{"t.json", `{"domain": ["x"]}`, "t.json:1:1: json: "},
	{"t.json", `{"domain": [], "variables": [], "constraints": []}`, `t.json:1:1: expected "domain"`},
	{"t.json", `{"domain": [0], "constraints": []}`, `t.json:1:1: expected "domain"`},
	{"t.json", `{"domain": [0], "variables": []}`, `t.json:1:1: expected "domain"`},
	{"t.json", `{"domain": [0], "variables": [""], "constraints": []}`, `t.json:1:1: the variable "" is empty`},
	{"t.json", `{"domain": [0], "variables": [], "constraints": [{"tuples": []}]}`, `t.json:1:1: constraint 1 needs`},
	{"t.json", `{"domain": [0], "variables": ["a"], "constraints": [{"scope": ["b"], "tuples": []}]}`, `t.json:1:55: constraint 1 names "b"`},
	{"t.json", `{"domain": [0], "variables": ["a"], "constraints": [{"scope": ["a"], "tuples": [[0, 1]]}]}`, "t.json:1:55: constraint 1 has the tuple"},
	{"t.json", `{"domain": [0], "variables": ["a"], "constraints": [{"scope": ["a"], "tuples": [[0, 0]]}]}`, "t.json:1:55: constraint 1 has the tuple"},
	{"t.json", `{"domain": [5, -1], "variables": ["a", "b"], "constraints": [{"scope": ["b"], "tuples": [[5], [-1], [5]]}]}`, "{[a b] [-1 5] [{[1] [[0] [1]]}]}"},
	{"t.json", `{"domain": [0], "variables": ["a"], "constraints": [{"scope": ["a"], "tuples": [[1]]}]}`, "t.json:1:55: constraint 1 has the tuple [1]"},
	{"t.json", `{"domain": [0], "variables": ["a"], "constraints": [{"scope": ["a"], "tuple": [[0]]}]}`, `t.json:1:55: constraint 1 needs "scope" and "tuples"`},
	{"t.json", `{"domain": [0.5], "variables": [], "constraints": []}`, `t.json:1:13: the value "0.5" is not an integer`},
	{"t.json", "{\"domain\":\n [0,]}", "t.json:2:5: invalid character"},
}

func TestFiles(t *testing.T) {
	for _, f := range files {
		isError := strings.HasPrefix(f.want, f.name+":")
		if got := describe(f.name, f.content); got != f.want && !(isError && strings.HasPrefix(got, f.want)) {
			t.Errorf("%.80q gives\n%.200s, not\n%s", f.content, got, f.want)
		}
	}
}

func TestCellsKeepTheirSpaces(t *testing.T) {
	for name, content := range map[string]string{"g.csv": "New York,\"St Paul\"\nSt Paul, Troy\n", "g.tsv": "New York\tSt Paul\nSt Paul\tTroy"} {
		if got := describe(name, content); got != path+" New York St Paul Troy" {
			t.Errorf("%s gives %s", name, got)
		}
	}
}

func TestDamagedStatement(t *testing.T) {
	stored, err := os.ReadFile("../../spec/vectors/gzip.ncert")
	if err != nil {
		t.Fatal(err)
	}
	stored[len(stored)-5] ^= 1
	if got := describe("s.ncert", string(stored)); !strings.HasPrefix(got, "s.ncert: cannot decompress") {
		t.Errorf("a wrong checksum gives %s", got)
	}
}

func TestVariablesPastTheFormat(t *testing.T) {
	if _, err := Read("g.col", strings.NewReader("p edge 4294967298 0"), format.NoLimits()); err == nil || !strings.Contains(err.Error(), "2^31 - 1") {
		t.Errorf("got %v", err)
	}
}

func inUTF16(s string, bigEndian bool) string {
	var b []byte
	for _, unit := range utf16.Encode([]rune(s)) {
		if b = append(b, byte(unit), byte(unit>>8)); bigEndian {
			b[len(b)-2], b[len(b)-1] = b[len(b)-1], b[len(b)-2]
		}
	}
	return string(b)
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for _, f := range files {
		if strings.Contains(f.want, f.name) {
			continue
		}
		var zipped bytes.Buffer
		w := gzip.NewWriter(&zipped)
		w.Write([]byte(f.content))
		w.Close()
		for variant, content := range map[string]string{
			"BOM": "\ufeff" + f.content, "CRLF": strings.ReplaceAll(f.content, "\n", "\r\n"), "CR": strings.ReplaceAll(f.content, "\n", "\r"),
			"tabs": strings.ReplaceAll(f.content, " ", "\t"), "blank lines": "\n" + strings.ReplaceAll(f.content, "\n", " \n\n"),
			"no final newline": strings.TrimSuffix(f.content, "\n"), "Latin-1": strings.ReplaceAll(f.content, "a comment", "Gr\xf6tzsch"),
			"UTF-16LE": inUTF16("\ufeff"+f.content, false), "UTF-16BE": inUTF16("\ufeff"+f.content, true), "bare UTF-16": inUTF16(f.content, false),
			"gzip": zipped.String(),
		} {
			if got := describe("My "+strings.ToUpper(f.name), content); got != f.want {
				t.Errorf("%q with %s gives %s", f.content, variant, got)
			}
		}
		// Tables, names, signs and bare graph6 look like polynomials, and need their extensions.
		if got := describe("standard input", f.content); got != f.want && f.name != "g.csv" && !regexp.MustCompile(`^(WA|-5|Bg)`).MatchString(f.content) {
			t.Errorf("%q with no name gives %s", f.content, got)
		}
	}
}
