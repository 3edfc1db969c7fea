// Package sweep counts the colourings of a graph, one vertex at a time. It checks the claim
// chromatic, and the claim count where an order of the vertices is its evidence.
//
// The frontier is the vertices that have been added, and have a neighbour that has not. A state
// says which of them have a wildcard, and which of the others share a colour. It holds the number
// of proper colourings of the added vertices that agree with it. The next vertex has no added
// neighbour outside the frontier, so the state alone decides in how many ways each goes on.
//
// That holds for any order. A good one only keeps the states few.
package sweep

import (
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/verifier/internal/algebra"
)

// A sweep is a count that is under way.
type sweep struct {
	algebra   *algebra.Algebra
	colors    *big.Int
	wildcards bool

	neighbours [][]int
	waiting    []int // by vertex: how many of its neighbours are yet to be added
	frontier   []int

	states  []*state
	byKey   map[string]*state
	bytes   int64 // in the states, and in those that they are being made from
	product big.Int
}

// A state stands for the colourings that are alike on the frontier.
type state struct {
	// By place in the frontier: wildcard, or a block of vertices with one colour. Blocks are
	// numbered from 1, in the order in which they first occur.
	blocks []int
	counts []big.Int // by the number of vertices with a wildcard
	bytes  int64
}

const wildcard = 0

// colorings returns, for each j, the number of ways to give j vertices a wildcard and to colour
// the others properly. Without wildcards j is only 0. The order must have each vertex once.
func colorings(a *algebra.Algebra, g *format.Graph, order []int, colors *big.Int, wildcards bool) []big.Int {
	s := &sweep{algebra: a, colors: colors, wildcards: wildcards}
	s.neighbours = make([][]int, g.Vertices)
	s.waiting = make([]int, g.Vertices)
	a.Reserve(int64(len(g.Edges)))
	for _, e := range g.Edges {
		s.join(int(e.U), int(e.V))
		s.join(int(e.V), int(e.U))
	}
	s.states = []*state{{counts: []big.Int{*big.NewInt(1)}}}
	for _, v := range order {
		s.add(v)
		if len(s.states) == 0 {
			return make([]big.Int, 1)
		}
	}
	return s.states[0].counts // the frontier is empty, and has one state
}

func (s *sweep) join(u, v int) {
	s.neighbours[u] = append(s.neighbours[u], v)
	s.waiting[u]++
}

// add colours one more vertex.
func (s *sweep) add(v int) {
	adjacent, staying := s.moveFrontier(v)
	before := s.states
	s.states = nil
	s.byKey = map[string]*state{}
	for i, from := range before {
		s.extend(from, adjacent, staying)
		s.bytes -= from.bytes
		before[i] = nil
	}
}

// moveFrontier puts v at the end of the frontier, and then drops the vertices that wait for no
// neighbour. It returns the places between those two steps of v's neighbours, and of those that stay.
func (s *sweep) moveFrontier(v int) (adjacent, staying []int) {
	s.algebra.Spend(stepWork + len(s.frontier) + len(s.neighbours[v]))
	for _, u := range s.neighbours[v] {
		s.waiting[u]--
	}
	var frontier []int
	for place, u := range append(s.frontier, v) {
		if _, found := slices.BinarySearch(s.neighbours[v], u); found { // they ascend, as the edges do
			adjacent = append(adjacent, place)
		}
		if s.waiting[u] > 0 {
			staying = append(staying, place)
			frontier = append(frontier, u)
		}
	}
	s.frontier = frontier
	return adjacent, staying
}

// extend passes the colourings of a state on, with each choice for the new vertex.
func (s *sweep) extend(from *state, adjacent, staying []int) {
	s.algebra.Spend(stepWork + len(from.blocks))
	blocks := append(slices.Clone(from.blocks), wildcard)
	used := slices.Max(blocks)
	choose := func(block int) *state {
		blocks[len(blocks)-1] = block
		return s.stateOf(blocks, staying)
	}
	one := big.NewInt(1)

	// It takes a wildcard.
	if s.wildcards {
		s.pass(from, choose(wildcard), one, 1)
	}

	// It joins a block that has none of its neighbours.
	barred := make([]bool, used+1)
	for _, place := range adjacent {
		barred[from.blocks[place]] = true
	}
	for block := 1; block <= used; block++ {
		if !barred[block] {
			s.pass(from, choose(block), one, 0)
		}
	}

	// It takes one of the colours that the frontier has not.
	unused := new(big.Int).Sub(s.colors, big.NewInt(int64(used)))
	if unused.Sign() > 0 {
		s.pass(from, choose(used+1), unused, 0)
	}
}

// stateOf returns the state that has the blocks at some places.
func (s *sweep) stateOf(blocks, places []int) *state {
	s.algebra.Spend(stepWork + len(blocks))
	numbers := make([]int, len(blocks)+1) // the new one of each block
	found := 0
	kept := make([]int, len(places))
	key := make([]byte, 0, len(places))
	for i, place := range places {
		block := blocks[place]
		if block != wildcard && numbers[block] == 0 {
			found++
			numbers[block] = found
		}
		kept[i] = numbers[block]
		key = binary.AppendUvarint(key, uint64(kept[i]))
	}
	to := s.byKey[string(key)]
	if to == nil {
		to = &state{blocks: kept}
		s.byKey[string(key)] = to
		s.states = append(s.states, to)
		s.hold(to, stateBytes+wordBytes*len(kept)+len(key))
	}
	return to
}

// pass adds the colourings of one state to another, each in so many ways and with so many more wildcards.
func (s *sweep) pass(from, to *state, ways *big.Int, wildcards int) {
	missing := len(from.counts) + wildcards - len(to.counts)
	if missing > 0 {
		to.counts = slices.Concat(to.counts, make([]big.Int, missing))
		s.hold(to, missing*integerBytes)
	}
	for j := range from.counts {
		count := &from.counts[j]
		sum := &to.counts[j+wildcards]
		s.algebra.Spend(productWork(count, ways))
		words := len(sum.Bits())
		sum.Add(sum, s.product.Mul(count, ways))
		s.hold(to, wordBytes*(len(sum.Bits())-words))
	}
}
