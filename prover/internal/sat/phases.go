package sat

import "github.com/nullcert/nullcert/prover/internal/run"

// Phases are the values that decisions give. A variable gets the one that it last had. But in a stable spell it gets
// the one from the longest trail with no conflict, after Biere and Fleury, "Chasing target phases" (2020).
type phases struct {
	saved  []Literal // by variable
	target []Literal // by variable
	length int       // of the trail that gave the target
}

func newPhases(r *run.Run, variables int) phases {
	p := phases{saved: zeros[Literal](r, variables), target: zeros[Literal](r, variables)}
	for v := range variables {
		p.saved[v] = True(v).Not()
		p.target[v] = noLiteral
	}
	return p
}

func (p *phases) literal(v int, isStable bool) Literal {
	if isStable && p.target[v] != noLiteral {
		return p.target[v]
	}
	return p.saved[v]
}

// aimAt makes a trail with no conflict the target, if it is the longest yet.
func (p *phases) aimAt(trail []Literal) {
	if len(trail) <= p.length {
		return
	}
	p.length = len(trail)
	for _, l := range trail {
		p.target[l.Variable()] = l
	}
}

// lowerAim lets the next trail be the target, however short, so that the search moves on.
func (p *phases) lowerAim() { p.length = 0 }
