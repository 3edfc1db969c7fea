package linear

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/peer"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// randomBits returns a vector over GF(2) with up to so many of some ascending positions.
func randomBits(r *rand.Rand, positions []int32, ones int) Vector {
	var chosen []int32
	for range r.IntN(ones + 1) {
		chosen = append(chosen, peer.Pick(r, positions...))
	}
	slices.Sort(chosen)
	chosen = slices.Compact(chosen)
	return Vector{Positions: chosen, Values: slices.Repeat([]uint64{1}, len(chosen))}
}

func isSame(u, v Vector) bool {
	return slices.Equal(u.Positions, v.Positions) && slices.Equal(u.Values, v.Values)
}

// The positions in use lie close together or far apart, so that words are full or hold one bit.
func TestPackedPivotsAgreeWithResidues(t *testing.T) {
	peer.Trials(t, 20, func(r *rand.Rand) {
		gap := peer.Pick[int32](r, 1, 3, 100, 400)
		positions := []int32{r.Int32N(gap)}
		for i := range r.IntN(200) {
			positions = append(positions, positions[i]+1+r.Int32N(gap))
		}
		dimension := int(slices.Max(positions)) + 1
		ones := peer.Pick(r, 3, 6, 200)
		got, want := newPackedPivots(nil, dimension), newResiduePivots(nil, 2, dimension)
		made := 0
		for range 3 * len(positions) / 2 {
			v := randomBits(r, positions, ones)
			rest, added := got.reduce(v)
			wantedRest, wantedAdded := want.reduce(v)
			if !isSame(rest, wantedRest) || !slices.Equal(added, wantedAdded) {
				t.Fatalf("%v leaves %v by %v, not %v by %v", v, rest, added, wantedRest, wantedAdded)
			}
			lead := got.insert(v)
			if lead != want.insert(v) {
				t.Fatalf("%v makes a pivot at %d", v, lead)
			}
			if lead == noLead {
				continue
			}
			recipe := got.recipe(made)
			if !isSame(got.at(lead), want.at(lead)) || recipe.scale != 1 || !slices.Equal(recipe.added, wantedAdded) {
				t.Fatalf("%v makes the pivot %v by %v", v, got.at(lead), recipe)
			}
			made++
		}
	})
}

func TestABinaryMatrixThatFillsIn(t *testing.T) {
	const rows = 500
	r := rand.New(rand.NewPCG(0, 0))
	for columns, want := range map[int]bool{rows - 30: false, rows + 30: true} {
		m := randomMatrix(r, 2, rows, columns, 40)
		if requireAlternative(t, m) != want {
			t.Errorf("with %d columns the answer is not %v", columns, want)
		}
		all, target := algebra.Range(columns), unit(rows-1)
		s, _ := m.spanOf(2, all)
		sparse, _, _ := s.express(Vector{Positions: []int32{rows - 1}, Values: []uint64{1}})
		dense := m.solveDense(all, target)
		if (dense != nil) != want || want && !slices.Equal(dense.Columns, sparse) {
			t.Errorf("dense elimination gives %v, and sparse %v", dense, sparse)
		}
	}
}

// One reduction can be long: here it passes through every pivot.
func TestAPackedReductionStopsWithTheRun(t *testing.T) {
	const dimension = 1000
	ones := func(positions ...int32) Vector {
		return Vector{Positions: positions, Values: slices.Repeat([]uint64{1}, len(positions))}
	}
	s := newPackedPivots(nil, wordBits*(dimension+1))
	for i := range int32(dimension) {
		s.insert(ones(wordBits*i, wordBits*(i+1)))
	}
	s.run = run.New(peer.NewFuse(t, dimension/2), run.Settings{})
	err := run.Catch(func() { s.reduce(ones(0)) })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}
