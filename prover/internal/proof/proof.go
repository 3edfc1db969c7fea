package proof

import (
	"cmp"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Proof is all that an engine hands back.
type Proof struct {
	Claim  format.Claim
	Method string // how it was found, in words for the user
	// Flat says that the goal is one combination of axioms. Degree, unless 0, is then
	// its degree, which the engine knows to be the least that any such proof has.
	Flat   bool
	Degree int
	// Problem, unless nil, is what the claim is about instead of the problem posed.
	Problem format.Problem

	Definitions *Definitions // may be nil
	// Helpers is how many variables the claim adds, of which the definitions know nothing.
	Helpers int
	// Rewrites are facts x^a - x^b to reduce by. They are derived, and come into
	// force, before all else.
	Rewrites []Known
	Goals    []*Fact
	// Evidence returns the records that close the proof, given where the goals are.
	Evidence func(goals []format.Ref) []format.Step
}

// Refutation returns the proof that 1 is in the ideal.
func Refutation(method string, one *Fact) *Proof {
	return Derivation(format.Claim{Name: format.Infeasible}, method, one)
}

// Derivation returns a proof whose evidence is that the goals were derived.
func Derivation(claim format.Claim, method string, goals ...*Fact) *Proof {
	evidence := func(refs []format.Ref) []format.Step { return []format.Step{format.Derived(refs)} }
	return &Proof{Claim: claim, Method: method, Goals: goals, Evidence: evidence}
}

// Witness returns a proof that has evidence and no steps.
func Witness(claim format.Claim, method string, evidence ...format.Step) *Proof {
	return &Proof{Claim: claim, Method: method, Evidence: func([]format.Ref) []format.Step { return evidence }}
}

// ByBasis returns a proof whose evidence is that the elements are a grevlex basis.
func ByBasis(claim format.Claim, method string, elements ...*Fact) *Proof {
	return ByBasisIn(format.Grevlex, claim, method, elements...)
}

// ByBasisIn is ByBasis for any order.
func ByBasisIn(order format.Order, claim format.Claim, method string, elements ...*Fact) *Proof {
	evidence := func(refs []format.Ref) []format.Step {
		return []format.Step{format.Groebner{Order: order, Elements: refs}}
	}
	return &Proof{Claim: claim, Method: method, Goals: elements, Evidence: evidence}
}

// Axioms returns the axioms that the proof cites, in ascending order, and stops with the run.
func (p *Proof) Axioms(r *run.Run) (axioms []int) {
	w := &walk{run: r}
	for _, f := range w.add(slices.Concat(Facts(p.Rewrites), p.Goals)) {
		r.Poll()
		if f.kind == axiom {
			axioms = append(axioms, f.index)
		}
	}
	algebra.Sort(r, axioms, cmp.Compare)
	return slices.Compact(axioms)
}
