//go:build linux && !race

package main

import (
	"bytes"
	"fmt"
	"math/big"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
)

// fieldBombs returns files about formulas and circuits, modulo a prime of 3,217 bits.
func fieldBombs() []bomb {
	one := big.NewInt(1)
	prime := new(big.Int).Sub(new(big.Int).Lsh(one, 3217), one)
	long := new(big.Int).Exp(big.NewInt(3), big.NewInt(2000), nil)
	proof := func(p format.Problem, claim string, steps ...format.Step) string {
		var out bytes.Buffer
		statement := &format.Statement{Ring: format.Large, Modulus: prime, Problem: p, Claim: format.Claim{Name: claim}}
		encode.Certificate(&out, statement, steps...)
		return compressed(out.String())
	}
	first := format.Axiom(0)
	divisor := func(degree int) format.Problem {
		sides := format.PolyList{sum(one, power(0, degree)), sum(one, nil), powers(long, 0, 9)}
		return &format.Circuit{Wires: 1, Sides: sides}
	}
	wide := &format.Formula{
		Variables: names(1),
		Nodes:     copies(40, format.Node{Operation: format.Product, Arguments: copies(1<<17, 0)}),
	}
	doubling := "(define-sort F () (_ FiniteField 7))(declare-const x F)(define-fun f0 ((z F)) F (ff.add z x))"
	for i := range 60 {
		doubling += fmt.Sprintf("(define-fun f%d ((z F)) F (f%d (f%[2]d z)))", i+1, i)
	}
	return []bomb{
		{"fermat-by-a-high-power.ncert", "max-", proof(divisor(1<<20), format.Unique, format.Fermat{Modulo: &first})},
		{"fermat-again-and-again.ncert", "max-work",
			proof(divisor(10), format.Unique, copies(10_000, format.Step(format.Fermat{Modulo: &first}))...)},
		{"inverse-of-a-long-sum.ncert", "max-",
			proof(divisor(10), format.Unique, format.Invert{Value: powers(long, 0, 5000)})},
		{"model-of-long-products.ncert", "max-", proof(wide, format.Feasible, format.Point{sum(long, nil)})},
		{"definitions-that-double.smt2", "max-terms", doubling},
		{"distinct-of-many.smt2", "max-terms",
			"(declare-const a Bool)(assert (distinct" + strings.Repeat(" a", 1e5) + "))"},
	}
}
