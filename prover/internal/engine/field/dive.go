package field

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// This file guesses a solution. That proves nothing if it fails.

// guess returns x - c, with a fact that is not that.
func (s *solver) guess(v int, c algebra.Number) proof.Known {
	return proof.Known{Poly: s.minus(v, c), Fact: proof.Zero()}
}

// anyValue returns 0, then 1, and then numbers at random.
func (s *solver) anyValue(try int) algebra.Number {
	if try > 1 {
		return s.ring.Int(2 + s.random.Int64N(1<<16))
	}
	return s.ring.Int(int64(try))
}

// dives goes on diving for so much work.
func (s *system) dives(work int) solution {
	if s.propagate() {
		return nil
	}
	defer s.back(s.mark())
	s.setAside()
	for s.deadline = s.work + work; !s.isSpent(); {
		if found := s.dive(); found != nil {
			return found
		}
	}
	return nil
}

// dive gives each variable in turn a value that propagation does not refute, and never goes back on an earlier one.
// Each dive has its own liking for 0 and 1, which make many a product vanish, and for other values, which make few.
func (s *system) dive() solution {
	defer s.back(s.mark())
	small := s.random.Float64()*1.5 - 0.25
	for _, v := range s.sourcesFirst() {
		if s.variable(v).count > 0 && !s.tryValues(v, s.valuesFor(v, small)) {
			return nil
		}
	}
	return s.extend(solution{})
}

func (s *system) valuesFor(v int, small float64) []algebra.Number {
	values := []algebra.Number{s.anyValue(0), s.anyValue(1)}
	isFree := !s.isBit(v)
	for _, i := range s.equationsOf(v) {
		if e := s.equations[i]; len(e.variables) == 1 {
			values, isFree = slices.Clone(s.rootsOf(e.Poly)), false
		}
	}
	s.random.Shuffle(len(values), func(i, j int) { values[i], values[j] = values[j], values[i] })
	switch {
	case !isFree:
		return values
	case s.random.Float64() < small:
		return append(values, s.anyValue(2))
	}
	return slices.Insert(values, 0, s.anyValue(2))
}

func (s *system) tryValues(v int, values []algebra.Number) bool {
	for _, c := range values {
		mark := s.mark()
		s.add(s.guess(v, c))
		if !s.propagate() {
			s.setAside()
			return true
		}
		s.back(mark)
	}
	return false
}

// sourcesFirst returns the variables in an order in which, for a circuit, each would follow from those before it. It
// finds that from the end: again and again it takes away an equation with a variable that is in no other.
func (s *system) sourcesFirst() []int {
	variables := variablesOf(s.all())
	s.random.Shuffle(len(variables), func(i, j int) { variables[i], variables[j] = variables[j], variables[i] })
	s.spend(8 * len(variables))
	p := &peeling{system: s, counts: map[int]int{}, isGone: map[int]bool{}}
	for _, v := range variables {
		for _, i := range slices.Compact(slices.Sorted(slices.Values(s.equationsOf(v)))) {
			if len(s.equations[i].variables) > 1 {
				p.counts[v]++
			}
		}
	}
	for _, v := range variables {
		p.offer(v)
	}
	var determined []int
	isDetermined := map[int]bool{}
	for v, ok := p.next(); ok; v, ok = p.next() {
		determined = append(determined, v)
		isDetermined[v] = true
	}
	slices.Reverse(determined)
	return append(slices.DeleteFunc(variables, func(v int) bool { return isDetermined[v] }), determined...)
}

// A peeling prefers a variable that has a term of its own.
type peeling struct {
	*system
	counts           map[int]int
	isGone           map[int]bool // by equation
	likely, unlikely []int        // variables
}

func (p *peeling) equationOf(v int) int {
	numbers := p.equationsOf(v)
	isLeft := func(i int) bool { return !p.isGone[i] && len(p.equations[i].variables) > 1 }
	return numbers[slices.IndexFunc(numbers, isLeft)]
}

func (p *peeling) offer(v int) {
	if p.counts[v] != 1 {
		return
	}
	if _, isAlone := coefficientOf(p.equations[p.equationOf(v)].Poly, v); isAlone {
		p.likely = append(p.likely, v)
	} else {
		p.unlikely = append(p.unlikely, v)
	}
}

// next takes away an equation, and returns the variable that it determines.
func (p *peeling) next() (v int, ok bool) {
	for len(p.likely)+len(p.unlikely) > 0 {
		list := &p.likely
		if len(*list) == 0 {
			list = &p.unlikely
		}
		v, *list = (*list)[0], (*list)[1:]
		if p.counts[v] != 1 {
			continue
		}
		i := p.equationOf(v)
		p.isGone[i] = true
		for _, u := range p.equations[i].variables {
			p.counts[u]--
			p.offer(u)
		}
		return v, true
	}
	return 0, false
}
