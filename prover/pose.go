package prover

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/run"
)

// This file turns a file and the options into a problem over a ring.

// defaultColors is the number of colours if neither the file nor the options give one.
const defaultColors = 3

// readTargets gives the file the polynomials of a text, unless that is nil.
func (j *job) readTargets(text *problem.Text) error {
	if text == nil {
		return nil
	}
	file, err := j.file.WithTarget(text)
	if err == nil {
		j.file = file
	}
	return err
}

// pose returns the task for the job's problem, if it can be asked a question.
func (j *job) pose(question any) (*engine.Task, error) {
	switch question.(type) {
	case Refute, Member, Basis, Generators:
	default:
		if j.file.Families != nil {
			return nil, errors.New("a symmetric ideal takes only refute, member, generators, " +
				"and basis with no --truncate")
		}
	}
	if j.isFormula() || j.isCircuit() {
		return nil, errInField
	}
	if j.isRelational() {
		return nil, errors.New("relations and real variables are only for prove, refute, degree --sos and import sos")
	}
	ring, posed, err := j.settle()
	if err != nil {
		return nil, err
	}
	j.run.Report("looking for a proof")
	return j.newTask(ring, posed), nil
}

func (j *job) newTask(ring format.Scalars, posed format.Problem) *engine.Task {
	task := engine.NewTask(j.over(ring), posed, engine.Options{
		Method:    j.options.Method,
		Flat:      j.options.Flat,
		Core:      j.options.Core,
		MaxDegree: j.options.MaxDegree,
	})
	if j.options.Note != nil {
		task.Note = j.options.Note
	}
	return task
}

// givenRing returns the one that the options or the file name, or nil.
func (j *job) givenRing() *format.Scalars {
	if j.options.Field != nil {
		return &format.Scalars{Ring: *j.options.Field, Modulus: j.options.Modulus}
	}
	return j.file.Scalars()
}

func (j *job) over(ring format.Scalars) algebra.Ring { return algebra.NewRing(ring, j.run) }

// settle settles the ring and the number of colours, and expands the equations.
func (j *job) settle() (ring format.Scalars, _ format.Problem, _ error) {
	if j.file.Empty {
		return ring, nil, errors.New("the file is empty")
	}
	return j.settleAs(j.isRelational())
}

// settleAs is settle, and takes polynomials as relations or as a system.
func (j *job) settleAs(isRelations bool) (ring format.Scalars, _ format.Problem, _ error) {
	j.run.Report("reading the problem")
	given := j.givenRing()
	if given != nil {
		if _, err := format.ParseScalars(given.String()); err != nil {
			return ring, nil, err
		}
	}
	if g, ok := j.file.Problem.(*format.Graph); ok {
		return j.settleGraph(*g, given)
	}
	if j.options.Colors != 0 {
		return ring, nil, errors.New("-k is for graphs")
	}
	ring = *cmp.Or(given, &format.Scalars{Ring: format.Q})
	if j.isReal() && ring.Ring != format.Q {
		return ring, nil, fmt.Errorf("real variables and inequalities need the field R, not %v", ring)
	}
	switch p := j.file.Problem.(type) {
	case *format.Constraints:
		return ring, p, cmp.Or(j.requireDistinct(ring, p.Domain), j.requireWellFormed(ring, p))
	case *format.Formula, *format.Circuit:
		if own := j.file.Scalars(); own == nil || own.Prime() == nil || !ring.Equal(*own) {
			return ring, nil, errors.New("a formula or a circuit names a finite field, and --field cannot change that")
		}
		return ring, p, j.requireWellFormed(ring, p)
	case *format.System, *format.Symmetric, *format.Relations:
		if own := j.file.Scalars(); own != nil && !ring.Equal(*own) {
			return ring, nil, fmt.Errorf("the stored system is over %v, and --field cannot change that", own)
		}
		if err := j.requireWellFormed(ring, p); err != nil || !isRelations {
			return ring, p, err
		}
		return ring, j.asRelations(p), nil
	}
	if isRelations && j.file.Families == nil {
		relations, err := j.expandRelations(ring)
		return ring, relations, err
	}
	polys, err := j.over(ring).Expand(j.file.Equations)
	axioms := format.PolyList(j.over(ring).ExportAll(polys))
	if j.file.Families != nil {
		return ring, &format.Symmetric{Families: j.file.Families, Axioms: axioms}, err
	}
	return ring, &format.System{Variables: j.file.Equations.Variables, Axioms: axioms}, err
}

func (j *job) settleGraph(g format.Graph, given *format.Scalars) (ring format.Scalars, _ format.Problem, _ error) {
	g.Colors = cmp.Or(j.options.Colors, g.Colors, defaultColors)
	if g.Colors < 1 || g.Colors > format.MaxIndex {
		return ring, nil, errors.New("-k must be from 1 to 2^31 - 1")
	}
	ring = *cmp.Or(given, new(leastFieldFor(g.Colors)))
	if err := requireEncodes(ring, g.Colors); err != nil {
		return ring, nil, err
	}
	return ring, &g, j.requireWellFormed(ring, &g)
}

func requireEncodes(ring format.Scalars, colors int) error {
	if ring.Ring > 0 && int64(colors)%int64(ring.Ring) == 0 {
		return fmt.Errorf("%d colours cannot be encoded over %v, as its characteristic divides %[1]d", colors, ring)
	}
	return nil
}

// leastFieldFor returns GF(p) for the least prime p that does not divide k.
func leastFieldFor(k int) format.Scalars {
	for p := int64(2); ; p++ {
		if int64(k)%p != 0 && big.NewInt(p).ProbablyPrime(0) {
			return format.Scalars{Ring: format.Ring(p)}
		}
	}
}

func (j *job) requireDistinct(ring format.Scalars, domain []int64) error {
	images := map[string]bool{}
	field := j.over(ring)
	for _, value := range domain {
		images[algebra.Constant(field.Int(value)).Key()] = true
	}
	if len(images) < len(domain) {
		return fmt.Errorf("two values of the domain are equal in %v; choose a larger field", ring)
	}
	return nil
}

// requireWellFormed checks a problem that a program has made itself, and no reader.
// The engines rely on all that package format asks of one, such as ascending edges.
func (j *job) requireWellFormed(ring format.Scalars, p format.Problem) error {
	if j.file.Format != "" {
		return nil
	}
	var refusal error
	crash := run.Catch(func() { _, _, refusal = store(ring, p) }) // the encoder trusts its caller
	if crash != nil {
		return errors.New("the problem is not well formed: a part of it is nil, or has the wrong length")
	}
	if refusal != nil {
		return fmt.Errorf("the problem is not well formed: %v", refusal)
	}
	return nil
}

// expand multiplies out one or more polynomials, which an error calls by a name.
func expand(task *engine.Task, name string, e *problem.Equations) ([]algebra.Poly, error) {
	polys, err := task.Ideal.Ring.Expand(e)
	if err == nil && len(polys) == 0 {
		return nil, fmt.Errorf("%s: there is no polynomial in it", name)
	}
	return polys, err
}
