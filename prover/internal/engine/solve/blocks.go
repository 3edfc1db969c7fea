package solve

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra/linear"
	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
	"github.com/nullcert/nullcert/prover/internal/algebra/realroot"
	"github.com/nullcert/nullcert/prover/internal/algebra/rur"
	"github.com/nullcert/nullcert/prover/internal/algebra/univariate"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
)

// A block is a part of a basis that shares no variable with the rest. The solutions of
// the whole are all ways to take one of each block, and their multiplicities multiply.
type block struct {
	variables []int // ascending
	basis     []rur.Element

	// These are set by findValues.
	values   [][]*realroot.Root // of each variable at all solutions, even those that are not real
	quotient *rur.Quotient      // if there are several variables
}

// blocksOf cuts a basis other than 1, in so many variables, into as many blocks as it can.
func blocksOf(b *groebner.Basis, variables int) (blocks []*block) {
	classes := linear.NewPartition(variables)
	for _, g := range b.Elements {
		occurring := g.Poly.Variables()
		for _, v := range occurring {
			classes.Join(occurring[0], v)
		}
	}
	byClass := make([]*block, variables)
	for v := range variables {
		class := classes.Find(v)
		if class == v {
			byClass[class] = new(block)
			blocks = append(blocks, byClass[class])
		}
		byClass[class].variables = append(byClass[class].variables, v)
	}
	for i, lead := range b.Leads() {
		v, _ := lead.At(0)
		owner := byClass[classes.Find(v)]
		owner.basis = append(owner.basis, rur.Element{Poly: b.Elements[i].Poly, Lead: lead})
	}
	return blocks
}

// findValues finds the real values of each variable, the last first. It reports whether
// all have some, and stops at one that has none.
func (b *block) findValues(m *meter.Meter) bool {
	if len(b.variables) == 1 {
		b.values = [][]*realroot.Root{realroot.Isolate(m, univariate.From(b.basis[0].Poly))}
		return len(b.values[0]) > 0
	}
	b.quotient = rur.NewQuotient(m, b.basis, b.variables)
	b.values = make([][]*realroot.Root, len(b.variables))
	for v := range slices.Backward(b.variables) {
		b.values[v] = realroot.Isolate(m, b.quotient.Eliminant(v))
		if len(b.values[v]) == 0 {
			return false
		}
	}
	return true
}

// hasIrrationalValue reports whether any that were found is so.
func (b *block) hasIrrationalValue() bool {
	return slices.ContainsFunc(slices.Concat(b.values...), func(r *realroot.Root) bool { return !r.IsRational() })
}

// realPoints returns the real solutions of a block, in its own variables. Its values
// say what each coordinate can be, and the representation says which go together.
func (b *block) realPoints(m *meter.Meter) table {
	if len(b.variables) == 1 {
		return ofRoots(b.values[0])
	}
	representation := b.quotient.Represent()
	var coordinates []realroot.Quotient
	for _, numerator := range representation.Numerators {
		coordinates = append(coordinates, realroot.NewQuotient(m, numerator, representation.Denominator))
	}
	t := table{values: b.values}
	for _, root := range realroot.Isolate(m, representation.Polynomial) {
		p := point{multiplicity: int64(root.Multiplicity)}
		for v, coordinate := range coordinates {
			p.ranks = append(p.ranks, coordinate.Locate(root, b.values[v]))
		}
		t.points = append(t.points, p)
	}
	return t
}
