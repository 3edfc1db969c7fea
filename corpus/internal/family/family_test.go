package family

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
)

func text(t *testing.T, command string, seed uint64) (Family, []byte) {
	t.Helper()
	words := strings.Fields(command)
	f, err := Find(words[0])
	if err != nil {
		t.Fatal(err)
	}
	instance, err := f.Generate(words[1:], seed)
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	if err := instance.WriteText(&out); err != nil {
		t.Fatal(err)
	}
	return f, out.Bytes()
}

func parse(t *testing.T, command string, seed uint64) *problem.File {
	t.Helper()
	f, content := text(t, command, seed)
	file, err := problem.Read("instance"+f.Extension, bytes.NewReader(content), format.DefaultLimits())
	if err != nil || len(file.Warnings) > 0 {
		t.Fatalf("%s: error %v, file %+v", command, err, file)
	}
	return file
}

func TestEachFamilyIsReadableAndReproducible(t *testing.T) {
	fixed := []string{"mycielski 5", "kneser 7 3", "wheel 5", "complete 4", "queen 5", "stable 7", "knapsack 4", "squaring 3", "pigeonhole 3"}
	random := []string{"random 20 40", "mug 30", "cgu 40", "fewnomial 12 2 0.9", "tseitin 9", "tseitin-xor 9", "minority 12 6 4", "horn 12 20", "discriminator 12 3 12"}
	if len(fixed)+len(random) != len(All) {
		t.Fatal("a family has no example")
	}
	for _, command := range slices.Concat(fixed, random) {
		parse(t, command, 1)
		_, first := text(t, command, 1)
		_, again := text(t, command, 1)
		_, other := text(t, command, 2)
		if !bytes.Equal(first, again) || bytes.Equal(first, other) != slices.Contains(fixed, command) {
			t.Errorf("%s does not depend on its seed as it should", command)
		}
	}
}

func TestGraphSizes(t *testing.T) {
	for command, want := range map[string][2]int{"mycielski 4": {11, 20}, "mycielski 7": {95, 755}, "kneser 5 2": {10, 15}, "kneser 8 3": {56, 280},
		"wheel 5": {6, 10}, "complete 6": {6, 15}, "queen 5": {25, 160}, "random 10 45": {10, 45}, "random 50 100": {50, 100}} {
		g := parse(t, command, 1).Problem.(*format.Graph)
		if got := [2]int{g.Vertices, len(g.Edges)}; got != want {
			t.Errorf("%s has %v vertices and edges, want %v", command, got, want)
		}
	}
}

func colourable(edges []format.Edge, colours []int, vertices int) bool {
	if len(colours) == vertices {
		return true
	}
	return slices.ContainsFunc([]int{0, 1, 2}, func(c int) bool {
		clash := slices.ContainsFunc(edges, func(e format.Edge) bool { return int(e.V) == len(colours) && colours[e.U] == c })
		return !clash && colourable(edges, append(colours, c), vertices)
	})
}

func TestHajosChainsAreCritical(t *testing.T) {
	for _, command := range []string{"mug 12", "cgu 12"} {
		for seed := range uint64(3) {
			g := parse(t, command, seed).Problem.(*format.Graph)
			if colourable(g.Edges, []int{0}, g.Vertices) {
				t.Errorf("%s, seed %d, has a 3-colouring", command, seed)
			}
			for i, e := range g.Edges {
				if !colourable(slices.Delete(slices.Clone(g.Edges), i, i+1), []int{0}, g.Vertices) {
					t.Errorf("%s, seed %d, does not need the edge %v", command, seed, e)
				}
			}
		}
	}
}

// Whatever the arguments, a generator refuses or delivers: it never panics or hangs.
func TestSmallArguments(t *testing.T) {
	for _, f := range All {
		lists := [][]string{nil}
		for range strings.Fields(f.Parameters) {
			var longer [][]string
			for _, list := range lists {
				for _, value := range []string{"-1", "0", "1", "2", "3", "5", "x", "99999999999"} {
					longer = append(longer, append(slices.Clone(list), value))
				}
			}
			lists = longer
		}
		for _, list := range lists {
			if _, err := f.Generate(list, 1); err == nil {
				parse(t, f.Name+" "+strings.Join(list, " "), 1)
			} else if !strings.Contains(err.Error(), " must be ") {
				t.Errorf("%s %v: %v", f.Name, list, err)
			}
		}
	}
}
