package completion

import (
	"cmp"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/prover/internal/algebra"
)

// This file simplifies a row by dividing its entries by each other. Which division leads
// furthest cannot be told beforehand, so it keeps a beam of the smallest rows after each step.

// A node is a row, and the way to it.
type node struct {
	row    []algebra.Poly
	size   int
	parent *node
	steps  []operation // from the parent
}

func newNode(row []algebra.Poly) *node { return &node{row: row, size: size(row...)} }

// termsPerUnit is how many terms can be measured and hashed for the work of one product.
const termsPerUnit = 4

// then returns the node that some operations lead to.
func (a *arithmetic) then(n *node, steps ...operation) *node {
	a.spend(termsIn(n.row) / termsPerUnit)
	child := newNode(a.operated(n.row, steps...))
	child.parent = n
	child.steps = steps
	return child
}

// path returns the operations that lead to the node.
func (n *node) path() []operation {
	if n.parent == nil {
		return nil
	}
	return append(n.parent.path(), n.steps...)
}

func bySize(m, n *node) int { return cmp.Compare(m.size, n.size) }

// A plan says what a search is for, and how far it goes.
type plan struct {
	width  int // of the beam
	work   int
	fixed  int // so many entries at the start of the row are never added to others
	isGoal func(row []algebra.Poly) bool
}

// The plans for a constant entry.
var (
	quickly    = plan{width: 6, work: 1 << 22, isGoal: hasUnit}
	thoroughly = plan{width: 200, work: 1 << 22, isGoal: hasUnit}
)

// patience is how many steps a search takes after the smallest row so far.
const patience = 4

// A search holds the rows that have been reached.
type search struct {
	plan   plan
	orders []order
	seen   map[string]bool
	kept   []*node // those that have been in the beam
}

// simplify returns rows that operations lead to, the best first. That is one which meets
// the goal if it finds any, and else the smallest.
func (a *arithmetic) simplify(row []algebra.Poly, p plan) []*node {
	start := newNode(row)
	s := &search{
		plan:   p,
		orders: ordersFor(variablesOf(row)),
		seen:   map[string]bool{key(row): true},
		kept:   []*node{start},
	}
	var goal *node
	a.attempt(p.work, func(a *arithmetic) { goal = s.from(a, start) })
	if goal != nil {
		return []*node{goal}
	}
	slices.SortStableFunc(s.kept, bySize)
	return s.kept
}

// from returns a node that meets the goal, or nil.
func (s *search) from(a *arithmetic, start *node) *node {
	level := []*node{start}
	least := start.size
	for idle := 0; idle <= patience && len(level) > 0; idle++ {
		if i := slices.IndexFunc(level, func(n *node) bool { return s.plan.isGoal(n.row) }); i >= 0 {
			return level[i]
		}
		var next []*node
		for _, n := range level[:min(s.plan.width, len(level))] {
			next = append(next, s.children(a, n)...)
		}
		slices.SortStableFunc(next, bySize)
		s.kept = append(s.kept, next[:min(s.plan.width, len(next))]...)
		if len(next) > 0 && next[0].size < least {
			least = next[0].size
			idle = 0
		}
		level = next
	}
	return nil
}

// children returns the new rows that are one operation away.
func (s *search) children(a *arithmetic, n *node) (children []*node) {
	for source, g := range n.row {
		if len(g) == 0 || source < s.plan.fixed {
			continue
		}
		orders := a.distinctFor(g, s.orders)
		for _, target := range placesBut(len(n.row), source) {
			for _, q := range a.quotients(n.row[target], g, orders) {
				child := a.then(n, operation{target: target, source: source, factor: a.ring.Neg(q)})
				if k := key(child.row); !s.seen[k] {
					s.seen[k] = true
					children = append(children, child)
				}
			}
		}
	}
	return children
}

func key(row []algebra.Poly) string {
	keys := make([]string, len(row))
	for i, p := range row {
		keys[i] = p.Key()
	}
	return strings.Join(keys, ",")
}
