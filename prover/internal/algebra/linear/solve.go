package linear

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// A Solution writes one of the targets as a combination of columns.
type Solution struct {
	Target  int
	Columns []int
	Factors []algebra.Number
}

// Solve returns a solution for the first target that is found to be in the span
// of the columns, or nil. A solution is always exact. Over Q, nil is the answer
// modulo a prime that is drawn from the matrix and the targets.
func (m *Matrix) Solve(targets ...[]Entry) *Solution {
	useful, _ := m.prune(slices.Concat(targets...))
	if m.Ring.IsLarge() {
		return m.solvePlainly(useful, targets)
	}
	if m.Ring.Prime() == 0 {
		return m.solveOverQ(m.drawPrimes(useful, targets...), useful, targets)
	}
	solution, _ := m.solveModulo(m.Ring.Prime(), useful, targets)
	return solution
}

// solveModulo is Solve modulo a prime, which is unlucky if it divides a denominator.
func (m *Matrix) solveModulo(p algebra.Prime, columns []int, targets [][]Entry) (_ *Solution, lucky bool) {
	s := m.emptySpan(p)
	w, ok := newWaitingList(s, targets)
	if !ok {
		return nil, false
	}
	budget := m.sparseBudget(p, columns, len(targets))
	for _, j := range columns {
		lead, ok := s.add(j)
		if !ok {
			return nil, false
		}
		if lead == noLead {
			continue
		}
		w.advance(lead)
		if len(w.spanned) > 0 {
			break
		}
		if s.pivots.work() > budget {
			return m.solveDense(columns, targets[0]), true
		}
	}
	return w.solution(), true
}

// In a waitingList each target waits, reduced as far as it goes, for a pivot at its lead.
// So elimination can end as soon as one of them is in the span.
type waitingList struct {
	span    *span
	targets []Vector
	rests   []Vector
	byLead  map[int32][]int
	spanned []int // the targets of which nothing is left
}

// newWaitingList fails if the span's prime divides a denominator.
func newWaitingList(s *span, targets [][]Entry) (*waitingList, bool) {
	w := &waitingList{span: s, rests: make([]Vector, len(targets)), byLead: map[int32][]int{}}
	for t, target := range targets {
		s.matrix.Ring.Run.Poll()
		var v Vector
		if !v.setImage(target, s.p) {
			return nil, false
		}
		w.targets = append(w.targets, v)
		w.wait(t, v)
	}
	return w, true
}

func (w *waitingList) wait(target int, rest Vector) {
	w.rests[target] = rest
	if rest.isZero() {
		w.spanned = append(w.spanned, target)
		return
	}
	w.byLead[rest.lead()] = append(w.byLead[rest.lead()], target)
}

// advance reduces the targets that were waiting for a new pivot.
func (w *waitingList) advance(lead int32) {
	for _, t := range w.byLead[lead] {
		rest, _ := w.span.pivots.reduce(w.rests[t])
		w.wait(t, rest)
	}
}

// solution returns that for the first target to have been spanned, or nil.
func (w *waitingList) solution() *Solution {
	if len(w.spanned) == 0 {
		return nil
	}
	t := w.spanned[0]
	columns, factors, _ := w.span.express(w.targets[t])
	return &Solution{Target: t, Columns: columns, Factors: Numbers(w.span.matrix.Ring, factors)}
}

// solveOverQ tries primes until one has no solution, or has one that lifts.
func (m *Matrix) solveOverQ(primes *Primes, columns []int, targets [][]Entry) *Solution {
	for {
		solution, lucky := m.solveModulo(primes.Next(), columns, targets)
		if !lucky {
			continue
		}
		if solution == nil {
			return nil
		}
		solution.Factors = m.lift(primes, solution.Columns, targets[solution.Target])
		if solution.Factors != nil {
			return solution
		}
	}
}

// lift returns the rational factors by which some ascending columns sum to the target, or
// nil. They are independent, so the factors are unique, and the same modulo every prime but a few.
func (m *Matrix) lift(primes *Primes, columns []int, target []Entry) []algebra.Number {
	modulo := func(p algebra.Prime) ([]uint64, Luck) { return m.factorsModulo(p, columns, target) }
	check := func(factors []algebra.Number) bool { return m.sumsTo(columns, factors, target) }
	return Lift(m.Ring.Run, primes, modulo, check)
}

func (m *Matrix) factorsModulo(p algebra.Prime, columns []int, target []Entry) ([]uint64, Luck) {
	var v Vector
	if !v.setImage(target, p) {
		return nil, Unlucky
	}
	s, ok := m.spanOf(p, columns)
	if !ok || len(s.origins) < len(columns) {
		return nil, Unlucky
	}
	used, nonzero, ok := s.express(v)
	if !ok {
		return nil, impossible
	}
	factors := make([]uint64, len(columns))
	for i, j := range used {
		at, _ := slices.BinarySearch(columns, j)
		factors[at] = nonzero[i]
	}
	return factors, Lucky
}

// sumsTo checks a solution exactly.
func (m *Matrix) sumsTo(columns []int, factors []algebra.Number, target []Entry) bool {
	excess := make([]algebra.Number, m.Rows)
	for _, e := range target {
		excess[e.Row] = m.Ring.Negative(e.Value)
	}
	for i, j := range columns {
		for _, e := range m.column(j) {
			excess[e.Row] = m.Ring.Plus(excess[e.Row], m.Ring.Times(factors[i], e.Value))
		}
	}
	return !slices.ContainsFunc(excess, func(x algebra.Number) bool { return !x.IsZero() })
}
