package sos

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra/sdp"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// An attempt is a program, and the precision at which to try it next.
type attempt struct {
	shape    shape
	blocks   []block
	program  *program // nil until it is built
	bits     int
	prospect prospect
}

// The precisions, in bits, go from the processor's own to twice that, and then double up to this.
const mostBits = 1 << 14

func nextPrecision(bits int) int {
	if bits == sdp.Native {
		return sdp.Doubled
	}
	return 2 * bits
}

const (
	buildCost = 10_000 // of an unknown, in nanoseconds
	favour    = 16     // for a step that is promising
)

// cost returns about how long the next step takes. That counts for less if it is likely to be the last.
func (a *attempt) cost() float64 {
	if a.program == nil {
		return buildCost * float64(entries(a.blocks))
	}
	if a.prospect == promising {
		return a.program.cone.Cost(a.bits) / favour
	}
	return a.program.cone.Cost(a.bits) * math.Sqrt(float64(a.bits)/sdp.Native)
}

// A Search looks for a cone among ever more shapes, at ever higher precision.
type Search struct {
	Theorem *ideal.Theorem
	// Quotient returns one that is right up to a degree.
	Quotient func(degree int) *Quotient
	// Bound, unless 0, is the highest degree that the whole proof may have. Then Quotient is not called.
	Bound int

	degree    int // the next whose shapes are to be listed
	quotients map[int]*Quotient
	listed    map[string]bool
	open      []*attempt
	rounds    int
	hasTried  bool
}

// A Found is a cone, and how it was found.
type Found struct {
	Cone   Cone
	Method string
}

// firstAllowance is the most nanoseconds that a step of the first round may cost. Each later round allows four times
// as many.
const firstAllowance = 4e6

// Rounds is after how many a step may take a minute or so.
const Rounds = 9

// Round takes all steps that it allows, the cheapest first. It returns nil if they find nothing.
func (s *Search) Round() *Found {
	allowance := firstAllowance * math.Pow(4, float64(s.rounds))
	s.rounds++
	for s.list(); len(s.open) > 0; s.list() {
		slices.SortStableFunc(s.open, func(a, b *attempt) int { return cmp.Compare(a.cost(), b.cost()) })
		if s.open[0].cost() > allowance {
			break
		}
		if found := s.step(); found != nil {
			return found
		}
	}
	return nil
}

// IsUntried reports whether no program has been solved yet, though some is waiting. Then it is worth further rounds.
func (s *Search) IsUntried() bool { return !s.hasTried && len(s.open) > 0 }

// Degree returns the highest that has been listed.
func (s *Search) Degree() int { return s.degree - 1 }

// list opens the shapes of further degrees: two more in each round, once the plainest of those so far have been tried.
func (s *Search) list() {
	lowest := 0
	for _, r := range s.Theorem.Relations[s.Theorem.Hypotheses:] {
		lowest = max(lowest, r.Poly.Degree())
	}
	highest := lowest + 2*s.rounds
	if s.Bound > 0 {
		highest = min(highest, s.Bound)
		lowest = min(lowest, s.Bound)
	}
	if s.listed == nil {
		s.listed = map[string]bool{}
		s.quotients = map[int]*Quotient{}
		s.degree = lowest
	}
	isWaiting := func(a *attempt) bool { return a.bits == sdp.Native && a.shape.factors == 1 && !a.shape.multiplied }
	for ; s.degree <= highest && !slices.ContainsFunc(s.open, isWaiting); s.degree++ {
		for _, factors := range []int{1, 2, 3, max(s.degree, 4)} {
			s.add(shape{s.degree, factors, false})
			s.add(shape{s.degree, factors, true})
		}
	}
}

func (s *Search) quotient(degree int) *Quotient {
	switch {
	case s.quotients[degree] != nil:
	case s.Bound > 0:
		s.quotients[degree] = boundedQuotient(s.Theorem, degree)
	default:
		s.quotients[degree] = s.Quotient(degree)
	}
	return s.quotients[degree]
}

func (s *Search) add(shape shape) {
	blocks := shape.blocks(s.Theorem, s.quotient(shape.degree))
	if blocks != nil && s.isNew("whole", shape, blocks) {
		s.open = append(s.open, &attempt{shape: shape, blocks: blocks, bits: sdp.Native})
	}
}

// isNew reports whether no earlier shape has had the same blocks at a stage.
func (s *Search) isNew(stage string, shape shape, blocks []block) bool {
	key := stage + signature(blocks)
	if s.Bound > 0 { // where the same blocks do better with more multiples of the equations
		key += fmt.Sprint(shape.degree)
	}
	wasListed := s.listed[key]
	s.listed[key] = true
	return !wasListed
}

// step builds or solves the first attempt, and closes it if nothing is left to try.
func (s *Search) step() *Found {
	a := s.open[0]
	s.Theorem.Ideal.Ring.Run.Report("looking for sums of squares of degree %d, at %d bits", a.shape.degree, a.bits)
	if a.program == nil {
		a.program = prunedProgram(s.quotient(a.shape.degree), a.blocks)
		if a.program == nil || !s.isNew("pruned", a.shape, a.program.blocks) {
			s.open = s.open[1:]
		}
		return nil
	}
	s.hasTried = true
	cone, prospect := a.program.solve(a.bits)
	a.prospect = prospect
	if cone != nil {
		return &Found{cone, describe(a.shape.degree, a.program, a.bits)}
	}
	a.bits = nextPrecision(a.bits)
	if prospect == hopeless || a.bits > mostBits {
		s.open = s.open[1:]
	}
	return nil
}

func describe(degree int, p *program, bits int) string {
	return fmt.Sprintf("sums of squares of degree %d, by a semidefinite program at %d bits "+
		"(equations: %d, largest matrix: %d x %[4]d)", degree, bits, len(p.cone.Equations), slices.Max(p.cone.Sizes))
}
