package naming

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// This file names a colour that no member of the clique has.

// A candidate is a variable s: the colour of the first free vertex, from some vertex x on. With the
// candidate s' from the next vertex on, s = s' + r·(x - s').
type candidate struct {
	name   int
	isRoot *proof.Fact // s^k - 1
	takes  *proof.Fact // r·(s - x)
	skips  *proof.Fact // (1 - r)·(s - s')
}

// candidates returns one for each of the others, and a last that is the colour of a member.
func (n *Names) candidates() []candidate {
	ring := n.ring
	list := make([]candidate, len(n.others)+1)
	list[len(n.others)].name = n.clique[0]
	for i, v := range slices.Backward(n.others) {
		r := n.rows[v].free
		taken := n.not(r).poly
		next := list[i+1]
		step := n.difference(v, next.name)
		s := n.define(ring.Add(algebra.Variable(next.name), ring.Mul(r.poly, step)))
		takes := proof.Times(n.minus(step), r.isBoolean).Add(n.minus(r.poly), s.definition).Fact()
		skips := proof.Times(step, r.isBoolean).Add(n.minus(taken), s.definition).Fact()

		// s^k - 1 = r·(s^k - x^k) + (1 - r)·(s^k - s'^k) + (1 - r)·(s'^k - 1)
		isRoot := proof.Times(ideal.Complete(ring.Run, n.instance.K-1, s.variable, v), takes).
			Add(ideal.Complete(ring.Run, n.instance.K-1, s.variable, next.name), skips).
			Add(taken, next.isRoot).
			Fact()
		list[i] = candidate{name: s.variable, isRoot: isRoot, takes: takes, skips: skips}
	}
	return list
}

// A choice says whether a vertex is the one that names a colour.
type choice struct {
	open      boolean     // u, which is 1 if no earlier vertex is free
	stillOpen boolean     // u·(1 - r), which is the u of the next vertex
	names     *proof.Fact // u·r·(z - x)
}

// choices returns one for each of the others.
func (n *Names) choices(candidates []candidate) []choice {
	choices := make([]choice, len(n.others))
	name := candidates[0].name
	open := yes
	var reaches *proof.Fact // u·(z - s)
	for i, v := range n.others {
		n.ring.Run.Poll()
		r := n.rows[v].free
		stillOpen := n.define(n.ring.Mul(open.poly, n.not(r).poly))
		names := proof.Times(r.poly, reaches).Add(open.poly, candidates[i].takes).Fact()
		choices[i] = choice{open, stillOpen, names}
		reaches = proof.Times(n.not(r).poly, reaches).
			Add(open.poly, candidates[i].skips).
			Add(n.difference(candidates[i+1].name, name), stillOpen.definition).
			Fact()
		open = stillOpen
	}
	return choices
}

// addFreeColor adds the colour of the first free vertex. If some vertex is free, the remainder ρ of the
// division is 0, since the name is then a root of the quotient so far.
func (n *Names) addFreeColor(quotient *coloring.Quotient) {
	candidates := n.candidates()
	first := candidates[0]
	c := &color{
		name:     first.name,
		isRoot:   first.isRoot,
		quotient: quotient.Without(first.name),
		choices:  n.choices(candidates),
	}
	var earlier *proof.Fact // (1 - u)·ρ
	for i, v := range n.others {
		choice := c.choices[i]
		opened := proof.Times(choice.open.poly, n.evaluated(v, c).Fact())
		own := opened.Add(c.quotient.At(v), choice.names).Fact() // u·r·ρ
		n.extend(v, c, proof.Times(n.rows[v].free.poly, earlier).Add(algebra.Unit, own).Fact())
		earlier = proof.Times(algebra.Unit, earlier).
			Add(algebra.Unit, own).
			Add(c.quotient.Remainder, choice.stillOpen.definition).
			Fact()
	}
	n.colors = append(n.colors, c)
}
