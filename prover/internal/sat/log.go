package sat

import (
	"math"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// This file remembers each clause that there has been, and where it came from.

// A Clause was given, or follows from earlier ones by a chain. If its literals are false, then each clause of the
// chain forces a further literal, and the last is false. This is a line of the format LRAT, of Cruz-Filipe, Heule,
// Hunt, Kaufmann and Schneider-Kamp, "Efficient certified RAT verification" (2017).
type Clause struct {
	Literals []Literal
	Chain    []int32 // positions in the derivation; nil if it was given
	Number   int     // of a given clause
}

// A step is the position of a clause in the log.
type step = int32

type log struct {
	run      *run.Run
	clauses  []Clause
	given    int
	words    int  // in all clauses and chains
	isClosed bool // the last clause is empty

	spareLiterals []Literal
	spareSteps    []step
}

const (
	slabWords      = 1 << 14
	wordBytes      = 4
	wordsPerClause = 14
)

// keep returns a copy of a list, in memory that is set aside for many.
func keep[T any](l *log, spare *[]T, list []T) []T {
	l.words += len(list)
	if len(list) > len(*spare) {
		l.run.Require(l.words+wordsPerClause*len(l.clauses), wordBytes)
		*spare = make([]T, len(list)+min(l.words, slabWords))
	}
	kept := (*spare)[:len(list):len(list)]
	*spare = (*spare)[len(list):]
	copy(kept, list)
	return kept
}

func (l *log) add(c Clause) step {
	if len(l.clauses) == math.MaxInt32 {
		run.GiveUp("over the limit on clauses (%d) for clause learning", math.MaxInt32)
	}
	c.Literals = keep(l, &l.spareLiterals, c.Literals)
	l.clauses = algebra.Append(l.run, l.clauses, c)
	return step(len(l.clauses) - 1)
}

func (l *log) give(literals []Literal) step {
	l.given++
	return l.add(Clause{Literals: literals, Number: l.given - 1})
}

// refute ends the search, with a clause that is false at level 0.
func (s *Solver) refute(conflict clause) {
	s.derive(nil, conflict)
	s.log.isClosed = true
}

// derive logs a clause. Each literal of the source must be in it, or be false for reasons that lead back to it.
func (s *Solver) derive(literals []Literal, source clause) step {
	for _, l := range literals {
		s.setMark(l, met)
	}
	s.trace(source)
	s.clearMarks()
	chain := s.analysis.chain
	if len(chain) == 1 && len(literals) == len(s.arena.literals(source)) {
		return chain[0]
	}
	return s.log.add(Clause{Literals: literals, Chain: keep(&s.log, &s.log.spareSteps, chain)})
}

// A frame is a clause, and those of its literals that a search has yet to look at.
type frame struct {
	step step
	rest []Literal
}

// trace goes back from a clause through the reasons of its literals, as far as the variables that have marks. It
// marks the others, and leaves in the analysis the chain of all those clauses, each after those that it needs.
func (s *Solver) trace(source clause) {
	chain := s.analysis.chain[:0]
	path := append(s.analysis.path[:0], frame{s.arena.step(source), s.arena.literals(source)})
	for len(path) > 0 {
		top := path[len(path)-1]
		for len(top.rest) > 0 {
			l := top.rest[0]
			top.rest = top.rest[1:]
			v := &s.variables[l.Variable()]
			if v.mark != unmarked {
				continue
			}
			s.setMark(l, met)
			if v.level == 0 {
				chain = append(chain, v.unit)
			} else if v.reason != noClause {
				path[len(path)-1] = top
				top = frame{s.arena.step(v.reason), s.arena.literals(v.reason)}
				path = append(path, top)
			}
		}
		chain = append(chain, top.step)
		path = path[:len(path)-1]
	}
	s.analysis.chain = chain
	s.analysis.path = path
}

// Derivation returns the clauses that refute the formula, and no others. Each comes after those
// of its chain, and the last is empty. The solver must not be used again.
func (s *Solver) Derivation() []Clause {
	all := s.log.clauses
	isUsed := zeros[bool](s.run, len(all))
	isUsed[len(all)-1] = true
	for i := len(all) - 1; i >= 0; i-- {
		if isUsed[i] {
			s.run.Poll()
			for _, source := range all[i].Chain {
				isUsed[source] = true
			}
		}
	}
	positions := zeros[int32](s.run, len(all))
	used := all[:0]
	for i, c := range all {
		if isUsed[i] {
			s.run.Poll()
			for j, source := range c.Chain {
				c.Chain[j] = positions[source]
			}
			positions[i] = int32(len(used))
			used = append(used, c)
		}
	}
	return used
}
