package kernel

import (
	"slices"

	"github.com/nullcert/nullcert/format"
)

// A lemma outlives the table of monomials, which is emptied whenever it has
// grown. Its monomials then wait in spilled, each ended by an exponent of 0.
type lemma struct {
	Poly
	spilled []format.Power
}

// Cite returns an available polynomial.
func (k *Kernel) Cite(ref format.Ref) Poly {
	if k.Spend(8); !ref.IsLemma() && ref.Index() < k.Axioms.Len() {
		return k.Axioms.At(ref.Index())
	}
	l := k.lemma(ref)
	if l.spilled != nil {
		l.monomials = make([]Monomial, len(l.coefficients))
		for i := range l.monomials {
			end := slices.Index(l.spilled, format.Power{})
			l.monomials[i], l.spilled = k.Number(l.spilled[:end]), l.spilled[end+1:]
		}
		l.spilled, k.resident = nil, append(k.resident, l)
	}
	return l.Poly
}

func (k *Kernel) lemma(ref format.Ref) *lemma {
	if !ref.IsLemma() || ref.Index() >= len(k.lemmas) || k.lemmas[ref.Index()] == nil {
		Reject("%v is not available", ref)
	}
	return k.lemmas[ref.Index()]
}

// lemmaTerms is the memory that a lemma takes beside its terms. Its number takes one more, for good.
const lemmaTerms = 8

// keep makes p the next lemma.
func (k *Kernel) keep(p Poly) {
	k.liveTerms += int64(p.Len()) + lemmaTerms
	k.hold(k.liveTerms+int64(len(k.lemmas)), 0)
	k.Stats.Degree = max(k.Stats.Degree, k.Degree(p))
	k.measure(p)
	l := &lemma{Poly: p}
	k.lemmas, k.resident = append(k.lemmas, l), append(k.resident, l)
}

func (k *Kernel) drop(i int) {
	if l := k.lemmas[i]; l != nil {
		k.liveTerms -= int64(len(l.coefficients)) + lemmaTerms
		*l, k.lemmas[i] = lemma{}, nil
	}
}

// collect empties the table of monomials if it has grown, so that memory follows
// what is live. Every Poly and Monomial but those of the lemmas may lose its meaning.
func (k *Kernel) collect() {
	if k.monomials.len() < smallTable*3/4 && len(k.resident) < smallTable {
		return
	}
	var powers []format.Power
	for _, l := range k.resident {
		powers = powers[:0]
		for _, m := range l.monomials {
			powers = append(append(powers, k.Powers(m)...), format.Power{})
		}
		if k.Spend(len(powers)); l.Len() > 0 {
			l.monomials, l.spilled = nil, slices.Clone(powers)
		}
	}
	k.monomials.reset()
	k.resident, k.frame = nil, nil
}
