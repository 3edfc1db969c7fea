package fewnomial

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// maxFree is the most free monomials for which the second step is tried. Only dependent equations leave more.
const maxFree = maxExcess + 1

// refute returns the fact 1 if there are multipliers in the span of the support, and else
// nil. Unless it must be flat, its lemmas are the few rows of the echelon form that it needs,
// and it may trade a higher degree for fewer rows.
func (s *system) refute(flat bool) *proof.Fact {
	relations := s.relations()
	e := s.newEchelon(bestFree(relations))
	if _, ok := e.rowOf(""); ok { // the equations are linearly inconsistent
		return e.fact("")
	}
	if len(e.free) > maxFree {
		return nil
	}
	s.ring.Run.Report("combining the quadrics in %d free monomials", len(e.free))
	q, solution := e.spanOne(relations)
	if solution == nil {
		return nil
	}
	if flat {
		return e.inAxioms(e.weigh(q, solution))
	}
	if e.shortcutPays(q) {
		one := e.shortcut(q)
		if one != nil {
			return one
		}
	}
	return e.inRows(e.weigh(q, solution))
}

// bestFree returns the monomials of the first relations, which nearly every certificate
// uses. A monomial that stays free needs no lemma.
func bestFree(relations []relation) (monomials []algebra.Monomial) {
	const first = 2 // relations
	for _, r := range relations[:min(first, len(relations))] {
		monomials = append(monomials, r.left.a, r.left.b, r.right.a, r.right.b)
	}
	return monomials
}

// weigh returns the combination of rows that is a combination of the quadrics. With N_a for the
// form of a monomial a, and r_a for its row a - N_a, each side of a relation gives
//
//	a·b - N_a·N_b = b·r_a + N_a·r_b
//
// and a·b cancels between the two sides.
func (e *echelon) weigh(q *quadrics, solution *linear.Solution) weights {
	w := weights{}
	add := func(factor algebra.Number, p product) {
		w[p.a] = e.ring.Add(w[p.a], algebra.Single(factor, p.b))
		w[p.b] = e.ring.Add(w[p.b], e.ring.Scale(factor, e.form(p.a)))
	}
	for i, j := range solution.Columns {
		factor := solution.Factors[i]
		add(factor, q.relations[j].left)
		add(e.ring.Negative(factor), q.relations[j].right)
	}
	return w
}

// The shortcut pays only for long rows, and is cheap only for few free monomials. Over Q
// its higher degree would make the numbers longer.
const (
	minShortcutEquations = 256
	maxShortcutFree      = 5
)

func (e *echelon) shortcutPays(q *quadrics) bool {
	hasLongRows := e.system.equations() >= minShortcutEquations
	return e.ring.Prime() != 0 && hasLongRows && q.free <= min(maxShortcutFree, len(q.polys))
}

// shortcut returns the fact 1, or nil, from just as many quadrics as there are free
// monomials, which generically have no common zero. Spanning all quadrics takes more of
// them, and each row that they need costs the verifier a pass over the whole system.
func (e *echelon) shortcut(q *quadrics) *proof.Fact {
	generators := make([]proof.Known, q.free)
	for i := range generators {
		alone := &linear.Solution{Columns: []int{i}, Factors: []algebra.Number{algebra.One}}
		generators[i] = proof.Known{Poly: q.polys[i], Fact: e.inRows(e.weigh(q, alone))}
	}
	return groebner.One(e.ring, generators)
}
