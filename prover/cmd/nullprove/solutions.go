package main

import (
	"fmt"
	"math/big"

	"github.com/nullcert/nullcert/prover"
)

// This file has the parts of the answer to solve.

func (a *answer) addSolutions() {
	s := a.result.Solutions
	if s == nil {
		return
	}
	field := a.result.Report.Statement.Scalars()
	a.line("%d solutions in the algebraic closure, counted with multiplicity; %d distinct in %v",
		s.Count, len(s.InField), field)
	points := [][]string{}
	for _, solution := range s.InField {
		points = append(points, numbers(solution.Point))
		a.solution(numbers(solution.Point), solution.Multiplicity)
	}
	a.line("%d solutions, counted with multiplicity, lie outside %v", s.Outside, field)
	a.addRealSolutions(s.Real)
	a.line("the certificate covers the basis; the count and the solutions are read off it, " +
		"and the verifier does not check them")
	a.fields["count"] = fmt.Sprint(s.Count)
	a.fields["solutions"] = points
	a.fields["outside"] = s.Outside
}

func (a *answer) addRealSolutions(solutions []prover.RealSolution) {
	if solutions == nil {
		return
	}
	points := [][]string{}
	boxes := [][][2]string{}
	for _, solution := range solutions {
		point, box := []string{}, [][2]string{}
		for _, x := range solution.Point {
			point = append(point, x.Decimal)
			box = append(box, [2]string{x.Low.RatString(), x.High.RatString()})
		}
		points = append(points, point)
		boxes = append(boxes, box)
	}
	a.fields["real_solutions"] = points
	a.fields["real_intervals"] = boxes
	if len(solutions) == 0 {
		a.line("no solution is real")
		return
	}
	a.line("%d distinct solutions are real, and round to:", len(solutions))
	for i, solution := range solutions {
		a.solution(points[i], solution.Multiplicity)
	}
}

func (a *answer) solution(values []string, multiplicity int64) {
	line := a.equations(values)
	if multiplicity > 1 {
		line += fmt.Sprintf(" (multiplicity %d)", multiplicity)
	}
	a.lines = append(a.lines, line)
}

func (a *answer) addSignOrbits() {
	orbits := a.result.SignOrbits
	if orbits == nil {
		return
	}
	core := texts(orbits.Core)
	squares := []string{}
	for _, s := range orbits.Squares {
		squares = append(squares, fmt.Sprint(s.Square, " = ", s.Value))
	}
	a.line("the core, in %d variables, has %v solutions in the algebraic closure, counted with multiplicity:",
		orbits.Variables, new(big.Int).Rsh(orbits.Count, uint(len(squares))))
	a.lines = append(a.lines, core...)
	a.line("each extends to an orbit of 2^%d solutions, by any choice of signs in:", len(squares))
	a.lines = append(a.lines, squares...)
	a.fields["core"] = core
	a.fields["squares"] = squares
	a.fields["count"] = orbits.Count.String()
}

func (a *answer) addMinimal() {
	m := a.result.Minimal
	if m == nil {
		return
	}
	a.fields["monomial"] = m.Monomial.String()
	a.fields["polynomial"] = m.Polynomial.String()
	a.line("at every solution, T = %v is a root of %v", m.Monomial, m.Polynomial)
	a.line("the certificate covers that polynomial; the verifier does not check the rest")
}
