package csp

import (
	"sync"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A minority solves problems whose constraints are linear equations modulo 2
// (§3 of Bharathi and Mastrolilli).
//
// In the sign variables s = 1 - 2x an equation is a binomial Π s ∓ 1, and adding
// equations is multiplying, once s² is rewritten to 1. Call a product of signs a
// character. On the solutions, two characters are equal up to sign if their sets
// differ by a sum of equations, and otherwise independent. No step has a coefficient but ±1.
type minority struct {
	problem *problem
	ring    algebra.Ring
	given   *binomials
	derived *binomials             // the lemmas that are independent of those before
	lemmas  map[string]*proof.Fact // by the key of their variables
	signs   map[int]bool           // the variables whose signs the facts may hold

	// solve puts the given equations in echelon form, the first time that it is called.
	// It returns those whose sum is 0 = 1, or none if there is a solution.
	solve func() (contradictory set)
}

// binomials are numbered equations, whose facts are derived only if they are used.
type binomials struct {
	equations []equation
	facts     []func() *proof.Fact
	echelon   echelon
}

// append gives an equation the next number, and returns it as a sum of just itself.
func (b *binomials) append(variables set, odd bool, fact func() *proof.Fact) equation {
	e := equation{variables, odd, setOf(len(b.equations))}
	b.equations = append(b.equations, e)
	b.facts = append(b.facts, sync.OnceValue(fact))
	return e
}

// newMinority fails unless all the relations are affine. It fails over GF(2) too, where every sign is 1.
func newMinority(p *problem) (*minority, bool) {
	if !p.boolean || p.ring.Name == 2 {
		return nil, false
	}
	relations, ok := p.relations()
	if !ok {
		return nil, false
	}
	m := &minority{
		problem: p,
		ring:    p.ring,
		given:   &binomials{echelon: newEchelon(p.ring.Run)},
		derived: &binomials{echelon: newEchelon(p.ring.Run)},
		lemmas:  map[string]*proof.Fact{},
		signs:   map[int]bool{},
	}
	m.solve = sync.OnceValue(m.eliminate)
	for _, c := range p.parities {
		m.addParity(c)
	}
	for _, r := range relations {
		if !m.addRelation(r) {
			return nil, false
		}
	}
	return m, true
}

// addParity takes in a parity, whose axiom is its binomial.
func (m *minority) addParity(c parity) {
	m.ring.Run.Poll()
	m.given.append(setOf(c.scope...), c.odd, func() *proof.Fact {
		m.useSigns(c.scope)
		return proof.Axiom(c.axiom)
	})
}

// addRelation takes in the equations of a relation, and reports whether they are all that it says.
func (m *minority) addRelation(r relation) bool {
	m.ring.Run.Poll()
	equations, affine := m.problem.equationsOf(r)
	for _, e := range equations {
		m.given.append(e.variables, e.odd, func() *proof.Fact {
			binomial := m.ring.Sub(m.signsOf(e.variables), algebra.Constant(m.problem.sign(e.odd)))
			return m.problem.implied(r, binomial)
		})
	}
	return affine
}

// eliminate is the work of solve.
func (m *minority) eliminate() (contradictory set) {
	for _, e := range m.given.equations {
		rest := m.given.echelon.add(e)
		if rest.variables.isEmpty() && rest.odd {
			return rest.from
		}
	}
	return nil
}

func (m *minority) polymorphism() string { return "minority" }

// useSigns notes that a fact holds the signs of some variables.
func (m *minority) useSigns(variables []int) {
	for _, v := range variables {
		m.signs[v] = true
	}
}

// rewrites returns s² - 1 for each sign in use.
func (m *minority) rewrites() (rewrites []proof.Known) {
	for _, x := range algebra.Sorted(m.signs) {
		rewrites = append(rewrites, m.squareOfSign(x))
	}
	return rewrites
}

// squareOfSign derives s² - 1 = (s - 2x + 1)(s + 2x - 1) + 4(x² - x).
func (m *minority) squareOfSign(x int) proof.Known {
	ring := m.ring
	sign := m.problem.ideal.Sign(x)
	s := algebra.Variable(sign)
	definition := m.problem.ideal.Known(sign)
	conjugate := ring.Sub(ring.Scale(ring.Int(2), s), definition.Poly)
	sum := proof.Times(conjugate, definition.Fact).Add(algebra.Constant(ring.Int(4)), proof.Axiom(x))
	square := ring.Sub(ring.Mul(s, s), algebra.Unit)
	return proof.Known{Poly: square, Fact: sum.Stated(square)}
}

// signsOf returns the product of the signs of the variables, and notes that they are in use.
func (m *minority) signsOf(variables set) algebra.Poly {
	factors := variables.members()
	m.useSigns(factors)
	for i, x := range factors {
		factors[i] = m.problem.ideal.Sign(x)
	}
	return algebra.Single(algebra.One, algebra.Product(factors...))
}

// product returns the binomial of a sum of equations. Each step is AB - αβ = B(A - α) + α(B - β).
func (m *minority) product(b *binomials, from set) (fact *proof.Fact) {
	odd := false
	for _, i := range from.members() {
		m.ring.Run.Poll()
		e := b.equations[i]
		alpha := algebra.Constant(m.problem.sign(odd))
		fact = proof.Times(m.signsOf(e.variables), fact).Add(alpha, b.facts[i]()).Fact()
		odd = odd != e.odd
	}
	return fact
}

// lemma returns the binomial of an equation that is a sum of given ones.
func (m *minority) lemma(e equation) *proof.Fact {
	key := e.variables.key()
	if _, ok := m.lemmas[key]; !ok {
		m.lemmas[key] = m.newLemma(e)
	}
	return m.lemmas[key]
}

// newLemma derives an equation from the given ones, or from earlier lemmas if that is shorter.
func (m *minority) newLemma(e equation) *proof.Fact {
	rest := m.derived.echelon.reduce(equation{variables: e.variables})
	follows := rest.variables.isEmpty()
	if follows && rest.from.size() < e.from.size() {
		return m.product(m.derived, rest.from)
	}
	fact := m.product(m.given, e.from)
	if !follows {
		m.derived.echelon.add(m.derived.append(e.variables, e.odd, func() *proof.Fact { return fact }))
	}
	return fact
}
