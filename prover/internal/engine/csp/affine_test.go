package csp_test

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/nullcert/nullcert/format"
	"github.com/nullcert/nullcert/prover/internal/engine"
	"github.com/nullcert/nullcert/prover/internal/engine/csp"
	"github.com/nullcert/nullcert/prover/internal/engine/enginetest"
	"github.com/nullcert/nullcert/prover/internal/peer"
)

func TestRanksAgainstEnumeration(t *testing.T) {
	peer.Trials(t, 400, func(r *rand.Rand) {
		polymorphism := peer.Pick(r, enginetest.Minority, enginetest.Projection)
		c := enginetest.RandomConstraints(r, polymorphism)
		task := enginetest.Task(t, peer.Pick[format.Ring](r, format.Q, 7), c, engine.Options{})
		p, err := csp.CountAffine{}.Prove(task, engine.Unlimited)
		if errors.Is(err, engine.ErrUnsuited) && polymorphism != enginetest.Minority {
			return
		}
		if err != nil {
			t.Fatalf("%v, for %s", err, enginetest.Describe(task))
		}
		got := enginetest.Verify(t, task, p).Statement.Claim.Count
		if want := len(enginetest.Satisfying(task.Ideal.Ring, c)); got.Int64() != int64(want) {
			t.Errorf("%s has %d solutions, not %v", enginetest.Describe(task), want, got)
		}
	})
}
