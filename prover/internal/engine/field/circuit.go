package field

import (
	"fmt"
	"slices"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
)

// Circuit decides whether the inputs of one determine its outputs, or names those that it could not settle.
// It takes no budget.
type Circuit struct{}

// Prove implements engine.Engine.
func (Circuit) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, decideCircuit)
}

// circuitRounds end after a minute or so.
const circuitRounds = 6

type circuit struct {
	*root
	task *engine.Task
	*format.Circuit
	open []int // the outputs that are not known to agree
}

func decideCircuit(task *engine.Task, _ engine.Budget) (*proof.Proof, error) {
	id := task.Ideal
	c := &circuit{task: task, Circuit: id.Problem.(*format.Circuit)}
	c.root = newRoot(id, func(u, v int) bool { return max(u, v)-min(u, v) == c.Wires })
	c.open = algebra.Range(c.Outputs)
	c.copies = id.Len - 1
	for i := range c.copies {
		c.add(id.Known(i))
	}
	for round := range circuitRounds {
		task.Run.Report("settling %s", c.unsettled())
		if p := c.round(round); p != nil {
			return p, nil
		}
	}
	return nil, engine.Explain(engine.ErrNoAnswer, "could not settle %s", c.unsettled())
}

// unsettled names the outputs that are open.
func (c *circuit) unsettled() string {
	const mostNamed = 20
	var names []string
	for _, o := range c.open[:min(len(c.open), mostNamed)] {
		names = append(names, c.task.Question.Signals[o])
	}
	if len(c.open) > mostNamed {
		names = append(names, "...")
	}
	return fmt.Sprintf("%d of %d outputs: %s", len(c.open), c.Outputs, strings.Join(names, ", "))
}

// round returns a proof, or nil.
func (c *circuit) round(round int) *proof.Proof {
	if c.update(round) {
		return c.unique()
	}
	c.task.Run.Report("settling %s", c.unsettled())
	// Each output gets a part of the work. If they are many, some take their turn in a later round.
	const mostTried = 4
	tried := slices.Clone(c.open)
	c.random.Shuffle(len(tried), func(i, j int) { tried[i], tried[j] = tried[j], tried[i] })
	for failures := 0; len(tried) > 0 && failures < mostTried; tried = tried[1:] {
		o := tried[0]
		if !slices.Contains(c.open, o) {
			continue
		}
		split, _ := c.differing(o, ideal.Copy(c.Circuit, o))
		found := c.search(split.Cases[0], workOf(round))
		switch {
		case found.solution != nil:
			return c.witnesses(c.extend(found.solution))
		case found.one == nil:
			failures++
			continue
		}
		if c.add(c.kept.Keep(split, found.one)); c.update(round) {
			return c.unique()
		}
	}
	return nil
}

// update draws the consequences of what is known, and reports whether all outputs agree.
func (c *circuit) update(round int) bool {
	agrees := func(o int) bool { return c.areEqual(o, ideal.Copy(c.Circuit, o)) }
	for !c.propagate() {
		if c.open = slices.DeleteFunc(c.open, agrees); len(c.open) == 0 {
			return true
		}
		if !c.compareSums() && !c.probeTwins(round) {
			break
		}
	}
	return c.one != nil
}

// search looks at the whole circuit, with two outputs that differ.
func (c *circuit) search(differ proof.Known, work int) outcome {
	part := c.part(append(c.all(), c.reduced(newEquation(differ))))
	o := part.decide(work)
	if !o.isSettled() {
		o.solution = part.dives(work / 2)
	}
	return o
}

// unique ends the proof with the axiom that some output differs.
func (c *circuit) unique() *proof.Proof {
	id := c.task.Ideal
	c.add(id.Known(id.Len - 1))
	c.propagate()
	return c.refutation(format.Unique, "two copies of the circuit, wire by wire", c.one)
}

func (c *circuit) witnesses(values solution) *proof.Proof {
	first := values.point(c.Wires, func(wire int) int { return wire })
	second := values.point(c.Wires, func(wire int) int { return ideal.Copy(c.Circuit, wire) })
	claim := format.Claim{Name: format.NotUnique}
	return proof.Witness(claim, "a search for two witnesses", c.task.Witness(first), c.task.Witness(second))
}
