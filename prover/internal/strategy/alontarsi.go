package strategy

import (
	"fmt"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/status"
)

// Limits on the terms of the graph polynomial as a target, and of a reduced
// product on the way to it.
const (
	maxTargetTerms  = 1 << 18
	maxProductTerms = 1 << 23
)

// graphPolynomial is the test of Alon and Tarsi: a graph has no k-colouring just if
// f_G = Π (x_u - x_v) is in the ideal of the x_v^k - 1. It multiplies in one edge
// at a time and reduces.
//
// The claim is about a system, not the graph. Where f_G is too long to write
// out, the system also has p_1 - (x_u - x_v), p_2 - p_1·(x_u' - x_v'), and so
// on, and the target is the last p.
func (t *Task) graphPolynomial() *proof.Proof {
	g, ok := t.Problem.(*format.Graph)
	if !ok || t.Flat || t.Core {
		refuse("the method graph-polynomial is for graphs, and goes with neither --flat nor --core")
	}
	names, axioms, rewrites := problem.Names(g), []algebra.Poly{}, []proof.Known{}
	for v := range t.Own {
		axioms, rewrites = append(axioms, t.Axiom(v)), append(rewrites, t.Known(v))
	}
	expanded, reduced, last := algebra.Unit, algebra.Unit, algebra.Unit
	var chain *proof.Fact // last - reduced
	batches, _ := t.batches()
	for _, batch := range batches {
		ends := batch[0].Poly.Variables()
		if len(ends) < 2 {
			continue
		}
		status.Set("multiplying out the graph polynomial: %d edges, %d terms", len(axioms)-t.Own, len(reduced))
		factor, p := t.Sub(algebra.Variable(ends[0]), algebra.Variable(ends[1])), algebra.Variable(len(axioms))
		reduced = t.Map(t.Mul(reduced, factor), func(m algebra.Monomial) algebra.Monomial {
			return m.Map(func(v, e int) (int, int) { return v, e % g.Colors })
		})
		if len(reduced) > maxProductTerms {
			status.GiveUp("the graph polynomial has over %d terms after %d edges", maxProductTerms, len(axioms)-t.Own)
		}
		if expanded = t.Mul(expanded, factor); len(expanded) > maxTargetTerms {
			expanded = nil
		}
		chain = proof.Times(factor, chain).Add(algebra.Unit, proof.Axiom(len(axioms))).Fact()
		names, axioms, last = append(names, fmt.Sprint("p", len(axioms)-t.Own+1)), append(axioms, t.Sub(p, t.Mul(last, factor))), p
	}
	if len(reduced) > 0 || g.Colors == 1 { // with one colour an edge is the constant 1, and was passed over
		t.Method = Auto
		p := t.color()
		p.Method += fmt.Sprintf(", once the graph polynomial had reduced to %d terms", len(reduced))
		return p
	}
	if expanded != nil { // the rewrites take it to 0, the empty sum
		names, axioms, last, chain = names[:t.Own], axioms[:t.Own], expanded, new(proof.Sum).Fact()
	}
	t.Lines = append(t.Lines, fmt.Sprintf("the target is the graph polynomial, so the graph has no %d-colouring", g.Colors))
	p := proof.Derivation(member([]algebra.Poly{last}), "the graph polynomial, reduced edge by edge", chain)
	p.Problem, p.Rewrites = &format.System{Variables: names, Axioms: format.PolyList(algebra.ExportAll(axioms))}, rewrites
	return p
}
