package solve

import (
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
	"github.com/nullcert/nullcert/prover/internal/algebra/realroot"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A table lists real points. Equal coordinates are one and the same root, and others
// have bounds that do not meet. So points compare as their ranks do, and their boxes are disjoint.
type table struct {
	values [][]*realroot.Root // for each variable, ascending; not all need occur
	points []point
}

// A point gives each coordinate by its position among the variable's values.
type point struct {
	ranks        []int
	multiplicity int64
}

// ofRoots returns the table of the roots of a polynomial in one variable.
func ofRoots(roots []*realroot.Root) table {
	t := table{values: [][]*realroot.Root{roots}}
	for i, root := range roots {
		t.points = append(t.points, point{ranks: []int{i}, multiplicity: int64(root.Multiplicity)})
	}
	return t
}

// ofRationals returns the table of the solutions in Q, in so many variables.
func ofRationals(m *meter.Meter, s *engine.Solutions, variables int) table {
	t := table{values: make([][]*realroot.Root, variables)}
	for _, multiplicity := range s.Multiplicities {
		t.points = append(t.points, point{ranks: make([]int, variables), multiplicity: multiplicity})
	}
	order := algebra.Range(len(s.Points))
	column := make([]*big.Rat, len(s.Points))
	for v := range variables {
		for i, p := range s.Points {
			column[i] = p[v].Rat()
		}
		algebra.Sort(m.Run, order, func(i, j int) int { return compare(column[i], column[j]) })
		for k, i := range order {
			if k == 0 || compare(column[order[k-1]], column[i]) != 0 {
				t.values[v] = append(t.values[v], realroot.Rational(m, column[i]))
			}
			t.points[i].ranks[v] = len(t.values[v]) - 1
		}
	}
	return t
}

// compare is Cmp, without its products where both are integers.
func compare(a, b *big.Rat) int {
	if a.IsInt() && b.IsInt() {
		return a.Num().Cmp(b.Num())
	}
	return a.Cmp(b)
}

// extend joins each point with each of another table, whose columns are for the given variables.
func (t *table) extend(r *run.Run, variables []int, other table) {
	for i, v := range variables {
		t.values[v] = other.values[i]
	}
	var joined []point
	for _, p := range t.points {
		for k, q := range other.points {
			r.Poll()
			ranks := p.ranks
			if k > 0 {
				ranks = slices.Clone(ranks)
			}
			for i, v := range variables {
				ranks[v] = q.ranks[i]
			}
			joined = append(joined, point{ranks: ranks, multiplicity: p.multiplicity * q.multiplicity})
		}
	}
	t.points = joined
}

// rounded returns the points in ascending order, and never nil. It rounds each value once.
func (t *table) rounded(r *run.Run, digits int) []engine.RealSolution {
	algebra.Sort(r, t.points, func(p, q point) int { return slices.Compare(p.ranks, q.ranks) })
	numbers := map[*realroot.Root]engine.RealNumber{}
	solutions := make([]engine.RealSolution, len(t.points))
	for i, p := range t.points {
		r.Poll()
		coordinates := make([]engine.RealNumber, len(p.ranks))
		for v, rank := range p.ranks {
			root := t.values[v][rank]
			number, ok := numbers[root]
			if !ok {
				number.Decimal = root.Decimal(digits)
				number.Low, number.High = root.Bounds()
				numbers[root] = number
			}
			coordinates[v] = number
		}
		solutions[i] = engine.RealSolution{Coordinates: coordinates, Multiplicity: p.multiplicity}
	}
	return solutions
}
