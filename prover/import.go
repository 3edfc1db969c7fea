package prover

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/format/problem"
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/sos"
	"github.com/nullcert/nullcert/prover/internal/engine/theorem"
	"github.com/nullcert/nullcert/prover/internal/exchange/imports"
	"github.com/nullcert/nullcert/prover/internal/exchange/pac"
	"github.com/nullcert/nullcert/prover/internal/proof/certify"
	"github.com/nullcert/nullcert/prover/internal/proof/ideal"
	"github.com/nullcert/nullcert/prover/internal/strategy"
	"github.com/nullcert/nullcert/verifier"
)

// The questions of this file bring their own proofs. If one is well formed but wrong,
// the error is ErrRejected. Each takes the file's target, from its WithTarget, if its
// own is nil.

// ImportPAC carries over a proof in the practical algebraic calculus, as AMulet writes
// and Pacheck reads it. The file must have been read in the format "pac". The claim is
// member, over Z.
//
// In the finite-field dialect one text has both the problem and the Proof. That file is read as "pac-field", and the
// claim is infeasible.
type ImportPAC struct {
	Proof     *problem.Text
	Target    *problem.Text
	Exponents bool // the variables are not Boolean
}

// ImportCofactors takes one multiplier for each axiom, as from Singular's lift. The claim
// is member, or with no target infeasible.
type ImportCofactors struct {
	Cofactors *problem.Text
	Target    *problem.Text
}

// ImportSquares takes weighted squares or a Gram matrix, over Q, and proves that the target
// minus their sum is in the ideal. The claim is nonnegative. The default target is -1.
//
// With real variables, or a target that is an inequality, the squares may also multiply products of
// hypotheses. Then the claim is implies, or with no target infeasible.
type ImportSquares struct {
	Squares *problem.Text
	Target  *problem.Text
}

var errNoProof = errors.New("there is no proof to import")

func (q ImportPAC) answer(j *job) (*Result, error) {
	if j.file.Format == "pac-field" {
		return q.importInField(j)
	}
	if err := q.check(j); err != nil {
		return nil, err
	}
	if err := j.readTargets(q.Target); err != nil {
		return nil, err
	}
	if pac.IsCofactors(q.Proof) && !q.Exponents {
		return ImportCofactors{Cofactors: q.Proof}.answer(j)
	}
	j.run.Report("importing the proof")
	return j.write("imported from PAC", verifier.Expect{}, func(w io.Writer) error {
		return pac.Import(j.run, w, j.file, q.Proof, !q.Exponents)
	})
}

func (q ImportPAC) importInField(j *job) (*Result, error) {
	if q.Target != nil || j.file.Targets != nil || j.options.Field != nil {
		return nil, errors.New("a proof in the finite-field dialect of PAC takes no target, and no --field")
	}
	task, err := j.poseImport(q.Proof, nil)
	if err != nil {
		return nil, err
	}
	one, rewrites, err := imports.FieldPAC(task.Ideal, q.Proof)
	if refusal, ok := errors.AsType[*format.Error](err); ok && refusal.Class == format.Wrong {
		return nil, rejected("%w", err)
	}
	if err != nil {
		return nil, err
	}
	p := task.Derived("imported from PAC", one)
	p.Rewrites = rewrites
	return j.certify(task, p)
}

func (q ImportPAC) check(j *job) error {
	switch {
	case q.Proof == nil:
		return errNoProof
	case j.options.shapesProof() || j.options.Field != nil || j.options.Colors != 0:
		return errors.New("import pac does not take --field, --flat, --core, --max-degree or -k: " +
			"the proof is carried over as it is, over Z")
	case j.file.Format != "pac":
		return fmt.Errorf("import pac reads its axioms as pac, not as %s", j.file.Format)
	case q.Target == nil && j.file.Targets == nil:
		return errors.New("import pac needs a target")
	}
	return nil
}

