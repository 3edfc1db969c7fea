package graph

import "slices"

// Matching returns the size of a maximum matching, by Edmonds's algorithm.
func (g *Graph) Matching() (size int) {
	m := &matcher{Graph: g, mate: slices.Repeat([]int{-1}, g.N), parent: slices.Repeat([]int{-1}, g.N), base: make([]int, g.N), even: make([]bool, g.N)}
	for v := range m.base {
		m.base[v] = v
	}
	for v := range g.N {
		if m.mate[v] < 0 && m.augment(v) {
			size++
		}
	}
	return size
}

// A matcher grows one alternating tree at a time, and shrinks its odd cycles.
type matcher struct {
	*Graph
	mate   []int
	parent []int // the way back to the root, from a vertex entered by an unmatched edge
	base   []int // of the shrunk cycle that a vertex is in
	even   []bool
	tree   []int
}

// augment enlarges the matching by a path from an unmatched root, if there is one.
func (m *matcher) augment(root int) bool {
	for _, v := range m.tree {
		m.parent[v], m.base[v], m.even[v] = -1, v, false
	}
	m.tree, m.even[root] = append(m.tree[:0], root), true
	for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
		v := queue[0]
		for _, neighbor := range m.Neighbors(v) {
			switch u := int(neighbor); {
			case m.base[u] == m.base[v] || m.mate[v] == u:
			case m.even[u]:
				queue = append(queue, m.shrink(u, v)...)
			case m.parent[u] >= 0:
			case m.mate[u] >= 0:
				m.parent[u], m.even[m.mate[u]] = v, true
				m.tree, queue = append(m.tree, u, m.mate[u]), append(queue, m.mate[u])
			default:
				m.parent[u], m.tree = v, append(m.tree, u)
				for u >= 0 {
					v = m.parent[u]
					m.mate[u], m.mate[v], u = v, u, m.mate[v]
				}
				return true
			}
		}
	}
	return false
}

// shrink contracts the odd cycle that the edge uv closes, and returns the vertices
// that this makes even.
func (m *matcher) shrink(u, v int) (added []int) {
	above := map[int]bool{}
	for w := m.base[u]; ; w = m.base[m.parent[m.mate[w]]] {
		if above[w] = true; m.mate[w] < 0 {
			break
		}
	}
	top := m.base[v]
	for !above[top] {
		top = m.base[m.parent[m.mate[top]]]
	}
	inside := map[int]bool{}
	for _, ends := range [][2]int{{u, v}, {v, u}} {
		for w, from := ends[0], ends[1]; m.base[w] != top; w = m.parent[from] {
			inside[m.base[w]], inside[m.base[m.mate[w]]] = true, true
			m.parent[w], from = from, m.mate[w]
		}
	}
	for _, w := range m.tree {
		if inside[m.base[w]] {
			if m.base[w] = top; !m.even[w] {
				m.even[w], added = true, append(added, w)
			}
		}
	}
	return added
}
