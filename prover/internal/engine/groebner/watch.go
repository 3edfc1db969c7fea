package groebner

import (
	"github.com/nullcert/nullcert/prover/internal/algebra"
	"github.com/nullcert/nullcert/prover/internal/proof"
)

// A watch divides some targets by the basis as it grows. A member often leaves no remainder long before
// the basis is complete. The nil watch does nothing, and is never done.
type watch struct {
	targets []algebra.Poly // that are yet to be derived
	goals   []*proof.Fact  // of those before them

	search *f4
	due    int // its work at which to look again. So the divisions that fail take half of it at most.
}

// leastRoom is the entries that a division may always have.
const leastRoom = 1 << 18

func (w *watch) isDone() bool { return w != nil && len(w.targets) == 0 }

// look derives targets in turn, until one leaves a remainder.
func (w *watch) look(f *f4) {
	if w == nil || w.search == f && f.work < w.due {
		return
	}
	w.search = f
	for len(w.targets) > 0 {
		goal, cost := f.tryDividing(w.targets[0])
		if goal == nil {
			w.due = f.work + cost
			return
		}
		w.targets = w.targets[1:]
		w.goals = append(w.goals, goal)
	}
}

// tryDividing returns the fact that is a target, if that leaves no remainder and takes no more
// than the search has so far. Or else it returns what the try has cost.
func (f *f4) tryDividing(target algebra.Poly) (goal *proof.Fact, cost int) {
	if len(target) == 0 {
		return proof.Zero(), 0
	}
	room := max(f.work, leastRoom)
	d := f.newDivision(target, room)
	if d.matrix == nil {
		return nil, room
	}
	if d.modulo().IsZero() {
		remainder, difference := d.carryOut()
		if len(remainder) == 0 { // as it is over Q too, unless the prime divides it
			return difference, 0
		}
	}
	return nil, d.matrix.entries
}
