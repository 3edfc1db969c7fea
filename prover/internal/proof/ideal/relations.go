package ideal

import (
	"math"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A Relation is a polynomial with its sign. Its axiom is that polynomial for an equation, p·t - 1 for a
// polynomial p that is not 0, and else 0.
type Relation struct {
	Sign  format.Sign
	Poly  algebra.Poly
	Axiom algebra.Poly
}

// Holds reports whether the relation does at a point.
func (r Relation) Holds(ring algebra.Ring, point []algebra.Number) bool {
	sign := ring.Evaluate(r.Poly, point).Rat().Sign()
	switch r.Sign {
	case format.Zero:
		return sign == 0
	case format.Nonzero:
		return sign != 0
	case format.Weak:
		return sign >= 0
	}
	return sign > 0
}

// A Theorem has the relations of a statement: its problem's, and then the negated ones of its claim. Their axioms
// and helper variables follow those of the ideal, which for a problem of relations has none.
type Theorem struct {
	Ideal      *Ideal
	Relations  []Relation
	Hypotheses int // how many are the problem's
	Variables  int // with all helpers
	Real       bool
}

// NewTheorem returns that of a problem of relations or constraints, and of a claim.
func NewTheorem(id *Ideal, claim format.Claim) *Theorem {
	t := &Theorem{Ideal: id, Variables: id.Variables, Real: id.Ring.Name == format.Q}
	ring := id.Ring
	add := func(sign format.Sign, p algebra.Poly) {
		r := Relation{Sign: sign, Poly: p}
		switch {
		case sign == format.Zero:
			r.Axiom = p
		case sign != format.Weak && claim.Name != format.LeastSOSDegree:
			r.Axiom = ring.Sub(ring.Mul(p, algebra.Variable(t.Variables)), algebra.Unit)
			t.Variables++
		}
		t.Relations = append(t.Relations, r)
	}
	if problem, ok := id.Problem.(*format.Relations); ok {
		t.Real = problem.Reals
		t.Hypotheses = len(problem.Signs)
		for i, sign := range problem.Signs {
			add(sign, ring.Import(problem.Polys.At(i)))
		}
	}
	for i, sign := range claim.Signs {
		p := ring.Import(claim.Polys[i])
		if sign.IsInequality() {
			p = ring.Neg(p)
		}
		add(sign.Negation(), p)
	}
	return t
}

// Axiom returns axiom i of the whole statement.
func (t *Theorem) Axiom(i int) algebra.Poly {
	if i < t.Ideal.Len {
		return t.Ideal.Axiom(i)
	}
	return t.Relations[i-t.Ideal.Len].Axiom
}

// Known returns the axiom of a relation, with its fact.
func (t *Theorem) Known(relation int) proof.Known {
	return proof.Known{Poly: t.Relations[relation].Axiom, Fact: proof.Axiom(t.Ideal.Len + relation)}
}

// Equations returns generators, in the problem's own variables, of what the equations and the constraints say.
func (t *Theorem) Equations() []proof.Known {
	equations := t.Ideal.Plain(math.MaxInt)
	for i, r := range t.Relations {
		if r.Sign == format.Zero && len(r.Poly) > 0 {
			equations = append(equations, t.Known(i))
		}
	}
	return equations
}

// Product returns that of some relations, in which a disequation stands for its square.
func (t *Theorem) Product(factors []int) algebra.Poly {
	product := algebra.Unit
	for _, i := range factors {
		r := t.Relations[i]
		product = t.Ideal.Ring.Mul(product, r.Poly)
		if r.Sign == format.Nonzero {
			product = t.Ideal.Ring.Mul(product, r.Poly)
		}
	}
	return product
}
