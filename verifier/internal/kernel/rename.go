package kernel

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// rename permutes the indices, in a symmetric problem.
//
//	 g
//	───  σ is a permutation of the first so many indices
//	σ·g
//
// Here J is the problem's ideal, which σ keeps: Apply allows no assumption and no definition.
func (k *Kernel) rename(step format.Rename) {
	symmetric, ok := k.axioms.(axioms.Symmetric)
	if !ok {
		reject.Wrong("the problem is not symmetric")
	}
	if !isPermutation(step.Permutation, len(step.Permutation)) {
		reject.Wrong("the images of the indices are no permutation")
	}
	families := symmetric.Families()
	index := permutation(step.Permutation)
	variable := func(v int) int { return index(v/families)*families + v%families }
	k.conclude(k.algebra.RenamedPoly(k.Cite(step.Of), variable))
}
