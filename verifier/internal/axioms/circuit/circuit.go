// Package circuit is the problem of a rank-1 constraint system, and checks its claims unique and not-unique.
//
// The axioms are the constraints, for two copies of the wires that share their inputs, and Σ t_i·(o_i - o'_i) - 1 over
// the outputs. So they have a zero in the field just if two witnesses have the same inputs and differ in an output.
package circuit

import (
	"fmt"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
	"github.com/nullcert/nullcert/verifier/internal/axioms"
	"github.com/nullcert/nullcert/verifier/internal/claim"
	"github.com/nullcert/nullcert/verifier/internal/claim/solution"
	"github.com/nullcert/nullcert/verifier/internal/reject"
)

// A Problem is a circuit, and its field.
type Problem struct {
	Circuit *format.Circuit
	Ring    format.Scalars
}

// Axioms implements axioms.Problem. There are two for each constraint, and then the one for the outputs.
func (p Problem) Axioms(a *algebra.Algebra) axioms.List {
	if p.Ring.Prime() == nil {
		reject.Wrong("a circuit needs a finite field")
	}
	return &list{a, p.Circuit}
}

type list struct {
	algebra *algebra.Algebra
	circuit *format.Circuit
}

func (l *list) Len() int                 { return 2*(l.circuit.Sides.Len()/3) + 1 }
func (l *list) Own() int                 { return 2*l.circuit.Wires + l.circuit.Outputs }
func (l *list) Variables() int           { return l.Own() }
func (l *list) Plain(i int) algebra.Poly { return l.At(i) }
func (l *list) InField()                 {}

func (l *list) At(i int) algebra.Poly {
	a := l.algebra
	a.Spend(axioms.BuildWork)
	if i == l.Len()-1 {
		return l.someOutputDiffers()
	}
	side := func(j int) algebra.Poly { return a.Load(l.circuit.Sides.At(3*(i/2) + j)) }
	constraint := a.Difference(a.Product(side(0), side(1)), side(2))
	if i%2 == 0 {
		return constraint
	}
	return a.RenamedPoly(constraint, l.copyOf)
}

func (l *list) copyOf(wire int) int {
	if l.circuit.IsInput(wire) {
		return wire
	}
	return l.circuit.Wires + wire
}

func (l *list) someOutputDiffers() algebra.Poly {
	a := l.algebra
	sum := a.NewSum()
	for o := range l.circuit.Outputs {
		sum.Add(a.Power(2*l.circuit.Wires+o, 1), a.Difference(a.Power(o, 1), a.Power(l.copyOf(o), 1)))
	}
	return a.Difference(sum.Total(), a.Integer(1))
}

// UniqueWords says what it proves to derive 1.
func UniqueWords(_ *format.Statement, w axioms.Wording) string {
	return fmt.Sprintf("the inputs of %s determine its outputs%s", w.Subject, w.Where)
}

// CheckWitnesses checks that the evidence is two witnesses with the same inputs, and not the same outputs.
func CheckWitnesses(p *claim.Proof) {
	c := p.Statement.Problem.(*format.Circuit)
	first := witness(p, c)
	p.Records.Advance()
	second := witness(p, c)
	isSame := func(from, to int) bool {
		equal := func(x, y algebra.Poly) bool { return p.Algebra.Difference(x, y).IsZero() }
		return slices.EqualFunc(first[from:to], second[from:to], equal)
	}
	if !isSame(c.Outputs, c.Outputs+c.Inputs) {
		reject.Wrong("the witnesses differ in an input")
	}
	if isSame(0, c.Outputs) {
		reject.Wrong("the witnesses have the same outputs")
	}
	p.Records.Advance()
}

// witness checks that the current record is a point that meets each constraint, and returns it.
func witness(p *claim.Proof, c *format.Circuit) []algebra.Poly {
	a := p.Algebra
	values := solution.Coordinates(p, c.Wires)
	for i, value := range values {
		values[i] = a.Hold(value.Detached())
	}
	side := func(i int) algebra.Poly { return solution.Evaluate(a, a.Load(c.Sides.At(i)), values) }
	for i := 0; i < c.Sides.Len(); i += 3 {
		if !a.Difference(a.Product(side(i), side(i+1)), side(i+2)).IsZero() {
			reject.Wrong("the witness breaks constraint %d", i/3+1)
		}
	}
	return values
}

// WitnessesWords says what CheckWitnesses proves.
func WitnessesWords(_ *format.Statement, w axioms.Wording) string {
	return fmt.Sprintf("%s has two witnesses with the same inputs and different outputs%s", w.Subject, w.Where)
}

// Compare implements axioms.Problem. The two must have the same field, counts and constraints, in order.
func (p Problem) Compare(a *algebra.Algebra, file *problem.File) axioms.Likeness {
	stated := p.Circuit
	given, ok := file.Problem.(*format.Circuit)
	counts := func(c *format.Circuit) [4]int { return [4]int{c.Wires, c.Outputs, c.Inputs, c.Sides.Len()} }
	if !ok || !axioms.IsOver(file, p.Ring) || counts(given) != counts(stated) {
		reject.Mismatch(axioms.Another)
	}
	for i := range stated.Sides.Len() {
		if !a.Difference(a.Load(stated.Sides.At(i)), a.Load(given.Sides.At(i))).IsZero() {
			reject.Mismatch("constraint %d of the certificate is not that of the given circuit", i/3+1)
		}
	}
	return axioms.Identical
}

// Wording implements axioms.Problem.
func (p Problem) Wording() axioms.Wording {
	c := p.Circuit
	return axioms.Wording{
		Subject: fmt.Sprintf("the circuit (%d inputs, %d outputs, %d constraints)",
			c.Inputs, c.Outputs, c.Sides.Len()/3),
		Where: fmt.Sprint(" over ", p.Ring),
	}
}
