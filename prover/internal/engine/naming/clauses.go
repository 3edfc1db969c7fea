package naming

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file derives the clauses. A member of the clique has variables only for the members' colours.

// Member returns the fact ȳ for a member of the clique and its own colour.
func (n *Names) Member(color int) *proof.Fact {
	e := n.cell(n.clique[color], color)
	return proof.Times(algebra.Unit, e.apart).Add(n.minus(algebra.Unit), e.lacks.definition).Fact()
}

// Edge returns the fact y_u·y_v for neighbours. It is that times 1 = x_u·e(u,v)/k + w·(x_u - x_v).
func (n *Names) Edge(u, v, color int) *proof.Fact {
	c := n.instance
	e := n.cell(u, color)
	f := n.cell(v, color)
	return proof.Later([]*proof.Fact{c.Edge(u, v), e.equal, f.equal}, func() []algebra.Poly {
		w := c.Apart(u, v)
		return []algebra.Poly{
			n.ring.Mul(c.OverK(u), e.has.poly, f.has.poly),
			n.ring.Mul(w, f.has.poly),
			n.minus(w, e.has.poly),
		}
	})
}

// SomeColor returns the fact Π ȳ over all colours, for one of the others.
func (n *Names) SomeColor(v int) *proof.Fact {
	lacking := algebra.Unit // g, the product so far
	var isFree *proof.Fact  // g·(1 - r)
	for _, e := range n.rows[v].cells {
		next := n.ring.Mul(lacking, e.lacks.poly)
		isFree = proof.Times(e.lacks.poly, isFree).Add(lacking, e.passed).Add(next, e.stillFree.definition).Fact()
		lacking = next
	}
	return proof.Times(algebra.Unit, isFree).Add(lacking, n.rows[v].left).Fact()
}

// Precedence returns a fact for each of the first so many others: its y for the next colour, times the ȳ
// for this colour of each vertex before it. The colour must be no member's, and not the last.
func (n *Names) Precedence(color, vertices int) (clauses []*proof.Fact) {
	lacking := algebra.Unit // g, the product so far
	var isOpen *proof.Fact  // g·(1 - u)
	for i, v := range n.others[:vertices] {
		choice := n.colors[color].choices[i]
		e := n.cell(v, color)
		later := n.cell(v, color+1)

		// With g, a free vertex names the colour, and so agrees with it.
		names := proof.Times(lacking, choice.names).Add(n.minus(e.free.poly, e.distance), isOpen).Fact()
		agrees := proof.Times(n.ring.Mul(lacking, e.free.poly), e.apart).Add(n.minus(e.inverse), names).Fact()
		clauses = append(clauses, proof.Times(later.agrees.poly, agrees).
			Add(n.minus(lacking, later.agrees.poly), e.stillFree.definition).
			Add(n.minus(lacking), later.has.definition).
			Fact())

		// So if it lacks the colour too, it is not free, and the choice stays open.
		next := n.ring.Mul(lacking, e.lacks.poly)
		isOpen = proof.Times(e.lacks.poly, isOpen).
			Add(n.ring.Mul(choice.open.poly, e.lacks.poly), agrees).
			Add(n.ring.Mul(choice.open.poly, lacking), e.passed).
			Add(next, choice.stillOpen.definition).
			Fact()
		lacking = next
	}
	return clauses
}

// SomeVertex returns the fact Π ȳ over a clique of k vertices, given its power sums by degree. The colour
// must be a member's. The clique's values of a add up to 1 + Σ z^(k-d)·P_d/k, and each y is 0 where its ȳ is not.
func (n *Names) SomeVertex(clique []int, color int, powerSums []*proof.Fact) *proof.Fact {
	c := n.instance
	sum := new(proof.Sum) // Σ y - 1
	for d := 1; d < c.K; d++ {
		sum.Add(n.ring.Scale(c.Kth, coloring.Power(n.clique[color], c.K-d)), powerSums[d])
	}
	lacks := make([]int, len(clique))
	for i, v := range clique {
		sum.Add(n.minus(algebra.Unit), n.cell(v, color).has.definition)
		lacks[i] = n.Lacks(v, color)
	}
	clause := proof.Times(n.minus(product(lacks)), sum.Fact())
	for i, v := range clique {
		clause.Add(product(slices.Concat(lacks[:i], lacks[i+1:])), n.cell(v, color).exclusive)
	}
	return clause.Fact()
}

func product(variables []int) algebra.Poly {
	return algebra.Single(algebra.One, algebra.Product(variables...))
}
