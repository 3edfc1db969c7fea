package spec

import (
	"bytes"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/encode"
	"github.com/nullcert/nullcert/format/problem"
)

// This file lets a vector be written in one line. Its arithmetic is neither the
// prover's nor the verifier's.

// rationals are polynomials over Q in at most eight variables.
type rationals struct{}

type exponents [8]uint32

type polynomial map[exponents]*big.Rat

func (rationals) Term(c format.Int, m format.Monomial) polynomial {
	var e exponents
	for _, x := range m {
		e[x.Variable] = x.Exponent
	}
	return polynomial{e: new(big.Rat).SetInt(c.BigInt())}
}

func (rationals) Sum(parts []polynomial) polynomial {
	sum := polynomial{}
	for _, p := range parts {
		for e, c := range p {
			if sum[e] == nil {
				sum[e] = new(big.Rat)
			}
			sum[e].Add(sum[e], c)
		}
	}
	return sum
}

func (r rationals) Product(a, b polynomial) polynomial {
	var parts []polynomial
	for e, c := range a {
		for f, d := range b {
			for v := range f {
				f[v] += e[v]
			}
			parts = append(parts, polynomial{f: new(big.Rat).Mul(c, d)})
		}
	}
	return r.Sum(parts)
}

func (rationals) Inverse(a polynomial) (polynomial, bool) {
	return polynomial{{}: new(big.Rat).Inv(a[exponents{}])}, true
}

// A draft is a certificate being put together. Its variables are x, y, z, u, v,
// w, s and t, in that order, whatever the problem calls them.
type draft struct {
	format.Statement
	steps []format.Step
}

func (d *draft) poly(text string) (p format.Poly) {
	equations := problem.NewEquations(&problem.Text{Content: text}, strings.Fields("x y z u v w s t"))
	err := problem.Expand(equations, rationals{}, func(q polynomial) { p = q.over(d.Scalars()) })
	if err != nil {
		panic(err)
	}
	return p
}

func (e exponents) monomial() (m format.Monomial) {
	for v, exponent := range e {
		if exponent > 0 {
			m = append(m, format.Power{Variable: uint32(v), Exponent: exponent})
		}
	}
	return m
}

// over returns the image of q in a ring, as a certificate holds it.
func (q polynomial) over(field format.Scalars) (p format.Poly) {
	denominator := big.NewInt(1)
	scaled := func(c *big.Rat) *big.Rat { return new(big.Rat).Mul(c, new(big.Rat).SetInt(denominator)) }
	for _, c := range q {
		denominator.Mul(denominator, scaled(c).Denom())
	}
	descending := func(e, f exponents) int { return format.Grlex.Compare(f.monomial(), e.monomial()) }
	for _, e := range slices.SortedFunc(maps.Keys(q), descending) {
		n := scaled(q[e]).Num()
		if prime := field.Prime(); prime != nil {
			n = field.Residue(n.Mul(n, new(big.Int).ModInverse(denominator, prime))).BigInt()
		}
		if n.Sign() != 0 {
			p.Monomials = append(p.Monomials, e.monomial())
			p.Coefficients = append(p.Coefficients, format.NewInt(n))
		}
	}
	if field.Ring == format.Q && denominator.BitLen() > 1 {
		p.Denominator = denominator
	}
	return p
}

func (d *draft) polys(list string) (polys []format.Poly) {
	for text := range strings.SplitSeq(list, ",") {
		if strings.TrimSpace(text) != "" {
			polys = append(polys, d.poly(text))
		}
	}
	return polys
}

// refs reads references such as "f0 L2".
func refs(list string) (refs []format.Ref) {
	for _, word := range strings.Fields(list) {
		var i int
		fmt.Sscan(word[1:], &i)
		refs = append(refs, map[byte]format.Ref{'f': format.Axiom(i), 'L': format.Lemma(i)}[word[0]])
	}
	return refs
}

func over(ring format.Ring, p format.Problem) *draft {
	return &draft{Statement: format.Statement{Ring: ring, Problem: p, Claim: format.Claim{Name: format.Infeasible}}}
}

func system(ring format.Ring, variables, axioms string) *draft {
	return over(ring, nil).system(variables, axioms)
}

// symmetric has the variables x, y, z, … for x1, x2, x3, …; or, with two families, for x1, y1, x2, ….
func symmetric(ring format.Ring, families, axioms string) *draft {
	d := over(ring, nil)
	d.Problem = &format.Symmetric{Families: strings.Fields(families), Axioms: format.PolyList(d.polys(axioms))}
	return d
}

// graph takes edges such as "01 12".
func graph(ring format.Ring, vertices, colors int, edges string) *draft {
	g := &format.Graph{Vertices: vertices, Colors: colors}
	for _, e := range strings.Fields(edges) {
		g.Edges = append(g.Edges, format.Edge{U: uint32(e[0] - '0'), V: uint32(e[1] - '0')})
	}
	return over(ring, g)
}

var boolean = []int64{0, 1}

func constraints(ring format.Ring, variables string, domain []int64, list ...format.Constraint) *draft {
	return over(ring, &format.Constraints{Variables: strings.Fields(variables), Domain: domain, List: list})
}

