package ideal

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file has the axioms of the problems whose variables range over GF(p) itself.

// formulaAxiom returns one of the two for each term, or the last, which is for the root.
func (id *Ideal) formulaAxiom(f *format.Formula, i int) algebra.Poly {
	ring := id.Ring
	terms := id.Own / 2
	term, isSecond := i/2, i%2 == 1
	x := algebra.Variable(term)
	switch {
	case term == terms:
		return ring.Sub(algebra.Variable(f.Root), algebra.Unit)
	case term < len(f.Variables):
		if _, isBoolean := slices.BinarySearch(f.Booleans, term); isBoolean && !isSecond {
			return ring.Sub(ring.Mul(x, x), x)
		}
		return nil
	}
	node := f.Nodes[term-len(f.Variables)]
	switch value := id.Operate(node); {
	case node.Operation == format.Equal && isSecond:
		return ring.Add(ring.Mul(algebra.Variable(terms+term), value), x, ring.Neg(algebra.Unit))
	case node.Operation == format.Equal:
		return ring.Mul(x, value)
	case isSecond:
		return nil
	default:
		return ring.Sub(x, value)
	}
}

// Operate returns the value of a node in the variables of its arguments, or for an equation the difference of its
// sides.
func (id *Ideal) Operate(node format.Node) algebra.Poly {
	ring := id.Ring
	var x []algebra.Poly
	for _, term := range node.Arguments {
		x = append(x, algebra.Variable(term))
	}
	switch node.Operation {
	case format.Number:
		return algebra.Constant(ring.FromInt(format.NewInt(node.Value)))
	case format.Sum:
		return ring.Sum(x)
	case format.Product:
		return algebra.Single(algebra.One, algebra.Product(node.Arguments...))
	case format.Not:
		return ring.Sub(algebra.Unit, x[0])
	case format.Equal:
		return ring.Sub(x[0], x[1])
	}
	return ring.Add(ring.Mul(x[0], ring.Sub(x[1], x[2])), x[2])
}

// Copy returns the variable of a wire in a circuit's second witness.
func Copy(c *format.Circuit, wire int) int {
	if c.IsInput(wire) {
		return wire
	}
	return c.Wires + wire
}

// circuitAxiom returns a constraint for the first witness or the second, or the last axiom, that some output differs.
func (id *Ideal) circuitAxiom(c *format.Circuit, i int) algebra.Poly {
	ring := id.Ring
	if i == id.Len-1 {
		parts := []algebra.Poly{ring.Neg(algebra.Unit)}
		for o := range c.Outputs {
			difference := ring.Sub(algebra.Variable(o), algebra.Variable(Copy(c, o)))
			parts = append(parts, ring.Mul(algebra.Variable(2*c.Wires+o), difference))
		}
		return ring.Sum(parts)
	}
	side := func(j int) algebra.Poly { return ring.Import(c.Sides.At(3*(i/2) + j)) }
	constraint := ring.Sub(ring.Mul(side(0), side(1)), side(2))
	if i%2 == 0 {
		return constraint
	}
	return ring.Map(constraint, func(m algebra.Monomial) algebra.Monomial {
		return m.Map(func(wire, e int) (int, int) { return Copy(c, wire), e })
	})
}
