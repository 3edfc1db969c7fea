package problem

import (
	"encoding/binary"
	"math/big"

	"github.com/nullcert/nullcert/format"
)

// A termGraph is a formula under construction, which has each node once. It writes the connectives with the
// operations of a format.Formula, in which they are those on 0 and 1.
type termGraph struct {
	variables []string
	booleans  []int
	nodes     []format.Node
	known     map[string]int // by key
}

// A term is a node, or for a negative number the variable ^number, as variables may yet be declared.
type term struct {
	number int
	sort   sort
}

func keyOf(terms []term) string {
	var key []byte
	for _, t := range terms {
		key = binary.AppendVarint(key, int64(t.number))
	}
	return string(key)
}

func (g *termGraph) variable(name string, s sort) term {
	v := len(g.variables)
	g.variables = append(g.variables, name)
	if s == boolSort {
		g.booleans = append(g.booleans, v)
	}
	return term{^v, s}
}

func (g *termGraph) add(key string, n format.Node) int {
	key = string(n.Operation) + " " + key
	if _, ok := g.known[key]; !ok {
		g.known[key] = len(g.nodes)
		g.nodes = append(g.nodes, n)
	}
	return g.known[key]
}

func (g *termGraph) element(value *big.Int) term {
	return term{g.add(string(value.Bytes()), format.Node{Operation: format.Number, Value: value}), fieldSort}
}

func (g *termGraph) number(value int64) term { return g.element(big.NewInt(value)) }

func (g *termGraph) apply(result sort, operation format.Operation, arguments ...term) term {
	n := format.Node{Operation: operation}
	for _, t := range arguments {
		n.Arguments = append(n.Arguments, t.number)
	}
	return term{g.add(keyOf(arguments), n), result}
}

// fold joins one or more terms, from the left.
func fold(terms []term, join func(a, b term) term) term {
	result := terms[0]
	for _, t := range terms[1:] {
		result = join(result, t)
	}
	return result
}

func (g *termGraph) not(a term) term { return g.apply(boolSort, format.Not, a) }

// all is a balanced tree of products of two, so that no axiom is long.
func (g *termGraph) all(terms []term) term {
	switch len(terms) {
	case 0:
		return term{g.number(1).number, boolSort}
	case 1:
		return terms[0]
	}
	half := len(terms) / 2
	return g.apply(boolSort, format.Product, g.all(terms[:half]), g.all(terms[half:]))
}

func (g *termGraph) any(terms []term) term {
	var negations []term
	for _, t := range terms {
		negations = append(negations, g.not(t))
	}
	return g.not(g.all(negations))
}

func (g *termGraph) equal(a, b term) term {
	if a.sort == boolSort {
		return g.apply(boolSort, format.Choice, a, b, g.not(b))
	}
	return g.apply(boolSort, format.Equal, a, b)
}

func (g *termGraph) differ(a, b term) term { return g.not(g.equal(a, b)) }

func (g *termGraph) allEqual(terms []term) term {
	var links []term
	for i, t := range terms[1:] {
		links = append(links, g.equal(terms[i], t))
	}
	return g.all(links)
}

func (g *termGraph) allDiffer(terms []term) term {
	var pairs []term
	for i, a := range terms {
		for _, b := range terms[:i] {
			pairs = append(pairs, g.differ(b, a))
		}
	}
	return g.all(pairs)
}

// formula numbers the terms as the format does.
func (g *termGraph) formula(root term) *format.Formula {
	renumbered := func(number int) int {
		if number < 0 {
			return ^number
		}
		return len(g.variables) + number
	}
	for _, n := range g.nodes {
		for i, number := range n.Arguments {
			n.Arguments[i] = renumbered(number)
		}
	}
	return &format.Formula{Variables: g.variables, Booleans: g.booleans, Nodes: g.nodes, Root: renumbered(root.number)}
}
