package linear

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// pivots are monic vectors with distinct leads, each with the recipe by which it was made.
// A vector that a method is given stays the caller's.
type pivots interface {
	// reduce returns v + Σ added, whose lead has no pivot.
	reduce(v Vector) (rest Vector, added []Multiple)
	// insert reduces v, and makes a pivot of what is left. It returns its lead, or noLead.
	insert(v Vector) (lead int32)
	// at returns the pivot with a lead, or 0.
	at(lead int32) Vector
	// recipe returns that of the pivot that was made after n others.
	recipe(n int) recipe
	// work returns the operations so far.
	work() int64
}

// noLead stands for the lead of 0.
const noLead = -1

// A recipe says that a pivot is scale·(v + Σ added), for the v that was inserted.
type recipe struct {
	scale uint64
	added []Multiple
}

// newPivots returns none, for vectors of a dimension. Which kind they are changes no result.
func newPivots(r *run.Run, p algebra.Prime, dimension int) pivots {
	if p == 2 {
		return newPackedPivots(r, dimension)
	}
	return newResiduePivots(r, p, dimension)
}

// residuePivots take a word for each entry, and suit any prime.
type residuePivots struct {
	echelon *Echelon
	recipes []recipe
	buffer  []Multiple
}

func newResiduePivots(r *run.Run, p algebra.Prime, dimension int) *residuePivots {
	return &residuePivots{echelon: NewEchelon(r, p, dimension)}
}

func (s *residuePivots) reduce(v Vector) (Vector, []Multiple) { return s.echelon.Reduce(v, false, nil) }

func (s *residuePivots) insert(v Vector) int32 {
	v, s.buffer = s.echelon.Reduce(v, false, s.buffer[:0])
	if v.isZero() {
		return noLead
	}
	scale := s.echelon.Insert(v)
	s.recipes = append(s.recipes, recipe{scale: scale, added: slices.Clone(s.buffer)})
	return v.lead()
}

func (s *residuePivots) at(lead int32) Vector { return s.echelon.Pivots[lead] }
func (s *residuePivots) recipe(n int) recipe  { return s.recipes[n] }
func (s *residuePivots) work() int64          { return s.echelon.Work }
