package verifier

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/axioms/circuit"
	"github.com/nullcert/nullcert/verifier/internal/axioms/constraints"
	"github.com/nullcert/nullcert/verifier/internal/axioms/formula"
	"github.com/nullcert/nullcert/verifier/internal/axioms/graph"
	"github.com/nullcert/nullcert/verifier/internal/axioms/relations"
	"github.com/nullcert/nullcert/verifier/internal/axioms/symmetric"
	"github.com/nullcert/nullcert/verifier/internal/axioms/system"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/claim/affine"
	"github.com/nullcert/nullcert/verifier/internal/claim/colors"
	"github.com/nullcert/nullcert/verifier/internal/claim/completion"
	"github.com/nullcert/nullcert/verifier/internal/claim/count"
	"github.com/nullcert/nullcert/verifier/internal/claim/degree"
	"github.com/nullcert/nullcert/verifier/internal/claim/equivariant"
	"github.com/nullcert/nullcert/verifier/internal/claim/groebner"
	"github.com/nullcert/nullcert/verifier/internal/claim/member"
	"github.com/nullcert/nullcert/verifier/internal/claim/moments"
	"github.com/nullcert/nullcert/verifier/internal/claim/nonmember"
	"github.com/nullcert/nullcert/verifier/internal/claim/squares"
	"github.com/nullcert/nullcert/verifier/internal/claim/sweep"
	"github.com/nullcert/nullcert/verifier/internal/claim/theorem"
	"github.com/nullcert/nullcert/verifier/internal/claim/unique"
)

// This file is the table of the kinds of problem and of the claims. The core reaches a module
// only through it, so a module runs only for a certificate that names it.

// problemOf returns the problem of a statement, as the module of its kind understands it.
func problemOf(s *format.Statement) (_ axioms.Problem, known bool) {
	switch p := s.Problem.(type) {
	case *format.System:
		return system.Problem{System: p, Ring: s.Scalars()}, true
	case *format.Graph:
		return graph.Problem{Graph: p, Ring: s.Scalars()}, true
	case *format.Constraints:
		plain := constraints.Problem{Constraints: p, Ring: s.Scalars()}
		if claims[s.Claim.Name].conclusion != nil {
			return relations.Concluding{Problem: plain, Statement: s}, true
		}
		return plain, true
	case *format.Relations:
		return relations.Problem{Statement: s, Relations: p}, true
	case *format.Symmetric:
		return symmetric.Problem{Ideal: p, Ring: s.Scalars()}, true
	case *format.Formula:
		return formula.Problem{Formula: p, Ring: s.Scalars()}, true
	case *format.Circuit:
		return circuit.Problem{Circuit: p, Ring: s.Scalars()}, true
	}
	return nil, false
}

func isSymmetric(s *format.Statement) bool {
	_, ok := s.Problem.(*format.Symmetric)
	return ok
}

// isReal reports whether a statement is about real solutions alone.
func isReal(s *format.Statement) bool {
	p, isRelations := s.Problem.(*format.Relations)
	_, isConstraints := s.Problem.(*format.Constraints)
	return isRelations && p.Reals || isConstraints && s.Ring == format.Q
}

// moduleOf returns the module of a statement's claim, if its kind of problem has that claim.
func moduleOf(s *format.Statement) (_ claimModule, known bool) {
	m := claims[s.Claim.Name].finite
	switch s.Problem.(type) {
	case *format.Symmetric:
		m = claims[s.Claim.Name].symmetric
	case *format.Relations:
		m = claims[s.Claim.Name].relational
	case *format.Formula:
		m = claims[s.Claim.Name].formula
	case *format.Circuit:
		m = claims[s.Claim.Name].circuit
	}
	return m, m.check != nil
}

// A claimModule checks a claim, and says what it proves.
type claimModule struct {
	check func(*claim.Proof)
	words func(*format.Statement, axioms.Wording) string
}

// A claimKind is the modules of a claim, and what the core knows of that claim.
type claimKind struct {
	finite     claimModule // for a problem with finitely many variables
	symmetric  claimModule
	relational claimModule
	formula    claimModule
	circuit    claimModule
	fields     func(c format.Claim, verified bool) map[string]any // any further ones in JSON

	hasTarget bool // its polynomials are a part of the question, and not the answer
	hasBasis  bool // it always comes with a Gröbner basis
	hasColors bool // it states a number of colours, as the answer. A question's k is then one that the user expects
	about     subject

	// conclusion, for a claim whose target is relations, requires them to be the user's.
	conclusion    func(*algebra.Algebra, *format.Statement, *problem.Equations)
	mayLackTarget bool

	// needs is how like the user's problem the stated one must be. A part will do for a claim
	// that passes from an ideal to any larger one.
	needs axioms.Likeness

	// These are for a claim that states a polynomial in variables of its own. It is the answer,
	// which a question may expect as its target, or ask for a value of.
	variables []string
	value     func(p *claim.Proof, colors, wildcards int) *big.Int
}

