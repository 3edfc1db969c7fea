// Package graph is the problem of colouring a graph with k colours.
//
// The colours are the k-th roots of unity. The axiom x^k - 1 gives a vertex one of them, and
// (x^k - y^k)/(x - y) vanishes at two of them just if they differ. The encoding is Bayer's ("The
// division algorithm and the Hilbert scheme", 1982). De Loera, Lee, Malkin and Margulies
// ("Computing infeasibility certificates for combinatorial problems through Hilbert's
// Nullstellensatz", §3.1) use it over any field whose characteristic does not divide k.
package graph

import (
	"fmt"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// A Problem is a graph, and the ring in which its colourings are encoded.
type Problem struct {
	Graph *format.Graph
	Ring  format.Scalars
}

// Axioms implements axioms.Problem. There is one for each vertex, and then one for each edge.
func (p Problem) Axioms(a *algebra.Algebra) axioms.List {
	rootsRepeat := a.Integer(int64(p.Graph.Colors)).IsZero()
	if a.Ring() == format.Z || rootsRepeat {
		reject.Wrong("%d colours cannot be encoded over %v", p.Graph.Colors, p.Ring)
	}
	return &list{a, p.Graph}
}

type list struct {
	algebra *algebra.Algebra
	graph   *format.Graph
}

func (l *list) Len() int                 { return l.graph.Vertices + len(l.graph.Edges) }
func (l *list) Own() int                 { return l.graph.Vertices }
func (l *list) Variables() int           { return l.Own() }
func (l *list) Plain(i int) algebra.Poly { return l.At(i) }

func (l *list) At(i int) algebra.Poly {
	l.algebra.Spend(axioms.BuildWork)
	if i < l.graph.Vertices {
		return l.vertex(i)
	}
	return l.edge(l.graph.Edges[i-l.graph.Vertices])
}

// vertex returns x_v^k - 1.
func (l *list) vertex(v int) algebra.Poly {
	a := l.algebra
	return a.Difference(a.Power(v, l.graph.Colors), a.Integer(1))
}

// edge returns Σ x_u^(k-1-j)·x_v^j, over 0 ≤ j < k.
func (l *list) edge(e format.Edge) algebra.Poly {
	a := l.algebra
	k := uint32(l.graph.Colors)
	a.Reserve(algebra.VariableTerms * int64(k))
	monomials := make([]algebra.Monomial, k)
	for j := range k {
		powers := format.Monomial{{Variable: e.U, Exponent: k - 1 - j}, {Variable: e.V, Exponent: j}}
		powers = slices.DeleteFunc(powers, func(p format.Power) bool { return p.Exponent == 0 })
		monomials[j] = a.Number(powers)
	}
	return a.Ones(monomials)
}

// Compare implements axioms.Problem: the graph must be a subgraph, with the same numbering.
// The number of colours is a part of the question by itself, and is compared before.
func (p Problem) Compare(_ *algebra.Algebra, file *problem.File) axioms.Likeness {
	stated := p.Graph
	given, ok := file.Problem.(*format.Graph)
	if !ok || stated.Vertices > given.Vertices {
		reject.Mismatch(axioms.Another)
	}
	rest := given.Edges // both lists ascend
	for _, e := range stated.Edges {
		i := slices.Index(rest, e)
		if i < 0 {
			reject.Mismatch("the certificate's graph has the edge %d-%d, and the given one has not", e.U+1, e.V+1)
		}
		rest = rest[i+1:]
	}
	return axioms.SameIf(stated.Vertices == given.Vertices && len(stated.Edges) == len(given.Edges))
}

// Wording implements axioms.Problem.
func (p Problem) Wording() axioms.Wording {
	subject := fmt.Sprintf("the graph (%d vertices, %d edges)", p.Graph.Vertices, len(p.Graph.Edges))
	solution := fmt.Sprintf("proper %d-colouring", p.Graph.Colors)
	return axioms.Wording{
		Subject:  subject,
		Solution: solution,
		Ideal:    fmt.Sprintf("the ideal of the %ss of %s over %v", solution, subject, p.Ring),
	}
}
