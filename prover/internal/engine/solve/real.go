package solve

import (
	"slices"

	"github.com/nullcert/nullcert/prover/internal/algebra/meter"
	"github.com/nullcert/nullcert/prover/internal/algebra/realroot"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/groebner"
	"github.com/nullcert/nullcert/prover/internal/proof"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// addReal adds the real solutions to the rational ones that a task has found, given two bases
// of its ideal. If that takes too much work it tells the user instead, and returns no error.
func addReal(task *engine.Task, b *groebner.Basis, lex []proof.Known) error {
	task.Run.Report("finding the real solutions")
	solutions := task.Findings.Solutions
	m := &meter.Meter{Run: task.Run, Allowance: allowance(lex, solutions.Count)}
	err := run.Catch(func() {
		found := realTable(m, b, solutions, task.Ideal.Own)
		m.Allowance = meter.Unlimited // digits take what the user chose to spend
		solutions.Real = found.rounded(task.Run, task.Question.Digits)
	})
	if run.GaveUp(err) {
		task.Note("the real solutions are not listed: " + err.Error())
		return nil
	}
	return err
}

// What the search for real solutions may spend, in operations on words.
const (
	leastAllowance = 2e9 // a few seconds
	wordAllowance  = 300 // for each word of the lex basis, times each solution
)

// allowance grows with the lex basis, so that a system that was hard to solve may take longer here too.
func allowance(lex []proof.Known, count int64) int64 {
	var words int64
	for _, g := range lex {
		for _, t := range g.Poly {
			q := t.Coefficient.Rat()
			words += meter.Words(q.Num()) + meter.Words(q.Denom())
		}
	}
	return leastAllowance + wordAllowance*words*count
}

// realTable returns the real solutions of a basis in so many variables, given the rational ones.
func realTable(m *meter.Meter, b *groebner.Basis, rational *engine.Solutions, variables int) table {
	outside := rational.Count
	for _, multiplicity := range rational.Multiplicities {
		outside -= multiplicity
	}
	if outside == 0 {
		return ofRationals(m, rational, variables)
	}
	blocks := blocksOf(b, variables)
	for _, block := range blocks {
		if !block.findValues(m) {
			return table{}
		}
	}
	if !slices.ContainsFunc(blocks, (*block).hasIrrationalValue) {
		return ofRationals(m, rational, variables)
	}
	t := table{
		values: make([][]*realroot.Root, variables),
		points: []point{{ranks: make([]int, variables), multiplicity: 1}},
	}
	for _, block := range blocks {
		t.extend(m.Run, block.variables, block.realPoints(m))
	}
	return t
}
