// Package formula is the problem of a formula over GF(p), as SMT-LIB has them.
//
// Each term has a variable for its value, and one for an inverse. Its axioms say that the first is what its operation
// gives. So a model extends to a zero of the axioms in the field, and each such zero is a model.
package formula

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

// A Problem is a formula, and its field.
type Problem struct {
	Formula *format.Formula
	Ring    format.Scalars
}

// Axioms implements axioms.Problem. There are two for each term, and then one for the root.
func (p Problem) Axioms(a *algebra.Algebra) axioms.List {
	if p.Ring.Prime() == nil {
		reject.Wrong("a formula needs a finite field")
	}
	return &list{a, p.Formula}
}

type list struct {
	algebra *algebra.Algebra
	formula *format.Formula
}

func (l *list) terms() int               { return len(l.formula.Variables) + len(l.formula.Nodes) }
func (l *list) Len() int                 { return 2*l.terms() + 1 }
func (l *list) Own() int                 { return 2 * l.terms() }
func (l *list) Variables() int           { return l.Own() }
func (l *list) Plain(i int) algebra.Poly { return l.At(i) }
func (l *list) InField()                 {}

func (l *list) At(i int) algebra.Poly {
	a := l.algebra
	a.Spend(axioms.BuildWork)
	variable := func(term int) algebra.Poly { return a.Power(term, 1) }
	term, isFirst := i/2, i%2 == 0
	if term == l.terms() {
		return a.Difference(variable(l.formula.Root), a.Integer(1))
	}
	x := variable(term)
	if term < len(l.formula.Variables) {
		if _, isBoolean := slices.BinarySearch(l.formula.Booleans, term); isBoolean && isFirst {
			return a.Difference(a.Product(x, x), x)
		}
		return algebra.Poly{}
	}
	node := l.formula.Nodes[term-len(l.formula.Variables)]
	value := operate(a, node, variable)
	switch {
	case node.Operation == format.Equal && isFirst: // if the sides differ, x is 0
		return a.Product(x, value)
	case node.Operation == format.Equal: // and if they do not, it is 1
		return a.Sum(a.Product(variable(l.terms()+term), value), x, a.Integer(-1))
	case isFirst:
		return a.Difference(x, value)
	}
	return algebra.Poly{}
}

// operate returns the value of a node, given those of the terms. For an equation it returns the difference of the
// sides.
func operate(a *algebra.Algebra, node format.Node, valueOf func(term int) algebra.Poly) algebra.Poly {
	var values []algebra.Poly
	for _, term := range node.Arguments {
		values = append(values, valueOf(term))
	}
	switch node.Operation {
	case format.Number:
		a.Spend(algebra.DivideWork(node.Value, a.Scalars().Prime()))
		return a.Constant(format.NewInt(node.Value))
	case format.Sum:
		return a.Sum(values...)
	case format.Not:
		return a.Difference(a.Integer(1), values[0])
	case format.Equal:
		return a.Difference(values[0], values[1])
	case format.Choice:
		return a.Sum(a.Product(values[0], a.Difference(values[1], values[2])), values[2])
	}
	product := a.Integer(1)
	for _, value := range values {
		product = a.Product(product, value)
	}
	return product
}

// CheckModel checks the claim feasible: that the evidence is a point at which the root is 1.
func CheckModel(p *claim.Proof) {
	a := p.Algebra
	f := p.Statement.Problem.(*format.Formula)
	values := solution.Coordinates(p, len(f.Variables))
	isOne := func(term int) bool { return a.Difference(values[term], a.Integer(1)).IsZero() }
	for _, v := range f.Booleans {
		if !values[v].IsZero() && !isOne(v) {
			reject.Wrong("the Boolean %s is %s at the point", a.Text(a.Power(v, 1)), a.Text(values[v]))
		}
	}
	for _, node := range f.Nodes {
		value := operate(a, node, func(term int) algebra.Poly { return values[term] })
		if node.Operation == format.Equal {
			value = a.Integer(1 - int64(value.Len())) // a constant other than 0 has one term
		}
		values = append(values, a.Hold(value))
	}
	if !isOne(f.Root) {
		reject.Wrong("the formula is false at the point")
	}
	p.Records.Advance()
}

// Compare implements axioms.Problem. The two must have the same field, names and nodes.
func (p Problem) Compare(_ *algebra.Algebra, file *problem.File) axioms.Likeness {
	stated := p.Formula
	given, ok := file.Problem.(*format.Formula)
	isSame := ok && axioms.IsOver(file, p.Ring) && stated.Root == given.Root &&
		slices.Equal(stated.Variables, given.Variables) &&
		slices.Equal(stated.Booleans, given.Booleans) &&
		slices.EqualFunc(stated.Nodes, given.Nodes, isSameNode)
	if !isSame {
		reject.Mismatch(axioms.Another)
	}
	return axioms.Identical
}

func isSameNode(m, n format.Node) bool {
	return m.Operation == n.Operation && slices.Equal(m.Arguments, n.Arguments) &&
		(m.Operation != format.Number || m.Value.Cmp(n.Value) == 0)
}

// Wording implements axioms.Problem.
func (p Problem) Wording() axioms.Wording {
	return axioms.Wording{
		Subject:  fmt.Sprintf("the formula (%d variables, %d nodes)", len(p.Formula.Variables), len(p.Formula.Nodes)),
		Solution: "model",
		Where:    fmt.Sprint(" in ", p.Ring),
	}
}