// takesTarget reports whether a question may give the claim's polynomials.
func (k claimKind) takesTarget() bool { return k.hasTarget || k.variables != nil }

// A subject is what a claim is about. It decides whether the ring matters.
type subject int

const (
	theIdeal      subject = iota // or its generators, which differ from ring to ring
	solutions                    // which for a graph or constraints are the same over every field that encodes them
	realSolutions                // for which the ring must be Q
	allColorings                 // of a graph: it holds whatever the ring and k, but not if a loop is dropped
)

var claims = map[string]claimKind{
	format.Infeasible: {
		finite:     claimModule{member.CheckInfeasible, member.InfeasibleWords},
		symmetric:  claimModule{member.CheckInfeasible, member.InfeasibleWords},
		relational: claimModule{theorem.CheckNone, member.InfeasibleWords},
		formula:    claimModule{member.CheckInfeasible, member.InfeasibleWords},
		about:      solutions,
		needs:      axioms.Part,
	},
	format.Member: {
		finite:    claimModule{member.Check, member.Words},
		symmetric: claimModule{member.Check, member.Words},
		about:     theIdeal,
		hasTarget: true,
		needs:     axioms.Part,
	},
	format.Feasible: {
		finite:     claimModule{nonmember.CheckFeasible, nonmember.FeasibleWords},
		symmetric:  claimModule{equivariant.CheckFeasible, nonmember.FeasibleWords},
		relational: claimModule{theorem.CheckSome, nonmember.FeasibleWords},
		formula:    claimModule{formula.CheckModel, nonmember.FeasibleWords},
		about:      solutions,
	},
	format.Nonmember: {
		finite:    claimModule{nonmember.Check, nonmember.Words},
		symmetric: claimModule{equivariant.CheckNonmember, nonmember.Words},
		about:     theIdeal,
		hasTarget: true,
	},
	format.Basis: {
		finite:    claimModule{groebner.Check, groebner.Words},
		symmetric: claimModule{equivariant.CheckBasis, equivariant.BasisWords},
		about:     theIdeal,
		hasBasis:  true,
	},
	format.Count: {
		finite:   claimModule{checkCount, count.Words},
		fields:   count.Fields,
		about:    solutions,
		hasBasis: true,
	},
	format.Unique: {
		finite:  claimModule{unique.Check, unique.Words},
		circuit: claimModule{member.CheckInfeasible, circuit.UniqueWords},
		about:   solutions,
	},
	format.NotUnique: {
		finite:  claimModule{unique.CheckNot, unique.NotWords},
		circuit: claimModule{circuit.CheckWitnesses, circuit.WitnessesWords},
		about:   solutions,
	},
	format.LeastColors: {
		finite:    claimModule{colors.Check, colors.Words},
		fields:    colors.Fields,
		about:     solutions,
		hasColors: true,
	},
	format.LeastDegree: {
		finite: claimModule{degree.Check, degree.Words},
		about:  theIdeal,
	},
	format.Nonnegative: {
		finite:    claimModule{squares.Check, squares.Words},
		about:     realSolutions,
		hasTarget: true,
	},
	format.Implies: {
		finite:     claimModule{theorem.CheckNone, theorem.Words},
		relational: claimModule{theorem.CheckNone, theorem.Words},
		about:      theIdeal,
		hasTarget:  true,
		conclusion: relations.RequireConclusion,
		needs:      axioms.Part,
	},
	format.Counterexample: {
		finite:     claimModule{theorem.CheckSome, theorem.CounterWords},
		relational: claimModule{theorem.CheckSome, theorem.CounterWords},
		about:      theIdeal,
		hasTarget:  true,
		conclusion: relations.RequireConclusion,
	},
	format.LeastSOSDegree: {
		finite:        claimModule{moments.Check, moments.Words},
		relational:    claimModule{moments.Check, moments.Words},
		about:         realSolutions,
		hasTarget:     true,
		mayLackTarget: true,
		conclusion:    relations.RequireConclusion,
	},
	format.Completion: {
		finite:    claimModule{completion.Check, completion.Words},
		about:     theIdeal,
		hasTarget: true,
		needs:     axioms.Identical,
	},
	format.Chromatic: {
		finite:    claimModule{sweep.CheckChromatic, sweep.Words},
		fields:    sweep.Fields,
		about:     allColorings,
		variables: sweep.Variables,
		value:     sweep.Value,
	},
	format.Generators: {
		symmetric: claimModule{equivariant.CheckGenerators, equivariant.GeneratorsWords},
		fields:    equivariant.GeneratorsFields,
		about:     theIdeal,
	},
}

// checkCount hands a count to the module of its evidence.
func checkCount(p *claim.Proof) {
	switch p.Records.Current().(type) {
	case format.VertexOrder:
		sweep.CheckCount(p)
	case format.Affine:
		affine.CheckCount(p)
	default:
		count.Check(p)
	}
}
