package ideal

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

func (id *Ideal) constraintAxiom(p *format.Constraints, i int) algebra.Poly {
	switch {
	case i < id.Own:
		return id.vanishing(i, id.Values())
	case id.isHelper(i):
		return id.helperAxiom(i)
	}
	constraint := p.List[i-id.Variables]
	switch c := constraint.(type) {
	case format.Clause:
		return id.clause(c)
	case format.Parity:
		return id.parity(c)
	}
	return id.table(constraint.(format.Table))
}

// Values returns the domain of a constraint problem.
func (id *Ideal) Values() (values []algebra.Number) {
	for _, a := range id.Problem.(*format.Constraints).Domain {
		values = append(values, id.Ring.Int(a))
	}
	return values
}

// vanishing returns Π (x - a) over the values.
func (id *Ideal) vanishing(x int, values []algebra.Number) algebra.Poly {
	product := algebra.Unit
	for _, a := range values {
		product = id.Ring.Mul(product, id.Ring.Sub(algebra.Variable(x), algebra.Constant(a)))
	}
	return product
}

// Delta returns Lagrange's polynomial in x that is 1 at one position of the domain and
// 0 at the others.
func (id *Ideal) Delta(x, position int) algebra.Poly {
	values := id.Values()
	a := values[position]
	others := slices.Delete(values, position, position+1)
	atA := algebra.One
	for _, b := range others {
		atA = id.Ring.Times(atA, id.Ring.Minus(a, b))
	}
	return id.Ring.Scale(id.Ring.Reciprocal(atA), id.vanishing(x, others))
}

// clause returns the product of the negated literals.
func (id *Ideal) clause(c format.Clause) algebra.Poly {
	negations := make([]int, len(c))
	for j, literal := range c {
		if literal > 0 {
			negations[j] = id.Twin(literal - 1)
		} else {
			negations[j] = -literal - 1
		}
	}
	return algebra.Single(algebra.One, algebra.Product(negations...))
}

// parity returns the product of the signs, less the 1 or -1 that it should be.
func (id *Ideal) parity(p format.Parity) algebra.Poly {
	if id.Ring.Name == 2 {
		return id.linearParity(p)
	}
	signs := make([]int, len(p.Scope))
	for j, x := range p.Scope {
		signs[j] = id.Sign(x)
	}
	product := algebra.Single(algebra.One, algebra.Product(signs...))
	if p.Odd {
		return id.Ring.Add(product, algebra.Unit)
	}
	return id.Ring.Sub(product, algebra.Unit)
}

// linearParity is for GF(2), where every sign is 1 and a parity is a sum.
func (id *Ideal) linearParity(p format.Parity) algebra.Poly {
	sum := id.Ring.NewSum()
	for _, x := range p.Scope {
		sum.Add(algebra.Variable(x)...)
	}
	if p.Odd {
		sum.Add(algebra.Unit...)
	}
	return sum.Total()
}

// table returns 1 less, for each tuple, the polynomial that is 1 there and 0 elsewhere.
func (id *Ideal) table(t format.Table) algebra.Poly {
	sum := id.Ring.NewSum()
	sum.Add(algebra.Unit...)
	for _, tuple := range t.Tuples {
		product := algebra.Constant(id.Ring.Int(-1))
		for j, position := range tuple {
			product = id.Ring.Mul(product, id.Delta(t.Scope[j], position))
		}
		sum.Add(product...)
	}
	return sum.Total()
}
