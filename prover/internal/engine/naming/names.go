package naming

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// Names has the variables of some vertices, for all colours. It unwinds if the run is cancelled.
type Names struct {
	instance *coloring.Instance
	ring     algebra.Ring
	clique   []int
	others   []int // in the order in which they may name a colour
	colors   []*color
	rows     map[int]*row // by vertex
}

// A color has a name z, and the quotient q of t^k - 1 by the t - z of it and of all earlier colours.
type color struct {
	name     int
	isMember bool        // the name is a vertex of the clique
	isRoot   *proof.Fact // z^k - 1, or nil for a vertex, whose rewrite says so
	quotient *coloring.Quotient
	choices  []choice // unless it is a member's: for each of the others
}

// A row has the cells of a vertex for the colours so far.
type row struct {
	cells []*cell
	free  boolean
	// left is the fact r·q(x), for the last colour's quotient: if the vertex is still free, it has one of the
	// colours that are left. After k colours the quotient is 1, and so it is not free.
	left *proof.Fact
}

// New returns the names for a clique of 1 to k vertices, and some other vertices in order.
func New(c *coloring.Instance, clique, others []int) *Names {
	n := &Names{instance: c, ring: c.Ring, clique: clique, others: others, rows: map[int]*row{}}
	for _, v := range slices.Concat(clique, others) {
		n.rows[v] = &row{free: yes, left: proof.Axiom(v)}
	}
	quotient := c.AllColors()
	for i := range c.K {
		if i < len(clique) {
			n.addMembersColor(clique[i], quotient)
		} else {
			n.addFreeColor(quotient)
		}
		quotient = n.colors[i].quotient
	}
	return n
}

// addMembersColor adds the colour of the next member of the clique.
func (n *Names) addMembersColor(member int, quotient *coloring.Quotient) {
	c := &color{name: member, isMember: true, quotient: quotient.Without(member)}

	// The remainder ρ of the division is 0, as the member is free: ρ = r·ρ + (1 - r)·ρ.
	remainder := n.evaluated(member, c).Add(c.quotient.Remainder, n.isFree(member)).Fact()
	for _, v := range slices.Concat(n.clique, n.others) {
		n.extend(v, c, proof.Times(n.rows[v].free.poly, remainder).Fact())
	}
	n.colors = append(n.colors, c)
}

// isFree returns the fact 1 - r of a member that has no cell for its own colour yet. Its edges show that each a is 0.
func (n *Names) isFree(member int) (isFree *proof.Fact) {
	for i, e := range n.rows[member].cells {
		isFree = proof.Times(algebra.Unit, isFree).
			Add(n.ring.Mul(e.free.poly, n.instance.OverK(member)), n.instance.Edge(member, n.clique[i])).
			Add(n.minus(e.free.poly), e.agrees.definition).
			Add(algebra.Unit, e.stillFree.definition).
			Fact()
	}
	return isFree
}

// evaluated returns the sum r·((x - z)·q(x) + ρ), for a colour that the vertex has no cell for yet.
func (n *Names) evaluated(v int, c *color) *proof.Sum {
	r := n.rows[v]
	return proof.Times(algebra.Unit, r.left).Add(n.minus(r.free.poly), c.quotient.Division(v))
}

// extend gives a vertex its cell for a colour, given the fact r·ρ. From r·(x - z)·q(x), the inverse cancels x - z.
func (n *Names) extend(v int, c *color, remainder *proof.Fact) {
	r := n.rows[v]
	e := n.newCell(v, c, r.free)
	multiple := n.evaluated(v, c).Add(n.minus(algebra.Unit), remainder).Fact()
	q := c.quotient.At(v)
	r.left = proof.Times(e.inverse, multiple).
		Add(n.ring.Mul(e.free.poly, q), e.apart).
		Add(n.minus(q), e.stillFree.definition).
		Fact()
	r.free = e.stillFree
	r.cells = append(r.cells, e)
}

func (n *Names) cell(v, color int) *cell { return n.rows[v].cells[color] }

// Has returns the variable y, which is 1 just if a vertex has a colour.
func (n *Names) Has(v, color int) int { return n.cell(v, color).has.variable }

// Lacks returns the variable ȳ.
func (n *Names) Lacks(v, color int) int { return n.cell(v, color).lacks.variable }

// Twins returns the fact 1 - y - ȳ.
func (n *Names) Twins(v, color int) *proof.Fact { return n.cell(v, color).lacks.definition }
