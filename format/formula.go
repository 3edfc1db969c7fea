package format

import (
	"fmt"
	"math/big"
	"slices"
)

// A Formula says that a term is 1, for some values of the variables in GF(p) itself. The terms are
// numbered: first the variables, and then the nodes. A truth value is 0 or 1.
type Formula struct {
	Variables []string
	Booleans  []int // the variables that are truth values, ascending
	Nodes     []Node
	Root      int // the term that is to be 1
}

// A Node applies an operation to earlier terms.
type Node struct {
	Operation Operation
	Arguments []int
	Value     *big.Int // of a Number: not negative
}

// An Operation is that of a Node.
type Operation string

// The operations.
const (
	Number  Operation = "number"
	Sum     Operation = "sum"
	Product Operation = "product"
	Not     Operation = "not"   // 1 - a
	Equal   Operation = "equal" // 1 if a = b, and else 0
	Choice  Operation = "ite"   // c·a + (1 - c)·b
)

// Name implements Problem. After the terms comes an inverse for each.
func (f *Formula) Name(v int) string {
	terms := len(f.Variables) + len(f.Nodes)
	switch {
	case v < len(f.Variables):
		return f.Variables[v]
	case v < terms:
		return fmt.Sprintf("term[%d]", v)
	case v < 2*terms:
		return fmt.Sprintf("inverse[%d]", v-terms)
	}
	return definedName(v - 2*terms)
}

func (*Formula) problem() {}

// formula reads the fields of that record, and the nodes that follow it.
func (r *Reader) formula() *Formula {
	r.arity(4)
	f := &Formula{Variables: r.names(), Booleans: r.indices(), Root: r.index()}
	for i, v := range f.Booleans {
		r.require(v < len(f.Variables) && (i == 0 || f.Booleans[i-1] < v), "the Booleans are not ascending variables")
	}
	for range r.index() {
		r.charge(nameTerms)
		f.Nodes = append(f.Nodes, r.node(len(f.Variables)+len(f.Nodes)))
	}
	r.require(f.Root < len(f.Variables)+len(f.Nodes), "the root is no term")
	return f
}

// node reads one that follows so many terms.
func (r *Reader) node(terms int) Node {
	n := Node{Operation: Operation(r.record())}
	arity := 0 // for any number
	switch n.Operation {
	case Number:
		r.arity(1)
		n.Value = r.naturalField()
		return n
	case Sum, Product:
	case Not:
		arity = 1
	case Equal:
		arity = 2
	case Choice:
		arity = 3
	default:
		r.unsupported("operation", string(n.Operation))
	}
	r.arity(1)
	n.Arguments = r.indices()
	r.require(arity == 0 || len(n.Arguments) == arity, "a node has the wrong number of arguments")
	isLater := func(term int) bool { return term >= terms }
	r.require(!slices.ContainsFunc(n.Arguments, isLater), "an argument is no earlier term")
	return n
}
