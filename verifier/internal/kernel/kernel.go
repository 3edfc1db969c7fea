// Package kernel holds the rules of proof: six for any problem, rename for a symmetric one, and three for
// variables that range over a finite field.
// Nothing else can make a lemma.
//
// The calculus is the polynomial calculus of Clegg, Edmonds and Impagliazzo ("Using the
// Groebner basis algorithm to find proofs of unsatisfiability", 1996), in which each line is a
// combination of earlier ones. Cases and orbits come from De Loera, Lee, Malkin and Margulies
// ("Computing infeasibility certificates for combinatorial problems through Hilbert's
// Nullstellensatz", §3.3 and §3.6). Section 5 of the specification gives the rules, and shows
// that they keep this invariant:
//
//	Let J be the ideal that the axioms, the definitions in force and the assumptions of the
//	open cases generate. Every lemma, and x^a - x^b for every rewrite in force, is in J.
//
// Above each rule stands its inference: what is above the line is available, and what is
// below becomes so. There p ≡ q says that the rewrites in force take p - q to 0.
//
// The kernel knows nothing of problems or claims. It raises a fault at a wrong step, so a call
// that returns has succeeded.
package kernel

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// A Kernel checks one proof.
type Kernel struct {
	algebra *algebra.Algebra
	store   *algebra.Store
	figures *algebra.Figures
	axioms  axioms.List

	lemmas   []*algebra.Stored // nil once forgotten
	defined  int               // the number of defined variables
	rewrites algebra.Rewrites

	cases    []scope           // what held before the branch of each open case, the innermost last
	pending  []*algebra.Stored // the assumptions of the cases to come, the next one last
	replaced []replacement     // what reduce has changed inside the open cases

	liveTerms int64 // in the lemmas and the pending assumptions
}

// New returns a kernel in which only the axioms are available. It measures the proof in figures.
func New(a *algebra.Algebra, store *algebra.Store, list axioms.List, figures *algebra.Figures) *Kernel {
	return &Kernel{algebra: a, store: store, axioms: list, figures: figures}
}

// Apply checks a step and takes its effect. It reports false, and does nothing, if the step is
// not a rule. Polynomials made before the call lose their meaning.
func (k *Kernel) Apply(step format.Step) bool {
	k.store.Collect()
	k.requireAllowed(step)
	switch s := step.(type) {
	case format.Combine:
		k.combine(s)
	case format.Orbit:
		k.orbit(s)
	case format.Branch:
		k.branch(s)
	case format.Close:
		k.close(s)
	case format.Define:
		k.define(s)
	case format.Reduce:
		k.reduce(s)
	case format.Forget:
		k.forget(s)
	case format.Rename:
		k.rename(s)
	case format.Fermat:
		k.fermat(s)
	case format.Invert:
		k.invert(s)
	case format.Bits:
		k.bits(s)
	default:
		return false
	}
	return true
}

// requireAllowed keeps from a symmetric problem the rules that would add to J, as its generators
// would then not be symmetric, and those that have a table of all variables.
func (k *Kernel) requireAllowed(step format.Step) {
	switch step.(type) {
	case format.Branch, format.Define, format.Orbit, format.Reduce:
		if _, isSymmetric := k.axioms.(axioms.Symmetric); isSymmetric {
			reject.Wrong("the rule is not for a symmetric problem")
		}
	}
}

// RequireEqual rejects unless p ≡ q. Then p is in J exactly if q is.
func (k *Kernel) RequireEqual(p, q algebra.Poly, otherwise string) {
	rest := k.algebra.RewrittenDifference(p, q, k.rewrites)
	if !rest.IsZero() {
		reject.Wrong("%s; these terms fail to cancel: %s", otherwise, k.algebra.Text(rest))
	}
}

// variables returns the number of variables that exist.
func (k *Kernel) variables() int { return k.axioms.Variables() + k.defined }

// written takes in a polynomial that a rule spells out, which must be in variables that exist.
func (k *Kernel) written(spelt format.Poly) algebra.Poly {
	p := k.algebra.LoadOver(k.variables(), spelt)
	k.figures.Written(k.algebra, p)
	return p
}

// Bytes returns about how much memory the kernel takes, beside its polynomials.
func (k *Kernel) Bytes() int64 {
	const numberBytes, recordBytes = 16, 64 // with their room to grow
	return int64(numberBytes*(len(k.lemmas)+len(k.rewrites)) + recordBytes*(len(k.replaced)+len(k.cases)))
}
