package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/peer"
)

// A kind is a command, whose certificate Singular may be able to check.
type kind struct {
	arguments []string
	singular  bool
}

func (k kind) problem() string {
	if k.arguments[0] == "import" {
		return k.arguments[2]
	}
	return k.arguments[1]
}

func completeGraph(vertices int) (edges string) {
	for v := range vertices {
		for u := range v {
			edges += fmt.Sprintln(u+1, v+1)
		}
	}
	return edges
}

// kinds returns commands whose certificates cover every rule and claim.
func kinds(t *testing.T) []kind {
	groetzsch := example("groetzsch.col")
	circle := example("circle.poly")
	parities := example("parities.cnf")
	return append(kindsOfTheFirstRelease(t), []kind{
		{[]string{"complete", example("row.poly")}, true},
		{[]string{"member", example("symmetric.poly"), "--target", "x4 - x2"}, true},
		{[]string{"basis", circle, "--eliminate", "y"}, true},
		{[]string{"basis", example("symmetric.poly")}, false},
		{[]string{"generators", example("symmetric.poly")}, false},
		{[]string{"chromatic", groetzsch}, false},
		{[]string{"color", groetzsch, "--least"}, false},
		{[]string{"count", groetzsch, "-k", "4"}, false},
		{[]string{"count", parities, "--method", "rank"}, false},
	}...)
}

// kindsOfTheFirstRelease returns those that need no later record.
func kindsOfTheFirstRelease(t *testing.T) []kind {
	triangle := write(t, "triangle.edges", completeGraph(3))
	k4 := write(t, "k4.edges", completeGraph(4))
	k7 := write(t, "k7.edges", completeGraph(7))
	squares := write(t, "squares.txt", "1/10*(x - 5)^2\n1/10*(y)^2\n")
	groetzsch := example("groetzsch.col")
	circle := example("circle.poly")
	parities := example("parities.cnf")
	return []kind{
		{[]string{"color", groetzsch}, true},
		{[]string{"color", k4, "--method", "orbit", "--field", "Q"}, true},
		{[]string{"color", groetzsch, "--method", "branch", "--field", "2305843009213693951"}, true},
		{[]string{"color", k4, "--method", "lemmas"}, true},
		{[]string{"color", k7, "-k", "6"}, true},
		{[]string{"refute", example("signs.poly"), "--method", "branch"}, true},
		{[]string{"refute", circle}, true},
		{[]string{"member", parities, "--target", "x1 - x4"}, true},
		{[]string{"member", parities, "--target", "x1 - x2"}, true},
		{[]string{"member", circle, "--target", "x - 4"}, true},
		{[]string{"basis", circle, "--order", "lex"}, true},
		{[]string{"count", parities}, true},
		{[]string{"import", "sos", circle, squares, "--target", "5 - x"}, true},
		{[]string{"degree", k4}, false},
		{[]string{"unique", triangle}, false},
		{[]string{"unique", groetzsch, "-k", "4"}, false},
	}
}

// prove writes the kind's certificate, and returns its claim.
func (k kind) prove(t *testing.T, certificate string) string {
	output := succeed(t, append([]string{"nullprove", "--json", "-o", certificate}, k.arguments...)...)
	return fields(t, output)["claim"].(string)
}

func TestSingularChecksOurExports(t *testing.T) {
	t.Chdir(t.TempDir())
	axiom := regexp.MustCompile(`(?m)^(F\[\d+\] = .*);$`)
	for _, k := range sample(kinds(t), 2) {
		k.prove(t, "c.ncert")
		if !k.singular {
			fail(t, gaveUp, "Singular", "nullprove", "export", "c.ncert", "--to", "singular")
			continue
		}
		script := succeed(t, "nullprove", "export", "c.ncert", "--to", "singular")
		if output := peer.Singular(t, script); output != "verified" {
			t.Errorf("%v: Singular says %s", k.arguments, output)
		}
		tampered := axiom.ReplaceAllString(script, "$1 + x(1)^7 + 2;")
		if output := peer.Singular(t, tampered); !strings.HasSuffix(output, "rejected") {
			t.Errorf("%v: of a tampered script Singular says %s", k.arguments, output)
		}
	}
}

func TestEveryKindIsShownAndCheckedTwice(t *testing.T) {
	t.Chdir(t.TempDir())
	secondChecker := []string{"/usr/bin/python3", filepath.Join(peer.Root(), "spec", "checker.py")}
	for i, k := range kinds(t) {
		certificate := fmt.Sprint(i, ".ncert")
		secondChecker = append(secondChecker, certificate)
		claim := k.prove(t, certificate)
		if shown := succeed(t, "nullprove", "show", certificate); !strings.HasPrefix(shown, claim+": ") {
			t.Errorf("%v is shown as\n%s", k.arguments, shown)
		}
		latex := succeed(t, "nullprove", "export", certificate, "--to", "latex")
		if strings.Count(latex, "{") != strings.Count(latex, "}") || strings.Count(latex, "$")%2 != 0 {
			t.Errorf("%v is not balanced in LaTeX:\n%s", k.arguments, latex)
		}
	}
	if code, _ := run("/usr/bin/python3", "-c", "import cbor2, zstandard"); code != 0 {
		peer.Missing(t, "Python with cbor2 and zstandard")
	}
	succeed(t, secondChecker...)
}

// The conformance vectors are certificates that nullprove would not write.
func TestVectorsAreShownAndExported(t *testing.T) {
	folder := filepath.Join(peer.Root(), "spec", "vectors")
	manifest := read(t, filepath.Join(folder, "manifest.tsv"))
	exported := 0
	for _, row := range sample(regexp.MustCompile(`(?m)^(\S+)\tverified`).FindAllStringSubmatch(manifest, -1), 10) {
		file := filepath.Join(folder, row[1])
		succeed(t, "nullprove", "show", file)
		code, script := run("nullprove", "export", file, "--to", "singular")
		switch {
		case code == 0 && peer.Singular(t, script) == "verified":
			exported++
		case code != gaveUp:
			t.Errorf("%s: exit code %d, %.2000s", row[1], code, script)
		}
	}
	if exported == 0 {
		t.Error("no vector was exported")
	}
}
