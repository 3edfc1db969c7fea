package linear

import "github.com/nullcert/nullcert/prover/internal/algebra"

// Dependent returns, in ascending order, columns that are in the span of those before them.
// Leaving them out changes no solution. It finds them all unless its budget of operations runs
// out. Over Q the answer is that modulo a prime that is drawn from the matrix.
func (m *Matrix) Dependent(budget int64) []int {
	columns := m.peel(nil).left()
	if m.Ring.IsLarge() {
		_, dependent := m.plainSpanOf(columns)
		return dependent
	}
	if m.Ring.Prime() != 0 {
		dependent, _ := m.dependentModulo(m.Ring.Prime(), columns, budget)
		return dependent
	}
	primes := m.drawPrimes(columns)
	for {
		dependent, lucky := m.dependentModulo(primes.Next(), columns, budget)
		if lucky {
			return dependent
		}
	}
}

// dependentModulo is Dependent modulo a prime, which is unlucky if it divides a denominator.
func (m *Matrix) dependentModulo(p algebra.Prime, columns []int, budget int64) (dependent []int, lucky bool) {
	s := m.emptySpan(p)
	for _, j := range columns {
		if s.pivots.work() > budget {
			break
		}
		lead, ok := s.add(j)
		if !ok {
			return nil, false
		}
		if lead == noLead {
			dependent = append(dependent, j)
		}
	}
	return dependent, true
}
