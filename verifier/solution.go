package verifier

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/kernel"
)

// zero checks that a point is a zero of every axiom, and returns its coordinates.
func (c *checker) zero(point format.Point) []kernel.Poly {
	if len(point) != c.axioms.own {
		kernel.Reject("the point has %d coordinates, not %d", len(point), c.axioms.own)
	}
	values := make([]kernel.Poly, len(point))
	for v, p := range point {
		values[v] = c.Over(0, c.Load(p))
	}
	for i := range c.axioms.Len() {
		if value := c.evaluate(c.axioms.At(i), values); value.Len() > 0 {
			kernel.Reject("axiom %d is %s at the point", i, c.Text(value))
		}
	}
	return values
}

func (c *checker) evaluate(p kernel.Poly, values []kernel.Poly) kernel.Poly {
	sum := c.NewSum()
	for i := range p.Len() {
		product := c.Integer(1)
		for _, x := range c.Powers(p.Monomial(i)) {
			for e, square := x.Exponent, values[x.Variable]; e > 0; e /= 2 {
				if e%2 == 1 {
					product = c.Product(product, square)
				}
				if e > 1 {
					square = c.Product(square, square)
				}
			}
		}
		sum.Add(p.Coefficient(i), product)
	}
	return sum.Total()
}

func (c *checker) requireRange(a format.Assignment, values int) {
	if len(a) != c.axioms.own || len(a) > 0 && slices.Max(a) >= values {
		kernel.Reject("the assignment does not give each of %d variables one of %d values", c.axioms.own, values)
	}
}

// solution checks that an assignment meets every constraint, and returns its values.
func (c *checker) solution(p *format.Constraints, a format.Assignment) []kernel.Poly {
	c.requireRange(a, len(p.Domain))
	for i, constraint := range p.List {
		if !holds(constraint, a) {
			kernel.Reject("the assignment breaks constraint %d", i+1)
		}
	}
	values := make([]kernel.Poly, len(a))
	for v, position := range a {
		values[v] = c.Integer(p.Domain[position])
	}
	return values
}

func holds(constraint format.Constraint, a format.Assignment) bool {
	switch c := constraint.(type) {
	case format.Clause:
		return slices.ContainsFunc(c, func(l int) bool { return (a[max(l, -l)-1] == 1) == (l > 0) })
	case format.Parity:
		odd := false
		for _, v := range c.Scope {
			odd = odd != (a[v] == 1)
		}
		return odd == c.Odd
	}
	table := constraint.(format.Table)
	return slices.ContainsFunc(table.Tuples, func(tuple []int) bool {
		return slices.EqualFunc(table.Scope, tuple, func(v, value int) bool { return a[v] == value })
	})
}

// partition checks that the evidence is a proper colouring. For each vertex it
// returns the last vertex of the same colour.
func (c *checker) partition() (last []int) {
	g, ok := c.Statement.Problem.(*format.Graph)
	if !ok {
		kernel.Reject("the claim is only for graphs")
	}
	evidence(c, func(color format.Assignment) {
		c.requireRange(color, g.Colors)
		for _, e := range g.Edges {
			if color[e.U] == color[e.V] {
				kernel.Reject("vertices %d and %d are adjacent and have the same colour", e.U+1, e.V+1)
			}
		}
		byColor := map[int]int{}
		for v, class := range color {
			byColor[class] = v
		}
		for _, class := range color {
			last = append(last, byColor[class])
		}
	})
	return last
}
