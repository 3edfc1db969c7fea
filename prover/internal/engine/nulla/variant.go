package nulla

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/coloring"
	"github.com/nullcert/nullcert/prover/internal/engine/palette"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// maxCutters is the most cliques that add a degree-cutter.
const maxCutters = 1 << 12

// Variant derives 1, or one target, with the means for lowering the degree that the task's
// options ask for. Degree-cutters and fixed colours add what holds anyway (De Loera et al.,
// §3.2), and in a refutation a unit may stand for 1 (their §3.4). Its budget is that of [Engine].
type Variant struct{}

// Prove implements engine.Engine.
func (Variant) Prove(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	return engine.Guard(task, budget, deriveByVariant)
}

func deriveByVariant(task *engine.Task, budget engine.Budget) (*proof.Proof, error) {
	v, err := newVariant(task)
	if err != nil {
		return nil, err
	}
	if len(task.Goal()) == 0 {
		return derivedZero(task), nil
	}
	p, err := plainLadder(task, v.options, v.cutters...).rise(task, budget, v.try)
	if err == nil && v.hasCutters {
		coloring.Of(task).Support(p)
	}
	return p, err
}

// A variant is what the options have made of the matrix.
type variant struct {
	task       *engine.Task
	name       string
	options    options
	cutters    []proof.Known
	hasCutters bool // if they were asked for, even where there is no clique
}

func newVariant(task *engine.Task) (*variant, error) {
	wishes := task.Options.Variant
	if wishes.Alternative && task.Question.Targets != nil {
		return nil, errors.New("--alternative is for refutations, and does not go with a target")
	}
	v := &variant{task: task, name: "NulLA", options: options{literal: wishes.Literal}}
	if !wishes.Cutters && wishes.Fix == "" {
		return v, nil
	}
	if !task.IsGraph() || wishes.Literal {
		return nil, errors.New("--cutters and --fix are for graphs, and do not go with --literal")
	}
	c := coloring.Of(task)
	if wishes.Cutters && c.K > 1 {
		v.addCutters(c)
	}
	if wishes.Fix == "" {
		return v, nil
	}
	return v, v.fix(c, wishes.Fix)
}

func (v *variant) addCutters(c *coloring.Instance) {
	for _, clique := range c.Graph.Cliques(c.K, maxCutters) {
		v.cutters = append(v.cutters, palette.New(c).Cutter(clique))
	}
	v.name += fmt.Sprintf(" with %d degree-cutters", len(v.cutters))
	v.hasCutters = true
}

func (v *variant) fix(c *coloring.Instance, what string) (err error) {
	switch what {
	case "clique":
		v.options.fixed = c.Graph.Clique(c.K)
	case "vertex":
		clique := c.Graph.Clique(c.K)
		v.options.fixed = clique[:min(1, len(clique))]
	default:
		v.options.fixed, err = parseVertices(what, c.Graph.N)
	}
	v.name += fmt.Sprintf(", fixing %s,", v.text(algebra.Product(v.options.fixed...)))
	return err
}

// parseVertices reads a list such as "2,5,6".
func parseVertices(list string, count int) (vertices []int, err error) {
	for word := range strings.SplitSeq(list, ",") {
		v, err := strconv.Atoi(strings.TrimSpace(word))
		if err != nil || v < 1 || v > count || slices.Contains(vertices, v-1) {
			return nil, fmt.Errorf("--fix %q is not vertex, clique, or distinct vertices such as 2,5,6", list)
		}
		vertices = append(vertices, v-1)
	}
	return vertices, nil
}

// try is an attempt. It prefers 1 itself to any other unit.
func (v *variant) try(s *system, degree int) *proof.Proof {
	m := s.build(v.task, degree)
	goal := m.solve()
	if goal != nil {
		return v.task.Derived(m.describe(v.name), goal)
	}
	if !v.task.Options.Variant.Alternative {
		return nil
	}
	one, monomial := m.solveAlternative()
	if one == nil {
		return nil
	}
	return proof.Refutation(m.describe(v.name)+", for the monomial "+v.text(monomial), one)
}

func (v *variant) text(m algebra.Monomial) string {
	return v.task.Ideal.Text(algebra.Single(algebra.One, m))
}
