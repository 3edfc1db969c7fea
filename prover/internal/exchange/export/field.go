package export

import (
	"fmt"
	"io"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file has the problems whose variables range over GF(p) itself. It lists them for people. The first line of a
// listing keeps a reader from taking it for polynomials, whose variables range over the closure.

// isInField reports whether the problem is a formula or a circuit.
func (c *Certificate) isInField() bool {
	switch c.ideal.Problem.(type) {
	case *format.Formula, *format.Circuit:
		return true
	}
	return false
}

func listFormula(w io.Writer, ring algebra.Ring, f *format.Formula) {
	name := func(term int) string { return whole(algebra.Variable(term).Export(), f.Name) }
	fmt.Fprintf(w, "formula: %s is 1, in %v\n", name(f.Root), ring.Scalars())
	for _, v := range f.Booleans {
		fmt.Fprintln(w, name(v), "is 0 or 1")
	}
	for i, node := range f.Nodes {
		value := fmt.Sprintf("%s(%s)", node.Operation, strings.Join(texts(node.Arguments, name), ", "))
		if node.Operation == format.Number {
			value = node.Value.String()
		}
		fmt.Fprintln(w, name(len(f.Variables)+i), "=", value)
	}
}

func listCircuit(w io.Writer, ring algebra.Ring, c *format.Circuit) {
	fmt.Fprintf(w, "circuit: %d wires, first %d outputs and then %d inputs, in %v\n",
		c.Wires, c.Outputs, c.Inputs, ring.Scalars())
	side := func(i int) string { return whole(ring.Import(c.Sides.At(i)).Export(), c.Name) }
	for i := 0; i < c.Sides.Len(); i += 3 {
		ring.Run.Poll()
		fmt.Fprintf(w, "(%s)*(%s) = %s\n", side(i), side(i+1), side(i+2))
	}
}

func (n narrator) fermat(step format.Fermat, at place) {
	x := n.variable(step.Variable)
	formula := n.lemmaIs(at, x+"^p - "+x)
	if step.Modulo != nil {
		formula = n.lemmaIs(at, fmt.Sprintf("(%s^p - %[1]s) %s", x, n.write.modulo(n.cited(*step.Modulo))))
	}
	n.write.line(at.depth, "by Fermat's little theorem, ", formula, "")
}

func (n narrator) invert(step format.Invert, at place) {
	f := n.bracketed(step.Value)
	formula := n.write.product(f, "("+n.write.product(f, n.variable(at.variable))+" - 1)")
	n.write.line(at.depth, "with a new variable for an inverse, ", n.lemmaIs(at, formula), "")
}

func (n narrator) bits(step format.Bits, at place) {
	n.write.line(at.depth, "the variables of ", n.cited(step.Sum), " are 0 or 1,")
	n.write.line(at.depth, "and it cannot reach a multiple of the prime, so ", n.lemmaIs(at, "1"), "")
}
