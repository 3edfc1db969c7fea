package family

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// generate returns an instance such as "wheel 5".
func generate(t *testing.T, name string, seed uint64) (Family, *Instance) {
	t.Helper()
	words := strings.Fields(name)
	f, err := Find(words[0])
	check(t, err)
	instance, err := f.Generate(words[1:], seed)
	check(t, err)
	return f, instance
}

// parse returns an instance as the commands read it.
func parse(t *testing.T, name string, seed uint64) format.Problem {
	t.Helper()
	f, instance := generate(t, name, seed)
	var text bytes.Buffer
	check(t, instance.WriteText(&text))
	file, err := problem.Read("instance"+f.Extension, &text, format.DefaultLimits())
	if err != nil || len(file.Warnings) > 0 {
		t.Fatalf("%s: error %v, file %+v", name, err, file)
	}
	return file.Problem
}

// digest returns the start of the SHA-256 of what is written.
func digest(t *testing.T, write func(io.Writer) error) string {
	hash := sha256.New()
	check(t, write(hash))
	return fmt.Sprintf("%.8x", hash.Sum(nil))
}

// Records name their instances by arguments and seed, so these digests must never change.
func TestEachFamilyIsReadableAndKeepsItsBytes(t *testing.T) {
	const seed = 7
	digests := map[string]string{
		"mycielski 5":           "5f7fd591e72ded40",
		"kneser 7 3":            "68721305a6b639bf",
		"wheel 5":               "de642e1622d3de6a",
		"complete 4":            "28954580e6fe6a47",
		"queen 5":               "a673e7a72fa27959",
		"random 20 40":          "9c1dda0da93cbab6",
		"mug 30":                "dfcf51ad6f4c151d",
		"cgu 40":                "2abce5d89b92b653",
		"stable 7":              "261e3bcee49ca01d",
		"knapsack 4":            "e75d214aa8355783",
		"squaring 3":            "4a1c360ed76b22bd",
		"fewnomial 12 2 0.9":    "701c1963d181ae5c",
		"chain 3":               "ae7d9557cca255b7",
		"grigoriev 3":           "3d1bb0e753f934c3",
		"cut 5":                 "ccd17379d7dd1ef8",
		"pigeonhole 3":          "46539619ecc66037",
		"tseitin 9":             "dbcea3468c27733b",
		"tseitin-xor 9":         "23baf13fbb0f41e9",
		"minority 12 6 4":       "43a46585f66890e0",
		"horn 12 60":            "56aed4ae9943aa5c",
		"discriminator 12 3 12": "bddfaf5db3c6621d",
	}
	covered := map[string]bool{}
	for name, want := range digests {
		parse(t, name, seed)
		f, instance := generate(t, name, seed)
		covered[f.Name] = true
		if got := digest(t, instance.WriteText); got != want {
			t.Errorf("%s has the digest %s, want %s", name, got, want)
		}
	}
	if len(covered) != len(All()) {
		t.Error("a family has no example")
	}

	_, instance := generate(t, "fewnomial 12 2 0.9", seed)
	if got := digest(t, instance.WriteShortest); got != "b235f9b2e682757d" {
		t.Errorf("the statement has the digest %s", got)
	}
}

func TestGraphSizes(t *testing.T) {
	for _, c := range []struct {
		name            string
		vertices, edges int
	}{
		{"mycielski 4", 11, 20},
		{"mycielski 7", 95, 755},
		{"kneser 5 2", 10, 15},
		{"kneser 8 3", 56, 280},
		{"wheel 5", 6, 10},
		{"complete 6", 6, 15},
		{"queen 5", 25, 160},
		{"random 10 45", 10, 45},
		{"random 50 100", 50, 100},
	} {
		g := parse(t, c.name, 1).(*format.Graph)
		if g.Vertices != c.vertices || len(g.Edges) != c.edges {
			t.Errorf("%+v has %d vertices and %d edges", c, g.Vertices, len(g.Edges))
		}
	}
}

// extends reports whether the colours of the first vertices are part of a 3-colouring.
func extends(colours []int, vertices int, edges []format.Edge) bool {
	next := len(colours)
	if next == vertices {
		return true
	}
	for colour := range 3 {
		clashes := func(e format.Edge) bool { return int(e.V) == next && colours[e.U] == colour }
		if !slices.ContainsFunc(edges, clashes) && extends(append(colours, colour), vertices, edges) {
			return true
		}
	}
	return false
}

func TestHajosChainsAreCritical(t *testing.T) {
	for _, name := range []string{"mug 12", "cgu 12"} {
		for seed := range uint64(3) {
			g := parse(t, name, seed).(*format.Graph)
			if extends([]int{0}, g.Vertices, g.Edges) {
				t.Errorf("%s, seed %d, has a 3-colouring", name, seed)
			}
			for i, e := range g.Edges {
				others := slices.Concat(g.Edges[:i], g.Edges[i+1:])
				if !extends([]int{0}, g.Vertices, others) {
					t.Errorf("%s, seed %d, does not need the edge %v", name, seed, e)
				}
			}
		}
	}
}

// tuples returns all lists of some values that have a given length.
func tuples(values []string, length int) (all [][]string) {
	if length == 0 {
		return [][]string{nil}
	}
	for _, rest := range tuples(values, length-1) {
		for _, value := range values {
			all = append(all, append([]string{value}, rest...))
		}
	}
	return all
}

// Whatever the arguments, a generator refuses or delivers: it never panics or hangs.
func TestSmallArguments(t *testing.T) {
	values := []string{"-1", "0", "1", "2", "3", "5", "x", "99999999999"}
	for _, f := range All() {
		for _, arguments := range tuples(values, f.Arity()) {
			_, err := f.Generate(arguments, 1)
			if err == nil {
				parse(t, f.Name+" "+strings.Join(arguments, " "), 1)
				continue
			}
			if !strings.Contains(err.Error(), " must be ") {
				t.Errorf("%s %v: %v", f.Name, arguments, err)
			}
		}
	}
}
