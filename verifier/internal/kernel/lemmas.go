package kernel

import (
	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

const (
	citeWork = 8
	// lemmaTerms is the memory that a lemma takes beside its terms. Its number takes one more, for good.
	lemmaTerms = 8
)

// Cite returns an available polynomial: an axiom, or a lemma that is in scope and not forgotten.
func (k *Kernel) Cite(ref format.Ref) algebra.Poly {
	if !ref.IsLemma() && ref.Index() < k.axioms.Len() {
		return k.axioms.At(ref.Index())
	}
	k.algebra.Spend(citeWork)
	k.requireLemma(ref)
	return k.store.Fetch(k.lemmas[ref.Index()])
}

func (k *Kernel) requireLemma(ref format.Ref) {
	if !ref.IsLemma() || ref.Index() >= len(k.lemmas) || k.lemmas[ref.Index()] == nil {
		reject.Wrong("%v is not available", ref)
	}
}

// conclude makes p the next lemma.
func (k *Kernel) conclude(p algebra.Poly) { k.admit(k.keep(p)) }

// keep makes p outlive the step. It cannot be cited until it is admitted.
func (k *Kernel) keep(p algebra.Poly) *algebra.Stored {
	k.liveTerms += int64(p.Len()) + lemmaTerms
	kept := k.store.Keep(p)
	k.algebra.LimitTerms(k.liveTerms + int64(len(k.lemmas)))
	return kept
}

// admit makes a kept polynomial the next lemma.
func (k *Kernel) admit(lemma *algebra.Stored) {
	k.lemmas = append(k.lemmas, lemma)
	k.figures.Lemma(k.algebra, k.store.Fetch(lemma))
}

// forget drops lemmas for good. Their numbers stay taken.
func (k *Kernel) forget(step format.Forget) {
	for _, ref := range step {
		k.requireLemma(ref)
		k.drop(ref.Index())
	}
}

// drop makes lemma i unavailable, unless it is already.
func (k *Kernel) drop(i int) {
	lemma := k.lemmas[i]
	if lemma == nil {
		return
	}
	k.liveTerms -= int64(lemma.Len()) + lemmaTerms
	k.store.Drop(lemma)
	k.lemmas[i] = nil
}
