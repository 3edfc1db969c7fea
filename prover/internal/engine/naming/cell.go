package naming

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A cell has the variables of one vertex and one colour, and the facts about them alone.
type cell struct {
	agrees    boolean // a
	free      boolean // r
	stillFree boolean // r·(1 - a), which is the r of the next colour
	has       boolean // y
	lacks     boolean // ȳ

	distance  algebra.Poly // x - z
	inverse   algebra.Poly // the w of [coloring.Instance.Apart]
	apart     *proof.Fact  // 1 - a - w·(x - z)
	equal     *proof.Fact  // y·(x - z)
	exclusive *proof.Fact  // ȳ·y
	passed    *proof.Fact  // ȳ·r·a
}

// newCell returns that of a vertex, which is free if a boolean is 1.
func (n *Names) newCell(v int, c *color, free boolean) *cell {
	instance := n.instance
	instance.Task.Run.Poll()
	a := n.define(instance.Same(v, c.name))
	e := &cell{
		free:     free,
		distance: n.difference(v, c.name),
		inverse:  instance.Apart(v, c.name),
		apart:    a.definition,
	}
	// The value of a, times x - z, is x·(x^k - z^k)/k.
	e.equal = proof.Times(n.minus(e.distance), a.definition).Add(n.minus(instance.OverK(v)), c.isRoot).Fact()
	a.isBoolean = proof.Times(a.poly, e.apart).Add(e.inverse, e.equal).Fact()
	e.agrees = a
	e.stillFree = n.and(free, n.not(a))

	e.has = a
	if !c.isMember {
		e.has = n.and(free, a)
		e.equal = proof.Times(free.poly, e.equal).Add(n.minus(e.distance), e.has.definition).Fact()
	}
	e.lacks = n.define(n.not(e.has).poly)
	e.exclusive = proof.Times(algebra.Unit, e.has.isBoolean).Add(n.minus(e.has.poly), e.lacks.definition).Fact()
	if c.isMember {
		e.passed = proof.Times(free.poly, e.exclusive).Fact()
	} else {
		e.passed = proof.Times(algebra.Unit, e.exclusive).Add(e.lacks.poly, e.has.definition).Fact()
	}
	return e
}

func (n *Names) difference(u, v int) algebra.Poly {
	return n.ring.Sub(algebra.Variable(u), algebra.Variable(v))
}
