package problem

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// newGraph puts edges into their one order, without repeats or loops.
func newGraph(t *Text, vertices int, edges []format.Edge) *File {
	for i, e := range edges {
		edges[i] = format.Edge{U: min(e.U, e.V), V: max(e.U, e.V)}
	}
	// Two stable counting sorts, each of which swaps the ends: by V, then by U.
	sorted := make([]format.Edge, len(edges))
	for range 2 {
		next := make([]int32, vertices+1)
		for _, e := range edges {
			next[e.V+1]++
		}
		for v := range vertices {
			next[v+1] += next[v]
		}
		for _, e := range edges {
			sorted[next[e.V]] = format.Edge{U: e.V, V: e.U}
			next[e.V]++
		}
		edges, sorted = sorted, edges
	}
	distinct := slices.Compact(edges)
	edges = slices.DeleteFunc(distinct, func(e format.Edge) bool { return e.U == e.V })
	f := &File{Problem: &format.Graph{Vertices: vertices, Edges: edges}, Loops: len(distinct) - len(edges)}
	if f.Loops > 0 {
		f.warn(t, "dropped %d loop(s); a graph with a loop has no colouring at all", f.Loops)
	}
	return f
}

func (f *File) warn(t *Text, cause string, args ...any) {
	f.Warnings = append(f.Warnings, t.Name+": "+fmt.Sprintf(cause, args...))
}

func readDIMACS(t *Text) *File {
	vertices, announced := -1, 0
	edges := make([]format.Edge, 0, strings.Count(t.Content, "\ne"))
	for s := newScanner(t); s.line(); {
		switch word := s.word(); {
		case (word == "e" || word == "E") && vertices >= 0:
			u, v := s.number("a vertex", 1, vertices), s.number("a vertex", 1, vertices)
			edges = append(edges, format.Edge{U: uint32(u - 1), V: uint32(v - 1)})
			s.hold(s.start, 2*int64(len(edges)))
			if weight := s.word(); strings.Trim(weight, "-.0123456789") != "" || s.more() {
				s.fail(s.start, "an edge line has more than two vertices and a weight")
			}
		case strings.EqualFold(word, "p") && vertices < 0:
			if kind := strings.ToLower(s.word()); kind != "edge" && kind != "edges" && kind != "col" {
				s.fail(s.start, `expected "p edge", found the kind %.40q`, kind)
			}
			vertices, announced = s.size("a number of vertices"), s.number("a number of edges", 0, math.MaxInt)
		case strings.ContainsAny(word[:1], "cC%"), strings.EqualFold(word, "n"):
			// A comment, or the weight of a vertex.
		case vertices < 0:
			s.fail(s.start, `expected the line "p edge VERTICES EDGES", found %.40q`, word)
		default:
			s.fail(s.start, `expected an edge "e U V", found %.40q`, word)
		}
	}
	if vertices < 0 {
		t.fail(len(t.Content), `the line "p edge VERTICES EDGES" is missing`)
	}
	f := newGraph(t, vertices, edges)
	distinct := len(f.Problem.(*format.Graph).Edges)
	if !slices.Contains([]int{len(edges), 2 * len(edges), distinct, 2 * distinct, distinct + f.Loops}, announced) {
		f.warn(t, "the header announces %d edges, but the file has %d (%d distinct)", announced, len(edges), distinct)
	}
	return f
}

func readGraph6(t *Text) *File {
	s := newScanner(t)
	s.line()
	data := strings.TrimPrefix(s.word(), ">>graph6<<")
	start, position := s.at-len(data), 0
	bits := func(count int) (n int) {
		for ; count > 0; count, position = count-1, position+1 {
			if position/6 == len(data) || data[position/6]-'?' > 63 {
				t.fail(start+position/6, "expected a graph6 character, from ? to ~")
			}
			n = n<<1 | int(data[position/6]-'?')>>(5-position%6)&1
		}
		return n
	}
	vertices := bits(6)
	if vertices == 63 {
		vertices = bits(18)
	}
	var edges []format.Edge
	for v := range uint32(vertices) {
		for u := range v {
			if bits(1) == 1 {
				t.hold(start+position/6, 2*int64(len(edges)))
				edges = append(edges, format.Edge{U: u, V: v})
			}
		}
	}
	if used := (position + 5) / 6; used < len(data) || s.more() || s.line() {
		t.fail(start+used, "more follows the graph of %d vertices; a file may hold only one", vertices)
	}
	return newGraph(t, vertices, edges)
}
