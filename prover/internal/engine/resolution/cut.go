package resolution

import (
	"maps"
	"slices"

	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// longestChain is the most links of one step, give or take one. The size of a step grows as their square.
const longestChain = 64

// chain returns the monomial as a fact, given links that add up to it. It cuts a long chain into several
// steps. The links from a cut on derive a clause of their own, which takes their place.
func chain(r *run.Run, monomial []int32, links []*proof.Link) *proof.Fact {
	if len(links) <= longestChain {
		return proof.Chain(monomial, links)
	}
	isOne := map[int32]bool{}
	for _, v := range monomial {
		isOne[v] = true
	}
	for _, link := range links {
		isOne[link.Gain] = true
	}
	var tail []*proof.Link
	for len(links) > longestChain {
		cut := len(links) - longestChain/2
		if links[cut-1].Gain == proof.NoGain { // a clause stays with the link that follows it
			cut--
		}
		part := slices.Concat(links[cut:], tail)
		start := needs(r, part, isOne)
		tail = []*proof.Link{{Fact: proof.Chain(start, part), Without: start, Gain: proof.NoGain}}
		links = links[:cut]
	}
	return proof.Chain(monomial, append(slices.Clip(links), tail...))
}

// needs returns the variables that some links take to be 1, and do not force themselves.
func needs(r *run.Run, links []*proof.Link, isOne map[int32]bool) []int32 {
	needed := map[int32]bool{}
	for _, link := range slices.Backward(links) {
		r.Poll()
		delete(needed, link.Gain)
		for _, v := range link.Without {
			if isOne[v] {
				needed[v] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(needed))
}
