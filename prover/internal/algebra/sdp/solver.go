package sdp

import (
	"math"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/run"
)

// A solver follows the central path of a program. Its point is feasible for both sides, but for rounding.
type solver[T any] struct {
	*program[T]
	point[T]
}

// A point has the blocks X of the program, and the numbers y and blocks S of its dual. A change has the same.
type point[T any] struct {
	x, s []matrix[T]
	y    []T
}

func newSolver[T any](r *run.Run, a arithmetic[T], c Cone) *solver[T] {
	s := &solver[T]{program: newProgram(dense[T]{a, r}, c)}
	for _, size := range s.sizes {
		s.x = append(s.x, s.identity(size))
		s.s = append(s.s, s.identity(size))
	}
	s.y = make([]T, s.constraints)
	s.y[s.constraints-1] = s.fromFloat(-1)
	return s
}

// search goes on until the cone is seen to have an interior or to be empty, or the precision is used up.
func (s *solver[T]) search() Result {
	for range 20 + s.bits() {
		if result, ok := s.interior(); ok {
			return result
		}
		if s.isEmpty() {
			return s.result(Empty)
		}
		if !s.advance() {
			break
		}
	}
	return s.result(Singular)
}

func (s *solver[T]) t() T { return s.x[len(s.x)-1].entries[0] }

// interior returns the solution Z - t·I, once that has room to spare.
func (s *solver[T]) interior() (_ Result, ok bool) {
	const room = 3 // times t
	less := func(z matrix[T], times float64) matrix[T] {
		return s.plus(z, s.mul(s.fromFloat(-times), s.t()), s.identity(z.n))
	}
	blocks := s.x[:len(s.x)-1]
	if slices.ContainsFunc(blocks, func(z matrix[T]) bool { return !s.cholesky(less(z, room)) }) {
		return Result{}, false
	}
	result := s.result(Interior)
	for _, z := range blocks {
		result.X = append(result.X, s.export(less(z, 1)))
	}
	return result, true
}

// isEmpty reports whether the dual's bound on t has come near to t.
func (s *solver[T]) isEmpty() bool {
	bound := s.mul(s.y[s.constraints-1], s.fromFloat(float64(4*s.trace)))
	return s.sign(s.sub(bound, s.t())) > 0
}

func (s *solver[T]) result(ending Ending) Result {
	result := Result{Ending: ending, Gap: Log(s.big(s.gap(s.point)))}
	for _, block := range s.s[:len(s.s)-1] {
		result.S = append(result.S, s.export(block))
	}
	var none T
	for _, y := range s.y[:s.constraints-1] {
		result.Y = append(result.Y, s.big(s.sub(none, y)))
	}
	return result
}

// gap returns ⟨X, S⟩ for each row.
func (s *solver[T]) gap(p point[T]) (sum T) {
	for block, x := range p.x {
		sum = s.add(sum, s.dot(x.entries, p.s[block].entries))
	}
	return s.div(sum, s.fromFloat(float64(s.trace+1)))
}

// A system has what the predictor and the corrector of one step share.
type system[T any] struct {
	whiteX, whiteS []matrix[T]
	inverses       []matrix[T] // of S
	schur          matrix[T]   // factored
}

func (s *solver[T]) newSystem() (_ *system[T], ok bool) {
	system := new(system[T])
	for block := range s.x {
		whiteX, isPrimal := s.whitening(s.x[block])
		whiteS, isDual := s.whitening(s.s[block])
		if !isPrimal || !isDual {
			return nil, false
		}
		transposed := whiteS.transposed()
		system.whiteX = append(system.whiteX, whiteX)
		system.whiteS = append(system.whiteS, whiteS)
		system.inverses = append(system.inverses, s.timesTransposed(transposed, transposed))
	}
	system.schur = s.schur(s.x, system.inverses)
	return system, s.cholesky(system.schur)
}

// advance takes one step. It reports false, and stays, if rounding has taken over.
func (s *solver[T]) advance() bool {
	system, ok := s.newSystem()
	if !ok {
		return false
	}
	gap := s.gap(s.point)
	aims := make([]matrix[T], len(s.x))
	for block, x := range s.x {
		aims[block] = s.plus(newMatrix[T](x.n), s.fromFloat(-1), x)
	}
	predictor := s.direction(system, aims)
	predicted, length := s.moved(system, predictor, 1)

	// The better the predictor did, the less the corrector turns towards the centre, and the closer it goes to the
	// edge.
	progress := min(max(s.float(s.div(s.gap(predicted), gap)), 0), 1)
	centre := s.mul(gap, s.fromFloat(max(math.Pow(progress, max(1, 3*length*length)), leastCentring)))
	for block, inverse := range system.inverses {
		centred := s.plus(aims[block], centre, inverse)
		aims[block] = s.minusSandwich(centred, predictor.x[block], predictor.s[block], inverse)
	}
	next, length := s.moved(system, s.direction(system, aims), 0.9+0.08*length)
	if length < shortestStep || s.sign(s.gap(next)) <= 0 || s.sign(s.sub(gap, s.gap(next))) <= 0 {
		return false
	}
	s.point = next
	return true
}

const (
	leastCentring = 0.02 // A point near the central path tells best which matrices vanish.
	shortestStep  = 1e-3
)

// direction returns the change that keeps the constraints, and in which ΔX + X·ΔS·S⁻¹ is the aim. At
// a precision that is cheap it solves twice, the second time for what rounding has left.
func (s *solver[T]) direction(system *system[T], aims []matrix[T]) point[T] {
	one := s.fromFloat(1)
	change := point[T]{x: slices.Clone(aims), y: make([]T, s.constraints)}
	for _, size := range s.sizes {
		change.s = append(change.s, newMatrix[T](size))
	}
	for pass := 0; pass == 0 || pass == 1 && s.bits() <= Doubled; pass++ {
		y := s.residual(s.x, change.x)
		s.solve(system.schur, y)
		s.addScaled(change.y, one, y)
		for block, x := range s.x {
			dual := s.minusCombination(block, y)
			change.s[block] = s.plus(change.s[block], one, dual)
			change.x[block] = s.minusSandwich(change.x[block], x, dual, system.inverses[block])
		}
	}
	return change
}

// moved returns the point after a change, or after a fraction of the way to the edge if that is nearer. Each
// side has its own length, and it returns the shorter.
func (s *solver[T]) moved(system *system[T], change point[T], fraction float64) (p point[T], length float64) {
	primal, dual := 1.0, 1.0
	for block := range s.x {
		primal = min(primal, fraction*s.longestStep(system.whiteX[block], change.x[block]))
		dual = min(dual, fraction*s.longestStep(system.whiteS[block], change.s[block]))
	}
	for block := range s.x {
		p.x = append(p.x, s.plus(s.x[block], s.fromFloat(primal), change.x[block]))
		p.s = append(p.s, s.plus(s.s[block], s.fromFloat(dual), change.s[block]))
	}
	p.y = slices.Clone(s.y)
	s.addScaled(p.y, s.fromFloat(dual), change.y)
	return p, min(primal, dual)
}
