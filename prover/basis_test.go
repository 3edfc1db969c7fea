package prover_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

func TestEliminationAgainstSingular(t *testing.T) {
	names := []string{"a", "b", "c", "d"}
	var script strings.Builder
	trials := 0
	peer.Trials(t, 40, func(r *rand.Rand) {
		ring := peer.Pick[format.Ring](r, format.Q, 2, 32003)
		generators := make([]string, 2+r.IntN(3))
		for i := range generators {
			p := enginetest.RandomPoly(r, algebra.Ring{Name: ring}, len(names), 3, 2)
			generators[i] = p.Export().Text(func(v int) string { return names[v] }, len(p))
		}
		var eliminated []string
		for _, v := range r.Perm(len(names))[:1+r.IntN(2)] {
			eliminated = append(eliminated, names[v])
		}
		file := read(t, "system.poly", "variables a, b, c, d\n"+strings.Join(generators, ",\n"))
		question := prover.Basis{Eliminate: text(strings.Join(eliminated, ", "))}
		result, err := prover.Prove(t.Context(), file, question, prover.Options{Field: &ring})
		if err != nil {
			t.Fatal(err)
		}
		ours := "0"
		for _, g := range result.Basis {
			ours += ", " + g.String()
		}
		const compare = `ring rr = %d, (a, b, c, d), lp; option(redSB); option(redTail);
			ideal theirs = simplify(std(eliminate(ideal(%s), %s)), 3);
			ideal ours = simplify(ideal(%s), 2);
			string(ours) == string(theirs); kill rr;
		`
		fmt.Fprintf(&script, compare, ring, strings.Join(generators, ", "), strings.Join(eliminated, "*"), ours)
		trials++
	})
	if got := peer.Singular(t, script.String()); got+"\n" != strings.Repeat("1\n", trials) {
		t.Errorf("to whether the bases are the same, Singular says %q", got)
	}
}
