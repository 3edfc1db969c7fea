package export

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// evidence writes the check of a record that ties the proof to its claim.
func (s *singular) evidence(step format.Step) {
	switch step := step.(type) {
	case format.Squares:
		s.squares(step)
	case format.Derived:
		s.derived(step)
	case format.Groebner:
		s.groebner(step)
	case format.Matrices:
		s.matrices(step)
	case format.Point:
		s.point(texts(step, s.poly))
	case format.Assignment:
		domain := s.ideal.Values()
		s.point(texts(step, func(position int) string { return s.poly(algebra.Constant(domain[position]).Export()) }))
	}
}

func (s *singular) squares(step format.Squares) {
	for j, root := range step.Roots {
		weight := s.poly(step.Weights[j])
		s.need(fmt.Sprintf("leadcoef(%s) >= 0", weight), "a weight is not negative")
		s.script.line("target = target - %s*(%s)^2;", weight, s.poly(root))
	}
}

func (s *singular) matrices(step format.Matrices) {
	size := len(step.U)
	entries := func(polys []format.Poly) string { return strings.Join(texts(polys, s.poly), ",\n  ") }
	s.script.line("matrix U[%d][%[1]d] = %s;", size, entries(slices.Concat(step.U...)))
	s.script.line("matrix V[%d][%[1]d] = %s;", size, entries(slices.Concat(step.V...)))
	s.script.line("matrix T[1][%d] = %s;", size, entries(s.claim.Polys))
	s.need(fmt.Sprintf("matrix(F, 1, %d)*U == T", size), "U takes the axioms to the targets")
	s.need(fmt.Sprintf("V*U == matrix(freemodule(%d))", size), "V is the inverse of U")
}

func (s *singular) derived(refs []format.Ref) {
	for i, ref := range refs {
		if i > 0 { // the first is the target already, less any squares
			s.script.line("target = %s;", s.poly(s.claim.Polys[i]))
		}
		s.needEqual(s.cited(ref), "target", "the target is derived")
	}
	if s.claim.Name == format.Basis {
		s.basis(s.claim.Order, texts(s.claim.Polys, s.poly))
		s.script.line("reduced(G, %d);", len(s.claim.Polys))
	}
}

func (s *singular) groebner(step format.Groebner) {
	s.basis(step.Order, texts(step.Elements, s.cited))
	if s.claim.Name != format.Count {
		s.need("reduce(plain(target), G) != 0", "the target is outside the ideal")
		return
	}
	infinite := big.NewInt(-1)
	s.need(fmt.Sprint("vdim(G) == ", cmp.Or(s.claim.Count, infinite)), "the count is right")
}

// substitute writes the map that takes the problem's variables to the values, and
// so its twins and signs to theirs.
func (s *singular) substitute(name string, values []string) {
	own := s.ideal.Own
	for v := own; v < s.ideal.Variables; v++ {
		values = append(values, fmt.Sprintf("1 - %d*%s", v/own, values[v%own]))
	}
	s.script.line("map %s = r, %s;", name, strings.Join(append(values, "0"), ", "))
}

func (s *singular) point(values []string) {
	s.substitute("at", values)
	s.need("size(at(F)) == 0", "the point is a solution")
	s.need("at(target) != 0", "the target is not 0 there")
}

// basis moves to a ring of the problem's own variables and leaves the basis in G.
func (s *singular) basis(order format.Order, elements []string) {
	variables := texts(algebra.Range(s.ideal.Own), singularName)
	if len(variables) == 0 { // Singular's ring has one variable all the same
		variables = []string{singularName(0)}
		elements = append(elements, singularName(0))
	}
	s.script.line("ideal B = %s;", strings.Join(append(elements, "0"), ", "))
	// Division can raise exponents, and nothing watches it, so this ring is always wide.
	s.script.line("ring own = %s, (%s), %s;", s.coefficients, ranked(variables, order), wide(singularOrder(order)))
	s.substitute("plain", variables)
	s.script.line("ideal G = plain(B);")
	s.need("size(reduce(lead(std(G)), std(lead(G)))) == 0", "the basis is a Groebner basis")
	s.script.line(`attrib(G, "isSB", 1);`)
	s.need("size(reduce(plain(F), G)) == 0", "the basis generates the axioms")
}

// ranked lists variables from the greatest to the least.
func ranked(variables []string, order format.Order) string {
	eliminated := order.Eliminated()
	if eliminated == nil {
		return fmt.Sprintf("x(1..%d)", len(variables))
	}
	var first, others []string
	for v, name := range variables {
		if _, moves := slices.BinarySearch(eliminated, v); moves {
			first = append(first, name)
		} else {
			others = append(others, name)
		}
	}
	return strings.Join(slices.Concat(first, others), ", ")
}

func singularOrder(order format.Order) string {
	switch order {
	case format.Grlex:
		return "Dp"
	case format.Grevlex:
		return "dp"
	}
	return "lp"
}
