package rur

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
)

// A Representation has one root for each solution, with the same multiplicity, and real just
// if that is. There each variable is its numerator over the denominator, which is not 0.
type Representation struct {
	Polynomial  univariate.Dense
	Numerators  []univariate.Dense // which may have leading zeros
	Denominator univariate.Dense
}

// Represent finds a form that separates the solutions, and writes them in terms of it. It tries the
// variable with the most values, and then random forms with longer and longer coefficients.
func (q *Quotient) Represent() Representation {
	random := rand.New(rand.NewPCG(0, 0))
	t := q.mostVaried()
	for bound := int64(q.dimension()); ; bound *= 8 {
		r, ok := q.representBy(t)
		if ok {
			return r
		}
		t = q.randomForm(random, bound)
	}
}

// mostVaried returns the variable that has the most values, and of several the last.
func (q *Quotient) mostVaried() (best *form) {
	most := 0
	for v := range q.variables {
		values := len(q.radical(&q.variables[v])) - 1
		if values >= most {
			best, most = &q.variables[v], values
		}
	}
	return best
}

// radical returns the monic polynomial whose simple roots are the values of a form.
func (q *Quotient) radical(t *form) univariate.Dense {
	if t.radical == nil {
		t.radical = univariate.Radical(q.space.meter, q.characteristic(t))
	}
	return t.radical
}

// randomForm returns one with coefficients from 1 to a bound.
func (q *Quotient) randomForm(random *rand.Rand, bound int64) *form {
	weights := vector{denominator: one}
	for v := range q.variables {
		weights.entries = append(weights.entries, entry{position: v, value: big.NewInt(1 + random.Int64N(bound))})
	}
	t := new(form)
	rows := make([]vector, len(q.variables))
	for i := range q.dimension() {
		for v, x := range q.variables {
			rows[v] = x.matrix[i]
		}
		t.matrix = append(t.matrix, q.space.combine(weights, rows))
	}
	return t
}

// representBy returns the representation by a form, and whether that separates the solutions.
// The coefficients of f(T)/(T - t) are the partial results of Horner's rule for f(t).
func (q *Quotient) representBy(t *form) (r Representation, separates bool) {
	f := q.radical(t)
	r = Representation{Polynomial: q.characteristic(t), Numerators: make([]univariate.Dense, len(q.values))}
	row := vector{denominator: one}
	for _, c := range slices.Backward(f[1:]) {
		row = q.hornerStep(row, t, c)
		r.Denominator = append(r.Denominator, q.space.dot(row, unit(0)))
		for v, x := range q.values {
			r.Numerators[v] = append(r.Numerators[v], q.space.dot(row, x))
		}
	}
	slices.Reverse(r.Denominator)
	for _, numerator := range r.Numerators {
		slices.Reverse(numerator)
	}
	hasSimpleRoots := len(f) == len(r.Polynomial)
	return r, hasSimpleRoots || q.holds(r, t)
}

// holds reports whether x·denominator(t) - numerator(t) is 0 at all solutions, for each variable x.
// A polynomial is so just if all its multiples have the trace 0.
func (q *Quotient) holds(r Representation, t *form) bool {
	denominator := q.traces(r.Denominator, t)
	minusOne := q.space.meter.Q().Int(-1)
	for v, x := range q.variables {
		product := q.space.combine(denominator, x.matrix)
		difference := q.space.plus(product, minusOne, q.traces(r.Numerators[v], t))
		if len(difference.entries) > 0 {
			return false
		}
	}
	return true
}

// traces returns Tr of p(t) times each standard monomial.
func (q *Quotient) traces(p univariate.Dense, t *form) vector {
	row := vector{denominator: one}
	for _, c := range slices.Backward(p) {
		row = q.hornerStep(row, t, c)
	}
	return row
}

// hornerStep takes the traces of some h to those of h·t + c.
func (q *Quotient) hornerStep(row vector, t *form, c algebra.Number) vector {
	return q.space.plus(q.space.combine(row, t.matrix), c, q.trace)
}
