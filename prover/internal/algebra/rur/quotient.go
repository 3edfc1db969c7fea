package rur

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
)

// A Quotient is the ring modulo an ideal that has some solutions, and finitely many.
// It knows a variable by its position in the list that it was made with.
type Quotient struct {
	space     space
	variables []form
	values    []vector // the normal form of each variable
	trace     vector   // Tr of each standard monomial. Times the matrix of h, it is Tr of h times each.
}

// A form is a linear form in the variables, known by the matrix that multiplies by it.
type form struct {
	matrix         matrix
	characteristic univariate.Dense // once it has been asked for
	radical        univariate.Dense // likewise
}

// NewQuotient returns that by a reduced basis, other than 1, in just these variables.
// The meter counts this work, and all that the quotient is later asked for.
func NewQuotient(m *meter.Meter, basis []Element, variables []int) *Quotient {
	stairs := newStaircase(m, basis, variables)
	q := &Quotient{space: space{meter: m, sums: make([]*big.Int, len(stairs.steps))}}
	for _, x := range stairs.variables {
		q.variables = append(q.variables, form{matrix: stairs.multiplication(q.space, x)})
		q.values = append(q.values, stairs.form(q.space, x))
	}
	q.trace = q.findTrace(stairs.steps)
	return q
}

func (q *Quotient) dimension() int { return len(q.space.sums) }

// findTrace adds up row j of the matrix of the standard monomial j, over all j. As the ring is
// commutative, entry i of that row is entry j on the diagonal of the monomial i. Monomials with
// the same parent share the product by its matrix, as in Horner's rule.
func (q *Quotient) findTrace(steps []step) vector {
	sums := make([]vector, len(steps))
	for j := range sums {
		sums[j] = unit(j)
	}
	for j := len(steps) - 1; j > 0; j-- {
		product := q.space.combine(sums[j], q.variables[steps[j].variable].matrix)
		sums[steps[j].parent] = q.space.plus(sums[steps[j].parent], algebra.One, product)
		sums[j] = vector{}
	}
	return sums[0]
}

// Eliminant returns the monic polynomial whose roots are a variable's values at the solutions,
// each as often as their multiplicities add up to.
func (q *Quotient) Eliminant(variable int) univariate.Dense {
	return q.characteristic(&q.variables[variable])
}

// characteristic is Eliminant for any form t, by the method of Faddeev and Le Verrier. If the k leading
// coefficients are those of a polynomial H, Newton's identities give the next as -Tr(t·H(t))/k.
// The traces of these H stay as short as the result, where those of the powers of t would not.
func (q *Quotient) characteristic(t *form) univariate.Dense {
	if t.characteristic != nil {
		return t.characteristic
	}
	ring := q.space.meter.Q()
	coefficients := univariate.Dense{algebra.One}
	row := q.trace
	for k := 1; k <= q.dimension(); k++ {
		row = q.space.combine(row, t.matrix)
		c := ring.Over(q.space.dot(row, unit(0)), ring.Int(int64(-k)))
		row = q.space.plus(row, c, q.trace)
		coefficients = append(coefficients, c)
	}
	slices.Reverse(coefficients)
	t.characteristic = coefficients
	return coefficients
}
