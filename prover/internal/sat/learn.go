package sat

import (
	"cmp"
	"slices"
)

// analyze resolves a false clause back to the first unique implication point,
// and then drops the literals that the others imply.
func (s *Solver) analyze(conflict *Clause) *Clause {
	var marked, resolved []int // variables
	literals, open := []Literal{0}, 0
	mark := func(c *Clause) {
		for _, l := range c.Literals {
			if v := l.Variable(); !s.seen[v] {
				s.seen[v], marked = true, append(marked, v)
				s.order.bump(v)
				switch int(s.level[v]) {
				case 0:
					resolved = append(resolved, v)
				case len(s.decisions):
					open++
				default:
					literals = append(literals, l)
				}
			}
		}
	}
	mark(conflict)
	for i := len(s.trail) - 1; open > 0; i-- {
		if v := s.trail[i].Variable(); s.seen[v] {
			if open--; open == 0 {
				literals[0] = s.trail[i].Not()
			} else {
				resolved = append(resolved, v)
				mark(s.reason[v])
			}
		}
	}
	literals = slices.DeleteFunc(literals, func(l Literal) bool {
		reason := s.reason[l.Variable()]
		if l == literals[0] || reason == nil || slices.ContainsFunc(reason.Literals, func(m Literal) bool { return !s.seen[m.Variable()] && s.level[m.Variable()] > 0 }) {
			return false
		}
		resolved = append(resolved, l.Variable())
		mark(reason)
		return true
	})
	for _, v := range marked {
		s.seen[v] = false
	}
	slices.SortFunc(resolved, func(u, v int) int { return cmp.Compare(s.position[v], s.position[u]) })
	c := &Clause{Literals: literals, From: append(make([]*Clause, 0, len(resolved)+1), conflict)}
	for _, v := range resolved {
		c.From = append(c.From, s.reason[v])
	}
	return c
}

// learn adds a clause from analyze, and goes back to where it forces a literal.
func (s *Solver) learn(c *Clause) {
	slices.SortFunc(c.Literals, func(a, b Literal) int { return cmp.Compare(s.position[b.Variable()], s.position[a.Variable()]) })
	for i, l := range c.Literals {
		if i == 0 || s.level[l.Variable()] != s.level[c.Literals[i-1].Variable()] {
			c.glue++
		}
	}
	s.conflicts, s.sinceRestart = s.conflicts+1, s.sinceRestart+1
	s.recentGlue += (float64(c.glue) - s.recentGlue) / 32
	s.usualGlue += (float64(c.glue) - s.usualGlue) / float64(min(s.conflicts, 4096))
	s.order.decay()
	if len(c.Literals) == 1 {
		s.backtrack(0)
	} else {
		s.backtrack(int(s.level[c.Literals[1].Variable()]))
		s.watch(c)
		s.learnt = append(s.learnt, c)
	}
	s.assign(c.Literals[0], c)
}

// An order is a heap of variables, led by those most active in recent conflicts.
type order struct {
	activity  []float64
	heap      []int32
	index     []int32 // in the heap, or -1
	increment float64
}

func newOrder(n int) order {
	o := order{activity: make([]float64, n), heap: make([]int32, n), index: make([]int32, n), increment: 1}
	for v := range int32(n) {
		o.heap[v], o.index[v] = v, v
	}
	return o
}

func (o *order) place(v, i int32) { o.heap[i], o.index[v] = v, i }

func (o *order) raise(v int32) {
	i := o.index[v]
	for ; i > 0 && o.activity[o.heap[(i-1)/2]] < o.activity[v]; i = (i - 1) / 2 {
		o.place(o.heap[(i-1)/2], i)
	}
	o.place(v, i)
}

func (o *order) insert(v int) {
	if o.index[v] < 0 {
		o.index[v], o.heap = int32(len(o.heap)), append(o.heap, int32(v))
		o.raise(int32(v))
	}
}

func (o *order) pop() (int, bool) {
	n := int32(len(o.heap)) - 1
	if n < 0 {
		return 0, false
	}
	top, last, i := o.heap[0], o.heap[n], int32(0)
	for child := int32(1); child < n; child = 2*i + 1 {
		if child+1 < n && o.activity[o.heap[child+1]] > o.activity[o.heap[child]] {
			child++
		}
		if o.activity[o.heap[child]] <= o.activity[last] {
			break
		}
		o.place(o.heap[child], i)
		i = child
	}
	o.place(last, i)
	o.heap, o.index[top] = o.heap[:n], -1
	return int(top), true
}

func (o *order) bump(v int) {
	if o.activity[v] += o.increment; o.index[v] >= 0 {
		o.raise(int32(v))
	}
}

func (o *order) decay() {
	if o.increment /= 0.95; o.increment > 1e100 {
		for v := range o.activity {
			o.activity[v] /= 1e100
		}
		o.increment /= 1e100
	}
}
