package strategy

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A Strategy answers one kind of question.
type Strategy struct{ table table }

// Methods returns the names of those that the user can ask for. The first, "auto",
// leaves the choice to the strategy.
func (s Strategy) Methods() []string { return s.table.methods() }

// Answer returns a proof, flat if the task wants that, and leaves the findings in the
// task, whose method must be one of the Methods. If the question is too hard,
// the error is one for which run.GaveUp holds.
func (s Strategy) Answer(task *engine.Task) (*proof.Proof, error) {
	if err := settle(task); err != nil {
		return nil, err
	}
	p, err := s.AnswerAsIs(task)
	if err == nil && task.Options.Flat {
		err = task.Flatten(p)
	}
	return p, err
}

// AnswerAsIs is Answer for a strategy whose engines heed the options themselves.
func (s Strategy) AnswerAsIs(task *engine.Task) (*proof.Proof, error) {
	p, err := s.table.Prove(task, engine.Unlimited)
	if passesOn(err) {
		return nil, format.Errorf(format.OverLimit, "%v", err)
	}
	return p, err
}

// settle refuses options that do not go together, and spells out what others imply.
func settle(task *engine.Task) error {
	options := &task.Options
	options.Method = cmp.Or(options.Method, auto)
	if err := settleVariant(task); err != nil {
		return err
	}
	isByBasis := options.Method == auto || options.Method == byBasis
	if task.IsSymmetric() && (!isByBasis || options.Flat || options.MaxDegree > 0) {
		return errors.New("a symmetric ideal has only the method groebner, and no flat certificate")
	}
	if len(task.Question.Targets) > 1 && (options.Flat || options.Method == byNulLA) {
		return errors.New("a flat certificate has one target")
	}
	// A bound on the degree is one on the certificate. But with most of the methods
	// for a refutation, it bounds only their own matrices.
	boundsCertificate := options.Method == auto || options.Method == byFewnomial || task.Question.Targets != nil
	if options.MaxDegree > 0 && boundsCertificate {
		options.Flat = true
	}
	return nil
}

// settleVariant lets a variant of NulLA choose the method, unless the user has.
func settleVariant(task *engine.Task) error {
	options := &task.Options
	variant := options.Variant
	var fitting []string
	switch plainOnly := variant.Cutters || variant.Fix != "" || variant.Alternative; {
	case variant.Symmetry != nil && plainOnly:
		return errors.New("--symmetry does not go with that variant of NulLA")
	case variant.Symmetry != nil:
		fitting = []string{byOrbits}
	case plainOnly:
		fitting = []string{byNulLA}
	case variant.Literal:
		fitting = []string{byNulLA, byOrbits}
	default:
		return nil
	}
	if options.Method == auto {
		options.Method = fitting[0]
	}
	if !slices.Contains(fitting, options.Method) {
		return fmt.Errorf("--method %s does not go with that variant of NulLA", options.Method)
	}
	return nil
}
