package sat

import "github.com/nullcert/nullcert/prover/internal/run"

// An order is a heap of variables, led by those most active in recent conflicts.
type order struct {
	activity  []float64 // by variable
	increment float64   // what a conflict adds to an activity
	heap      []int32
	index     []int32 // by variable: its place in the heap, or absent
}

const absent = -1

// maxIncrement is far enough below overflow for any sum.
const maxIncrement = 1e100

func newOrder(r *run.Run, variables int) order {
	o := order{
		activity:  zeros[float64](r, variables),
		increment: 1,
		heap:      zeros[int32](r, variables),
		index:     zeros[int32](r, variables),
	}
	for v := range int32(variables) {
		r.Poll()
		o.place(v, v)
	}
	return o
}

func (o *order) isEmpty() bool { return len(o.heap) == 0 }

// insert adds a variable, unless it is there.
func (o *order) insert(v int) {
	if o.index[v] == absent {
		o.index[v] = int32(len(o.heap))
		o.heap = append(o.heap, int32(v))
		o.raise(int32(v))
	}
}

// top returns the most active variable.
func (o *order) top() int { return int(o.heap[0]) }

// pop removes it.
func (o *order) pop() {
	top := o.heap[0]
	last := o.heap[len(o.heap)-1]
	o.heap = o.heap[:len(o.heap)-1]
	if !o.isEmpty() {
		o.sink(last)
	}
	o.index[top] = absent
}

// bump notes that a variable is in a conflict.
func (o *order) bump(v int) {
	o.activity[v] += o.increment
	if o.index[v] != absent {
		o.raise(int32(v))
	}
}

// decay makes all conflicts so far count for less, by making later ones count for more.
func (o *order) decay(factor float64) {
	o.increment /= factor
	if o.increment <= maxIncrement {
		return
	}
	for v := range o.activity {
		o.activity[v] /= maxIncrement
	}
	o.increment /= maxIncrement
}

func (o *order) place(v, i int32) {
	o.heap[i] = v
	o.index[v] = i
}

// raise moves v up past the less active.
func (o *order) raise(v int32) {
	i := o.index[v]
	for i > 0 {
		parent := (i - 1) / 2
		if o.activity[o.heap[parent]] >= o.activity[v] {
			break
		}
		o.place(o.heap[parent], i)
		i = parent
	}
	o.place(v, i)
}

// sink puts v at the top, and moves it down past the more active.
func (o *order) sink(v int32) {
	size := int32(len(o.heap))
	i := int32(0)
	for 2*i+1 < size {
		child := 2*i + 1
		if child+1 < size && o.activity[o.heap[child+1]] > o.activity[o.heap[child]] {
			child++
		}
		if o.activity[o.heap[child]] <= o.activity[v] {
			break
		}
		o.place(o.heap[child], i)
		i = child
	}
	o.place(v, i)
}
