package export

import (
	"bufio"
	"errors"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// A Sketch is what a page shows of a proof. What would be too large to take in is left out.
type Sketch struct {
	Identities string   `json:"identities,omitempty"`
	Graph      *Drawing `json:"graph,omitempty"`
}

// A Drawing is a graph, whose vertices are numbered from 0, with what the proof makes of it.
type Drawing struct {
	Vertices int      `json:"vertices"`
	Used     [][2]int `json:"used,omitempty"`   // the edges that the proof cites
	Unused   [][2]int `json:"unused,omitempty"` // the others
	Colors   []int    `json:"colors,omitempty"`
}

// The sizes up to which a sketch has its parts.
const (
	sketchBytes    = 16 << 10
	sketchVertices = 300
	sketchEdges    = 3000
)

// Sketch returns that of the certificate.
func (c *Certificate) Sketch() (s Sketch, err error) {
	defer fault.Catch(&err)
	if g, ok := c.ideal.Problem.(*format.Graph); ok && g.Vertices <= sketchVertices && len(g.Edges) <= sketchEdges {
		s.Graph = c.drawing(g)
	}
	if len(c.data) <= sketchBytes {
		var text shortText
		out := bufio.NewWriter(&text)
		c.narrate(plainText{page{out}, c.name})
		if out.Flush() == nil {
			s.Identities = text.kept.String()
		}
	}
	return s, nil
}

func (c *Certificate) drawing(g *format.Graph) *Drawing {
	colors, cited := c.uses()
	d := &Drawing{Vertices: g.Vertices, Colors: colors}
	for i, e := range g.Edges {
		ends := [2]int{int(e.U), int(e.V)}
		if cited[format.Axiom(g.Vertices+i)] {
			d.Used = append(d.Used, ends)
		} else {
			d.Unused = append(d.Unused, ends)
		}
	}
	return d
}

// A shortText is a writer that fails past the size of a sketch.
type shortText struct{ kept strings.Builder }

func (t *shortText) Write(p []byte) (int, error) {
	if t.kept.Len()+len(p) > sketchBytes {
		return 0, errors.New("the text is long")
	}
	return t.kept.Write(p)
}
