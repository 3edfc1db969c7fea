package format

import "fmt"

// A Circuit is a rank-1 constraint system over GF(p) itself. Its variables are the wires but for the
// constant one: first the outputs, then the inputs, and then the others.
type Circuit struct {
	Wires, Outputs, Inputs int
	// Sides has three polynomials for each constraint, A, B and C, which says that A·B = C.
	Sides Polys
}

// Name implements Problem. Wires count from 1. After them come those of a second copy, and then an inverse
// for each output.
func (c *Circuit) Name(v int) string {
	switch {
	case v < c.Wires:
		return fmt.Sprint("w", v+1)
	case v < 2*c.Wires:
		return fmt.Sprintf("copy[%d]", v-c.Wires+1)
	case v < 2*c.Wires+c.Outputs:
		return fmt.Sprintf("inverse[%d]", v-2*c.Wires+1)
	}
	return definedName(v - 2*c.Wires - c.Outputs)
}

// IsInput reports whether a variable is one.
func (c *Circuit) IsInput(v int) bool { return c.Outputs <= v && v < c.Outputs+c.Inputs }

func (*Circuit) problem() {}

// circuit reads the fields of that record, and the sides that follow it.
func (r *Reader) circuit() *Circuit {
	r.arity(4)
	c := &Circuit{Wires: r.index(), Outputs: r.index(), Inputs: r.index()}
	r.require(c.Outputs+c.Inputs <= c.Wires, "there are more outputs and inputs than wires")
	c.Sides = r.axioms(c.Wires)
	r.require(c.Sides.Len()%3 == 0, "a constraint lacks one of its three sides")
	return c
}
