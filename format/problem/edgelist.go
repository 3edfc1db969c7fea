package problem

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/format"
)

// maxNumber is where the numbering of an edge list ends. Higher numbers are only labels.
const maxNumber = 1 << 22

// readEdgeList reads two words a line, and ignores any further ones.
func readEdgeList(t *Text) *File {
	return readPairs(t, func(s *scanner) []string { return []string{s.word(), s.word()} })
}

// readTable reads the first two cells of each row, which may hold spaces or be empty.
func readTable(t *Text) *File {
	return readPairs(t, func(s *scanner) []string {
		row := t.Content[strings.LastIndexByte(t.Content[:s.at], '\n')+1 : s.end]
		if i := strings.IndexAny(row, ",;\t"); i >= 0 {
			return strings.SplitN(row, row[i:i+1], 3)[:2]
		}
		return []string{s.word(), s.word()}
	})
}

// readPairs reads an edge from each line. The vertices are all numbers or all
// names, so that a title or a stray cell cannot pass for one.
func readPairs(t *Text, pair func(*scanner) []string) *File {
	titles := regexp.MustCompile(`(?i)^(source target|from to|src dst|node_?1 node_?2|vertex_?1 vertex_?2)$`)
	var ends []string
	var lines, numbers int
	for s := newScanner(t); s.line(); {
		at := s.at
		if t.Content[at] == '%' {
			continue
		}
		for _, cell := range pair(s) {
			label := strings.TrimSpace(strings.Trim(strings.TrimSpace(cell), `"`))
			if label == "" || strings.Count(cell, `"`)%2 == 1 {
				t.fail(at, "expected two vertices on the line, with no separator in a name")
			} else if whole := strings.TrimSuffix(label, ".0"); isInteger(whole) {
				label, numbers = whole, numbers+1
			}
			ends = append(ends, label)
		}
		if lines++; lines == 1 && titles.MatchString(ends[0]+" "+ends[1]) || lines == 2 && len(ends) == 4 && numbers == 2 && !isInteger(ends[0]) {
			ends = ends[2:] // the titles of the columns
		}
		if t.hold(at, 4*int64(len(ends))); numbers != 0 && numbers != len(ends) {
			t.fail(at, "the vertices must be all numbers or all names, and here are %.40q", ends[len(ends)-2:])
		}
	}
	return numberVertices(t, ends)
}

func isInteger(s string) bool {
	s = strings.TrimPrefix(s, "-")
	return s != "" && digits(s) == len(s)
}

// numberVertices keeps numbers that start from 0 or 1, and takes any other labels in order of appearance.
func numberVertices(t *Text, ends []string) *File {
	vertices, first := 0, 1
	for _, label := range ends {
		n, err := strconv.Atoi(label)
		if err != nil || n < 0 || n >= maxNumber {
			n = maxNumber
		}
		vertices, first = max(vertices, n), min(first, n)
	}
	var labels []string
	known := map[string]int{}
	vertex := func(label string) uint32 {
		if vertices < maxNumber {
			n, _ := strconv.Atoi(label)
			return uint32(n - first)
		} else if _, ok := known[label]; !ok {
			known[label], labels = len(labels), append(labels, label)
		}
		return uint32(known[label])
	}
	edges := make([]format.Edge, len(ends)/2)
	for i := range edges {
		edges[i] = format.Edge{U: vertex(ends[2*i]), V: vertex(ends[2*i+1])}
	}
	for v := 0; first == 0 && vertices < maxNumber && v <= vertices; v++ {
		labels = append(labels, strconv.Itoa(v))
	}
	if labels != nil {
		vertices = len(labels)
	}
	f := newGraph(t, vertices, edges)
	f.Labels = labels
	return f
}
