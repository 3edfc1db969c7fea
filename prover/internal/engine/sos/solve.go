package sos

import "github.com/nullcert/nullcert/prover/internal/algebra/sdp"

// A prospect is what a search that finds nothing says of a higher precision.
type prospect int

const (
	doubtful  prospect = iota // the strict blocks seem to vanish
	promising                 // they do not, but the face is unclear
	hopeless                  // there is no solution
)

// solve returns a cone, if there is one that a precision can find.
func (p *program) solve(bits int) (Cone, prospect) {
	return p.finish(p.cone.Search(p.quotient.ring.Run, bits), bits)
}

// finish is solve, given the result of its first search.
func (p *program) finish(result sdp.Result, bits int) (Cone, prospect) {
	r := p.quotient.ring.Run
	for isFirst := true; ; isFirst = false {
		switch {
		case result.Ending == sdp.Empty && isFirst && result.Gap > -float64(bits)/2:
			return nil, hopeless
		case result.Ending == sdp.Empty:
			return nil, doubtful
		case result.Ending == sdp.Interior:
			if cone := p.round(result.X, bits); cone != nil {
				return cone, promising
			}
		}
		face, ok := result.Face(r, bits)
		if !ok || entries(p.on(face)) == len(p.unknowns) {
			return nil, p.prospect(result)
		}
		if p = prunedProgram(p.quotient, p.on(face)); p == nil {
			return nil, doubtful
		}
		result = p.cone.Search(r, bits)
	}
}

// prospect looks for a strict block whose dual has nearly vanished, so that it has not itself.
func (p *program) prospect(result sdp.Result) prospect {
	for i, b := range p.blocks {
		if b.isStrict && sdp.Log(result.S[i][0][0]) < result.Gap*0.7 {
			return promising
		}
	}
	return doubtful
}