func (d *draft) claim(name, polys string) *draft {
	d.Claim = format.Claim{Name: name, Polys: d.polys(polys), Order: format.Grevlex}
	return d
}

func (d *draft) member(polys string) *draft { return d.claim(format.Member, polys) }
func (d *draft) feasible() *draft           { return d.claim(format.Feasible, "") }

func (d *draft) basis(order format.Order, polys string) *draft {
	d.claim(format.Basis, polys).Claim.Order = order
	return d
}

// count takes -1 for infinity.
func (d *draft) count(n int64) *draft {
	d.claim(format.Count, "")
	if n >= 0 {
		d.Claim.Count = big.NewInt(n)
	}
	return d
}

func (d *draft) leastDegree(degree int) *draft {
	d.claim(format.LeastDegree, "").Claim.Degree = degree
	return d
}

func (d *draft) leastColors(colors int) *draft {
	d.claim(format.LeastColors, "").Claim.Colors = colors
	return d
}

func (d *draft) generators(atLeast int) *draft {
	d.claim(format.Generators, "").Claim.AtLeast = atLeast
	return d
}

func (d *draft) then(step format.Step) *draft {
	d.steps = append(d.steps, step)
	return d
}

// summands reads "f0: x + 1, L0: -1", and a stated result after "=".
func (d *draft) summands(text string) (c format.Combine) {
	text, result, stated := strings.Cut(text, "=")
	for summand := range strings.SplitSeq(text, ",") {
		if ref, multiplier, ok := strings.Cut(summand, ":"); ok {
			c.Summands = append(c.Summands, format.Summand{Ref: refs(ref)[0], Multiplier: d.poly(multiplier)})
		}
	}
	if stated {
		c.Result = new(d.poly(result))
	}
	return c
}

func (d *draft) combine(text string) *draft { return d.then(d.summands(text)) }
func (d *draft) orbit(text string, generators ...[]int) *draft {
	return d.then(format.Orbit{Generators: generators, Combine: d.summands(text)})
}
func (d *draft) branch(ref, factors string) *draft {
	return d.then(format.Branch{Product: refs(ref)[0], Factors: d.polys(factors)})
}
func (d *draft) close(ref string) *draft     { return d.then(format.Close{One: refs(ref)[0]}) }
func (d *draft) define(p string) *draft      { return d.then(format.Define{Value: d.poly(p)}) }
func (d *draft) reduce(list string) *draft   { return d.then(format.Reduce(refs(list))) }
func (d *draft) forget(list string) *draft   { return d.then(format.Forget(refs(list))) }
func (d *draft) derived(list string) *draft  { return d.then(format.Derived(refs(list))) }
func (d *draft) point(list string) *draft    { return d.then(format.Point(d.polys(list))) }
func (d *draft) assign(values ...int) *draft { return d.then(format.Assignment(values)) }
func (d *draft) functional(p string) *draft  { return d.then(format.Functional{Values: d.poly(p)}) }
func (d *draft) squares(c, q string) *draft {
	return d.then(format.Squares{Weights: d.polys(c), Roots: d.polys(q)})
}
func (d *draft) groebner(list string) *draft { return d.groebnerIn(format.Grevlex, list) }
func (d *draft) groebnerIn(order format.Order, list string) *draft {
	return d.then(format.Groebner{Order: order, Elements: refs(list)})
}
func (d *draft) rename(ref string, images ...int) *draft {
	return d.then(format.Rename{Of: refs(ref)[0], Permutation: images})
}
func (d *draft) order(vertices ...int) *draft   { return d.then(format.VertexOrder(vertices)) }
func (d *draft) affine() *draft                 { return d.then(format.Affine{}) }
func (d *draft) independent(list string) *draft { return d.then(format.Independent(refs(list))) }

// matrices takes rows with semicolons between them.
func (d *draft) matrices(u, v string) *draft {
	rows := func(text string) (matrix [][]format.Poly) {
		for row := range strings.SplitSeq(text, ";") {
			matrix = append(matrix, d.polys(row))
		}
		return matrix
	}
	return d.then(format.Matrices{U: rows(u), V: rows(v)})
}

func (d *draft) bytes() []byte {
	var out bytes.Buffer
	if err := encode.Certificate(&out, &d.Statement, d.steps...); err != nil {
		panic(err)
	}
	return out.Bytes()
}

// raw is a certificate given by its bytes.
type raw []byte

func (r raw) bytes() []byte { return r }

// patched replaces the first occurrence of some bytes.
func (d *draft) patched(old, replacement string) raw {
	if !bytes.Contains(d.bytes(), []byte(old)) {
		panic(fmt.Sprintf("%q is not in %q", old, d.bytes()))
	}
	return bytes.Replace(d.bytes(), []byte(old), []byte(replacement), 1)
}

// packed returns a system in x and y whose one axiom has the given bytes.
func packed(ring format.Ring, data string) raw {
	head := string([]byte{0x40 + byte(len(data))})
	return system(ring, "x y", "0").patched("\x65axiom\x41\x00", "\x65axiom"+head+data)
}
