package field

import (
	"maps"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

// A skeleton has the clauses that short equations in bits stand for. It is a resolution.Encoding: a clause is the
// product of the variables that are 1 where its literals are false, which for x itself is a twin 1 - x.
type skeleton struct {
	root    *root
	bits    []int       // by the solver's variable
	numbers map[int]int // the inverse of that
	twins   map[int]twin
	clauses []func() *proof.Fact // few are needed
}

type twin struct {
	variable int
	fact     *proof.Fact // 1 - x - x̄
}

// literal returns the one that says that a bit is 1.
func (k *skeleton) literal(v int) sat.Literal {
	if _, ok := k.numbers[v]; !ok {
		k.numbers[v] = len(k.bits)
		k.bits = append(k.bits, v)
	}
	return sat.True(k.numbers[v])
}

// twinOf also makes the twin a bit, as x̄² - x̄ = (x² - x) + (x - x̄)·(1 - x - x̄).
func (k *skeleton) twinOf(number int) twin {
	if _, ok := k.twins[number]; !ok {
		r := k.root
		x := algebra.Variable(k.bits[number])
		y, fact := r.definitions.Define(r.ring.Sub(algebra.Unit, x))
		square := proof.Times(algebra.Unit, r.variable(k.bits[number]).square)
		r.variable(y).square = square.Add(r.ring.Sub(x, algebra.Variable(y)), fact).Fact()
		k.twins[number] = twin{y, fact}
	}
	return k.twins[number]
}

func (k *skeleton) Twins(number int) *proof.Fact   { return k.twinOf(number).fact }
func (k *skeleton) Given(c sat.Clause) *proof.Fact { return k.clauses[c.Number]() }

func (k *skeleton) Falsity(l sat.Literal) int {
	if l.Positive() {
		return k.twinOf(l.Variable()).variable
	}
	return k.bits[l.Variable()]
}

func (k *skeleton) monomial(literals []sat.Literal) algebra.Poly {
	var variables []int
	for _, l := range literals {
		variables = append(variables, k.Falsity(l))
	}
	return algebra.Single(algebra.One, algebra.Product(variables...))
}

// falsifying returns the value of its bit at which a literal is false.
func falsifying(l sat.Literal) algebra.Number {
	if l.Positive() {
		return algebra.Number{}
	}
	return algebra.One
}

// valueAt returns a polynomial where some literals are false.
func (k *skeleton) valueAt(p algebra.Poly, literals []sat.Literal) algebra.Poly {
	for _, l := range literals {
		p = k.root.at(p, k.bits[l.Variable()], falsifying(l))
	}
	return p
}

// clausesOf returns one against each assignment at which an equation fails, without the literals that are of no
// account.
func (k *skeleton) clausesOf(e *equation) (clauses [][]sat.Literal) {
	for values := range 1 << len(e.variables) {
		var clause []sat.Literal
		for i, v := range e.variables {
			clause = append(clause, k.literal(v)^sat.Literal(values>>i&1))
		}
		isImplied := func(other []sat.Literal) bool {
			return !slices.ContainsFunc(other, func(l sat.Literal) bool { return !slices.Contains(clause, l) })
		}
		if slices.ContainsFunc(clauses, isImplied) || !k.valueAt(e.Poly, clause).IsUnit() {
			continue
		}
		for i := len(clause) - 1; i >= 0; i-- {
			if fewer := slices.Delete(slices.Clone(clause), i, i+1); k.valueAt(e.Poly, fewer).IsUnit() {
				clause = fewer
			}
		}
		clauses = append(clauses, clause)
	}
	return clauses
}

// derive returns the monomial m of such a clause. The equation f is a constant c where m is not 0, so that m·(1 - f/c)
// vanishes, once the twins are written out.
func (k *skeleton) derive(e *equation, clause []sat.Literal) *proof.Fact {
	ring := k.root.ring
	scale := ring.Reciprocal(k.valueAt(e.Poly, clause)[0].Coefficient)
	multiplier := ring.Scale(scale, k.monomial(clause))
	sum := proof.Times(multiplier, e.Fact)
	rest := ring.Sub(k.monomial(clause), ring.Mul(multiplier, e.Poly))
	for _, l := range clause {
		if l.Positive() {
			t := k.twinOf(l.Variable())
			complement := ring.Sub(algebra.Unit, algebra.Variable(k.bits[l.Variable()]))
			definition := ring.Sub(complement, algebra.Variable(t.variable))
			var quotient algebra.Poly
			quotient, rest = ring.Divide(rest, definition, t.variable)
			sum.Add(quotient, t.fact)
		}
	}
	return sum.Add(algebra.Unit, k.root.vanishing(rest)).Fact()
}

// inferSwitches finds the variables that are bits because they say whether some polynomial s is 0, as z does
// in z·s = 0 and s·y + z = 1.
func (r *root) inferSwitches() {
	const work = 1 << 10
	for _, e := range r.all() {
		factors := r.factorsOf(e)
		if factors == nil || len(e.variables) == 1 || r.isBit(variableOf(factors[0][0])) {
			continue
		}
		z := variableOf(factors[0][0])
		partners := map[int]bool{}
		for _, i := range r.equationsOf(z) {
			if other := r.equations[i]; len(other.variables) == len(e.variables)+1 {
				partners[i] = true
			}
		}
		for _, i := range slices.Sorted(maps.Keys(partners)) {
			pair := []*equation{e, r.equations[i]}
			basis, _ := r.basisOf(pair, variablesOf(pair), work*len(e.Poly))
			r.spend(basis.Work)
			if rest, square := basis.Divide(r.square(z)); len(rest) == 0 {
				r.learnBit(z, square)
				break
			}
		}
	}
}
