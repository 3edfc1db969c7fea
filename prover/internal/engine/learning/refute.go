package learning

import (
	"fmt"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/engine/naming"
	"github.com/nullcert/nullcert/prover/internal/engine/palette"
	"github.com/nullcert/nullcert/prover/internal/engine/resolution"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

// refute returns the fact 1 from the derivation that refutes a formula.
func refute(c *coloring.Instance, f *formula, derivation []sat.Clause) *proof.Fact {
	isCited := make([]bool, f.graph.N)
	ordered := 0
	for _, clause := range derivation {
		if clause.Chain != nil {
			continue
		}
		c.Task.Run.Poll()
		k, vertices, _ := f.read(clause)
		for _, v := range vertices {
			isCited[v] = true
		}
		if k == precedence {
			ordered = max(ordered, len(vertices))
		}
	}
	others := slices.DeleteFunc(slices.Clone(f.others), func(v int) bool { return !isCited[v] })
	e := &encoding{
		instance:    c,
		formula:     f,
		names:       naming.New(c, f.clique, others),
		ordered:     ordered,
		precedences: make([][]*proof.Fact, f.k),
		powerSums:   map[string][]*proof.Fact{},
	}
	return resolution.Replay(c.Task.Run, e, f.graph.N*f.k, derivation)
}

// An encoding ties a formula to the graph's axioms.
type encoding struct {
	instance *coloring.Instance
	formula  *formula
	names    *naming.Names
	ordered  int // the most vertices in a cited clause of precedence

	precedences [][]*proof.Fact          // by colour, once needed
	powerSums   map[string][]*proof.Fact // by clique, once needed
}

func (e *encoding) Falsity(l sat.Literal) int {
	if l.Positive() {
		return e.names.Lacks(e.formula.about(l.Variable()))
	}
	return e.names.Has(e.formula.about(l.Variable()))
}

func (e *encoding) Twins(variable int) *proof.Fact { return e.names.Twins(e.formula.about(variable)) }

func (e *encoding) Given(c sat.Clause) *proof.Fact {
	k, vertices, color := e.formula.read(c)
	switch k {
	case edge:
		return e.names.Edge(vertices[0], vertices[1], color)
	case member:
		return e.names.Member(color)
	case someColor:
		return e.names.SomeColor(vertices[0])
	case precedence:
		if e.precedences[color] == nil {
			e.precedences[color] = e.names.Precedence(color-1, e.ordered)
		}
		return e.precedences[color][len(vertices)-1]
	}
	key := fmt.Sprint(vertices)
	if e.powerSums[key] == nil {
		e.powerSums[key] = palette.New(e.instance).PowerSums(vertices)
	}
	return e.names.SomeVertex(vertices, color, e.powerSums[key])
}
