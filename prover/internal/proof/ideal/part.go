package ideal

import (
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// Part returns the part of the problem that has only the given axioms, which
// ascend, and the map to their new numbers. The variables all stay, with their axioms.
func (id *Ideal) Part(axioms []int) (format.Problem, func(int) int) {
	implied := id.implied()
	first, _ := slices.BinarySearch(axioms, implied)
	listed := axioms[first:]
	renumber := func(i int) int {
		if at, ok := slices.BinarySearch(listed, i); ok {
			return implied + at
		}
		return i
	}
	return id.listing(listed), renumber
}

// implied returns how many axioms come with the variables, before those that the problem lists.
func (id *Ideal) implied() int {
	switch id.Problem.(type) {
	case *format.System, *format.Symmetric:
		return 0
	}
	return id.Variables
}

// listing returns the problem that lists just these axioms.
func (id *Ideal) listing(axioms []int) format.Problem {
	switch p := id.Problem.(type) {
	case *format.Graph:
		edges := pick(id.Ring.Run, axioms, func(i int) format.Edge { return p.Edges[i-id.Variables] })
		return &format.Graph{Vertices: p.Vertices, Colors: p.Colors, Edges: edges}
	case *format.Constraints:
		list := pick(id.Ring.Run, axioms, func(i int) format.Constraint { return p.List[i-id.Variables] })
		return &format.Constraints{Variables: p.Variables, Domain: p.Domain, List: list}
	case *format.Symmetric:
		return &format.Symmetric{Families: p.Families, Axioms: format.PolyList(pick(id.Ring.Run, axioms, p.Axioms.At))}
	}
	p := id.Problem.(*format.System)
	return &format.System{Variables: p.Variables, Axioms: format.PolyList(pick(id.Ring.Run, axioms, p.Axioms.At))}
}

func pick[T any](r *run.Run, axioms []int, at func(axiom int) T) (picked []T) {
	for _, i := range axioms {
		r.Poll()
		picked = append(picked, at(i))
	}
	return picked
}
