package branching

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/engine/nulla"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// An outcome is the fact 1, a common zero, or neither if the search stopped short.
type outcome = proof.Outcome[[]algebra.Number]

// A search holds what all nodes share.
type search struct {
	variables   int
	probeDegree int           // at which NulLA is tried before each branch; 0 for not at all
	budget      engine.Budget // the nodes that are left
	onlyCases   bool
	root        *node
}

// decide searches the cases of a system.
func (s *search) decide(ring algebra.Ring, axioms []proof.Known) outcome {
	tree := proof.NewTree(ring.Run)
	if s.budget != engine.Unlimited { // which node is the last must not be left to a race
		tree = proof.Alone(ring.Run)
	}
	s.root = (&node{ring: ring}).child(tree)
	return s.visit(tree, s.root, axioms)
}

// spend reports whether the budget allows one more node.
func (s *search) spend() bool {
	if s.budget != engine.Unlimited {
		s.budget--
	}
	return s.budget > 0
}

// visit decides a node with further polynomials.
func (s *search) visit(t *proof.Tree, n *node, added []proof.Known) outcome {
	one := n.propagate(added)
	if one != nil {
		return outcome{One: one}
	}
	if len(n.polys) == 0 {
		return outcome{Solution: n.point(s.variables)}
	}
	if !s.spend() {
		return outcome{}
	}
	if s.probeDegree > 0 {
		one = nulla.One(n.ring, n.polys, s.probeDegree)
	}
	if one != nil {
		return outcome{One: one}
	}
	for _, i := range n.candidates() {
		factors := factorize(n.ring, n.polys[i].Poly)
		if len(factors) > 1 {
			return s.branch(t, n, i, factors)
		}
	}
	if s.onlyCases && n == s.root && 2*len(n.polys) > len(added) {
		return outcome{}
	}
	return outcome{One: groebner.One(n.ring, n.polys)}
}

// branch decides a node by the factors of one of its polynomials.
func (s *search) branch(t *proof.Tree, n *node, i int, factors []algebra.Poly) outcome {
	product := n.polys[i].Fact
	n.polys = slices.Delete(n.polys, i, i+1) // each factor implies it
	prepare := func(j int, assumed *proof.Fact, _ bool) func(*proof.Tree) outcome {
		factor := []proof.Known{{Poly: factors[j], Fact: assumed}}
		return func(t *proof.Tree) outcome { return s.visit(t, n.child(t), factor) }
	}
	return proof.Cases(t, product, factors, prepare)
}
