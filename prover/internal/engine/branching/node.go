package branching

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A node is a system, and the linear polynomials that were substituted to get it.
// It does not change once it has children, so threads can share it.
type node struct {
	ring   algebra.Ring
	polys  []proof.Known // at most one in each single variable
	solved []algebra.Poly
}

// child returns a copy for a thread to work on. Its arithmetic stops with that thread,
// even in the midst of a Gröbner basis.
func (n *node) child(t *proof.Tree) *node {
	ring := n.ring
	ring.Run = t.Run()
	return &node{
		ring:   ring,
		polys:  slices.Clone(n.polys),
		solved: slices.Clip(n.solved),
	}
}

// propagate takes in new polynomials, and returns the fact 1 if it finds it.
func (n *node) propagate(added []proof.Known) *proof.Fact {
	queue := slices.Clone(added)
	for len(queue) > 0 {
		n.ring.Run.Poll()
		k := queue[0]
		queue = queue[1:]
		switch {
		case len(k.Poly) == 0:
		case k.Poly.IsUnit():
			inverse := n.ring.Reciprocal(k.Poly[0].Coefficient)
			return proof.Times(algebra.Constant(inverse), k.Fact).Fact()
		case k.Poly.Degree() == 1 && len(k.Poly) <= 2:
			queue = n.eliminate(k, queue)
		default:
			queue = n.keep(k, queue)
		}
	}
	return nil
}

// firstVariable returns that of the leading term.
func firstVariable(p algebra.Poly) int {
	v, _ := p[0].Monomial.At(0)
	return v
}

// eliminate substitutes for the first variable of a linear polynomial of one or two terms.
// It returns the new queue, which also has those of the node's polynomials that changed.
func (n *node) eliminate(linear proof.Known, queue []proof.Known) []proof.Known {
	v := firstVariable(linear.Poly)
	n.solved = append(n.solved, linear.Poly)
	for i, k := range queue {
		if k.Poly.DegreeIn(v) > 0 {
			queue[i] = n.substituted(k, linear)
		}
	}
	n.polys = slices.DeleteFunc(n.polys, func(k proof.Known) bool {
		changes := k.Poly.DegreeIn(v) > 0
		if changes {
			queue = append(queue, n.substituted(k, linear))
		}
		return changes
	})
	return queue
}

// keep adds a polynomial to the node, and returns the new queue. Of two in the same single
// variable it keeps the lower, and queues the remainder: a step of Euclid's algorithm.
func (n *node) keep(k proof.Known, queue []proof.Known) []proof.Known {
	i := n.rival(k.Poly)
	if i < 0 {
		n.polys = append(n.polys, k)
		return queue
	}
	if k.Poly.Degree() < n.polys[i].Poly.Degree() {
		k, n.polys[i] = n.polys[i], k
	}
	return append(queue, n.remainder(k, n.polys[i]))
}

// rival returns the place of the polynomial in the same single variable as p, or -1.
func (n *node) rival(p algebra.Poly) int {
	v, ok := p.Univariate()
	if !ok {
		return -1
	}
	return slices.IndexFunc(n.polys, func(k proof.Known) bool {
		u, ok := k.Poly.Univariate()
		return ok && u == v
	})
}

// remainder divides in the first variable of the divisor.
func (n *node) remainder(k, divisor proof.Known) proof.Known {
	quotient, rest := n.ring.Divide(k.Poly, divisor.Poly, firstVariable(divisor.Poly))
	difference := proof.Times(algebra.Unit, k.Fact).Add(n.ring.Neg(quotient), divisor.Fact)
	return proof.Known{Poly: rest, Fact: difference.Fact()}
}

// substituted is remainder for a linear divisor of one or two terms. It leaves the
// quotient until the fact is written, as a solution needs none.
func (n *node) substituted(k, linear proof.Known) proof.Known {
	ring := n.ring // so that the fact does not keep the node
	v := firstVariable(linear.Poly)
	var value algebra.Term
	if len(linear.Poly) == 2 {
		value = linear.Poly[1]
		value.Coefficient = ring.Negative(ring.Over(value.Coefficient, linear.Poly[0].Coefficient))
	}
	rest, ok := ring.Substitute(k.Poly, v, value)
	if !ok {
		return n.remainder(k, linear)
	}
	multipliers := func() []algebra.Poly {
		quotient, _ := ring.Divide(k.Poly, linear.Poly, v)
		return []algebra.Poly{algebra.Unit, ring.Neg(quotient)}
	}
	return proof.Known{Poly: rest, Fact: proof.Later([]*proof.Fact{k.Fact, linear.Fact}, multipliers)}
}

// point solves the substituted polynomials, last to first. Free variables are 0.
func (n *node) point(variables int) []algebra.Number {
	point := make([]algebra.Number, variables)
	for _, p := range slices.Backward(n.solved) {
		tail := n.ring.Evaluate(p[1:], point)
		point[firstVariable(p)] = n.ring.Negative(n.ring.Over(tail, p[0].Coefficient))
	}
	return point
}
