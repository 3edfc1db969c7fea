// Package strategy says which engines answer each question, in what order, and on
// what budget. It is tables, and knows no mathematics.
//
// To add an engine, give it a row. A name in the first column of a question's own
// table is one that the user can ask for.
package strategy

import (
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/branching"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/engine/completion"
	"github.com/nullcert/nullcert/prover/internal/engine/csp"
	"github.com/nullcert/nullcert/prover/internal/engine/cycles"
	"github.com/nullcert/nullcert/prover/internal/engine/elimination"
	"github.com/nullcert/nullcert/prover/internal/engine/equivariant"
	"github.com/nullcert/nullcert/prover/internal/engine/fewnomial"
	"github.com/nullcert/nullcert/prover/internal/engine/field"
	"github.com/nullcert/nullcert/prover/internal/engine/flat"
	"github.com/nullcert/nullcert/prover/internal/engine/graphpolynomial"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/engine/heuristic"
	"github.com/nullcert/nullcert/prover/internal/engine/learning"
	"github.com/nullcert/nullcert/prover/internal/engine/nulla"
	"github.com/nullcert/nullcert/prover/internal/engine/palette"
	"github.com/nullcert/nullcert/prover/internal/engine/resolution"
	"github.com/nullcert/nullcert/prover/internal/engine/solve"
	"github.com/nullcert/nullcert/prover/internal/engine/sos"
	"github.com/nullcert/nullcert/prover/internal/engine/sweep"
	"github.com/nullcert/nullcert/prover/internal/engine/theorem"
	"github.com/nullcert/nullcert/prover/internal/engine/unique"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// The methods that a user can ask for.
const (
	auto            = "auto"
	byCycles        = "cycles"
	byNulLA         = "nulla"
	byOrbits        = "orbit"
	byCases         = "branch"
	byLemmas        = "lemmas"
	byBasis         = "groebner"
	byFewnomial     = "fewnomial"
	bySweep         = "sweep"
	byRank          = "rank"
	graphPolynomial = "graph-polynomial"
)

// Refutation proves that a problem has no solution, or that it has one.
func Refutation() Strategy {
	return Strategy{table{
		{by{auto, byBasis}, isSymmetric, equivariant.Member{}, unlimited},
		{by{auto}, always, fewnomial.Refute{Unasked: true}, unlimited},
		{by{byFewnomial}, always, fewnomial.Refute{}, unlimited},
		{by{byNulLA}, varied, nulla.Variant{}, unlimited},
		{by{byNulLA}, not(varied), nulla.Engine{}, unlimited},
		{by{byOrbits}, always, nulla.Symmetric{}, unlimited},
		{by{graphPolynomial}, always, graphpolynomial.Engine{Decide: decision()}, unlimited},
		{by{byBasis}, always, groebner.Refute{}, unlimited},
		{by{auto}, wantsFlat, flat.Engine{Structured: decision(), Matrix: nulla.Engine{}}, unlimited},
		{by{auto}, not(wantsFlat), decision(), unlimited},
		{by{byCycles, byCases, byLemmas}, always, decision(), unlimited},
	}}
}

// decision finds a refutation of any shape, or a solution.
func decision() table {
	methods := by{auto, byCycles, byCases, byLemmas}
	return table{
		{methods, isGraph, graphs(), unlimited},
		{methods, not(isGraph), systems(), unlimited},
	}
}

// systems decides systems and constraint problems.
func systems() table {
	return table{
		{by{byCycles}, always, cycles.Engine{}, unlimited}, // which says what it is for
		{by{byCases}, always, branching.Engine{Probing: true}, unlimited},

		// Clause learning is quick on Horn and binary clauses, but not on parities.
		{by{auto, byLemmas}, always, csp.Refute{OnlyParities: true}, unlimited},
		{by{auto, byLemmas}, always, resolution.Engine{}, unlimited},
		{by{auto, byLemmas}, always, csp.Refute{}, unlimited},

		{by{auto}, always, nulla.Engine{}, fixed(smallMatrices)},
		{by{auto}, always, branching.Engine{OnlyCases: true}, casesOfSystem},
		{by{auto, byLemmas}, always, groebner.Refute{}, unlimited},
	}
}

// graphs decides whether a graph has a colouring.
func graphs() table {
	const part = coloring.OnPart
	search := race{
		{by{auto}, undecided, cycles.Engine{}, fixed(pathsPerRound)},
		{by{auto, byLemmas}, undecided, heuristic.Tabu{Rival: learning.Search{}}, fixed(visitsPerRound)},
	}
	provePart := table{
		{by{auto, byLemmas}, always, elimination.Engine{Scope: part}, lemmasOfPart},
		{by{auto}, always, palette.Cases{Scope: part}, fixed(nodesOfPart)},
	}
	return table{
		{by{auto, byCycles}, always, cycles.Engine{}, firstPaths},
		{by{auto, byCycles, byCases, byLemmas}, always, heuristic.Peeling{}, unlimited},

		{by{byCycles}, always, cycles.Engine{}, unlimited},
		{by{byCases}, always, palette.Cases{}, unlimited},
		{by{byLemmas}, always, elimination.Engine{}, unlimited},

		// The quick tries. While a certificate of degree 3 may yet turn up, it is worth waiting for.
		{by{auto}, always, heuristic.Greedy{}, unlimited},
		{by{auto}, always, palette.Clique{Preferred: cycles.Engine{}}, unlimited},
		{by{auto}, not(cycles.Open), elimination.Engine{}, lemmasOfCore},
		{by{auto}, both(not(cycles.Open), suitsCases), palette.Cases{}, nodesOfCore},

		// The search ends with a proof, or with a part of the graph that has no colouring.
		{by{auto, byLemmas}, always, search, unlimited},
		{by{auto}, always, cycles.Engine{}, unlimited},
		{by{byLemmas}, not(wantsFlat), provePart, unlimited},
		{by{auto, byLemmas}, not(wantsFlat), learning.Engine{}, unlimited},

		// Learnt clauses are too many to multiply out.
		{by{auto, byLemmas}, always, provePart, unlimited},
		{by{auto, byLemmas}, always, learning.Shrinking{}, fixed(clausesToShrink)},
		{by{auto, byLemmas}, always, provePart, unlimited},

		{by{auto}, always, palette.Cases{}, unlimited}, // on the core, whose other edges can only help
		{by{byLemmas}, always, elimination.Engine{Scope: part}, unlimited},
	}
}

// Coloring goes on deciding whether a graph has a colouring, for twice as long in each round from 0 on. Where
// the question stays open, the error is engine.ErrBudget.
func Coloring(task *engine.Task, round int) (*proof.Proof, error) {
	isFirst := func(*engine.Task) bool { return round == 0 }
	return table{
		{by{auto}, isFirst, heuristic.Peeling{}, unlimited},
		{by{auto}, isFirst, heuristic.Greedy{}, unlimited},
		{by{auto}, isFirst, cycles.Engine{}, firstPaths},
		{by{auto}, isFirst, palette.Clique{}, unlimited},
		{by{auto}, isFirst, elimination.Engine{}, lemmasOfCore},
		{by{auto}, both(isFirst, suitsCases), palette.Cases{}, nodesOfCore},
		{by{auto}, always, heuristic.Tabu{Rival: learning.Engine{}}, fixed(scaled(visitsPerRound, 1<<round))},
	}.Prove(task, engine.Unlimited)
}

// Membership proves that the targets are in the ideal, or that one of them is not.
func Membership() Strategy {
	structured := table{
		{by{auto}, always, csp.Member{}, unlimited},
		{by{auto, byBasis}, always, groebner.Member{}, unlimited},
	}
	return Strategy{table{
		{by{auto, byBasis}, isSymmetric, equivariant.Member{}, unlimited},
		{by{byNulLA}, varied, nulla.Variant{}, unlimited},
		{by{byNulLA}, not(varied), nulla.Engine{}, unlimited},
		{by{auto, byBasis}, wantsFlat, flat.Engine{Structured: structured, Matrix: nulla.Engine{}}, unlimited},
		{by{auto, byBasis}, not(wantsFlat), structured, unlimited},
	}}
}

// Theorem proves that relations imply a conclusion or have no solution, or finds a solution that shows otherwise.
func Theorem() Strategy {
	return Strategy{table{
		{by{auto}, always, theorem.Engine{Helpers: theoremHelpers()}, unlimited},
	}}
}

// Formula proves that one has no model, or finds one.
func Formula() Strategy {
	return Strategy{table{
		{by{auto}, always, field.Formula{}, unlimited},
	}}
}

// Circuit decides whether the inputs of one determine its outputs.
func Circuit() Strategy {
	return Strategy{table{
		{by{auto}, always, field.Circuit{}, unlimited},
	}}
}

// LeastSOSDegree finds the least degree of such a proof by squares.
func LeastSOSDegree() Strategy {
	return Strategy{table{
		{by{auto}, always, theorem.LeastDegree{Helpers: theoremHelpers()}, unlimited},
	}}
}

// ByCone proves a task's conclusion by squares that are given.
func ByCone(task *engine.Task, found *sos.Found) (*proof.Proof, error) {
	return theorem.ByCone(task, Membership().table, found)
}

func theoremHelpers() theorem.Helpers {
	return theorem.Helpers{Decide: systems(), Basis: Basis().table, Member: Membership().table, Flat: nulla.Engine{}}
}

// LeastDegree finds the least degree of a flat refutation, or a solution.
func LeastDegree() Strategy {
	return Strategy{table{
		{by{auto}, always, nulla.LeastDegree{Decide: Refutation().table}, unlimited},
	}}
}

// Basis finds the reduced Gröbner basis, or its elements up to a degree.
func Basis() Strategy {
	return Strategy{table{
		{by{auto, byBasis}, isSymmetric, equivariant.Basis{}, unlimited},
		{by{auto}, not(eliminates), csp.Basis{}, unlimited},
		{by{auto, byBasis}, always, groebner.Reduced{}, unlimited},
	}}
}

// Solving lists or describes the solutions.
func Solving() Strategy {
	return Strategy{table{
		{by{auto}, always, fewnomial.Solve{}, unlimited},
		{by{auto}, always, solve.Engine{}, unlimited},
	}}
}

// Counting counts the solutions. Where a refutation or a basis is quick, it keeps to those,
// which every checker knows.
func Counting() Strategy {
	return Strategy{table{
		{by{bySweep}, always, sweep.Count{}, unlimited},
		{by{byRank}, always, csp.CountAffine{}, unlimited},
		{by{auto}, hasManyPoints, csp.CountAffine{}, unlimited},
		{by{auto}, always, csp.Count{}, unlimited},
		{by{auto}, not(isSystem), groebner.None{Decide: decision()}, unlimited},
		{by{auto}, hasManyPoints, sweep.Count{}, fixed(patternsBeforeBasis)},
		{by{auto, byBasis}, always, groebner.Count{}, unlimited},
	}}
}

// Chromatic finds the chromatic polynomial of a graph.
func Chromatic() Strategy {
	return Strategy{table{
		{by{auto, bySweep}, always, sweep.Chromatic{}, unlimited},
	}}
}

// Completion completes a unimodular row or matrix, or proves that it is not one.
func Completion() Strategy {
	return Strategy{table{
		{by{auto}, always, completion.Engine{}, unlimited},
	}}
}

// Generators bounds the number of generators of a symmetric ideal from below.
func Generators() Strategy {
	return Strategy{table{
		{by{auto}, always, equivariant.Generators{}, unlimited},
	}}
}

// Uniqueness decides whether a graph has just one colouring.
func Uniqueness() Strategy {
	return Strategy{table{
		{by{auto}, always, unique.Engine{Decide: graphs()}, unlimited},
	}}
}
