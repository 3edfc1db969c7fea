package sat

import (
	"iter"
	"math"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// An arena holds the clauses end to end, each as a head and then its literals. The first two
// are watched. So a visit to a clause reads one place in memory, and the collector reads none.
type arena []Literal

// A clause is a place in the arena.
type clause int32

const noClause clause = -1

// The words of a head.
const (
	stepWord   = iota // the step of the log that has the clause
	glueWord          // the fewest levels that its literals have been seen to have, or 0 if it is never to be dropped
	graceWord         // how many cleanings it will survive unused, or dropped
	triedWord         // 1 if it has been vivified
	searchWord        // where the last search for a literal to watch ended
	lengthWord
	headWords
)

const (
	dropped   = -1
	unwatched = 2 // the position of the first literal that is not watched
)

func (a *arena) add(r *run.Run, literals []Literal, s step, glue int) clause {
	if len(*a)+headWords+len(literals) > math.MaxInt32 {
		run.GiveUp("over the limit on literals (%d) for clause learning", math.MaxInt32)
	}
	c := clause(len(*a))
	head := [headWords]Literal{
		stepWord:   Literal(s),
		glueWord:   Literal(glue),
		searchWord: unwatched,
		lengthWord: Literal(len(literals)),
	}
	*a = algebra.Append(r, *a, head[0])
	*a = append(append(*a, head[1:]...), literals...)
	return c
}

func (a arena) literals(c clause) []Literal {
	start := int(c) + headWords
	return a[start : start+int(a[start-1])]
}

func (a arena) step(c clause) step       { return step(a[c+stepWord]) }
func (a arena) glue(c clause) int        { return int(a[c+glueWord]) }
func (a arena) isLearnt(c clause) bool   { return a.glue(c) > 0 }
func (a arena) isDropped(c clause) bool  { return a[c+graceWord] == dropped }
func (a arena) drop(c clause)            { a[c+graceWord] = dropped }
func (a arena) next(c clause) clause     { return c + headWords + clause(a[c+lengthWord]) }
func (a arena) isVivified(c clause) bool { return a[c+triedWord] == 1 }

// from yields the clauses from one on, but for the dropped ones and those that are added meanwhile.
func (a *arena) from(first clause) iter.Seq[clause] {
	return func(yield func(clause) bool) {
		end := clause(len(*a))
		for c := first; c < end; c = a.next(c) {
			if !a.isDropped(c) && !yield(c) {
				return
			}
		}
	}
}

// compact closes the gaps that dropped clauses have left, from a clause on. The later ones move.
func (a *arena) compact(first clause) {
	kept := (*a)[:first]
	for c := first; int(c) < len(*a); {
		next := a.next(c)
		if !a.isDropped(c) {
			kept = append(kept, (*a)[c:next]...)
		}
		c = next
	}
	*a = kept
}
