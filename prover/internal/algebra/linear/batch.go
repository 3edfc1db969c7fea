package linear

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra/lanes"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// A Reduction is what is left of a vector, once some multiples of pivots have been added to it.
type Reduction struct {
	Rest   Vector
	Added  []Multiple
	IsTail bool // of a longer vector, so that the multiples matter even if nothing is left
}

// IsZero reports whether nothing is left.
func (r Reduction) IsZero() bool { return r.Rest.isZero() }

// A Team reduces many vectors by the pivots of an Echelon, on all of a run's threads.
type Team struct {
	echelon *Echelon
	// inLanes says that the vectors tend to need the same pivots, and so are best reduced several at once.
	inLanes bool
	workers []*batch // each is made when it is first needed
}

// NewTeam returns one for the pivots, whatever they are when it is called on.
func (e *Echelon) NewTeam(inLanes bool) *Team {
	return &Team{echelon: e, inLanes: inLanes, workers: make([]*batch, e.run.Threads())}
}

// Reduce goes on with each reduction, until none of its positions has a pivot. Of one that comes to 0 it
// keeps no multiples, unless that is a tail.
func (t *Team) Reduce(reductions []Reduction) {
	groups := slices.Collect(slices.Chunk(reductions, lanes.Width))
	run.Share(len(t.workers), len(groups), func(worker, i int) {
		if t.workers[worker] == nil {
			t.workers[worker] = &batch{echelon: t.echelon.Share()}
		}
		if t.inLanes {
			t.workers[worker].reduceTogether(groups[i])
		} else {
			t.workers[worker].reduceInTurn(groups[i])
		}
	})
}

// Extend reduces each vector in turn, by the pivots from those before it too. It passes each that does not
// come to 0 to insert, which must make that a pivot.
func (t *Team) Extend(reductions []Reduction, insert func(i int, r Reduction)) {
	const atOnce = 2 * lanes.Width // More would leave more to be done one by one.
	for start := 0; start < len(reductions); start += atOnce {
		group := reductions[start:min(start+atOnce, len(reductions))]
		if t.inLanes && start > 0 {
			t.Reduce(group)
		}
		for i, r := range group {
			r.Rest, r.Added = t.echelon.Reduce(r.Rest, true, r.Added)
			if !r.IsZero() {
				insert(start+i, r)
			}
			group[i] = Reduction{}
		}
	}
}

// A batch is the memory of one worker.
type batch struct {
	echelon *Echelon
	sums    []lanes.Entry // all 0 between calls
	buffers [lanes.Width]Reduction
}

func (b *batch) reduceInTurn(group []Reduction) {
	buffer := &b.buffers[0]
	for i := range group {
		group[i].Rest, buffer.Added = b.echelon.Reduce(group[i].Rest, true, buffer.Added[:0])
		group[i].note(buffer.Added)
	}
}

// note records further multiples.
func (r *Reduction) note(added []Multiple) {
	switch {
	case r.IsZero() && !r.IsTail:
		r.Added = nil
	case len(added) > 0:
		r.Added = slices.Concat(r.Added, added)
	}
}

func (b *batch) reduceTogether(group []Reduction) {
	e := b.echelon
	if b.sums == nil {
		b.sums = make([]lanes.Entry, len(e.Pivots))
	}
	for lane, r := range group {
		b.load(lane, r.Rest)
	}
	for position := range e.support.drain() {
		b.settle(position)
	}
	for lane := range group {
		buffer := &b.buffers[lane]
		group[lane].Rest = Vector{slices.Clone(buffer.Rest.Positions), slices.Clone(buffer.Rest.Values)}
		group[lane].note(buffer.Added)
		*buffer = Reduction{Rest: Vector{buffer.Rest.Positions[:0], buffer.Rest.Values[:0]}, Added: buffer.Added[:0]}
	}
}

func (b *batch) load(lane int, v Vector) {
	if v.isZero() {
		return
	}
	for i, position := range v.Positions {
		b.sums[position][lane] = v.Values[i]
	}
	b.echelon.support.add(v.Positions)
}

// settle cancels the entries at a position by its pivot, or else moves them to what is left.
func (b *batch) settle(position int32) {
	e := b.echelon
	entry := &b.sums[position]
	if *entry == (lanes.Entry{}) {
		return
	}
	pivot := e.Pivots[position]
	var factors lanes.Entry
	for lane, sum := range entry {
		value := sum % uint64(e.p)
		buffer := &b.buffers[lane]
		switch {
		case value == 0:
		case pivot.isZero():
			buffer.Rest.push(position, value)
		default:
			factors[lane] = e.p.Neg(value)
			buffer.Added = append(buffer.Added, Multiple{position, factors[lane]})
		}
	}
	*entry = lanes.Entry{}
	if factors != (lanes.Entry{}) && len(pivot.Positions) > 1 {
		tail := pivot.tail()
		e.count(len(tail.Positions))
		lanes.Add(e.p, b.sums, &factors, tail.Positions, tail.Values)
		e.support.add(tail.Positions)
	}
}
