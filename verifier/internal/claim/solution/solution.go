// Package solution checks evidence that solves a problem: a point, an assignment or a colouring.
// Each is tested against the problem as it is stated.
package solution

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// Zero checks that the current record solves a system or constraints, and returns the value of
// each own variable. It does not advance.
func Zero(p *claim.Proof) []algebra.Poly {
	switch problem := p.Statement.Problem.(type) {
	case *format.System:
		return point(p)
	case *format.Constraints:
		return assignment(p, problem)
	}
	reject.Wrong("no evidence gives values to the variables of this problem")
	return nil
}

// Coordinates returns those of the current record, which must be a point with so many.
func Coordinates(p *claim.Proof, count int) []algebra.Poly {
	coordinates := claim.Evidence[format.Point](p.Records)
	if len(coordinates) != count {
		reject.Wrong("the point has %d coordinates, not %d", len(coordinates), count)
	}
	values := make([]algebra.Poly, len(coordinates))
	for v, constant := range coordinates {
		values[v] = p.Algebra.LoadOver(0, constant)
	}
	return values
}

// point checks that a point is a zero of every axiom, and returns its coordinates.
func point(p *claim.Proof) []algebra.Poly {
	a := p.Algebra
	values := Coordinates(p, p.Axioms.Own())
	for i := range p.Axioms.Len() {
		value := Evaluate(a, p.Axioms.At(i), values)
		if !value.IsZero() {
			reject.Wrong("axiom %d is %s at the point", i, a.Text(value))
		}
	}
	return values
}

// Evaluate returns f with a value in place of each variable.
func Evaluate(a *algebra.Algebra, f algebra.Poly, values []algebra.Poly) algebra.Poly {
	sum := a.NewSum()
	for i := range f.Len() {
		product := a.Integer(1)
		for _, x := range a.Powers(f.Monomial(i)) {
			product = timesPower(a, product, values[x.Variable], x.Exponent)
		}
		sum.Add(f.Coefficient(i), product)
	}
	return sum.Total()
}

// timesPower returns product·base^exponent, by squaring.
func timesPower(a *algebra.Algebra, product, base algebra.Poly, exponent uint32) algebra.Poly {
	for ; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			product = a.Product(product, base)
		}
		if exponent > 1 {
			base = a.Product(base, base)
		}
	}
	return product
}

// choices returns the current record, which must give each own variable one of so many values.
func choices(p *claim.Proof, values int) format.Assignment {
	chosen := claim.Evidence[format.Assignment](p.Records)
	outOfRange := func(choice int) bool { return choice >= values }
	if len(chosen) != p.Axioms.Own() || slices.ContainsFunc(chosen, outOfRange) {
		reject.Wrong("the assignment does not give each of %d variables one of %d values", p.Axioms.Own(), values)
	}
	return chosen
}

// assignment checks that an assignment meets every constraint, and returns its values.
func assignment(p *claim.Proof, problem *format.Constraints) []algebra.Poly {
	positions := choices(p, len(problem.Domain))
	for i, constraint := range problem.List {
		if !Holds(constraint, positions) {
			reject.Wrong("the assignment breaks constraint %d", i+1)
		}
	}
	values := make([]algebra.Poly, len(positions))
	for v, position := range positions {
		values[v] = p.Algebra.Integer(problem.Domain[position])
	}
	return values
}

// Holds reports whether a constraint holds. In the domain {0, 1} a position is its own value.
func Holds(constraint format.Constraint, positions format.Assignment) bool {
	switch c := constraint.(type) {
	case format.Clause:
		return slices.ContainsFunc(c, func(literal int) bool {
			if literal > 0 {
				return positions[literal-1] == 1
			}
			return positions[-literal-1] == 0
		})
	case format.Parity:
		sum := 0
		for _, v := range c.Scope {
			sum += positions[v]
		}
		return (sum%2 == 1) == c.Odd
	case format.Table:
		takes := func(v, position int) bool { return positions[v] == position }
		return slices.ContainsFunc(c.Tuples, func(tuple []int) bool { return slices.EqualFunc(c.Scope, tuple, takes) })
	}
	return false
}

// Graph returns the problem, which must be one.
func Graph(p *claim.Proof) *format.Graph {
	g, ok := p.Statement.Problem.(*format.Graph)
	if !ok {
		reject.Wrong("the claim is only for graphs")
	}
	return g
}

// Coloring checks that the current record is a proper colouring with so many colours, and advances.
func Coloring(p *claim.Proof, k int) format.Assignment {
	colors := choices(p, k)
	for _, e := range Graph(p).Edges {
		if colors[e.U] == colors[e.V] {
			reject.Wrong("vertices %d and %d are adjacent and have the same colour", e.U+1, e.V+1)
		}
	}
	p.Records.Advance()
	return colors
}

// Partition is Coloring with the graph's own number of colours. For each vertex it returns
// the last vertex of the same colour, which does not depend on the colours' names.
func Partition(p *claim.Proof) (last []int) {
	colors := Coloring(p, Graph(p).Colors)
	lastOf := map[int]int{}
	for v, color := range colors {
		lastOf[color] = v
	}
	for _, color := range colors {
		last = append(last, lastOf[color])
	}
	return last
}
