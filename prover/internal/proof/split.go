package proof

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Split is a proof by cases that its engine goes through by itself, in any order. For a plain search there is
// [Cases].
type Split struct {
	Cases   []Known // the assumptions
	product *Fact
}

// NewSplit takes a product and its factors. The depth must be above that of any case that they lie within.
func NewSplit(product *Fact, factors []algebra.Poly, depth int) *Split {
	if depth >= maxDepth {
		run.GiveUp("over the limit on nested cases (%d)", maxDepth)
	}
	s := &Split{product: product}
	for _, factor := range factors {
		s.Cases = append(s.Cases, Known{Poly: factor, Fact: assume(factor, depth)})
	}
	return s
}

// Needs reports whether a fact rests on a case. A 1 that does not refutes all of them.
func (s *Split) Needs(i int, f *Fact) bool { return f.needs(s.Cases[i].Fact) }

// Conclude returns the fact 1, given that of each case.
func (s *Split) Conclude(ones ...*Fact) *Fact {
	for i, one := range ones {
		if !s.Needs(i, one) {
			return one
		}
	}
	return branch(s.product, Facts(s.Cases), ones)
}

// A Nest is splits of which each lies within the last case of the one before, and whose other cases are refuted.
// That is how a lemma is proved by cases, since a branch concludes only 1.
type Nest struct {
	splits  []*Split
	ones    [][]*Fact // of the other cases of each
	assumed []*Fact   // the last cases, abridged
}

// mostApart is for how many splits of a nest each fact knows whether it needs them. To know that of all would take
// quadratic memory, so a fact that needs a later split counts as needing all before it.
const mostApart = 256

// Keep adds a split that is deeper than the others, given the 1 of each case but the last, and returns that last one.
func (n *Nest) Keep(split *Split, ones ...*Fact) Known {
	last := split.Cases[len(ones)]
	if len(n.splits) >= mostApart {
		last.Fact.detail.within = n.assumed
	}
	n.assumed = abridged(append(slices.Clip(n.assumed), last.Fact))
	n.splits = append(n.splits, split)
	n.ones = append(n.ones, ones)
	return last
}

// Conclude returns a 1 that rests on none of the nest, given one that may.
func (n *Nest) Conclude(one *Fact) *Fact {
	for i, split := range slices.Backward(n.splits) {
		if split.Needs(len(n.ones[i]), one) {
			one = split.Conclude(append(n.ones[i], one)...)
		}
	}
	return one
}
