package export

import (
	"bytes"
	"iter"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/fault"
)

// A place is where a step stands in the proof.
type place struct {
	lemma    int // the number of the lemma that it makes, if any
	variable int // the next to be defined
	depth    int // of the open cases, not counting one that the step opens or closes

	// For a branch, and a close that opens the next case: the assumption and its
	// number among the cases, from 1. For the last close, nil.
	assumed *format.Poly
	number  int
}

// steps yields each step before the end record, with its place.
func (c *Certificate) steps() iter.Seq2[format.Step, place] {
	return func(yield func(format.Step, place) bool) {
		reader := format.NewReader(bytes.NewReader(c.data), format.NoLimits())
		_, err := reader.Statement()
		fault.Check(err)
		cursor := cursor{variable: c.variables()}
		for {
			c.ring.Run.Poll()
			step, err := reader.Step()
			fault.Check(err)
			if _, ended := step.(format.End); ended || !yield(step, cursor.pass(step)) {
				return
			}
		}
	}
}

// A cursor numbers lemmas and variables as the verifier does.
type cursor struct {
	lemma, variable int // the next of each
	open            []branch
}

// A branch is one whose last case is not yet closed.
type branch struct {
	current place // of the step that opened its current case
	factors []format.Poly
}

// pass returns the place of a step, and moves on behind it.
func (c *cursor) pass(step format.Step) place {
	at := place{lemma: c.lemma, variable: c.variable, depth: len(c.open)}
	switch step := step.(type) {
	case format.Combine, format.Orbit, format.Rename, format.Fermat, format.Bits:
		c.lemma++
	case format.Define, format.Invert:
		c.lemma++
		c.variable++
	case format.Branch:
		at.assumed = &step.Factors[0]
		at.number = 1
		c.open = append(c.open, branch{at, step.Factors})
		c.lemma++
	case format.Close:
		at = c.closeCase()
	}
	return at
}

// closeCase goes back to the numbers before the branch, as all that the case made is gone.
func (c *cursor) closeCase() place {
	b := &c.open[len(c.open)-1]
	b.current.number++
	if b.current.number <= len(b.factors) {
		b.current.assumed = &b.factors[b.current.number-1]
	} else {
		b.current.assumed = nil
		c.open = c.open[:len(c.open)-1]
	}
	c.lemma = b.current.lemma + 1
	c.variable = b.current.variable
	return b.current
}

// plainSteps is steps with each orbit step turned into the combination that it stands for.
func (c *Certificate) plainSteps() iter.Seq2[format.Step, place] {
	return func(yield func(format.Step, place) bool) {
		for step, at := range c.steps() {
			if orbit, ok := step.(format.Orbit); ok {
				step = c.expanded(orbit)
			}
			if !yield(step, at) {
				return
			}
		}
	}
}
