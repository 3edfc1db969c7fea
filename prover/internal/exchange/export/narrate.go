package export

import (
	"fmt"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// A notation is a way to write a proof for a reader.
type notation interface {
	poly(format.Poly) string
	lemma(number int) string
	sigma(number int) string // names a sum of squares
	// product writes the product of two formulas.
	product(left, right string) string
	// modulo writes what follows a formula to make it a remainder.
	modulo(divisor string) string
	// line writes a formula between two pieces of prose, within so many cases.
	line(depth int, before, formula, after string)
	// sum writes that the left side is the sum of the products.
	sum(depth int, left string, products []string)
}

// A narrator tells a proof, step by step, in a notation.
type narrator struct {
	certificate *Certificate
	write       notation
	goals       []format.Poly
	positivity  *positivity // unless it has no squares
	identity    bool        // the whole proof is one sum, which is written as equal to the goal
}

func (c *Certificate) narrate(write notation) {
	n := narrator{certificate: c, write: write, goals: c.goals(), positivity: c.positivity()}
	n.identity = c.report.Flat && len(n.goals) == 1 && n.positivity == nil && c.derivesLemma()
	if c.theorem != nil && n.positivity == nil && n.goals != nil && c.theorem.Variables > c.ideal.Variables {
		write.line(0, "if the claim failed, there would be inverses ", n.helpers(), "")
	}
	if c.claim.Name == format.Basis || len(n.goals) > 1 {
		for _, goal := range n.goals {
			write.line(0, "to derive: ", write.poly(goal), "")
		}
	}
	for step, at := range c.steps() {
		n.step(step, at)
		if at.assumed != nil {
			write.line(at.depth, fmt.Sprintf("case %d: ", at.number), n.lemmaIs(at, write.poly(*at.assumed)), "")
		}
	}
}

// helpers lists the variables that a theorem has for inverses.
func (n narrator) helpers() string {
	c := n.certificate
	return strings.Join(texts(algebra.Range(c.theorem.Variables)[c.ideal.Variables:], n.variable), ", ")
}

// derivesLemma reports whether the evidence cites a lemma, and not just axioms.
func (c *Certificate) derivesLemma() bool {
	for step := range c.steps() {
		if refs, ok := step.(format.Derived); ok {
			return refs[0].IsLemma()
		}
	}
	return false
}

func (n narrator) step(step format.Step, at place) {
	write := n.write
	switch step := step.(type) {
	case format.Combine:
		if n.positivity == nil || !n.positivity.isInline {
			n.combination(step, at)
		}
	case format.Orbit:
		write.line(at.depth, "each term below stands for its orbit under ", n.permutations(step.Generators), "")
		n.combination(step.Combine, at)
	case format.Branch:
		write.line(at.depth, "split ", n.cited(step.Product), fmt.Sprintf(" into %d factors", len(step.Factors)))
	case format.Close:
		write.line(at.depth+1, "", n.cited(step.One)+" = 1", ", a contradiction")
		if at.assumed == nil {
			write.line(at.depth, "all cases fail, so ", n.lemmaIs(at, "1"), "")
		}
	case format.Define:
		definition := write.poly(step.Value) + " - " + n.variable(at.variable)
		write.line(at.depth, "with a new variable, ", n.lemmaIs(at, definition), "")
	case format.Reduce:
		write.line(at.depth, "from here on, modulo ", n.list(step), "")
	case format.Fermat:
		n.fermat(step, at)
	case format.Invert:
		n.invert(step, at)
	case format.Bits:
		n.bits(step, at)
	case format.Rename:
		write.line(at.depth, "", n.lemmaIs(at, n.cited(step.Of)), ", with the indices "+moves(step.Permutation))
	default:
		n.evidence(step)
	}
}

func (n narrator) combination(step format.Combine, at place) {
	products := texts(step.Summands, n.summand)
	if len(products) == 0 {
		products = []string{"0"}
	}
	left := n.write.lemma(at.lemma)
	switch {
	case n.identity:
		left = n.write.poly(n.goals[0])
	case step.Result != nil:
		left = n.lemmaIs(at, n.write.poly(*step.Result))
	}
	n.write.sum(at.depth, left, products)
}

func (n narrator) summand(s format.Summand) string {
	if isOne(s.Multiplier) {
		return n.cited(s.Ref)
	}
	return n.write.product(n.bracketed(s.Multiplier), n.cited(s.Ref))
}

func isOne(p format.Poly) bool {
	constant := len(p.Monomials) == 1 && len(p.Monomials[0]) == 0
	return constant && p.Denominator == nil && p.Coefficients[0] == format.Int{Small: 1}
}

// evidence tells a record that ties the proof to its claim.
func (n narrator) evidence(step format.Step) {
	write := n.write
	switch step := step.(type) {
	case format.Derived:
		n.derived(step)
	case format.Groebner:
		kind := "a " + string(step.Order)
		if n.certificate.families() > 0 {
			kind = "an equivariant"
		}
		write.line(0, kind+" Gröbner basis is ", n.list(step.Elements), "")
	case format.Point:
		if _, isCircuit := n.certificate.ideal.Problem.(*format.Circuit); isCircuit {
			write.line(0, "a witness has, for the wires from ", n.variable(0), " on:")
		}
		for v, value := range step {
			write.line(0, "", n.variable(v)+" = "+write.poly(value), "")
		}
	case format.Assignment:
		n.assignment(step)
	case format.Functional:
		write.line(0, "no lower degree will do: take each monomial to its coefficient in ", write.poly(step.Values), "")
	case format.Squares, format.Cone:
		n.identityOfSquares(n.positivity)
	case format.Matrices:
		n.matrix("U", step.U)
		n.matrix("V", step.V)
	case format.VertexOrder:
		vertices := strings.Join(texts(step, ordinal), ", ")
		write.line(0, "count the colourings by adding the vertices in the order ", vertices, "")
	case format.Affine:
		write.line(0, "count the solutions by elimination modulo ", "2", "")
	case format.Independent:
		for _, ref := range step {
			write.line(0, "one more generator is needed for the lowest terms of ", n.cited(ref), "")
		}
	}
}

func (n narrator) matrix(name string, rows [][]format.Poly) {
	for i, row := range rows {
		entries := strings.Join(texts(row, n.write.poly), ", ")
		n.write.line(0, fmt.Sprintf("row %d of %s is ", i+1, name), "("+entries+")", "")
	}
}

// ordinal writes a vertex or an index, which people count from 1.
func ordinal(i int) string { return fmt.Sprint(i + 1) }

// moves says where a permutation takes the indices that it does not fix.
func moves(permutation []int) string {
	var list []string
	for i, image := range permutation {
		if image != i {
			list = append(list, ordinal(i)+" to "+ordinal(image))
		}
	}
	if list == nil {
		return "as they are"
	}
	return "moved from " + strings.Join(list, ", ")
}

func (n narrator) derived(refs []format.Ref) {
	switch {
	case n.identity || n.positivity != nil: // it has been said
	case len(n.goals) == 1:
		n.write.line(0, "", n.list(refs)+" = "+n.write.poly(n.goals[0]), "")
	default:
		n.write.line(0, "the claim's polynomials are ", n.list(refs), "")
	}
}

func (n narrator) assignment(positions []int) {
	constraints, hasDomain := n.certificate.ideal.Problem.(*format.Constraints)
	for v, position := range positions {
		if hasDomain {
			n.write.line(0, "", fmt.Sprint(n.variable(v), " = ", constraints.Domain[position]), "")
		} else {
			n.write.line(0, "", n.variable(v), fmt.Sprintf(" has colour %d", position+1))
		}
	}
}

// lemmaIs returns the equation between the lemma made at a place and a formula.
func (n narrator) lemmaIs(at place, formula string) string {
	return n.write.lemma(at.lemma) + " = " + formula
}

func (n narrator) bracketed(p format.Poly) string { return "(" + n.write.poly(p) + ")" }

func (n narrator) variable(v int) string { return n.write.poly(algebra.Variable(v).Export()) }

// cited returns the name of a lemma, or an axiom itself.
func (n narrator) cited(ref format.Ref) string {
	if ref.IsLemma() {
		return n.write.lemma(ref.Index())
	}
	return n.bracketed(n.certificate.axiom(ref.Index()).Export())
}

func (n narrator) list(refs []format.Ref) string { return strings.Join(texts(refs, n.cited), ", ") }

func (n narrator) permutations(generators [][]int) string {
	return strings.Join(texts(generators, n.cycles), "; ")
}

// cycles writes a permutation in cycle notation.
func (n narrator) cycles(permutation []int) string {
	var text strings.Builder
	seen := make([]bool, len(permutation))
	for start := range permutation {
		var cycle []int
		for v := start; !seen[v]; v = permutation[v] {
			seen[v] = true
			cycle = append(cycle, v)
		}
		if len(cycle) > 1 {
			fmt.Fprintf(&text, "(%s)", strings.Join(texts(cycle, n.variable), ", "))
		}
	}
	return text.String()
}
