//go:build linux && !race

package main

import (
	"bytes"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
)

// r1csOfManyWires has a header for GF(7) and 2^31 - 1 wires, and no constraint.
const r1csOfManyWires = "r1cs\x01\x00\x00\x00\x02\x00\x00\x00" +
	"\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00" +
	"\x01\x00\x00\x00\x21\x00\x00\x00\x00\x00\x00\x00" +
	"\x01\x00\x00\x00\x07\xff\xff\xff\x7f" +
	"\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00" +
	"\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00"

// fieldBombs returns files about formulas and circuits, modulo a prime of 3,217 bits.
func fieldBombs(limits format.Limits) []bomb {
	one := big.NewInt(1)
	prime := new(big.Int).Sub(new(big.Int).Lsh(one, 3217), one)
	long := new(big.Int).Exp(big.NewInt(3), big.NewInt(2000), nil)
	proof := func(p format.Problem, claim string, steps ...format.Step) string {
		var out bytes.Buffer
		statement := &format.Statement{
			Ring: format.LargePrime, Modulus: prime, Problem: p, Claim: format.Claim{Name: claim},
		}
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
	// The first constraint is a sum of bits that is never 0, and each other says that a wire is a bit.
	const bits = 1000
	total := sum(one, append(list(bits, func(v int) format.Monomial { return power(v, 1) }), nil)...)
	sides := format.PolyList{total, sum(one, nil), {}}
	for v := range bits {
		sides = append(sides, sum(one, power(v, 1)), sum(one, power(v, 1)), sum(one, power(v, 1)))
	}
	manyBits := &format.Circuit{Wires: bits, Sides: sides}
	squares := list(50*bits, func(i int) format.Ref { return format.Axiom(2 + 2*(i%bits)) })
	highest := sum(one, power(0, format.MaxIndex))
	manyPowers := &format.Circuit{
		Wires: 1,
		Sides: slices.Repeat(format.PolyList{highest, {}, {}}, int(limits.Terms/64)),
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
		{"bits-again-and-again.ncert", "max-work",
			proof(manyBits, format.Unique, copies(1000, format.Step(format.Bits{Sum: first, Squares: squares}))...)},
		{"witness-of-a-high-power.ncert", "max-work",
			proof(manyPowers, format.NotUnique, format.Point{sum(long, nil)})},
		{"wires.r1cs", "max-terms", r1csOfManyWires},
		{"axioms.pac", "max-terms", flood("m 7;", "a 1 x;", int(limits.Ratio)-4)},
		{"definitions-that-double.smt2", "max-terms", doubling},
		{"distinct-of-many.smt2", "max-terms",
			"(declare-const a Bool)(assert (distinct" + strings.Repeat(" a", 1e5) + "))"},
	}
}
