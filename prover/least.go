package prover

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/graph"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/strategy"
)

// This file finds a chromatic number, by asking for colourings with one number of colours after another.

func (q LeastColors) answer(j *job) (*Result, error) {
	if err := cmp.Or(j.requireGraph(), j.options.refuseShape("color --least")); err != nil {
		return nil, err
	}
	if j.options.Colors != 0 {
		return nil, errors.New("-k does not go with --least")
	}
	j.options.Colors = 1 // which every field can encode
	task, err := j.pose(q)
	if err != nil {
		return nil, err
	}
	if task.Ideal.Ring.Name == format.Z {
		return nil, errNoField
	}
	b := &bracket{job: j, graph: *task.Ideal.Problem.(*format.Graph), announce: q.Bound}
	if len(b.graph.Edges) == 0 {
		b.coloring = make([]int, b.graph.Vertices)
		b.upper = min(b.graph.Vertices, 1)
		return b.conclude(task, proof.Witness(format.Claim{}, "there is no edge"))
	}
	return b.close()
}

// A bracket holds a chromatic number between two bounds.
type bracket struct {
	job      *job
	graph    format.Graph
	announce func(*Result)

	upper    int
	coloring []int // with so many colours

	// These ask for the most colours that would lower the upper bound, and for the fewest that would raise
	// the lower one. In the end they are the same.
	top, bottom *attempt
	refuted     *attempt // the last that raised the lower bound
}

// An attempt asks whether some number of colours suffices.
type attempt struct {
	colors int
	task   *engine.Task
	rounds int
	proof  *proof.Proof // once it has an answer
}

// attempt returns a new one. Where the user's field cannot encode the colours, it takes another,
// as the bound may be one on the way.
func (b *bracket) attempt(colors int) *attempt {
	g := b.graph
	g.Colors = colors
	ring := leastFieldFor(colors)
	if given := b.job.givenRing(); given != nil && requireEncodes(*given, colors) == nil {
		ring = *given
	}
	return &attempt{colors: colors, task: b.job.newTask(ring, &g)}
}

// close gives the next round to the attempt that has had fewer, until the bounds meet.
func (b *bracket) close() (*Result, error) {
	g := graph.New(b.job.run, b.graph.Vertices, b.graph.Edges)
	b.top = b.attempt(g.Degree(g.Active()[0]) + 1)
	b.bottom = b.attempt(len(g.Clique(g.N)) - 1)
	for {
		a := b.top
		isCliquesTurn := b.coloring != nil && b.refuted == nil && b.bottom.rounds == 0
		if b.bottom.rounds < a.rounds || isCliquesTurn {
			a = b.bottom
		}
		var err error
		a.proof, err = strategy.Coloring(a.task, a.rounds)
		a.rounds++
		if errors.Is(err, engine.ErrBudget) {
			continue
		}
		if err != nil {
			return nil, err
		}
		b.narrow(a)
		if b.refuted != nil && b.refuted.colors == b.upper-1 {
			return b.conclude(b.refuted.task, b.refuted.proof)
		}
		if err := b.keep(a); err != nil {
			return nil, err
		}
	}
}

// narrow takes in the answer to an attempt.
func (b *bracket) narrow(a *attempt) {
	if a.proof.Claim.Name == format.Infeasible {
		b.refuted = a
		b.bottom = b.top
		if a.colors+1 < b.top.colors {
			b.bottom = b.attempt(a.colors + 1)
		}
		return
	}
	b.coloring, b.upper = withoutGaps(a.task.Findings.Assignments[0])
	b.top = b.bottom
	if b.upper-1 > b.bottom.colors {
		b.top = b.attempt(b.upper - 1)
	}
}

// withoutGaps renames the colours that are used as the first ones, and counts them.
func withoutGaps(coloring []int) (renamed []int, count int) {
	used := slices.Compact(slices.Sorted(slices.Values(coloring)))
	renamed = make([]int, len(coloring))
	for v, color := range coloring {
		renamed[v], _ = slices.BinarySearch(used, color)
	}
	return renamed, len(used)
}

// keep certifies the bound that an attempt has given, if someone is to hear of it.
func (b *bracket) keep(a *attempt) error {
	if b.announce == nil {
		return nil
	}
	task, p := a.task, a.proof
	if p.Claim.Name == format.Feasible {
		task = b.attempt(b.upper).task
		p = task.Satisfied(p.Method, b.coloring)
	}
	aside := *b.job
	aside.options.Output = nil
	result, err := aside.certify(task, p)
	if err == nil {
		b.announce(result)
	}
	return err
}

// conclude adds the best colouring to the proof that one colour fewer will not do.
func (b *bracket) conclude(task *engine.Task, p *proof.Proof) (*Result, error) {
	if given := b.job.givenRing(); given != nil && !given.Equal(task.Ideal.Ring.Scalars()) {
		return nil, fmt.Errorf("the chromatic number is %d, but %w", b.upper, requireEncodes(*given, b.upper-1))
	}
	refutation := p.Evidence
	coloring := task.Assignment(b.coloring)
	p.Claim = format.Claim{Name: format.LeastColors, Colors: b.upper}
	p.Evidence = func(goals []format.Ref) []format.Step { return append([]format.Step{coloring}, refutation(goals)...) }
	return b.job.certify(task, p)
}
