package field

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// An outcome has the fact 1, or a solution, or neither.
type outcome struct {
	one      *proof.Fact
	solution solution
}

func (o outcome) isSettled() bool { return o.one != nil || o.solution != nil }

// A search goes through the cases of a system.
type search struct {
	*system
	basisWork int // what one Gröbner basis may take
}

// basesPerSearch is how many Gröbner bases the work of a search is enough for.
const basesPerSearch = 4

// decide searches for so much work, and leaves the system as it was.
func (s *system) decide(work int) outcome {
	s.deadline = s.work + work
	return search{s, work / basesPerSearch}.with()
}

// with searches under further equations, which it then takes back.
func (s search) with(assumed ...proof.Known) outcome {
	if s.propagate() {
		return outcome{one: s.one}
	}
	defer s.back(s.mark())
	for _, k := range assumed {
		s.add(k)
	}
	if s.propagate() {
		return outcome{one: s.one}
	}
	s.setAside()
	if s.live == 0 {
		return outcome{solution: s.extend(solution{})}
	}
	if s.isSpent() {
		return outcome{}
	}
	i := s.choose()
	if i < 0 {
		return s.leaf()
	}
	e := s.equations[i]
	s.replace(i, nil)
	return s.cases(e.Fact, s.factorsOf(e))
}

// cases goes on past one that stays open, as a later one may have a solution.
func (s search) cases(product *proof.Fact, factors []algebra.Poly) outcome {
	split := proof.NewSplit(product, factors, s.depth)
	change(s.system, &s.depth, s.depth+1)
	var ones []*proof.Fact
	for i, assumed := range split.Cases {
		switch o := s.with(assumed); {
		case o.solution != nil || o.one != nil && !split.Needs(i, o.one):
			return o
		case o.one != nil:
			ones = append(ones, o.one)
		case s.isSpent():
			return outcome{}
		}
	}
	if len(ones) < len(factors) {
		return outcome{}
	}
	return outcome{one: split.Conclude(ones...)}
}
