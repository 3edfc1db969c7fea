package prover

import (
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
)

// This file puts the engines' findings into the types of a Result.

func (r *Result) fill(task *engine.Task) {
	found := task.Findings
	ring := task.Ideal.Ring
	names := namer(task.Ideal.Problem.Name)
	for _, values := range found.Assignments {
		r.addAssignment(task.Ideal.Problem, values)
	}
	if found.Remainder != nil {
		r.Remainder = new(names.polynomial(found.Remainder))
	}
	r.Point = rationals(ring, found.Point)
	for _, witness := range found.Witnesses {
		r.Witnesses = append(r.Witnesses, rationals(ring, witness))
		r.Signals = task.Question.Signals
	}
	r.Basis = names.polynomials(found.Basis, found.Order)
	r.Generators = names.polynomials(found.Generators, nil)
	r.Solutions = solutions(ring, found.Solutions)
	r.SignOrbits = names.signOrbits(found.SignOrbits)
	r.Minimal = names.minimal(found.Minimal)
	r.Chromatic = chromatic(found.Chromatic)
	r.Completion = names.completion(found.Completion)
	r.Matrix = (*MatrixSize)(found.Matrix)
	r.Support = (*Support)(found.Support)
	r.Polymorphisms = found.Polymorphisms
}

func (r *Result) addAssignment(p format.Problem, positions []int) {
	if constraints, ok := p.(*format.Constraints); ok {
		r.Assignment = each(positions, func(position int) int64 { return constraints.Domain[position] })
		return
	}
	r.Colorings = append(r.Colorings, each(positions, func(color int) int { return color + 1 }))
}

// each returns the image of each item. It is never nil.
func each[S, T any](items []S, image func(S) T) []T {
	images := make([]T, len(items))
	for i, item := range items {
		images[i] = image(item)
	}
	return images
}

func rationals(ring algebra.Ring, point []algebra.Number) []*big.Rat {
	if point == nil {
		return nil
	}
	return each(point, ring.Least)
}

func solutions(ring algebra.Ring, found *engine.Solutions) *Solutions {
	if found == nil {
		return nil
	}
	s := &Solutions{Count: found.Count, Outside: found.Count}
	for i, point := range found.Points {
		s.InField = append(s.InField, Solution{rationals(ring, point), found.Multiplicities[i]})
		s.Outside -= found.Multiplicities[i]
	}
	if found.Real != nil {
		s.Real = each(found.Real, realSolution)
	}
	return s
}

func realSolution(found engine.RealSolution) RealSolution {
	point := each(found.Coordinates, func(x engine.RealNumber) RealNumber {
		return RealNumber{Low: new(big.Rat).Set(x.Low), High: new(big.Rat).Set(x.High), Decimal: x.Decimal}
	})
	return RealSolution{Point: point, Multiplicity: found.Multiplicity}
}

func chromatic(found *engine.Chromatic) *ChromaticPolynomials {
	if found == nil {
		return nil
	}
	names := namer(func(v int) string { return []string{"x", "y"}[v] })
	return &ChromaticPolynomials{
		Whole:        names.polynomial(found.Whole),
		Ordinary:     names.polynomial(found.Ordinary),
		Independence: names.polynomial(found.Independence),
	}
}

// A namer gives the name of each variable.
type namer func(variable int) string

func (n namer) polynomial(p algebra.Poly) Polynomial { return Polynomial{terms: p, name: n} }

func (n namer) polynomials(polys []algebra.Poly, order func(m, n format.Monomial) int) []Polynomial {
	if polys == nil {
		return nil
	}
	return each(polys, func(p algebra.Poly) Polynomial { return Polynomial{p, order, n} })
}

func (n namer) completion(found *engine.Completion) *Completion {
	if found == nil {
		return nil
	}
	row := func(entries []algebra.Poly) []Polynomial { return each(entries, n.polynomial) }
	return &Completion{U: each(found.U, row), V: each(found.V, row)}
}

func (n namer) signOrbits(found *engine.SignOrbits) *SignOrbits {
	if found == nil {
		return nil
	}
	orbits := &SignOrbits{Count: found.Count, Variables: found.Variables, Core: n.polynomials(found.Core, nil)}
	for i, square := range found.Squares {
		orbits.Squares = append(orbits.Squares, Square{n.polynomial(square), n.polynomial(found.Values[i])})
	}
	return orbits
}

func (n namer) minimal(found *engine.Minimal) *MinimalPolynomial {
	if found == nil {
		return nil
	}
	inT := namer(func(int) string { return "T" })
	return &MinimalPolynomial{
		Monomial:   n.polynomial(algebra.Single(algebra.One, found.Monomial)),
		Polynomial: inT.polynomial(found.Polynomial),
	}
}
