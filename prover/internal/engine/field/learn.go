package field

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/resolution"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/sat"
)

// This file gives the short equations in bits to clause learning. Each solution of those is put to the other equations,
// the theory, and if they refute it a clause says why. That is the lazy scheme of Nieuwenhuis, Oliveras and Tinelli,
// "Solving SAT and SAT modulo theories" (2006).

type learner struct {
	*skeleton
	theory   *system
	shared   []int // the solver's variables that the theory has
	deadline int
	found    solution
}

// visitsPerWork is how many visits to clauses take as long as an operation on a term.
const visitsPerWork = 8

// learn searches for so much work.
func (r *root) learn(work int) outcome {
	l := &learner{skeleton: &skeleton{root: r, numbers: map[int]int{}, twins: map[int]twin{}}, deadline: r.work + work}
	var clauses [][]sat.Literal
	var theory []*equation
	for _, e := range r.all() {
		if len(e.variables) > widestGate || !r.areBits(e) {
			theory = append(theory, e)
			continue
		}
		for _, clause := range l.clausesOf(e) {
			clauses = append(clauses, clause)
			l.clauses = append(l.clauses, func() *proof.Fact { return l.derive(e, clause) })
		}
	}
	for _, v := range variablesOf(theory) {
		if r.isBit(v) {
			l.shared = append(l.shared, l.literal(v).Variable())
		}
	}
	if l.bits == nil {
		return outcome{}
	}
	l.theory = r.part(theory)
	if l.theory.propagate() {
		return outcome{one: l.theory.one}
	}
	solver := sat.New(r.ring.Run, len(l.bits))
	for _, clause := range clauses {
		solver.Add(clause...)
	}
	solver.Propagator = l
	solver.Solve(visitsPerWork * min(work, 1<<58))
	if solver.Refuted() {
		return outcome{one: resolution.Replay(r.ring.Run, l, len(l.bits), solver.Derivation())}
	}
	return outcome{solution: l.found}
}

// Propagate implements sat.Propagator. It ends the search, by no clause, with a solution or when it has no answer.
func (l *learner) Propagate(trail []sat.Literal, _ int) [][]sat.Literal {
	r := l.root
	if len(trail) < len(l.bits) || r.work > l.deadline {
		return nil
	}
	r.spend(len(trail))
	isTrue := map[int]sat.Literal{}
	for _, literal := range trail {
		isTrue[literal.Variable()] = literal
	}
	var clause []sat.Literal
	for _, number := range l.shared {
		clause = append(clause, isTrue[number].Not())
	}
	c, values := l.check(clause)
	if c == nil {
		for _, literal := range trail {
			if values != nil {
				values[l.bits[literal.Variable()]] = falsifying(literal.Not())
			}
		}
		l.found = values
		return nil
	}
	c = l.shrink(c)
	lemma := l.lemma(c)
	l.clauses = append(l.clauses, func() *proof.Fact { return lemma })
	return [][]sat.Literal{c.literals}
}

// A conflict is a refutation of the theory in the cases that some literals are false. Each is the first of its split.
type conflict struct {
	literals []sat.Literal
	splits   []*proof.Split
	one      *proof.Fact
}

// check makes literals false one by one, and stops as soon as propagation refutes that. It returns a conflict,
// or a solution, or neither.
func (l *learner) check(literals []sat.Literal) (*conflict, solution) {
	s := l.theory
	defer s.back(s.mark())
	change(s, &s.depth, l.root.depth+1) // one is kept for the lemma
	var splits []*proof.Split
	for i := 0; i < len(literals) && !s.propagate(); i++ {
		v := l.bits[literals[i].Variable()]
		factors := []algebra.Poly{s.minus(v, falsifying(literals[i])), s.minus(v, falsifying(literals[i].Not()))}
		splits = append(splits, proof.NewSplit(l.root.variable(v).square, factors, s.depth))
		change(s, &s.depth, s.depth+1)
		s.add(splits[i].Cases[0])
	}
	const checksPerSearch = 2
	o := s.decide((l.deadline - s.work) / checksPerSearch)
	if o.one == nil {
		return nil, o.solution
	}
	c := &conflict{one: o.one}
	for i, split := range splits {
		if split.Needs(0, o.one) {
			c.literals = append(c.literals, literals[i])
			c.splits = append(c.splits, split)
		}
	}
	return c, nil
}

// shrink puts the last literal of a conflict first, a few times over. Propagation then often stops sooner.
func (l *learner) shrink(c *conflict) *conflict {
	const turns = 3
	for turn := 0; turn < turns && len(c.literals) > 2; turn++ {
		last := len(c.literals) - 1
		if other, _ := l.check(slices.Concat(c.literals[last:], c.literals[:last])); other != nil {
			c = other
		}
	}
	return c
}

// lemma returns the monomial m of a conflict's clause. It is a case of m·(m - 1), and in the other case no literal can
// be true, which leaves the conflict.
func (l *learner) lemma(c *conflict) *proof.Fact {
	r := l.root
	ring := r.ring
	if len(c.literals) == 0 {
		return c.one
	}
	m := l.monomial(c.literals)
	less := ring.Sub(m, algebra.Unit)
	split := r.open(r.vanishing(ring.Mul(m, less)), less, m)
	one := c.one
	for i, literal := range slices.Backward(c.literals) {
		others := l.monomial(slices.Delete(slices.Clone(c.literals), i, i+1))
		holds := c.splits[i].Cases[1].Fact
		sum := proof.Times(ring.Neg(algebra.Unit), split.Cases[0].Fact)
		if literal.Positive() { // x̄ = -(x - 1) - (1 - x - x̄)
			sum.Add(ring.Neg(others), holds).Add(ring.Neg(others), l.Twins(literal.Variable()))
		} else {
			sum.Add(others, holds)
		}
		one = c.splits[i].Conclude(one, sum.Fact())
	}
	return r.kept.Keep(split, one).Fact
}
