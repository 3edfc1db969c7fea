package proof

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// assume returns the assumption of a case that lies within so many others.
func assume(factor algebra.Poly, depth int) *Fact {
	f := &Fact{kind: assumption, index: depth, detail: &detail{poly: factor}}
	f.assumed = []*Fact{f}
	return f
}

// needs reports whether f rests on an assumption. If the 1 of a case does not,
// it refutes the whole branch and the other cases can be left out.
func (f *Fact) needs(assumption *Fact) bool { return slices.Contains(f.assumed, assumption) }

// innermost returns the last assumption that f rests on, or nil.
func (f *Fact) innermost() *Fact {
	if len(f.assumed) == 0 {
		return nil
	}
	return f.assumed[len(f.assumed)-1]
}

// branch returns 1, given that the assumptions multiply to the product and that
// each case has derived 1. It no longer rests on those assumptions.
func branch(product *Fact, assumptions, ones []*Fact) *Fact {
	uses := append([]*Fact{product}, ones...)
	f := &Fact{kind: branching, uses: uses, assumed: assumedBy(uses), detail: &detail{cases: assumptions}}
	if within := assumptions[len(assumptions)-1].detail.within; within != nil {
		f.assumed = within
	} else if slices.Contains(assumptions, f.innermost()) {
		f.assumed = f.assumed[:len(f.assumed)-1]
	}
	return f
}

// product returns the fact that a branching splits.
func (f *Fact) product() *Fact { return f.uses[0] }

// oneOf returns the fact with which a case of a branching ends.
func (f *Fact) oneOf(i int) *Fact { return f.uses[1+i] }

// assumedBy returns the assumptions that some facts rest on, outermost first.
func assumedBy(facts []*Fact) (assumed []*Fact) {
	for _, f := range facts {
		assumed = union(assumed, f.assumed)
	}
	return assumed
}

// union merges two lists of assumptions, with one for each depth. Most often the
// longer has all that the shorter has, and can be shared.
func union(long, short []*Fact) []*Fact {
	if len(long) < len(short) {
		long, short = short, long
	}
	if covers(long, short) {
		return long
	}
	merged := make([]*Fact, 0, len(long)+len(short))
	for _, f := range short {
		for len(long) > 0 && long[0].index < f.index {
			merged = append(merged, long[0])
			long = long[1:]
		}
		if len(long) == 0 || long[0].index > f.index {
			merged = append(merged, f)
		}
	}
	return abridged(append(merged, long...))
}

// abridged leaves out the assumptions that a later one stands for.
func abridged(assumed []*Fact) []*Fact {
	for i, f := range slices.Backward(assumed) {
		if f.detail.within != nil {
			return assumed[i:]
		}
	}
	return assumed
}

// covers reports whether one list has an assumption at each depth where another has.
func covers(long, short []*Fact) bool {
	for _, f := range short {
		for len(long) > 0 && long[0].index < f.index {
			long = long[1:]
		}
		if len(long) == 0 || long[0].index > f.index {
			return false
		}
	}
	return true
}
