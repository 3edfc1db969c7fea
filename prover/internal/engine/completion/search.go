package completion

import (
	"cmp"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/container/queue"
)

// This file simplifies a row by dividing its entries by each other. Which division leads
// furthest cannot be told beforehand, so it searches, from the smallest row found so far.

// A node is a row, and the way to it.
type node struct {
	row    []algebra.Poly
	size   int
	parent *node
	steps  []operation // from the parent
}

func newNode(row []algebra.Poly) *node { return &node{row: row, size: size(row...)} }

// then returns the node that some operations lead to.
func (a *arithmetic) then(n *node, steps ...operation) *node {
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

// The limits of one search.
const (
	searchWork = 1 << 21
	patience   = 60 // the rows that it takes up after the smallest so far
)

// A search holds the rows that have been reached.
type search struct {
	orders []order
	isGoal func(row []algebra.Poly) bool
	open   *queue.Queue[*node]
	seen   map[string]bool
	taken  []*node
}

// simplify returns rows that operations lead to, the best first. That is one which meets
// the goal if it finds any, and else the smallest.
func (a *arithmetic) simplify(start *node, isGoal func(row []algebra.Poly) bool) []*node {
	s := &search{
		orders: ordersFor(variablesOf(start.row)),
		isGoal: isGoal,
		open:   queue.New(func(m, n *node) bool { return m.size < n.size }),
		seen:   map[string]bool{key(start.row): true},
	}
	goal := start
	if !isGoal(start.row) {
		goal = nil
		a.attempt(searchWork, func(a *arithmetic) { goal = s.from(a, start) })
	}
	if goal != nil {
		return []*node{goal}
	}
	if len(s.taken) == 0 {
		return []*node{start}
	}
	slices.SortStableFunc(s.taken, bySize)
	return s.taken
}

// from returns a node that meets the goal, or nil.
func (s *search) from(a *arithmetic, start *node) *node {
	s.open.Push(start)
	least := start.size
	for idle := 0; idle < patience && s.open.Len() > 0; idle++ {
		n := s.open.Pop()
		s.taken = append(s.taken, n)
		if n.size < least {
			least = n.size
			idle = 0
		}
		if goal := s.expand(a, n); goal != nil {
			return goal
		}
	}
	return nil
}

// expand queues the new rows that are one operation away. It returns the smallest
// that meets the goal, or nil.
func (s *search) expand(a *arithmetic, n *node) (goal *node) {
	for source, g := range n.row {
		if len(g) == 0 {
			continue
		}
		orders := a.distinctFor(g, s.orders)
		for _, target := range placesBut(len(n.row), source) {
			for _, q := range a.quotients(n.row[target], g, orders) {
				child := a.then(n, operation{target: target, source: source, factor: a.ring.Neg(q)})
				if k := key(child.row); !s.seen[k] {
					s.seen[k] = true
					s.open.Push(child)
				}
				if s.isGoal(child.row) && (goal == nil || child.size < goal.size) {
					goal = child
				}
			}
		}
	}
	return goal
}

func key(row []algebra.Poly) string {
	keys := make([]string, len(row))
	for i, p := range row {
		keys[i] = p.Key()
	}
	return strings.Join(keys, ",")
}
