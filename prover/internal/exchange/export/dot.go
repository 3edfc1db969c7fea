package export

import (
	"bufio"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// Dot draws, for Graphviz, the proof's tree of cases if it has one, and else its subgraph.
func (c *Certificate) Dot(w *bufio.Writer) (err error) {
	defer fault.Catch(&err)
	if c.hasCases() {
		return c.DotTree(w)
	}
	return c.DotSubgraph(w)
}

func (c *Certificate) hasCases() bool {
	for _, at := range c.steps() {
		if at.assumed != nil {
			return true
		}
	}
	return false
}

// labelTerms is the most terms of an assumption that a node of the tree shows.
const labelTerms = 4

// DotTree draws the tree of cases.
func (c *Certificate) DotTree(w *bufio.Writer) (err error) {
	defer fault.Catch(&err)
	if !c.hasCases() {
		refuse("the proof has no cases to draw")
	}
	p := page{w}
	p.line("digraph nullcert {\n  node [shape=box, style=rounded];\n  0 [label=\"axioms\"];")
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	path := []int{0} // the nodes from the root
	node := 0
	for _, at := range c.steps() {
		if at.assumed == nil {
			continue
		}
		node++
		path = append(path[:at.depth+1], node)
		p.line(`  %d [label="%s = 0"];`, node, escape.Replace(at.assumed.Text(c.name, labelTerms)))
		p.line("  %d -> %d;", path[at.depth], node)
	}
	p.line("}")
	return nil
}

// DotSubgraph draws the graph's colouring if there is one, and else the edges that are cited.
func (c *Certificate) DotSubgraph(w *bufio.Writer) (err error) {
	defer fault.Catch(&err)
	g, ok := c.ideal.Problem.(*format.Graph)
	if !ok {
		refuse("only a graph or a tree of cases can be drawn")
	}
	colors, cited := c.uses()
	p := page{w}
	p.line("graph nullcert {\n  layout=neato; overlap=false;\n  node [shape=circle];")
	for v, color := range colors {
		hue := float64(color) / float64(g.Colors)
		p.line(`  %d [style=filled, fillcolor="%.3f 0.45 1"];`, v+1, hue)
	}
	for i, e := range g.Edges {
		if colors != nil || cited[format.Axiom(g.Vertices+i)] {
			p.line("  %d -- %d;", e.U+1, e.V+1)
		}
	}
	p.line("}")
	return nil
}

// uses returns the proof's last colouring, if it has any, and all that it cites.
func (c *Certificate) uses() (colors format.Assignment, cited map[format.Ref]bool) {
	cited = map[format.Ref]bool{}
	for step := range c.plainSteps() {
		if assignment, ok := step.(format.Assignment); ok {
			colors = assignment
		}
		for _, ref := range citations(step) {
			cited[ref] = true
		}
	}
	return colors, cited
}

// citations returns what a step derives something from.
func citations(step format.Step) (refs []format.Ref) {
	switch step := step.(type) {
	case format.Combine:
		for _, summand := range step.Summands {
			refs = append(refs, summand.Ref)
		}
	case format.Branch:
		refs = append(refs, step.Product)
	case format.Close:
		refs = append(refs, step.One)
	case format.Derived:
		refs = step
	case format.Groebner:
		refs = step.Elements
	}
	return refs
}