// poseImport returns the task, whose targets are one polynomial or none.
func (j *job) poseImport(text, target *problem.Text) (*engine.Task, error) {
	if text == nil {
		return nil, errNoProof
	}
	if err := j.readTargets(target); err != nil {
		return nil, err
	}
	task, err := j.pose(nil)
	if err != nil || j.file.Targets == nil {
		return task, err
	}
	task.Question.Targets, err = expand(task, "the target", j.file.Targets)
	if err == nil && len(task.Question.Targets) > 1 {
		return nil, errors.New("the target must be one polynomial")
	}
	return task, err
}

func (q ImportCofactors) answer(j *job) (*Result, error) {
	task, err := j.poseImport(q.Cofactors, q.Target)
	if err != nil {
		return nil, err
	}
	booleans := 0
	if j.file.Format == "pac" {
		booleans = task.Ideal.Own
	}
	sum, rewrites, err := imports.Cofactors(task.Ideal, q.Cofactors, booleans)
	if err != nil {
		return nil, err
	}
	p := task.Derived("imported cofactors", sum)
	p.Rewrites = rewrites
	result, err := j.certify(task, p)
	if is[*certify.Refusal](err) {
		return nil, rejected("%s: %v", q.Cofactors.Name, err)
	}
	return result, err
}

func (q ImportSquares) answer(j *job) (*Result, error) {
	if q.Target != nil {
		if file, err := j.file.WithConclusion(q.Target); err == nil && file.Reals {
			j.file = file
		}
	}
	if j.isRelational() && q.Squares != nil {
		return q.importCone(j)
	}
	task, err := j.poseImport(q.Squares, q.Target)
	if err != nil {
		return nil, err
	}
	ring := task.Ideal.Ring
	if ring.Name != format.Q {
		return nil, fmt.Errorf("a sum of squares must be over Q, not %v", ring.Scalars())
	}
	squares, err := imports.Squares(task.Ideal, q.Squares)
	if err != nil {
		return nil, err
	}
	target := algebra.Constant(ring.Int(-1))
	if task.Question.Targets != nil {
		target = task.Goal()
	}
	task.Question.Targets = []algebra.Poly{ring.Sub(target, squares.Expand(ring))}
	p, err := strategy.Membership().Answer(task)
	if err != nil {
		return nil, err
	}
	if p.Claim.Name != format.Member {
		return nil, q.outside(task)
	}
	p.Claim = format.Claim{Name: format.Nonnegative, Polys: []format.Poly{target.Export()}}
	p.Evidence = func(refs []format.Ref) []format.Step { return []format.Step{squares.Export(), format.Derived(refs)} }
	return j.certify(task, p)
}

// importCone is for real variables: the target, or else -1, is to be a sum of squares times products of hypotheses.
func (q ImportSquares) importCone(j *job) (*Result, error) {
	if err := cmp.Or(j.readConclusion(q.Target), j.options.refuseShape("import sos with relations")); err != nil {
		return nil, err
	}
	task, err := j.poseTheorem(requireReal)
	if err != nil {
		return nil, err
	}
	if signs := task.Question.Conclusion.Signs; len(signs) > 1 || len(signs) == 1 && !signs[0].IsInequality() {
		return nil, errors.New(`with real variables, the target must be one inequality, such as "1 - x >= 0"`)
	}
	cone, err := imports.Cone(ideal.NewTheorem(task.Ideal, task.Question.Conclusion), q.Squares)
	if err != nil {
		return nil, err
	}
	p, err := strategy.ByCone(task, &sos.Found{Cone: cone, Method: "imported squares"})
	if outside, ok := errors.AsType[*theorem.Outside](err); ok {
		return nil, q.outside(outside.Task)
	}
	if err != nil {
		return nil, err
	}
	result, err := j.certify(task, p)
	if is[*certify.Refusal](err) {
		return nil, rejected("%s: %v", q.Squares.Name, err)
	}
	return result, err
}

func (q ImportSquares) outside(task *engine.Task) error {
	return rejected("%s: the target minus the squares is not in the ideal; %s", q.Squares.Name, witness(task))
}

// witness says what shows that a task's target is not in the ideal.
func witness(task *engine.Task) string {
	var shown Result
	shown.fill(task)
	if shown.Remainder != nil {
		return "remainder: " + shown.Remainder.String()
	}
	return "assignment: " + strings.Trim(fmt.Sprint(shown.Assignment), "[]")
}
