package field

import (
	"math"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/buchberger"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file deals with a system in which no equation has a factor.

const (
	// smallField is the largest in which each value of a variable is a case.
	smallField = 1 << 10
	// tinyField is the largest in which those are mostly quicker than a Gröbner basis, which then gets only so much
	// work.
	tinyField, tinyBasis = 16, 1 << 10

	divesAtLeaf = 2
	guesses     = 4 // at a variable that the equations leave free
)

func (s search) leaf() outcome {
	for range divesAtLeaf {
		if found := s.dive(); found != nil {
			return outcome{solution: found}
		}
	}
	equations := s.all()
	variables := variablesOf(equations)
	prime := int64(s.ring.Name)
	work := min(s.basisWork, s.deadline-s.work)
	if 0 < prime && prime <= tinyField {
		work = min(work, tinyBasis)
	}
	consequences, free := s.consequences(equations, variables, work)
	switch {
	case consequences != nil:
		return s.with(consequences...)
	case 0 < prime && prime <= smallField:
		return s.eachValue(s.commonest(variables))
	}
	if known := s.ratio(equations); known != nil {
		return s.with(known...)
	}
	for try := 0; try < guesses && !s.isSpent(); try++ {
		if o := s.with(s.guess(free, s.anyValue(try))); o.solution != nil {
			return o
		}
	}
	return outcome{}
}

// variablesOf returns those of some equations, the latest first. As the greatest they tend to be eliminated.
func variablesOf(equations []*equation) (variables []int) {
	for _, e := range equations {
		variables = append(variables, e.variables...)
	}
	slices.Sort(variables)
	slices.Reverse(variables)
	return slices.Compact(variables)
}

// basisOf spends up to so much work on a basis, and reports whether that completes it.
func (s *solver) basisOf(equations []*equation, variables []int, work int) (_ *buchberger.Basis, isComplete bool) {
	var generators []proof.Known
	for _, e := range equations {
		generators = append(generators, e.Known)
	}
	basis := buchberger.New(s.ring, format.Grevlex, variables, nil)
	return basis, basis.Extend(generators, work) && basis.Complete(math.MaxInt, work)
}

// consequences returns members of the ideal on which propagation or cases can work. If it finds none, it returns
// a variable that may be free.
func (s search) consequences(equations []*equation, variables []int, work int) (useful []proof.Known, free int) {
	basis, isComplete := s.basisOf(equations, variables, work)
	defer func() { s.spend(basis.Work) }()
	for _, k := range basis.Reduced() {
		if e := newEquation(k); len(e.variables) <= 1 || s.isAssignment(e) || s.factorsOf(e) != nil {
			useful = append(useful, k)
		}
	}
	isBounded := map[int]bool{}
	for _, lead := range basis.Leads() {
		if lead.Len() == 1 {
			isBounded[variableOf(algebra.Term{Monomial: lead})] = true
		}
	}
	last := variables[len(variables)-1]
	if useful == nil && isComplete && len(isBounded) == len(variables) {
		if minimal := basis.Minimal(algebra.Power(last, 1), 2*work); minimal != nil {
			useful = append(useful, basis.Member(minimal.In(last)))
		}
	}
	for _, v := range slices.Backward(variables) {
		if !isBounded[v] {
			return useful, v
		}
	}
	return useful, last
}

// eachValue takes the factors of x^p - x as cases.
func (s search) eachValue(v int) outcome {
	var factors []algebra.Poly
	for value := range int64(s.ring.Name) {
		factors = append(factors, s.minus(v, s.ring.Int(value)))
	}
	return s.cases(proof.Fermat(v, nil), factors)
}
