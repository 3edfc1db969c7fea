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
// nil. Its lemmas are the few rows of the echelon form that it needs. Unless it must keep
// to those multipliers, it may trade a higher degree for fewer rows.
func (s *system) refute(inSupport bool) *proof.Fact {
	relations := s.relations()
	e := s.newEchelon(bestFree(relations))
	if _, ok := e.rowOf(""); ok { // the equations are linearly inconsistent
		return e.fact("")
	}
	if len(e.free) > maxFree {
		return nil
	}
	q := &quadrics{echelon: e, ring: s.ring, relations: relations, monomials: map[algebra.Monomial]bool{"": true}}
	solution := q.spanOne()
	if solution == nil {
		return nil
	}
	if !inSupport && q.shortcutPays() {
		one := q.shortcut()
		if one != nil {
			return one
		}
	}
	return q.combine(solution)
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

// quadrics holds what the relations say of the free monomials. Those multiply here as they
// do in the ring, which takes in the relations among themselves.
type quadrics struct {
	echelon   *echelon
	ring      algebra.Ring
	relations []relation
	polys     []algebra.Poly            // of the first relations, as many as have been needed
	monomials map[algebra.Monomial]bool // those that occur in them, and 1
}

// growth is how many times more quadrics each try has than the last.
const growth = 4

// spanOne writes 1 as a combination of the quadrics, or returns nil. It starts with the
// square of the number of free monomials, which is about twice what generic quadrics take.
func (q *quadrics) spanOne() *linear.Solution {
	free := len(q.echelon.free)
	for count := free * free; ; count *= growth {
		q.extendTo(min(count, len(q.relations)))
		solution := q.solve()
		if solution != nil || count >= len(q.relations) {
			return solution
		}
	}
}

// extendTo works out the quadrics of so many relations. Each is the right side minus the
// left, with the forms in the place of the monomials.
func (q *quadrics) extendTo(count int) {
	multiply := func(p product) algebra.Poly { return q.ring.Mul(q.echelon.form(p.a), q.echelon.form(p.b)) }
	for _, r := range q.relations[len(q.polys):count] {
		quadric := q.ring.Sub(multiply(r.right), multiply(r.left))
		q.polys = append(q.polys, quadric)
		for _, t := range quadric {
			q.monomials[t.Monomial] = true
		}
	}
}

// solve writes 1 as a combination of the quadrics so far, or returns nil.
func (q *quadrics) solve() *linear.Solution {
	ascending := algebra.Sorted(q.monomials)
	matrix := linear.Matrix{Ring: q.ring, Rows: len(ascending)}
	for _, quadric := range q.polys {
		q.ring.Run.Poll()
		matrix.Columns = append(matrix.Columns, linear.Column(quadric, ascending))
	}
	return matrix.Solve(linear.Column(algebra.Unit, ascending))
}

// combine returns the fact that is a combination of the quadrics. With N_a for the form of
// a monomial a, and r_a for its row a - N_a, each side of a relation gives
//
//	a·b - N_a·N_b = b·r_a + N_a·r_b
//
// and a·b cancels between the two sides.
func (q *quadrics) combine(solution *linear.Solution) *proof.Fact {
	multipliers := map[algebra.Monomial]algebra.Poly{} // of the row of each monomial
	add := func(factor algebra.Number, p product) {
		multipliers[p.a] = q.ring.Add(multipliers[p.a], algebra.Single(factor, p.b))
		multipliers[p.b] = q.ring.Add(multipliers[p.b], q.ring.Scale(factor, q.echelon.form(p.a)))
	}
	for i, j := range solution.Columns {
		factor := solution.Factors[i]
		add(factor, q.relations[j].left)
		add(q.ring.Negative(factor), q.relations[j].right)
	}
	sum := new(proof.Sum)
	for _, m := range algebra.Sorted(multipliers) {
		sum.Add(multipliers[m], q.echelon.fact(m))
	}
	return sum.Fact()
}

// The shortcut pays only for long rows, and is cheap only for few free monomials. Over Q
// its higher degree would make the numbers longer.
const (
	minShortcutEquations = 256
	maxShortcutFree      = 5
)

func (q *quadrics) shortcutPays() bool {
	free := len(q.echelon.free)
	hasLongRows := q.echelon.system.equations() >= minShortcutEquations
	return q.ring.Prime() != 0 && hasLongRows && free <= min(maxShortcutFree, len(q.polys))
}

// shortcut returns the fact 1, or nil, from just as many quadrics as there are free
// monomials, which generically have no common zero. Spanning all quadrics takes more of
// them, and each row that they need costs the verifier a pass over the whole system.
func (q *quadrics) shortcut() *proof.Fact {
	generators := make([]proof.Known, len(q.echelon.free))
	for i := range generators {
		alone := &linear.Solution{Columns: []int{i}, Factors: []algebra.Number{algebra.One}}
		generators[i] = proof.Known{Poly: q.polys[i], Fact: q.combine(alone)}
	}
	return groebner.One(q.ring, generators)
}
